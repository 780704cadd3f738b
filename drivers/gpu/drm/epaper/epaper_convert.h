/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_CONVERT_H
#define EPAPER_CONVERT_H

#include <linux/types.h>

#include <drm/drm_rect.h>

enum epaper_dither {
	EPAPER_DITHER_NONE,
	EPAPER_DITHER_ORDERED,
};

enum epaper_change {
	EPAPER_CHANGE_NONE,
	EPAPER_CHANGE_SMALL,
	EPAPER_CHANGE_LARGE,	/* more than half of the pixels */
	EPAPER_CHANGE_RED,
};

/**
 * struct epaper_planes - a picture as the controllers take it
 * @white: one bit for each pixel, leftmost in bit 7; clear for black
 * @red: likewise, set for red; NULL on a panel without red
 * @width: in pixels, in the panel's native orientation
 * @height: in pixels
 * @pitch: bytes in a row
 */
struct epaper_planes {
	u8 *white;
	u8 *red;
	unsigned int width;
	unsigned int height;
	unsigned int pitch;
};

/**
 * struct epaper_source - a picture as a client draws it
 * @pixels: the top left pixel on screen; needs no alignment
 * @pitch: bytes from one row to the next
 * @format: one of the DRM formats in epaper_kms.c
 */
struct epaper_source {
	const u8 *pixels;
	unsigned int pitch;
	u32 format;
};

struct drm_rect epaper_convert(const struct epaper_planes *planes,
			       const struct epaper_source *source, const struct drm_rect *clip,
			       unsigned int rotation, enum epaper_dither dither);
enum epaper_change epaper_compare(const struct epaper_planes *a, const struct epaper_planes *b,
				  const struct drm_rect *area, struct drm_rect *window);
void epaper_copy(const struct epaper_planes *to, const struct epaper_planes *from,
		 const struct drm_rect *window);
void epaper_rect_add(struct drm_rect *sum, const struct drm_rect *rect);

#endif
