// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Taking the anti-aliasing off text and lines, which dithering would fray.
 *
 * Ground is what they are drawn on and with: the inks' own colours, and areas of
 * one flat colour. Photographs and gradients fill whole blocks with no ground.
 * What is neither, and lies at a strong edge, becomes an ink or the ground beside it.
 */
#include <stdlib.h>

#include "picture.h"
#include "util.h"

/* The side of a block, which is more than the stroke of ordinary text. */
#define BLOCK		7
/* How far a pixel looks for an edge, and how far a photograph's rim is protected. */
#define REACH		3
#define RIM		2
#define WINDOW		((2 * REACH + 1) * (2 * REACH + 1))
/* In levels of one channel: what JPEG does to a pure colour, and a strong edge. */
#define NEARLY		8
#define CONTRAST	140
/* Its multiples spread evenly over a byte. */
#define GOLDEN_STEP	159

enum {
	INKED = 1 << 0,
	FLAT = 1 << 1,
	PHOTO = 1 << 2,
};

struct page {
	int width;
	int height;
	unsigned int inks;
	uint32_t *colours;
	uint8_t *marks;
};

/* Return: the largest difference in a channel. */
static int distance(uint32_t one, uint32_t other)
{
	int most = 0;

	for (int shift = 0; shift < 24; shift += 8)
		most = MAX(most, abs((int)(one >> shift & 0xff) - (int)(other >> shift & 0xff)));
	return most;
}

static int brightness(uint32_t colour)
{
	return (colour >> 16) + (colour >> 8 & 0xff) + (colour & 0xff);
}

static uint32_t nearest(const struct page *page, uint32_t colour)
{
	uint8_t rgb[3];

	colour_store(rgb, colour);
	return ink_pure[ink_nearest(rgb, page->inks)];
}

static bool is_extreme(uint8_t value)
{
	return (uint8_t)(value + NEARLY + 1) <= 2 * NEARLY + 1;
}

static void read_page(struct page *page, const GdkPixbuf *placed)
{
	for (int y = 0, at = 0; y < page->height; y++) {
		const uint8_t *rgb = pixel_at(placed, 0, y);

		for (int x = 0; x < page->width; x++, at++, rgb += 3) {
			uint32_t colour = colour_of(rgb);

			page->colours[at] = colour;
			if (is_extreme(rgb[0]) && is_extreme(rgb[2]) &&
			    (is_extreme(rgb[1]) || colour == ink_pure[INK_ORANGE]))
				page->marks[at] = INKED;
		}
	}
}

/* Spreads FLAT from @start over its colour, also across a stroke and into a letter's eye. */
static void flood(struct page *page, int start, int *queue)
{
	int count = 0;

	page->marks[start] |= FLAT;
	queue[count++] = start;
	while (count) {
		int at = queue[--count], x = at % page->width, y = at / page->width;

		for (int side = 0; side < 4; side++) {
			int step = (side & 1 ? 1 : -1) * (side & 2 ? page->width : 1), to = at;
			int room[] = { x, page->width - 1 - x, y, page->height - 1 - y };

			for (int left = MIN(room[side], BLOCK); left; left--) {
				to += step;
				if (page->colours[to] != page->colours[start])
					continue;
				if (!(page->marks[to] & FLAT))
					queue[count++] = to;
				page->marks[to] |= FLAT;
				break;
			}
		}
	}
}

static void find_flats(struct page *page)
{
	int *queue = zalloc((size_t)page->width * page->height, sizeof(*queue));
	int *rows = zalloc(page->width, sizeof(*rows));

	for (int y = 0, at = 0; y < page->height; y++) {
		for (int x = 0, run = 0; x < page->width; x++, at++) {
			uint32_t colour = page->colours[at];

			run = x && colour == page->colours[at - 1] ? run + 1 : 1;
			if (run < BLOCK)
				rows[x] = 0;
			else if (rows[x] && colour == page->colours[at - page->width])
				rows[x]++;
			else
				rows[x] = 1;
			if (rows[x] >= BLOCK && !(page->marks[at] & FLAT) &&
			    ink_exact(colour, page->inks) == INK_COUNT)
				flood(page, at, queue);
		}
	}
	free(rows);
	free(queue);
}

static void find_photos(struct page *page)
{
	const int width = page->width;
	int *rows = zalloc(width, sizeof(*rows));

	for (int y = 0; y < page->height; y++) {
		for (int x = 0, run = 0; x < width; x++) {
			int left = MAX(x - BLOCK + 1 - RIM, 0), right = MIN(x + RIM, width - 1);
			int top = MAX(y - BLOCK + 1 - RIM, 0);
			int bottom = MIN(y + RIM, page->height - 1);

			run = page->marks[y * width + x] & (INKED | FLAT) ? 0 : run + 1;
			rows[x] = run < BLOCK ? 0 : rows[x] + 1;
			if (rows[x] < BLOCK)
				continue;
			/* The blocks above and to the left have marked the rest. */
			if (rows[x] > BLOCK)
				top = bottom;
			if (rows[x - 1] >= BLOCK)
				left = right;
			for (; top <= bottom; top++)
				for (int column = left; column <= right; column++)
					page->marks[top * width + column] |= PHOTO;
		}
	}
	free(rows);
}

/*
 * A faint coloured stroke becomes dots of its own ink. Diffusion would match its
 * hue with other inks, and those would show as a fringe.
 */
static uint32_t dotted(const struct page *page, uint32_t own, uint32_t ground, int place)
{
	int strength = distance(own, ground);
	uint8_t rgb[3], from[3];
	uint32_t ink;

	colour_store(rgb, own);
	colour_store(from, ground);
	for (int c = 0; c < 3; c++)
		rgb[c] = CLAMP(from[c] + (rgb[c] - from[c]) * 255 / strength, 0, 255);
	ink = ink_pure[ink_nearest(rgb, page->inks)];
	if (distance(colour_of(rgb), ink) > 255 - CONTRAST)
		return own;
	return (uint8_t)(place * GOLDEN_STEP) < strength ? ink : ground;
}

static uint32_t snap(const struct page *page, int x, int y)
{
	uint32_t own = page->colours[y * page->width + x], ink = nearest(page, own);
	uint32_t darkest = own, lightest = own, best = ink;
	int on_ink = 0;

	for (int row = MAX(y - REACH, 0); row <= MIN(y + REACH, page->height - 1); row++) {
		int end = row * page->width + MIN(x + REACH, page->width - 1);

		for (int at = row * page->width + MAX(x - REACH, 0); at <= end; at++) {
			uint32_t colour = page->colours[at];

			on_ink += page->marks[at] & INKED && distance(colour, ink) <= NEARLY;
			if (brightness(colour) < brightness(darkest))
				darkest = colour;
			if (brightness(colour) > brightness(lightest))
				lightest = colour;
			if (page->marks[at] & FLAT && distance(own, colour) < distance(own, best) &&
			    nearest(page, colour) == ink)
				best = colour;
		}
	}
	if (distance(darkest, lightest) >= CONTRAST &&
	    nearest(page, darkest) != nearest(page, lightest))
		return best;

	/* Faint marks would vanish, so they are dithered after all. */
	if (page->inks & INKS_COLOURED && !is_grey(own) && on_ink > WINDOW / 3 &&
	    distance(own, ink) > NEARLY)
		return dotted(page, own, ink, x + y);
	return own;
}

void picture_crispen(GdkPixbuf *placed, unsigned int inks)
{
	struct page page = {
		.width = gdk_pixbuf_get_width(placed),
		.height = gdk_pixbuf_get_height(placed),
		.inks = inks,
	};

	page.colours = zalloc((size_t)page.width * page.height, sizeof(*page.colours));
	page.marks = zalloc(page.width, page.height);
	read_page(&page, placed);
	find_flats(&page);
	find_photos(&page);

	for (int y = 0; y < page.height; y++) {
		uint8_t *row = pixel_at(placed, 0, y);

		for (int x = 0, at = y * page.width; x < page.width; x++, at++)
			if (!(page.marks[at] & (FLAT | PHOTO)) &&
			    ink_exact(page.colours[at], inks) == INK_COUNT)
				colour_store(row + 3 * x, snap(&page, x, y));
	}
	free(page.marks);
	free(page.colours);
}
