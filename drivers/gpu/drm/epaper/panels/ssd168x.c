// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels with an SSD1680, SSD1681 or SSD1683. Refresh times are GxEPD2's
 * figures for the panel or its nearest relative, rounded up.
 */

#include "../epaper_ids.h"
#include "../epaper_ssd16xx.h"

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

#define WAKE								\
	EPAPER_RUN(SSD16XX_SOFT_RESET),					\
	EPAPER_CMD(SSD16XX_DATA_ENTRY, SSD16XX_X_INC | SSD16XX_Y_INC),	\
	EPAPER_CMD(SSD16XX_SENSOR, SSD16XX_SENSOR_INTERNAL)

#define GATES(count) \
	EPAPER_CMD(SSD16XX_DRIVER_OUTPUT, EPAPER_LO((count) - 1), EPAPER_HI((count) - 1), \
		   SSD16XX_SCAN_UP)

#define FROM_S8	EPAPER_CMD(SSD16XX_RAM_OPTIONS, SSD16XX_RAM_NORMAL, SSD16XX_SOURCES_FROM_S8)

static const struct epaper_command white_border[] = {
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_FOLLOW_LUT | SSD16XX_BORDER_LUT1),
	{}
};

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
 * Sold as: Good Display 2.13" GDEH0213Z18
 * Rests on: its datasheet, and GxEPD2's 213_Z98c, a sibling
 * Vendor prefix: gooddisplay
 * Common: yes
 */
const struct epaper_panel epaper_gdeh0213z18 = {
	.name = "gdeh0213z18",
	.chip = &epaper_ssd168x,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = wake_122x250,
	.full = { .setup = white_border, .usual_ms = 15000 },
};

/*
 * Sold as: Holitech 2.13" HINK-E0213A217
 * Rests on: its datasheet and the same code; there is no recording
 * Vendor prefix: holitech
 * Common: yes
 *
 * Its first source and its scan direction are assumed to be as above.
 */
const struct epaper_panel epaper_e0213a217 = {
	.name = "e0213a217",
	.chip = &epaper_ssd168x,
	.width = 104, .height = 212,
	.width_mm = 24, .height_mm = 49,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = EPAPER_SCRIPT(WAKE, GATES(212), FROM_S8),
	.full = { .setup = white_border, .usual_ms = 15000 },
};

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
};

/*
 * Sold as: Waveshare 2.13" (B) V4
 * Rests on: Waveshare's epd2in13b_V4, and GxEPD2's 213_Z98c
 * Common: yes
 *
 * The second plane and the update are GxEPD2's.
 */
const struct epaper_panel epaper_waveshare_2in13b_v4 = {
	.name = "waveshare-2in13b-v4",
	.chip = &epaper_ssd168x,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = wake_122x250,
	.full = { .setup = white_border, .usual_ms = 15000 },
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
};

static const struct epaper_command waveshare_4in2_v2_full[] = {
	EPAPER_CMD(SSD16XX_RAM_OPTIONS, SSD16XX_RAM_SKIP_SECOND, SSD16XX_SOURCES_ALL),
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_FOLLOW_LUT | SSD16XX_BORDER_LUT1),
	{}
};

static const struct epaper_command waveshare_4in2_v2_partial[] = {
	EPAPER_CMD(SSD16XX_RAM_OPTIONS, SSD16XX_RAM_NORMAL, SSD16XX_SOURCES_ALL),
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_VCOM),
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
};
