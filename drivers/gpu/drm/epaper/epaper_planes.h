/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_PLANES_H
#define EPAPER_PLANES_H

#include <drm/drm_rect.h>

#include "epaper_inks.h"

enum epaper_change {
	EPAPER_CHANGE_NONE,
	EPAPER_CHANGE_SMALL,
	EPAPER_CHANGE_LARGE,	/* more than half of the pixels */
	EPAPER_CHANGE_DEEP,	/* beyond the first plane, so no partial refresh can show it */
};

/**
 * struct epaper_planes - a picture in a panel's inks, the way up that its controller takes it
 * @bits: each has one bit of every pixel's code, leftmost in bit 7; NULL where
 *        the palette has no use for it
 * @palette: what the codes stand for
 * @left: pixels of padding before the picture in each row
 * @width: of the picture, in pixels
 * @right: pixels of padding after it
 * @height: in pixels
 * @pitch: bytes in a row
 * @mirror: the picture lies in them from right to left
 */
struct epaper_planes {
	u8 *bits[EPAPER_MAX_PLANES];
	const struct epaper_palette *palette;
	unsigned int left;
	unsigned int width;
	unsigned int right;
	unsigned int height;
	unsigned int pitch;
	bool mirror;
};

static inline struct drm_rect epaper_whole(const struct epaper_planes *planes)
{
	return DRM_RECT_INIT(0, 0, 8 * planes->pitch, planes->height);
}

enum epaper_change epaper_compare(const struct epaper_planes *a, const struct epaper_planes *b,
				  const struct drm_rect *area, struct drm_rect *window);
void epaper_copy(const struct epaper_planes *to, const struct epaper_planes *from,
		 const struct drm_rect *window);
void epaper_rect_add(struct drm_rect *sum, const struct drm_rect *rect);

#endif
