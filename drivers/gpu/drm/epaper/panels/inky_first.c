// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Pimoroni's first Inky boards, whose controller works like an SSD1675. They count
 * one gate and one row too many. No times are published.
 */

#include "../epaper_ids.h"
#include "../epaper_ssd16xx.h"

static const struct epaper_command lut_black[] = {
	EPAPER_LUT(SSD16XX_LUT, 70,
		   [0] = 0x48, 0xa0, 0x10, 0x10, 0x13,
		   [7] = 0x48, 0xa0, 0x80, 0x00, 0x03,
		   [21] = 0x48, 0xa5, 0x00, 0xbb,
		   [35] = 0x10, 0x04, 0x04, 0x04, 0x04,
		   [40] = 0x10, 0x04, 0x04, 0x04, 0x04,
		   [45] = 0x04, 0x08, 0x08, 0x10, 0x10),
	{}
};

/* The library files this one under high temperatures, and the next under red. */
static const struct epaper_command lut_red[] = {
	EPAPER_LUT(SSD16XX_LUT, 70,
		   [0] = 0x48, 0xa0, 0x10, 0x10, 0x13, 0x10, 0x10,
		   [7] = 0x48, 0xa0, 0x80, 0x00, 0x03, 0x80, 0x80,
		   [21] = 0x48, 0xa5, 0x00, 0xbb, 0x00, 0x48,
		   [35] = 0x43, 0x0a, 0x1f, 0x0a, 0x04,
		   [40] = 0x10, 0x08, 0x04, 0x04, 0x06,
		   [45] = 0x04, 0x08, 0x08, 0x10, 0x0b,
		   [50] = 0x02, 0x04, 0x04, 0x40, 0x10,
		   [55] = 0x06, 0x06, 0x06, 0x02, 0x02),
	{}
};

static const struct epaper_command lut_red_ht[] = {
	EPAPER_LUT(SSD16XX_LUT, 70,
		   [0] = 0x48, 0xa0, 0x10, 0x10, 0x13,
		   [7] = 0x48, 0xa0, 0x80, 0x00, 0x03,
		   [21] = 0x48, 0xa5, 0x00, 0xbb,
		   [35] = 0x40, 0x0c, 0x20, 0x0c, 0x06,
		   [40] = 0x10, 0x08, 0x04, 0x04, 0x06,
		   [45] = 0x04, 0x08, 0x08, 0x10, 0x10,
		   [50] = 0x02, 0x02, 0x02, 0x40, 0x20,
		   [55] = 0x02, 0x02, 0x02, 0x02, 0x02),
	{}
};

static const struct epaper_command lut_yellow[] = {
	EPAPER_LUT(SSD16XX_LUT, 70,
		   [0] = 0xfa, 0x94, 0x8c, 0xc0, 0xd0,
		   [7] = 0xfa, 0x94, 0x2c, 0x80, 0xe0,
		   [14] = 0xfa,
		   [21] = 0xfa, 0x94, 0xf8, 0x80, 0x50, 0x00, 0xcc,
		   [28] = 0xbf, 0x58, 0xfc, 0x80, 0xd0, 0x00, 0x11,
		   [35] = 0x40, 0x10, 0x40, 0x10, 0x08,
		   [40] = 0x08, 0x10, 0x04, 0x04, 0x10,
		   [45] = 0x08, 0x08, 0x03, 0x08, 0x20,
		   [50] = 0x08, 0x04, 0x00, 0x00, 0x10,
		   [55] = 0x10, 0x08, 0x08, 0x00, 0x20),
	{}
};

#define INKY_SETUP(rows, high, low) EPAPER_SCRIPT(		\
	SSD16XX_RESET,						\
	EPAPER_CMD(SSD16XX_ANALOG_BLOCK, 0x54),			\
	EPAPER_CMD(SSD16XX_DIGITAL_BLOCK, 0x3b),		\
	SSD16XX_GATES((rows) + 1, SSD16XX_SCAN_UP),		\
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),			\
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, high, 0xac, low),	\
	EPAPER_CMD(SSD16XX_DUMMY_LINES, 0x07),			\
	EPAPER_CMD(SSD16XX_LINE_WIDTH, 0x04),			\
	SSD16XX_ROWS_UP,					\
	EPAPER_CMD(SSD16XX_VCOM, 0x3c),				\
	EPAPER_CMD(SSD16XX_BORDER, 0x31))

/*
 * Sold as: Pimoroni Inky pHAT 2.13", black, first version
 * Rests on: Pimoroni's inky
 * Board: inky
 * Clock: 488000
 * EEPROM: 4
 */
const struct epaper_panel epaper_inky_phat_black = {
	.name = "inky-phat-black",
	.chip = &epaper_ssd16xx,
	.width = 212, .height = 104,
	.width_mm = 49, .height_mm = 24,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 50,
	.turn = 90,
	.ram.spare = 1,
	.reset_ms = 10,
	.full = { .setup = INKY_SETUP(212, 0x41, 0x32), .waveform = lut_black, .usual_ms = 5000 },
};

/*
 * Sold as: Pimoroni Inky pHAT 2.13", red, first version
 * Rests on: Pimoroni's inky
 * Board: inky
 * Clock: 488000
 * EEPROM: 1
 */
const struct epaper_panel epaper_inky_phat_red = {
	.name = "inky-phat-red",
	.chip = &epaper_ssd16xx,
	.width = 212, .height = 104,
	.width_mm = 49, .height_mm = 24,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.turn = 90,
	.ram.spare = 1,
	.reset_ms = 10,
	.full = { .setup = INKY_SETUP(212, 0x41, 0x32), .waveform = lut_red, .usual_ms = 20000 },
};

/*
 * Sold as: Pimoroni Inky pHAT 2.13", yellow, first version
 * Rests on: Pimoroni's inky
 * Board: inky
 * Clock: 488000
 * EEPROM: 5
 */
const struct epaper_panel epaper_inky_phat_yellow = {
	.name = "inky-phat-yellow",
	.chip = &epaper_ssd16xx,
	.width = 212, .height = 104,
	.width_mm = 49, .height_mm = 24,
	.inks = EPAPER_YELLOW,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.turn = 90,
	.ram.spare = 1,
	.reset_ms = 10,
	.full = {
		.setup = INKY_SETUP(212, 0x07, 0x32),
		.waveform = lut_yellow,
		.usual_ms = 30000,
	},
};

/*
 * Sold as: Pimoroni Inky wHAT 4.2", black, first version
 * Rests on: Pimoroni's inky
 * Board: inky
 * Clock: 488000
 * EEPROM: 3
 */
const struct epaper_panel epaper_inky_what_black = {
	.name = "inky-what-black",
	.chip = &epaper_ssd16xx,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 50,
	.ram.spare = 1,
	.reset_ms = 10,
	.full = { .setup = INKY_SETUP(300, 0x41, 0x32), .waveform = lut_black, .usual_ms = 5000 },
};

/*
 * Sold as: Pimoroni Inky wHAT 4.2", red, first version
 * Rests on: Pimoroni's inky
 * Board: inky
 * Clock: 488000
 * EEPROM: 6
 */
const struct epaper_panel epaper_inky_what_red = {
	.name = "inky-what-red",
	.chip = &epaper_ssd16xx,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.ram.spare = 1,
	.reset_ms = 10,
	.full = { .setup = INKY_SETUP(300, 0x30, 0x22), .waveform = lut_red, .usual_ms = 20000 },
};

/*
 * Sold as: Pimoroni Inky wHAT 4.2", red for high temperatures, first version
 * Rests on: Pimoroni's inky
 * Board: inky
 * Clock: 488000
 * EEPROM: 7 8
 */
const struct epaper_panel epaper_inky_what_red_ht = {
	.name = "inky-what-red-ht",
	.chip = &epaper_ssd16xx,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.ram.spare = 1,
	.reset_ms = 10,
	.full = {
		.setup = INKY_SETUP(300, 0x30, 0x22),
		.waveform = lut_red_ht,
		.usual_ms = 20000,
	},
};

/*
 * Sold as: Pimoroni Inky wHAT 4.2", yellow, first version
 * Rests on: Pimoroni's inky
 * Board: inky
 * Clock: 488000
 * EEPROM: 2
 */
const struct epaper_panel epaper_inky_what_yellow = {
	.name = "inky-what-yellow",
	.chip = &epaper_ssd16xx,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.inks = EPAPER_YELLOW,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.ram.spare = 1,
	.reset_ms = 10,
	.full = {
		.setup = INKY_SETUP(300, 0x07, 0x32),
		.waveform = lut_yellow,
		.usual_ms = 30000,
	},
};
