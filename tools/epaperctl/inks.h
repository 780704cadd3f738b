/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPERCTL_INKS_H
#define EPAPERCTL_INKS_H

#include <stdbool.h>
#include <stdint.h>

/* A set of inks is an unsigned int with an INK_BIT() for each. */
enum ink {
	INK_BLACK,
	INK_WHITE,
	INK_RED,
	INK_YELLOW,
	INK_GREEN,
	INK_BLUE,
	INK_ORANGE,
	INK_DARK_GREY,
	INK_LIGHT_GREY,
	INK_COUNT,
};

#define INK_BIT(ink)	(1U << (ink))
#define INKS_MONO	(INK_BIT(INK_BLACK) | INK_BIT(INK_WHITE))
#define INKS_GREY	(INK_BIT(INK_DARK_GREY) | INK_BIT(INK_LIGHT_GREY))

/* The colours that the driver takes for exactly these inks, as XRGB8888. */
extern const uint32_t ink_pure[INK_COUNT];

unsigned int inks_parse(const char *names);
enum ink ink_exact(uint32_t colour, unsigned int inks);

static inline uint32_t colour_of(const uint8_t *rgb)
{
	return rgb[0] << 16 | rgb[1] << 8 | rgb[2];
}

#endif
