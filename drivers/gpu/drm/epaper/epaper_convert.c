// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Pixels to planes: rotation, colour and dither. Pure functions, no locking.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_mode.h>

#include "epaper_compat.h"
#include "epaper_convert.h"

/* ITU-R BT.601, scaled so that the weights add up to 256 */
#define LUMA_R		77
#define LUMA_G		150
#define LUMA_B		29

#define BAYER(F) {							\
	{ F(0), F(32), F(8), F(40), F(2), F(34), F(10), F(42) },	\
	{ F(48), F(16), F(56), F(24), F(50), F(18), F(58), F(26) },	\
	{ F(12), F(44), F(4), F(36), F(14), F(46), F(6), F(38) },	\
	{ F(60), F(28), F(52), F(20), F(62), F(30), F(54), F(22) },	\
	{ F(3), F(35), F(11), F(43), F(1), F(33), F(9), F(41) },	\
	{ F(51), F(19), F(59), F(27), F(49), F(17), F(57), F(25) },	\
	{ F(15), F(47), F(7), F(39), F(13), F(45), F(5), F(37) },	\
	{ F(63), F(31), F(55), F(23), F(61), F(29), F(53), F(21) },	\
}

/* For arithmetic: what a level lacks of 256 */
#define THRESHOLD_SHIFT		23
#define THRESHOLD(level)	((256 - (level)) << THRESHOLD_SHIFT)

/*
 * For tables: the four places that share a dot take it from different nodes
 * round the colour. Neighbouring nodes differ in neighbouring dots, which get
 * offsets far apart.
 */
#define OFFSET(rank)	((8 * ((rank) % 4) + 3 * ((rank) / 4) % 8) * 0x010101)
#define DOT(rank)	EPAPER_DOT_BITS((rank) / 4)
#define GREY_DOT(rank)	((rank) * EPAPER_GREY_DOTS / 64 << 8)

/* One array, so that a pointer into the first matrix also leads to the second. */
static const u32 matrices[][8][8] = {
	BAYER(OFFSET), BAYER(DOT), EPAPER_TONE_LEVELS(THRESHOLD), BAYER(GREY_DOT),
};

#define TO_DOT		(8 * 8)

/* The loops below are compiled once for each combination of the first three. */
#define STYLE_RED	BIT(0)
#define STYLE_DITHER	BIT(1)
#define STYLE_TABLE	BIT(2)
#define STYLE_BGR	BIT(3)
#define STYLE_RGB565	BIT(4)
#define STYLE_BYTES	BIT(5)	/* only with STYLE_TABLE, which else loads aligned words */
#define STYLE_GREY	BIT(6)	/* only with STYLE_TABLE and STYLE_DITHER */

/*
 * How to walk the source in the planes' order: their pixel (x, y) is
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
	const u8 *table;
	unsigned int style;
};

/* Up to eight pixels: their bits in two planes, or with STYLE_TABLE their codes as nibbles */
struct epaper_bits {
	u32 low, not_high;
};

static __always_inline void load_pixel(const u8 *pixel, u32 *r, u32 *g, u32 *b, unsigned int style)
{
	if (style & STYLE_RGB565) {
		u16 rgb = get_unaligned_le16(pixel);

		/* Repeat the top bits below, so that full scale is 255. */
		*r = (rgb >> 11) * 0x21 >> 2;
		*g = (rgb >> 5 & 0x3f) * 0x41 >> 4;
		*b = (rgb & 0x1f) * 0x21 >> 2;
	} else {
		*r = pixel[style & STYLE_BGR ? 0 : 2];
		*g = pixel[1];
		*b = pixel[style & STYLE_BGR ? 2 : 0];
	}
}

static __always_inline void look_up_pixel(struct epaper_bits *bits, const struct epaper_walk *walk,
					  const u8 *pixel, const u32 *place, unsigned int style)
{
	u32 r = 0, g = 0, b = 0, rgb, index;

	if (style & (STYLE_BGR | STYLE_RGB565 | STYLE_BYTES | STYLE_GREY)) {
		load_pixel(pixel, &r, &g, &b, style);
		rgb = r << 16 | g << 8 | b;
	} else {
		rgb = le32_to_cpup((const __le32 *)pixel);
	}

	if (style & STYLE_GREY)
		index = *place + ((walk->weights.r * min(r, max(g, b)) + walk->weights.g * g +
				   walk->weights.b * b) >> THRESHOLD_SHIFT);
	else if (style & STYLE_DITHER)
		index = epaper_mix_index(epaper_node_scale(rgb) + place[0], place[TO_DOT]);
	else
		index = epaper_cell_index(rgb);

	bits->low = bits->low << 4 | walk->table[index];
}

static __always_inline void weigh_pixel(struct epaper_bits *bits, const struct epaper_walk *walk,
					const u8 *pixel, u32 threshold, unsigned int style)
{
	u32 r, g, b, redness, sum;

	load_pixel(pixel, &r, &g, &b, style);
	if (!(style & STYLE_DITHER)) {
		sum = walk->weights.r * r + walk->weights.g * g + walk->weights.b * b;
		bits->low = bits->low << 1 | sum >> 31;
		bits->not_high = bits->not_high << 1 | (r - max(g, b) - 128) >> 31;
		return;
	}

	/*
	 * A pixel is white if it reaches its level without its redness, and red
	 * if only with it. So a blend of the two leaves no gap for black. Without
	 * red ink, red's share stays black.
	 */
	redness = r - min(r, max(g, b));
	sum = threshold + walk->weights.r * (r - redness) + walk->weights.g * g +
	      walk->weights.b * b;
	bits->not_high = bits->not_high << 1 | sum >> 31;
	if (style & STYLE_RED)
		sum += redness << THRESHOLD_SHIFT;
	bits->low = bits->low << 1 | sum >> 31;
}

/* Shifts one pixel into @bits, and returns the next. No branch depends on the picture. */
static __always_inline const u8 *convert_pixel(struct epaper_bits *bits,
					       const struct epaper_walk *walk, const u8 *pixel,
					       const u32 *place, unsigned int style)
{
	if (style & STYLE_TABLE)
		look_up_pixel(bits, walk, pixel, place, style);
	else
		weigh_pixel(bits, walk, pixel, *place, style);

	/* Finish this pixel before the next, which keeps them all in registers. */
	OPTIMIZER_HIDE_VAR(bits->low);
	if (style & STYLE_RED)
		OPTIMIZER_HIDE_VAR(bits->not_high);
	pixel += walk->x_step;
	OPTIMIZER_HIDE_VAR(pixel);
	barrier();

	return pixel;
}

static __always_inline const u32 *matrix_row(int y, unsigned int style)
{
	return &matrices[style & STYLE_GREY ? 3 : style & STYLE_TABLE ? 0 : 2][y & 7][0];
}

static __always_inline struct epaper_bits convert_byte(const struct epaper_walk *walk,
						       const u8 *pixel, const u32 *places,
						       unsigned int style)
{
	struct epaper_bits bits = {};

	pixel = convert_pixel(&bits, walk, pixel, places, style);
	pixel = convert_pixel(&bits, walk, pixel, places + 1, style);
	pixel = convert_pixel(&bits, walk, pixel, places + 2, style);
	pixel = convert_pixel(&bits, walk, pixel, places + 3, style);
	pixel = convert_pixel(&bits, walk, pixel, places + 4, style);
	pixel = convert_pixel(&bits, walk, pixel, places + 5, style);
	pixel = convert_pixel(&bits, walk, pixel, places + 6, style);
	convert_pixel(&bits, walk, pixel, places + 7, style);

	return bits;
}

/* Return: what the pixels in @bits put into one plane. */
static __always_inline u8 plane_byte(struct epaper_bits bits, unsigned int plane,
				     unsigned int style)
{
	u32 gathered = bits.low >> plane & 0x11111111;

	/* Dithered, @low is all but black and @not_high is white. */
	if (!(style & STYLE_TABLE) && style & STYLE_DITHER)
		return plane ? bits.low & ~bits.not_high : bits.low;
	if (!(style & STYLE_TABLE))
		return plane ? ~bits.not_high : bits.low | (style & STYLE_RED ? ~bits.not_high : 0);

	gathered = (gathered | gathered >> 3) & 0x03030303;
	gathered |= gathered >> 6;

	return (gathered & 0x0f) | (gathered >> 12 & 0xf0);
}

static __always_inline void merge(u8 *byte, u32 bits, u32 mask)
{
	*byte = (*byte & ~mask) | (bits & mask);
}

/* Stores the pixels of @mask, which stand @shift places too far to the right in @bits. */
static __always_inline void store(u8 *const *planes, size_t at, struct epaper_bits bits, u8 mask,
				  unsigned int shift, unsigned int style)
{
	merge(planes[0] + at, plane_byte(bits, 0, style) << shift, mask);
	if (style & (STYLE_RED | STYLE_TABLE))
		merge(planes[1] + at, plane_byte(bits, 1, style) << shift, mask);
	if (style & STYLE_TABLE && planes[2])
		merge(planes[2] + at, plane_byte(bits, 2, style) << shift, mask);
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
	u8 *const to[] = { planes->bits[0], planes->bits[1], planes->bits[2] };
	unsigned int line, n;

	for (line = 0; line < (down ? columns : rows); line++) {
		int x = rect->x1 + (down ? 8 * line : 0), y = rect->y1 + (down ? 0 : line);
		const u8 *pixel = walk.origin + x * walk.x_step + y * walk.y_step;
		size_t at = y * planes->pitch + x / 8;

		for (n = down ? rows : columns; n; n--) {
			store(to, at, convert_byte(&walk, pixel, matrix_row(y, style), style),
			      U8_MAX, 0, style);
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
	u8 *const to[] = { planes->bits[0], planes->bits[1], planes->bits[2] };
	u8 mask = GENMASK(7 - first, 7 - last);
	int x, y, end = rect->y2;

	for (y = rect->y1; y < end; y++, row += walk.y_step, at += pitch) {
		struct epaper_bits bits = {};
		const u8 *pixel = row;

		for (x = first; x <= last; x++)
			pixel = convert_pixel(&bits, &walk, pixel, matrix_row(y, style) + x, style);

		store(to, at, bits, mask, 7 - last, style);
	}
}

#define EACH_PIXEL	(ULONG_MAX / U32_MAX)
#define BYTE_WORDS	(8 * 4 / sizeof(long))

/*
 * The white bits of as many XRGB8888 pixels as a register holds, each at the
 * top of its 32 bits. The first product weighs green. The second takes red and
 * blue back out of it, and weighs and adds them; no sum carries into the next.
 */
static __always_inline unsigned long xrgb_word(unsigned long word, unsigned long g_weight)
{
	unsigned long rb_weight = (LUMA_B << 16 | LUMA_R) - g_weight;

	return (word * g_weight + (word & EACH_PIXEL * 0xff00ff) * rb_weight) &
	       EACH_PIXEL * BIT(31);
}

static __always_inline u8 xrgb_byte(const unsigned long *w, unsigned long g)
{
	u64 bits;

	if (BITS_PER_LONG == 32)
		return xrgb_word(w[0], g) >> 24 | xrgb_word(w[1], g) >> 25 |
		       xrgb_word(w[2], g) >> 26 | xrgb_word(w[3], g) >> 27 |
		       xrgb_word(w[4], g) >> 28 | xrgb_word(w[5], g) >> 29 |
		       xrgb_word(w[6], g) >> 30 | xrgb_word(w[7], g) >> 31;

	bits = xrgb_word(w[0], g) | xrgb_word(w[1], g) >> 2 | xrgb_word(w[2], g) >> 4 |
	       xrgb_word(w[3], g) >> 6;

	return bits >> 24 | bits >> 57;
}

/* Whether the eight pixels are white for sure: each channel is in its upper half. */
static __always_inline bool xrgb_blank(const unsigned long *w)
{
	unsigned long all = w[0] & w[1] & w[2] & w[3];

	if (BITS_PER_LONG == 32)
		all &= w[4] & w[5] & w[6] & w[7];

	return !(~all & EACH_PIXEL * 0x808080);
}

/* The common case: upright XRGB8888 in black and white, and mostly white. */
static noinline void convert_bytes_xrgb(const struct epaper_planes *planes,
					const struct epaper_walk *walk, const struct drm_rect *rect)
{
	const u8 *row = walk->origin + rect->x1 * 4 + rect->y1 * walk->y_step;
	u8 *line = planes->bits[0] + rect->y1 * planes->pitch + rect->x1 / 8;
	size_t columns = drm_rect_width(rect) / 8, pitch = planes->pitch;
	unsigned long g = walk->weights.g >> 8;
	long y_step = walk->y_step;
	int rows;

	for (rows = drm_rect_height(rect); rows; rows--, row += y_step, line += pitch) {
		const unsigned long *words = (const unsigned long *)row;
		u8 *out = line, *end = line + columns;

		do {
			if (xrgb_blank(words)) {
				*out = U8_MAX;
			} else {
				/* Or the compiler weighs every pixel before it branches. */
				barrier();
				*out = xrgb_byte(words, g);
			}
			words += BYTE_WORDS;
		} while (++out != end);
	}
}

/* Where words can be loaded as they lie */
static bool suits_words(const struct epaper_walk *walk)
{
	return !IS_ENABLED(CONFIG_CPU_BIG_ENDIAN) && walk->x_step == 4 &&
	       IS_ALIGNED((unsigned long)walk->origin | walk->y_step, 4) &&
	       (BITS_PER_LONG == 32 || IS_ENABLED(CONFIG_HAVE_EFFICIENT_UNALIGNED_ACCESS));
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
		if (!style && suits_words(walk))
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
	case STYLE_TABLE:
		convert_styled(planes, walk, rect, STYLE_TABLE);
		break;
	case STYLE_TABLE | STYLE_DITHER:
		convert_styled(planes, walk, rect, STYLE_TABLE | STYLE_DITHER);
		break;
	case STYLE_TABLE | STYLE_GREY | STYLE_DITHER:
		convert_styled(planes, walk, rect, STYLE_TABLE | STYLE_GREY | STYLE_DITHER);
		break;
	default:
		/* The other formats are too rare to be worth copies of their own. */
		convert_styled(planes, walk, rect, walk->style);
	}
}

static unsigned int style_for(const struct epaper_planes *planes,
			      const struct epaper_source *source, enum epaper_dither dither)
{
	unsigned int style = dither == EPAPER_DITHER_ORDERED ? STYLE_DITHER : 0;
	u32 format = source->format;
	bool words = format != DRM_FORMAT_RGB888 &&
		     IS_ALIGNED((unsigned long)source->pixels | source->pitch, 4);

	if (style && epaper_palette_is_grey(planes->palette))
		style |= STYLE_TABLE | STYLE_GREY;
	else if (planes->palette->tables)
		style |= STYLE_TABLE | (words ? 0 : STYLE_BYTES);
	else if (planes->palette->count > 2)
		style |= STYLE_RED;

	if (format == DRM_FORMAT_XBGR8888 || format == DRM_FORMAT_ABGR8888)
		style |= STYLE_BGR;
	else if (format == DRM_FORMAT_RGB565)
		style |= STYLE_RGB565;

	return style;
}

/**
 * epaper_convert - draw part of a client's picture into planes
 * @planes: the destination; nothing outside @clip changes
 * @source: the client's picture, as large as @planes once it is turned
 * @clip: the part to draw, in the client's coordinates; may be off screen
 * @rotation: degrees by which the picture turns clockwise on its way
 * @dither: how colours between the inks are shown
 *
 * Return: the area drawn, in the planes' coordinates; it may be empty.
 */
struct drm_rect epaper_convert(const struct epaper_planes *planes,
			       const struct epaper_source *source, const struct drm_rect *clip,
			       unsigned int rotation, enum epaper_dither dither)
{
	const struct epaper_tables *tables = planes->palette->tables;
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
		.style = style_for(planes, source, dither),
	};

	if (tables)
		walk.table = dither == EPAPER_DITHER_ORDERED ? tables->mixes : tables->nearest;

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

	if (planes->mirror) {
		drm_rect_rotate(&rect, planes->width, planes->height,
				DRM_MODE_ROTATE_0 | DRM_MODE_REFLECT_X);
		walk.origin += (long)(planes->width - 1) * walk.x_step;
		walk.x_step = -walk.x_step;
	}

	drm_rect_translate(&rect, planes->left, 0);
	walk.origin -= (long)planes->left * walk.x_step;
	convert_rect(planes, &walk, &rect);

	return rect;
}
