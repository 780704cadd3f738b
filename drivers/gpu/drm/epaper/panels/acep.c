// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Seven-colour ACeP panels.
 */

#include "../epaper_ids.h"
#include "../epaper_uc81xx.h"

#define ACEP_INKS (EPAPER_RED | EPAPER_YELLOW | EPAPER_GREEN | EPAPER_BLUE | EPAPER_ORANGE)

static const struct epaper_wire_plane acep[] = {
	{ UC81XX_WRITE_FIRST, .bits = 4, .values = {
		[EPAPER_INK_BLACK] = 0, [EPAPER_INK_WHITE] = 1, [EPAPER_INK_GREEN] = 2,
		[EPAPER_INK_BLUE] = 3, [EPAPER_INK_RED] = 4, [EPAPER_INK_YELLOW] = 5,
		[EPAPER_INK_ORANGE] = 6,
	} },
	{}
};

/* Waveshare's C alone has another frame rate. */
static const struct epaper_command waveshare_5in65f_init[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0xef, 0x08),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x37, 0x00, 0x23, 0x23),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00),
	EPAPER_CMD(UC81XX_SOFT_START, 0xc7, 0xc7, 0x1d),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x3c),
	EPAPER_CMD(UC81XX_SENSOR, UC81XX_SENSOR_INTERNAL),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	UC81XX_SIZE(600, 448),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0xaa),
	EPAPER_PAUSE(100),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	{}
};

/*
 * Sold as: Waveshare 5.65" (F)
 * Rests on: Waveshare's epd5in65f, and GxEPD2's 565c
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_5in65f = {
	.name = "waveshare-5in65f",
	.chip = &epaper_uc8159,
	.width = 600, .height = 448,
	.width_mm = 115, .height_mm = 86,
	.inks = ACEP_INKS,
	.layout = acep,
	.min_celsius = 15, .max_celsius = 35,
	.init = waveshare_5in65f_init,
	.power_first = true,
	.full = { .usual_ms = 33000 },
};
