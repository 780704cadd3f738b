// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * A colour is made of black, white and the two inks on either side of its hue,
 * mixed in linear light as they look on the glass. So greys get no coloured dots.
 */
#include <math.h>

#include "gamut.h"

/* Where the inks leave a gap in the hues, one stands in fully, then less, as cosines. */
#define NEAR_HUE	0.70f
#define FAR_HUE		0.35f

/* The more chroma a colour outside the gamut has, the more lightness it gives up for it. */
#define FULL_CHROMA	0.18f
#define MID_GREY	0.27f
#define BISECTIONS	10

/* The distance in sRGB from an ink's pure colour, within which colours lean to that ink. */
#define PULL_RADIUS	112.0f

static float lerp(float from, float to, float part)
{
	return from + (to - from) * part;
}

static struct light neutral(const struct gamut *gamut, float level)
{
	return (struct light){
		lerp(gamut->black.r, gamut->white.r, level),
		lerp(gamut->black.g, gamut->white.g, level),
		lerp(gamut->black.b, gamut->white.b, level),
	};
}

static struct point locate(const struct gamut *gamut, struct light light)
{
	float black = luminance(gamut->black);
	float level = (luminance(light) - black) / (luminance(gamut->white) - black);
	struct light grey = neutral(gamut, level);
	struct oklab rest = oklab_linearised((struct light){
		light.r - grey.r, light.g - grey.g, light.b - grey.b
	});

	return (struct point){ level, rest.a, rest.b };
}

static float hue(struct point at)
{
	return atan2f(at.b, at.a);
}

void gamut_init(struct gamut *gamut, const struct layout *layout)
{
	*gamut = (struct gamut){
		.layout = layout,
		.black = light_from_srgb(ink_real(INK_BLACK, layout->inks)),
		.white = light_from_srgb(ink_real(INK_WHITE, layout->inks)),
	};
	for (enum ink ink = 0; ink < INK_COUNT; ink++) {
		int i;

		if (!(layout->inks & INKS_COLOURED & INK_BIT(ink)))
			continue;
		gamut->at[ink] = locate(gamut, light_from_srgb(ink_real(ink, layout->inks)));
		for (i = gamut->count++; i; i--) {
			if (hue(gamut->at[gamut->wheel[i - 1]]) < hue(gamut->at[ink]))
				break;
			gamut->wheel[i] = gamut->wheel[i - 1];
		}
		gamut->wheel[i] = ink;
	}
}

static float cross(struct point one, struct point other)
{
	return one.a * other.b - one.b * other.a;
}

static float dot(struct point one, struct point other)
{
	return one.a * other.a + one.b * other.b;
}

/* Return: whether two inks enclose the hue. */
static bool share_between(const struct gamut *gamut, struct point at, struct mix *mix)
{
	for (int i = 0; i < gamut->count; i++) {
		enum ink from = gamut->wheel[i];
		enum ink to = gamut->wheel[i + 1 < gamut->count ? i + 1 : 0];
		float span = cross(gamut->at[from], gamut->at[to]);
		float past = cross(gamut->at[from], at), before = cross(at, gamut->at[to]);

		if (from != to && span > 0 && past >= 0 && before >= 0) {
			mix->share[from] = before / span;
			mix->share[to] = past / span;
			return true;
		}
	}
	return false;
}

/* Red may stand in for orange. For yellow or blue, grey is the smaller lie. */
static void share_nearest(const struct gamut *gamut, struct point at, struct mix *mix)
{
	float nearest = FAR_HUE, share = 0;
	enum ink best = INK_BLACK;

	for (int i = 0; i < gamut->count; i++) {
		struct point ink = gamut->at[gamut->wheel[i]];
		float cosine = dot(at, ink) / sqrtf(dot(at, at) * dot(ink, ink));

		if (cosine > nearest) {
			nearest = cosine;
			best = gamut->wheel[i];
			share = dot(at, ink) / dot(ink, ink);
		}
	}
	mix->share[best] = share * MIN((nearest - FAR_HUE) / (NEAR_HUE - FAR_HUE), 1);
}

/* Outside the gamut, the share of black or of white is negative. */
static struct mix separate(const struct gamut *gamut, struct oklab colour)
{
	struct point at = locate(gamut, light_from_oklab(colour));
	struct mix mix = { };
	float coloured = 0;

	if (!share_between(gamut, at, &mix))
		share_nearest(gamut, at, &mix);
	for (int i = 0; i < gamut->count; i++) {
		float share = mix.share[gamut->wheel[i]];

		coloured += share;
		at.level -= share * gamut->at[gamut->wheel[i]].level;
	}
	mix.share[INK_WHITE] = at.level;
	mix.share[INK_BLACK] = 1 - coloured - at.level;
	return mix;
}

static bool is_possible(const struct mix *mix)
{
	return mix->share[INK_BLACK] >= 0 && mix->share[INK_WHITE] >= 0;
}

static struct mix grey_mix(float level)
{
	return (struct mix){ .share = { [INK_BLACK] = 1 - level, [INK_WHITE] = level } };
}

/* Moves a colour into the gamut along a straight line to a grey, which keeps its hue. */
static struct mix fit(const struct gamut *gamut, struct oklab colour, float level)
{
	struct mix mix = separate(gamut, colour);
	float coloured = 1 - mix.share[INK_BLACK] - mix.share[INK_WHITE];
	float inside = 0, outside = 1, vivid = 0;
	struct oklab grey;

	if (is_possible(&mix))
		return mix;
	if (coloured < 0.0001f)
		return grey_mix(level);

	/*
	 * The gamut is widest at the lightness of the coloured inks alone. But yellow
	 * is so light that a line to its own grey would graze the gamut, and lose the colour.
	 */
	for (int i = 0; i < gamut->count; i++)
		vivid += mix.share[gamut->wheel[i]] / coloured * gamut->at[gamut->wheel[i]].level;
	level = lerp(sqrtf(level), sqrtf(MIN(vivid, MID_GREY)),
		     MIN(hypotf(colour.a, colour.b) / FULL_CHROMA, 1));
	level *= level;
	grey = oklab_from_light(neutral(gamut, level));

	mix = grey_mix(level);
	for (int i = 0; i < BISECTIONS; i++) {
		float part = (inside + outside) / 2;
		struct mix trial = separate(gamut, (struct oklab){
			lerp(grey.l, colour.l, part),
			lerp(grey.a, colour.a, part),
			lerp(grey.b, colour.b, part),
		});

		if (is_possible(&trial)) {
			inside = part;
			mix = trial;
		} else {
			outside = part;
		}
	}
	return mix;
}

/*
 * White dots glare in a dark colour, where red, green and blue together make the
 * same grey more evenly. They take no more room than the colour's own inks, since
 * they are only as neutral as the published values are true.
 */
static void calm(const struct gamut *gamut, struct mix *mix)
{
	static const enum ink trio[] = { INK_RED, INK_GREEN, INK_BLUE };
	float black = mix->share[INK_BLACK], white = mix->share[INK_WHITE];
	float weights[3], sum = 0, level = 0, area;

	for (int i = 0; i < 3; i++) {
		if (!(gamut->layout->inks & INK_BIT(trio[i])))
			return;
		weights[i] = cross(gamut->at[trio[(i + 1) % 3]], gamut->at[trio[(i + 2) % 3]]);
		sum += weights[i];
		level += weights[i] * gamut->at[trio[i]].level;
	}
	level /= sum;
	area = MIN(MIN(white / level, black / (1 - level)), 1 - black - white);

	mix->share[INK_WHITE] -= area * level;
	mix->share[INK_BLACK] -= area * (1 - level);
	for (int i = 0; i < 3; i++)
		mix->share[trio[i]] += area * weights[i] / sum;
}

/* An ink's pure colour is exactly that ink, so the colours around it have to lead there. */
static void pull_to_inks(const struct gamut *gamut, uint32_t colour, struct mix *mix)
{
	for (int i = 0; i < gamut->count; i++) {
		enum ink target = gamut->wheel[i];
		float squares = 0, pull;
		uint8_t rgb[3], pure[3];

		colour_store(rgb, colour);
		colour_store(pure, ink_pure[target]);
		for (int c = 0; c < 3; c++)
			squares += (rgb[c] - pure[c]) * (rgb[c] - pure[c]);
		pull = MAX(1 - sqrtf(squares) / PULL_RADIUS, 0);
		pull *= pull * (3 - 2 * pull);
		for (enum ink ink = 0; ink < INK_COUNT; ink++)
			mix->share[ink] = lerp(mix->share[ink], ink == target, pull);
	}
}

/* Replaces black and white by the two steps of grey that lie around their blend. */
static void use_greys(struct mix *mix)
{
	static const enum ink steps[] = { INK_BLACK, INK_DARK_GREY, INK_LIGHT_GREY, INK_WHITE };
	float area = mix->share[INK_BLACK] + mix->share[INK_WHITE], white = mix->share[INK_WHITE];
	float lower = 0, upper;
	int step;

	for (step = 1; ; step++, lower = upper) {
		upper = powf(step / 3.0f, DEFAULT_GAMMA);
		if (step == 3 || white <= upper * area)
			break;
	}
	mix->share[INK_BLACK] = 0;
	mix->share[INK_WHITE] = 0;
	mix->share[steps[step]] = (white - lower * area) / (upper - lower);
	mix->share[steps[step - 1]] = area - mix->share[steps[step]];
}

struct mix gamut_mix(const struct gamut *gamut, uint32_t colour)
{
	const struct layout *layout = gamut->layout;
	struct light light = light_from_srgb(colour);
	float level = powf(MIN(srgb_encode(luminance(light)), 1), layout->gamma);
	struct mix mix = grey_mix(level);

	if (gamut->count && !is_grey(colour)) {
		struct oklab grey = oklab_from_light(neutral(gamut, level));
		struct oklab own = oklab_from_light(light);

		/* The colour moves along the curve with the grey of its luminance. */
		mix = fit(gamut, (struct oklab){
			grey.l + (own.l - cbrtf(luminance(light))) * layout->saturation,
			grey.a + own.a * layout->saturation,
			grey.b + own.b * layout->saturation,
		}, level);
		calm(gamut, &mix);
		pull_to_inks(gamut, colour, &mix);
	}
	if (layout->inks & INKS_GREY)
		use_greys(&mix);
	return mix;
}
