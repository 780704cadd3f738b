/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPER_PROBE_EEPROM_H
#define EPAPER_PROBE_EEPROM_H

#include "models.h"

#define EEPROM_BUS	"/dev/i2c-1"

enum eeprom_state {
	EEPROM_UNREAD,
	EEPROM_NO_BUS,
	EEPROM_FAILED,
	EEPROM_ABSENT,
	EEPROM_BLANK,
	EEPROM_UNKNOWN,
	EEPROM_KNOWN,
};

/**
 * struct eeprom - what an Inky says of itself
 * @state: how far the reading got
 * @error: for %EEPROM_FAILED, the errno
 * @width: as recorded; this and the next three hold from %EEPROM_UNKNOWN on
 * @height: as recorded
 * @colour: Pimoroni's number for its inks
 * @variant: Pimoroni's number for the board
 * @model: for %EEPROM_KNOWN, the panel; else NULL
 */
struct eeprom {
	enum eeprom_state state;
	int error;
	unsigned int width;
	unsigned int height;
	unsigned int colour;
	unsigned int variant;
	const struct model *model;
};

struct eeprom eeprom_read(void);

#endif
