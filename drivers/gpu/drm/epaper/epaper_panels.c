// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * One entry for each panel. Each names the code in the field that its
 * sequences rest on. Refresh times are GxEPD2's figures for the panel or its
 * nearest relative, rounded up.
 */

#include <linux/module.h>
#include <linux/spi/spi.h>

#include "epaper.h"
#include "epaper_ssd16xx.h"
#include "epaper_uc81xx.h"

#define SSD16XX_FROM_S8 \
	EPAPER_CMD(SSD16XX_RAM_OPTIONS, SSD16XX_RAM_NORMAL, SSD16XX_SOURCES_FROM_S8)

static const struct epaper_command ssd16xx_white_border[] = {
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_FOLLOW_LUT | SSD16XX_BORDER_LUT1),
	{}
};

static const struct epaper_command ssd16xx_still_border[] = {
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_VCOM),
	{}
};

static const struct epaper_command ssd16xx_ping_pong[] = {
	EPAPER_CMD(SSD16XX_DISPLAY_OPTIONS, 0, 0, 0, 0, 0, SSD16XX_PING_PONG, 0, 0, 0, 0),
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_VCOM),
	{}
};

static const struct epaper_command ssd16xx_122x250[] = {
	EPAPER_CMD(SSD16XX_DRIVER_OUTPUT, 250 - 1, 0, SSD16XX_SCAN_UP),
	SSD16XX_FROM_S8,
	{}
};

/* No code names it; this is what its siblings take (GxEPD2's 213_Z98c). */
static const struct epaper_panel gdeh0213z18 = {
	.name = "gdeh0213z18",
	.family = &epaper_ssd16xx,
	.chip = &epaper_ssd168x,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.red = true,
	.max_celsius = 40,
	.init = ssd16xx_122x250,
	.full = { .setup = ssd16xx_white_border, .usual_ms = 15000 },
};

/* No code names it. Its first source and its scan direction are assumed to be as above. */
static const struct epaper_panel e0213a217 = {
	.name = "e0213a217",
	.family = &epaper_ssd16xx,
	.chip = &epaper_ssd168x,
	.width = 104, .height = 212,
	.width_mm = 24, .height_mm = 49,
	.red = true,
	.max_celsius = 40,
	.init = EPAPER_COMMANDS(EPAPER_CMD(SSD16XX_DRIVER_OUTPUT, 212 - 1, 0, SSD16XX_SCAN_UP),
				SSD16XX_FROM_S8),
	.full = { .setup = ssd16xx_white_border, .usual_ms = 15000 },
};

/* Waveshare's epd1in54_V2; the scan direction and the stored refresh are GxEPD2's 154_D67 */
static const struct epaper_panel waveshare_1in54_v2 = {
	.name = "waveshare-1in54-v2",
	.family = &epaper_ssd16xx,
	.chip = &epaper_ssd168x,
	.width = 200, .height = 200,
	.width_mm = 28, .height_mm = 28,
	.max_celsius = 50,
	.init = EPAPER_COMMANDS(EPAPER_CMD(SSD16XX_DRIVER_OUTPUT, 200 - 1, 0, SSD16XX_SCAN_UP)),
	.full = {
		.setup = EPAPER_COMMANDS(EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_LUT1)),
		.waveform = epaper_1in54_v2_full,
		.usual_ms = 2500,
	},
	.stored = { .setup = ssd16xx_white_border, .usual_ms = 2600 },
	.partial = {
		.setup = ssd16xx_ping_pong,
		.waveform = epaper_1in54_v2_partial,
		.usual_ms = 600,
	},
};

/* Waveshare's epd2in13_V3; the stored refresh is GxEPD2's 213_BN */
static const struct epaper_panel waveshare_2in13_v3 = {
	.name = "waveshare-2in13-v3",
	.family = &epaper_ssd16xx,
	.chip = &epaper_ssd168x,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.max_celsius = 50,
	.init = ssd16xx_122x250,
	.full = {
		.setup = ssd16xx_white_border,
		.waveform = epaper_2in13_v3_full,
		.usual_ms = 4000,
	},
	.stored = { .setup = ssd16xx_white_border, .usual_ms = 4100 },
	.partial = {
		.setup = ssd16xx_ping_pong,
		.waveform = epaper_2in13_v3_partial,
		.usual_ms = 800,
	},
};

/* Waveshare's epd2in13_V4 */
static const struct epaper_panel waveshare_2in13_v4 = {
	.name = "waveshare-2in13-v4",
	.family = &epaper_ssd16xx,
	.chip = &epaper_ssd168x,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.max_celsius = 50,
	.init = ssd16xx_122x250,
	.full = { .setup = ssd16xx_white_border, .usual_ms = 3600 },
	.partial = { .setup = ssd16xx_still_border, .usual_ms = 600 },
};

/* Waveshare's epd2in13b_V4, with the red plane and the update of GxEPD2's 213_Z98c */
static const struct epaper_panel waveshare_2in13b_v4 = {
	.name = "waveshare-2in13b-v4",
	.family = &epaper_ssd16xx,
	.chip = &epaper_ssd168x,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.red = true,
	.max_celsius = 40,
	.init = ssd16xx_122x250,
	.full = { .setup = ssd16xx_white_border, .usual_ms = 15000 },
};

/* Waveshare's epd2in7_V2, which leaves the gates and the full refresh's border alone */
static const struct epaper_panel waveshare_2in7_v2 = {
	.name = "waveshare-2in7-v2",
	.family = &epaper_ssd16xx,
	.chip = &epaper_ssd168x,
	.width = 176, .height = 264,
	.width_mm = 38, .height_mm = 57,
	.max_celsius = 50,
	.full = { .usual_ms = 4000 },
	.partial = { .setup = ssd16xx_still_border, .usual_ms = 600 },
};

/* Waveshare's epd2in9_V2; the stored refresh is GxEPD2's 290_T94_V2 */
static const struct epaper_panel waveshare_2in9_v2 = {
	.name = "waveshare-2in9-v2",
	.family = &epaper_ssd16xx,
	.chip = &epaper_ssd168x,
	.width = 128, .height = 296,
	.width_mm = 29, .height_mm = 67,
	.max_celsius = 50,
	.init = EPAPER_COMMANDS(EPAPER_CMD(SSD16XX_DRIVER_OUTPUT, EPAPER_LO(296 - 1),
					   EPAPER_HI(296 - 1), SSD16XX_SCAN_UP),
				SSD16XX_FROM_S8),
	.full = { .waveform = epaper_2in9_v2_full, .usual_ms = 4500 },
	.stored = { .setup = ssd16xx_white_border, .usual_ms = 4100 },
	.partial = {
		.setup = ssd16xx_ping_pong,
		.waveform = epaper_2in9_v2_partial,
		.usual_ms = 800,
	},
};

static const struct epaper_command waveshare_4in2_v2_full[] = {
	EPAPER_CMD(SSD16XX_RAM_OPTIONS, SSD16XX_RAM_RED_BYPASS, SSD16XX_SOURCES_ALL),
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_FOLLOW_LUT | SSD16XX_BORDER_LUT1),
	{}
};

static const struct epaper_command waveshare_4in2_v2_partial[] = {
	EPAPER_CMD(SSD16XX_RAM_OPTIONS, SSD16XX_RAM_NORMAL, SSD16XX_SOURCES_ALL),
	EPAPER_CMD(SSD16XX_BORDER, SSD16XX_BORDER_VCOM),
	{}
};

/* Waveshare's epd4in2_V2 */
static const struct epaper_panel waveshare_4in2_v2 = {
	.name = "waveshare-4in2-v2",
	.family = &epaper_ssd16xx,
	.chip = &epaper_ssd168x,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.max_celsius = 50,
	.full = { .setup = waveshare_4in2_v2_full, .usual_ms = 4000 },
	.partial = { .setup = waveshare_4in2_v2_partial, .usual_ms = 600 },
};

#define UC81XX_SETTING(bits) \
	((bits) | UC81XX_SCAN_UP | UC81XX_SHIFT_RIGHT | UC81XX_BOOSTER_ON | UC81XX_NO_RESET)

static const struct epaper_command uc81xx_float_border[] = {
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0xf7),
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

/* heltec-eink-modules */
static const struct epaper_panel lcmen2r13efc1 = {
	.name = "lcmen2r13efc1",
	.family = &epaper_uc81xx,
	.chip = &epaper_jd79656,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.max_celsius = 50,
	.full = { .setup = lcmen2r13efc1_full, .usual_ms = 3700 },
	.partial = {
		.setup = lcmen2r13efc1_partial,
		.waveform = epaper_lcmen2r13efc1_partial,
		.usual_ms = 800,
	},
};

static const struct epaper_command waveshare_2in13d_init[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x03),
	EPAPER_CMD(UC81XX_SOFT_START, 0x17, 0x17, 0x17),
	{}
};

#define WAVESHARE_2IN13D_SETUP(border) EPAPER_COMMANDS(						\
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

/* GxEPD2's 213_flex; the border before power-off is the datasheet's and Waveshare's */
static const struct epaper_panel waveshare_2in13d = {
	.name = "waveshare-2in13d",
	.family = &epaper_uc81xx,
	.chip = &epaper_uc8151d,
	.width = 104, .height = 212,
	.width_mm = 24, .height_mm = 49,
	.max_celsius = 50,
	.full_interval = 180,
	.init = waveshare_2in13d_init,
	/* The border is white in a full refresh, and floats otherwise. */
	.off = uc81xx_float_border,
	.full = {
		.setup = WAVESHARE_2IN13D_SETUP(0x97),
		.waveform = epaper_2in13d_full,
		.usual_ms = 2100,
	},
	.stored = { .setup = waveshare_2in13d_stored, .usual_ms = 4600 },
	.partial = {
		.setup = WAVESHARE_2IN13D_SETUP(0x17),
		.waveform = epaper_2in13d_partial,
		.usual_ms = 500,
	},
};

/* Waveshare's Python ends the power setting with the soft start's bytes, by mistake. */
static const struct epaper_command waveshare_7in5_v2_init[] = {
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f),
	EPAPER_CMD(UC81XX_SOFT_START, 0x17, 0x17, 0x28, 0x17),
	EPAPER_CMD(UC81XX_PANEL_SETTING, UC81XX_SETTING(UC81XX_BLACK_WHITE)),
	EPAPER_CMD(UC81XX_RESOLUTION, EPAPER_HI(800), EPAPER_LO(800),
		   EPAPER_HI(480), EPAPER_LO(480)),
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

/* Waveshare's EPD_7in5_V2.c. GxEPD2 finds the picture better if no window is refreshed. */
static const struct epaper_panel waveshare_7in5_v2 = {
	.name = "waveshare-7in5-v2",
	.family = &epaper_uc81xx,
	.chip = &epaper_uc8179,
	.width = 800, .height = 480,
	.width_mm = 163, .height_mm = 98,
	.max_celsius = 50,
	.init = waveshare_7in5_v2_init,
	.off = uc81xx_float_border,
	.full = {
		.setup = EPAPER_COMMANDS(EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x10, 0x07)),
		.usual_ms = 4200,
		.invert = true,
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
	EPAPER_CMD(UC81XX_RESOLUTION, EPAPER_HI(800), EPAPER_LO(800),
		   EPAPER_HI(480), EPAPER_LO(480)),
	EPAPER_CMD(UC81XX_DUAL_SPI, 0x00),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x11, 0x07),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x22),
	{}
};

/* Waveshare's epd7in5b_V2 */
static const struct epaper_panel waveshare_7in5b_v2 = {
	.name = "waveshare-7in5b-v2",
	.family = &epaper_uc81xx,
	.chip = &epaper_uc8179,
	.width = 800, .height = 480,
	.width_mm = 163, .height_mm = 98,
	.red = true,
	.max_celsius = 40,
	.init = waveshare_7in5b_v2_init,
	.full = { .usual_ms = 26500 },
};

const struct of_device_id epaper_of_match[] = {
	{ .compatible = "gooddisplay,gdeh0213z18", .data = &gdeh0213z18 },
	{ .compatible = "holitech,e0213a217", .data = &e0213a217 },
	{ .compatible = "waveshare,1in54-v2", .data = &waveshare_1in54_v2 },
	{ .compatible = "waveshare,2in13-v3", .data = &waveshare_2in13_v3 },
	{ .compatible = "waveshare,2in13-v4", .data = &waveshare_2in13_v4 },
	{ .compatible = "waveshare,2in13b-v4", .data = &waveshare_2in13b_v4 },
	{ .compatible = "waveshare,2in13d", .data = &waveshare_2in13d },
	{ .compatible = "waveshare,2in7-v2", .data = &waveshare_2in7_v2 },
	{ .compatible = "waveshare,2in9-v2", .data = &waveshare_2in9_v2 },
	{ .compatible = "waveshare,4in2-v2", .data = &waveshare_4in2_v2 },
	{ .compatible = "waveshare,7in5-v2", .data = &waveshare_7in5_v2 },
	{ .compatible = "waveshare,7in5b-v2", .data = &waveshare_7in5b_v2 },
	{ .compatible = "wisevast,lcmen2r13efc1", .data = &lcmen2r13efc1 },
	{}
};
MODULE_DEVICE_TABLE(of, epaper_of_match);

/* An SPI device asks for its module by these names, never by its compatible. */
const struct spi_device_id epaper_spi_ids[] = {
	{ "gdeh0213z18", (kernel_ulong_t)&gdeh0213z18 },
	{ "e0213a217", (kernel_ulong_t)&e0213a217 },
	{ "1in54-v2", (kernel_ulong_t)&waveshare_1in54_v2 },
	{ "2in13-v3", (kernel_ulong_t)&waveshare_2in13_v3 },
	{ "2in13-v4", (kernel_ulong_t)&waveshare_2in13_v4 },
	{ "2in13b-v4", (kernel_ulong_t)&waveshare_2in13b_v4 },
	{ "2in13d", (kernel_ulong_t)&waveshare_2in13d },
	{ "2in7-v2", (kernel_ulong_t)&waveshare_2in7_v2 },
	{ "2in9-v2", (kernel_ulong_t)&waveshare_2in9_v2 },
	{ "4in2-v2", (kernel_ulong_t)&waveshare_4in2_v2 },
	{ "7in5-v2", (kernel_ulong_t)&waveshare_7in5_v2 },
	{ "7in5b-v2", (kernel_ulong_t)&waveshare_7in5b_v2 },
	{ "lcmen2r13efc1", (kernel_ulong_t)&lcmen2r13efc1 },
	{}
};
MODULE_DEVICE_TABLE(spi, epaper_spi_ids);
