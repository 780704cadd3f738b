/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_FRAMES_H
#define EPAPER_FRAMES_H

#include "epaper_panel.h"

struct drm_device;

/**
 * struct epaper_spare - what four greys need besides
 * @palette: the greys
 * @tables: its tables
 * @planes: a second plane for each copy of the picture
 */
struct epaper_spare {
	struct epaper_palette palette;
	struct epaper_tables tables;
	u8 planes[];
};

/**
 * struct epaper_frames - the three copies of a panel's picture
 * @palette: the panel's inks; constant
 * @pending: the newest frame; under the refresh lock
 * @spare: NULL until greys have been asked for; likewise
 * @next: the frame that is being refreshed, or was last; the bus's owner's
 * @glass: what the glass shows, if the policy knows it; likewise
 *
 * On a panel with greys, the second planes are empty while there are none.
 */
struct epaper_frames {
	struct epaper_palette palette;
	struct epaper_planes pending;
	struct epaper_spare *spare;
	struct epaper_planes next;
	struct epaper_planes glass;
};

int epaper_frames_init(struct epaper_frames *frames, struct drm_device *drm,
		       const struct epaper_panel *panel);
struct epaper_spare *epaper_frames_alloc_spare(const struct epaper_frames *frames);
bool epaper_frames_use_greys(struct epaper_frames *frames, bool greys);
void epaper_frames_take_spare(struct epaper_frames *frames);
bool epaper_has_greys(const struct epaper_frames *frames, const struct epaper_planes *planes);

#endif
