/* SPDX-License-Identifier: GPL-2.0-or-later */
/* From a colour to the inks that make it. */
#ifndef EPAPERCTL_MIX_H
#define EPAPERCTL_MIX_H

#include "inks.h"

/**
 * struct mix - a colour as a pattern of dots
 * @share: the part of the area that each ink covers; they add up to 1
 */
struct mix {
	float share[INK_COUNT];
};

/* mix_pure.c */
struct mix mix_pure(const uint8_t *rgb, unsigned int inks);
enum ink ink_nearest(const uint8_t *rgb, unsigned int inks);

#endif
