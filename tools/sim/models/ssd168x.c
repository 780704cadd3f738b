// SPDX-License-Identifier: GPL-2.0-or-later
/* Panels with an SSD1680, SSD1681 or SSD1683. */
#include "models.h"

static const struct sim_chip ssd1680 = {
	"SSD1680", SIM_SSD1680, &sim_ssd16xx, 176 / 8, 296, .sensor_mdeg = 63,
};

static const struct sim_chip ssd1681 = {
	"SSD1681", SIM_SSD1681, &sim_ssd16xx, 200 / 8, 200, .sensor_mdeg = 63,
};

static const struct sim_chip ssd1683 = {
	"SSD1683", SIM_SSD1683, &sim_ssd16xx, 400 / 8, 300, .sensor_mdeg = 63,
};

static const struct sim_chip like_ssd1680 = {
	"SSD1680-like", SIM_AS_2IN7B_V2, &sim_ssd16xx, 176 / 8, 296,
};

#define FROM_S8		.from_s8 = true
#define ALWAYS_S8	.from_s8 = true, .always_s8 = true

const struct sim_model sim_ssd168x_models[] = {
	{
		.name = "gdeh0213z18", .chip = &ssd1680, SIZE(122, 250), RED, FROM_S8,
		.sold.diagonal = 213,
		.full_ms = 14600, BOOSTER(95, 140), /* 213_Z98c */
	}, {
		.name = "e0213a217", .chip = &ssd1680, SIZE(104, 212), RED, FROM_S8,
		.sold.diagonal = 213,
		/* Its wiring is not published. That and its times are the GDEH0213Z18's. */
		.full_ms = 14600, BOOSTER(95, 140), .assumed = SIM_FULL,
	}, {
		.name = "waveshare-1in54-v2", .chip = &ssd1681, SIZE(200, 200), BLACK, PARTIAL,
		.full_ms = 2500, .fast_ms = 1900, .partial_ms = 460, BOOSTER(95, 140),
		.assumed = SIM_FULL | SIM_PARTIAL, /* 154_D67, GDEY0154D67 */
	}, {
		.name = "waveshare-1in54b-v2", .chip = &ssd1681, SIZE(200, 200), RED,
		.full_ms = 13608, BOOSTER(90, 230), /* 154_Z90c */
	}, {
		.name = "waveshare-2in13-v3", .chip = &ssd1680, SIZE(122, 250), BLACK, PARTIAL,
		ALWAYS_S8,
		.full_ms = 4000, BOOSTER(95, 140), .assumed = SIM_FULL | SIM_PARTIAL, /* 213_BN */
	}, {
		.name = "waveshare-2in13-v4", .chip = &ssd1680, SIZE(122, 250), BLACK, PARTIAL,
		ALWAYS_S8, .modes = SIM_FAST,
		/* 213_B74, GDEY0213B74 */
		.full_ms = 3500, .fast_ms = 1620, .partial_ms = 460, BOOSTER(95, 140),
	}, {
		.name = "waveshare-2in13b-v4", .chip = &ssd1680, SIZE(122, 250), RED, FROM_S8,
		.full_ms = 14600, BOOSTER(95, 140), /* 213_Z98c */
	}, {
		.name = "waveshare-2in15b", .chip = &like_ssd1680, SIZE(160, 296), RED,
		.full_ms = 16882, BOOSTER(95, 140), .assumed = SIM_FULL, /* 266c */
	}, {
		.name = "waveshare-2in66", .chip = &ssd1680, SIZE(152, 296), BLACK, PARTIAL,
		FROM_S8,
		.full_ms = 3854, BOOSTER(95, 140), .assumed = SIM_PARTIAL, /* 266_BN */
	}, {
		.name = "waveshare-2in66b", .chip = &ssd1680, SIZE(152, 296), RED, FROM_S8,
		.full_ms = 16882, BOOSTER(95, 140), /* 266c */
	}, {
		.name = "waveshare-2in7-v2", .chip = &ssd1680, SIZE(176, 264), BLACK, PARTIAL,
		.modes = SIM_FAST | SIM_GREYS,
		.full_ms = 3500, .fast_ms = 1630, .partial_ms = 460, BOOSTER(95, 140),
		.assumed = SIM_FULL | SIM_GREYS, /* 213_B74, GDEY027T91 */
	}, {
		.name = "waveshare-2in7b-v2", .chip = &like_ssd1680, SIZE(176, 264), RED,
		.full_ms = 16882, BOOSTER(95, 140), .assumed = SIM_FULL, /* 266c */
	}, {
		.name = "waveshare-2in9-v2", .chip = &ssd1680, SIZE(128, 296), BLACK, PARTIAL,
		FROM_S8, .keeps_s8 = true, .modes = SIM_FAST | SIM_GREYS,
		.full_ms = 4000, .fast_frames = 50, BOOSTER(95, 140),
		.assumed = SIM_FULL | SIM_FAST | SIM_PARTIAL | SIM_GREYS, /* 290_T94_V2 */
	}, {
		.name = "waveshare-2in9b-v4", .chip = &ssd1680, SIZE(128, 296), RED, ALWAYS_S8,
		.modes = SIM_FAST | SIM_BLACK_ON_RED,
		.full_ms = 26130, .fast_ms = 16840, .partial_ms = 1462, BOOSTER(95, 140),
		.assumed = SIM_FAST | SIM_BLACK_ON_RED, /* 290_C90c, GDEY075Z08, GDEY042Z98 */
	}, {
		.name = "waveshare-4in2-v2", .chip = &ssd1683, SIZE(400, 300), BLACK, PARTIAL,
		.modes = SIM_FAST | SIM_GREYS,
		.full_ms = 3500, .fast_ms = 1140, .partial_ms = 360, BOOSTER(95, 270),
		.assumed = SIM_FULL | SIM_GREYS, /* 213_B74, GDEY042T81 */
	}, {
		.name = "waveshare-4in2b-v2", .chip = &ssd1683, SIZE(400, 300), RED,
		.full_ms = 22780, BOOSTER(82, 222), .assumed = SIM_FULL, /* 750c_Z90 */
	}, {
		.name = "adafruit-2in13-ssd1680", .chip = &ssd1680, BONNET,
		.full_ms = 3500, BOOSTER(95, 140), .assumed = SIM_FULL, /* 213_B74 */
	}, {
		.name = "adafruit-2in13-ssd1680-legacy", .chip = &ssd1680, BONNET, FROM_S8,
		.full_ms = 4000, BOOSTER(95, 140), .assumed = SIM_FULL, /* 213_BN */
	}, {
		.name = "adafruit-2in13-ssd1680b", .chip = &ssd1680, BONNET,
		.full_ms = 3500, BOOSTER(95, 140), /* 213_B74 */
	}, {
		.name = "inky-what-ssd1683-black", .chip = &ssd1683, WHAT, BLACK,
		.full_ms = 3500, BOOSTER(95, 270), .assumed = SIM_FULL, /* 213_B74, GDEY042T81 */
	}, {
		.name = "inky-what-ssd1683-red", .chip = &ssd1683, WHAT, RED,
		.full_ms = 22780, BOOSTER(82, 222), .assumed = SIM_FULL, /* 750c_Z90 */
	}, {
		.name = "inky-what-ssd1683-yellow", .chip = &ssd1683, WHAT, YELLOW,
		.full_ms = 22780, BOOSTER(82, 222), .assumed = SIM_FULL, /* 750c_Z90 */
	},
	{ }
};
