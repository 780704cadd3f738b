// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Pixels to planes: rotation, colour and dither. Pure functions, no locking.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_mode.h>

#include "epaper_compat.h"
#include "epaper_convert.h"

/* ITU-R BT.601, scaled so that the weights add up to 256 */
#define LUMA_R		77
#define LUMA_G		150
#define LUMA_B		29

/* A Bayer matrix spread over 2..254, so that it never touches a pure ink */
static const u8 dither_matrix[8][8] = {
	{   2, 130,  34, 162,  10, 138,  42, 170 },
	{ 194,  66, 226,  98, 202,  74, 234, 106 },
	{  50, 178,  18, 146,  58, 186,  26, 154 },
	{ 242, 114, 210,  82, 250, 122, 218,  90 },
	{  14, 142,  46, 174,   6, 134,  38, 166 },
	{ 206,  78, 238, 110, 198,  70, 230, 102 },
	{  62, 190,  30, 158,  54, 182,  22, 150 },
	{ 254, 126, 222,  94, 246, 118, 214,  86 },
};

/* The loops below are compiled once for each combination of these. */
#define STYLE_RGB565	BIT(0)
#define STYLE_RED	BIT(1)
#define STYLE_DITHER	BIT(2)

/*
 * How to walk the source in the panel's native order: native pixel (x, y) is
 * at origin + x * x_step + y * y_step, with its red and blue bytes at r and b.
 *
 * The weights are scaled so that their sum reaches bit 31 where a pixel turns
 * white. As constants they would compile to more shifts than multiplying takes.
 */
struct epaper_walk {
	const u8 *origin;
	long x_step, y_step;
	unsigned long r, b;
	struct {
		u32 r, g, b;
	} weights;
	unsigned int style;
};

struct epaper_bits {
	u32 white, not_red;
};

/* Shifts one pixel into @bits. No branch depends on the picture. */
static __always_inline void convert_pixel(struct epaper_bits *bits, const struct epaper_walk *walk,
					  const u8 *pixel, u32 threshold, unsigned int style)
{
	u32 r, g, b, redness, sum = 0;

	if (style & STYLE_RGB565) {
		u16 rgb = get_unaligned_le16(pixel);

		/* Repeat the top bits below, so that full scale is 255. */
		r = (rgb >> 11) * 0x21 >> 2;
		g = (rgb >> 5 & 0x3f) * 0x41 >> 4;
		b = (rgb & 0x1f) * 0x21 >> 2;
	} else {
		r = pixel[walk->r];
		g = pixel[1];
		b = pixel[walk->b];
	}

	redness = r - max(g, b);

	/*
	 * Red takes its share of the thresholds from the bottom and white from
	 * the top, so a blend of the two leaves no gap for black. Without red
	 * ink, red's share stays black.
	 */
	if (style & STYLE_DITHER) {
		r = min(r, max(g, b));
		sum = threshold << 23;
	} else {
		threshold = 128;
	}

	sum += walk->weights.r * r + walk->weights.g * g + walk->weights.b * b;
	bits->white = bits->white << 1 | sum >> 31;
	bits->not_red = bits->not_red << 1 | (redness - threshold) >> 31;

	/* Finish this pixel before the next, which keeps them all in registers. */
	OPTIMIZER_HIDE_VAR(bits->white);
	if (style & STYLE_RED)
		OPTIMIZER_HIDE_VAR(bits->not_red);
	barrier();
}

static __always_inline struct epaper_bits convert_byte(const struct epaper_walk *walk,
						       const u8 *pixel, const u8 *thresholds,
						       unsigned int style)
{
	struct epaper_bits bits = {};
	long step = walk->x_step;

	convert_pixel(&bits, walk, pixel, thresholds[0], style);
	convert_pixel(&bits, walk, pixel += step, thresholds[1], style);
	convert_pixel(&bits, walk, pixel += step, thresholds[2], style);
	convert_pixel(&bits, walk, pixel += step, thresholds[3], style);
	convert_pixel(&bits, walk, pixel += step, thresholds[4], style);
	convert_pixel(&bits, walk, pixel += step, thresholds[5], style);
	convert_pixel(&bits, walk, pixel += step, thresholds[6], style);
	convert_pixel(&bits, walk, pixel + step, thresholds[7], style);

	return bits;
}

/*
 * Converts @rect, whose sides are on byte boundaries. The inner loop follows
 * the source's rows, whichever way they lie on the glass: a Pi Zero's cache
 * cannot hold a column.
 */
static __always_inline void convert_bytes(const struct epaper_planes *planes,
					  struct epaper_walk walk, const struct drm_rect *rect,
					  unsigned int style)
{
	unsigned int rows = drm_rect_height(rect), columns = drm_rect_width(rect) / 8;
	unsigned int down = abs(walk.y_step) < abs(walk.x_step);
	long source_step = down ? walk.y_step : 8 * walk.x_step;
	unsigned int plane_step = down ? planes->pitch : 1;
	u8 *white = planes->white, *red = planes->red;
	unsigned int line, n;

	for (line = 0; line < (down ? columns : rows); line++) {
		int x = rect->x1 + (down ? 8 * line : 0), y = rect->y1 + (down ? 0 : line);
		const u8 *pixel = walk.origin + x * walk.x_step + y * walk.y_step;
		size_t at = y * planes->pitch + x / 8;

		for (n = down ? rows : columns; n; n--) {
			struct epaper_bits bits;

			bits = convert_byte(&walk, pixel, dither_matrix[y & 7], style);
			if (style & STYLE_RED) {
				red[at] = ~bits.not_red;
				bits.white |= ~bits.not_red;
			}
			white[at] = bits.white;

			pixel += source_step;
			at += plane_step;
			y += down;
		}
	}
}

/* Converts @rect, which lies within one column of bytes. */
static __always_inline void convert_edge(const struct epaper_planes *planes,
					 struct epaper_walk walk, const struct drm_rect *rect,
					 unsigned int style)
{
	const u8 *row = walk.origin + rect->x1 * walk.x_step + rect->y1 * walk.y_step;
	size_t pitch = planes->pitch, at = rect->y1 * pitch + rect->x1 / 8;
	int first = rect->x1 % 8, last = first + drm_rect_width(rect) - 1;
	u8 *white = planes->white, *red = planes->red;
	u8 mask = GENMASK(7 - first, 7 - last);
	int x, y, end = rect->y2;

	for (y = rect->y1; y < end; y++, row += walk.y_step, at += pitch) {
		struct epaper_bits bits = {};
		const u8 *pixel = row;

		for (x = first; x <= last; x++, pixel += walk.x_step)
			convert_pixel(&bits, &walk, pixel, dither_matrix[y & 7][x], style);

		if (style & STYLE_RED) {
			red[at] = (red[at] & ~mask) | (~bits.not_red << (7 - last) & mask);
			bits.white |= ~bits.not_red;
		}
		white[at] = (white[at] & ~mask) | (bits.white << (7 - last) & mask);
	}
}

/*
 * The white bits of as many XRGB8888 pixels as a register holds, each at the
 * top of its 32 bits. One multiplication weighs and adds red and blue, and no
 * sum carries into its neighbour.
 */
static __always_inline unsigned long xrgb_word(const u8 *pixel, unsigned long g_weight)
{
	unsigned long word = BITS_PER_LONG == 64 ? get_unaligned_le64(pixel) :
						   get_unaligned_le32(pixel);
	const unsigned long each = ULONG_MAX / U32_MAX;

	return ((word & each * 0xff00ff) * (LUMA_B << 16 | LUMA_R) +
		(word & each * 0xff00) * g_weight) & each * BIT(31);
}

/* The common case: upright XRGB8888 in black and white. */
static void convert_bytes_xrgb(const struct epaper_planes *planes, const struct epaper_walk *walk,
			       const struct drm_rect *rect)
{
	const u8 *row = walk->origin + rect->x1 * 4 + rect->y1 * walk->y_step;
	u8 *line = planes->white + rect->y1 * planes->pitch + rect->x1 / 8;
	size_t columns = drm_rect_width(rect) / 8, pitch = planes->pitch;
	unsigned long g = walk->weights.g >> 8;
	long y_step = walk->y_step;
	int rows;

	for (rows = drm_rect_height(rect); rows; rows--, row += y_step, line += pitch) {
		const u8 *p = row;
		u8 *out;

		for (out = line; out < line + columns; out++, p += 32) {
			u64 bits = xrgb_word(p, g) | xrgb_word(p + 8, g) >> 2 |
				   xrgb_word(p + 16, g) >> 4 | xrgb_word(p + 24, g) >> 6;

			if (BITS_PER_LONG == 64)
				*out = bits >> 24 | bits >> 57;
			else
				*out = bits >> 24 |
				       xrgb_word(p + 4, g) >> 25 | xrgb_word(p + 12, g) >> 27 |
				       xrgb_word(p + 20, g) >> 29 | xrgb_word(p + 28, g) >> 31;
		}
	}
}

static __always_inline void convert_styled(const struct epaper_planes *planes,
					   const struct epaper_walk *walk,
					   const struct drm_rect *rect, unsigned int style)
{
	struct drm_rect part = *rect;

	for (; part.x1 < rect->x2; part.x1 = part.x2) {
		if (part.x1 % 8 || rect->x2 - part.x1 < 8) {
			part.x2 = min(rect->x2, round_up(part.x1 + 1, 8));
			convert_edge(planes, *walk, &part, style);
			continue;
		}

		part.x2 = round_down(rect->x2, 8);
		if (!style && walk->x_step == 4 && !walk->b)
			convert_bytes_xrgb(planes, walk, &part);
		else
			convert_bytes(planes, *walk, &part, style);
	}
}

static noinline void convert_rect(const struct epaper_planes *planes,
				  const struct epaper_walk *walk, const struct drm_rect *rect)
{
	switch (walk->style) {
	case 0:
		convert_styled(planes, walk, rect, 0);
		break;
	case STYLE_RED:
		convert_styled(planes, walk, rect, STYLE_RED);
		break;
	case STYLE_DITHER:
		convert_styled(planes, walk, rect, STYLE_DITHER);
		break;
	case STYLE_RED | STYLE_DITHER:
		convert_styled(planes, walk, rect, STYLE_RED | STYLE_DITHER);
		break;
	default:
		/* RGB565 is too rare to be worth four more copies. */
		convert_styled(planes, walk, rect, walk->style | STYLE_RGB565);
	}
}

/**
 * epaper_convert - draw part of a client's picture into planes
 * @planes: the destination; nothing outside @clip changes
 * @source: the client's picture, as large as @planes once it is turned
 * @clip: the part to draw, in the client's coordinates; may be off screen
 * @rotation: degrees by which the picture turns clockwise on its way
 * @dither: how colours between the inks are shown
 *
 * Return: the area drawn, in native coordinates; it may be empty.
 */
struct drm_rect epaper_convert(const struct epaper_planes *planes,
			       const struct epaper_source *source, const struct drm_rect *clip,
			       unsigned int rotation, enum epaper_dither dither)
{
	bool bgr = source->format == DRM_FORMAT_XBGR8888 || source->format == DRM_FORMAT_ABGR8888;
	int width = rotation % 180 ? planes->height : planes->width;
	int height = rotation % 180 ? planes->width : planes->height;
	long cpp = drm_format_info(source->format)->cpp[0], pitch = source->pitch;
	unsigned int scale = dither == EPAPER_DITHER_ORDERED ? 15 : 16;
	struct drm_rect rect = DRM_RECT_INIT(0, 0, width, height);
	struct epaper_walk walk = {
		.origin = source->pixels,
		.x_step = cpp,
		.y_step = pitch,
		.r = bgr ? 0 : 2,
		.b = bgr ? 2 : 0,
		.weights = { LUMA_R << scale, LUMA_G << scale, LUMA_B << scale },
		.style = (source->format == DRM_FORMAT_RGB565 ? STYLE_RGB565 : 0) |
			 (planes->red ? STYLE_RED : 0) |
			 (dither == EPAPER_DITHER_ORDERED ? STYLE_DITHER : 0),
	};

	/* Not drm_rect_visible(): the width of a client's clip can overflow. */
	drm_rect_intersect(&rect, clip);
	if (rect.x1 >= rect.x2 || rect.y1 >= rect.y2)
		return DRM_RECT_INIT(0, 0, 0, 0);

	/* DRM counts its rotations counter-clockwise. */
	switch (rotation) {
	case 90:
		drm_rect_rotate(&rect, width, height, DRM_MODE_ROTATE_270);
		walk.origin += (height - 1) * pitch;
		walk.x_step = -pitch;
		walk.y_step = cpp;
		break;
	case 180:
		drm_rect_rotate(&rect, width, height, DRM_MODE_ROTATE_180);
		walk.origin += (height - 1) * pitch + (width - 1) * cpp;
		walk.x_step = -cpp;
		walk.y_step = -pitch;
		break;
	case 270:
		drm_rect_rotate(&rect, width, height, DRM_MODE_ROTATE_90);
		walk.origin += (width - 1) * cpp;
		walk.x_step = pitch;
		walk.y_step = -cpp;
		break;
	}

	convert_rect(planes, &walk, &rect);

	return rect;
}

/**
 * epaper_rect_add - grow a rectangle to cover another
 * @sum: the rectangle to grow; may be empty
 * @rect: the rectangle to cover; may be empty
 */
void epaper_rect_add(struct drm_rect *sum, const struct drm_rect *rect)
{
	if (!drm_rect_visible(sum)) {
		*sum = *rect;
	} else if (drm_rect_visible(rect)) {
		sum->x1 = min(sum->x1, rect->x1);
		sum->y1 = min(sum->y1, rect->y1);
		sum->x2 = max(sum->x2, rect->x2);
		sum->y2 = max(sum->y2, rect->y2);
	}
}

/**
 * epaper_compare - find what differs between two pictures
 * @a: one picture
 * @b: the other, of the same size
 * @area: where to look
 * @window: returns the bytes that differ, as a rectangle of pixels
 *
 * Return: the kind of difference.
 */
enum epaper_change epaper_compare(const struct epaper_planes *a, const struct epaper_planes *b,
				  const struct drm_rect *area, struct drm_rect *window)
{
	int first = area->x1 / 8, len = DIV_ROUND_UP(area->x2, 8) - first;
	unsigned int pixels = 0;
	bool red = false;
	int y, i;

	*window = DRM_RECT_INIT(0, 0, 0, 0);

	for (y = area->y1; y < area->y2; y++) {
		size_t at = y * a->pitch + first;
		const u8 *row_a = a->white + at, *row_b = b->white + at;
		int left = 0, right = len;

		if (a->red && memcmp(a->red + at, b->red + at, len)) {
			red = true;
		} else if (memcmp(row_a, row_b, len)) {
			while (row_a[left] == row_b[left])
				left++;
			while (row_a[right - 1] == row_b[right - 1])
				right--;
			for (i = left; i < right; i++)
				pixels += hweight8(row_a[i] ^ row_b[i]);
		} else {
			continue;
		}

		epaper_rect_add(window,
				&DRM_RECT_INIT(8 * (first + left), y, 8 * (right - left), 1));
	}

	if (red)
		return EPAPER_CHANGE_RED;
	if (pixels > a->width * a->height / 2)
		return EPAPER_CHANGE_LARGE;

	return pixels ? EPAPER_CHANGE_SMALL : EPAPER_CHANGE_NONE;
}

/**
 * epaper_copy - copy part of a picture
 * @to: the destination
 * @from: the source, of the same size
 * @window: the rows to copy
 */
void epaper_copy(const struct epaper_planes *to, const struct epaper_planes *from,
		 const struct drm_rect *window)
{
	size_t at = window->y1 * to->pitch, len = drm_rect_height(window) * to->pitch;

	memcpy(to->white + at, from->white + at, len);
	if (to->red)
		memcpy(to->red + at, from->red + at, len);
}
