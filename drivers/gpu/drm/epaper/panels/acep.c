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

static const struct epaper_command waveshare_4in01f_init[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x2f, 0x00),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x37, 0x00, 0x05, 0x05),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00),
	EPAPER_CMD(UC81XX_SOFT_START, 0xc7, 0xc7, 0x1d),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	UC81XX_SIZE(640, 400),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0xaa),
	{}
};

/*
 * Sold as: Waveshare 4.01" (F)
 * Rests on: Waveshare's epd4in01f
 */
const struct epaper_panel epaper_waveshare_4in01f = {
	.name = "waveshare-4in01f",
	.chip = &epaper_uc8159,
	.width = 640, .height = 400,
	.width_mm = 86, .height_mm = 54,
	.inks = ACEP_INKS,
	.layout = acep,
	.min_celsius = 15, .max_celsius = 35,
	.init = waveshare_4in01f_init,
	.power_first = true,
	.full = { .usual_ms = 33000 },
};

static const struct epaper_command waveshare_7in3f_init[] = {
	UC81XX_UNLOCK,
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x3f, 0x00, 0x32, 0x2a, 0x0e, 0x2a),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x5f, 0x69),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
	EPAPER_CMD(UC81XX_SOFT_START_1, 0x40, 0x1f, 0x1f, 0x2c),
	EPAPER_CMD(UC81XX_SOFT_START, 0x6f, 0x1f, 0x1f, 0x22),
	EPAPER_CMD(UC81XX_SOFT_START_3, 0x6f, 0x1f, 0x1f, 0x22),
	EPAPER_CMD(0x13, 0x00, 0x04),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x3c),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x3f),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x00),
	UC81XX_SIZE(800, 480),
	EPAPER_CMD(UC81XX_VCOM, 0x1e),
	EPAPER_CMD(UC81XX_VCOM_SOURCE, 0x00),
	EPAPER_CMD(0x86, 0x00),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x2f),
	EPAPER_CMD(UC81XX_CASCADE, 0x00),
	EPAPER_CMD(0xe6, 0x00),
	{}
};

/*
 * Sold as: Waveshare 7.3" (F)
 * Rests on: Waveshare's epd7in3f
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_7in3f = {
	.name = "waveshare-7in3f",
	.chip = &epaper_ac073tc1,
	.width = 800, .height = 480,
	.width_mm = 160, .height_mm = 96,
	.inks = ACEP_INKS,
	.layout = acep,
	.min_celsius = 15, .max_celsius = 35,
	.init = waveshare_7in3f_init,
	.off = epaper_uc81xx_off_0,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 41000 },
};

static const struct epaper_command inky_impression_4in0_init[] = {
	UC81XX_SIZE(640, 400),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0xaf, 0x08),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x37, 0x00, 0x23, 0x23),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x3c),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	EPAPER_CMD(0x65, 0x00),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0xaa),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00),
	{}
};

/*
 * Sold as: Pimoroni Inky Impression 4", seven colours
 * Rests on: Pimoroni's inky_uc8159
 * Board: inky
 * Clock: 3000000
 * EEPROM: 15 16
 * Common: yes
 */
const struct epaper_panel epaper_inky_impression_4in0 = {
	.name = "inky-impression-4in0",
	.chip = &epaper_uc8159,
	.width = 640, .height = 400,
	.width_mm = 86, .height_mm = 54,
	.inks = ACEP_INKS,
	.layout = acep,
	.min_celsius = 15, .max_celsius = 35,
	.reset_ms = 30,
	.init = inky_impression_4in0_init,
	.power_first = true,
	.full = { .usual_ms = 33000 },
};

static const struct epaper_command inky_impression_5in7_init[] = {
	UC81XX_SIZE(600, 448),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0xef, 0x08),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x37, 0x00, 0x23, 0x23),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x3c),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	EPAPER_CMD(0x65, 0x00),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0xaa),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00),
	{}
};

/*
 * Sold as: Pimoroni Inky Impression 5.7"
 * Rests on: Pimoroni's inky_uc8159
 * Board: inky
 * Clock: 3000000
 * EEPROM: 14
 * Common: yes
 */
const struct epaper_panel epaper_inky_impression_5in7 = {
	.name = "inky-impression-5in7",
	.chip = &epaper_uc8159,
	.width = 600, .height = 448,
	.width_mm = 115, .height_mm = 86,
	.inks = ACEP_INKS,
	.layout = acep,
	.min_celsius = 15, .max_celsius = 35,
	.reset_ms = 30,
	.init = inky_impression_5in7_init,
	.power_first = true,
	.full = { .usual_ms = 33000 },
};

static const struct epaper_command inky_impression_7in3_init[] = {
	UC81XX_UNLOCK,
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x3f, 0x00, 0x32, 0x2a, 0x0e, 0x2a),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x5f, 0x69),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
	EPAPER_CMD(UC81XX_SOFT_START_1, 0x40, 0x1f, 0x1f, 0x2c),
	EPAPER_CMD(UC81XX_SOFT_START, 0x6f, 0x1f, 0x16, 0x25),
	EPAPER_CMD(UC81XX_SOFT_START_3, 0x6f, 0x1f, 0x1f, 0x22),
	EPAPER_CMD(0x13, 0x00, 0x04),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x02),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x3f),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x00),
	UC81XX_SIZE(800, 480),
	EPAPER_CMD(UC81XX_VCOM, 0x1e),
	EPAPER_CMD(UC81XX_VCOM_SOURCE, 0x00),
	EPAPER_CMD(0x86, 0x00),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x2f),
	EPAPER_CMD(UC81XX_CASCADE, 0x00),
	EPAPER_CMD(0xe6, 0x00),
	{}
};

/*
 * Sold as: Pimoroni Inky Impression 7.3", seven colours
 * Rests on: Pimoroni's inky_ac073tc1a
 * Board: inky
 * Clock: 5000000
 * EEPROM: 20
 * Common: yes
 */
const struct epaper_panel epaper_inky_impression_7in3 = {
	.name = "inky-impression-7in3",
	.chip = &epaper_ac073tc1,
	.width = 800, .height = 480,
	.width_mm = 160, .height_mm = 96,
	.inks = ACEP_INKS,
	.layout = acep,
	.min_celsius = 15, .max_celsius = 35,
	.reset_ms = 30, .resets = 2,
	.init = inky_impression_7in3_init,
	.off = epaper_uc81xx_off_0,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 41000 },
};
