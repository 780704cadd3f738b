// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Floyd-Steinberg error diffusion, over shares of ink and not over RGB. Every
 * colour is first brought into the gamut, since an error that no ink can repay
 * would grow without bound and smear across the picture.
 */
#include <stdlib.h>
#include <string.h>

#include "gamut.h"
#include "util.h"

/* Mixes are worked out at the nodes of a grid over sRGB, which include the grey inks. */
#define NODE_STEP	17
#define NODES		(255 / NODE_STEP + 1)

/*
 * How much a pixel's own mix counts beside the error that reaches it. At 1, as
 * Floyd and Steinberg have it, sparse dots start many rows late after an edge.
 */
#define OWN_WEIGHT	0.5f

struct grid {
	struct gamut gamut;
	struct mix mixes[NODES * NODES * NODES];
	bool known[NODES * NODES * NODES];
};

/* A photograph touches a small part of the grid. */
static inline const struct mix *node(struct grid *grid, int index)
{
	if (!grid->known[index]) {
		uint32_t place = index / NODES / NODES << 16 | index / NODES % NODES << 8 |
				 index % NODES;

		grid->mixes[index] = gamut_mix(&grid->gamut, place * NODE_STEP);
		grid->known[index] = true;
	}
	return &grid->mixes[index];
}

/* Interpolates within a tetrahedron, so that a grey draws on grey nodes alone. */
static void look_up(struct grid *grid, const uint8_t *rgb, struct mix *mix, enum ink end)
{
	static const int strides[] = { NODES * NODES, NODES, 1 };
	int index = 0, most = 0, least = 0, rest[3], middle;
	const struct mix *corners[4];

	for (int c = 0; c < 3; c++) {
		int cell = MIN(rgb[c] / NODE_STEP, NODES - 2);

		index += cell * strides[c];
		rest[c] = rgb[c] - cell * NODE_STEP;
		most = rest[c] > rest[most] ? c : most;
		least = rest[c] <= rest[least] ? c : least;
	}
	middle = rest[3 - most - least];

	corners[0] = node(grid, index);
	corners[1] = node(grid, index + strides[most]);
	index += strides[0] + strides[1] + strides[2];
	corners[2] = node(grid, index - strides[least]);
	corners[3] = node(grid, index);
	for (enum ink ink = 0; ink < end; ink++)
		mix->share[ink] = (corners[0]->share[ink] * (NODE_STEP - rest[most]) +
				   corners[1]->share[ink] * (rest[most] - middle) +
				   corners[2]->share[ink] * (middle - rest[least]) +
				   corners[3]->share[ink] * rest[least]) * (1.0f / NODE_STEP);
}

/* An ink with no share is never chosen: no red in greys, no black around red text. */
static enum ink choose(const struct mix *mix, const struct mix *error, enum ink end)
{
	enum ink best = INK_BLACK;
	float most = -G_MAXFLOAT;

	for (enum ink ink = 0; ink < end; ink++) {
		float claim = OWN_WEIGHT * mix->share[ink] + error->share[ink];

		if (mix->share[ink] > 0 && claim > most) {
			most = claim;
			best = ink;
		}
	}
	return best;
}

static void diffuse(const struct mix *mix, enum ink chosen, struct mix *here, struct mix *below,
		    int ahead, enum ink end)
{
	for (enum ink ink = 0; ink < end; ink++) {
		float error = (mix->share[ink] + here->share[ink] - (ink == chosen)) / 16;

		here[ahead].share[ink] += error * 7;
		below[-ahead].share[ink] += error * 3;
		below[0].share[ink] += error * 5;
		below[ahead].share[ink] += error;
	}
}

/* Return: the ink that a pure colour is, or INK_COUNT. Without red ink, red is black. */
static enum ink pure_ink(const uint8_t *rgb, unsigned int inks)
{
	enum ink ink = ink_exact(colour_of(rgb), inks | INK_BIT(INK_RED));

	return ink == INK_RED && !(inks & INK_BIT(INK_RED)) ? INK_BLACK : ink;
}

static bool is_artwork(const GdkPixbuf *placed, const struct layout *layout)
{
	for (int y = 0; y < layout->height; y++) {
		const uint8_t *rgb = pixel_at(placed, 0, y);

		for (int x = 0; x < layout->width; x++, rgb += 3)
			if (pure_ink(rgb, layout->inks) == INK_COUNT)
				return false;
	}
	return true;
}

static void threshold(const GdkPixbuf *placed, const struct layout *layout, uint32_t *frame)
{
	for (int y = 0; y < layout->height; y++) {
		const uint8_t *rgb = pixel_at(placed, 0, y);

		for (int x = 0; x < layout->width; x++, rgb += 3)
			*frame++ = ink_pure[ink_nearest(rgb, layout->inks)];
	}
}

static void dither(const GdkPixbuf *placed, const struct layout *layout, uint32_t *frame)
{
	const int width = layout->width, stride = width + 2;
	/* Another curve moves the greys away from their inks. */
	unsigned int exact = layout->inks & ~(layout->gamma == DEFAULT_GAMMA ? 0 : INKS_GREY);
	/* Most panels have only the first few inks. */
	const enum ink end = g_bit_storage(layout->inks);
	struct mix *errors = zalloc(2 * stride, sizeof(*errors));
	struct grid *grid = zalloc(1, sizeof(*grid));

	gamut_init(&grid->gamut, layout);
	for (int y = 0; y < layout->height; y++) {
		struct mix *here = errors + (y % 2) * stride + 1;
		struct mix *below = errors + !(y % 2) * stride + 1;
		const uint8_t *row = pixel_at(placed, 0, y);
		/* Going to and fro keeps the error from drifting into diagonal worms. */
		int ahead = y % 2 ? -1 : 1;

		memset(below - 1, 0, stride * sizeof(*below));
		for (int x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += ahead) {
			enum ink ink = pure_ink(row + 3 * x, exact);

			/* A pure pixel ends the error, which would else cross the margins. */
			if (ink == INK_COUNT) {
				struct mix mix;

				look_up(grid, row + 3 * x, &mix, end);
				ink = choose(&mix, &here[x], end);
				diffuse(&mix, ink, &here[x], &below[x], ahead, end);
			}
			frame[y * width + x] = ink_pure[ink];
		}
	}
	free(grid);
	free(errors);
}

/* Changes @placed. Return: the frame as XRGB8888, every pixel an ink. */
uint32_t *picture_dither(GdkPixbuf *placed, const struct layout *layout)
{
	uint32_t *frame = zalloc((size_t)layout->width * layout->height, sizeof(*frame));
	struct layout in_use = *layout;

	if (!layout->diffuse || is_artwork(placed, layout)) {
		threshold(placed, layout, frame);
		return frame;
	}
	if (!layout->saturation)
		in_use.inks &= ~INKS_COLOURED;
	picture_crispen(placed, in_use.inks);
	dither(placed, &in_use, frame);
	return frame;
}
