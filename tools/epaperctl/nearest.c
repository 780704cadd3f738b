// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * One ink for a colour, taking the inks for their pure colours. A blend of an
 * ink with black or white has no share of any other, so edges get no fringe.
 */
#include <sys/param.h>

#include "inks.h"

#define GREY_STEP	85
#define PRIMARIES	(INK_BIT(INK_RED) | INK_BIT(INK_GREEN) | INK_BIT(INK_BLUE))

static void split_greys(int *part)
{
	static const enum ink levels[] = { INK_BLACK, INK_DARK_GREY, INK_LIGHT_GREY, INK_WHITE };
	int neutral = part[INK_BLACK] + part[INK_WHITE];
	int steps = 255 / GREY_STEP * part[INK_WHITE];
	int lower = neutral ? MIN(steps / neutral, 2) : 0;

	part[INK_BLACK] = 0;
	part[INK_WHITE] = 0;
	part[levels[lower + 1]] = steps - lower * neutral;
	part[levels[lower]] = neutral - part[levels[lower + 1]];
}

/* Fills @part, which starts as zeros, with shares that add up to 255. */
static void split(const uint8_t *rgb, unsigned int inks, int *part)
{
	int r = rgb[0], g = rgb[1], b = rgb[2], coloured;

	if (inks & INK_BIT(INK_RED))
		part[INK_RED] = MAX(r - MAX(g, b), 0);
	if (inks & INK_BIT(INK_YELLOW))
		part[INK_YELLOW] = MAX(MIN(r, g) - b, 0);
	if (inks & INK_BIT(INK_GREEN))
		part[INK_GREEN] = MAX(g - MAX(r, b), 0);
	if (inks & INK_BIT(INK_BLUE))
		part[INK_BLUE] = MAX(b - MAX(r, g), 0);
	coloured = part[INK_RED] + part[INK_YELLOW] + part[INK_GREEN] + part[INK_BLUE];

	/* What the coloured inks leave is grey, by BT.601's weights. */
	r -= part[INK_RED] + part[INK_YELLOW];
	g -= part[INK_GREEN] + part[INK_YELLOW];
	b -= part[INK_BLUE];
	part[INK_WHITE] = (77 * r + 150 * g + 29 * b) >> 8;

	/* With all three primaries, the stronger takes what is left of cyan or magenta. */
	if ((inks & PRIMARIES) == PRIMARIES) {
		enum ink other = g > r ? INK_GREEN : INK_RED;

		part[INK_WHITE] = MIN(r, g);
		part[part[other] > 0 ? other : INK_BLUE] += b - part[INK_WHITE];
		coloured += b - part[INK_WHITE];
	}
	part[INK_BLACK] = 255 - coloured - part[INK_WHITE];

	if (inks & INK_BIT(INK_ORANGE)) {
		int half = MIN(part[INK_RED], part[INK_YELLOW]);

		part[INK_ORANGE] = 2 * half;
		part[INK_RED] -= half;
		part[INK_YELLOW] -= half;
	}
	if (inks & INKS_GREY)
		split_greys(part);
}

/* Return: the ink with the largest share, which is what "--dither none" draws. */
enum ink ink_nearest(const uint8_t *rgb, unsigned int inks)
{
	int part[INK_COUNT] = { };
	enum ink best = INK_BLACK;

	split(rgb, inks, part);
	for (enum ink ink = 1; inks >> ink; ink++)
		if (part[ink] > part[best])
			best = ink;
	return best;
}
