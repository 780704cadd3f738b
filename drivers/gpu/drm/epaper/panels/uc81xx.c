// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels with a UC8151D, UC8179 or JD79656. Refresh times are GxEPD2's figures
 * for the panel or its nearest relative, rounded up.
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

#define UC81XX_SETTING(bits) \
	((bits) | UC81XX_SCAN_UP | UC81XX_SHIFT_RIGHT | UC81XX_BOOSTER_ON | UC81XX_NO_RESET)

static const struct epaper_command float_border_off[] = {
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0xf7),
	UC81XX_OFF(),
	{}
};

static const struct epaper_wire_plane old_inverted_new[] = {
	{ UC81XX_WRITE_FIRST, EPAPER_BITS(0, 1, 1), .old = true },
	{ UC81XX_WRITE_SECOND, EPAPER_BITS(1, 0, 0) },
	{}
};

static const struct epaper_wire_plane three_inks[] = {
	{ UC81XX_WRITE_FIRST, EPAPER_BITS(0, 1, 1) },
	{ UC81XX_WRITE_SECOND, EPAPER_BITS(0, 0, 1) },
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
	.off = float_border_off,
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

/* Waveshare's Python ends the power setting with the soft start's bytes, by mistake. */
static const struct epaper_command waveshare_7in5_v2_init[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f),
	EPAPER_CMD(UC81XX_SOFT_START, 0x17, 0x17, 0x28, 0x17),
	EPAPER_CMD(UC81XX_PANEL_SETTING, UC81XX_SETTING(UC81XX_BLACK_WHITE)),
	UC81XX_SIZE(800, 480),
	EPAPER_CMD(UC81XX_DUAL_SPI, 0x00),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	{}
};

/* Newer batches keep a partial waveform in OTP, under a temperature of 110 degrees. */
static const struct epaper_command waveshare_7in5_v2_partial[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, UC81XX_SETTING(UC81XX_BLACK_WHITE)),
	EPAPER_CMD(UC81XX_CASCADE, UC81XX_FIX_TEMPERATURE),
	EPAPER_CMD(UC81XX_FIXED_TEMPERATURE, 110),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0xa9, 0x07),
	{}
};

/*
 * Sold as: Waveshare 7.5" V2
 * Rests on: Waveshare's epd7in5_V2, with the voltages of its C and of GxEPD2
 * Common: yes
 *
 * GxEPD2 finds the picture better if no window is refreshed.
 */
const struct epaper_panel epaper_waveshare_7in5_v2 = {
	.name = "waveshare-7in5-v2",
	.chip = &epaper_uc8179,
	.width = 800, .height = 480,
	.width_mm = 163, .height_mm = 98,
	.layout = epaper_uc81xx_old_new,
	.max_celsius = 50,
	.init = waveshare_7in5_v2_init,
	.power_first = true,
	.off = float_border_off,
	.full = {
		.setup = EPAPER_SCRIPT(EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x10, 0x07)),
		.layout = old_inverted_new,
		.usual_ms = 4200,
	},
	.partial = {
		.setup = waveshare_7in5_v2_partial,
		.usual_ms = 1600,
		.bare = true,
		.scan_all = true,
	},
	.partial_opt_in = true,
};

static const struct epaper_command waveshare_7in5b_v2_init[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f),
	EPAPER_CMD(UC81XX_SOFT_START, 0x17, 0x17, 0x28, 0x17),
	EPAPER_CMD(UC81XX_PANEL_SETTING, UC81XX_SETTING(0)),
	UC81XX_SIZE(800, 480),
	EPAPER_CMD(UC81XX_DUAL_SPI, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x11, 0x07),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	{}
};

/*
 * Sold as: Waveshare 7.5" (B) V2
 * Rests on: Waveshare's epd7in5b_V2
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_7in5b_v2 = {
	.name = "waveshare-7in5b-v2",
	.chip = &epaper_uc8179,
	.width = 800, .height = 480,
	.width_mm = 163, .height_mm = 98,
	.inks = EPAPER_RED,
	.layout = three_inks,
	.max_celsius = 40,
	.init = waveshare_7in5b_v2_init,
	.power_first = true,
	.full = { .usual_ms = 26500 },
};
