// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Floyd-Steinberg error diffusion, over shares of ink and not over RGB. Three
 * inks cannot mix blue or green, so an error in RGB would grow without bound
 * and smear across the picture.
 */
#include <stdlib.h>
#include <string.h>

#include "mix.h"
#include "picture.h"
#include "util.h"

static bool is_artwork(const GdkPixbuf *placed, const struct layout *layout)
{
	for (int y = 0; y < layout->height; y++) {
		const uint8_t *rgb = pixel_at(placed, 0, y);

		for (int x = 0; x < layout->width; x++, rgb += 3)
			if (ink_exact(colour_of(rgb), layout->inks | INK_BIT(INK_RED)) == INK_COUNT)
				return false;
	}
	return true;
}

/* An ink with no share is never chosen: no red in greys, no black around red text. */
static enum ink choose(const struct mix *mix, const struct mix *error)
{
	enum ink best = INK_BLACK;
	float most = -G_MAXFLOAT;

	for (enum ink ink = 0; ink < INK_COUNT; ink++) {
		if (mix->share[ink] > 0 && mix->share[ink] + error->share[ink] > most) {
			most = mix->share[ink] + error->share[ink];
			best = ink;
		}
	}
	return best;
}

static void diffuse(const struct mix *mix, enum ink chosen, struct mix *here, struct mix *below,
		    int ahead)
{
	for (enum ink ink = 0; ink < INK_COUNT; ink++) {
		float error = (mix->share[ink] + here->share[ink] - (ink == chosen)) / 16;

		here[ahead].share[ink] += error * 7;
		below[-ahead].share[ink] += error * 3;
		below[0].share[ink] += error * 5;
		below[ahead].share[ink] += error;
	}
}

/* Return: the frame as XRGB8888, every pixel an ink. */
uint32_t *picture_dither(const GdkPixbuf *placed, const struct layout *layout)
{
	const int width = layout->width, stride = width + 2;
	/* Red artwork on a black and white panel reads better solid than as a dark grey. */
	bool diffusing = layout->diffuse && !is_artwork(placed, layout);
	uint32_t *frame = zalloc((size_t)width * layout->height, sizeof(*frame));
	struct mix *errors = zalloc(2 * stride, sizeof(*errors));

	for (int y = 0; y < layout->height; y++) {
		struct mix *here = errors + (y % 2) * stride + 1;
		struct mix *below = errors + !(y % 2) * stride + 1;
		const uint8_t *row = pixel_at(placed, 0, y);
		/* Going to and fro keeps the error from drifting into diagonal worms. */
		int ahead = y % 2 ? -1 : 1;

		memset(below - 1, 0, stride * sizeof(*below));
		for (int x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += ahead) {
			const uint8_t *rgb = row + 3 * x;
			enum ink ink = diffusing ? ink_exact(colour_of(rgb), layout->inks) :
						   ink_nearest(rgb, layout->inks);

			/* A pure pixel ends the error, which would else cross the margins. */
			if (ink == INK_COUNT) {
				struct mix mix = mix_pure(rgb, layout->inks);

				ink = choose(&mix, &here[x]);
				diffuse(&mix, ink, &here[x], &below[x], ahead);
			}
			frame[y * width + x] = ink_pure[ink];
		}
	}
	free(errors);
	return frame;
}
