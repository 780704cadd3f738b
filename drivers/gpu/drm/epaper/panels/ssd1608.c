// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels with an SSD1608.
 */

#include "../epaper_ids.h"
#include "../epaper_ssd16xx.h"

static const struct epaper_command inky_phat_setup[] = {
	EPAPER_RUN(SSD16XX_SOFT_RESET),
	EPAPER_CMD(SSD16XX_DRIVER_OUTPUT, 250 - 1, 0, SSD16XX_SCAN_UP),
	EPAPER_CMD(SSD16XX_DUMMY_LINES, 0x1b),
	EPAPER_CMD(SSD16XX_LINE_WIDTH, 0x0b),
	EPAPER_CMD(SSD16XX_DATA_ENTRY, SSD16XX_X_INC | SSD16XX_Y_INC),
	EPAPER_CMD(SSD16XX_VCOM, 0x70),
	EPAPER_CMD(SSD16XX_LUT,
		   0x02, 0x02, 0x01, 0x11, 0x12, 0x12, 0x22, 0x22, 0x66, 0x69,
		   0x69, 0x59, 0x58, 0x99, 0x99, 0x88, 0x00, 0x00, 0x00, 0x00,
		   0xf8, 0xb4, 0x13, 0x51, 0x35, 0x51, 0x51, 0x19, 0x01, 0x00),
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_LUT1),
	{}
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
	.turn = 90, .pad_left = 8, .pad_right = 6,
	.max_celsius = 40,
	.reset_ms = 30,
	.full = { .setup = inky_phat_setup, .show = epaper_ssd16xx_show, .usual_ms = 30000 },
};
