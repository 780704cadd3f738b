// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels of more than 3 inches with black, white, red and yellow. Registers that
 * no source names stand as numbers. Times are GxEPD2's for the panel or its
 * nearest relative, rounded up.
 */

#include "../epaper_ids.h"
#include "four_ink.h"

static const struct epaper_command waveshare_3in5g_init[] = {
	EPAPER_CMD(0x66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
	EPAPER_CMD(0x4d, 0x78),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x29),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x00),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x10, 0x54, 0x44),
	EPAPER_CMD(UC81XX_SOFT_START, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x02),
	UC81XX_SIZE(184, 384),
	EPAPER_CMD(0xe7, 0x1c),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x22),
	EPAPER_CMD(0xb6, 0x6f),
	EPAPER_CMD(0xb4, 0xd0),
	EPAPER_CMD(0xe9, 0x01),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	{}
};

/*
 * Sold as: Waveshare 3.5" (G)
 * Rests on: Waveshare's epd3in5g
 */
const struct epaper_panel epaper_waveshare_3in5g = {
	.name = "waveshare-3in5g",
	.chip = &epaper_four_ink,
	.width = 184, .height = 384,
	.width_mm = 38, .height_mm = 80,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_3in5g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
	.fast = {
		.setup = EPAPER_SCRIPT(UC81XX_ON, FOUR_INK_LOAD_FOR(0x02, 92, 0)),
		.show = epaper_uc81xx_show_0,
		.usual_ms = 20000,
	},
	.fast_by_default = true,
};

static const struct epaper_command waveshare_3in7g_init[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x29),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x00, 0x22, 0x78, 0x0a, 0x22),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x10, 0x54, 0x44),
	EPAPER_CMD(UC81XX_SOFT_START, 0xc0, 0xc0, 0xc0),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x02),
	UC81XX_SIZE(240, 416),
	EPAPER_CMD(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00),
	EPAPER_CMD(0xe7, 0x1c),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x22),
	EPAPER_CMD(0xff, 0xa5),
	EPAPER_CMD(0xef, 0x01, 0x1e, 0x0a, 0x1b, 0x0b, 0x17),
	EPAPER_CMD(0xc3, 0xfd),
	EPAPER_CMD(0xdc, 0x01),
	EPAPER_CMD(0xdd, 0x08),
	EPAPER_CMD(0xde, 0x41),
	EPAPER_CMD(0xfd, 0x01),
	EPAPER_CMD(0xe8, 0x03),
	EPAPER_CMD(0xda, 0x07),
	EPAPER_CMD(0xc9, 0x00),
	EPAPER_CMD(0xa8, 0x0f),
	EPAPER_CMD(0xff, 0xe3),
	EPAPER_CMD(0xe9, 0x01),
	UC81XX_ON,
	EPAPER_CMD(0xff, 0xa5),
	EPAPER_CMD(0xef, 0x03, 0x1e, 0x0a, 0x1b, 0x0e, 0x15),
	EPAPER_CMD(0xdc, 0x01),
	EPAPER_CMD(0xdd, 0x08),
	EPAPER_CMD(0xde, 0x41),
	EPAPER_CMD(0xff, 0xe3),
	{}
};

/*
 * Sold as: Waveshare 3.7" (G)
 * Rests on: Waveshare's epd3in7g
 */
const struct epaper_panel epaper_waveshare_3in7g = {
	.name = "waveshare-3in7g",
	.chip = &epaper_four_ink,
	.width = 240, .height = 416,
	.width_mm = 47, .height_mm = 81,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_3in7g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
	.fast = {
		.setup = EPAPER_SCRIPT(FOUR_INK_LOAD_FOR(0x02, 91, 0)),
		.show = epaper_uc81xx_show_0,
		.usual_ms = 20000,
	},
};

static const struct epaper_command waveshare_3in97g_init[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x2b, 0x29),
	EPAPER_CMD(UC81XX_SOFT_START, 0x0f, 0x8b, 0x93, 0xc1),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	UC81XX_SIZE(800, 680),
	EPAPER_CMD(0x62, 0x76, 0x76, 0x76, 0x5a, 0x9d, 0x8a, 0x76, 0x62),
	EPAPER_CMD(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00),
	EPAPER_CMD(UC81XX_CASCADE, 0x10),
	EPAPER_CMD(0xe7, 0xa4),
	EPAPER_CMD(0xe9, 0x01),
	{}
};

static const struct epaper_command waveshare_3in97g_fast[] = {
	EPAPER_CMD(0xef, 0x01),
	EPAPER_CMD(0xf6, 0x20),
	EPAPER_CMD(0xef, 0x00),
	FOUR_INK_LOAD_FOR(0x12, 92, 0),
	{}
};

/*
 * Sold as: Waveshare 3.97" (G)
 * Rests on: Waveshare's epd3in97g
 */
const struct epaper_panel epaper_waveshare_3in97g = {
	.name = "waveshare-3in97g",
	.chip = &epaper_four_ink,
	.width = 800, .height = 480,
	.width_mm = 86, .height_mm = 52,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_3in97g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
	.fast = {
		.setup = waveshare_3in97g_fast,
		.show = epaper_uc81xx_show_0,
		.usual_ms = 22000,
	},
	.fast_by_default = true,
};

static const struct epaper_command waveshare_4in2g_init[] = {
	EPAPER_CMD(0x4d, 0x78),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x29),
	EPAPER_CMD(UC81XX_SOFT_START, 0x0d, 0x12, 0x24, 0x25, 0x12, 0x29, 0x10),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	UC81XX_SIZE(400, 300),
	EPAPER_CMD(0xae, 0xcf),
	EPAPER_CMD(0xb0, 0x13),
	EPAPER_CMD(0xbd, 0x07),
	EPAPER_CMD(0xbe, 0xfe),
	EPAPER_CMD(0xe9, 0x01),
	{}
};

/*
 * Sold as: Waveshare 4.2" (G)
 * Rests on: Waveshare's epd4in2g
 */
const struct epaper_panel epaper_waveshare_4in2g = {
	.name = "waveshare-4in2g",
	.chip = &epaper_four_ink,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_4in2g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 30000 },
};

static const struct epaper_command waveshare_4in37g_init[] = {
	UC81XX_UNLOCK,
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x3f),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x4f, 0x69),
	EPAPER_CMD(UC81XX_SOFT_START_1, 0x40, 0x1f, 0x1f, 0x2c),
	EPAPER_CMD(UC81XX_SOFT_START_3, 0x6f, 0x1f, 0x1f, 0x22),
	EPAPER_CMD(UC81XX_SOFT_START, 0x6f, 0x1f, 0x17, 0x17),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x00),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x3f),
	UC81XX_SIZE(512, 368),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x2f),
	EPAPER_CMD(UC81XX_VCOM_SOURCE, 0x01),
	{}
};

/*
 * Sold as: Waveshare 4.37" (G)
 * Rests on: Waveshare's epd4in37g
 */
const struct epaper_panel epaper_waveshare_4in37g = {
	.name = "waveshare-4in37g",
	.chip = &epaper_four_ink,
	.width = 512, .height = 368,
	.width_mm = 90, .height_mm = 65,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_4in37g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 15000 },
};

static const struct epaper_command waveshare_5in83g_init[] = {
	EPAPER_CMD(0x4d, 0x78),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x2f, 0x29),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x88),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	UC81XX_SIZE(648, 480),
	EPAPER_CMD(UC81XX_FIRST_LINES, 0x00, 0x10, 0x00, 0x00),
	EPAPER_CMD(0xe9, 0x01),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	{}
};

/*
 * Sold as: Waveshare 5.83" (G)
 * Rests on: Waveshare's epd5in83g
 */
const struct epaper_panel epaper_waveshare_5in83g = {
	.name = "waveshare-5in83g",
	.chip = &epaper_four_ink,
	.width = 648, .height = 480,
	.width_mm = 119, .height_mm = 88,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_5in83g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
	.fast = {
		.setup = EPAPER_SCRIPT(UC81XX_ON, FOUR_INK_LOAD_FOR(0x02, 104)),
		.show = epaper_uc81xx_show_0,
		.usual_ms = 20000,
	},
};

static const struct epaper_command waveshare_7in3g_init[] = {
	UC81XX_UNLOCK,
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x3f),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x4f, 0x69),
	EPAPER_CMD(UC81XX_SOFT_START_1, 0x40, 0x1f, 0x1f, 0x2c),
	EPAPER_CMD(UC81XX_SOFT_START_3, 0x6f, 0x1f, 0x1f, 0x22),
	EPAPER_CMD(UC81XX_SOFT_START, 0x6f, 0x1f, 0x14, 0x14),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x00),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x3f),
	UC81XX_SIZE(800, 480),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x2f),
	EPAPER_CMD(UC81XX_VCOM_SOURCE, 0x01),
	{}
};

/*
 * Sold as: Waveshare 7.3" (G)
 * Rests on: Waveshare's epd7in3g
 */
const struct epaper_panel epaper_waveshare_7in3g = {
	.name = "waveshare-7in3g",
	.chip = &epaper_four_ink,
	.width = 800, .height = 480,
	.width_mm = 160, .height_mm = 96,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_7in3g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = EPAPER_SCRIPT(EPAPER_STEP(SHOW, UC81XX_REFRESH, 1)), .usual_ms = 20000 },
};

static const struct epaper_command waveshare_7in5h_init[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x29),
	EPAPER_CMD(UC81XX_SOFT_START, 0x0f, 0x8b, 0x93, 0xa1),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x02),
	UC81XX_SIZE(800, 480),
	EPAPER_CMD(0x62, 0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98, 0x7e),
	EPAPER_CMD(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00),
	EPAPER_CMD(0xe7, 0x1c),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x00),
	EPAPER_CMD(0xe9, 0x01),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	{}
};

/*
 * Sold as: Waveshare 7.5" (H)
 * Rests on: Waveshare's epd7in5h
 */
const struct epaper_panel epaper_waveshare_7in5h = {
	.name = "waveshare-7in5h",
	.chip = &epaper_four_ink,
	.width = 800, .height = 480,
	.width_mm = 163, .height_mm = 98,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_7in5h_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
};

static const struct epaper_command waveshare_10in2g_init[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x29),
	EPAPER_CMD(UC81XX_SOFT_START, 0x0f, 0x8b, 0x93, 0xc1),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x02),
	UC81XX_SIZE(960, 640),
	EPAPER_CMD(0x62, 0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98, 0x7e),
	EPAPER_CMD(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00),
	EPAPER_CMD(0xe7, 0x1c),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x00),
	EPAPER_CMD(0xe9, 0x01),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	{}
};

/*
 * Sold as: Waveshare 10.2" (G)
 * Rests on: Waveshare's epd10in2g
 */
const struct epaper_panel epaper_waveshare_10in2g = {
	.name = "waveshare-10in2g",
	.chip = &epaper_four_ink,
	.width = 960, .height = 640,
	.width_mm = 216, .height_mm = 144,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_10in2g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
};

/*
 * Sold as: Pimoroni Inky wHAT 4.2", four inks
 * Rests on: Pimoroni's inky_jd79668
 * Board: inky-pulled-up
 * Clock: 1000000
 * EEPROM: 24
 * Common: yes
 */
const struct epaper_panel epaper_inky_what_jd79668 = {
	.name = "inky-what-jd79668",
	.chip = &epaper_four_ink,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.reset_ms = 30,
	.init = waveshare_4in2g_init,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 30000 },
};
