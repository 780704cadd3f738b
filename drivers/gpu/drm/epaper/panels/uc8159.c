// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels with a UC8159 and two or three inks. Times are GxEPD2's for the panel or
 * its nearest relative, rounded up.
 */

#include "../epaper_ids.h"
#include "../epaper_uc81xx.h"

static const struct epaper_wire_plane four_bits[] = {
	{ UC81XX_WRITE_FIRST, .bits = 4, .values = {
		[EPAPER_INK_WHITE] = 3, [EPAPER_INK_RED] = 4,
	} },
	{}
};

static const struct epaper_command black_init[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x37, 0x00),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0xcf, 0x08),
	EPAPER_CMD(UC81XX_SOFT_START, 0xc7, 0xcc, 0x28),
	{}
};

static const struct epaper_command waveshare_5in83_full[] = {
	UC81XX_ON,
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x3c),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x77),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	UC81XX_SIZE(600, 448),
	EPAPER_CMD(UC81XX_VCOM, 0x1e),
	EPAPER_CMD(0xe5, 0x03),
	{}
};

/*
 * Sold as: Waveshare 5.83", first version
 * Rests on: Waveshare's epd5in83
 */
const struct epaper_panel epaper_waveshare_5in83 = {
	.name = "waveshare-5in83",
	.chip = &epaper_uc8159,
	.width = 600, .height = 448,
	.width_mm = 119, .height_mm = 88,
	.layout = four_bits,
	.max_celsius = 50,
	.init = black_init,
	.full = { .setup = waveshare_5in83_full, .usual_ms = 15000 },
};

static const struct epaper_command waveshare_7in5_full[] = {
	UC81XX_ON,
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x3c),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x77),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	UC81XX_SIZE(640, 384),
	EPAPER_CMD(UC81XX_VCOM, 0x1e),
	EPAPER_CMD(0xe5, 0x03),
	{}
};

/*
 * Sold as: Waveshare 7.5", first version
 * Rests on: Waveshare's epd7in5
 */
const struct epaper_panel epaper_waveshare_7in5 = {
	.name = "waveshare-7in5",
	.chip = &epaper_uc8159,
	.width = 640, .height = 384,
	.width_mm = 163, .height_mm = 98,
	.layout = four_bits,
	.max_celsius = 50,
	.init = black_init,
	.full = { .setup = waveshare_7in5_full, .usual_ms = 4500 },
};

static const struct epaper_command waveshare_5in83bc_init[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x37, 0x00),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0xcf, 0x08),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x3a),
	EPAPER_CMD(UC81XX_VCOM, 0x28),
	EPAPER_CMD(UC81XX_SOFT_START, 0xc7, 0xcc, 0x15),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x77),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	EPAPER_CMD(0x65, 0x00),
	UC81XX_SIZE(600, 448),
	EPAPER_CMD(0xe5, 0x03),
	{}
};

/*
 * Sold as: Waveshare 5.83" (B/C)
 * Rests on: Waveshare's epd5in83bc
 */
const struct epaper_panel epaper_waveshare_5in83bc = {
	.name = "waveshare-5in83bc",
	.chip = &epaper_uc8159,
	.width = 600, .height = 448,
	.width_mm = 119, .height_mm = 88,
	.inks = EPAPER_RED,
	.layout = four_bits,
	.max_celsius = 40,
	.init = waveshare_5in83bc_init,
	.power_first = true,
	.full = { .usual_ms = 32000 },
};

static const struct epaper_command waveshare_7in5bc_init[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x37, 0x00),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0xcf, 0x08),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x3a),
	EPAPER_CMD(UC81XX_VCOM, 0x28),
	EPAPER_CMD(UC81XX_SOFT_START, 0xc7, 0xcc, 0x15),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x77),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	EPAPER_CMD(0x65, 0x00),
	UC81XX_SIZE(640, 384),
	EPAPER_CMD(0xe5, 0x03),
	{}
};

/*
 * Sold as: Waveshare 7.5" (B/C)
 * Rests on: Waveshare's epd7in5bc
 */
const struct epaper_panel epaper_waveshare_7in5bc = {
	.name = "waveshare-7in5bc",
	.chip = &epaper_uc8159,
	.width = 640, .height = 384,
	.width_mm = 163, .height_mm = 98,
	.inks = EPAPER_RED,
	.layout = four_bits,
	.max_celsius = 40,
	.init = waveshare_7in5bc_init,
	.power_first = true,
	.full = { .usual_ms = 32000 },
};
