/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The test card. */
#ifndef EPAPERCTL_CARD_H
#define EPAPERCTL_CARD_H

#include "panel.h"

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	7

/* card_font.c */
bool glyph_has_dot(char letter, int x, int y);

/* card_draw.c */
uint32_t *card_draw(const struct panel *panel);

/* card_report.c */
void card_show(const struct panel *panel, int timeout_s);

#endif
