// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Waveforms that panels take in registers, each with the voltages that it was
 * made for. All are in use in the field; a wrong one can damage a panel, so
 * none is to be tuned here.
 */

#include "epaper_ssd16xx.h"
#include "epaper_uc81xx.h"

/* A table of @size bytes, zero wherever the initialiser says nothing */
#define LUT(cmd, size, ...)	EPAPER_CMD(cmd, __VA_ARGS__, [(size) - 1] = 0)

/*
 * SSD16xx: for each of four transitions, the levels of twelve groups of four
 * phases; then each group's frame counts and repeats; then the frame rates.
 */
#define SSD16XX_WAVEFORM(...)	LUT(SSD16XX_LUT, 153, __VA_ARGS__)
#define LEVELS(transition)	(12 * (transition))
#define GROUP(n)		(60 + 7 * (n))
#define RATES			144

/* Waveshare's epd1in54_V2 */
const struct epaper_command epaper_1in54_v2_full[] = {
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

const struct epaper_command epaper_1in54_v2_partial[] = {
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
const struct epaper_command epaper_2in13_v3_full[] = {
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

const struct epaper_command epaper_2in13_v3_partial[] = {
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
const struct epaper_command epaper_2in9_v2_full[] = {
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

const struct epaper_command epaper_2in9_v2_partial[] = {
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

/*
 * UC8151D: groups of the levels of four phases, their frame counts, and a
 * repeat count. The tables of one waveform differ in their levels alone.
 */
#define UC8151D_FULL(cmd, size, a, b, c, d)	\
	LUT(cmd, size,				\
	    a, 8, 0, 0, 0, 2,			\
	    b, 40, 40, 0, 0, 1,			\
	    c, 20, 0, 0, 0, 1,			\
	    d, 18, 18, 0, 0, 1)
#define UC8151D_PARTIAL(cmd, size, a)	LUT(cmd, size, a, 40, 1, 0, 0, 1)

/* GxEPD2's 213_flex, which unlike Waveshare's does not depend on the old picture */
const struct epaper_command epaper_2in13d_full[] = {
	EPAPER_CMD(UC81XX_VCOM, 0x08),
	UC8151D_FULL(UC81XX_LUT_VCOM, 44, 0x00, 0x60, 0x00, 0x00),
	UC8151D_FULL(UC81XX_LUT_WW, 42, 0x40, 0x90, 0x40, 0xa0),
	UC8151D_FULL(UC81XX_LUT_BW, 42, 0x40, 0x90, 0x40, 0xa0),
	UC8151D_FULL(UC81XX_LUT_WB, 42, 0x80, 0x90, 0x80, 0x50),
	UC8151D_FULL(UC81XX_LUT_BB, 42, 0x80, 0x90, 0x80, 0x50),
	{}
};

/* GxEPD2's too. Waveshare's is shorter, but counts on driving every pixel each time. */
const struct epaper_command epaper_2in13d_partial[] = {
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
	LUT(cmd, 56, 1, a, b, c, d, 1, 1, 1, e, f, g, h, 1, 1)

/* heltec-eink-modules. It is not DC-balanced, and relies on the cleaning refresh. */
const struct epaper_command epaper_lcmen2r13efc1_partial[] = {
	JD79656_LUT(UC81XX_LUT_VCOM, 0x06, 0x03, 0x02, 0x01, 0x06, 0x02, 0x01, 0x01),
	JD79656_LUT(UC81XX_LUT_WW, 0x06, 0x03, 0x02, 0x81, 0x06, 0x02, 0x01, 0x01),
	JD79656_LUT(UC81XX_LUT_BW, 0x86, 0x83, 0x82, 0x81, 0x86, 0x82, 0x01, 0x01),
	JD79656_LUT(UC81XX_LUT_WB, 0x46, 0x43, 0x02, 0x01, 0x46, 0x42, 0x01, 0x01),
	JD79656_LUT(UC81XX_LUT_BB, 0x06, 0x03, 0x42, 0x41, 0x06, 0x02, 0x01, 0x01),
	{}
};
