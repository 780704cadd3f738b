// SPDX-License-Identifier: GPL-2.0-or-later
/* Panels with several bits for each pixel. Times are GxEPD2's. */
#include "../sim_model.h"

static const struct sim_chip uc8159 = {
	"UC8159", SIM_UC8159, &sim_packed, 640 / 2, 480, .lag_us = 200, .sensor_mdeg = 1000,
};

static const struct sim_chip jd79661 = {
	"JD79661", SIM_JD79661, &sim_packed, 128 / 4, 250, .lag_us = 200, .recovery_ms = 32,
};

static const struct sim_chip spectra6 = {
	"Spectra 6", SIM_SPECTRA6, &sim_packed, 800 / 2, 600, .lag_us = 200, .recovery_ms = 6,
};

#define NO_INK	SIM_INK_KEEP

static const u8 four_codes[] = { SIM_INK_BLACK, SIM_INK_WHITE, SIM_INK_YELLOW, SIM_INK_RED };

static const u8 six_codes[] = {
	SIM_INK_BLACK, SIM_INK_WHITE, SIM_INK_YELLOW, SIM_INK_RED, NO_INK, SIM_INK_BLUE,
	SIM_INK_GREEN, [7 ... 15] = NO_INK,
};

/* Value 7 cleans, and leaves no colour that a picture could count on. */
static const u8 seven_codes[] = {
	SIM_INK_BLACK, SIM_INK_WHITE, SIM_INK_GREEN, SIM_INK_BLUE, SIM_INK_RED, SIM_INK_YELLOW,
	SIM_INK_ORANGE, [7 ... 15] = NO_INK,
};

#define FOUR_INKS	.inks = SIM_RED | SIM_YELLOW, .codes = four_codes
#define SIX_INKS	.inks = SIM_RED | SIM_YELLOW | SIM_GREEN | SIM_BLUE, .codes = six_codes
#define SEVEN_INKS	.inks = SIM_RED | SIM_YELLOW | SIM_GREEN | SIM_BLUE | SIM_ORANGE, \
			.codes = seven_codes

const struct sim_model sim_packed_models[] = {
	{
		.name = "waveshare-2in13g", .chip = &jd79661, .width = 122, .height = 250,
		FOUR_INKS,
		.full_ms = 21400, .on_ms = 157, .off_ms = 81, .busy_percent = 1,
		.sold = { .hottest = 40 },
	}, {
		.name = "waveshare-5in65f", .chip = &uc8159, .width = 600, .height = 448,
		SEVEN_INKS, .rests_busy = true,
		.full_ms = 11300, .on_ms = 96, .off_ms = 60, .busy_percent = 2,
		.sold = { .coldest = 15, .hottest = 35 },
	}, {
		.name = "waveshare-7in3e", .chip = &spectra6, .width = 800, .height = 480, SIX_INKS,
		.full_ms = 12500, .on_ms = 172, .off_ms = 145, .busy_percent = 2,
		.sold = { .hottest = 50 },
	}, {
		.name = "inky-spectra-7in3", .chip = &spectra6, .width = 800, .height = 480,
		SIX_INKS,
		.full_ms = 12500, .on_ms = 172, .off_ms = 145, .busy_percent = 2,
		.sold = { .board = SIM_BOARD_INKY, .hottest = 50 },
	},
	{ }
};
