// SPDX-License-Identifier: GPL-2.0-or-later
/* The controllers and panels. Documentation/simulator.rst says which figures are assumed. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

static const struct sim_chip ssd1680 = { SIM_SSD1680, &sim_ssd16xx, 176 / 8, 296 };
static const struct sim_chip ssd1681 = { SIM_SSD1681, &sim_ssd16xx, 200 / 8, 200 };
static const struct sim_chip ssd1683 = { SIM_SSD1683, &sim_ssd16xx, 400 / 8, 300 };
static const struct sim_chip uc8151d = { SIM_UC8151D, &sim_uc81xx, 160 / 8, 296, 200 };
static const struct sim_chip jd79656 = { SIM_JD79656, &sim_uc81xx, 128 / 8, 250 };
static const struct sim_chip uc8179 = { SIM_UC8179, &sim_uc81xx, 800 / 8, 600 };

/* Measured on a 2.13" SSD1680 panel, and assumed for the family. */
#define SSD_BOOSTER	.on_ms = 95, .off_ms = 140
/* Measured on the 2.13" (D), and assumed for the JD79656. */
#define UC_BOOSTER	.on_ms = 37, .off_ms = 21
#define UC8179_BOOSTER	.on_ms = 130, .off_ms = 40

static const struct sim_model sim_models[] = {
	{
		.name = "gdeh0213z18", .chip = &ssd1680, .width = 122, .height = 250,
		.red = true, .from_s8 = true,
		.full_ms = 14600, SSD_BOOSTER, .busy_percent = 1,
	}, {
		/* Its wiring is not published. The GDEH0213Z18's is assumed. */
		.name = "e0213a217", .chip = &ssd1680, .width = 104, .height = 212,
		.red = true, .from_s8 = true,
		.full_ms = 14600, SSD_BOOSTER, .busy_percent = 1,
	}, {
		.name = "lcmen2r13efc1", .chip = &jd79656, .width = 122, .height = 250,
		.full_ms = 3650, UC_BOOSTER, .busy_percent = 7,
	}, {
		.name = "waveshare-2in13d", .chip = &uc8151d, .width = 104, .height = 212,
		.full_ms = 4600, UC_BOOSTER, .busy_percent = 12,
	}, {
		.name = "waveshare-2in13-v4", .chip = &ssd1680, .width = 122, .height = 250,
		.from_s8 = true, .always_s8 = true,
		.full_ms = 3500, .fast_ms = 1620, .partial_ms = 460, SSD_BOOSTER, .busy_percent = 7,
	}, {
		.name = "waveshare-2in13-v3", .chip = &ssd1680, .width = 122, .height = 250,
		.from_s8 = true, .always_s8 = true,
		.full_ms = 4000, SSD_BOOSTER, .busy_percent = 7,
	}, {
		.name = "waveshare-2in13b-v4", .chip = &ssd1680, .width = 122, .height = 250,
		.red = true, .from_s8 = true,
		.full_ms = 14600, SSD_BOOSTER, .busy_percent = 1,
	}, {
		.name = "waveshare-1in54-v2", .chip = &ssd1681, .width = 200, .height = 200,
		.full_ms = 2500, .fast_ms = 1900, .partial_ms = 460, SSD_BOOSTER, .busy_percent = 8,
	}, {
		.name = "waveshare-2in7-v2", .chip = &ssd1680, .width = 176, .height = 264,
		.full_ms = 3500, .fast_ms = 1630, .partial_ms = 460, SSD_BOOSTER, .busy_percent = 7,
	}, {
		.name = "waveshare-2in9-v2", .chip = &ssd1680, .width = 128, .height = 296,
		.from_s8 = true, .always_s8 = true,
		.full_ms = 4000, SSD_BOOSTER, .busy_percent = 6,
	}, {
		.name = "waveshare-4in2-v2", .chip = &ssd1683, .width = 400, .height = 300,
		.full_ms = 3500, .fast_ms = 1140, .partial_ms = 360, .on_ms = 95, .off_ms = 270,
		.busy_percent = 7,
	}, {
		.name = "waveshare-7in5-v2", .chip = &uc8179, .width = 800, .height = 480,
		.full_ms = 4100, .fast_ms = 1170, .partial_ms = 440, UC8179_BOOSTER,
		.busy_percent = 7,
	}, {
		.name = "waveshare-7in5b-v2", .chip = &uc8179, .width = 800, .height = 480,
		.red = true,
		.full_ms = 17100, UC8179_BOOSTER, .busy_percent = 1,
	},
};

const struct sim_model *sim_model_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_models); i++)
		if (!strcmp(sim_models[i].name, name))
			return &sim_models[i];
	return NULL;
}
