/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * UltraChip UC81xx, and the controllers that follow its command set. The
 * commands that program OTP have no name here, so that nothing can send them.
 */

#ifndef EPAPER_UC81XX_H
#define EPAPER_UC81XX_H

#include "epaper_controller.h"

#define UC81XX_PANEL_SETTING		0x00
#define   UC81XX_RES_128X250		0xc0	/* JD79656 */
#define   UC81XX_RES_128X296		0x80	/* UC8151D */
#define   UC81XX_LUT_REGISTER		0x20
#define   UC81XX_BLACK_WHITE		0x10
#define   UC81XX_SCAN_UP		0x08
#define   UC81XX_SHIFT_RIGHT		0x04
#define   UC81XX_BOOSTER_ON		0x02
#define   UC81XX_NO_RESET		0x01
#define UC81XX_POWER_SETTING		0x01
#define UC81XX_POWER_OFF		0x02
#define UC81XX_OFF_SEQUENCE		0x03
#define UC81XX_POWER_ON			0x04
#define UC81XX_MEASURE_ON		0x05
#define UC81XX_SOFT_START		0x06
#define UC81XX_DEEP_SLEEP		0x07
#define   UC81XX_SLEEP_KEY		0xa5
#define UC81XX_WRITE_FIRST		0x10
#define UC81XX_DATA_STOP		0x11
#define UC81XX_REFRESH			0x12
#define UC81XX_WRITE_SECOND		0x13
#define UC81XX_DUAL_SPI			0x15
#define UC81XX_AUTO_SEQUENCE		0x17
#define   UC81XX_ON_REFRESH_OFF		0xa5
#define UC81XX_LUT_VCOM			0x20
#define UC81XX_LUT_WW			0x21
#define UC81XX_LUT_BW			0x22
#define UC81XX_LUT_WB			0x23
#define UC81XX_LUT_BB			0x24
#define UC81XX_LUT_BORDER		0x25
#define UC81XX_LUT_OPTIONS		0x2a
#define UC81XX_FRAME_RATE		0x30
#define   UC81XX_100_HZ			0x3a
#define UC81XX_READ_TEMPERATURE		0x40
#define UC81XX_SENSOR			0x41
#define   UC81XX_SENSOR_INTERNAL	0x00
#define UC81XX_BORDER_POLARITY		0x50
#define UC81XX_READ_LOW_POWER		0x51
#define   UC81XX_VOLTAGES_GOOD		0xf0	/* JD79656 */
#define UC81XX_GATE_TIMING		0x60
#define UC81XX_RESOLUTION		0x61
#define UC81XX_FIRST_LINES		0x65
#define UC81XX_READ_STATUS		0x71
#define   UC81XX_STATUS_POWER_ON	0x04
#define UC81XX_VCOM			0x82
#define UC81XX_WINDOW			0x90
#define   UC81XX_SCAN_ALL_GATES		0x01
#define UC81XX_WINDOW_IN		0x91
#define UC81XX_WINDOW_OUT		0x92
#define UC81XX_CASCADE			0xe0
#define   UC81XX_FIX_TEMPERATURE	0x02
#define UC81XX_POWER_SAVING		0xe3
#define UC81XX_FIXED_TEMPERATURE	0xe5

/* On the colour controllers that must be unlocked */
#define UC81XX_SOFT_START_1		0x05
#define UC81XX_SOFT_START_3		0x08
#define UC81XX_VCOM_SOURCE		0x84
#define UC81XX_UNLOCK		EPAPER_CMD(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18)

#define UC81XX_SETTING(bits) \
	((bits) | UC81XX_SCAN_UP | UC81XX_SHIFT_RIGHT | UC81XX_BOOSTER_ON | UC81XX_NO_RESET)

#define UC81XX_ON		EPAPER_STEP(POWER_ON, UC81XX_POWER_ON)
#define UC81XX_OFF(...)		EPAPER_STEP(POWER_OFF, UC81XX_POWER_OFF, __VA_ARGS__)
#define UC81XX_SIZE(width, height)						\
	EPAPER_CMD(UC81XX_RESOLUTION, EPAPER_HI(width), EPAPER_LO(width),	\
		   EPAPER_HI(height), EPAPER_LO(height))
#define UC81XX_NARROW_SIZE(width, height) \
	EPAPER_CMD(UC81XX_RESOLUTION, width, EPAPER_HI(height), EPAPER_LO(height))

extern const struct epaper_chip epaper_ac073tc1, epaper_el133uf1, epaper_four_ink, epaper_il0376f;
extern const struct epaper_chip epaper_il91874, epaper_jd79656, epaper_spectra6, epaper_uc8151d;
extern const struct epaper_chip epaper_uc8159, epaper_uc8175, epaper_uc8176, epaper_uc8179;
extern const struct epaper_chip epaper_uc81xx;
extern const struct epaper_command epaper_uc81xx_float_off[], epaper_uc81xx_off_0[];
extern const struct epaper_command epaper_uc81xx_show_0[];
extern const struct epaper_wire_plane epaper_uc81xx_old_new[], epaper_uc81xx_old_inverted_new[];

#endif
