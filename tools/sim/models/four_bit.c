// SPDX-License-Identifier: GPL-2.0-or-later
/* Panels with four bits for each pixel: ACeP, Spectra 6, and the UC8159 with fewer inks. */
#include "models.h"

static const struct sim_chip uc8159 = {
	"UC8159", SIM_UC8159, &sim_packed, 640 / 2, 480, .lag_us = 200, .sensor_mdeg = 1000,
};

static const struct sim_chip ac073tc1 = {
	"AC073TC1", SIM_AC073TC1, &sim_packed, 800 / 2, 480, .lag_us = 200,
};

static const struct sim_chip spectra6 = {
	"Spectra 6", SIM_SPECTRA6, &sim_packed, 800 / 2, 600, .lag_us = 200, .recovery_ms = 6,
};

/* One of the two. */
static const struct sim_chip el133uf1 = {
	"EL133UF1", SIM_EL133UF1, &sim_packed, 600 / 2, 1600, .lag_us = 200,
};

#define NO_INK	SIM_INK_KEEP

static const u8 two_codes[] = { SIM_INK_BLACK, NO_INK, NO_INK, SIM_INK_WHITE, [4 ... 15] = NO_INK };

static const u8 three_codes[] = {
	SIM_INK_BLACK, NO_INK, NO_INK, SIM_INK_WHITE, SIM_INK_RED, [5 ... 15] = NO_INK,
};

static const u8 six_codes[] = {
	SIM_INK_BLACK, SIM_INK_WHITE, SIM_INK_YELLOW, SIM_INK_RED, NO_INK, SIM_INK_BLUE,
	SIM_INK_GREEN, [7 ... 15] = NO_INK,
};

/* Value 7 cleans, and leaves no colour that a picture could count on. */
static const u8 seven_codes[] = {
	SIM_INK_BLACK, SIM_INK_WHITE, SIM_INK_GREEN, SIM_INK_BLUE, SIM_INK_RED, SIM_INK_YELLOW,
	SIM_INK_ORANGE, [7 ... 15] = NO_INK,
};

#define TWO_INKS	BLACK, .codes = two_codes
#define THREE_INKS	RED, .codes = three_codes
#define SIX_INKS	.inks = SIM_RED | SIM_YELLOW | SIM_GREEN | SIM_BLUE, .codes = six_codes, \
			.sold.hottest = 50
#define SEVEN_INKS	.inks = SIM_RED | SIM_YELLOW | SIM_GREEN | SIM_BLUE | SIM_ORANGE, \
			.codes = seven_codes, .sold.coldest = 15, .sold.hottest = 35

const struct sim_model sim_four_bit_models[] = {
	{
		.name = "waveshare-5in83", .chip = &uc8159, SIZE(600, 448), TWO_INKS,
		.full_ms = 14598, BOOSTER(56, 20), /* 583 */
	}, {
		.name = "waveshare-5in83bc", .chip = &uc8159, SIZE(600, 448), THREE_INKS,
		.full_ms = 29165, BOOSTER(59, 40), /* 583c */
	}, {
		.name = "waveshare-7in5", .chip = &uc8159, SIZE(640, 384), TWO_INKS,
		.full_ms = 4273, BOOSTER(69, 40), /* 750 */
	}, {
		.name = "waveshare-7in5bc", .chip = &uc8159, SIZE(640, 384), THREE_INKS,
		.full_ms = 31094, BOOSTER(36, 40), /* 750c */
	}, {
		.name = "waveshare-4in01f", .chip = &uc8159, SIZE(640, 400), SEVEN_INKS,
		.rests_busy = true,
		.full_ms = 11300, BOOSTER(96, 60), .assumed = SIM_FULL, /* 565c */
	}, {
		.name = "waveshare-5in65f", .chip = &uc8159, SIZE(600, 448), SEVEN_INKS,
		.rests_busy = true,
		.full_ms = 11300, BOOSTER(96, 60), /* 565c */
	}, {
		.name = "waveshare-7in3f", .chip = &ac073tc1, SIZE(800, 480), SEVEN_INKS,
		.full_ms = 38858, BOOSTER(172, 145), /* ACeP_730 */
	}, {
		.name = "inky-impression-4in0", .chip = &uc8159, INKY, SIZE(640, 400), SEVEN_INKS,
		.rests_busy = true,
		.full_ms = 27000, BOOSTER(96, 60), .assumed = SIM_FULL, /* the 5.7's */
	}, {
		.name = "inky-impression-5in7", .chip = &uc8159, INKY, SIZE(600, 448), SEVEN_INKS,
		.rests_busy = true,
		.full_ms = 27000, BOOSTER(96, 60), /* spotipi-eink, issue 4 */
	}, {
		.name = "inky-impression-7in3", .chip = &ac073tc1, INKY, SIZE(800, 480), SEVEN_INKS,
		.full_ms = 38858, BOOSTER(172, 145), /* GDEY073D46 */
	}, {
		.name = "waveshare-3in6e", .chip = &spectra6, SIZE(400, 600), SIX_INKS,
		.full_ms = 19100, BOOSTER(172, 145), .assumed = SIM_FULL, /* the 4in0e's */
	}, {
		.name = "waveshare-4in0e", .chip = &spectra6, SIZE(400, 600), SIX_INKS,
		.full_ms = 19100, BOOSTER(172, 145), /* waveshareteam/e-Paper, issue 387 */
	}, {
		.name = "waveshare-7in3e", .chip = &spectra6, SIZE(800, 480), SIX_INKS,
		.full_ms = 12500, BOOSTER(172, 145), /* GDEP073E01 */
	}, {
		.name = "waveshare-13in3e", .chip = &el133uf1, SIZE(1200, 1600), SIX_INKS,
		.pair = true, .rests_busy = true,
		.full_ms = 19000, BOOSTER(172, 145), .assumed = SIM_FULL, /* the Inky's */
	}, {
		.name = "inky-spectra-4in0", .chip = &spectra6, INKY, SIZE(400, 600),
		.turned = true, SIX_INKS,
		.full_ms = 19100, BOOSTER(172, 145), /* waveshareteam/e-Paper, issue 387 */
	}, {
		.name = "inky-spectra-7in3", .chip = &spectra6, INKY, SIZE(800, 480), SIX_INKS,
		.full_ms = 12500, BOOSTER(172, 145), /* GDEP073E01 */
	}, {
		.name = "inky-spectra-13in3", .chip = &el133uf1, INKY, SIZE(1200, 1600),
		.turned = true, SIX_INKS, .pair = true, .rests_busy = true,
		.full_ms = 19000, BOOSTER(172, 145), /* pimoroni/inky, issue 266 */
	},
	{ }
};
