// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The test card's picture, in pure inks. Words and one black corner show a mirror, a line on the
 * outermost pixels a cut edge, a cross a shift, and a named bar of each ink a swap.
 */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "card.h"
#include "inks.h"
#include "util.h"

/* In the font's dots. */
#define ADVANCE		(GLYPH_WIDTH + 1)
#define LINE		(GLYPH_HEIGHT + 2)
#define MARGIN		7
#define ARROW		5
#define CORNER		12

/* In letters: the longest name of an ink and a space, and the longest word of a panel's name. */
#define LABEL		7
#define MIN_COLUMNS	10
/* Besides the name and the inks: the heading, the size, and two for the cross. */
#define OTHER_LINES	4

/**
 * struct card - a card being drawn
 * @pixels: the frame
 * @width: in pixels
 * @height: in pixels
 * @dot: the side of one of the font's dots, in pixels
 * @y: the top of the next line
 */
struct card {
	uint32_t *pixels;
	int width;
	int height;
	int dot;
	int y;
};

static void fill(const struct card *card, int left, int top, int width, int height, enum ink ink)
{
	for (int y = MAX(top, 0); y < MIN(top + height, card->height); y++)
		for (int x = MAX(left, 0); x < MIN(left + width, card->width); x++)
			card->pixels[y * card->width + x] = ink_pure[ink];
}

static void fill_framed(const struct card *card, int left, int top, int width, int height,
			enum ink ink)
{
	fill(card, left, top, width, height, INK_BLACK);
	fill(card, left + 1, top + 1, width - 2, height - 2, ink);
}

static void write_line(struct card *card, const char *text, int length)
{
	int dot = card->dot;

	for (int x = 0; x < length * ADVANCE; x++)
		for (int y = 0; y < GLYPH_HEIGHT && x % ADVANCE < GLYPH_WIDTH; y++)
			if (glyph_has_dot(text[x / ADVANCE], x % ADVANCE, y))
				fill(card, (MARGIN + x) * dot, card->y + y * dot, dot, dot,
				     INK_BLACK);
	card->y += LINE * dot;
}

static int columns(const struct card *card)
{
	return (card->width / card->dot - 2 * MARGIN + 1) / ADVANCE;
}

/* Return: how much of a name goes on one line. It breaks after a hyphen if it can. */
static int line_length(const struct card *card, const char *name)
{
	int room = MAX(columns(card), 1);
	const char *hyphen;

	if ((int)strlen(name) <= room)
		return strlen(name);
	hyphen = memrchr(name, '-', room);
	return hyphen ? hyphen - name + 1 : room;
}

static bool fits(const struct card *card, const struct panel *panel)
{
	int lines = OTHER_LINES + __builtin_popcount(panel->inks);

	for (const char *rest = panel->name; *rest; rest += line_length(card, rest))
		lines++;
	return columns(card) >= MIN_COLUMNS &&
	       (2 * MARGIN + lines * LINE) * card->dot <= card->height;
}

/* The arrows' tips touch the outermost line, so a blunt one tells how much is cut off. */
static void draw_edges(const struct card *card)
{
	int width = card->width, height = card->height;

	fill_framed(card, 0, 0, width, height, INK_WHITE);
	for (int i = 0; i < ARROW * card->dot; i++) {
		fill(card, width / 2 - i, i, 2 * i + 1, 1, INK_BLACK);
		fill(card, width / 2 - i, height - 1 - i, 2 * i + 1, 1, INK_BLACK);
		fill(card, i, height / 2 - i, 1, 2 * i + 1, INK_BLACK);
		fill(card, width - 1 - i, height / 2 - i, 1, 2 * i + 1, INK_BLACK);
	}
	for (int y = 0; y < CORNER * card->dot; y++)
		fill(card, 0, y, CORNER * card->dot - y, 1, INK_BLACK);
}

static void draw_words(struct card *card, const struct panel *panel)
{
	static const char heading[] = "top left";
	char *size = format("%dx%d", card->width, card->height);

	write_line(card, heading, strlen(heading));
	for (const char *rest = panel->name; *rest; rest += line_length(card, rest))
		write_line(card, rest, line_length(card, rest));
	write_line(card, size, strlen(size));
	free(size);
}

static void draw_bars(struct card *card, unsigned int inks)
{
	int left = (MARGIN + LABEL * ADVANCE) * card->dot;

	for (enum ink ink = 0; ink < INK_COUNT; ink++) {
		if (!(inks & INK_BIT(ink)))
			continue;
		fill_framed(card, left, card->y, card->width - MARGIN * card->dot - left,
			    GLYPH_HEIGHT * card->dot, ink);
		write_line(card, ink_names[ink], strlen(ink_names[ink]));
	}
}

/* It takes the rest of the card. Rows or columns that are out of place put a step in it. */
static void draw_cross(const struct card *card)
{
	int margin = MARGIN * card->dot, pen = (card->dot + 1) / 2;
	int across = card->width - 2 * margin - pen, down = card->height - margin - card->y - pen;
	int steps = MAX(across, down);

	for (int i = 0; i <= steps && down > 0; i++) {
		int x = i * across / steps, y = card->y + i * down / steps;

		fill(card, margin + x, y, pen, pen, INK_BLACK);
		fill(card, margin + across - x, y, pen, pen, INK_BLACK);
	}
}

/* Return: the frame, allocated. */
uint32_t *card_draw(const struct panel *panel)
{
	struct card card = {
		.pixels = zalloc(panel->width * panel->height, sizeof(*card.pixels)),
		.width = panel->width,
		.height = panel->height,
		.dot = panel->height / LINE + 1,
	};

	while (card.dot > 1 && !fits(&card, panel))
		card.dot--;
	card.y = MARGIN * card.dot;

	draw_edges(&card);
	draw_words(&card, panel);
	draw_bars(&card, panel->inks);
	draw_cross(&card);
	return card.pixels;
}
