// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels of up to 3 inches with black, white, red and yellow. Registers that no
 * source names stand as numbers.
 * Times are GxEPD2's for the panel or its nearest relative, rounded up.
 */

#include "../epaper_ids.h"
#include "four_ink.h"

const struct epaper_wire_plane epaper_four_inks[] = {
	{ UC81XX_WRITE_FIRST, .bits = 2, .values = {
		[EPAPER_INK_BLACK] = 0, [EPAPER_INK_WHITE] = 1, [EPAPER_INK_YELLOW] = 2,
		[EPAPER_INK_RED] = 3,
	} },
	{}
};

/* Waveshare's C insists on the pause. */
const struct epaper_command epaper_four_ink_off[] = { UC81XX_OFF(0), EPAPER_PAUSE(100), {} };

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

/*
 * Sold as: Waveshare 2.13" (G)
 * Rests on: Waveshare's epd2in13g, and GxEPD2's 213c_GDEY0213F51
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_2in13g = {
	.name = "waveshare-2in13g",
	.chip = &epaper_four_ink,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.pad_right = 6,
	.max_celsius = 40,
	.init = waveshare_2in13g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
};

static const struct epaper_command open_68[] = {
	EPAPER_CMD(0x68, 0x01),
	{}
};

static const struct epaper_command close_68_and_show[] = {
	EPAPER_CMD(0x68, 0x00),
	EPAPER_STEP(SHOW, UC81XX_REFRESH, 1),
	{}
};

static const struct epaper_command waveshare_1in54g_init[] = {
	EPAPER_CMD(0x4d, 0x78),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x29),
	EPAPER_CMD(UC81XX_SOFT_START, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x2a, 0x22),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	UC81XX_SIZE(200, 200),
	EPAPER_CMD(0xe9, 0x01),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	{}
};

/*
 * Sold as: Waveshare 1.54" (G)
 * Rests on: Waveshare's epd1in54g
 */
const struct epaper_panel epaper_waveshare_1in54g = {
	.name = "waveshare-1in54g",
	.chip = &epaper_four_ink,
	.width = 200, .height = 200,
	.width_mm = 28, .height_mm = 28,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_1in54g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
	.fast = {
		.setup = EPAPER_SCRIPT(UC81XX_ON, FOUR_INK_LOAD_FOR(0x02, 93, 0)),
		.show = epaper_uc81xx_show_0,
		.usual_ms = 20000,
	},
	.fast_by_default = true,
};

static const struct epaper_command waveshare_1in64g_init[] = {
	EPAPER_CMD(0x66, 0x49, 0x55, 0x13, 0x5d),
	EPAPER_CMD(0x66, 0x49, 0x55),
	EPAPER_CMD(0xb0, 0x03),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x4f, 0x6b),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00),
	EPAPER_CMD(0xf0, 0xf6, 0x0d, 0x00, 0x00, 0x00),
	EPAPER_CMD(UC81XX_SOFT_START, 0xcf, 0xdf, 0x0f),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x30),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x0c, 0x05),
	UC81XX_NARROW_SIZE(168, 168),
	EPAPER_CMD(0x84, 0x01),
	{}
};

/*
 * Sold as: Waveshare 1.64" (G)
 * Rests on: Waveshare's epd1in64g
 */
const struct epaper_panel epaper_waveshare_1in64g = {
	.name = "waveshare-1in64g",
	.chip = &epaper_four_ink,
	.width = 168, .height = 168,
	.width_mm = 29, .height_mm = 29,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_1in64g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .setup = open_68, .show = close_68_and_show, .usual_ms = 15000 },
};

static const struct epaper_command waveshare_2in13g_v2_init[] = {
	UC81XX_SIZE(124, 250),
	EPAPER_CMD(0xe9, 0x01),
	{}
};

/*
 * Sold as: Waveshare 2.13" (G) V2
 * Rests on: Waveshare's epd2in13g_V2
 */
const struct epaper_panel epaper_waveshare_2in13g_v2 = {
	.name = "waveshare-2in13g-v2",
	.chip = &epaper_four_ink,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.pad_right = 2,
	.init = waveshare_2in13g_v2_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
	.fast = {
		.setup = EPAPER_SCRIPT(FOUR_INK_LOAD_FOR(0x02, 90)),
		.show = epaper_uc81xx_show_0,
		.usual_ms = 20000,
	},
};

static const struct epaper_command waveshare_2in15g_init[] = {
	EPAPER_CMD(0x4d, 0x78),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x29),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x00),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x10, 0x54, 0x44),
	EPAPER_CMD(UC81XX_SOFT_START, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x02),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x02),
	UC81XX_SIZE(160, 296),
	EPAPER_CMD(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00),
	EPAPER_CMD(0xe7, 0x1c),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x22),
	EPAPER_CMD(UC81XX_CASCADE, 0x00),
	EPAPER_CMD(0xb4, 0xd0),
	EPAPER_CMD(0xb5, 0x03),
	EPAPER_CMD(0xe9, 0x01),
	{}
};

/*
 * Sold as: Waveshare 2.15" (G)
 * Rests on: Waveshare's epd2in15g
 */
const struct epaper_panel epaper_waveshare_2in15g = {
	.name = "waveshare-2in15g",
	.chip = &epaper_four_ink,
	.width = 160, .height = 296,
	.width_mm = 26, .height_mm = 48,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_2in15g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
};

static const struct epaper_command waveshare_2in36g_init[] = {
	EPAPER_CMD(0x66, 0x49, 0x55, 0x13, 0x5d),
	EPAPER_CMD(0x66, 0x49, 0x55),
	EPAPER_CMD(0xb0, 0x03),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x4f, 0x69),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00),
	EPAPER_CMD(0xf0, 0xf6, 0x0d, 0x00, 0x00, 0x00),
	EPAPER_CMD(UC81XX_SOFT_START, 0xcf, 0xde, 0x0f),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x30),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x0c, 0x05),
	UC81XX_NARROW_SIZE(168, 296),
	EPAPER_CMD(0x84, 0x01),
	{}
};

/*
 * Sold as: Waveshare 2.36" (G)
 * Rests on: Waveshare's epd2in36g
 */
const struct epaper_panel epaper_waveshare_2in36g = {
	.name = "waveshare-2in36g",
	.chip = &epaper_four_ink,
	.width = 168, .height = 296,
	.width_mm = 30, .height_mm = 52,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_2in36g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .setup = open_68, .show = close_68_and_show, .usual_ms = 15000 },
};

static const struct epaper_command waveshare_2in66g_init[] = {
	EPAPER_CMD(0x4d, 0x78),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x29),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x00),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x10, 0x54, 0x44),
	EPAPER_CMD(UC81XX_SOFT_START, 0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x02),
	UC81XX_SIZE(184, 360),
	EPAPER_CMD(0xe7, 0x1c),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x22),
	EPAPER_CMD(0xb4, 0xd0),
	EPAPER_CMD(0xb5, 0x03),
	EPAPER_CMD(0xe9, 0x01),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	{}
};

/*
 * Sold as: Waveshare 2.66" (G)
 * Rests on: Waveshare's epd2in66g
 */
const struct epaper_panel epaper_waveshare_2in66g = {
	.name = "waveshare-2in66g",
	.chip = &epaper_four_ink,
	.width = 184, .height = 360,
	.width_mm = 31, .height_mm = 60,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_2in66g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 27000 },
};

static const struct epaper_command waveshare_2in9g_init[] = {
	EPAPER_CMD(0x4d, 0x78),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x29),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x00),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x10, 0x54, 0x44),
	EPAPER_CMD(UC81XX_SOFT_START, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
	EPAPER_CMD(UC81XX_SENSOR, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x02),
	UC81XX_SIZE(128, 296),
	EPAPER_CMD(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00),
	EPAPER_CMD(0xe7, 0x1c),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x22),
	EPAPER_CMD(0xb4, 0xd0),
	EPAPER_CMD(0xb5, 0x03),
	EPAPER_CMD(0xe9, 0x01),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	{}
};

/*
 * Sold as: Waveshare 2.9" (G)
 * Rests on: Waveshare's epd2in9g
 */
const struct epaper_panel epaper_waveshare_2in9g = {
	.name = "waveshare-2in9g",
	.chip = &epaper_four_ink,
	.width = 128, .height = 296,
	.width_mm = 29, .height_mm = 67,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_2in9g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
	.fast = {
		.setup = EPAPER_SCRIPT(FOUR_INK_LOAD_FOR(0x02, 90)),
		.show = epaper_uc81xx_show_0,
		.usual_ms = 20000,
	},
};

static const struct epaper_command waveshare_3in0g_init[] = {
	EPAPER_CMD(0x66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
	EPAPER_CMD(0xb0, 0x00),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x0f, 0x00),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x4f, 0x6b),
	EPAPER_CMD(UC81XX_SOFT_START, 0xd7, 0xde, 0x12),
	UC81XX_SIZE(168, 400),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x0c, 0x05),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0xff),
	EPAPER_CMD(0x84, 0x00),
	{}
};

/*
 * Sold as: Waveshare 3" (G)
 * Rests on: Waveshare's epd3in0g
 */
const struct epaper_panel epaper_waveshare_3in0g = {
	.name = "waveshare-3in0g",
	.chip = &epaper_four_ink,
	.width = 168, .height = 400,
	.width_mm = 30, .height_mm = 70,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.init = waveshare_3in0g_init,
	.power_first = true,
	.off = epaper_four_ink_off,
	.full = { .show = EPAPER_SCRIPT(EPAPER_STEP(SHOW, UC81XX_REFRESH, 1)), .usual_ms = 13000 },
};

static const struct epaper_command inky_phat_jd79661_init[] = {
	EPAPER_CMD(0x4d, 0x78),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x29),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x00),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x10, 0x54, 0x44),
	EPAPER_CMD(UC81XX_SOFT_START, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x02),
	UC81XX_SIZE(128, 250),
	EPAPER_CMD(0xe7, 0x1c),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x22),
	EPAPER_CMD(0xb6, 0x6f),
	EPAPER_CMD(0xb4, 0xd0),
	EPAPER_CMD(0xe9, 0x01),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	{}
};

/*
 * Sold as: Pimoroni Inky pHAT 2.13", four inks
 * Rests on: Pimoroni's inky_jd79661
 * Board: inky-pulled-up
 * Clock: 1000000
 * EEPROM: 23
 * Common: yes
 */
const struct epaper_panel epaper_inky_phat_jd79661 = {
	.name = "inky-phat-jd79661",
	.chip = &epaper_four_ink,
	.width = 250, .height = 122,
	.width_mm = 49, .height_mm = 24,
	.inks = EPAPER_RED | EPAPER_YELLOW,
	.layout = epaper_four_inks,
	.max_celsius = 40,
	.turn = 90, .pad_right = 6,
	.reset_ms = 30,
	.init = inky_phat_jd79661_init,
	.off = epaper_four_ink_off,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 25000 },
};
