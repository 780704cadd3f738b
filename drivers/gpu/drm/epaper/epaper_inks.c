// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The inks, and which of them show a colour. Pure functions, no locking.
 */

#include <linux/bitmap.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "epaper_inks.h"

#define NODES		8
#define NODE_STEP	32
#define GREY_STEP	85

/* A colour this close to grey takes no coloured ink, though orange is nearest to mid grey. */
#define GREYISH		64

static const struct {
	const char *name;
	int rgb[3];
} ink_table[EPAPER_INKS] = {
	[EPAPER_INK_BLACK] = { "black", { 0, 0, 0 } },
	[EPAPER_INK_WHITE] = { "white", { 255, 255, 255 } },
	[EPAPER_INK_RED] = { "red", { 255, 0, 0 } },
	[EPAPER_INK_YELLOW] = { "yellow", { 255, 255, 0 } },
	[EPAPER_INK_GREEN] = { "green", { 0, 255, 0 } },
	[EPAPER_INK_BLUE] = { "blue", { 0, 0, 255 } },
	[EPAPER_INK_ORANGE] = { "orange", { 255, 128, 0 } },
	[EPAPER_INK_LIGHT] = { "light", { 170, 170, 170 } },
	[EPAPER_INK_DARK] = { "dark", { 85, 85, 85 } },
};

/* A palette's inks, as their own colours or as light */
struct colours {
	int rgb[EPAPER_MAX_CODES][3];
};

const char *epaper_ink_name(enum epaper_ink ink)
{
	return ink_table[ink].name;
}

/* @inks is the set of those besides black and white. */
void epaper_palette_init(struct epaper_palette *palette, unsigned long inks)
{
	unsigned int ink;

	*palette = (struct epaper_palette){};
	inks |= BIT(EPAPER_INK_BLACK) | BIT(EPAPER_INK_WHITE);
	for_each_set_bit(ink, &inks, EPAPER_INKS)
		palette->inks[palette->count++] = ink;
}

/* The two commonest palettes are converted by arithmetic, which is faster and finer. */
bool epaper_palette_needs_tables(const struct epaper_palette *palette)
{
	return palette->inks[palette->count - 1] > EPAPER_INK_RED;
}

static const int *rgb_of(const struct epaper_palette *palette, unsigned int n)
{
	return ink_table[palette->inks[n]].rgb;
}

static int luma(const int *rgb)
{
	return 77 * rgb[0] + 150 * rgb[1] + 29 * rgb[2];
}

/* Return: a channel as light, in which dots add up; from 0 to 255. */
static int light(int value)
{
	static const u8 levels[8][8] = EPAPER_TONE_LEVELS();
	int white = 0, i;

	for (i = 0; i < 64; i++)
		white += value >= levels[i / 8][i % 8];

	return white * U8_MAX / 64;
}

/* @rgb may lie outside of the colour cube. Return: the ink's place in the palette. */
static unsigned int nearest(const struct epaper_palette *palette, const struct colours *inks,
			    const int *rgb)
{
	int chroma = max3(rgb[0], rgb[1], rgb[2]) - min3(rgb[0], rgb[1], rgb[2]);
	unsigned int count = chroma < GREYISH ? EPAPER_INK_WHITE + 1 : palette->count;
	unsigned int n, c, best = 0, least = UINT_MAX;

	for (n = 0; n < count; n++) {
		const int *ink = inks->rgb[n];
		unsigned int distance = 0;

		for (c = 0; c < 3; c++)
			distance += (rgb[c] - ink[c]) * (rgb[c] - ink[c]);
		if (distance < least) {
			least = distance;
			best = n;
		}
	}

	return best;
}

/* Return: the ink whose own colour is dithered with @node, which it must then fill; or -1. */
static int owner(const struct epaper_palette *palette, const int *node)
{
	unsigned int n, c;

	for (n = 0; n < palette->count; n++) {
		for (c = 0; c < 3; c++) {
			int place = epaper_node_scale(rgb_of(palette, n)[c]);

			if (abs(place - NODE_STEP * node[c]) >= NODE_STEP)
				break;
		}
		if (c == 3)
			return n;
	}

	return -1;
}

/* Each dot is the ink that best makes up for the error of those before it. */
static void mix(const struct epaper_palette *palette, const struct colours *lights,
		const int *node, u8 *dots)
{
	int own = owner(palette, node), each[3], wanted[3] = {};
	unsigned int dot, at, n, c;

	for (c = 0; c < 3; c++)
		each[c] = light(node[c] * U8_MAX / (NODES - 1));

	for (dot = 0; dot < EPAPER_DOTS; dot++) {
		for (c = 0; c < 3; c++)
			wanted[c] += each[c];
		n = own < 0 ? nearest(palette, lights, wanted) : own;
		for (c = 0; c < 3; c++)
			wanted[c] -= lights->rgb[n][c];

		/* In the order of lightness, the matrix spreads each ink evenly. */
		for (at = dot; at; at--) {
			if (luma(rgb_of(palette, dots[at - 1])) <= luma(rgb_of(palette, n)))
				break;
			dots[at] = dots[at - 1];
		}
		dots[at] = n;
	}
}

/* Colours count by their luma, and red as black, as they do with two greys. */
static void fill_grey_tables(struct epaper_tables *tables)
{
	/* The palette's places, from black to white */
	static const u8 steps[] = { 0, 3, 2, 1 };
	int i, dot;

	for (i = 0; i < EPAPER_CELLS; i++) {
		int r = (i >> 8) * 0x11, g = (i >> 4 & 0xf) * 0x11, b = (i & 0xf) * 0x11;
		int level = luma((int[]){ min(r, max(g, b)), g, b }) >> 8;

		tables->nearest[epaper_cell_index(r << 16 | g << 8 | b)] =
			epaper_code(steps[DIV_ROUND_CLOSEST(level, GREY_STEP)]);
	}

	for (i = 0; i <= U8_MAX; i++) {
		int below = min(i / GREY_STEP, 2), floor = light(below * GREY_STEP);
		int dots = DIV_ROUND_CLOSEST((light(i) - floor) * EPAPER_GREY_DOTS,
					     light((below + 1) * GREY_STEP) - floor);

		for (dot = 0; dot < EPAPER_GREY_DOTS; dot++)
			tables->mixes[dot << 8 | i] = epaper_code(steps[below + (dot < dots)]);
	}
}

/**
 * epaper_palette_add_tables - work out which inks show each colour
 * @palette: the inks
 * @tables: memory that lives as long as @palette
 */
void epaper_palette_add_tables(struct epaper_palette *palette, struct epaper_tables *tables)
{
	struct colours own, lights;
	u8 dots[EPAPER_DOTS];
	unsigned int i, dot;

	palette->tables = tables;
	if (epaper_palette_is_grey(palette)) {
		fill_grey_tables(tables);
		return;
	}

	for (i = 0; i < 3 * palette->count; i++) {
		own.rgb[i / 3][i % 3] = rgb_of(palette, i / 3)[i % 3];
		lights.rgb[i / 3][i % 3] = light(own.rgb[i / 3][i % 3]);
	}

	for (i = 0; i < EPAPER_CELLS; i++) {
		int rgb[] = { (i >> 8) * 0x11, (i >> 4 & 0xf) * 0x11, (i & 0xf) * 0x11 };

		tables->nearest[epaper_cell_index(rgb[0] << 16 | rgb[1] << 8 | rgb[2])] =
			epaper_code(nearest(palette, &own, rgb));
	}

	for (i = 0; i < NODES * NODES * NODES; i++) {
		int node[] = { i / NODES / NODES, i / NODES % NODES, i % NODES };
		u32 scaled = (node[0] << 16 | node[1] << 8 | node[2]) * NODE_STEP;

		mix(palette, &lights, node, dots);
		for (dot = 0; dot < EPAPER_DOTS; dot++)
			tables->mixes[epaper_mix_index(scaled, EPAPER_DOT_BITS(dot))] =
				epaper_code(dots[dot]);
	}
}
