// SPDX-License-Identifier: GPL-2.0-or-later
/* Panels with a UC8151 or a relative, up to 4.2 inches. */
#include "models.h"

static const struct sim_chip il0376f = {
	"IL0376F", SIM_IL0376F, &sim_uc81xx, 200 / 8, 300, .lag_us = 200,
};

static const struct sim_chip il91874 = {
	"IL91874", SIM_IL91874, &sim_uc81xx, 320 / 8, 300, .lag_us = 200,
};

static const struct sim_chip jd79656 = {
	"JD79656", SIM_JD79656, &sim_uc81xx, 128 / 8, 250, .sensor_mdeg = 250,
};

static const struct sim_chip uc8151d = {
	"UC8151D", SIM_UC8151D, &sim_uc81xx, 160 / 8, 296, .lag_us = 200, .sensor_mdeg = 1000,
};

static const struct sim_chip like_uc8151 = {
	"UC8151-like", SIM_UC8151D, &sim_uc81xx, 160 / 8, 296, .lag_us = 200,
};

static const struct sim_chip uc8175 = {
	"UC8175", SIM_UC8175, &sim_uc81xx, 80 / 8, 160, .lag_us = 200,
};

static const struct sim_chip uc8176 = {
	"UC8176", SIM_UC8176, &sim_uc81xx, 400 / 8, 300, .lag_us = 200, .sensor_mdeg = 1000,
};

static const struct sim_chip uc8276 = {
	"UC8276", SIM_UC8176, &sim_uc81xx, 400 / 8, 300, .lag_us = 200,
};

static const struct sim_chip like_uc8253 = {
	"UC8253-like", SIM_AS_3IN52, &sim_uc81xx, 240 / 8, 480, .lag_us = 200,
};

const struct sim_model sim_uc81xx_models[] = {
	{
		.name = "lcmen2r13efc1", .chip = &jd79656, SIZE(122, 250), BLACK, PARTIAL,
		.sold.diagonal = 213, .sold.whole_frames = true,
		.full_ms = 3650, BOOSTER(37, 21), .assumed = SIM_PARTIAL, /* Meshtastic, 213_flex */
	}, {
		.name = "waveshare-1in02", .chip = &uc8175, SIZE(80, 128), BLACK, PARTIAL,
		.full_ms = 3507, BOOSTER(210, 202), .assumed = SIM_FULL | SIM_PARTIAL, /* 102 */
	}, {
		.name = "waveshare-1in54b", .chip = &il0376f, SIZE(200, 200), RED,
		.full_ms = 7135, BOOSTER(10, 10), .assumed = SIM_FULL, /* 154c */
	}, {
		.name = "waveshare-1in54c", .chip = &like_uc8151, SIZE(152, 152), YELLOW,
		.full_ms = 14896, BOOSTER(36, 20), .assumed = SIM_FULL, /* 213c */
	}, {
		.name = "waveshare-2in13bc", .chip = &uc8151d, SIZE(104, 212), RED,
		.full_ms = 14896, BOOSTER(36, 20), /* 213c */
	}, {
		.name = "waveshare-2in13b-v3", .chip = &uc8151d, SIZE(104, 212), RED,
		.full_ms = 16788, BOOSTER(79, 39), /* 213_Z19c */
	}, {
		.name = "waveshare-2in13d", .chip = &uc8151d, SIZE(104, 212), BLACK, PARTIAL,
		.sold.interval_s = 180,
		.full_ms = 4600, BOOSTER(37, 21), /* 213_T5D, 213_flex */
	}, {
		.name = "waveshare-2in7", .chip = &il91874, SIZE(176, 264), BLACK,
		.modes = SIM_GREYS,
		.full_ms = 1979, BOOSTER(98, 28), .assumed = SIM_FULL | SIM_GREYS, /* 270 */
	}, {
		.name = "waveshare-2in7b", .chip = &il91874, SIZE(176, 264), RED,
		.full_ms = 15524, BOOSTER(101, 29), .assumed = SIM_FULL, /* 270c */
	}, {
		.name = "waveshare-2in9bc", .chip = &uc8151d, SIZE(128, 296), RED,
		.full_ms = 14845, BOOSTER(36, 20), /* 290c */
	}, {
		.name = "waveshare-2in9b-v3", .chip = &uc8151d, SIZE(128, 296), RED,
		.full_ms = 17812, BOOSTER(79, 39), /* 290_Z13c */
	}, {
		.name = "waveshare-2in9d", .chip = &uc8151d, SIZE(128, 296), BLACK, PARTIAL,
		.full_ms = 3547, BOOSTER(84, 39), /* 290_I6FD */
	}, {
		.name = "waveshare-3in52", .chip = &like_uc8253, SIZE(240, 360), BLACK,
		/* GDEQ031T10 */
		.full_ms = 1015, BOOSTER(45, 45), .assumed = SIM_FULL | SIM_PARTIAL,
	}, {
		.name = "waveshare-3in52b", .chip = &like_uc8253, SIZE(240, 360), RED,
		.mirrored = true, .bottom_up = true, .initial_cdi = 0xc7,
		.full_ms = 15171, BOOSTER(45, 45), .assumed = SIM_FULL, /* 420c_Z21, GDEQ031T10 */
	}, {
		.name = "waveshare-4in2", .chip = &uc8176, SIZE(400, 300), BLACK, PARTIAL,
		.modes = SIM_GREYS,
		/* 420_M01, 420 */
		.full_ms = 4653, BOOSTER(36, 19), .assumed = SIM_FULL | SIM_PARTIAL | SIM_GREYS,
	}, {
		.name = "waveshare-4in2bc", .chip = &uc8176, SIZE(400, 300), RED,
		.initial_cdi = 0xf7,
		.full_ms = 15771, BOOSTER(38, 20), /* 420c */
	}, {
		.name = "waveshare-4in2b-v2-old", .chip = &uc8276, SIZE(400, 300), RED,
		.initial_cdi = 0xf7,
		.full_ms = 15171, BOOSTER(42, 39), /* 420c_Z21 */
	},
	{ }
};
