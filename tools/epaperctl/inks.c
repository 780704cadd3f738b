// SPDX-License-Identifier: GPL-2.0-or-later
/* The inks' names and colours. */
#include <string.h>

#include "inks.h"

const char *const ink_names[INK_COUNT] = {
	[INK_BLACK] = "black",
	[INK_WHITE] = "white",
	[INK_RED] = "red",
	[INK_YELLOW] = "yellow",
	[INK_GREEN] = "green",
	[INK_BLUE] = "blue",
	[INK_ORANGE] = "orange",
	[INK_DARK_GREY] = "dark",
	[INK_LIGHT_GREY] = "light",
};

const uint32_t ink_pure[INK_COUNT] = {
	[INK_BLACK] = 0x000000,
	[INK_WHITE] = 0xffffff,
	[INK_RED] = 0xff0000,
	[INK_YELLOW] = 0xffff00,
	[INK_GREEN] = 0x00ff00,
	[INK_BLUE] = 0x0000ff,
	[INK_ORANGE] = 0xff8000,
	[INK_DARK_GREY] = 0x555555,
	[INK_LIGHT_GREY] = 0xaaaaaa,
};

/*
 * How the inks look on the glass, as published by the epdoptimize project
 * (Utzel-Butzel/epdoptimize, commit 2c0cbb8). It has no values for panels with
 * fewer inks, which borrow Spectra's. The greys are where the tone curve puts them.
 */
static const uint32_t spectra[INK_COUNT] = {
	[INK_BLACK] = 0x191e21,
	[INK_WHITE] = 0xe8e8e8,
	[INK_RED] = 0xb21318,
	[INK_YELLOW] = 0xefde44,
	[INK_GREEN] = 0x125f20,
	[INK_BLUE] = 0x2157ba,
	[INK_DARK_GREY] = 0x5d5e5f,
	[INK_LIGHT_GREY] = 0xa6a6a7,
};

static const uint32_t acep[INK_COUNT] = {
	[INK_BLACK] = 0x191e21,
	[INK_WHITE] = 0xf1f1f1,
	[INK_RED] = 0xd20e13,
	[INK_YELLOW] = 0xf3cf11,
	[INK_GREEN] = 0x53a428,
	[INK_BLUE] = 0x31318f,
	[INK_ORANGE] = 0xb85e1c,
};

/* Return: how @ink looks on a panel that has the set @inks, as XRGB8888. */
uint32_t ink_real(enum ink ink, unsigned int inks)
{
	return inks & INK_BIT(INK_ORANGE) ? acep[ink] : spectra[ink];
}

/* @names is as in sysfs. An ink that only a newer driver knows goes unused. */
unsigned int inks_parse(const char *names)
{
	unsigned int inks = INKS_MONO;

	for (size_t ink = INK_RED; ink <= INK_ORANGE; ink++)
		if (strstr(names, ink_names[ink]))
			inks |= INK_BIT(ink);
	return inks;
}

/* Return: the one of @inks whose pure colour this is, or INK_COUNT. */
enum ink ink_exact(uint32_t colour, unsigned int inks)
{
	for (enum ink ink = 0; inks >> ink; ink++)
		if (colour == ink_pure[ink] && inks & INK_BIT(ink))
			return ink;
	return INK_COUNT;
}
