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

/* Return: the pixels of the frame for each of a file's, whose size is as it is stored. */
double picture_scale(int width, int height, int orientation, const struct layout *layout)
{
	bool sideways = (orientations[orientation].degrees + layout->rotation) % 180;
	double across = (double)layout->width / (sideways ? height : width);
	double down = (double)layout->height / (sideways ? width : height);

	switch (layout->placement) {
	case PLACE_FIT:
		return MIN(across, down);
	case PLACE_FILL:
		return MAX(across, down);
	default:
		return 1;
	}
}

/**
 * struct span - where the picture lies along one side of the frame
 * @start: the first pixel of the frame that it covers
 * @length: the number of pixels that it covers
 * @origin: where its own edge falls, which is outside the frame if it is cropped
 * @extent: its whole length
 */
struct span {
	int start;
	int length;
	double origin;
	double extent;
};

/* Margins and crops are whole pixels, since half of one would blur every edge. */
static struct span centre(int size, double scale, int room)
{
	int length = MAX(lround(size * scale), 1);
	int margin = (room - length) / 2;

	if (length <= room)
		return (struct span){ margin, length, margin, length };
	return (struct span){ 0, room, -scale * ((size - lround(room / scale)) / 2), size * scale };
}

/* Consumes @picture. Return: sRGB, of the frame's size. */
GdkPixbuf *picture_place(struct picture picture, const struct layout *layout)
{
	GdkPixbuf *frame = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, layout->width,
					  layout->height);
	struct span x, y;
	double scale;

	gdk_pixbuf_fill(pixbuf_or_exit(frame), 0xffffffff);
	scale = picture_scale(picture.width, picture.height, picture.orientation, layout);
	turn(&picture, layout->rotation);
	x = centre(picture.width, scale, layout->width);
	y = centre(picture.height, scale, layout->height);

	/*
	 * Tiles average over areas. Unlike interpolation, that leaves pixels as
	 * they are at their own size, and hard edges hard in an enlarged QR code.
	 */
	gdk_pixbuf_scale(picture.pixels, frame, x.start, y.start, x.length, y.length,
			 x.origin, y.origin, x.extent / gdk_pixbuf_get_width(picture.pixels),
			 y.extent / gdk_pixbuf_get_height(picture.pixels), GDK_INTERP_TILES);
	g_object_unref(picture.pixels);
	if (picture.profile)
		profile_apply(picture.profile, frame);
	g_bytes_unref(picture.profile);
	return frame;
}
