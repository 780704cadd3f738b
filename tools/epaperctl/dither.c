// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Floyd-Steinberg error diffusion, over shares of ink and not over RGB. Three
 * inks cannot mix blue or green, so an error in RGB would grow without bound
 * and smear across the picture.
 */
#include <stdlib.h>
#include <string.h>

#include "picture.h"
#include "util.h"

enum { BLACK, WHITE, RED, INKS };

static const uint32_t colours[INKS] = {
	[BLACK] = INK_BLACK,
	[WHITE] = INK_WHITE,
	[RED] = INK_RED,
};

/* A whole pixel, with four bits to spare for fractions of an error. */
#define UNIT	16
#define WHOLE	(255 * UNIT)

struct mix {
	int share[INKS];
};

static uint32_t colour_of(const uint8_t *rgb)
{
	return rgb[0] << 16 | rgb[1] << 8 | rgb[2];
}

static bool is_artwork(const GdkPixbuf *placed, const struct layout *layout)
{
	for (int y = 0; y < layout->height; y++) {
		const uint8_t *rgb = pixel_at(placed, 0, y);

		for (int x = 0; x < layout->width; x++, rgb += 3) {
			uint32_t colour = colour_of(rgb);

			if (colour != INK_BLACK && colour != INK_WHITE && colour != INK_RED)
				return false;
		}
	}
	return true;
}

/* Red ink stands for what red has over green and blue; the rest is grey, by BT.601 weights. */
static struct mix separate(const uint8_t *rgb, bool has_red)
{
	int red = has_red ? MAX(rgb[0] - MAX(rgb[1], rgb[2]), 0) : 0;
	int white = (77 * (rgb[0] - red) + 150 * rgb[1] + 29 * rgb[2]) >> 8;

	return (struct mix){ {
		[BLACK] = (255 - white - red) * UNIT,
		[WHITE] = white * UNIT,
		[RED] = red * UNIT,
	} };
}

/* An ink with no share is never chosen: no red in greys, no black around red text. */
static int choose(const struct mix *mix, const struct mix *error)
{
	int best = BLACK, most = INT_MIN;

	for (int ink = 0; ink < INKS; ink++) {
		if (mix->share[ink] && mix->share[ink] + error->share[ink] > most) {
			most = mix->share[ink] + error->share[ink];
			best = ink;
		}
	}
	return best;
}

static void diffuse(const struct mix *mix, int chosen, struct mix *here, struct mix *below,
		    int ahead)
{
	for (int ink = 0; ink < INKS; ink++) {
		int error = mix->share[ink] + here->share[ink] - (ink == chosen ? WHOLE : 0);

		here[ahead].share[ink] += error * 7 / 16;
		below[-ahead].share[ink] += error * 3 / 16;
		below[0].share[ink] += error * 5 / 16;
		below[ahead].share[ink] += error / 16;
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
			struct mix mix = separate(row + 3 * x, layout->red);
			int ink = choose(&mix, &here[x]);

			frame[y * width + x] = colours[ink];
			/* A pure pixel ends the error, which would else cross the margins. */
			if (diffusing && mix.share[ink] != WHOLE)
				diffuse(&mix, ink, &here[x], &below[x], ahead);
		}
	}
	free(errors);
	return frame;
}
