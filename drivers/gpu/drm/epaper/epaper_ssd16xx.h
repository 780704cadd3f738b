/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Solomon Systech SSD16xx. The commands that program OTP have no name here, so
 * that nothing can send them.
 */

#ifndef EPAPER_SSD16XX_H
#define EPAPER_SSD16XX_H

#include "epaper_controller.h"

#define SSD16XX_DRIVER_OUTPUT		0x01
#define   SSD16XX_SCAN_UP		0x00
#define SSD16XX_GATE_VOLTAGE		0x03
#define SSD16XX_SOURCE_VOLTAGE		0x04
#define SSD16XX_SOFT_START		0x0c
#define SSD16XX_DEEP_SLEEP		0x10
#define   SSD16XX_SLEEP_MODE_1		0x01
#define   SSD16XX_SLEEP_MODE_2		0x03
#define SSD16XX_DATA_ENTRY		0x11
#define   SSD16XX_X_INC			0x01
#define   SSD16XX_Y_INC			0x02
#define SSD16XX_SOFT_RESET		0x12
#define SSD16XX_SENSOR			0x18
#define   SSD16XX_SENSOR_INTERNAL	0x80
#define SSD16XX_WRITE_TEMPERATURE	0x1a
#define SSD16XX_READ_TEMPERATURE	0x1b
#define   SSD16XX_TEMPERATURE_RESET	0x7f
#define SSD16XX_ACTIVATE		0x20
#define SSD16XX_RAM_OPTIONS		0x21
#define   SSD16XX_RAM_NORMAL		0x00
#define   SSD16XX_RAM_SKIP_SECOND	0x40
#define   SSD16XX_SOURCES_ALL		0x00
#define   SSD16XX_SOURCES_FROM_S8	0x80
#define SSD16XX_STEPS			0x22
#define   SSD16XX_CLOCK_ON		0x80
#define   SSD16XX_ANALOG_ON		0x40
#define   SSD16XX_SENSE			0x20
#define   SSD16XX_LOAD_LUT		0x10
#define   SSD16XX_MODE_2		0x08
#define   SSD16XX_DISPLAY		0x04
#define   SSD16XX_ANALOG_OFF		0x02
#define   SSD16XX_CLOCK_OFF		0x01
#define SSD16XX_WRITE_FIRST		0x24
#define SSD16XX_WRITE_SECOND		0x26	/* a third ink, or in mode 2 the old picture */
#define SSD16XX_VCOM			0x2c
#define SSD16XX_READ_STATUS		0x2f
#define SSD16XX_LUT			0x32
#define SSD16XX_DISPLAY_OPTIONS		0x37
#define   SSD16XX_PING_PONG		0x40
#define SSD16XX_DUMMY_LINES		0x3a
#define SSD16XX_LINE_WIDTH		0x3b
#define SSD16XX_BORDER			0x3c
#define   SSD16XX_BORDER_LUT1		0x01
#define   SSD16XX_BORDER_FOLLOW_LUT	0x04
#define   SSD16XX_BORDER_VCOM		0x80
#define SSD16XX_LUT_END			0x3f
#define SSD16XX_X_WINDOW		0x44
#define SSD16XX_Y_WINDOW		0x45
#define SSD16XX_FILL_SECOND		0x46
#define SSD16XX_FILL_FIRST		0x47
#define SSD16XX_X_COUNTER		0x4e
#define SSD16XX_Y_COUNTER		0x4f
#define SSD16XX_ANALOG_BLOCK		0x74
#define SSD16XX_DIGITAL_BLOCK		0x7e
#define SSD16XX_NOP			0xff

#define SSD16XX_RESET		EPAPER_RUN(SSD16XX_SOFT_RESET)
#define SSD16XX_GATES(count, scan) \
	EPAPER_CMD(SSD16XX_DRIVER_OUTPUT, EPAPER_LO((count) - 1), EPAPER_HI((count) - 1), scan)
#define SSD16XX_ROWS_UP		EPAPER_CMD(SSD16XX_DATA_ENTRY, SSD16XX_X_INC | SSD16XX_Y_INC)
#define SSD16XX_ROWS_DOWN	EPAPER_CMD(SSD16XX_DATA_ENTRY, SSD16XX_X_INC)
#define SSD16XX_OWN_SENSOR	EPAPER_CMD(SSD16XX_SENSOR, SSD16XX_SENSOR_INTERNAL)

/* OTP keeps its fast waveforms under temperatures that no panel reaches. */
#define SSD16XX_LOAD_FOR(...)								\
	EPAPER_CMD(SSD16XX_WRITE_TEMPERATURE, __VA_ARGS__),				\
	EPAPER_CMD(SSD16XX_STEPS, SSD16XX_CLOCK_ON | SSD16XX_LOAD_LUT | SSD16XX_CLOCK_OFF), \
	EPAPER_RUN(SSD16XX_ACTIVATE)

/* The steps of a full refresh with the waveform that is loaded, and of one that loads it first */
#define SSD16XX_AS_LOADED	(SSD16XX_CLOCK_ON | SSD16XX_ANALOG_ON | SSD16XX_DISPLAY | \
				 SSD16XX_ANALOG_OFF | SSD16XX_CLOCK_OFF)
#define SSD16XX_UNSENSED	(SSD16XX_AS_LOADED | SSD16XX_LOAD_LUT)

/* Adafruit's, which leaves the high voltage on */
#define SSD16XX_STORED_STAY_ON	(SSD16XX_CLOCK_ON | SSD16XX_ANALOG_ON | SSD16XX_SENSE | \
				 SSD16XX_LOAD_LUT | SSD16XX_DISPLAY)

extern const struct epaper_chip epaper_ssd1608, epaper_ssd1675, epaper_ssd1677, epaper_ssd168x;
extern const struct epaper_chip epaper_il38xx, epaper_ssd16xx, epaper_ssd16xx_large;
extern const struct epaper_command epaper_ssd16xx_show[], epaper_ssd16xx_sleep_2[];
extern const struct epaper_command epaper_ssd16xx_wake[];
extern const struct epaper_wire_plane epaper_ssd16xx_new[], epaper_ssd16xx_new_old[];
extern const struct epaper_wire_plane epaper_ssd16xx_greys[], epaper_ssd16xx_inverted_greys[];
extern const struct epaper_wire_plane epaper_ssd16xx_three_inks[];

#endif
