// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Adafruit's and Pimoroni's boards with an SSD1680 or SSD1683. Their libraries
 * leave the sensor at its reset value, so each refresh starts bare. Times are
 * GxEPD2's for the panel or its nearest relative, rounded up.
 */

#include "../epaper_ids.h"
#include "../epaper_ssd16xx.h"

static const struct epaper_command adafruit_setup[] = {
	SSD16XX_RESET,
	SSD16XX_GATES(250, SSD16XX_SCAN_UP),
	SSD16XX_ROWS_UP,
	EPAPER_CMD(SSD16XX_VCOM, 0x36),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	EPAPER_CMD(SSD16XX_BORDER, 0x05),
	{}
};

static const struct epaper_command adafruit_b_setup[] = {
	SSD16XX_RESET,
	SSD16XX_GATES(251, SSD16XX_SCAN_UP),
	SSD16XX_ROWS_UP,
	EPAPER_CMD(SSD16XX_VCOM, 0x36),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	EPAPER_CMD(SSD16XX_BORDER, 0x05),
	{}
};

/*
 * Sold as: Adafruit 2.13" bonnet, SSD1680, before 2024
 * Rests on: Adafruit's ssd1680_legacy
 * Board: inky
 * Clock: 1000000
 * Common: yes
 */
const struct epaper_panel epaper_adafruit_2in13_ssd1680_legacy = {
	.name = "adafruit-2in13-ssd1680-legacy",
	.chip = &epaper_ssd168x,
	.width = 250, .height = 122,
	.width_mm = 49, .height_mm = 24,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 50,
	.turn = 90,
	.ram.left = 1,
	.init = epaper_ssd16xx_wake,
	.full = {
		.setup = adafruit_setup,
		.steps = SSD16XX_STORED_STAY_ON,
		.bare = true,
		.usual_ms = 4100,
	},
};

/*
 * Sold as: Adafruit 2.13" bonnet, SSD1680
 * Rests on: Adafruit's ssd1680
 * Board: inky
 * Clock: 1000000
 * Common: yes
 */
const struct epaper_panel epaper_adafruit_2in13_ssd1680 = {
	.name = "adafruit-2in13-ssd1680",
	.chip = &epaper_ssd168x,
	.width = 250, .height = 122,
	.width_mm = 49, .height_mm = 24,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 50,
	.turn = 90,
	.init = epaper_ssd16xx_wake,
	.full = {
		.setup = adafruit_setup,
		.steps = SSD16XX_STORED_STAY_ON,
		.bare = true,
		.usual_ms = 4100,
	},
};

/*
 * Sold as: Adafruit 2.13" bonnet, GDEY0213B74
 * Rests on: Adafruit's ssd1680b
 * Board: inky
 * Clock: 1000000
 * Common: yes
 */
const struct epaper_panel epaper_adafruit_2in13_ssd1680b = {
	.name = "adafruit-2in13-ssd1680b",
	.chip = &epaper_ssd168x,
	.width = 250, .height = 122,
	.width_mm = 49, .height_mm = 24,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 50,
	.turn = 90,
	.ram.spare = 1,
	.init = epaper_ssd16xx_wake,
	.full = { .setup = adafruit_b_setup, .bare = true, .usual_ms = 4100 },
};

static const struct epaper_command inky_what_setup[] = {
	SSD16XX_RESET,
	SSD16XX_GATES(300, SSD16XX_SCAN_UP),
	EPAPER_CMD(SSD16XX_DUMMY_LINES, 0x1b),
	EPAPER_CMD(SSD16XX_LINE_WIDTH, 0x0b),
	SSD16XX_ROWS_UP,
	EPAPER_CMD(SSD16XX_VCOM, 0x70),
	EPAPER_CMD(SSD16XX_BORDER, 0x01),
	{}
};

/*
 * Sold as: Pimoroni Inky wHAT 4.2", black, SSD1683
 * Rests on: Pimoroni's inky_ssd1683
 * Board: inky
 * EEPROM: 17
 */
const struct epaper_panel epaper_inky_what_ssd1683_black = {
	.name = "inky-what-ssd1683-black",
	.chip = &epaper_ssd168x,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 50,
	.init = epaper_ssd16xx_wake,
	.full = {
		.setup = inky_what_setup,
		.show = epaper_ssd16xx_show,
		.bare = true,
		.usual_ms = 5000,
	},
};

/*
 * Sold as: Pimoroni Inky wHAT 4.2", red, SSD1683
 * Rests on: Pimoroni's inky_ssd1683
 * Board: inky
 * EEPROM: 18
 */
const struct epaper_panel epaper_inky_what_ssd1683_red = {
	.name = "inky-what-ssd1683-red",
	.chip = &epaper_ssd168x,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = epaper_ssd16xx_wake,
	.full = {
		.setup = inky_what_setup,
		.show = epaper_ssd16xx_show,
		.bare = true,
		.usual_ms = 25000,
	},
};

/*
 * Sold as: Pimoroni Inky wHAT 4.2", yellow, SSD1683
 * Rests on: Pimoroni's inky_ssd1683
 * Board: inky
 * EEPROM: 19
 */
const struct epaper_panel epaper_inky_what_ssd1683_yellow = {
	.name = "inky-what-ssd1683-yellow",
	.chip = &epaper_ssd168x,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.inks = EPAPER_YELLOW,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = epaper_ssd16xx_wake,
	.full = {
		.setup = inky_what_setup,
		.show = epaper_ssd16xx_show,
		.bare = true,
		.usual_ms = 30000,
	},
};
