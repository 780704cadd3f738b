// SPDX-License-Identifier: GPL-2.0-or-later
/* Turning and scaling a picture to the frame. */
#include <err.h>
#include <math.h>
#include <stdlib.h>

#include "picture.h"

/* What rights each EXIF orientation: a mirror from left to right, then a clockwise turn. */
static const struct {
	bool mirror;
	int degrees;
} orientations[] = {
	[1] = { false, 0 },
	[2] = { true, 0 },
	[3] = { false, 180 },
	[4] = { true, 180 },
	[5] = { true, 270 },
	[6] = { false, 90 },
	[7] = { true, 90 },
	[8] = { false, 270 },
};

GdkPixbuf *pixbuf_or_exit(GdkPixbuf *pixbuf)
{
	if (!pixbuf)
		errx(EXIT_FAILURE, "out of memory");
	return pixbuf;
}

static void replace(struct picture *picture, GdkPixbuf *pixels)
{
	g_object_unref(picture->pixels);
	picture->pixels = pixbuf_or_exit(pixels);
}

static void turn(struct picture *picture, int rotation)
{
	int degrees = (orientations[picture->orientation].degrees + rotation) % 360;
	int width = picture->width;

	if (orientations[picture->orientation].mirror)
		replace(picture, gdk_pixbuf_flip(picture->pixels, TRUE));
	/* gdk-pixbuf counts counter-clockwise. */
	if (degrees)
		replace(picture, gdk_pixbuf_rotate_simple(picture->pixels, 360 - degrees));
	if (degrees % 180) {
		picture->width = picture->height;
		picture->height = width;
	}
}

static double scale_factor(const struct picture *picture, const struct layout *layout)
{
	double across = (double)layout->width / picture->width;
	double down = (double)layout->height / picture->height;

	switch (layout->placement) {
	case PLACE_FIT:
		return MIN(across, down);
	case PLACE_FILL:
		return MAX(across, down);
	default:
		return 1;
	}
}

/* Consumes @picture. Return: RGB, of the frame's size. */
GdkPixbuf *picture_place(struct picture picture, const struct layout *layout)
{
	GdkPixbuf *frame = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, layout->width,
					  layout->height);
	int width, height, left, top;
	double scale, across, down;

	gdk_pixbuf_fill(pixbuf_or_exit(frame), 0xffffffff);
	turn(&picture, layout->rotation);

	scale = scale_factor(&picture, layout);
	width = MAX(lround(picture.width * scale), 1);
	height = MAX(lround(picture.height * scale), 1);
	left = (layout->width - width) / 2;
	top = (layout->height - height) / 2;
	across = (double)width / gdk_pixbuf_get_width(picture.pixels);
	down = (double)height / gdk_pixbuf_get_height(picture.pixels);

	/*
	 * Tiles average over areas. Unlike interpolation, that leaves pixels as
	 * they are at their own size, and hard edges hard in an enlarged QR code.
	 */
	gdk_pixbuf_scale(picture.pixels, frame, MAX(left, 0), MAX(top, 0),
			 MIN(width, layout->width), MIN(height, layout->height), left, top,
			 across, down, GDK_INTERP_TILES);
	g_object_unref(picture.pixels);
	return frame;
}
