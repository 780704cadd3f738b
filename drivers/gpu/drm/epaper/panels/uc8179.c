// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels with a UC8179. Times are GxEPD2's for the panel or its nearest relative,
 * rounded up.
 */

#include "../epaper_ids.h"
#include "../epaper_uc81xx.h"

static const struct epaper_wire_plane three_inks[] = {
	{ UC81XX_WRITE_FIRST, EPAPER_BITS(0, 1, 1) },
	{ UC81XX_WRITE_SECOND, EPAPER_BITS(0, 0, 1) },
	{}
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

/* OTP keeps its other waveforms under temperatures that no panel reaches. */
#define FORCE(celsius)							\
	EPAPER_CMD(UC81XX_CASCADE, UC81XX_FIX_TEMPERATURE),		\
	EPAPER_CMD(UC81XX_FIXED_TEMPERATURE, celsius)

static const struct epaper_command waveshare_7in5_v2_fast[] = {
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x10, 0x07),
	EPAPER_CMD(UC81XX_SOFT_START, 0x27, 0x27, 0x18, 0x17),
	FORCE(90),
	{}
};

static const struct epaper_command waveshare_7in5_v2_grey[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x1f),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x10, 0x07),
	UC81XX_ON,
	EPAPER_CMD(UC81XX_SOFT_START, 0x27, 0x27, 0x18, 0x17),
	FORCE(95),
	{}
};

static const struct epaper_wire_plane inverted_greys[] = {
	{ UC81XX_WRITE_FIRST, EPAPER_GREY_BITS(1, 0, 1, 0) },
	{ UC81XX_WRITE_SECOND, EPAPER_GREY_BITS(1, 1, 0, 0) },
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
	.off = epaper_uc81xx_float_off,
	.full = {
		.setup = EPAPER_SCRIPT(EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x10, 0x07)),
		.layout = epaper_uc81xx_old_inverted_new,
		.usual_ms = 4200,
	},
	.partial = {
		.setup = waveshare_7in5_v2_partial,
		.usual_ms = 1600,
		.bare = true,
		.scan_all = true,
	},
	.partial_opt_in = true,
	.fast = {
		.setup = waveshare_7in5_v2_fast,
		.layout = epaper_uc81xx_old_inverted_new,
		.usual_ms = 1500,
	},
	.grey = {
		.setup = waveshare_7in5_v2_grey,
		.layout = inverted_greys,
		.bare = true,
		.usual_ms = 3000,
	},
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

static const struct epaper_command waveshare_7in5b_v2_fast[] = {
	EPAPER_CMD(UC81XX_SOFT_START, 0x27, 0x27, 0x18, 0x17),
	FORCE(90),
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
	.partial = {
		.setup = waveshare_7in5_v2_partial,
		.layout = epaper_uc81xx_old_new,
		.bare = true,
		.scan_all = true,
		.usual_ms = 1600,
	},
	.fast = { .setup = waveshare_7in5b_v2_fast, .usual_ms = 17000 },
	.partial_opt_in = true,
};

static const struct epaper_command waveshare_7in5_v2_old_init[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x17, 0x17, 0x3f, 0x3f, 0x11),
	EPAPER_CMD(UC81XX_VCOM, 0x24),
	EPAPER_CMD(UC81XX_SOFT_START, 0x27, 0x27, 0x2f, 0x17),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x06),
	{}
};

static const struct epaper_command waveshare_7in5_v2_old_full[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x3f),
	UC81XX_SIZE(800, 480),
	EPAPER_CMD(UC81XX_DUAL_SPI, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x10, 0x07),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	EPAPER_CMD(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00),
	{}
};

static const struct epaper_command lut_7in5_v2_old_full[] = {
	EPAPER_LUT(UC81XX_LUT_VCOM, 42,
		   0x00, 0x0f, 0x0f, 0x00, 0x00, 0x01,
		   0x00, 0x0f, 0x01, 0x0f, 0x01, 0x02,
		   0x00, 0x0f, 0x0f, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_WW, 42,
		   0x10, 0x0f, 0x0f, 0x00, 0x00, 0x01,
		   0x84, 0x0f, 0x01, 0x0f, 0x01, 0x02,
		   0x20, 0x0f, 0x0f, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_BW, 42,
		   0x10, 0x0f, 0x0f, 0x00, 0x00, 0x01,
		   0x84, 0x0f, 0x01, 0x0f, 0x01, 0x02,
		   0x20, 0x0f, 0x0f, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_WB, 42,
		   0x80, 0x0f, 0x0f, 0x00, 0x00, 0x01,
		   0x84, 0x0f, 0x01, 0x0f, 0x01, 0x02,
		   0x40, 0x0f, 0x0f, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_BB, 42,
		   0x80, 0x0f, 0x0f, 0x00, 0x00, 0x01,
		   0x84, 0x0f, 0x01, 0x0f, 0x01, 0x02,
		   0x40, 0x0f, 0x0f, 0x00, 0x00, 0x01),
	{}
};

static const struct epaper_command waveshare_7in5_v2_old_quick[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x3f),
	EPAPER_CMD(UC81XX_SOFT_START, 0x17, 0x17, 0x28, 0x18),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x22, 0x07),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	UC81XX_SIZE(800, 480),
	EPAPER_CMD(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00),
	EPAPER_CMD(0x52, 0x02),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x06),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x17, 0x07, 0x3f, 0x3f, 0x0d),
	EPAPER_CMD(UC81XX_LUT_OPTIONS, 0x00, 0x00),
	EPAPER_CMD(UC81XX_VCOM, 0x1c),
	{}
};

static const struct epaper_command lut_7in5_v2_old_fast[] = {
	EPAPER_LUT(UC81XX_LUT_VCOM, 42,
		   0x00, 0x32, 0x32, 0x00, 0x00, 0x01,
		   0x00, 0x0a, 0x0a, 0x00, 0x00, 0x00,
		   0x00, 0x28),
	EPAPER_LUT(UC81XX_LUT_WW, 42,
		   0x60, 0x32, 0x32, 0x00, 0x00, 0x01,
		   0x60, 0x0a, 0x0a, 0x00, 0x00, 0x00,
		   0x80, 0x28),
	EPAPER_LUT(UC81XX_LUT_BW, 42,
		   0x60, 0x32, 0x32, 0x00, 0x00, 0x01,
		   0x60, 0x0a, 0x0a, 0x00, 0x00, 0x00,
		   0x80, 0x28),
	EPAPER_LUT(UC81XX_LUT_WB, 42,
		   0x90, 0x32, 0x32, 0x00, 0x00, 0x01,
		   0x60, 0x0a, 0x0a, 0x00, 0x00, 0x00,
		   0x40, 0x28),
	EPAPER_LUT(UC81XX_LUT_BB, 42,
		   0x90, 0x32, 0x32, 0x00, 0x00, 0x01,
		   0x60, 0x0a, 0x0a, 0x00, 0x00, 0x00,
		   0x40, 0x28),
	{}
};

static const struct epaper_command lut_7in5_v2_old_partial[] = {
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0xa9, 0x07),
	EPAPER_LUT(UC81XX_LUT_VCOM, 42, 0x00, 0x14, 0x02, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_WW, 42, 0x20, 0x14, 0x02, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_BW, 42, 0x80, 0x14, 0x02, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_WB, 42, 0x40, 0x14, 0x02, 0x00, 0x00, 0x01),
	EPAPER_LUT(UC81XX_LUT_BB, 42, 0x00, 0x14, 0x02, 0x00, 0x00, 0x01),
	{}
};

/*
 * Sold as: Waveshare 7.5" V2, older batches
 * Rests on: Waveshare's epd7in5_V2_old
 */
const struct epaper_panel epaper_waveshare_7in5_v2_old = {
	.name = "waveshare-7in5-v2-old",
	.chip = &epaper_uc8179,
	.width = 800, .height = 480,
	.width_mm = 163, .height_mm = 98,
	.layout = epaper_uc81xx_old_inverted_new,
	.max_celsius = 50,
	.init = waveshare_7in5_v2_old_init,
	.power_first = true,
	.full = {
		.setup = waveshare_7in5_v2_old_full,
		.waveform = lut_7in5_v2_old_full,
		.usual_ms = 4200,
	},
	.partial = {
		.setup = waveshare_7in5_v2_old_quick,
		.waveform = lut_7in5_v2_old_partial,
		.layout = epaper_uc81xx_old_new,
		.scan_all = true,
		.usual_ms = 1600,
	},
	.fast = {
		.setup = waveshare_7in5_v2_old_quick,
		.waveform = lut_7in5_v2_old_fast,
		.usual_ms = 3500,
	},
};

static const struct epaper_command init_15_volts[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f),
	{}
};

static const struct epaper_command waveshare_7in5b_v2_old_full[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f),
	UC81XX_SIZE(800, 480),
	EPAPER_CMD(UC81XX_DUAL_SPI, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x11, 0x07),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	EPAPER_CMD(UC81XX_FIRST_LINES, 0x00, 0x00, 0x00, 0x00),
	{}
};

/*
 * Sold as: Waveshare 7.5" (B) V2, older batches
 * Rests on: Waveshare's epd7in5b_V2_old
 */
const struct epaper_panel epaper_waveshare_7in5b_v2_old = {
	.name = "waveshare-7in5b-v2-old",
	.chip = &epaper_uc8179,
	.width = 800, .height = 480,
	.width_mm = 163, .height_mm = 98,
	.inks = EPAPER_RED,
	.layout = three_inks,
	.max_celsius = 40,
	.init = init_15_volts,
	.power_first = true,
	.full = { .setup = waveshare_7in5b_v2_old_full, .usual_ms = 18000 },
};

static const struct epaper_command waveshare_5in83_v2_partial[] = {
	EPAPER_CMD(UC81XX_CASCADE, 0x02),
	EPAPER_CMD(UC81XX_FIXED_TEMPERATURE, 0x6e),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0xa9, 0x07),
	{}
};

static const struct epaper_command waveshare_5in83_v2_fast[] = {
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x29, 0x07),
	FORCE(90),
	{}
};

static const struct epaper_command waveshare_5in83_v2_grey[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x1f),
	EPAPER_CMD(UC81XX_SOFT_START, 0x27, 0x27, 0x18, 0x17),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x21, 0x07),
	FORCE(95),
	{}
};

static const struct epaper_wire_plane greys[] = {
	{ UC81XX_WRITE_FIRST, EPAPER_GREY_BITS(0, 1, 0, 1) },
	{ UC81XX_WRITE_SECOND, EPAPER_GREY_BITS(0, 0, 1, 1) },
	{}
};

/*
 * Sold as: Waveshare 5.83" V2
 * Rests on: Waveshare's epd5in83_V2, and GxEPD2's 583_GDEQ0583T31
 */
const struct epaper_panel epaper_waveshare_5in83_v2 = {
	.name = "waveshare-5in83-v2",
	.chip = &epaper_uc8179,
	.width = 648, .height = 480,
	.width_mm = 119, .height_mm = 88,
	.layout = epaper_uc81xx_old_new,
	.max_celsius = 50,
	.init = EPAPER_SCRIPT(EPAPER_CMD(UC81XX_PANEL_SETTING, UC81XX_SETTING(UC81XX_BLACK_WHITE))),
	.power_first = true,
	.off = epaper_uc81xx_float_off,
	.full = {
		.setup = EPAPER_SCRIPT(EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x21, 0x07)),
		.usual_ms = 4200,
	},
	.partial = { .setup = waveshare_5in83_v2_partial, .scan_all = true, .usual_ms = 1600 },
	.fast = { .setup = waveshare_5in83_v2_fast, .usual_ms = 1500 },
	.grey = {
		.setup = waveshare_5in83_v2_grey,
		.layout = greys,
		.bare = true,
		.usual_ms = 3000,
	},
	.fast_by_default = true,
};

static const struct epaper_command waveshare_5in83b_v2_full[] = {
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x0f),
	UC81XX_SIZE(648, 480),
	EPAPER_CMD(UC81XX_DUAL_SPI, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x11, 0x07),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	{}
};

/*
 * Sold as: Waveshare 5.83" (B) V2
 * Rests on: Waveshare's epd5in83b_V2
 */
const struct epaper_panel epaper_waveshare_5in83b_v2 = {
	.name = "waveshare-5in83b-v2",
	.chip = &epaper_uc8179,
	.width = 648, .height = 480,
	.width_mm = 119, .height_mm = 88,
	.inks = EPAPER_RED,
	.layout = three_inks,
	.max_celsius = 40,
	.init = init_15_volts,
	.power_first = true,
	.full = { .setup = waveshare_5in83b_v2_full, .usual_ms = 30000 },
};
