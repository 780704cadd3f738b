/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_CONVERT_H
#define EPAPER_CONVERT_H

#include "epaper_planes.h"

enum epaper_dither {
	EPAPER_DITHER_NONE,
	EPAPER_DITHER_ORDERED,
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

#endif
