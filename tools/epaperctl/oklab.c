// SPDX-License-Identifier: GPL-2.0-or-later
/* The curve is that of IEC 61966-2-1, and the matrices are Bjorn Ottosson's. */
#include <math.h>

#include "oklab.h"

static float srgb_decode(uint8_t value)
{
	float coded = value / 255.0f;

	return coded <= 0.04045f ? coded / 12.92f : powf((coded + 0.055f) / 1.055f, 2.4f);
}

/* Return: from 0 to 1. */
float srgb_encode(float linear)
{
	return linear <= 0.0031308f ? linear * 12.92f : 1.055f * powf(linear, 1 / 2.4f) - 0.055f;
}

struct light light_from_srgb(uint32_t colour)
{
	return (struct light){
		srgb_decode(colour >> 16), srgb_decode(colour >> 8), srgb_decode(colour)
	};
}

static struct oklab through_cones(struct light light, float (*response)(float))
{
	float l = response(0.4122215f * light.r + 0.5363325f * light.g + 0.0514460f * light.b);
	float m = response(0.2119035f * light.r + 0.6806995f * light.g + 0.1073970f * light.b);
	float s = response(0.0883025f * light.r + 0.2817188f * light.g + 0.6299787f * light.b);

	return (struct oklab){
		0.2104543f * l + 0.7936178f * m - 0.0040720f * s,
		1.9779985f * l - 2.4285922f * m + 0.4505937f * s,
		0.0259040f * l + 0.7827718f * m - 0.8086758f * s,
	};
}

struct oklab oklab_from_light(struct light light)
{
	return through_cones(light, cbrtf);
}

static float unchanged(float value)
{
	return value;
}

/* Oklab without its cube root: the same hues near grey, on axes along which light adds up. */
struct oklab oklab_linearised(struct light light)
{
	return through_cones(light, unchanged);
}

static float cube(float value)
{
	return value * value * value;
}

struct light light_from_oklab(struct oklab colour)
{
	float l = cube(colour.l + 0.3963378f * colour.a + 0.2158038f * colour.b);
	float m = cube(colour.l - 0.1055613f * colour.a - 0.0638542f * colour.b);
	float s = cube(colour.l - 0.0894842f * colour.a - 1.2914855f * colour.b);

	return (struct light){
		4.0767417f * l - 3.3077116f * m + 0.2309699f * s,
		-1.2684380f * l + 2.6097574f * m - 0.3413194f * s,
		-0.0041961f * l - 0.7034186f * m + 1.7076147f * s,
	};
}
