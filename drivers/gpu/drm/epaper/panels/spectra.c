// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Six-colour Spectra 6 panels.
 */

#include "../epaper_ids.h"
#include "../epaper_uc81xx.h"

#define SPECTRA_SOFT_START_1	0x05
#define SPECTRA_SOFT_START_2	0x06
#define SPECTRA_SOFT_START_3	0x08
#define SPECTRA_VCOM_SOURCE	0x84
#define SPECTRA_UNLOCK		0xaa

#define SPECTRA_INKS	(EPAPER_RED | EPAPER_YELLOW | EPAPER_GREEN | EPAPER_BLUE)

static const struct epaper_wire_plane spectra[] = {
	{ UC81XX_WRITE_FIRST, .bits = 4, .values = {
		[EPAPER_INK_BLACK] = 0, [EPAPER_INK_WHITE] = 1, [EPAPER_INK_YELLOW] = 2,
		[EPAPER_INK_RED] = 3, [EPAPER_INK_BLUE] = 5, [EPAPER_INK_GREEN] = 6,
	} },
	{}
};

static const struct epaper_command waveshare_7in3e_init[] = {
	EPAPER_CMD(SPECTRA_UNLOCK, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18),
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x3f),
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x5f, 0x69),
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),
	EPAPER_CMD(SPECTRA_SOFT_START_1, 0x40, 0x1f, 0x1f, 0x2c),
	EPAPER_CMD(SPECTRA_SOFT_START_2, 0x6f, 0x1f, 0x17, 0x49),
	EPAPER_CMD(SPECTRA_SOFT_START_3, 0x6f, 0x1f, 0x1f, 0x22),
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x03),
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x3f),
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x00),
	UC81XX_SIZE(800, 480),
	EPAPER_CMD(SPECTRA_VCOM_SOURCE, 0x01),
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
	EPAPER_CMD(SPECTRA_UNLOCK, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18),		\
	EPAPER_CMD(UC81XX_POWER_SETTING, 0x3f),					\
	EPAPER_CMD(UC81XX_PANEL_SETTING, 0x5f, 0x69),				\
	EPAPER_CMD(SPECTRA_SOFT_START_1, 0x40, 0x1f, 0x1f, 0x2c),		\
	EPAPER_CMD(SPECTRA_SOFT_START_3, 0x6f, 0x1f, 0x1f, 0x22),		\
	EPAPER_CMD(SPECTRA_SOFT_START_2, 0x6f, 0x1f, 0x17, 0x17),		\
	EPAPER_CMD(UC81XX_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44),		\
	EPAPER_CMD(UC81XX_GATE_TIMING, 0x02, 0x00),				\
	EPAPER_CMD(UC81XX_FRAME_RATE, 0x08),					\
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0x3f),				\
	UC81XX_SIZE(width, height),						\
	EPAPER_CMD(UC81XX_POWER_SAVING, 0x2f),					\
	EPAPER_CMD(UC81XX_VCOM, 0x01))

/* Once the booster runs, it is given more strength. */
#define SPECTRA_SHOW(strength) EPAPER_SCRIPT(					\
	EPAPER_CMD(SPECTRA_SOFT_START_2, 0x6f, 0x1f, 0x17, strength),		\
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
