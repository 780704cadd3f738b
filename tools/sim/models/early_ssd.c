// SPDX-License-Identifier: GPL-2.0-or-later
/* Panels with the SSD1680's forerunners. */
#include "models.h"

static const struct sim_chip il3829 = {
	"IL3829", SIM_IL3829, &sim_ssd16xx, 200 / 8, 300,
};

static const struct sim_chip il3820 = {
	"IL3820", SIM_IL3829, &sim_ssd16xx, 200 / 8, 300,
};

static const struct sim_chip il3895 = {
	"IL3895", SIM_IL3895, &sim_ssd16xx, 152 / 8, 250,
};

static const struct sim_chip ssd1608 = {
	"SSD1608", SIM_SSD1608, &sim_ssd16xx, 240 / 8, 320,
};

static const struct sim_chip ssd1675 = {
	"SSD1675", SIM_SSD1675, &sim_ssd16xx, 160 / 8, 296,
};

static const struct sim_chip ssd1675b = {
	"SSD1675B", SIM_SSD1675B, &sim_ssd16xx, 160 / 8, 296,
};

/* Its library names one gate more than the glass has. */
static const struct sim_chip what = {
	"SSD1675-like", SIM_SSD1675, &sim_ssd16xx, 400 / 8, 301,
};

/* Nothing is published for these. The rate brings red to about the time of stored waveforms. */
#define INKY_TIMES	.full_ms = 14600, .frame_hz = 150, BOOSTER(91, 172), .assumed = SIM_FULL
#define SSD1608_PHAT	PHAT, SIZE(122, 250), .from_s8 = true

const struct sim_model sim_early_ssd_models[] = {
	{
		.name = "waveshare-1in54", .chip = &il3829, SIZE(200, 200), BLACK, PARTIAL,
		.full_ms = 1113, BOOSTER(73, 68), .assumed = SIM_FULL | SIM_PARTIAL, /* 154 */
	}, {
		.name = "waveshare-2in9", .chip = &il3820, SIZE(128, 296), BLACK, PARTIAL,
		.full_ms = 1575, BOOSTER(72, 93), .assumed = SIM_FULL | SIM_PARTIAL, /* 290 */
	}, {
		.name = "waveshare-2in13", .chip = &il3895, SIZE(122, 250), BLACK, PARTIAL,
		.full_ms = 3883, BOOSTER(72, 135), .assumed = SIM_FULL | SIM_PARTIAL, /* 213 */
	}, {
		.name = "waveshare-2in13-v2", .chip = &ssd1675, SIZE(122, 250), BLACK, PARTIAL,
		.mirrored = true, .bottom_up = true,
		.full_ms = 1686, BOOSTER(91, 172), .assumed = SIM_FULL | SIM_PARTIAL, /* 213_B72 */
	}, {
		.name = "adafruit-2in13-ssd1675", .chip = &ssd1675, BONNET,
		.full_ms = 1686, BOOSTER(91, 172), .assumed = SIM_FULL, /* 213_B72 */
	}, {
		.name = "adafruit-2in13-ssd1675b", .chip = &ssd1675b, BONNET,
		.full_ms = 3820, BOOSTER(90, 229), .assumed = SIM_FULL, /* 213_B73 */
	}, {
		.name = "inky-phat-black", .chip = &ssd1675, PHAT, SIZE(104, 212), BLACK,
		INKY_TIMES,
	}, {
		.name = "inky-phat-red", .chip = &ssd1675, PHAT, SIZE(104, 212), RED,
		INKY_TIMES,
	}, {
		.name = "inky-phat-yellow", .chip = &ssd1675, PHAT, SIZE(104, 212), YELLOW,
		INKY_TIMES,
	}, {
		.name = "inky-what-black", .chip = &what, WHAT, BLACK,
		INKY_TIMES,
	}, {
		.name = "inky-what-red", .chip = &what, WHAT, RED,
		INKY_TIMES,
	}, {
		.name = "inky-what-red-ht", .chip = &what, WHAT, RED,
		INKY_TIMES,
	}, {
		.name = "inky-what-yellow", .chip = &what, WHAT, YELLOW,
		INKY_TIMES,
	}, {
		.name = "inky-phat-ssd1608-black", .chip = &ssd1608, SSD1608_PHAT, BLACK,
		.full_ms = 3500, BOOSTER(95, 140), .assumed = SIM_FULL, /* 213_B74 */
	}, {
		.name = "inky-phat-ssd1608-red", .chip = &ssd1608, SSD1608_PHAT, RED,
		.full_ms = 14600, BOOSTER(95, 140), .assumed = SIM_FULL, /* 213_Z98c */
	}, {
		.name = "inky-phat-ssd1608-yellow", .chip = &ssd1608, SSD1608_PHAT, YELLOW,
		.full_ms = 14600, BOOSTER(95, 140), .assumed = SIM_FULL, /* 213_Z98c */
	},
	{ }
};
