// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Black and white panels with a UC8151D or JD79656. Refresh times are GxEPD2's
 * figures for the panel or its nearest relative, rounded up.
 */

#include "../epaper_ids.h"
#include "../epaper_uc81xx.h"

/*
 * UC8151D: groups of the levels of four phases, their frame counts, and a
 * repeat count. The tables of one waveform differ in their levels alone.
 */
#define UC8151D_FULL(cmd, size, a, b, c, d)	\
	EPAPER_LUT(cmd, size,			\
		   a, 8, 0, 0, 0, 2,		\
		   b, 40, 40, 0, 0, 1,		\
		   c, 20, 0, 0, 0, 1,		\
		   d, 18, 18, 0, 0, 1)
#define UC8151D_PARTIAL(cmd, size, a)	EPAPER_LUT(cmd, size, a, 40, 1, 0, 0, 1)

/* GxEPD2's 213_flex, which unlike Waveshare's does not depend on the old picture */
static const struct epaper_command lut_2in13d_full[] = {
	EPAPER_CMD(UC81XX_VCOM, 0x08),
	UC8151D_FULL(UC81XX_LUT_VCOM, 44, 0x00, 0x60, 0x00, 0x00),
	UC8151D_FULL(UC81XX_LUT_WW, 42, 0x40, 0x90, 0x40, 0xa0),
	UC8151D_FULL(UC81XX_LUT_BW, 42, 0x40, 0x90, 0x40, 0xa0),
	UC8151D_FULL(UC81XX_LUT_WB, 42, 0x80, 0x90, 0x80, 0x50),
	UC8151D_FULL(UC81XX_LUT_BB, 42, 0x80, 0x90, 0x80, 0x50),
	{}
};

/* GxEPD2's too. Waveshare's is shorter, but counts on driving every pixel each time. */
static const struct epaper_command lut_2in13d_partial[] = {
	EPAPER_CMD(UC81XX_VCOM, 0x08),
	UC8151D_PARTIAL(UC81XX_LUT_VCOM, 44, 0x00),
	UC8151D_PARTIAL(UC81XX_LUT_WW, 42, 0x00),
	UC8151D_PARTIAL(UC81XX_LUT_BW, 42, 0x80),
	UC8151D_PARTIAL(UC81XX_LUT_WB, 42, 0x40),
	UC8151D_PARTIAL(UC81XX_LUT_BB, 42, 0x00),
	{}
};

/* JD79656: two groups of four phases, each a level and a frame count, amid repeat counts */
#define JD79656_LUT(cmd, a, b, c, d, e, f, g, h) \
	EPAPER_LUT(cmd, 56, 1, a, b, c, d, 1, 1, 1, e, f, g, h, 1, 1)

/* heltec-eink-modules. It is not DC-balanced, and relies on the cleaning refresh. */
static const struct epaper_command lut_lcmen2r13efc1_partial[] = {
	JD79656_LUT(UC81XX_LUT_VCOM, 0x06, 0x03, 0x02, 0x01, 0x06, 0x02, 0x01, 0x01),
	JD79656_LUT(UC81XX_LUT_WW, 0x06, 0x03, 0x02, 0x81, 0x06, 0x02, 0x01, 0x01),
	JD79656_LUT(UC81XX_LUT_BW, 0x86, 0x83, 0x82, 0x81, 0x86, 0x82, 0x01, 0x01),
	JD79656_LUT(UC81XX_LUT_WB, 0x46, 0x43, 0x02, 0x01, 0x46, 0x42, 0x01, 0x01),
	JD79656_LUT(UC81XX_LUT_BB, 0x06, 0x03, 0x42, 0x41, 0x06, 0x02, 0x01, 0x01),
	{}
};

static const struct epaper_command lcmen2r13efc1_full[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, UC81XX_SETTING(UC81XX_RES_128X250 | UC81XX_BLACK_WHITE)),
	/* White border; the old picture is ignored */
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0xb7),
	{}
};

static const struct epaper_command lcmen2r13efc1_partial[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING,
		   UC81XX_SETTING(UC81XX_RES_128X250 | UC81XX_BLACK_WHITE | UC81XX_LUT_REGISTER)),
	/* Floating border; old against new */
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0xd7),
	{}
};

/*
 * Sold as: Wisevast 2.13" LCMEN2R13EFC1
 * Rests on: heltec-eink-modules
 * Vendor prefix: wisevast
 * Common: yes
 */
const struct epaper_panel epaper_lcmen2r13efc1 = {
	.name = "lcmen2r13efc1",
	.chip = &epaper_jd79656,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.layout = epaper_uc81xx_old_new,
	.max_celsius = 50,
	.full = { .setup = lcmen2r13efc1_full, .usual_ms = 3700 },
	.partial = {
		.setup = lcmen2r13efc1_partial,
		.waveform = lut_lcmen2r13efc1_partial,
		.usual_ms = 800,
	},
};

static const struct epaper_command waveshare_2in13d_init[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x03),
	EPAPER_CMD(UC81XX_SOFT_START, 0x17, 0x17, 0x17),
	{}
};

#define WAVESHARE_2IN13D_SETUP(border) EPAPER_SCRIPT(						\
	EPAPER_CMD(UC81XX_PANEL_SETTING,							\
		   UC81XX_SETTING(UC81XX_RES_128X296 | UC81XX_BLACK_WHITE | UC81XX_LUT_REGISTER), \
		   0x0d),									\
	EPAPER_CMD(UC81XX_FRAME_RATE, UC81XX_100_HZ),						\
	EPAPER_CMD(UC81XX_RESOLUTION, 104, EPAPER_HI(212), EPAPER_LO(212)),			\
	EPAPER_CMD(UC81XX_BORDER_POLARITY, border))

/* The datasheet's flow for the waveform in OTP */
static const struct epaper_command waveshare_2in13d_stored[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, UC81XX_SETTING(UC81XX_BLACK_WHITE)),
	EPAPER_CMD(UC81XX_RESOLUTION, 104, EPAPER_HI(212), EPAPER_LO(212)),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x97),
	{}
};

/*
 * Sold as: Waveshare 2.13" (D)
 * Rests on: GxEPD2's 213_flex
 * Common: yes
 *
 * The border before power-off is the datasheet's and Waveshare's.
 */
const struct epaper_panel epaper_waveshare_2in13d = {
	.name = "waveshare-2in13d",
	.chip = &epaper_uc8151d,
	.width = 104, .height = 212,
	.width_mm = 24, .height_mm = 49,
	.layout = epaper_uc81xx_old_new,
	.max_celsius = 50,
	.full_interval = 180,
	.init = waveshare_2in13d_init,
	.power_first = true,
	/* The border is white in a full refresh, and floats otherwise. */
	.off = epaper_uc81xx_float_off,
	.full = {
		.setup = WAVESHARE_2IN13D_SETUP(0x97),
		.waveform = lut_2in13d_full,
		.usual_ms = 2100,
	},
	.stored = { .setup = waveshare_2in13d_stored, .usual_ms = 4600 },
	.partial = {
		.setup = WAVESHARE_2IN13D_SETUP(0x17),
		.waveform = lut_2in13d_partial,
		.usual_ms = 500,
	},
};

static const struct epaper_wire_plane black_then_new[] = {
	{ UC81XX_WRITE_FIRST, EPAPER_BITS(0, 0, 0) },
	{ UC81XX_WRITE_SECOND, EPAPER_BITS(0, 1, 1) },
	{}
};

static const struct epaper_command waveshare_2in9d_full[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x1f),
	UC81XX_NARROW_SIZE(128, 296),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x97),
	{}
};

static const struct epaper_command waveshare_2in9d_partial[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x03),
	EPAPER_CMD(UC81XX_SOFT_START, 0x17, 0x17, 0x17),
	UC81XX_ON,
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0xbf),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x3a),
	UC81XX_NARROW_SIZE(128, 296),
	EPAPER_CMD(UC81XX_VCOM, 0x12),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x97),
	{}
};

static const struct epaper_command lut_2in9d_partial[] = {
	EPAPER_LUT(UC81XX_LUT_VCOM, 44, 0x00, 0x19, 0x01, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_WW, 42, 0x00, 0x19, 0x01, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_BW, 42, 0x80, 0x19, 0x01, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_WB, 42, 0x40, 0x19, 0x01, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_BB, 42, 0x00, 0x19, 0x01, 0x00, 0x00, 0x01),
	{}
};

/*
 * Sold as: Waveshare 2.9" (D)
 * Rests on: Waveshare's epd2in9d
 */
const struct epaper_panel epaper_waveshare_2in9d = {
	.name = "waveshare-2in9d",
	.chip = &epaper_uc8151d,
	.width = 128, .height = 296,
	.width_mm = 29, .height_mm = 67,
	.layout = epaper_uc81xx_old_new,
	.max_celsius = 50,
	.resets = 3,
	.off = epaper_uc81xx_float_off,
	.full = { .setup = waveshare_2in9d_full, .layout = black_then_new, .usual_ms = 3600 },
	.partial = {
		.setup = waveshare_2in9d_partial,
		.waveform = lut_2in9d_partial,
		.usual_ms = 750,
	},
	.power_first = true,
};
