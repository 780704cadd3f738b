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
 */
struct layout {
	int width;
	int height;
	unsigned int inks;
	enum placement placement;
	int rotation;
	bool diffuse;
};

/**
 * struct picture - a decoded file, on white, with no more detail than a frame can use
 * @pixels: RGB, which may be a reduced copy
 * @width: the width that @pixels stands for
 * @height: the height that @pixels stands for
 * @orientation: as in EXIF, 1 to 8
 */
struct picture {
	GdkPixbuf *pixels;
	int width;
	int height;
	int orientation;
};

static inline uint8_t *pixel_at(const GdkPixbuf *pixbuf, int x, int y)
{
	return gdk_pixbuf_get_pixels(pixbuf) + (size_t)y * gdk_pixbuf_get_rowstride(pixbuf) +
	       x * gdk_pixbuf_get_n_channels(pixbuf);
}

GdkPixbuf *pixbuf_or_exit(GdkPixbuf *pixbuf);
struct picture picture_decode(const char *path, const struct layout *layout);
GdkPixbuf *picture_place(struct picture picture, const struct layout *layout);
uint32_t *picture_dither(const GdkPixbuf *placed, const struct layout *layout);

#endif
