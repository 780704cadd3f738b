// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels with an SSD1675. In a waveform, five rows of levels come before the
 * groups' frame counts. Times are GxEPD2's for the panel or its nearest relative,
 * rounded up.
 */

#include "../epaper_ids.h"
#include "../epaper_ssd16xx.h"

/* Waveshare and Adafruit have the same one. */
static const struct epaper_command lut_2in13_full[] = {
	EPAPER_LUT(SSD16XX_LUT, 70,
		   [0] = 0x80, 0x60, 0x40,
		   [7] = 0x10, 0x60, 0x20,
		   [14] = 0x80, 0x60, 0x40,
		   [21] = 0x10, 0x60, 0x20,
		   [35] = 0x03, 0x03, 0x00, 0x00, 0x02,
		   [40] = 0x09, 0x09, 0x00, 0x00, 0x02,
		   [45] = 0x03, 0x03, 0x00, 0x00, 0x02),
	{}
};

static const struct epaper_command lut_2in13_partial[] = {
	EPAPER_LUT(SSD16XX_LUT, 70,
		   [7] = 0x80,
		   [14] = 0x40,
		   [35] = 0x0a),
	{}
};

static const struct epaper_command waveshare_2in13_v2_init[] = {
	SSD16XX_RESET,
	EPAPER_CMD(SSD16XX_ANALOG_BLOCK, 0x54),
	EPAPER_CMD(SSD16XX_DIGITAL_BLOCK, 0x3b),
	SSD16XX_GATES(250, SSD16XX_SCAN_UP),
	SSD16XX_ROWS_DOWN,
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x15),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	EPAPER_CMD(SSD16XX_DUMMY_LINES, 0x30),
	EPAPER_CMD(SSD16XX_LINE_WIDTH, 0x0a),
	{}
};

static const struct epaper_command waveshare_2in13_v2_full[] = {
	EPAPER_CMD(SSD16XX_BORDER, 0x03),
	EPAPER_CMD(SSD16XX_VCOM, 0x55),
	{}
};

static const struct epaper_command waveshare_2in13_v2_partial[] = {
	EPAPER_CMD(SSD16XX_VCOM, 0x26),
	EPAPER_CMD(SSD16XX_DISPLAY_OPTIONS, 0x00, 0x00, 0x00, 0x00, 0x40, 0x00, 0x00),
	EPAPER_CMD(SSD16XX_BORDER, 0x01),
	{}
};

/*
 * Sold as: Waveshare 2.13" V2
 * Rests on: Waveshare's epd2in13_V2, and GxEPD2's 213_B72
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_2in13_v2 = {
	.name = "waveshare-2in13-v2",
	.chip = &epaper_ssd1675,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.layout = epaper_ssd16xx_new,
	.max_celsius = 50,
	.mirror = true,
	.ram.top = 249,
	.init = waveshare_2in13_v2_init,
	.sleep = epaper_ssd16xx_sleep_2,
	.full = { .setup = waveshare_2in13_v2_full, .waveform = lut_2in13_full, .usual_ms = 4000 },
	.partial = {
		.setup = waveshare_2in13_v2_partial,
		.waveform = lut_2in13_partial,
		.layout = epaper_ssd16xx_new_old,
		.usual_ms = 400,
	},
};

static const struct epaper_command adafruit_2in13_ssd1675_setup[] = {
	SSD16XX_RESET,
	EPAPER_CMD(SSD16XX_ANALOG_BLOCK, 0x54),
	EPAPER_CMD(SSD16XX_DIGITAL_BLOCK, 0x3b),
	SSD16XX_GATES(250, SSD16XX_SCAN_UP),
	SSD16XX_ROWS_UP,
	EPAPER_CMD(SSD16XX_BORDER, 0x03),
	EPAPER_CMD(SSD16XX_VCOM, 0x70),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x15),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	EPAPER_CMD(SSD16XX_DUMMY_LINES, 0x30),
	EPAPER_CMD(SSD16XX_LINE_WIDTH, 0x0a),
	{}
};

/*
 * Sold as: Adafruit 2.13" bonnet, SSD1675
 * Rests on: Adafruit's ssd1675, with the data that it fails to send
 * Board: inky
 * Clock: 1000000
 */
const struct epaper_panel epaper_adafruit_2in13_ssd1675 = {
	.name = "adafruit-2in13-ssd1675",
	.chip = &epaper_ssd1675,
	.width = 250, .height = 122,
	.width_mm = 49, .height_mm = 24,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 50,
	.turn = 90,
	.reset_ms = 10,
	.full = {
		.setup = adafruit_2in13_ssd1675_setup,
		.waveform = lut_2in13_full,
		.steps = SSD16XX_STORED_STAY_ON,
		.usual_ms = 4000,
	},
};

static const struct epaper_command adafruit_2in13_ssd1675b_setup[] = {
	SSD16XX_RESET,
	EPAPER_CMD(SSD16XX_ANALOG_BLOCK, 0x54),
	EPAPER_CMD(SSD16XX_DIGITAL_BLOCK, 0x3b),
	SSD16XX_GATES(250, SSD16XX_SCAN_UP),
	SSD16XX_ROWS_UP,
	EPAPER_CMD(SSD16XX_BORDER, 0x03),
	EPAPER_CMD(SSD16XX_VCOM, 0x50),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x15),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	EPAPER_CMD(SSD16XX_DUMMY_LINES, 0x2c),
	EPAPER_CMD(SSD16XX_LINE_WIDTH, 0x0b),
	EPAPER_LUT(SSD16XX_LUT, 100,
		   [0] = 0xa0, 0x90, 0x50,
		   [10] = 0x50, 0x90, 0xa0,
		   [20] = 0xa0, 0x90, 0x50,
		   [30] = 0x50, 0x90, 0xa0,
		   [50] = 0x0f, 0x0f,
		   [55] = 0x0f, 0x0f, 0x00, 0x00, 0x03,
		   [60] = 0x0f, 0x0f),
	{}
};

/*
 * Sold as: Adafruit 2.13" bonnet, SSD1675B
 * Rests on: Adafruit's ssd1675b, with the data that it fails to send
 * Board: inky
 * Clock: 1000000
 */
const struct epaper_panel epaper_adafruit_2in13_ssd1675b = {
	.name = "adafruit-2in13-ssd1675b",
	.chip = &epaper_ssd1675,
	.width = 250, .height = 122,
	.width_mm = 49, .height_mm = 24,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 50,
	.turn = 90,
	.reset_ms = 10,
	.full = {
		.setup = adafruit_2in13_ssd1675b_setup,
		.steps = SSD16XX_AS_LOADED,
		.usual_ms = 4000,
	},
};
