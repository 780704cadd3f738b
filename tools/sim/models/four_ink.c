// SPDX-License-Identifier: GPL-2.0-or-later
/* Panels with black, white, yellow and red, in two bits for each pixel. */
#include "models.h"

static const struct sim_chip jd79661 = {
	"JD79661", SIM_JD7966X, &sim_packed, 128 / 4, 250, .lag_us = 200, .recovery_ms = 32,
};

/* The sizes of these are not known. Each has room for its largest glass. */
static const struct sim_chip jd7966x = {
	"JD7966x", SIM_JD7966X, &sim_packed, 648 / 4, 480, .lag_us = 200,
};

static const struct sim_chip ssd2677 = {
	"SSD2677", SIM_SSD2677, &sim_packed, 960 / 4, 680, .lag_us = 200,
};

static const struct sim_chip jd79665 = {
	"JD79665", SIM_SSD2677, &sim_packed, 800 / 4, 480, .lag_us = 200,
};

static const struct sim_chip as_1in64g = {
	"as 1in64g", SIM_AS_1IN64G, &sim_packed, 168 / 4, 296, .lag_us = 200,
};

static const struct sim_chip as_3in0g = {
	"as 3in0g", SIM_AS_3IN0G, &sim_packed, 168 / 4, 400, .lag_us = 200,
};

static const struct sim_chip as_3in7g = {
	"as 3in7g", SIM_AS_3IN7G, &sim_packed, 240 / 4, 416, .lag_us = 200,
};

static const struct sim_chip as_7in3g = {
	"as 7in3g", SIM_AS_7IN3G, &sim_packed, 800 / 4, 480, .lag_us = 200,
};

static const u8 codes[] = { SIM_INK_BLACK, SIM_INK_WHITE, SIM_INK_YELLOW, SIM_INK_RED };

#define FOUR_INKS	.inks = SIM_RED | SIM_YELLOW, .codes = codes, .sold.hottest = 40

/* Four classes give these same figures, so it is not known whose they are. */
#define JD_TIMES	.full_ms = 21400, BOOSTER(157, 81), .assumed = SIM_FULL
/* No fast refresh has been measured. That of the quickest other glass stands in. */
#define FAST		.modes = SIM_FAST, .fast_ms = 12358, .assumed = SIM_FULL | SIM_FAST
#define JD_FAST_TIMES	.full_ms = 21400, BOOSTER(157, 81), FAST

const struct sim_model sim_four_ink_models[] = {
	{
		.name = "waveshare-1in54g", .chip = &jd7966x, SIZE(200, 200), FOUR_INKS,
		JD_FAST_TIMES,
	}, {
		.name = "waveshare-1in64g", .chip = &as_1in64g, SIZE(168, 168), FOUR_INKS,
		.full_ms = 12358, BOOSTER(574, 41), .assumed = SIM_FULL, /* 300c */
	}, {
		.name = "waveshare-2in13g", .chip = &jd79661, SIZE(122, 250), FOUR_INKS,
		JD_TIMES,
	}, {
		.name = "waveshare-2in13g-v2", .chip = &jd7966x, SIZE(122, 250), FOUR_INKS,
		JD_FAST_TIMES,
	}, {
		.name = "waveshare-2in15g", .chip = &jd7966x, SIZE(160, 296), FOUR_INKS,
		JD_TIMES,
	}, {
		.name = "waveshare-2in36g", .chip = &as_1in64g, SIZE(168, 296), FOUR_INKS,
		.full_ms = 12358, BOOSTER(574, 41), .assumed = SIM_FULL, /* 300c */
	}, {
		.name = "waveshare-2in66g", .chip = &jd7966x, SIZE(184, 360), FOUR_INKS,
		.full_ms = 26028, BOOSTER(158, 81), /* GDEY0266F51H */
	}, {
		.name = "waveshare-2in9g", .chip = &jd7966x, SIZE(128, 296), FOUR_INKS,
		JD_FAST_TIMES,
	}, {
		.name = "waveshare-3in0g", .chip = &as_3in0g, SIZE(168, 400), FOUR_INKS,
		.full_ms = 12358, BOOSTER(574, 41), /* 300c */
	}, {
		.name = "waveshare-3in5g", .chip = &jd7966x, SIZE(184, 384), FOUR_INKS,
		JD_FAST_TIMES,
	}, {
		.name = "waveshare-3in7g", .chip = &as_3in7g, SIZE(240, 416), FOUR_INKS,
		JD_FAST_TIMES,
	}, {
		.name = "waveshare-3in97g", .chip = &ssd2677, SIZE(800, 480), FOUR_INKS,
		.full_ms = 21860, BOOSTER(83, 142), FAST, /* GDEM0397F81, which may be either */
	}, {
		.name = "waveshare-4in2g", .chip = &jd7966x, SIZE(400, 300), FOUR_INKS,
		.full_ms = 27676, BOOSTER(65, 84), /* GDEY0420F51 */
	}, {
		.name = "waveshare-4in37g", .chip = &as_7in3g, SIZE(512, 368), FOUR_INKS,
		.full_ms = 12709, BOOSTER(172, 140), /* 437c */
	}, {
		.name = "waveshare-5in83g", .chip = &jd7966x, SIZE(648, 480), FOUR_INKS,
		JD_FAST_TIMES,
	}, {
		.name = "waveshare-7in3g", .chip = &as_7in3g, SIZE(800, 480), FOUR_INKS,
		.full_ms = 12709, BOOSTER(172, 140), .assumed = SIM_FULL, /* 437c */
	}, {
		.name = "waveshare-7in5h", .chip = &jd79665, SIZE(800, 480), FOUR_INKS,
		.full_ms = 20918, BOOSTER(138, 82), /* GDEM075F52 */
	}, {
		.name = "waveshare-10in2g", .chip = &ssd2677, SIZE(960, 640), FOUR_INKS,
		.full_ms = 19255, BOOSTER(83, 142), /* GDEY116F51 */
	}, {
		.name = "inky-phat-jd79661", .chip = &jd79661, PHAT, SIZE(122, 250), FOUR_INKS,
		JD_TIMES,
	}, {
		.name = "inky-what-jd79668", .chip = &jd7966x, WHAT, FOUR_INKS,
		.full_ms = 27676, BOOSTER(65, 84), .assumed = SIM_FULL, /* GDEY0420F51 */
	},
	{ }
};
