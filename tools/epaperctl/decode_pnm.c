// SPDX-License-Identifier: GPL-2.0-or-later
/* PBM, PGM and PPM, both plain (P1 to P3) and raw (P4 to P6). */
#include <ctype.h>
#include <stdlib.h>

#include "decode.h"

struct pnm {
	struct source *source;
	bool plain;
	bool bitmap;
	int channels;
	int width;
	int maxval;
};

static int read_byte(const struct pnm *pnm)
{
	int c = getc_unlocked(pnm->source->file);

	if (c == EOF)
		source_ended(pnm->source);
	return c;
}

static void skip_comment(const struct pnm *pnm)
{
	int c;

	do {
		c = read_byte(pnm);
	} while (c != '\n' && c != '\r');
}

static int read_first_digit(const struct pnm *pnm)
{
	for (;;) {
		int c = read_byte(pnm);

		if (isdigit(c))
			return c - '0';
		if (c == '#')
			skip_comment(pnm);
		else if (!isspace(c))
			source_fail(pnm->source, "damaged PNM: byte 0x%02x is not a number", c);
	}
}

/* Takes the separator too: a raw raster starts right after it. */
static int read_number(const struct pnm *pnm)
{
	int value = read_first_digit(pnm);
	int c;

	while (isdigit(c = getc_unlocked(pnm->source->file))) {
		if (value > (INT_MAX - 9) / 10)
			source_fail(pnm->source, "damaged PNM: a number is too large");
		value = value * 10 + c - '0';
	}
	if (c == '#')
		skip_comment(pnm);
	else if (c != EOF && !isspace(c))
		source_fail(pnm->source, "damaged PNM: byte 0x%02x within a number", c);
	return value;
}

static uint8_t read_sample(const struct pnm *pnm)
{
	int value;

	if (pnm->plain) {
		value = pnm->bitmap ? read_first_digit(pnm) : read_number(pnm);
	} else {
		value = read_byte(pnm);
		if (pnm->maxval > 0xff)
			value = value << 8 | read_byte(pnm);
	}
	if (value > pnm->maxval)
		source_fail(pnm->source, "damaged PNM: a sample of %d is above the maximum of %d",
			    value, pnm->maxval);
	if (pnm->bitmap)
		return value ? 0 : 0xff;
	return pnm->maxval == 0xff ? value : (value * 0xff + pnm->maxval / 2) / pnm->maxval;
}

static void read_row(const struct pnm *pnm, uint8_t *rgb)
{
	int bits = 0;

	for (int x = 0; x < pnm->width; x++, rgb += 3) {
		if (pnm->bitmap && !pnm->plain) {
			bits = x % 8 ? bits << 1 : read_byte(pnm);
			rgb[0] = bits & 0x80 ? 0 : 0xff;
		} else {
			rgb[0] = read_sample(pnm);
		}
		rgb[1] = pnm->channels == 3 ? read_sample(pnm) : rgb[0];
		rgb[2] = pnm->channels == 3 ? read_sample(pnm) : rgb[0];
	}
}

void decode_pnm(struct source *source)
{
	struct pnm pnm = { .source = source };
	int type, height;
	uint8_t *row;

	read_byte(&pnm);
	type = read_byte(&pnm) - '0';
	pnm.plain = type <= 3;
	pnm.bitmap = type % 3 == 1;
	pnm.channels = type % 3 ? 1 : 3;
	pnm.width = read_number(&pnm);
	height = read_number(&pnm);
	source_check_size(source, pnm.width, height);
	pnm.maxval = pnm.bitmap ? 1 : read_number(&pnm);
	if (pnm.maxval < 1 || pnm.maxval > 0xffff)
		source_fail(source, "damaged PNM: a maximum of %d is not from 1 to 65535",
			    pnm.maxval);

	shrink_start(&source->shrinker, pnm.width, height, source->layout);
	row = zalloc(pnm.width, 3);
	for (int y = 0; y < height; y++) {
		read_row(&pnm, row);
		shrink_row(&source->shrinker, y, row, 3);
	}
	free(row);
}
