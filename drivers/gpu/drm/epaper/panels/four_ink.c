// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels with black, white, red and yellow. Registers that no source names
 * stand as numbers.
 */

#include "../epaper_ids.h"
#include "../epaper_uc81xx.h"

static const struct epaper_wire_plane four_inks[] = {
	{ UC81XX_WRITE_FIRST, .bits = 2, .values = {
		[EPAPER_INK_BLACK] = 0, [EPAPER_INK_WHITE] = 1, [EPAPER_INK_YELLOW] = 2,
		[EPAPER_INK_RED] = 3,
	} },
	{}
};

static const struct epaper_command waveshare_2in13g_init[] = {
	EPAPER_CMD(0x4d, 0x78),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x29),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x00),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x10, 0x54, 0x44),
	EPAPER_CMD(UC81XX_SOFT_START, 0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x02),
	UC81XX_SIZE(128, 250),
	EPAPER_CMD(0xe7, 0x1c),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x22),
	EPAPER_CMD(0xb4, 0xd0),
	EPAPER_CMD(0xb5, 0x03),
	EPAPER_CMD(0xe9, 0x01),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	{}
};

/* Waveshare's C insists on the pause. */
static const struct epaper_command off_and_pause[] = { UC81XX_OFF(0), EPAPER_PAUSE(100), {} };

/*
 * Sold as: Waveshare 2.13" (G)
 * Rests on: Waveshare's epd2in13g, and GxEPD2's 213c_GDEY0213F51
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_2in13g = {
	.name = "waveshare-2in13g",
	.chip = &epaper_jd79661,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = four_inks,
	.pad_right = 6,
	.max_celsius = 40,
	.init = waveshare_2in13g_init,
	.power_first = true,
	.off = off_and_pause,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
};
