// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The conversion, against a plain reference that works one pixel at a time
 */

#include <kunit/test.h>
#include <linux/log2.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "../epaper_convert.c"
#include "../epaper_inks.c"
#include "../epaper_planes.c"

#define FOUR_INKS	(EPAPER_RED | EPAPER_YELLOW)
#define SIX_INKS	(FOUR_INKS | EPAPER_GREEN | EPAPER_BLUE)

static const unsigned int ink_sets[] = {
	0, EPAPER_RED, EPAPER_YELLOW, FOUR_INKS, SIX_INKS, SIX_INKS | EPAPER_ORANGE, EPAPER_GREYS,
};

static const u32 pure[EPAPER_INKS] = {
	0x000000, 0xffffff, 0xff0000, 0xffff00, 0x00ff00, 0x0000ff, 0xff8000, 0xaaaaaa, 0x555555,
};

struct format_case {
	const char *name;
	u32 format;
	unsigned int cpp;
	/* Where each channel lies in the little-endian pixel */
	unsigned int shift[3], bits[3];
};

static const struct format_case format_cases[] = {
	{ "XRGB8888", DRM_FORMAT_XRGB8888, 4, { 16, 8, 0 }, { 8, 8, 8 } },
	{ "ARGB8888", DRM_FORMAT_ARGB8888, 4, { 16, 8, 0 }, { 8, 8, 8 } },
	{ "XBGR8888", DRM_FORMAT_XBGR8888, 4, { 0, 8, 16 }, { 8, 8, 8 } },
	{ "ABGR8888", DRM_FORMAT_ABGR8888, 4, { 0, 8, 16 }, { 8, 8, 8 } },
	{ "RGB888", DRM_FORMAT_RGB888, 3, { 16, 8, 0 }, { 8, 8, 8 } },
	{ "RGB565", DRM_FORMAT_RGB565, 2, { 11, 5, 0 }, { 5, 6, 5 } },
};

KUNIT_ARRAY_PARAM_DESC(format, format_cases, name);

static int channel(const struct format_case *format, const u8 *pixel, int n)
{
	unsigned int bits = format->bits[n], i;
	u32 value = 0;

	for (i = 0; i < format->cpp; i++)
		value |= (u32)pixel[i] << 8 * i;
	value = value >> format->shift[n] & GENMASK(bits - 1, 0);

	return value << (8 - bits) | value >> (2 * bits - 8);
}

/* The Bayer matrix by its definition: the bits of x ^ y and y, interleaved and reversed */
static int bayer(int x, int y)
{
	int rank = 0, i;

	for (i = 0; i < 3; i++)
		rank = 4 * rank + 2 * ((x ^ y) >> i & 1) + (y >> i & 1);

	return rank;
}

#define WHOLE	BIT_ULL(30)

static u64 power(u64 fraction, int exponent)
{
	u64 result = WHOLE;

	while (exponent--)
		result = result * fraction / WHOLE;

	return result;
}

/* Return: (value / 255) ^ 1.9 as a part of 64, rounded. */
static int tone(int value)
{
	static u8 known[256];
	u64 tenth_root = 0, bit;

	if (known[value])
		return known[value];
	for (bit = WHOLE; bit; bit /= 2)
		if (tenth_root + bit <= WHOLE && power(tenth_root + bit, 10) * 255 <= value * WHOLE)
			tenth_root += bit;

	known[value] = (power(tenth_root, 19) * 64 + WHOLE / 2) / WHOLE;

	return known[value];
}

static enum epaper_ink nearest_ink(const struct epaper_palette *palette, int r, int g, int b)
{
	bool greyish = max3(r, g, b) - min3(r, g, b) < 64;
	int least = INT_MAX, best = 0, n;

	for (n = 0; n < (greyish ? 2 : palette->count); n++) {
		int rgb = pure[palette->inks[n]];
		int dr = r - (rgb >> 16), dg = g - (rgb >> 8 & 0xff), db = b - (rgb & 0xff);

		if (dr * dr + dg * dg + db * db < least) {
			least = dr * dr + dg * dg + db * db;
			best = n;
		}
	}

	return palette->inks[best];
}

static enum epaper_ink ink_at(const struct epaper_planes *planes, int x, int y)
{
	int code = 0, i;

	for (i = 0; i < EPAPER_MAX_PLANES && planes->bits[i]; i++)
		code |= !!(planes->bits[i][y * planes->pitch + x / 8] & 0x80 >> x % 8) << i;
	for (i = 0; i < planes->palette->count; i++)
		if (epaper_code(i) == code)
			return planes->palette->inks[i];

	/* Noise that has not been drawn over */
	return EPAPER_INKS + code;
}

/* Converts @area of an upright 8x8 picture in one colour, and counts the pixels of each ink. */
static void count_in(const struct epaper_palette *palette, u32 xrgb, enum epaper_dither dither,
		     struct drm_rect area, int *inks)
{
	u8 bits[EPAPER_MAX_PLANES][8] = {};
	struct epaper_planes planes = {
		{ bits[0], bits[1], bits[2] }, palette, .width = 8, .height = 8, .pitch = 1,
	};
	__le32 row[8] = { [0 ... 7] = cpu_to_le32(xrgb) };
	struct epaper_source source = { (const u8 *)row, 0, DRM_FORMAT_XRGB8888 };
	int x, y;

	epaper_convert(&planes, &source, &area, 0, dither);
	memset(inks, 0, EPAPER_INKS * sizeof(*inks));
	for (y = area.y1; y < area.y2; y++)
		for (x = area.x1; x < area.x2; x++)
			inks[ink_at(&planes, x, y)]++;
}

static enum epaper_ink flat_ink(const struct epaper_palette *palette, u32 xrgb, int x, int y,
				enum epaper_dither dither)
{
	int inks[EPAPER_INKS], ink = 0;

	count_in(palette, xrgb, dither, DRM_RECT_INIT(x % 8, y % 8, 1, 1), inks);
	while (!inks[ink])
		ink++;

	return ink;
}

static enum epaper_ink reference_ink(const struct format_case *format, const u8 *pixel, int x,
				     int y, const struct epaper_palette *palette, bool dither)
{
	int r = channel(format, pixel, 0);
	int g = channel(format, pixel, 1);
	int b = channel(format, pixel, 2);
	int redness = max(r - max(g, b), 0);
	int without_red = (77 * (r - redness) + 150 * g + 29 * b) / 256;

	/* What a mix of many inks must look like is tested by itself, below. */
	if ((palette->tables && dither) || epaper_palette_is_grey(palette))
		return flat_ink(palette, r << 16 | g << 8 | b, x, y,
				dither ? EPAPER_DITHER_ORDERED : EPAPER_DITHER_NONE);
	if (palette->tables)
		return nearest_ink(palette, r / 16 * 17, g / 16 * 17, b / 16 * 17);

	if (dither) {
		if (tone(without_red) > 63 - bayer(x, y))
			return EPAPER_INK_WHITE;
		return palette->count > 2 && tone(without_red + redness) > 63 - bayer(x, y) ?
		       EPAPER_INK_RED : EPAPER_INK_BLACK;
	}

	if (palette->count > 2 && redness >= 128)
		return EPAPER_INK_RED;

	return (77 * r + 150 * g + 29 * b) / 256 >= 128 ? EPAPER_INK_WHITE : EPAPER_INK_BLACK;
}

/* Exactly as large as asked for, so that KASAN sees any overrun */
static u8 *noise(struct kunit *test, struct rnd_state *rng, size_t size)
{
	u8 *data = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, data);
	if (rng)
		prandom_bytes_state(rng, data, size);

	return data;
}

static struct epaper_palette *new_palette(struct kunit *test, unsigned int inks)
{
	struct epaper_palette *palette = (void *)noise(test, NULL, sizeof(*palette));

	epaper_palette_init(palette, inks);
	if (epaper_palette_needs_tables(palette))
		epaper_palette_add_tables(palette,
					  (void *)noise(test, NULL, sizeof(struct epaper_tables)));

	return palette;
}

static struct epaper_planes new_planes(struct kunit *test, struct rnd_state *rng, unsigned int left,
				       unsigned int width, unsigned int height,
				       const struct epaper_palette *palette)
{
	struct epaper_planes planes = {
		.palette = palette,
		.left = left,
		.width = width,
		.height = height,
		.pitch = DIV_ROUND_UP(left + width, 8),
	};
	int i;

	for (i = 0; i < order_base_2(palette->count); i++)
		planes.bits[i] = noise(test, rng, planes.pitch * height);

	return planes;
}

static int between(struct rnd_state *rng, int low, int high)
{
	return low + prandom_u32_state(rng) % (high - low + 1);
}

static bool inside(const struct drm_rect *rect, int x, int y)
{
	return x >= rect->x1 && x < rect->x2 && y >= rect->y1 && y < rect->y2;
}

static void check_random_frame(struct kunit *test, struct rnd_state *rng, unsigned int rotation,
			       const struct epaper_palette *palette, bool dither)
{
	const struct format_case *format = test->param_value;
	int w = between(rng, 1, 70), h = between(rng, 1, 30), left = between(rng, 0, 9), x, y;
	int cw = rotation % 180 ? h : w, ch = rotation % 180 ? w : h;
	struct epaper_planes planes = new_planes(test, rng, left, w, h, palette);
	struct epaper_planes before = new_planes(test, NULL, left, w, h, palette);
	struct drm_rect all = DRM_RECT_INIT(0, 0, w, h), clip, drawn;
	int offset = between(rng, 0, 7), area = 0;
	struct epaper_source source = {
		.pitch = cw * format->cpp + between(rng, 0, 9),
		.format = format->format,
	};

	source.pixels = noise(test, rng, offset + (ch - 1) * source.pitch + cw * format->cpp) +
			offset;
	planes.mirror = !between(rng, 0, 3);
	clip.x1 = between(rng, -cw / 4 - 1, cw / 2);
	clip.y1 = between(rng, -ch / 4 - 1, ch / 2);
	clip.x2 = between(rng, cw / 3, cw + cw / 3);
	clip.y2 = between(rng, ch / 3, ch + ch / 3);

	epaper_copy(&before, &planes, &all);
	drawn = epaper_convert(&planes, &source, &clip, rotation,
			       dither ? EPAPER_DITHER_ORDERED : EPAPER_DITHER_NONE);

	/* The padding at each end of a row is checked too. */
	for (y = 0; y < h; y++) {
		for (x = 0; x < 8 * planes.pitch; x++) {
			int column = planes.mirror ? w - 1 - (x - left) : x - left;
			int xs[] = { column, y, w - 1 - column, h - 1 - y };
			int cx = xs[rotation / 90], cy = xs[(rotation / 90 + 1) % 4];
			const u8 *pixel = source.pixels + cy * source.pitch + cx * format->cpp;
			enum epaper_ink expected = ink_at(&before, x, y);

			if (x >= left && x < left + w && inside(&clip, cx, cy)) {
				expected = reference_ink(format, pixel, x, y, palette, dither);
				KUNIT_ASSERT_TRUE(test, inside(&drawn, x, y));
				area++;
			}

			KUNIT_ASSERT_EQ_MSG(test, ink_at(&planes, x, y), expected,
					    "at %d,%d of %dx%d, rotation %u, %u inks, dither %d",
					    x, y, w, h, rotation, palette->count, dither);
		}
	}

	KUNIT_EXPECT_EQ(test, drm_rect_width(&drawn) * drm_rect_height(&drawn), area);
}

static void random_frames_match_the_reference(struct kunit *test)
{
	struct rnd_state rng;
	int set, i;

	prandom_seed_state(&rng, ((const struct format_case *)test->param_value)->format);
	for (set = 0; set < ARRAY_SIZE(ink_sets); set++) {
		const struct epaper_palette *palette = new_palette(test, ink_sets[set]);

		for (i = 0; i < (palette->tables ? 8 : 48); i++)
			check_random_frame(test, &rng, i % 4 * 90, palette, i & 4);
	}
}

/* Counts the pixels of each ink in one tile of the dither, filled with @xrgb. */
static void count_inks(const struct epaper_palette *palette, u32 xrgb, enum epaper_dither dither,
		       int *inks)
{
	count_in(palette, xrgb, dither, DRM_RECT_INIT(0, 0, 8, 8), inks);
}

static void pure_inks_are_exact(struct kunit *test)
{
	int inks[EPAPER_INKS], i, n;

	for (i = 0; i < 2 * ARRAY_SIZE(ink_sets); i++) {
		enum epaper_dither dither = i % 2 ? EPAPER_DITHER_ORDERED : EPAPER_DITHER_NONE;
		const struct epaper_palette *palette = new_palette(test, ink_sets[i / 2]);

		for (n = 0; n < palette->count; n++) {
			count_inks(palette, pure[palette->inks[n]], dither, inks);
			KUNIT_EXPECT_EQ(test, inks[palette->inks[n]], 64);
		}

		count_inks(palette, pure[EPAPER_INK_RED], dither, inks);
		if (palette->count == 2 || epaper_palette_is_grey(palette))
			KUNIT_EXPECT_EQ(test, inks[EPAPER_INK_BLACK], 64);
	}
}

static void blends_use_their_two_inks_in_proportion(struct kunit *test)
{
	const struct epaper_palette *palette = new_palette(test, EPAPER_RED);
	int inks[EPAPER_INKS], level;

	for (level = 0; level < 256; level++) {
		count_inks(palette, level * 0x010101, EPAPER_DITHER_ORDERED, inks);
		KUNIT_EXPECT_EQ(test, inks[EPAPER_INK_RED], 0);
		KUNIT_EXPECT_EQ(test, inks[EPAPER_INK_WHITE], tone(level));

		count_inks(palette, 0xff0000 + level * 0x0101, EPAPER_DITHER_ORDERED, inks);
		KUNIT_EXPECT_EQ(test, inks[EPAPER_INK_BLACK], 0);
		KUNIT_EXPECT_EQ(test, inks[EPAPER_INK_WHITE], tone(level));

		count_inks(palette, 0xff0000 + level * 0x0101, EPAPER_DITHER_NONE, inks);
		KUNIT_EXPECT_EQ(test, inks[EPAPER_INK_BLACK], 0);
	}
}

static void four_greys_follow_the_level(struct kunit *test)
{
	static const enum epaper_ink steps[] = {
		EPAPER_INK_BLACK, EPAPER_INK_DARK, EPAPER_INK_LIGHT, EPAPER_INK_WHITE,
	};
	const struct epaper_palette *palette = new_palette(test, EPAPER_GREYS);
	int inks[EPAPER_INKS], level, lighter = 0;

	for (level = 0; level < 255; level++) {
		count_inks(palette, level * 0x010101, EPAPER_DITHER_NONE, inks);
		KUNIT_EXPECT_EQ(test, inks[steps[DIV_ROUND_CLOSEST(level / 16 * 17, 85)]], 64);

		count_inks(palette, level * 0x010101, EPAPER_DITHER_ORDERED, inks);
		KUNIT_EXPECT_EQ(test, inks[steps[level / 85]] + inks[steps[level / 85 + 1]], 64);
		KUNIT_EXPECT_GE(test, inks[steps[level / 85 + 1]], level % 85 ? lighter : 0);
		lighter = inks[steps[level / 85 + 1]];

		/* (128^1.9 - 85^1.9) / (170^1.9 - 85^1.9) is 0.43. */
		if (level == 128)
			KUNIT_EXPECT_LE(test, abs(lighter - 28), 3);
	}
}

/* Colours that six inks can make: those between white and any other two */
static void a_mix_of_many_inks_looks_like_its_colour(struct kunit *test)
{
	const struct epaper_palette *palette = new_palette(test, SIX_INKS);
	int inks[EPAPER_INKS], i, ink, shift;

	for (i = 0; i < 6 * 6; i++) {
		u32 rgb = (pure[i / 6] & 0x555555) + (pure[i % 6] & 0x555555) + 0x555555;

		count_inks(palette, rgb, EPAPER_DITHER_ORDERED, inks);
		for (shift = 0; shift < 24; shift += 8) {
			int sum = 0;

			for (ink = 0; ink < EPAPER_INKS; ink++)
				sum += inks[ink] * tone(pure[ink] >> shift & 0xff);
			KUNIT_EXPECT_LE_MSG(test, abs(sum / 64 - tone(rgb >> shift & 0xff)), 6,
					    "colour %06x", rgb);
		}
	}
}

static void wild_clips_draw_nothing(struct kunit *test)
{
	static const struct drm_rect clips[] = {
		{ 3, 3, 3, 3 },
		{ 6, 6, 2, 2 },
		{ 8, 0, 100, 8 },
		{ INT_MIN, INT_MIN, 0, 0 },
		{ INT_MAX, INT_MAX, INT_MIN, INT_MIN },
	};
	struct epaper_planes planes = {
		.palette = new_palette(test, 0), .width = 8, .height = 8, .pitch = 1,
	};
	struct epaper_source source = { .pitch = 32, .format = DRM_FORMAT_XRGB8888 };
	int i;

	/* Neither side has any memory to touch. */
	for (i = 0; i < ARRAY_SIZE(clips); i++) {
		struct drm_rect drawn = epaper_convert(&planes, &source, &clips[i], 90,
						       EPAPER_DITHER_NONE);

		KUNIT_EXPECT_FALSE(test, drm_rect_visible(&drawn));
	}
}

static void comparison_finds_the_window_and_the_kind(struct kunit *test)
{
	struct epaper_planes a = new_planes(test, NULL, 0, 122, 10, new_palette(test, SIX_INKS));
	struct epaper_planes b = new_planes(test, NULL, 0, 122, 10, a.palette);
	struct drm_rect all = DRM_RECT_INIT(0, 0, 122, 10), window;

	KUNIT_EXPECT_EQ(test, epaper_compare(&a, &b, &all, &window), EPAPER_CHANGE_NONE);

	a.bits[0][2 * 16 + 15] = 0x40;
	a.bits[0][5 * 16 + 3] = 0x01;
	KUNIT_EXPECT_EQ(test, epaper_compare(&a, &b, &all, &window), EPAPER_CHANGE_SMALL);
	KUNIT_EXPECT_TRUE(test, drm_rect_equals(&window, &DRM_RECT_INIT(24, 2, 104, 4)));

	/* Half of the pixels, then one more */
	memset(a.bits[0], 0, 160);
	memset(a.bits[0], 0xff, 76);
	a.bits[0][76] = 0xc0;
	KUNIT_EXPECT_EQ(test, epaper_compare(&a, &b, &all, &window), EPAPER_CHANGE_SMALL);
	a.bits[0][76] = 0xe0;
	KUNIT_EXPECT_EQ(test, epaper_compare(&a, &b, &all, &window), EPAPER_CHANGE_LARGE);

	a.bits[2][9 * 16] = 0x80;
	KUNIT_EXPECT_EQ(test, epaper_compare(&a, &b, &all, &window), EPAPER_CHANGE_DEEP);
}

static struct kunit_case epaper_convert_cases[] = {
	KUNIT_CASE_PARAM(random_frames_match_the_reference, format_gen_params),
	KUNIT_CASE(pure_inks_are_exact),
	KUNIT_CASE(blends_use_their_two_inks_in_proportion),
	KUNIT_CASE(a_mix_of_many_inks_looks_like_its_colour),
	KUNIT_CASE(four_greys_follow_the_level),
	KUNIT_CASE(wild_clips_draw_nothing),
	KUNIT_CASE(comparison_finds_the_window_and_the_kind),
	{}
};

static struct kunit_suite epaper_convert_suite = {
	.name = "epaper_convert",
	.test_cases = epaper_convert_cases,
};

kunit_test_suite(epaper_convert_suite);

MODULE_DESCRIPTION("KUnit tests for the e-paper driver");
MODULE_LICENSE("GPL");
