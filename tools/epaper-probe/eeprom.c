// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Reading an Inky's EEPROM. epaper_config/eeprom.py does the same before anything is compiled.
 *
 * A chip with one-byte addresses takes the second byte of an address for data, and stores it at
 * the next STOP. So that byte goes only to a chip that has not shown itself to be one of those,
 * and the read follows it with no STOP between.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "eeprom.h"
#include "util.h"

#define CHIP_ADDRESS	0x50
#define RECORD_SIZE	29
#define MAX_SIDE	4096

static bool fetch(int bus, uint8_t first, uint16_t address_size, uint8_t *record)
{
	uint8_t address[2] = { first };
	struct i2c_msg messages[] = {
		{ .addr = CHIP_ADDRESS, .len = address_size, .buf = address },
		{ .addr = CHIP_ADDRESS, .flags = I2C_M_RD, .len = RECORD_SIZE, .buf = record },
	};
	struct i2c_rdwr_ioctl_data transfer = { messages, ARRAY_SIZE(messages) };

	return ioctl(bus, I2C_RDWR, &transfer) >= 0;
}

static bool is_uniform(const uint8_t *bytes, size_t size)
{
	return !memcmp(bytes, bytes + 1, size - 1);
}

static bool read_record(int bus, uint8_t *record)
{
	uint8_t shifted[RECORD_SIZE];

	if (!fetch(bus, 0, 1, record) || !fetch(bus, 1, 1, shifted))
		return false;
	if (!memcmp(record + 1, shifted, RECORD_SIZE - 1) && !is_uniform(shifted, RECORD_SIZE - 1))
		return true;
	return fetch(bus, 0, 2, record);
}

/* The record has no checksum, so all of it has to make sense. */
static bool describes(const struct eeprom *eeprom, const struct model *model)
{
	static const char *const inks[] = {
		[1] = "black", [2] = "black red", [3] = "black yellow",
	};

	if (eeprom->variant >= VARIANTS || !(model->variants & VARIANT(eeprom->variant)) ||
	    !eeprom->width || eeprom->width > MAX_SIDE ||
	    !eeprom->height || eeprom->height > MAX_SIDE)
		return false;

	/* Pimoroni's library goes by the colour on boards with these inks, and on no others. */
	for (size_t colour = 1; colour < ARRAY_SIZE(inks); colour++)
		if (!strcmp(model->inks, inks[colour]))
			return eeprom->colour == colour;
	return true;
}

static struct eeprom parse(const uint8_t *record)
{
	struct eeprom eeprom = {
		.state = is_uniform(record, RECORD_SIZE) ? EEPROM_BLANK : EEPROM_UNKNOWN,
		.width = record[0] | record[1] << 8,
		.height = record[2] | record[3] << 8,
		.colour = record[4],
		.variant = record[6],
	};

	for (const struct model *model = models; model->name; model++) {
		if (describes(&eeprom, model)) {
			eeprom.state = EEPROM_KNOWN;
			eeprom.model = model;
		}
	}
	return eeprom;
}

struct eeprom eeprom_read(void)
{
	int bus = open(EEPROM_BUS, O_RDWR | O_CLOEXEC);
	struct eeprom eeprom = { .state = EEPROM_FAILED };
	uint8_t record[RECORD_SIZE];

	if (bus >= 0 && read_record(bus, record))
		eeprom = parse(record);
	else if (errno == ENOENT)
		eeprom.state = EEPROM_NO_BUS;
	else if (errno == ENXIO || errno == EREMOTEIO)
		eeprom.state = EEPROM_ABSENT;
	else
		eeprom.error = errno;

	if (bus >= 0)
		close(bus);
	return eeprom;
}
