/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Words as a picture. */
#ifndef EPAPERCTL_TEXT_H
#define EPAPERCTL_TEXT_H

#include "picture.h"

/* In pixels. Nothing smaller can be read. */
#define TEXT_MIN_SIZE	6
#define TEXT_MAX_SIZE	2000

/**
 * struct lettering - how text is set
 * @font: a family and style, a font's file, or NULL
 * @size: the height of the em in pixels, or 0 for the largest that fits
 */
struct lettering {
	const char *font;
	int size;
};

/* text_input.c */
char *text_read(const char *operand);
char *text_clean(const char *bytes, size_t size);

/* text.c */
struct picture text_draw(const char *text, const struct lettering *lettering,
			 const struct layout *layout);

/* text_font.c */
struct _PangoFontDescription *text_font(const char *name);

#endif
