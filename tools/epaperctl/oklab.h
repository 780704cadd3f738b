/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Linear light, in which dots mix, and Oklab, in which a hue is a straight line. */
#ifndef EPAPERCTL_OKLAB_H
#define EPAPERCTL_OKLAB_H

#include <stdint.h>

/**
 * struct light - linear light in sRGB's primaries, from 0 to 1
 * @r: red
 * @g: green
 * @b: blue
 */
struct light {
	float r, g, b;
};

/**
 * struct oklab - a colour as it is perceived
 * @l: lightness, from 0 to 1
 * @a: from green to red
 * @b: from blue to yellow
 */
struct oklab {
	float l, a, b;
};

struct light light_from_srgb(uint32_t colour);
struct light light_from_oklab(struct oklab colour);
struct oklab oklab_from_light(struct light light);
struct oklab oklab_linearised(struct light light);
float srgb_encode(float linear);

static inline float luminance(struct light light)
{
	return 0.2126f * light.r + 0.7152f * light.g + 0.0722f * light.b;
}

#endif
