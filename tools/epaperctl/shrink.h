/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPERCTL_SHRINK_H
#define EPAPERCTL_SHRINK_H

#include "picture.h"

/**
 * struct shrink_axis - how the columns, or the rows, of a file map to cells
 * @margin: pixels dropped at each end
 * @kept: pixels between the margins
 * @cells: what they are averaged down to
 * @cell: for each kept pixel, its cell
 * @count: for each cell, its number of pixels
 */
struct shrink_axis {
	int margin;
	int kept;
	int cells;
	int *cell;
	int *count;
};

/**
 * struct shrinker - reduces a picture while it is being decoded
 * @x: the columns
 * @y: the rows
 * @pixels: the result
 * @sums: red, green and blue for each cell of the open rows; NULL if nothing is averaged
 * @first_open: the first row of cells that @sums holds
 * @open: how many it holds
 */
struct shrinker {
	struct shrink_axis x;
	struct shrink_axis y;
	GdkPixbuf *pixels;
	uint32_t *sums;
	int first_open;
	int open;
};

void shrink_start(struct shrinker *shrinker, int width, int height, const struct layout *layout);
void shrink_any_order(struct shrinker *shrinker);
void shrink_sparse_row(struct shrinker *shrinker, int y, const uint8_t *pixel, int channels,
		       int first, int step);
struct picture shrink_finish(struct shrinker *shrinker);

void flatten_premultiplied(uint8_t *rgba, int width);

/* Rows come from the top down. @channels is 3 for RGB and 4 for RGBA. */
static inline void shrink_row(struct shrinker *shrinker, int y, const uint8_t *row, int channels)
{
	shrink_sparse_row(shrinker, y, row, channels, 0, 1);
}

#endif
