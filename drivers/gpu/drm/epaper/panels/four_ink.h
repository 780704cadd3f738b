/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_PANELS_FOUR_INK_H
#define EPAPER_PANELS_FOUR_INK_H

#include "../epaper_uc81xx.h"

/* OTP keeps the fast waveform under a temperature that no panel reaches. */
#define FOUR_INK_LOAD_FOR(cascade, celsius, ...)	\
	EPAPER_CMD(UC81XX_CASCADE, cascade),		\
	EPAPER_CMD(0xe6, celsius),			\
	EPAPER_RUN(0xa5, __VA_ARGS__)

extern const struct epaper_command epaper_four_ink_off[];
extern const struct epaper_wire_plane epaper_four_inks[];

#endif
