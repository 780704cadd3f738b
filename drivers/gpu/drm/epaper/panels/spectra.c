// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Six-colour Spectra 6 panels.
 */

#include "../epaper_ids.h"
#include "../epaper_uc81xx.h"

#define SPECTRA_INKS	(EPAPER_RED | EPAPER_YELLOW | EPAPER_GREEN | EPAPER_BLUE)

#define SPECTRA_PIXELS UC81XX_WRITE_FIRST, .bits = 4, .values = {			\
	[EPAPER_INK_BLACK] = 0, [EPAPER_INK_WHITE] = 1, [EPAPER_INK_YELLOW] = 2,	\
	[EPAPER_INK_RED] = 3, [EPAPER_INK_BLUE] = 5, [EPAPER_INK_GREEN] = 6,		\
}

static const struct epaper_wire_plane spectra[] = { { SPECTRA_PIXELS }, {} };

static const struct epaper_command waveshare_7in3e_init[] = {
	UC81XX_UNLOCK,
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x3f),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x5f, 0x69),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
	EPAPER_CMD(UC81XX_SOFT_START_1, 0x40, 0x1f, 0x1f, 0x2c),
	EPAPER_CMD(UC81XX_SOFT_START, 0x6f, 0x1f, 0x17, 0x49),
	EPAPER_CMD(UC81XX_SOFT_START_3, 0x6f, 0x1f, 0x1f, 0x22),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x03),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x3f),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x00),
	UC81XX_SIZE(800, 480),
	EPAPER_CMD(UC81XX_VCOM_SOURCE, 0x01),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x2f),
	{}
};

/*
 * Sold as: Waveshare 7.3" (E), and the PhotoPainter
 * Rests on: Waveshare's epd7in3e, and GxEPD2's 730c_GDEP073E01
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_7in3e = {
	.name = "waveshare-7in3e",
	.chip = &epaper_spectra6,
	.width = 800, .height = 480,
	.width_mm = 160, .height_mm = 96,
	.inks = SPECTRA_INKS,
	.layout = spectra,
	.max_celsius = 50,
	.init = waveshare_7in3e_init,
	.power_first = true,
	.off = epaper_uc81xx_off_0,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 20000 },
};

/* The smaller glass has the same set-up, but for its size. */
#define INKY_SPECTRA_INIT(width, height) EPAPER_SCRIPT(				\
	UC81XX_UNLOCK,								\
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x3f),					\
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x5f, 0x69),				\
	EPAPER_CMD(UC81XX_SOFT_START_1, 0x40, 0x1f, 0x1f, 0x2c),		\
	EPAPER_CMD(UC81XX_SOFT_START_3, 0x6f, 0x1f, 0x1f, 0x22),		\
	EPAPER_CMD(UC81XX_SOFT_START, 0x6f, 0x1f, 0x17, 0x17),		\
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),		\
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x00),				\
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),					\
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x3f),				\
	UC81XX_SIZE(width, height),						\
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x2f),					\
	EPAPER_CMD(UC81XX_VCOM, 0x01))

/* Once the booster runs, it is given more strength. */
#define SPECTRA_SHOW(strength) EPAPER_SCRIPT(					\
	EPAPER_CMD(UC81XX_SOFT_START, 0x6f, 0x1f, 0x17, strength),		\
	EPAPER_STEP(SHOW, UC81XX_REFRESH, 0))

/*
 * Sold as: Pimoroni Inky Impression 7.3", Spectra 6
 * Rests on: Pimoroni's inky_e673
 * Board: inky-pulled-up
 * Clock: 1000000
 * EEPROM: 22 26
 * Common: yes
 */
const struct epaper_panel epaper_inky_spectra_7in3 = {
	.name = "inky-spectra-7in3",
	.chip = &epaper_spectra6,
	.width = 800, .height = 480,
	.width_mm = 160, .height_mm = 96,
	.inks = SPECTRA_INKS,
	.layout = spectra,
	.max_celsius = 50,
	.reset_ms = 30,
	.init = INKY_SPECTRA_INIT(800, 480),
	.off = EPAPER_SCRIPT(UC81XX_OFF(0), EPAPER_CMD(UC81XX_PANEL_SETTING, 0x4f, 0x6e),
			     EPAPER_PAUSE(300)),
	.full = { .show = SPECTRA_SHOW(0x49), .usual_ms = 32000 },
};

/*
 * Sold as: Pimoroni Inky Impression 4", Spectra 6
 * Rests on: Pimoroni's inky_e640
 * Board: inky-pulled-up
 * Clock: 1000000
 * EEPROM: 25
 * Common: yes
 */
const struct epaper_panel epaper_inky_spectra_4in0 = {
	.name = "inky-spectra-4in0",
	.chip = &epaper_spectra6,
	.width = 600, .height = 400,
	.width_mm = 85, .height_mm = 56,
	.inks = SPECTRA_INKS,
	.layout = spectra,
	.max_celsius = 50,
	.turn = 90,
	.reset_ms = 30,
	.init = INKY_SPECTRA_INIT(400, 600),
	.off = epaper_uc81xx_off_0,
	.full = { .show = SPECTRA_SHOW(0x47), .usual_ms = 32000 },
};

static const struct epaper_command waveshare_400x600_init[] = {
	UC81XX_UNLOCK,
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x3f),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x5f, 0x69),
	EPAPER_CMD(UC81XX_SOFT_START_1, 0x40, 0x1f, 0x1f, 0x2c),
	EPAPER_CMD(UC81XX_SOFT_START_3, 0x6f, 0x1f, 0x1f, 0x22),
	EPAPER_CMD(UC81XX_SOFT_START, 0x6f, 0x1f, 0x17, 0x17),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x00),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x3f),
	UC81XX_SIZE(400, 600),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x2f),
	EPAPER_CMD(UC81XX_VCOM_SOURCE, 0x01),
	{}
};

/*
 * Sold as: Waveshare 3.6" (E)
 * Rests on: Waveshare's epd3in6e
 */
const struct epaper_panel epaper_waveshare_3in6e = {
	.name = "waveshare-3in6e",
	.chip = &epaper_spectra6,
	.width = 400, .height = 600,
	.width_mm = 51, .height_mm = 76,
	.inks = SPECTRA_INKS,
	.layout = spectra,
	.max_celsius = 50,
	.init = waveshare_400x600_init,
	.off = epaper_uc81xx_off_0,
	.full = { .show = SPECTRA_SHOW(0x27), .usual_ms = 20000 },
};

/*
 * Sold as: Waveshare 4" (E)
 * Rests on: Waveshare's epd4in0e
 */
const struct epaper_panel epaper_waveshare_4in0e = {
	.name = "waveshare-4in0e",
	.chip = &epaper_spectra6,
	.width = 400, .height = 600,
	.width_mm = 56, .height_mm = 85,
	.inks = SPECTRA_INKS,
	.layout = spectra,
	.max_celsius = 50,
	.init = waveshare_400x600_init,
	.off = epaper_uc81xx_off_0,
	.full = { .show = SPECTRA_SHOW(0x27), .usual_ms = 20000 },
};

static const struct epaper_wire_plane halves[] = {
	{ SPECTRA_PIXELS, .select = EPAPER_SELECT_FIRST },
	{ SPECTRA_PIXELS, .select = EPAPER_SELECT_SECOND },
	{}
};

#define EL133_SOFT_START_N	0x05
#define EL133_SOFT_START_P	0x06
#define EL133_ANALOG_TIMING	0x74
#define EL133_VDDN		0xb0
#define EL133_VCOM_POWER	0xb1
#define EL133_BUFFER		0xb6
#define EL133_VDDP		0xb7
#define EL133_UNLOCK		0xf0

static const struct epaper_command waveshare_13in3e_init[] = {
	EPAPER_TO(FIRST),
	EPAPER_CMD(EL133_ANALOG_TIMING, 0xc0, 0x1c, 0x1c, 0xcc, 0xcc, 0xcc, 0x15, 0x15, 0x55),
	EPAPER_TO(BOTH),
	EPAPER_CMD(EL133_UNLOCK, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0xdf, 0x69),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0xf7),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x03, 0x03),
	EPAPER_CMD(0x86, 0x10),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x22),
	EPAPER_CMD(UC81XX_CASCADE, 0x01),
	UC81XX_SIZE(1200, 800),
	EPAPER_TO(FIRST),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x0f, 0x00, 0x28, 0x2c, 0x28, 0x38),
	EPAPER_CMD(EL133_BUFFER, 0x07),
	EPAPER_CMD(EL133_SOFT_START_P, 0xe8, 0x28),
	EPAPER_CMD(EL133_VDDP, 0x01),
	EPAPER_CMD(EL133_SOFT_START_N, 0xe8, 0x28),
	EPAPER_CMD(EL133_VDDN, 0x01),
	EPAPER_CMD(EL133_VCOM_POWER, 0x02),
	{}
};

/*
 * Sold as: Waveshare 13.3" (E)
 * Rests on: Waveshare's epd13in3E
 * Board: waveshare-two
 * Common: yes
 */
const struct epaper_panel epaper_waveshare_13in3e = {
	.name = "waveshare-13in3e",
	.chip = &epaper_el133uf1,
	.width = 1200, .height = 1600,
	.width_mm = 203, .height_mm = 270,
	.inks = SPECTRA_INKS,
	.layout = halves,
	.max_celsius = 50,
	.reset_ms = 30, .resets = 2,
	.init = waveshare_13in3e_init,
	.off = epaper_uc81xx_off_0,
	.full = {
		.show = EPAPER_SCRIPT(EPAPER_PAUSE(50), EPAPER_STEP(SHOW, UC81XX_REFRESH, 0)),
		.usual_ms = 20000,
	},
};

static const struct epaper_command inky_spectra_13in3_init[] = {
	EPAPER_TO(FIRST),
	EPAPER_CMD(EL133_ANALOG_TIMING, 0x00, 0x0c, 0x0c, 0xd9, 0xdd, 0xdd, 0x15, 0x15, 0x55),
	EPAPER_TO(BOTH),
	EPAPER_CMD(EL133_UNLOCK, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0xdf, 0x6b),
	EPAPER_TO(FIRST),
	EPAPER_CMD(0xa5, 0x44, 0x54, 0x00),
	EPAPER_TO(BOTH),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x37),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x03, 0x03),
	EPAPER_TO(FIRST),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00, 0xc0, 0x03, 0xa8),
	EPAPER_TO(SECOND),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00, 0xc0, 0x03, 0x9a),
	EPAPER_TO(BOTH),
	EPAPER_CMD(0x86, 0x10),
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x22),
	EPAPER_CMD(UC81XX_CASCADE, 0x01),
	UC81XX_SIZE(1200, 800),
	EPAPER_TO(FIRST),
	EPAPER_CMD(0xa4, 0x03, 0x00, 0x01, 0x03, 0x00, 0x03, 0x00, 0x00, 0x00),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x0f, 0x00, 0x28, 0x2c, 0x28, 0x38),
	EPAPER_CMD(EL133_BUFFER, 0x07),
	EPAPER_CMD(EL133_SOFT_START_P, 0xe0, 0x20),
	EPAPER_CMD(EL133_VDDP, 0x01),
	EPAPER_CMD(EL133_SOFT_START_N, 0xe0, 0x20),
	EPAPER_CMD(EL133_VDDN, 0x01),
	EPAPER_CMD(EL133_VCOM_POWER, 0x02),
	{}
};

/*
 * Sold as: Pimoroni Inky Impression 13.3"
 * Rests on: Pimoroni's inky_el133uf1
 * Board: inky-two
 * EEPROM: 21 27
 * Common: yes
 */
const struct epaper_panel epaper_inky_spectra_13in3 = {
	.name = "inky-spectra-13in3",
	.chip = &epaper_el133uf1,
	.width = 1600, .height = 1200,
	.width_mm = 270, .height_mm = 203,
	.inks = SPECTRA_INKS,
	.layout = halves,
	.max_celsius = 50,
	.turn = 90,
	.reset_ms = 30,
	.init = inky_spectra_13in3_init,
	.off = epaper_uc81xx_off_0,
	.full = { .show = epaper_uc81xx_show_0, .usual_ms = 32000 },
};
