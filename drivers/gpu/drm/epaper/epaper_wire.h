/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_WIRE_H
#define EPAPER_WIRE_H

#include "epaper_bus.h"
#include "epaper_planes.h"

/**
 * struct epaper_wire_plane - a command that carries a picture
 * @cmd: the command byte
 * @bits: for each pixel: 1, 2 or 4, leftmost pixel highest; 0 ends a list of these
 * @old: in a partial refresh it carries the picture that is on the glass
 * @stop: a command that follows the data, or 0
 * @select: of two controllers, the one that takes it, with its half of each row
 * @values: what is sent for each ink
 */
struct epaper_wire_plane {
	u8 cmd;
	u8 bits;
	bool old;
	u8 stop;
	enum epaper_select select;
	u8 values[EPAPER_INKS];
};

/* One bit for black, for white and for a third ink */
#define EPAPER_BITS(black, white, third)						\
	.bits = 1,									\
	.values = { [EPAPER_INK_BLACK] = (black), [EPAPER_INK_WHITE] = (white),		\
		    [EPAPER_INK_RED ... EPAPER_INK_YELLOW] = (third) }

#define EPAPER_GREY_BITS(black, dark, light, white)					\
	.bits = 1,									\
	.values = { [EPAPER_INK_BLACK] = (black), [EPAPER_INK_DARK] = (dark),		\
		    [EPAPER_INK_LIGHT] = (light), [EPAPER_INK_WHITE] = (white) }

void epaper_send_plane(struct epaper_seq *seq, const struct epaper_wire_plane *wire,
		       const struct epaper_planes *picture, const struct epaper_planes *old,
		       struct drm_rect window);

#endif
