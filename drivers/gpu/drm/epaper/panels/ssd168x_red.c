// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Panels with red ink and an SSD1680, SSD1681 or SSD1683. Times are GxEPD2's for
 * the panel or its nearest relative, rounded up.
 */

#include "../epaper_ids.h"
#include "ssd168x.h"

static const struct epaper_command white_border[] = { WHITE_BORDER, {} };
static const struct epaper_command wake[] = { WAKE, {} };
static const struct epaper_command wake_122x250[] = { WAKE, GATES(250), FROM_S8, {} };

/*
 * Sold as: Good Display 2.13" GDEH0213Z18
 * Rests on: its datasheet, and GxEPD2's 213_Z98c, a sibling
 * Vendor prefix: gooddisplay
 * Common: yes
 */
const struct epaper_panel epaper_gdeh0213z18 = {
	.name = "gdeh0213z18",
	.chip = &epaper_ssd168x,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = wake_122x250,
	.full = { .setup = white_border, .usual_ms = 15000 },
};

/*
 * Sold as: Holitech 2.13" HINK-E0213A217
 * Rests on: its datasheet and the same code; there is no recording
 * Vendor prefix: holitech
 * Common: yes
 *
 * Its first source and its scan direction are assumed to be as above.
 */
const struct epaper_panel epaper_e0213a217 = {
	.name = "e0213a217",
	.chip = &epaper_ssd168x,
	.width = 104, .height = 212,
	.width_mm = 24, .height_mm = 49,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = EPAPER_SCRIPT(WAKE, GATES(212), FROM_S8),
	.full = { .setup = white_border, .usual_ms = 15000 },
};

/*
 * Sold as: Waveshare 2.13" (B) V4
 * Rests on: Waveshare's epd2in13b_V4, and GxEPD2's 213_Z98c
 * Common: yes
 *
 * The second plane and the update are GxEPD2's.
 */
const struct epaper_panel epaper_waveshare_2in13b_v4 = {
	.name = "waveshare-2in13b-v4",
	.chip = &epaper_ssd168x,
	.width = 122, .height = 250,
	.width_mm = 24, .height_mm = 49,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = wake_122x250,
	.full = { .setup = white_border, .usual_ms = 15000 },
};

static const struct epaper_command waveshare_1in54b_v2_init[] = {
	SSD16XX_RESET,
	SSD16XX_GATES(200, 0x01),
	SSD16XX_ROWS_DOWN,
	SSD16XX_OWN_SENSOR,
	{}
};

/*
 * Sold as: Waveshare 1.54" (B) V2
 * Rests on: Waveshare's epd1in54b_V2
 */
const struct epaper_panel epaper_waveshare_1in54b_v2 = {
	.name = "waveshare-1in54b-v2",
	.chip = &epaper_ssd168x,
	.width = 200, .height = 200,
	.width_mm = 28, .height_mm = 28,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.ram.top = 199,
	.init = waveshare_1in54b_v2_init,
	.full = { .setup = white_border, .usual_ms = 14000 },
};

/*
 * Sold as: Waveshare 2.15" (B)
 * Rests on: Waveshare's epd2in15b
 */
const struct epaper_panel epaper_waveshare_2in15b = {
	.name = "waveshare-2in15b",
	.chip = &epaper_ssd16xx,
	.width = 160, .height = 296,
	.width_mm = 26, .height_mm = 48,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = wake,
	.full = { .setup = white_border, .show = epaper_ssd16xx_show, .usual_ms = 18000 },
};

/*
 * Sold as: Waveshare 2.66" (B)
 * Rests on: Waveshare's epd2in66b
 */
const struct epaper_panel epaper_waveshare_2in66b = {
	.name = "waveshare-2in66b",
	.chip = &epaper_ssd168x,
	.width = 152, .height = 296,
	.width_mm = 31, .height_mm = 60,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = epaper_ssd16xx_wake,
	.full = {
		.setup = EPAPER_SCRIPT(SSD16XX_RESET, SSD16XX_ROWS_UP, FROM_S8),
		.show = epaper_ssd16xx_show,
		.bare = true,
		.usual_ms = 18000,
	},
};

/*
 * Sold as: Waveshare 2.7" (B) V2
 * Rests on: Waveshare's epd2in7b_V2
 */
const struct epaper_panel epaper_waveshare_2in7b_v2 = {
	.name = "waveshare-2in7b-v2",
	.chip = &epaper_ssd16xx,
	.width = 176, .height = 264,
	.width_mm = 38, .height_mm = 57,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.full = {
		.setup = EPAPER_SCRIPT(SSD16XX_RESET, SSD16XX_ROWS_UP),
		.show = epaper_ssd16xx_show,
		.usual_ms = 18000,
	},
};

/*
 * Sold as: Waveshare 2.9" (B) V4
 * Rests on: Waveshare's epd2in9b_V4
 */
const struct epaper_panel epaper_waveshare_2in9b_v4 = {
	.name = "waveshare-2in9b-v4",
	.chip = &epaper_ssd168x,
	.width = 128, .height = 296,
	.width_mm = 29, .height_mm = 67,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = EPAPER_SCRIPT(WAKE, GATES(296)),
	.full = { .setup = EPAPER_SCRIPT(WHITE_BORDER, FROM_S8), .usual_ms = 27000 },
	.partial = {
		.setup = EPAPER_SCRIPT(WHITE_BORDER, FROM_S8),
		.layout = epaper_ssd16xx_new_old,
		.usual_ms = 2000,
	},
	.fast = {
		.setup = EPAPER_SCRIPT(SSD16XX_LOAD_FOR(90, 0)),
		.steps = SSD16XX_AS_LOADED,
		.usual_ms = 15000,
	},
	.partial_opt_in = true,
};

/*
 * Sold as: Waveshare 4.2" (B) V2
 * Rests on: Waveshare's epd4in2b_V2
 */
const struct epaper_panel epaper_waveshare_4in2b_v2 = {
	.name = "waveshare-4in2b-v2",
	.chip = &epaper_ssd168x,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.inks = EPAPER_RED,
	.layout = epaper_ssd16xx_three_inks,
	.max_celsius = 40,
	.init = wake,
	.sleep = epaper_ssd16xx_sleep_2,
	.full = { .setup = white_border, .usual_ms = 25000 },
};
