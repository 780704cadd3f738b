// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels with an SSD1608, or an IL3820, IL3829 or IL3895. Times are
 * GxEPD2's for the panel or its nearest relative, rounded up.
 */

#include "../epaper_ids.h"
#include "../epaper_ssd16xx.h"

/* Waveshare's 1.54" and Pimoroni's pHAT have the same one. */
static const struct epaper_command lut_full[] = {
	EPAPER_LUT(SSD16XX_LUT, 30,
		   0x02, 0x02, 0x01, 0x11, 0x12, 0x12, 0x22, 0x22, 0x66, 0x69,
		   0x69, 0x59, 0x58, 0x99, 0x99, 0x88, 0x00, 0x00, 0x00, 0x00,
		   0xf8, 0xb4, 0x13, 0x51, 0x35, 0x51, 0x51, 0x19, 0x01),
	{}
};

static const struct epaper_command lut_partial[] = {
	EPAPER_LUT(SSD16XX_LUT, 30,
		   0x10, 0x18, 0x18, 0x08, 0x18, 0x18, 0x08, 0x00, 0x00, 0x00,
		   0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
		   0x13, 0x14, 0x44, 0x12),
	{}
};

#define STAY_ON	(SSD16XX_CLOCK_ON | SSD16XX_ANALOG_ON | SSD16XX_DISPLAY)

static const struct epaper_command show_and_end[] = {
	EPAPER_STEP(SHOW, SSD16XX_ACTIVATE),
	EPAPER_CMD(SSD16XX_NOP),
	{}
};

/* GxEPD2's */
static const struct epaper_command off[] = {
	EPAPER_CMD(SSD16XX_STEPS, 0xc3),
	EPAPER_RUN(SSD16XX_ACTIVATE),
	{}
};

static const struct epaper_command waveshare_1in54_init[] = {
	SSD16XX_GATES(200, SSD16XX_SCAN_UP),
	EPAPER_CMD(SSD16XX_SOFT_START, 0xd7, 0xd6, 0x9d),
	EPAPER_CMD(SSD16XX_VCOM, 0xa8),
	EPAPER_CMD(SSD16XX_DUMMY_LINES, 0x1a),
	EPAPER_CMD(SSD16XX_LINE_WIDTH, 0x08),
	SSD16XX_ROWS_UP,
	{}
};

/*
 * Sold as: Waveshare 1.54", first version
 * Rests on: Waveshare's epd1in54
 */
const struct epaper_panel epaper_waveshare_1in54 = {
	.name = "waveshare-1in54",
	.chip = &epaper_il38xx,
	.width = 200, .height = 200,
	.width_mm = 28, .height_mm = 28,
	.layout = epaper_ssd16xx_new,
	.max_celsius = 50,
	.init = waveshare_1in54_init,
	.off = off,
	.full = { .waveform = lut_full, .steps = STAY_ON, .show = show_and_end, .usual_ms = 1500 },
	.partial = {
		.waveform = lut_partial,
		.steps = STAY_ON,
		.show = show_and_end,
		.usual_ms = 500,
	},
};

static const struct epaper_command waveshare_2in13_init[] = {
	SSD16XX_GATES(250, SSD16XX_SCAN_UP),
	EPAPER_CMD(SSD16XX_SOFT_START, 0xd7, 0xd6, 0x9d),
	EPAPER_CMD(SSD16XX_VCOM, 0xa8),
	EPAPER_CMD(SSD16XX_DUMMY_LINES, 0x1a),
	EPAPER_CMD(SSD16XX_LINE_WIDTH, 0x08),
	EPAPER_CMD(SSD16XX_BORDER, 0x03),
	SSD16XX_ROWS_UP,
	{}
};

static const struct epaper_command lut_2in13_full[] = {
	EPAPER_LUT(SSD16XX_LUT, 30,
		   0x22, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x11, 0x00, 0x00,
		   0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1e, 0x1e, 0x1e, 0x1e,
		   0x1e, 0x1e, 0x1e, 0x1e, 0x01),
	{}
};

static const struct epaper_command lut_2in13_partial[] = {
	EPAPER_LUT(SSD16XX_LUT, 30,
		   0x18, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
		   0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x0f, 0x01),
	{}
};

/*
 * Sold as: Waveshare 2.13", first version
 * Rests on: Waveshare's epd2in13
 */
const struct epaper_panel epaper_waveshare_2in13 = {
	.name = "waveshare-2in13",
	.chip = &epaper_il38xx,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.layout = epaper_ssd16xx_new,
	.max_celsius = 50,
	.init = waveshare_2in13_init,
	.off = off,
	.full = {
		.waveform = lut_2in13_full,
		.steps = STAY_ON,
		.show = show_and_end,
		.usual_ms = 4000,
	},
	.partial = {
		.waveform = lut_2in13_partial,
		.steps = STAY_ON,
		.show = show_and_end,
		.usual_ms = 500,
	},
};

static const struct epaper_command waveshare_2in9_init[] = {
	SSD16XX_GATES(296, SSD16XX_SCAN_UP),
	EPAPER_CMD(SSD16XX_SOFT_START, 0xd7, 0xd6, 0x9d),
	EPAPER_CMD(SSD16XX_VCOM, 0xa8),
	EPAPER_CMD(SSD16XX_DUMMY_LINES, 0x1a),
	EPAPER_CMD(SSD16XX_LINE_WIDTH, 0x08),
	SSD16XX_ROWS_UP,
	{}
};

static const struct epaper_command lut_2in9_full[] = {
	EPAPER_LUT(SSD16XX_LUT, 30,
		   0x50, 0xaa, 0x55, 0xaa, 0x11, 0x00, 0x00, 0x00, 0x00, 0x00,
		   0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
		   0xff, 0xff, 0x1f),
	{}
};

/*
 * Sold as: Waveshare 2.9", first version
 * Rests on: Waveshare's epd2in9
 */
const struct epaper_panel epaper_waveshare_2in9 = {
	.name = "waveshare-2in9",
	.chip = &epaper_il38xx,
	.width = 128, .height = 296,
	.width_mm = 29, .height_mm = 67,
	.layout = epaper_ssd16xx_new,
	.max_celsius = 50,
	.init = waveshare_2in9_init,
	.off = off,
	.full = {
		.waveform = lut_2in9_full,
		.steps = STAY_ON,
		.show = show_and_end,
		.usual_ms = 2000,
	},
	.partial = {
		.waveform = lut_partial,
		.steps = STAY_ON,
		.show = show_and_end,
		.usual_ms = 500,
	},
};

static const struct epaper_command inky_phat_setup[] = {
	SSD16XX_RESET,
	SSD16XX_GATES(250, SSD16XX_SCAN_UP),
	EPAPER_CMD(SSD16XX_DUMMY_LINES, 0x1b),
	EPAPER_CMD(SSD16XX_LINE_WIDTH, 0x0b),
	SSD16XX_ROWS_UP,
	EPAPER_CMD(SSD16XX_VCOM, 0x70),
	EPAPER_CMD(SSD16XX_BORDER, 0x01),
	{}
};

/*
 * Sold as: Pimoroni Inky pHAT 2.13", black, SSD1608
 * Rests on: Pimoroni's inky_ssd1608
 * Board: inky
 * Clock: 488000
 * EEPROM: 10
 * Common: yes
 */
const struct epaper_panel epaper_inky_phat_ssd1608_black = {
	.name = "inky-phat-ssd1608-black",
	.chip = &epaper_ssd1608,
	.width = 250, .height = 122,
	.width_mm = 49, .height_mm = 24,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 50,
	.turn = 90, .pad_left = 8, .pad_right = 6,
	.reset_ms = 10,
	.full = {
		.setup = inky_phat_setup,
		.waveform = lut_full,
		.show = epaper_ssd16xx_show,
		.usual_ms = 5000,
	},
};

/*
 * Sold as: Pimoroni Inky pHAT 2.13", red, SSD1608
 * Rests on: Pimoroni's inky_ssd1608
 * Board: inky
 * Clock: 488000
 * EEPROM: 11
 * Common: yes
 */
const struct epaper_panel epaper_inky_phat_ssd1608_red = {
	.name = "inky-phat-ssd1608-red",
	.chip = &epaper_ssd1608,
	.width = 250, .height = 122,
	.width_mm = 49, .height_mm = 24,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.turn = 90, .pad_left = 8, .pad_right = 6,
	.reset_ms = 10,
	.full = {
		.setup = inky_phat_setup,
		.waveform = lut_full,
		.show = epaper_ssd16xx_show,
		.usual_ms = 20000,
	},
};

/*
 * Sold as: Pimoroni Inky pHAT 2.13", yellow, SSD1608
 * Rests on: Pimoroni's inky_ssd1608
 * Board: inky
 * Clock: 488000
 * EEPROM: 12
 * Common: yes
 *
 * No time is published. Yellow glass is taken to be twice as slow as red.
 */
const struct epaper_panel epaper_inky_phat_ssd1608_yellow = {
	.name = "inky-phat-ssd1608-yellow",
	.chip = &epaper_ssd1608,
	.width = 250, .height = 122,
	.width_mm = 49, .height_mm = 24,
	.inks = EPAPER_YELLOW,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.turn = 90, .pad_left = 8, .pad_right = 6,
	.reset_ms = 10,
	.full = {
		.setup = inky_phat_setup,
		.waveform = lut_full,
		.show = epaper_ssd16xx_show,
		.usual_ms = 30000,
	},
};
