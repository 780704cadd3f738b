// SPDX-License-Identifier: GPL-2.0-or-later
/* Panels with a UC81xx or a relative. Times are GxEPD2's and Meshtastic's. */
#include "../sim_model.h"

static const struct sim_chip uc8151d = {
	"UC8151D", SIM_UC8151D, &sim_uc81xx, 160 / 8, 296, .lag_us = 200, .sensor_mdeg = 1000,
};

static const struct sim_chip jd79656 = {
	"JD79656", SIM_JD79656, &sim_uc81xx, 128 / 8, 250, .sensor_mdeg = 250,
};

static const struct sim_chip uc8179 = {
	"UC8179", SIM_UC8179, &sim_uc81xx, 800 / 8, 600, .sensor_mdeg = 1000,
};

/* Measured on the 2.13" (D), and assumed for the JD79656. */
#define UC_BOOSTER	.on_ms = 37, .off_ms = 21
#define UC8179_BOOSTER	.on_ms = 130, .off_ms = 40

const struct sim_model sim_uc81xx_models[] = {
	{
		.name = "lcmen2r13efc1", .chip = &jd79656, .width = 122, .height = 250,
		.full_ms = 3650, UC_BOOSTER, .busy_percent = 7,
		.sold = { .diagonal = 213, .partial = SIM_PARTIAL_ALWAYS, .whole_frames = true,
			  .hottest = 50 },
	}, {
		.name = "waveshare-2in13d", .chip = &uc8151d, .width = 104, .height = 212,
		.full_ms = 4600, UC_BOOSTER, .busy_percent = 12,
		.sold = { .partial = SIM_PARTIAL_ALWAYS, .hottest = 50, .interval_s = 180 },
	}, {
		.name = "waveshare-7in5-v2", .chip = &uc8179, .width = 800, .height = 480,
		.full_ms = 4100, .fast_ms = 1170, .partial_ms = 440, UC8179_BOOSTER,
		.busy_percent = 7,
		.sold = { .partial = SIM_PARTIAL_SOME_BATCHES, .hottest = 50 },
	}, {
		.name = "waveshare-7in5b-v2", .chip = &uc8179, .width = 800, .height = 480,
		.inks = SIM_RED,
		.full_ms = 17100, UC8179_BOOSTER, .busy_percent = 1,
		.sold = { .hottest = 40 },
	},
	{ }
};
