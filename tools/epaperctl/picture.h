/* SPDX-License-Identifier: GPL-2.0-or-later */
/* From a file to a frame in the panel's inks. Nothing here touches a device. */
#ifndef EPAPERCTL_PICTURE_H
#define EPAPERCTL_PICTURE_H

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <stdbool.h>
#include <stdint.h>

#include "inks.h"

#define PICTURE_MAX_MEGAPIXELS	200
#define PICTURE_MAX_SIDE	65500

/* A grey of v takes (v / 255) ^ gamma of white. The driver's "ordered" has the same curve. */
#define DEFAULT_GAMMA		1.9f

enum placement {
	PLACE_FIT,
	PLACE_FILL,
	PLACE_CENTER,
};

/**
 * struct layout - what a picture is to become
 * @width: of the frame, in pixels
 * @height: of the frame, in pixels
 * @inks: the set that the panel has
 * @placement: how the picture is scaled to the frame
 * @rotation: degrees clockwise, after the file's own orientation
 * @diffuse: dither, as opposed to taking the nearest ink
 * @gamma: of the tone curve
 * @saturation: the factor for the picture's chroma
 */
struct layout {
	int width;
	int height;
	unsigned int inks;
	enum placement placement;
	int rotation;
	bool diffuse;
	float gamma;
	float saturation;
};

/**
 * struct picture - a decoded file, on white, with no more detail than a frame can use
 * @pixels: RGB, which may be a reduced copy
 * @width: the width that @pixels stands for
 * @height: the height that @pixels stands for
 * @orientation: as in EXIF, 1 to 8
 * @profile: the ICC profile of @pixels, or NULL for sRGB
 */
struct picture {
	GdkPixbuf *pixels;
	int width;
	int height;
	int orientation;
	GBytes *profile;
};

static inline uint8_t *pixel_at(const GdkPixbuf *pixbuf, int x, int y)
{
	return gdk_pixbuf_get_pixels(pixbuf) + (size_t)y * gdk_pixbuf_get_rowstride(pixbuf) +
	       x * gdk_pixbuf_get_n_channels(pixbuf);
}

GdkPixbuf *pixbuf_or_exit(GdkPixbuf *pixbuf);
struct picture picture_decode(const char *path, const struct layout *layout);
double picture_scale(int width, int height, int orientation, const struct layout *layout);
GdkPixbuf *picture_place(struct picture picture, const struct layout *layout);
void profile_apply(GBytes *profile, GdkPixbuf *pixels);
GBytes *profile_for_primaries(unsigned int code);
void picture_crispen(GdkPixbuf *placed, unsigned int inks);
uint32_t *picture_dither(GdkPixbuf *placed, const struct layout *layout);

#endif
