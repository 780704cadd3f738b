// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Rows are averaged into cells as they arrive, so that memory depends on the
 * panel and not on the file. A file may tell its orientation last of all, so
 * what is kept has to serve the frame either way round.
 */
#include <math.h>
#include <stdlib.h>

#include "shrink.h"
#include "util.h"

/* Cells for each pixel of the frame, so that the final filter has something to work on. */
#define OVERSAMPLING	2

/* Return: the fraction of its resolution that a picture must keep, at most 1. */
double shrink_detail(int width, int height, const struct layout *layout)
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
	shrinker->sums = zalloc((size_t)shrinker->x.cells * shrinker->y.cells,
				3 * sizeof(*shrinker->sums));
}

/* Takes the pixels of row @y that lie in columns @first, @first + @step and so on. */
void shrink_sparse_row(struct shrinker *shrinker, int y, const uint8_t *pixel, int channels,
		       int first, int step)
{
	const struct shrink_axis columns = shrinker->x;
	uint32_t *row;

	y -= shrinker->y.margin;
	if (y < 0 || y >= shrinker->y.kept)
		return;
	row = shrinker->sums + (size_t)shrinker->y.cell[y] * columns.cells * 3;

	for (int x = first - columns.margin; x < columns.kept; x += step, pixel += channels) {
		unsigned int alpha = channels == 4 ? pixel[3] : 255;
		uint32_t *sum;

		if (x < 0)
			continue;
		sum = row + columns.cell[x] * 3;
		if (alpha == 255) {
			sum[0] += pixel[0];
			sum[1] += pixel[1];
			sum[2] += pixel[2];
			continue;
		}
		for (int i = 0; i < 3; i++)
			sum[i] += 255 - ((255 - pixel[i]) * alpha + 127) / 255;
	}
}

struct picture shrink_finish(struct shrinker *shrinker)
{
	const struct shrink_axis *columns = &shrinker->x, *rows = &shrinker->y;
	GdkPixbuf *pixels = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, columns->cells,
					   rows->cells);
	const uint32_t *sum = shrinker->sums;

	pixbuf_or_exit(pixels);
	for (int y = 0; y < rows->cells; y++) {
		uint8_t *sample = pixel_at(pixels, 0, y);

		for (int x = 0; x < columns->cells; x++) {
			uint32_t count = columns->count[x] * rows->count[y];

			for (int i = 0; i < 3; i++)
				*sample++ = (*sum++ + count / 2) / count;
		}
	}

	free(shrinker->sums);
	free(columns->cell);
	free(columns->count);
	free(rows->cell);
	free(rows->count);
	return (struct picture){ .pixels = pixels, .width = columns->kept, .height = rows->kept };
}
