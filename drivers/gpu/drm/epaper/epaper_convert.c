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
#define THRESHOLD_SHIFT	23
#define T(rank)		((4 * (rank) + 2) << THRESHOLD_SHIFT)

static const u32 dither_matrix[8][8] = {
	{ T(0), T(32), T(8), T(40), T(2), T(34), T(10), T(42) },
	{ T(48), T(16), T(56), T(24), T(50), T(18), T(58), T(26) },
	{ T(12), T(44), T(4), T(36), T(14), T(46), T(6), T(38) },
	{ T(60), T(28), T(52), T(20), T(62), T(30), T(54), T(22) },
	{ T(3), T(35), T(11), T(43), T(1), T(33), T(9), T(41) },
	{ T(51), T(19), T(59), T(27), T(49), T(17), T(57), T(25) },
	{ T(15), T(47), T(7), T(39), T(13), T(45), T(5), T(37) },
	{ T(63), T(31), T(55), T(23), T(61), T(29), T(53), T(21) },
};

/* The loops below are compiled once for each combination of the first two. */
#define STYLE_RED	BIT(0)
#define STYLE_DITHER	BIT(1)
#define STYLE_BGR	BIT(2)
#define STYLE_RGB565	BIT(3)

/*
 * How to walk the source in the panel's native order: native pixel (x, y) is
 * at origin + x * x_step + y * y_step.
 *
 * The weights are scaled so that their sum reaches bit 31 where a pixel turns
 * white. As constants they would compile to more shifts than multiplying takes.
 */
struct epaper_walk {
	const u8 *origin;
	long x_step, y_step;
	struct {
		u32 r, g, b;
	} weights;
	unsigned int style;
};

struct epaper_bits {
	u32 white, not_red;
};

/* Shifts one pixel into @bits, and returns the next. No branch depends on the picture. */
static __always_inline const u8 *convert_pixel(struct epaper_bits *bits,
					       const struct epaper_walk *walk, const u8 *pixel,
					       u32 threshold, unsigned int style)
{
	u32 r, g, b, redness, sum = 0;

	if (style & STYLE_RGB565) {
		u16 rgb = get_unaligned_le16(pixel);

		/* Repeat the top bits below, so that full scale is 255. */
		r = (rgb >> 11) * 0x21 >> 2;
		g = (rgb >> 5 & 0x3f) * 0x41 >> 4;
		b = (rgb & 0x1f) * 0x21 >> 2;
	} else {
		r = pixel[style & STYLE_BGR ? 0 : 2];
		g = pixel[1];
		b = pixel[style & STYLE_BGR ? 2 : 0];
	}

	redness = r - max(g, b);

	/*
	 * Red takes its share of the thresholds from the bottom and white from
	 * the top, so a blend of the two leaves no gap for black. Without red
	 * ink, red's share stays black.
	 */
	if (style & STYLE_DITHER) {
		r = min(r, max(g, b));
		sum = threshold;
		threshold >>= THRESHOLD_SHIFT;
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
	pixel += walk->x_step;
	OPTIMIZER_HIDE_VAR(pixel);
	barrier();

	return pixel;
}

static __always_inline struct epaper_bits convert_byte(const struct epaper_walk *walk,
						       const u8 *pixel, const u32 *thresholds,
						       unsigned int style)
{
	struct epaper_bits bits = {};

	pixel = convert_pixel(&bits, walk, pixel, thresholds[0], style);
	pixel = convert_pixel(&bits, walk, pixel, thresholds[1], style);
	pixel = convert_pixel(&bits, walk, pixel, thresholds[2], style);
	pixel = convert_pixel(&bits, walk, pixel, thresholds[3], style);
	pixel = convert_pixel(&bits, walk, pixel, thresholds[4], style);
	pixel = convert_pixel(&bits, walk, pixel, thresholds[5], style);
	pixel = convert_pixel(&bits, walk, pixel, thresholds[6], style);
	convert_pixel(&bits, walk, pixel, thresholds[7], style);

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

		for (x = first; x <= last; x++)
			pixel = convert_pixel(&bits, &walk, pixel, dither_matrix[y & 7][x], style);

		if (style & STYLE_RED) {
			red[at] = (red[at] & ~mask) | (~bits.not_red << (7 - last) & mask);
			bits.white |= ~bits.not_red;
		}
		white[at] = (white[at] & ~mask) | (bits.white << (7 - last) & mask);
	}
}

/*
 * The white bits of as many XRGB8888 pixels as a register holds, each at the
 * top of its 32 bits. The first product weighs green. The second takes red and
 * blue back out of it, and weighs and adds them; no sum carries into the next.
 */
static __always_inline unsigned long xrgb_word(const u8 *pixel, unsigned long g_weight)
{
	unsigned long word = BITS_PER_LONG == 64 ? get_unaligned_le64(pixel) :
						   get_unaligned_le32(pixel);
	unsigned long rb_weight = (LUMA_B << 16 | LUMA_R) - g_weight;
	const unsigned long each = ULONG_MAX / U32_MAX;

	return (word * g_weight + (word & each * 0xff00ff) * rb_weight) & each * BIT(31);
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
		if (!style && walk->x_step == 4)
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
		/* The other formats are too rare to be worth eight more copies. */
		convert_styled(planes, walk, rect, walk->style);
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
		.weights = { LUMA_R << scale, LUMA_G << scale, LUMA_B << scale },
		.style = (source->format == DRM_FORMAT_RGB565 ? STYLE_RGB565 : 0) |
			 (bgr ? STYLE_BGR : 0) | (planes->red ? STYLE_RED : 0) |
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
