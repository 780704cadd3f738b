// SPDX-License-Identifier: GPL-2.0-or-later
/* Panels with an SSD16xx. Times are GxEPD2's, for the panel or a close relative. */
#include "../sim_model.h"

static const struct sim_chip ssd1608 = {
	"SSD1608", SIM_SSD1608, &sim_ssd16xx, 240 / 8, 320,
};

static const struct sim_chip ssd1680 = {
	"SSD1680", SIM_SSD1680, &sim_ssd16xx, 176 / 8, 296, .sensor_mdeg = 63,
};

static const struct sim_chip ssd1681 = {
	"SSD1681", SIM_SSD1681, &sim_ssd16xx, 200 / 8, 200, .sensor_mdeg = 63,
};

static const struct sim_chip ssd1683 = {
	"SSD1683", SIM_SSD1683, &sim_ssd16xx, 400 / 8, 300, .sensor_mdeg = 63,
};

/* Measured on a 2.13" SSD1680 panel, and assumed for the family. */
#define SSD_BOOSTER	.on_ms = 95, .off_ms = 140

const struct sim_model sim_ssd16xx_models[] = {
	{
		.name = "gdeh0213z18", .chip = &ssd1680, .width = 122, .height = 250,
		.inks = SIM_RED, .from_s8 = true,
		.full_ms = 14600, SSD_BOOSTER, .busy_percent = 1,
		.sold = { .diagonal = 213, .hottest = 40 },
	}, {
		/* Its wiring is not published. The GDEH0213Z18's is assumed. */
		.name = "e0213a217", .chip = &ssd1680, .width = 104, .height = 212,
		.inks = SIM_RED, .from_s8 = true,
		.full_ms = 14600, SSD_BOOSTER, .busy_percent = 1,
		.sold = { .diagonal = 213, .hottest = 40 },
	}, {
		.name = "waveshare-2in13-v4", .chip = &ssd1680, .width = 122, .height = 250,
		.from_s8 = true, .always_s8 = true,
		.full_ms = 3500, .fast_ms = 1620, .partial_ms = 460, SSD_BOOSTER, .busy_percent = 7,
		.sold = { .partial = SIM_PARTIAL_ALWAYS, .hottest = 50 },
	}, {
		.name = "waveshare-2in13-v3", .chip = &ssd1680, .width = 122, .height = 250,
		.from_s8 = true, .always_s8 = true,
		.full_ms = 4000, SSD_BOOSTER, .busy_percent = 7,
		.sold = { .partial = SIM_PARTIAL_ALWAYS, .hottest = 50 },
	}, {
		.name = "waveshare-2in13b-v4", .chip = &ssd1680, .width = 122, .height = 250,
		.inks = SIM_RED, .from_s8 = true,
		.full_ms = 14600, SSD_BOOSTER, .busy_percent = 1,
		.sold = { .hottest = 40 },
	}, {
		.name = "waveshare-1in54-v2", .chip = &ssd1681, .width = 200, .height = 200,
		.full_ms = 2500, .fast_ms = 1900, .partial_ms = 460, SSD_BOOSTER, .busy_percent = 8,
		.sold = { .partial = SIM_PARTIAL_ALWAYS, .hottest = 50 },
	}, {
		/* The time of the full refresh is that of the 2.13" V4. */
		.name = "waveshare-2in7-v2", .chip = &ssd1680, .width = 176, .height = 264,
		.full_ms = 3500, .fast_ms = 1630, .partial_ms = 460, SSD_BOOSTER, .busy_percent = 7,
		.sold = { .partial = SIM_PARTIAL_ALWAYS, .hottest = 50 },
	}, {
		.name = "waveshare-2in9-v2", .chip = &ssd1680, .width = 128, .height = 296,
		.from_s8 = true, .always_s8 = true,
		.full_ms = 4000, SSD_BOOSTER, .busy_percent = 6,
		.sold = { .partial = SIM_PARTIAL_ALWAYS, .hottest = 50 },
	}, {
		/* The time of the full refresh is that of the 2.13" V4. */
		.name = "waveshare-4in2-v2", .chip = &ssd1683, .width = 400, .height = 300,
		.full_ms = 3500, .fast_ms = 1140, .partial_ms = 360, .on_ms = 95, .off_ms = 270,
		.busy_percent = 7,
		.sold = { .partial = SIM_PARTIAL_ALWAYS, .hottest = 50 },
	}, {
		/* No time is published for yellow glass. That of red is assumed. */
		.name = "inky-phat-ssd1608-yellow", .chip = &ssd1608, .width = 122, .height = 250,
		.turned = true, .inks = SIM_YELLOW, .from_s8 = true,
		.full_ms = 14600, SSD_BOOSTER, .busy_percent = 1,
		.sold = { .diagonal = 213, .board = SIM_BOARD_INKY, .hottest = 40 },
	},
	{ }
};
