// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Black and white panels with an SSD1680, SSD1681 or SSD1683. Refresh times are
 * GxEPD2's figures for the panel or its nearest relative, rounded up.
 */

#include "../epaper_ids.h"
#include "ssd168x.h"

/*
 * SSD16xx: for each of four transitions, the levels of twelve groups of four
 * phases; then each group's frame counts and repeats; then the frame rates.
 */
#define SSD16XX_WAVEFORM(...)	EPAPER_LUT(SSD16XX_LUT, 153, __VA_ARGS__)
#define LEVELS(transition)	(12 * (transition))
#define GROUP(n)		(60 + 7 * (n))
#define RATES			144

/* Waveshare's epd1in54_V2 */
static const struct epaper_command lut_1in54_v2_full[] = {
	SSD16XX_WAVEFORM([LEVELS(0)] = 0x80, 0x48, 0x40,
			 [LEVELS(1)] = 0x40, 0x48, 0x80,
			 [LEVELS(2)] = 0x80, 0x48, 0x40,
			 [LEVELS(3)] = 0x40, 0x48, 0x80,
			 [GROUP(0)] = 10,
			 [GROUP(1)] = 8, 1, 0, 8, 1, 0, 2,
			 [GROUP(2)] = 10,
			 [RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22),
	EPAPER_CMD(SSD16XX_LUT_END, 0x22),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x20),
	{}
};

/* Group 0 drives the pixels that change; group 1 touches all of them. */
#define PARTIAL_LEVELS			\
	[LEVELS(0)] = 0x00, 0x40,	\
	[LEVELS(1)] = 0x80, 0x80,	\
	[LEVELS(2)] = 0x40, 0x40,	\
	[LEVELS(3)] = 0x00, 0x80

static const struct epaper_command lut_1in54_v2_partial[] = {
	SSD16XX_WAVEFORM(PARTIAL_LEVELS,
			 [GROUP(0)] = 15,
			 [GROUP(1)] = 1, 1,
			 [RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22),
	EPAPER_CMD(SSD16XX_LUT_END, 0x02),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xb0, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x28),
	{}
};

/* Waveshare's epd2in13_V3 */
static const struct epaper_command lut_2in13_v3_full[] = {
	SSD16XX_WAVEFORM([LEVELS(0)] = 0x80, 0x4a, 0x40,
			 [LEVELS(1)] = 0x40, 0x4a, 0x80,
			 [LEVELS(2)] = 0x80, 0x4a, 0x40,
			 [LEVELS(3)] = 0x40, 0x4a, 0x80,
			 [GROUP(0)] = 15,
			 [GROUP(1)] = 15, 0, 0, 15, 0, 0, 2,
			 [GROUP(2)] = 15,
			 [GROUP(3)] = 1,
			 [RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22),
	EPAPER_CMD(SSD16XX_LUT_END, 0x22),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x36),
	{}
};

static const struct epaper_command lut_2in13_v3_partial[] = {
	SSD16XX_WAVEFORM(PARTIAL_LEVELS,
			 [GROUP(0)] = 20,
			 [GROUP(1)] = 1,
			 [GROUP(2)] = 1,
			 [RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22),
	EPAPER_CMD(SSD16XX_LUT_END, 0x22),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x36),
	{}
};

/* Waveshare's epd2in9_V2, as in its C and Arduino code; its Python alone repeats group 0 twice */
static const struct epaper_command lut_2in9_v2_full[] = {
	SSD16XX_WAVEFORM([LEVELS(0)] = 0x80, 0x66, 0, 0, 0, 0, 0, 0, 0x40,
			 [LEVELS(1)] = 0x10, 0x66, 0, 0, 0, 0, 0, 0, 0x20,
			 [LEVELS(2)] = 0x80, 0x66, 0, 0, 0, 0, 0, 0, 0x40,
			 [LEVELS(3)] = 0x10, 0x66, 0, 0, 0, 0, 0, 0, 0x20,
			 [GROUP(0)] = 20, 8, 0, 0, 0, 0, 1,
			 [GROUP(1)] = 10, 10, 0, 10, 10, 0, 1,
			 [GROUP(8)] = 20, 8, 0, 1, 0, 0, 1,
			 [GROUP(9)] = 0, 0, 0, 0, 0, 0, 1,
			 [RATES] = 0x44, 0x44, 0x44, 0x44, 0x44, 0x44),
	EPAPER_CMD(SSD16XX_LUT_END, 0x22),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x36),
	{}
};

static const struct epaper_command lut_2in9_v2_partial[] = {
	SSD16XX_WAVEFORM(PARTIAL_LEVELS,
			 [GROUP(0)] = 10, 0, 0, 0, 0, 0, 1,
			 [GROUP(1)] = 1,
			 [GROUP(2)] = 1,
			 [RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22),
	EPAPER_CMD(SSD16XX_LUT_END, 0x22),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xb0, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x36),
	{}
};

static const struct epaper_command white_border[] = { WHITE_BORDER, {} };

static const struct epaper_command still_border[] = {
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_VCOM),
	{}
};

static const struct epaper_command ping_pong[] = {
	EPAPER_CMD(SSD16XX_DISPLAY_OPTIONS, 0, 0, 0, 0, 0, SSD16XX_PING_PONG, 0, 0, 0, 0),
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_VCOM),
	{}
};

static const struct epaper_command wake[] = { WAKE, {} };
static const struct epaper_command wake_122x250[] = { WAKE, GATES(250), FROM_S8, {} };

/*
 * Sold as: Waveshare 1.54" V2
 * Rests on: Waveshare's epd1in54_V2; GxEPD2's scan direction
 * Common: yes
 *
 * The stored refresh is GxEPD2's 154_D67.
 */
const struct epaper_panel epaper_waveshare_1in54_v2 = {
	.name = "waveshare-1in54-v2",
	.chip = &epaper_ssd168x,
	.width = 200, .height = 200,
	.width_mm = 28, .height_mm = 28,
	.layout = epaper_ssd16xx_new_old,
	.max_celsius = 50,
	.init = EPAPER_SCRIPT(WAKE, GATES(200)),
	.full = {
		.setup = EPAPER_SCRIPT(EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_LUT1)),
		.waveform = lut_1in54_v2_full,
		.usual_ms = 2500,
	},
	.stored = { .setup = white_border, .usual_ms = 2600 },
	.partial = {
		.setup = ping_pong,
		.waveform = lut_1in54_v2_partial,
		.usual_ms = 600,
	},
};

/*
 * Sold as: Waveshare 2.13" V3
 * Rests on: Waveshare's epd2in13_V3
 * Common: yes
 *
 * The stored refresh is GxEPD2's 213_BN.
 */
const struct epaper_panel epaper_waveshare_2in13_v3 = {
	.name = "waveshare-2in13-v3",
	.chip = &epaper_ssd168x,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.layout = epaper_ssd16xx_new_old,
	.max_celsius = 50,
	.init = wake_122x250,
	.full = {
		.setup = white_border,
		.waveform = lut_2in13_v3_full,
		.usual_ms = 4000,
	},
	.stored = { .setup = white_border, .usual_ms = 4100 },
	.partial = {
		.setup = ping_pong,
		.waveform = lut_2in13_v3_partial,
		.usual_ms = 800,
	},
};

static const struct epaper_command load_for_100[] = { SSD16XX_LOAD_FOR(100, 0), {} };

/*
 * Sold as: Waveshare 2.13" V4
 * Rests on: Waveshare's epd2in13_V4
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_2in13_v4 = {
	.name = "waveshare-2in13-v4",
	.chip = &epaper_ssd168x,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.layout = epaper_ssd16xx_new_old,
	.max_celsius = 50,
	.init = wake_122x250,
	.full = { .setup = white_border, .usual_ms = 3600 },
	.partial = { .setup = still_border, .usual_ms = 600 },
	.fast = {
		.setup = load_for_100,
		.layout = epaper_ssd16xx_new,
		.steps = SSD16XX_AS_LOADED,
		.usual_ms = 2000,
	},
	.fast_by_default = true,
};

static const struct epaper_command waveshare_2in7_v2_grey[] = {
	EPAPER_CMD(SSD16XX_ANALOG_BLOCK, 0x54),
	EPAPER_CMD(SSD16XX_DIGITAL_BLOCK, 0x3b),
	SSD16XX_GATES(264, SSD16XX_SCAN_UP),
	EPAPER_CMD(SSD16XX_BORDER, 0x00),
	{}
};

static const struct epaper_command lut_2in7_v2_grey[] = {
	EPAPER_LUT(SSD16XX_LUT, 153,
		   [0] = 0x40, 0x48, 0x80,
		   [12] = 0x08, 0x48, 0x10,
		   [24] = 0x02, 0x48, 0x04,
		   [36] = 0x20, 0x48, 0x01,
		   [60] = 0x0a, 0x19, 0x00, 0x03, 0x08,
		   [67] = 0x14, 0x01, 0x00, 0x14, 0x01, 0x00, 0x03,
		   [74] = 0x0a, 0x03, 0x00, 0x08, 0x19,
		   [81] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x00, 0x01,
		   [144] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22),
	EPAPER_CMD(SSD16XX_LUT_END, 0x22),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x1c),
	{}
};

/*
 * Sold as: Waveshare 2.7" V2
 * Rests on: Waveshare's epd2in7_V2
 * Common: yes
 *
 * That leaves the gates and the full refresh's border alone.
 */
const struct epaper_panel epaper_waveshare_2in7_v2 = {
	.name = "waveshare-2in7-v2",
	.chip = &epaper_ssd168x,
	.width = 176, .height = 264,
	.width_mm = 38, .height_mm = 57,
	.layout = epaper_ssd16xx_new_old,
	.max_celsius = 50,
	.init = wake,
	.full = { .usual_ms = 4000 },
	.partial = { .setup = still_border, .usual_ms = 600 },
	.fast = {
		.setup = load_for_100,
		.layout = epaper_ssd16xx_new,
		.steps = SSD16XX_AS_LOADED,
		.usual_ms = 2000,
	},
	.grey = {
		.setup = waveshare_2in7_v2_grey,
		.waveform = lut_2in7_v2_grey,
		.layout = epaper_ssd16xx_inverted_greys,
		.usual_ms = 6000,
	},
	.fast_by_default = true,
};

static const struct epaper_command lut_2in9_v2_fast[] = {
	EPAPER_LUT(SSD16XX_LUT, 153,
		   [0] = 0x90,
		   [12] = 0x60,
		   [24] = 0x90,
		   [36] = 0x60,
		   [60] = 0x19, 0x19,
		   [144] = 0x24, 0x42, 0x22, 0x22, 0x23, 0x32),
	EPAPER_CMD(SSD16XX_LUT_END, 0x22),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xae, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x38),
	{}
};

static const struct epaper_command lut_2in9_v2_grey[] = {
	EPAPER_LUT(SSD16XX_LUT, 153,
		   [0] = 0x00, 0x60,
		   [12] = 0x20, 0x60, 0x10,
		   [24] = 0x28, 0x60, 0x14,
		   [36] = 0x2a, 0x60, 0x15,
		   [48] = 0x00, 0x90,
		   [60] = 0x00, 0x02, 0x00, 0x05, 0x14,
		   [67] = 0x1e, 0x1e, 0x00, 0x00, 0x00, 0x00, 0x01,
		   [74] = 0x00, 0x02, 0x00, 0x05, 0x14,
		   [144] = 0x24, 0x22, 0x22, 0x22, 0x23, 0x32),
	EPAPER_CMD(SSD16XX_LUT_END, 0x22),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xae, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x28),
	{}
};

/*
 * Sold as: Waveshare 2.9" V2
 * Rests on: Waveshare's epd2in9_V2, with the timing of its C
 * Common: yes
 *
 * The stored refresh is GxEPD2's 290_T94_V2.
 */
const struct epaper_panel epaper_waveshare_2in9_v2 = {
	.name = "waveshare-2in9-v2",
	.chip = &epaper_ssd168x,
	.width = 128, .height = 296,
	.width_mm = 29, .height_mm = 67,
	.layout = epaper_ssd16xx_new_old,
	.max_celsius = 50,
	.init = EPAPER_SCRIPT(WAKE, GATES(296), FROM_S8),
	.full = { .waveform = lut_2in9_v2_full, .usual_ms = 4500 },
	.stored = { .setup = white_border, .usual_ms = 4100 },
	.partial = {
		.setup = ping_pong,
		.waveform = lut_2in9_v2_partial,
		.usual_ms = 800,
	},
	.fast = {
		.setup = white_border,
		.waveform = lut_2in9_v2_fast,
		.layout = epaper_ssd16xx_new,
		.usual_ms = 2000,
	},
	.grey = {
		.setup = EPAPER_SCRIPT(EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_FOLLOW_LUT)),
		.waveform = lut_2in9_v2_grey,
		.layout = epaper_ssd16xx_inverted_greys,
		.usual_ms = 4000,
	},
};

static const struct epaper_command waveshare_4in2_v2_full[] = {
	EPAPER_CMD(SSD16XX_RAM_OPTIONS, SSD16XX_RAM_SKIP_SECOND, SSD16XX_SOURCES_ALL),
	WHITE_BORDER,
	{}
};

static const struct epaper_command waveshare_4in2_v2_partial[] = {
	EPAPER_CMD(SSD16XX_RAM_OPTIONS, SSD16XX_RAM_NORMAL, SSD16XX_SOURCES_ALL),
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_VCOM),
	{}
};

static const struct epaper_command waveshare_4in2_v2_fast[] = {
	EPAPER_CMD(SSD16XX_RAM_OPTIONS, SSD16XX_RAM_SKIP_SECOND, SSD16XX_SOURCES_ALL),
	WHITE_BORDER,
	SSD16XX_LOAD_FOR(110),
	{}
};

static const struct epaper_command waveshare_4in2_v2_grey[] = {
	EPAPER_CMD(SSD16XX_RAM_OPTIONS, 0x00, 0x00),
	EPAPER_CMD(SSD16XX_BORDER, 0x03),
	EPAPER_CMD(SSD16XX_SOFT_START, 0x8b, 0x9c, 0xa4, 0x0f),
	{}
};

/* The SSD1683's table has rows of seven bytes. */
static const struct epaper_command lut_4in2_v2_grey[] = {
	EPAPER_LUT(SSD16XX_LUT, 227,
		   [0] = 0x01, 0x0a, 0x1b, 0x0f, 0x03, 0x01, 0x01,
		   [7] = 0x05, 0x0a, 0x01, 0x0a, 0x01, 0x01, 0x01,
		   [14] = 0x05, 0x08, 0x03, 0x02, 0x04, 0x01, 0x01,
		   [21] = 0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01,
		   [28] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
		   [35] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
		   [42] = 0x01, 0x0a, 0x1b, 0x0f, 0x03, 0x01, 0x01,
		   [49] = 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
		   [56] = 0x05, 0x48, 0x03, 0x82, 0x84, 0x01, 0x01,
		   [63] = 0x01, 0x84, 0x84, 0x82, 0x00, 0x01, 0x01,
		   [70] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
		   [77] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
		   [84] = 0x01, 0x0a, 0x1b, 0x8f, 0x03, 0x01, 0x01,
		   [91] = 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
		   [98] = 0x05, 0x48, 0x83, 0x82, 0x04, 0x01, 0x01,
		   [105] = 0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01,
		   [112] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
		   [119] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
		   [126] = 0x01, 0x8a, 0x1b, 0x8f, 0x03, 0x01, 0x01,
		   [133] = 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
		   [140] = 0x05, 0x48, 0x83, 0x02, 0x04, 0x01, 0x01,
		   [147] = 0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01,
		   [154] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
		   [161] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
		   [168] = 0x01, 0x8a, 0x9b, 0x8f, 0x03, 0x01, 0x01,
		   [175] = 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
		   [182] = 0x05, 0x48, 0x03, 0x42, 0x04, 0x01, 0x01,
		   [189] = 0x01, 0x04, 0x04, 0x42, 0x00, 0x01, 0x01,
		   [196] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
		   [203] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
		   [224] = 0x02),
	EPAPER_CMD(SSD16XX_LUT_END, 0x07),
	EPAPER_CMD(SSD16XX_GATE_VOLTAGE, 0x17),
	EPAPER_CMD(SSD16XX_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	EPAPER_CMD(SSD16XX_VCOM, 0x30),
	{}
};

/*
 * Sold as: Waveshare 4.2" V2
 * Rests on: Waveshare's epd4in2_V2
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_4in2_v2 = {
	.name = "waveshare-4in2-v2",
	.chip = &epaper_ssd168x,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.layout = epaper_ssd16xx_new_old,
	.max_celsius = 50,
	.init = wake,
	.full = { .setup = waveshare_4in2_v2_full, .usual_ms = 4000 },
	.partial = { .setup = waveshare_4in2_v2_partial, .usual_ms = 600 },
	.fast = { .setup = waveshare_4in2_v2_fast, .steps = SSD16XX_AS_LOADED, .usual_ms = 1500 },
	.grey = {
		.setup = waveshare_4in2_v2_grey,
		.waveform = lut_4in2_v2_grey,
		.layout = epaper_ssd16xx_greys,
		.steps = SSD16XX_AS_LOADED | SSD16XX_MODE_2,
		.usual_ms = 4000,
	},
	.fast_by_default = true,
};

static const struct epaper_command waveshare_2in66_full[] = {
	SSD16XX_RESET,
	SSD16XX_ROWS_UP,
	EPAPER_CMD(SSD16XX_BORDER, 0x01),
	{}
};

static const struct epaper_command lut_2in66_partial[] = {
	SSD16XX_WAVEFORM(PARTIAL_LEVELS,
			 [GROUP(0)] = 10, 0, 0, 0, 0, 0, 2,
			 [GROUP(1)] = 1,
			 [GROUP(2)] = 1,
			 [RATES] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22),
	{}
};

static const struct epaper_command waveshare_2in66_partial[] = {
	SSD16XX_RESET,
	SSD16XX_ROWS_UP,
	EPAPER_CMD(SSD16XX_DISPLAY_OPTIONS,
		   0x00, 0x00, 0x00, 0x00, 0x00, 0x40, 0x00, 0x00, 0x00, 0x00),
	EPAPER_CMD(SSD16XX_BORDER, 0x80),
	{}
};

/*
 * Sold as: Waveshare 2.66"
 * Rests on: Waveshare's epd2in66
 */
const struct epaper_panel epaper_waveshare_2in66 = {
	.name = "waveshare-2in66",
	.chip = &epaper_ssd168x,
	.width = 152, .height = 296,
	.width_mm = 31, .height_mm = 60,
	.layout = epaper_ssd16xx_new,
	.max_celsius = 50,
	.ram.left = 1,
	.init = epaper_ssd16xx_wake,
	.full = {
		.setup = waveshare_2in66_full,
		.show = epaper_ssd16xx_show,
		.bare = true,
		.usual_ms = 4000,
	},
	.partial = {
		.setup = waveshare_2in66_partial,
		.waveform = lut_2in66_partial,
		.layout = epaper_ssd16xx_new_old,
		.bare = true,
		.usual_ms = 800,
	},
};
