// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels with three inks and a relative of the UC81xx, other than the UC8179.
 * Times are GxEPD2's for the panel or its nearest relative, rounded up.
 */

#include "../epaper_ids.h"
#include "../epaper_uc81xx.h"

static const struct epaper_wire_plane zero_is_ink[] = {
	{ UC81XX_WRITE_FIRST, EPAPER_BITS(0, 1, 1) },
	{ UC81XX_WRITE_SECOND, EPAPER_BITS(1, 1, 0) },
	{}
};

static const struct epaper_wire_plane one_is_ink[] = {
	{ UC81XX_WRITE_FIRST, EPAPER_BITS(1, 0, 0) },
	{ UC81XX_WRITE_SECOND, EPAPER_BITS(0, 0, 1) },
	{}
};

static const struct epaper_command soft_start[] = {
	EPAPER_CMD(UC81XX_SOFT_START, 0x17, 0x17, 0x17),
	{}
};

static const struct epaper_wire_plane two_bits_of_black[] = {
	{ UC81XX_WRITE_FIRST, .bits = 2, .values = {
		[EPAPER_INK_WHITE] = 3, [EPAPER_INK_RED] = 3,
	} },
	{ UC81XX_WRITE_SECOND, EPAPER_BITS(1, 1, 0) },
	{}
};

static const struct epaper_command waveshare_1in54b_full[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x00, 0x08, 0x00),
	EPAPER_CMD(UC81XX_SOFT_START, 0x07, 0x07, 0x07),
	UC81XX_ON,
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0xcf),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x17),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x39),
	UC81XX_NARROW_SIZE(200, 200),
	EPAPER_CMD(UC81XX_VCOM, 0x0e),
	EPAPER_LUT(UC81XX_LUT_VCOM, 15,
		   0x0e, 0x14, 0x01, 0x0a, 0x06,
		   0x04, 0x0a, 0x0a, 0x0f, 0x03,
		   0x03, 0x0c, 0x06, 0x0a),
	EPAPER_CMD(UC81XX_LUT_WW,
		   0x0e, 0x14, 0x01, 0x0a, 0x46,
		   0x04, 0x8a, 0x4a, 0x0f, 0x83,
		   0x43, 0x0c, 0x86, 0x0a, 0x04),
	EPAPER_CMD(UC81XX_LUT_BW,
		   0x0e, 0x14, 0x01, 0x8a, 0x06,
		   0x04, 0x8a, 0x4a, 0x0f, 0x83,
		   0x43, 0x0c, 0x06, 0x4a, 0x04),
	EPAPER_CMD(UC81XX_LUT_WB,
		   0x8e, 0x94, 0x01, 0x8a, 0x06,
		   0x04, 0x8a, 0x4a, 0x0f, 0x83,
		   0x43, 0x0c, 0x06, 0x0a, 0x04),
	EPAPER_CMD(UC81XX_LUT_BB,
		   0x8e, 0x94, 0x01, 0x8a, 0x06,
		   0x04, 0x8a, 0x4a, 0x0f, 0x83,
		   0x43, 0x0c, 0x06, 0x0a, 0x04),
	EPAPER_LUT(0x25, 15,
		   0x03, 0x1d, 0x01, 0x01, 0x08,
		   0x23, 0x37, 0x37, 0x01),
	EPAPER_LUT(0x26, 15,
		   0x83, 0x5d, 0x01, 0x81, 0x48,
		   0x23, 0x77, 0x77, 0x01),
	EPAPER_LUT(0x27, 15,
		   0x03, 0x1d, 0x01, 0x01, 0x08,
		   0x23, 0x37, 0x37, 0x01),
	{}
};

/* The pause is GxEPD2's. */
static const struct epaper_command waveshare_1in54b_off[] = {
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x17),
	EPAPER_CMD(UC81XX_VCOM, 0x00),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x02, 0x00, 0x00, 0x00),
	EPAPER_PAUSE(1500),
	UC81XX_OFF(),
	{}
};

/*
 * Sold as: Waveshare 1.54" (B), first version
 * Rests on: Waveshare's epd1in54b
 */
const struct epaper_panel epaper_waveshare_1in54b = {
	.name = "waveshare-1in54b",
	.chip = &epaper_il0376f,
	.width = 200, .height = 200,
	.width_mm = 28, .height_mm = 28,
	.inks = EPAPER_RED,
	.layout = two_bits_of_black,
	.max_celsius = 40,
	.off = waveshare_1in54b_off,
	.full = { .setup = waveshare_1in54b_full, .usual_ms = 8000 },
};

static const struct epaper_command waveshare_1in54c_full[] = {
	UC81XX_ON,
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x0d),
	UC81XX_NARROW_SIZE(152, 152),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x77),
	{}
};

/*
 * Sold as: Waveshare 1.54" (C)
 * Rests on: Waveshare's epd1in54c
 */
const struct epaper_panel epaper_waveshare_1in54c = {
	.name = "waveshare-1in54c",
	.chip = &epaper_uc81xx,
	.width = 152, .height = 152,
	.width_mm = 28, .height_mm = 28,
	.inks = EPAPER_YELLOW,
	.layout = zero_is_ink,
	.max_celsius = 40,
	.init = soft_start,
	.full = { .setup = waveshare_1in54c_full, .usual_ms = 30000 },
};

static const struct epaper_command waveshare_2in13bc_full[] = {
	UC81XX_ON,
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x8f),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0xf0),
	UC81XX_NARROW_SIZE(104, 212),
	{}
};

/*
 * Sold as: Waveshare 2.13" (B/C)
 * Rests on: Waveshare's epd2in13bc
 *
 * On the (C), which is as slow as this, red shows as yellow.
 */
const struct epaper_panel epaper_waveshare_2in13bc = {
	.name = "waveshare-2in13bc",
	.chip = &epaper_uc8151d,
	.width = 104, .height = 212,
	.width_mm = 24, .height_mm = 49,
	.inks = EPAPER_RED,
	.layout = zero_is_ink,
	.max_celsius = 40,
	.init = soft_start,
	.full = { .setup = waveshare_2in13bc_full, .usual_ms = 30000 },
};

static const struct epaper_command waveshare_2in13b_v3_full[] = {
	UC81XX_ON,
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x89),
	UC81XX_NARROW_SIZE(104, 212),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x77),
	{}
};

/*
 * Sold as: Waveshare 2.13" (B) V3
 * Rests on: Waveshare's epd2in13b_V3
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_2in13b_v3 = {
	.name = "waveshare-2in13b-v3",
	.chip = &epaper_uc8151d,
	.width = 104, .height = 212,
	.width_mm = 24, .height_mm = 49,
	.inks = EPAPER_RED,
	.layout = zero_is_ink,
	.max_celsius = 40,
	.off = epaper_uc81xx_float_off,
	.full = { .setup = waveshare_2in13b_v3_full, .usual_ms = 17000 },
};

static const struct epaper_command waveshare_2in9bc_full[] = {
	UC81XX_ON,
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x8f),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x77),
	UC81XX_NARROW_SIZE(128, 296),
	{}
};

/*
 * Sold as: Waveshare 2.9" (B/C)
 * Rests on: Waveshare's epd2in9bc
 */
const struct epaper_panel epaper_waveshare_2in9bc = {
	.name = "waveshare-2in9bc",
	.chip = &epaper_uc8151d,
	.width = 128, .height = 296,
	.width_mm = 29, .height_mm = 67,
	.inks = EPAPER_RED,
	.layout = zero_is_ink,
	.max_celsius = 40,
	.init = soft_start,
	.full = { .setup = waveshare_2in9bc_full, .usual_ms = 30000 },
};

static const struct epaper_command waveshare_2in9b_v3_full[] = {
	UC81XX_ON,
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f, 0x89),
	UC81XX_NARROW_SIZE(128, 296),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x77),
	{}
};

/*
 * Sold as: Waveshare 2.9" (B) V3
 * Rests on: Waveshare's epd2in9b_V3
 */
const struct epaper_panel epaper_waveshare_2in9b_v3 = {
	.name = "waveshare-2in9b-v3",
	.chip = &epaper_uc8151d,
	.width = 128, .height = 296,
	.width_mm = 29, .height_mm = 67,
	.inks = EPAPER_RED,
	.layout = zero_is_ink,
	.max_celsius = 40,
	.full = { .setup = waveshare_2in9b_v3_full, .usual_ms = 18000 },
};

static const struct epaper_command waveshare_4in2bc_full[] = {
	UC81XX_ON,
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f),
	{}
};

/*
 * Sold as: Waveshare 4.2" (B/C)
 * Rests on: Waveshare's epd4in2bc
 */
const struct epaper_panel epaper_waveshare_4in2bc = {
	.name = "waveshare-4in2bc",
	.chip = &epaper_uc8176,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.inks = EPAPER_RED,
	.layout = zero_is_ink,
	.max_celsius = 40,
	.init = soft_start,
	.full = { .setup = waveshare_4in2bc_full, .usual_ms = 30000 },
};

static const struct epaper_command waveshare_4in2b_v2_old_full[] = {
	UC81XX_ON,
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f),
	{}
};

/*
 * Sold as: Waveshare 4.2" (B) V2, older batches
 * Rests on: Waveshare's epd4in2b_V2_old
 */
const struct epaper_panel epaper_waveshare_4in2b_v2_old = {
	.name = "waveshare-4in2b-v2-old",
	.chip = &epaper_uc81xx,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.inks = EPAPER_RED,
	.layout = zero_is_ink,
	.max_celsius = 40,
	.off = epaper_uc81xx_float_off,
	.full = { .setup = waveshare_4in2b_v2_old_full, .usual_ms = 16000 },
};

static const struct epaper_wire_plane stopped[] = {
	{ UC81XX_WRITE_FIRST, EPAPER_BITS(1, 0, 0), .stop = UC81XX_DATA_STOP },
	{ UC81XX_WRITE_SECOND, EPAPER_BITS(0, 0, 1), .stop = UC81XX_DATA_STOP },
	{}
};

static const struct epaper_command waveshare_2in7b_full[] = {
	UC81XX_ON,
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0xaf),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x3a),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x09),
	EPAPER_CMD(UC81XX_SOFT_START, 0x07, 0x07, 0x17),
	EPAPER_CMD(0xf8, 0x60, 0xa5),
	EPAPER_CMD(0xf8, 0x89, 0xa5),
	EPAPER_CMD(0xf8, 0x90, 0x00),
	EPAPER_CMD(0xf8, 0x93, 0x2a),
	EPAPER_CMD(0xf8, 0x73, 0x41),
	EPAPER_CMD(UC81XX_VCOM, 0x12),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x87),
	EPAPER_CMD(UC81XX_LUT_VCOM,
		   0x00, 0x00, 0x00, 0x1a, 0x1a, 0x00,
		   0x00, 0x01, 0x00, 0x0a, 0x0a, 0x00,
		   0x00, 0x08, 0x00, 0x0e, 0x01, 0x0e,
		   0x01, 0x10, 0x00, 0x0a, 0x0a, 0x00,
		   0x00, 0x08, 0x00, 0x04, 0x10, 0x00,
		   0x00, 0x05, 0x00, 0x03, 0x0e, 0x00,
		   0x00, 0x0a, 0x00, 0x23, 0x00, 0x00,
		   0x00, 0x01),
	EPAPER_CMD(UC81XX_LUT_WW,
		   0x90, 0x1a, 0x1a, 0x00, 0x00, 0x01,
		   0x40, 0x0a, 0x0a, 0x00, 0x00, 0x08,
		   0x84, 0x0e, 0x01, 0x0e, 0x01, 0x10,
		   0x80, 0x0a, 0x0a, 0x00, 0x00, 0x08,
		   0x00, 0x04, 0x10, 0x00, 0x00, 0x05,
		   0x00, 0x03, 0x0e, 0x00, 0x00, 0x0a,
		   0x00, 0x23, 0x00, 0x00, 0x00, 0x01),
	EPAPER_CMD(UC81XX_LUT_BW,
		   0xa0, 0x1a, 0x1a, 0x00, 0x00, 0x01,
		   0x00, 0x0a, 0x0a, 0x00, 0x00, 0x08,
		   0x84, 0x0e, 0x01, 0x0e, 0x01, 0x10,
		   0x90, 0x0a, 0x0a, 0x00, 0x00, 0x08,
		   0xb0, 0x04, 0x10, 0x00, 0x00, 0x05,
		   0xb0, 0x03, 0x0e, 0x00, 0x00, 0x0a,
		   0xc0, 0x23, 0x00, 0x00, 0x00, 0x01),
	EPAPER_CMD(UC81XX_LUT_WB,
		   0x90, 0x1a, 0x1a, 0x00, 0x00, 0x01,
		   0x40, 0x0a, 0x0a, 0x00, 0x00, 0x08,
		   0x84, 0x0e, 0x01, 0x0e, 0x01, 0x10,
		   0x80, 0x0a, 0x0a, 0x00, 0x00, 0x08,
		   0x00, 0x04, 0x10, 0x00, 0x00, 0x05,
		   0x00, 0x03, 0x0e, 0x00, 0x00, 0x0a,
		   0x00, 0x23, 0x00, 0x00, 0x00, 0x01),
	EPAPER_CMD(UC81XX_LUT_BB,
		   0x90, 0x1a, 0x1a, 0x00, 0x00, 0x01,
		   0x20, 0x0a, 0x0a, 0x00, 0x00, 0x08,
		   0x84, 0x0e, 0x01, 0x0e, 0x01, 0x10,
		   0x10, 0x0a, 0x0a, 0x00, 0x00, 0x08,
		   0x00, 0x04, 0x10, 0x00, 0x00, 0x05,
		   0x00, 0x03, 0x0e, 0x00, 0x00, 0x0a,
		   0x00, 0x23, 0x00, 0x00, 0x00, 0x01),
	EPAPER_CMD(0x16, 0x00),
	{}
};

/*
 * Sold as: Waveshare 2.7" (B), first version
 * Rests on: Waveshare's epd2in7b
 */
const struct epaper_panel epaper_waveshare_2in7b = {
	.name = "waveshare-2in7b",
	.chip = &epaper_il91874,
	.width = 176, .height = 264,
	.width_mm = 38, .height_mm = 57,
	.inks = EPAPER_RED,
	.layout = stopped,
	.max_celsius = 40,
	.off = epaper_uc81xx_float_off,
	.full = { .setup = waveshare_2in7b_full, .usual_ms = 16000 },
};

static const struct epaper_command waveshare_3in52b_full[] = {
	UC81XX_ON,
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x03, 0x0d),
	UC81XX_NARROW_SIZE(240, 360),
	EPAPER_CMD(UC81XX_SOFT_START, 0x2f, 0x2f, 0x2f),
	{}
};

/*
 * Sold as: Waveshare 3.52" (B)
 * Rests on: Waveshare's epd3in52b, with the refresh of its C
 */
const struct epaper_panel epaper_waveshare_3in52b = {
	.name = "waveshare-3in52b",
	.chip = &epaper_uc81xx,
	.width = 240, .height = 360,
	.width_mm = 50, .height_mm = 74,
	.inks = EPAPER_RED,
	.layout = one_is_ink,
	.max_celsius = 40,
	.full = { .setup = waveshare_3in52b_full, .usual_ms = 20000 },
};
