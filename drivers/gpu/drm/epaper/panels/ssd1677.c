// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels with an SSD1677. In a waveform, five rows of levels come before the
 * groups' frame counts and the frame rates. Times are GxEPD2's for the panel or
 * its nearest relative, rounded up.
 */

#include "../epaper_ids.h"
#include "../epaper_ssd16xx.h"

static const struct epaper_command white_border[] = {
	EPAPER_CMD(SSD16XX_BORDER, 0x01),
	{}
};

static const struct epaper_command still_border[] = {
	EPAPER_CMD(SSD16XX_BORDER, 0x80),
	{}
};

static const struct epaper_command waveshare_3in7_init[] = {
	SSD16XX_RESET,
	EPAPER_RUN(SSD16XX_FILL_SECOND, 0xf7),
	EPAPER_RUN(SSD16XX_FILL_FIRST, 0xf7),
	SSD16XX_GATES(480, SSD16XX_SCAN_UP),
	SSD16XX_ROWS_UP,
	EPAPER_CMD(SSD16XX_BORDER, 0x03),
	EPAPER_CMD(SSD16XX_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0xc0),
	SSD16XX_OWN_SENSOR,
	{}
};

static const struct epaper_command waveshare_3in7_full[] = {
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x00),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x44),
	EPAPER_CMD(SSD16XX_DISPLAY_OPTIONS,
		   0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00),
	{}
};

static const struct epaper_command waveshare_3in7_partial[] = {
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x00),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x44),
	EPAPER_CMD(SSD16XX_DISPLAY_OPTIONS,
		   0x00, 0xff, 0xff, 0xff, 0xff, 0x4f, 0xff, 0xff, 0xff, 0xff),
	{}
};

static const struct epaper_command lut_3in7_full[] = {
	EPAPER_CMD(SSD16XX_LUT,
		   [0] = 0x2a, 0x06, 0x15,
		   [10] = 0x28, 0x06, 0x14,
		   [20] = 0x20, 0x06, 0x10,
		   [30] = 0x14, 0x06, 0x28,
		   [50] = 0x00, 0x02, 0x02, 0x0a,
		   [55] = 0x00, 0x00, 0x08, 0x08, 0x02,
		   [60] = 0x00, 0x02, 0x02, 0x0a,
		   [100] = 0x22, 0x22, 0x22, 0x22, 0x22),
	{}
};

static const struct epaper_command lut_3in7_partial[] = {
	EPAPER_CMD(SSD16XX_LUT,
		   [10] = 0x0a,
		   [20] = 0x05,
		   [50] = 0x00, 0x00, 0x03, 0x05,
		   [100] = 0x22, 0x22, 0x22, 0x22, 0x22),
	{}
};

/*
 * Sold as: Waveshare 3.7"
 * Rests on: Waveshare's epd3in7
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_3in7 = {
	.name = "waveshare-3in7",
	.chip = &epaper_ssd1677,
	.width = 280, .height = 480,
	.width_mm = 47, .height_mm = 81,
	.layout = epaper_ssd16xx_new_old,
	.max_celsius = 50,
	.init = waveshare_3in7_init,
	.sleep = epaper_ssd16xx_sleep_2,
	.full = { .setup = waveshare_3in7_full, .waveform = lut_3in7_full, .usual_ms = 3000 },
	.partial = {
		.setup = waveshare_3in7_partial,
		.waveform = lut_3in7_partial,
		.usual_ms = 800,
	},
	.grey = {
		.setup = waveshare_3in7_full,
		.waveform = lut_3in7_full,
		.layout = epaper_ssd16xx_greys,
		.usual_ms = 3000,
	},
};

static const struct epaper_command init_800x480[] = {
	SSD16XX_RESET,
	SSD16XX_OWN_SENSOR,
	EPAPER_CMD(SSD16XX_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	SSD16XX_GATES(480, 0x02),
	SSD16XX_ROWS_DOWN,
	{}
};

static const struct epaper_command force_106[] = {
	EPAPER_CMD(SSD16XX_BORDER, 0x01),
	EPAPER_CMD(SSD16XX_WRITE_TEMPERATURE, 106),
	{}
};

static const struct epaper_command force_90[] = {
	EPAPER_CMD(SSD16XX_BORDER, 0x01),
	EPAPER_CMD(SSD16XX_WRITE_TEMPERATURE, 90),
	{}
};

/*
 * Sold as: Waveshare 3.97"
 * Rests on: Waveshare's epd3in97, and GxEPD2's 397_GDEM0397T81
 */
const struct epaper_panel epaper_waveshare_3in97 = {
	.name = "waveshare-3in97",
	.chip = &epaper_ssd1677,
	.width = 800, .height = 480,
	.width_mm = 86, .height_mm = 52,
	.layout = epaper_ssd16xx_new,
	.max_celsius = 50,
	.ram.top = 479,
	.init = init_800x480,
	.full = { .setup = white_border, .usual_ms = 4500 },
	.partial = { .setup = still_border, .layout = epaper_ssd16xx_new_old, .usual_ms = 700 },
	.fast = { .setup = force_106, .steps = SSD16XX_UNSENSED, .usual_ms = 2000 },
	.grey = {
		.setup = force_90,
		.layout = epaper_ssd16xx_inverted_greys,
		.steps = SSD16XX_UNSENSED,
		.usual_ms = 4000,
	},
	.fast_by_default = true,
};

static const struct epaper_command waveshare_4in26_fast[] = {
	EPAPER_CMD(SSD16XX_BORDER, 0x01),
	SSD16XX_LOAD_FOR(90),
	{}
};

static const struct epaper_command lut_4in26_grey[] = {
	EPAPER_CMD(SSD16XX_LUT,
		   [0] = 0x80, 0x48, 0x4a, 0x22,
		   [10] = 0x0a, 0x48, 0x68,
		   [20] = 0x88, 0x48, 0x60,
		   [30] = 0xa8, 0x48, 0x45,
		   [50] = 0x07, 0x1e, 0x1c, 0x02,
		   [55] = 0x05, 0x01, 0x05, 0x01, 0x02,
		   [60] = 0x08, 0x01, 0x01, 0x04, 0x04,
		   [65] = 0x00, 0x02, 0x00, 0x02, 0x01,
		   [95] = 0x00, 0x00, 0x00, 0x00, 0x01,
		   [100] = 0x22, 0x22, 0x22, 0x22, 0x22),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x30),
	{}
};

/*
 * Sold as: Waveshare 4.26"
 * Rests on: Waveshare's epd4in26, and GxEPD2's 426_GDEQ0426T82
 */
const struct epaper_panel epaper_waveshare_4in26 = {
	.name = "waveshare-4in26",
	.chip = &epaper_ssd1677,
	.width = 800, .height = 480,
	.width_mm = 93, .height_mm = 56,
	.layout = epaper_ssd16xx_new,
	.max_celsius = 50,
	.ram.top = 479,
	.init = init_800x480,
	.full = { .setup = white_border, .usual_ms = 4500 },
	.partial = { .setup = still_border, .layout = epaper_ssd16xx_new_old, .usual_ms = 700 },
	.fast = { .setup = waveshare_4in26_fast, .steps = SSD16XX_AS_LOADED, .usual_ms = 2000 },
	.grey = {
		.setup = white_border,
		.waveform = lut_4in26_grey,
		.layout = epaper_ssd16xx_inverted_greys,
		.usual_ms = 4000,
	},
	.fast_by_default = true,
};

static const struct epaper_command waveshare_5in0_init[] = {
	SSD16XX_RESET,
	SSD16XX_OWN_SENSOR,
	EPAPER_CMD(SSD16XX_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	SSD16XX_GATES(552, 0x02),
	SSD16XX_ROWS_DOWN,
	{}
};

/*
 * Sold as: Waveshare 5"
 * Rests on: Waveshare's epd5in0
 */
const struct epaper_panel epaper_waveshare_5in0 = {
	.name = "waveshare-5in0",
	.chip = &epaper_ssd16xx_large,
	.width = 960, .height = 552,
	.width_mm = 110, .height_mm = 63,
	.layout = epaper_ssd16xx_new,
	.max_celsius = 50,
	.ram.top = 551,
	.init = waveshare_5in0_init,
	.full = { .setup = white_border, .usual_ms = 4500 },
	.fast = { .setup = force_106, .steps = SSD16XX_UNSENSED, .usual_ms = 2500 },
};

static const struct epaper_command init_880x528[] = {
	SSD16XX_RESET,
	EPAPER_RUN(SSD16XX_FILL_SECOND, 0xf7),
	EPAPER_RUN(SSD16XX_FILL_FIRST, 0xf7),
	EPAPER_CMD(SSD16XX_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x40),
	SSD16XX_GATES(688, 0x01),
	SSD16XX_ROWS_DOWN,
	SSD16XX_OWN_SENSOR,
	{}
};

/*
 * Sold as: Waveshare 7.5" HD
 * Rests on: Waveshare's epd7in5_HD
 */
const struct epaper_panel epaper_waveshare_7in5_hd = {
	.name = "waveshare-7in5-hd",
	.chip = &epaper_ssd1677,
	.width = 880, .height = 528,
	.width_mm = 163, .height_mm = 98,
	.layout = epaper_ssd16xx_new,
	.max_celsius = 50,
	.ram = { .top = 687, .spare = 160 },
	.init = init_880x528,
	.full = { .setup = EPAPER_SCRIPT(EPAPER_CMD(SSD16XX_BORDER, 0x05)), .usual_ms = 6000 },
};

static const struct epaper_command waveshare_7in5b_hd_full[] = {
	EPAPER_CMD(SSD16XX_BORDER, 0x01),
	EPAPER_CMD(SSD16XX_STEPS, 0xb1),
	EPAPER_RUN(SSD16XX_ACTIVATE),
	{}
};

/*
 * Sold as: Waveshare 7.5" (B) HD
 * Rests on: Waveshare's epd7in5b_HD
 */
const struct epaper_panel epaper_waveshare_7in5b_hd = {
	.name = "waveshare-7in5b-hd",
	.chip = &epaper_ssd1677,
	.width = 880, .height = 528,
	.width_mm = 163, .height_mm = 98,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.ram = { .top = 687, .spare = 160 },
	.init = init_880x528,
	.full = {
		.setup = waveshare_7in5b_hd_full,
		.steps = SSD16XX_AS_LOADED,
		.usual_ms = 25000,
	},
};

static const struct epaper_command init_960x680[] = {
	SSD16XX_RESET,
	EPAPER_CMD(SSD16XX_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	SSD16XX_GATES(680, SSD16XX_SCAN_UP),
	SSD16XX_ROWS_UP,
	SSD16XX_OWN_SENSOR,
	{}
};

static const struct epaper_command waveshare_13in3k_partial[] = {
	EPAPER_CMD(SSD16XX_DISPLAY_OPTIONS,
		   0x00, 0x00, 0x00, 0x00, 0x00, 0x40, 0x00, 0x00, 0x00, 0x00),
	EPAPER_CMD(SSD16XX_BORDER, 0x80),
	{}
};

static const struct epaper_command lut_13in3k_partial[] = {
	EPAPER_CMD(SSD16XX_LUT,
		   [0] = 0x15,
		   [10] = 0x2a, 0x88,
		   [20] = 0x15, 0x44,
		   [30] = 0x00, 0x08,
		   [50] = 0x00, 0x01, 0x01, 0x01,
		   [55] = 0x0a, 0x00, 0x05,
		   [95] = 0x00, 0x00, 0x00, 0x01, 0x01,
		   [100] = 0x22, 0x22, 0x22, 0x22, 0x22),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x18),
	{}
};

static const struct epaper_command lut_13in3k_grey[] = {
	EPAPER_CMD(SSD16XX_LUT,
		   [0] = 0x80, 0x48, 0x4a, 0x22,
		   [10] = 0x0a, 0x48, 0x68,
		   [20] = 0x88, 0x48, 0x60,
		   [30] = 0xa8, 0x48, 0x45,
		   [50] = 0x07, 0x23, 0x17, 0x02,
		   [55] = 0x05, 0x01, 0x05, 0x01, 0x02,
		   [60] = 0x08, 0x02, 0x01, 0x04, 0x04,
		   [65] = 0x00, 0x02, 0x00, 0x02, 0x01,
		   [95] = 0x00, 0x00, 0x00, 0x00, 0x01,
		   [100] = 0x22, 0x22, 0x22, 0x22, 0x22),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x30),
	{}
};

/*
 * Sold as: Waveshare 13.3" (K)
 * Rests on: Waveshare's epd13in3k
 */
const struct epaper_panel epaper_waveshare_13in3k = {
	.name = "waveshare-13in3k",
	.chip = &epaper_ssd1677,
	.width = 960, .height = 680,
	.width_mm = 276, .height_mm = 195,
	.layout = epaper_ssd16xx_new,
	.max_celsius = 50,
	.init = init_960x680,
	.sleep = epaper_ssd16xx_sleep_2,
	.full = { .setup = EPAPER_SCRIPT(EPAPER_CMD(SSD16XX_BORDER, 0x05)), .usual_ms = 4500 },
	.partial = {
		.setup = waveshare_13in3k_partial,
		.waveform = lut_13in3k_partial,
		.layout = epaper_ssd16xx_new_old,
		.usual_ms = 800,
	},
	.grey = {
		.setup = EPAPER_SCRIPT(EPAPER_CMD(SSD16XX_BORDER, 0x00)),
		.waveform = lut_13in3k_grey,
		.layout = epaper_ssd16xx_inverted_greys,
		.usual_ms = 5000,
	},
};

/*
 * Sold as: Waveshare 13.3" (B)
 * Rests on: Waveshare's epd13in3b
 */
const struct epaper_panel epaper_waveshare_13in3b = {
	.name = "waveshare-13in3b",
	.chip = &epaper_ssd1677,
	.width = 960, .height = 680,
	.width_mm = 276, .height_mm = 195,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = init_960x680,
	.sleep = epaper_ssd16xx_sleep_2,
	.full = { .setup = white_border, .usual_ms = 22000 },
	.partial = { .setup = still_border, .layout = epaper_ssd16xx_new_old, .usual_ms = 2000 },
	.partial_opt_in = true,
};
