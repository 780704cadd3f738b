// SPDX-License-Identifier: GPL-2.0-or-later
/* Panels with a UC8179. */
#include "models.h"

static const struct sim_chip uc8179 = {
	"UC8179", SIM_UC8179, &sim_uc81xx, 800 / 8, 600, .sensor_mdeg = 1000,
};

const struct sim_model sim_uc8179_models[] = {
	{
		.name = "waveshare-5in83-v2", .chip = &uc8179, SIZE(648, 480), BLACK, PARTIAL,
		.modes = SIM_FAST | SIM_GREYS, .grey_celsius = 95,
		.full_ms = 4108, .fast_ms = 1157, .partial_ms = 491, BOOSTER(130, 40),
		.assumed = SIM_GREYS, /* 583_T8, GDEQ0583T31 */
	}, {
		.name = "waveshare-5in83b-v2", .chip = &uc8179, SIZE(648, 480), RED,
		.full_ms = 22103, BOOSTER(146, 25), /* 583c_Z83 */
	}, {
		.name = "waveshare-7in5-v2", .chip = &uc8179, SIZE(800, 480), BLACK,
		.sold.partial = SIM_PARTIAL_SOME_BATCHES, .modes = SIM_FAST | SIM_GREYS,
		.grey_celsius = 95,
		.full_ms = 4100, .fast_ms = 1170, .partial_ms = 440, BOOSTER(130, 40),
		.assumed = SIM_GREYS, /* 750_T7, GDEY075T7 */
	}, {
		.name = "waveshare-7in5-v2-old", .chip = &uc8179, SIZE(800, 480), BLACK, PARTIAL,
		.modes = SIM_FAST,
		.full_ms = 4108, .fast_frames = 100, BOOSTER(130, 40),
		.assumed = SIM_FULL | SIM_FAST | SIM_PARTIAL, /* 750_T7 */
	}, {
		.name = "waveshare-7in5b-v2", .chip = &uc8179, SIZE(800, 480), RED,
		.modes = SIM_FAST | SIM_BLACK_ON_RED,
		.full_ms = 26332, .fast_ms = 16840, .partial_ms = 1462, BOOSTER(130, 40),
		.assumed = SIM_BLACK_ON_RED, /* GDEY075Z08, GDEY042Z98 */
	}, {
		.name = "waveshare-7in5b-v2-old", .chip = &uc8179, SIZE(800, 480), RED,
		.full_ms = 17133, BOOSTER(133, 25), /* 750c_Z08 */
	},
	{ }
};
