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
#define INKS_COLOURED	(INK_BIT(INK_COUNT) - 1 - INKS_MONO - INKS_GREY)

/* As sysfs lists them; the greys have no name there. */
extern const char *const ink_names[INK_COUNT];
/* The colours that the driver takes for exactly these inks, as XRGB8888. */
extern const uint32_t ink_pure[INK_COUNT];

unsigned int inks_parse(const char *names);
enum ink ink_exact(uint32_t colour, unsigned int inks);
uint32_t ink_real(enum ink ink, unsigned int inks);

/* nearest.c */
enum ink ink_nearest(const uint8_t *rgb, unsigned int inks);

static inline uint32_t colour_of(const uint8_t *rgb)
{
	return rgb[0] << 16 | rgb[1] << 8 | rgb[2];
}

static inline bool is_grey(uint32_t colour)
{
	return colour == (colour & 0xff) * 0x010101;
}

static inline void colour_store(uint8_t *rgb, uint32_t colour)
{
	rgb[0] = colour >> 16;
	rgb[1] = colour >> 8;
	rgb[2] = colour;
}

#endif
