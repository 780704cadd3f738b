// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Rows are averaged into cells as they arrive, so that memory depends on the
 * panel and not on the file. A file may tell its orientation last of all, so
 * what is kept has to serve the frame either way round.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "shrink.h"
#include "util.h"

/* Cells for each pixel of the frame, so that the final filter has something to work on. */
#define OVERSAMPLING	2

/* Return: the fraction of its resolution that a picture must keep, at most 1. */
static double shrink_detail(int width, int height, const struct layout *layout)
{
	double side = OVERSAMPLING * MAX(layout->width, layout->height);

	switch (layout->placement) {
	case PLACE_FIT:
		return MIN(side / MAX(width, height), 1);
	case PLACE_FILL:
		return MIN(side / MIN(width, height), 1);
	default:
		return 1;
	}
}

/* Return: the longest stretch of the picture that can show. */
static int reach(int width, int height, const struct layout *layout)
{
	int longer = MAX(layout->width, layout->height);
	int shorter = MIN(layout->width, layout->height);

	switch (layout->placement) {
	case PLACE_FIT:
		return MAX(width, height);
	case PLACE_FILL:
		return MIN(width, height) * longer / shorter + 1;
	default:
		return longer;
	}
}

static void axis_start(struct shrink_axis *axis, int size, int longest, double detail)
{
	axis->margin = MAX(size - longest, 0) / 2;
	axis->kept = size - 2 * axis->margin;
	axis->cells = ceil(axis->kept * detail);
	axis->cell = zalloc(axis->kept, sizeof(*axis->cell));
	axis->count = zalloc(axis->cells, sizeof(*axis->count));
	for (int i = 0; i < axis->kept; i++) {
		axis->cell[i] = (i + 0.5) * axis->cells / axis->kept;
		axis->count[axis->cell[i]]++;
	}
}

void shrink_start(struct shrinker *shrinker, int width, int height, const struct layout *layout)
{
	double detail = shrink_detail(width, height, layout);
	int longest = reach(width, height, layout);

	axis_start(&shrinker->x, width, longest, detail);
	axis_start(&shrinker->y, height, longest, detail);
	shrinker->pixels = pixbuf_or_exit(gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8,
							 shrinker->x.cells, shrinker->y.cells));
	shrinker->open = 1;
	if (detail < 1)
		shrinker->sums = zalloc(shrinker->x.cells, 3 * sizeof(*shrinker->sums));
}

/* Lets an interlaced file come back to its rows. Call it before the first. */
void shrink_any_order(struct shrinker *shrinker)
{
	if (!shrinker->sums)
		return;
	free(shrinker->sums);
	shrinker->open = shrinker->y.cells;
	shrinker->sums = zalloc((size_t)shrinker->x.cells * shrinker->open,
				3 * sizeof(*shrinker->sums));
}

static void close_rows(struct shrinker *shrinker)
{
	uint32_t *sum = shrinker->sums;

	for (int y = shrinker->first_open; y < shrinker->first_open + shrinker->open; y++) {
		uint8_t *sample = pixel_at(shrinker->pixels, 0, y);

		for (int x = 0; x < shrinker->x.cells; x++) {
			uint32_t count = shrinker->x.count[x] * shrinker->y.count[y];

			for (int i = 0; i < 3; i++, sum++) {
				*sample++ = (*sum + count / 2) / count;
				*sum = 0;
			}
		}
	}
	shrinker->first_open += shrinker->open;
}

static uint8_t on_white(const uint8_t *pixel, int channels, int i)
{
	if (channels == 3 || pixel[3] == 255)
		return pixel[i];
	return 255 - ((255 - pixel[i]) * pixel[3] + 127) / 255;
}

/* Puts RGBA on white whose colours are already multiplied by their alpha. */
void flatten_premultiplied(uint8_t *rgba, int width)
{
	for (; width--; rgba += 4) {
		for (int i = 0; i < 3; i++)
			rgba[i] = MIN(rgba[i] + 255 - rgba[3], 255);
		rgba[3] = 255;
	}
}

/* Takes the pixels of row @y that lie in columns @first, @first + @step and so on. */
void shrink_sparse_row(struct shrinker *shrinker, int y, const uint8_t *pixel, int channels,
		       int first, int step)
{
	const struct shrink_axis columns = shrinker->x;
	int x = first - columns.margin;
	uint32_t *sums;

	y -= shrinker->y.margin;
	if (y < 0 || y >= shrinker->y.kept)
		return;
	for (; x < 0; x += step)
		pixel += channels;

	if (!shrinker->sums) {
		uint8_t *row = pixel_at(shrinker->pixels, 0, y);

		if (channels == 3 && step == 1) {
			memcpy(row, pixel, 3 * columns.kept);
			return;
		}
		for (; x < columns.kept; x += step, pixel += channels)
			for (int i = 0; i < 3; i++)
				row[3 * x + i] = on_white(pixel, channels, i);
		return;
	}

	if (shrinker->y.cell[y] >= shrinker->first_open + shrinker->open)
		close_rows(shrinker);
	sums = shrinker->sums +
	       (size_t)(shrinker->y.cell[y] - shrinker->first_open) * columns.cells * 3;
	for (; x < columns.kept; x += step, pixel += channels) {
		uint32_t *sum = sums + columns.cell[x] * 3;

		sum[0] += on_white(pixel, channels, 0);
		sum[1] += on_white(pixel, channels, 1);
		sum[2] += on_white(pixel, channels, 2);
	}
}

struct picture shrink_finish(struct shrinker *shrinker)
{
	const struct shrink_axis *columns = &shrinker->x, *rows = &shrinker->y;

	if (shrinker->sums)
		close_rows(shrinker);
	free(shrinker->sums);
	free(columns->cell);
	free(columns->count);
	free(rows->cell);
	free(rows->count);
	return (struct picture){
		.pixels = shrinker->pixels, .width = columns->kept, .height = rows->kept
	};
}
