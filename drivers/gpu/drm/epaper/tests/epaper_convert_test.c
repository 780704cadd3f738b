// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The conversion, against a plain reference that works one pixel at a time
 */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "../epaper_convert.c"

enum ink { INK_BLACK, INK_WHITE, INK_RED };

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

static enum ink reference_ink(const struct format_case *format, const u8 *pixel, int x, int y,
			      bool red, bool dither)
{
	int r = channel(format, pixel, 0);
	int g = channel(format, pixel, 1);
	int b = channel(format, pixel, 2);
	int redness = max(r - max(g, b), 0);
	int threshold = dither ? 4 * bayer(x, y) + 2 : 128;

	if (red && redness >= threshold)
		return INK_RED;
	if (dither)
		r -= redness;

	return (77 * r + 150 * g + 29 * b) / 256 >= 256 - threshold ? INK_WHITE : INK_BLACK;
}

static enum ink ink_at(const struct epaper_planes *planes, int x, int y)
{
	size_t at = y * planes->pitch + x / 8;

	if (planes->red && planes->red[at] & 0x80 >> x % 8)
		return INK_RED;

	return planes->white[at] & 0x80 >> x % 8 ? INK_WHITE : INK_BLACK;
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

static struct epaper_planes new_planes(struct kunit *test, struct rnd_state *rng,
				       unsigned int width, unsigned int height, bool red)
{
	struct epaper_planes planes = {
		.width = width,
		.height = height,
		.pitch = DIV_ROUND_UP(width, 8),
	};

	planes.white = noise(test, rng, planes.pitch * height);
	if (red)
		planes.red = noise(test, rng, planes.pitch * height);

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
			       bool red, bool dither)
{
	const struct format_case *format = test->param_value;
	int w = between(rng, 1, 70), h = between(rng, 1, 30), x, y;
	int cw = rotation % 180 ? h : w, ch = rotation % 180 ? w : h;
	struct epaper_planes planes = new_planes(test, rng, w, h, red);
	struct epaper_planes before = new_planes(test, NULL, w, h, red);
	struct drm_rect all = DRM_RECT_INIT(0, 0, w, h), clip, drawn;
	int offset = between(rng, 0, 7), area = 0;
	struct epaper_source source = {
		.pitch = cw * format->cpp + between(rng, 0, 9),
		.format = format->format,
	};

	source.pixels = noise(test, rng, offset + (ch - 1) * source.pitch + cw * format->cpp) +
			offset;
	clip.x1 = between(rng, -cw / 4 - 1, cw / 2);
	clip.y1 = between(rng, -ch / 4 - 1, ch / 2);
	clip.x2 = between(rng, cw / 3, cw + cw / 3);
	clip.y2 = between(rng, ch / 3, ch + ch / 3);

	epaper_copy(&before, &planes, &all);
	drawn = epaper_convert(&planes, &source, &clip, rotation,
			       dither ? EPAPER_DITHER_ORDERED : EPAPER_DITHER_NONE);

	/* The unused bits at the end of each row are checked too. */
	for (y = 0; y < h; y++) {
		for (x = 0; x < 8 * planes.pitch; x++) {
			int xs[] = { x, y, w - 1 - x, h - 1 - y };
			int cx = xs[rotation / 90], cy = xs[(rotation / 90 + 1) % 4];
			const u8 *pixel = source.pixels + cy * source.pitch + cx * format->cpp;
			enum ink expected = ink_at(&before, x, y);

			if (x < w && inside(&clip, cx, cy)) {
				expected = reference_ink(format, pixel, x, y, red, dither);
				KUNIT_ASSERT_TRUE(test, inside(&drawn, x, y));
				area++;
			}

			KUNIT_ASSERT_EQ_MSG(test, ink_at(&planes, x, y), expected,
					    "at %d,%d of %dx%d, rotation %u, red %d, dither %d",
					    x, y, w, h, rotation, red, dither);
		}
	}

	KUNIT_EXPECT_EQ(test, drm_rect_width(&drawn) * drm_rect_height(&drawn), area);
}

static void random_frames_match_the_reference(struct kunit *test)
{
	struct rnd_state rng;
	int i;

	prandom_seed_state(&rng, ((const struct format_case *)test->param_value)->format);
	for (i = 0; i < 160; i++)
		check_random_frame(test, &rng, i % 4 * 90, i & 4, i & 8);
}

/* Counts the pixels of each ink in one tile of the dither, filled with @xrgb. */
static void count_inks(struct kunit *test, u32 xrgb, bool red, enum epaper_dither dither, int *inks)
{
	u8 white_plane[8], red_plane[8];
	struct epaper_planes planes = { white_plane, red ? red_plane : NULL, 8, 8, 1 };
	struct drm_rect all = DRM_RECT_INIT(0, 0, 8, 8);
	__le32 pixels[64];
	struct epaper_source source = { (const u8 *)pixels, 32, DRM_FORMAT_XRGB8888 };
	int i;

	for (i = 0; i < 64; i++)
		pixels[i] = cpu_to_le32(xrgb);
	epaper_convert(&planes, &source, &all, 0, dither);

	memset(inks, 0, 3 * sizeof(*inks));
	for (i = 0; i < 64; i++)
		inks[ink_at(&planes, i % 8, i / 8)]++;
}

static void pure_inks_are_exact(struct kunit *test)
{
	int inks[3], i;

	for (i = 0; i < 4; i++) {
		enum epaper_dither dither = i & 1 ? EPAPER_DITHER_ORDERED : EPAPER_DITHER_NONE;
		bool red = i & 2;

		count_inks(test, 0x000000, red, dither, inks);
		KUNIT_EXPECT_EQ(test, inks[INK_BLACK], 64);
		count_inks(test, 0xffffff, red, dither, inks);
		KUNIT_EXPECT_EQ(test, inks[INK_WHITE], 64);
		count_inks(test, 0xff0000, red, dither, inks);
		KUNIT_EXPECT_EQ(test, inks[red ? INK_RED : INK_BLACK], 64);
	}
}

static void blends_use_their_two_inks_in_proportion(struct kunit *test)
{
	int inks[3], level;

	for (level = 0; level < 256; level++) {
		count_inks(test, level * 0x010101, true, EPAPER_DITHER_ORDERED, inks);
		KUNIT_EXPECT_EQ(test, inks[INK_RED], 0);
		KUNIT_EXPECT_LE(test, abs(inks[INK_WHITE] * 4 - level), 2);

		count_inks(test, 0xff0000 + level * 0x0101, true, EPAPER_DITHER_ORDERED, inks);
		KUNIT_EXPECT_EQ(test, inks[INK_BLACK], 0);
		KUNIT_EXPECT_LE(test, abs(inks[INK_WHITE] * 4 - level), 2);

		count_inks(test, 0xff0000 + level * 0x0101, true, EPAPER_DITHER_NONE, inks);
		KUNIT_EXPECT_EQ(test, inks[INK_BLACK], 0);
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
	struct epaper_planes planes = { .width = 8, .height = 8, .pitch = 1 };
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
	struct epaper_planes a = new_planes(test, NULL, 122, 10, true);
	struct epaper_planes b = new_planes(test, NULL, 122, 10, true);
	struct drm_rect all = DRM_RECT_INIT(0, 0, 122, 10), window;

	KUNIT_EXPECT_EQ(test, epaper_compare(&a, &b, &all, &window), EPAPER_CHANGE_NONE);

	a.white[2 * 16 + 15] = 0x40;
	a.white[5 * 16 + 3] = 0x01;
	KUNIT_EXPECT_EQ(test, epaper_compare(&a, &b, &all, &window), EPAPER_CHANGE_SMALL);
	KUNIT_EXPECT_TRUE(test, drm_rect_equals(&window, &DRM_RECT_INIT(24, 2, 104, 4)));

	/* Half of the pixels, then one more */
	memset(a.white, 0, 160);
	memset(a.white, 0xff, 76);
	a.white[76] = 0xc0;
	KUNIT_EXPECT_EQ(test, epaper_compare(&a, &b, &all, &window), EPAPER_CHANGE_SMALL);
	a.white[76] = 0xe0;
	KUNIT_EXPECT_EQ(test, epaper_compare(&a, &b, &all, &window), EPAPER_CHANGE_LARGE);

	a.red[9 * 16] = 0x80;
	KUNIT_EXPECT_EQ(test, epaper_compare(&a, &b, &all, &window), EPAPER_CHANGE_RED);
}

static struct kunit_case epaper_convert_cases[] = {
	KUNIT_CASE_PARAM(random_frames_match_the_reference, format_gen_params),
	KUNIT_CASE(pure_inks_are_exact),
	KUNIT_CASE(blends_use_their_two_inks_in_proportion),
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
