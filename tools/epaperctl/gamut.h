/* SPDX-License-Identifier: GPL-2.0-or-later */
/* From a colour to the inks that make it. */
#ifndef EPAPERCTL_GAMUT_H
#define EPAPERCTL_GAMUT_H

#include "oklab.h"
#include "picture.h"

/**
 * struct mix - a colour as a pattern of dots
 * @share: the part of the area that each ink covers; they add up to 1
 */
struct mix {
	float share[INK_COUNT];
};

/**
 * struct point - light, measured from the line between the black ink and the white
 * @level: 0 at the luminance of black, and 1 at that of white
 * @a: how far it lies towards red
 * @b: how far it lies towards yellow
 */
struct point {
	float level, a, b;
};

/**
 * struct gamut - what a set of inks can show
 * @layout: has the set, the gamma and the saturation
 * @black: the light of that ink
 * @white: likewise
 * @at: how each coloured ink looks
 * @wheel: the coloured inks, counter-clockwise by hue
 * @count: how many there are
 */
struct gamut {
	const struct layout *layout;
	struct light black;
	struct light white;
	struct point at[INK_COUNT];
	enum ink wheel[INK_COUNT];
	int count;
};

void gamut_init(struct gamut *gamut, const struct layout *layout);
struct mix gamut_mix(const struct gamut *gamut, uint32_t colour);

#endif
