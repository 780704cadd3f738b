/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPER_MODELS_H
#define EPAPER_MODELS_H

#include <stdbool.h>
#include <stdint.h>

#define NO_PIN		(-1)
#define VARIANTS	64
#define VARIANT(number)	(UINT64_C(1) << (number))

enum family {
	FAMILY_SSD16XX,
	FAMILY_UC81XX,
};

/**
 * struct pins - a board's GPIO lines
 * @dc: D/C
 * @reset: reset
 * @busy: BUSY
 * @power: switches the supply on, or NO_PIN
 */
struct pins {
	int dc;
	int reset;
	int busy;
	int power;
};

/**
 * struct carrier - a board that panels are sold on
 * @pins: its lines
 * @pull_up: its library pulls BUSY up
 * @two_controllers: the panel has a second chip select
 */
struct carrier {
	struct pins pins;
	bool pull_up;
	bool two_controllers;
};

/**
 * struct model - a supported panel, as known without the driver
 * @name: its name in the overlay and in sysfs
 * @compatible: its name in the device tree
 * @sold_as: its name in a shop
 * @group: the heading that it is listed under
 * @family: the command set of its controller
 * @controller: that controller's name
 * @sensor: a source shows how to read its status and temperature
 * @width: native width in pixels
 * @height: native height in pixels
 * @inks: those besides white, as sysfs lists them
 * @modes: its kinds of refresh, likewise
 * @common: it is among those that most people have
 * @carrier: its own board
 * @variants: a VARIANT() for each number by which an Inky's EEPROM names it
 */
struct model {
	const char *name;
	const char *compatible;
	const char *sold_as;
	const char *group;
	enum family family;
	const char *controller;
	bool sensor;
	int width;
	int height;
	const char *inks;
	const char *modes;
	bool common;
	const struct carrier *carrier;
	uint64_t variants;
};

/* Group by group. Ends with an entry that has no name. */
extern const struct model models[];
/* Waveshare's HAT, whose pins are also the overlay's defaults. */
extern const struct carrier carrier_waveshare;

bool model_name_matches(const char *name, const char *given);
const struct model *model_find(const char *name_or_compatible);
const struct model *model_parse(const char *name);

#endif
