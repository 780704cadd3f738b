// SPDX-License-Identifier: GPL-2.0-or-later
/* Panels with an SSD1677. */
#include "models.h"

/* The HD panels' libraries put their top row at 687. */
static const struct sim_chip ssd1677 = {
	"SSD1677", SIM_SSD1677, &sim_ssd16xx, 960 / 8, 688, .sensor_mdeg = 63,
};

static const struct sim_chip like_ssd1677 = {
	"SSD1677-like", SIM_SSD1677, &sim_ssd16xx, 960 / 8, 688,
};

const struct sim_model sim_ssd1677_models[] = {
	{
		.name = "waveshare-3in7", .chip = &ssd1677, SIZE(280, 480), BLACK, PARTIAL,
		.modes = SIM_GREYS,
		/* 370_TC1 */
		.full_ms = 980, BOOSTER(81, 139), .assumed = SIM_FULL | SIM_PARTIAL | SIM_GREYS,
	}, {
		.name = "waveshare-3in97", .chip = &ssd1677, SIZE(800, 480), BLACK, PARTIAL,
		.bottom_up = true, .modes = SIM_FAST | SIM_GREYS, .grey_celsius = 90,
		.full_ms = 4278, .fast_ms = 1837, .partial_ms = 408, BOOSTER(83, 138),
		.assumed = SIM_GREYS, /* GDEM0397T81 */
	}, {
		.name = "waveshare-4in26", .chip = &ssd1677, SIZE(800, 480), BLACK, PARTIAL,
		.bottom_up = true, .modes = SIM_FAST | SIM_GREYS,
		.full_ms = 4278, .fast_ms = 1567, .partial_ms = 499, BOOSTER(83, 138),
		.assumed = SIM_FULL | SIM_GREYS, /* GDEM0397T81, GDEQ0426T82 */
	}, {
		.name = "waveshare-5in0", .chip = &like_ssd1677, SIZE(960, 552), BLACK,
		.bottom_up = true, .modes = SIM_FAST,
		.full_ms = 4278, .fast_ms = 1837, .partial_ms = 408, BOOSTER(83, 138),
		.assumed = SIM_FULL | SIM_FAST | SIM_PARTIAL, /* GDEM0397T81 */
	}, {
		.name = "waveshare-7in5-hd", .chip = &ssd1677, SIZE(880, 528), BLACK,
		.full_ms = 5324, BOOSTER(83, 138), .assumed = SIM_FULL, /* GDEM102T91 */
	}, {
		.name = "waveshare-7in5b-hd", .chip = &ssd1677, SIZE(880, 528), RED,
		.full_ms = 22780, BOOSTER(82, 222), /* 750c_Z90 */
	}, {
		.name = "waveshare-13in3k", .chip = &ssd1677, SIZE(960, 680), BLACK, PARTIAL,
		.modes = SIM_GREYS,
		.full_ms = 4069, .partial_ms = 531, BOOSTER(83, 141),
		.assumed = SIM_PARTIAL | SIM_GREYS, /* GDEM133T91 */
	}, {
		.name = "waveshare-13in3b", .chip = &ssd1677, SIZE(960, 680), RED,
		.modes = SIM_BLACK_ON_RED,
		/* GDEM133Z91, GDEY042Z98 */
		.full_ms = 20476, .partial_ms = 1462, BOOSTER(82, 222), .assumed = SIM_BLACK_ON_RED,
	},
	{ }
};
