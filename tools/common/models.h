/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPER_MODELS_H
#define EPAPER_MODELS_H

#include <stdbool.h>
#include <stdio.h>

#define NO_PIN	(-1)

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
 * struct model - a supported panel, as known without the driver
 * @name: its name in the overlay and in sysfs
 * @compatible: its name in the device tree
 * @sold_as: its name in a shop
 * @group: the heading that it is listed under
 * @family: the command set of its controller
 * @width: native width in pixels
 * @height: native height in pixels
 * @inks: those besides white, as sysfs lists them
 * @modes: its kinds of refresh, likewise
 * @common: it is among those that most people have
 * @pins: of its own board
 */
struct model {
	const char *name;
	const char *compatible;
	const char *sold_as;
	const char *group;
	enum family family;
	int width;
	int height;
	const char *inks;
	const char *modes;
	bool common;
	struct pins pins;
};

/* Group by group. Ends with an entry that has no name. */
extern const struct model models[];

const struct model *model_find(const char *name_or_compatible);
const struct model *model_parse(const char *name);
void models_list(FILE *out, bool (*wanted)(const struct model *model, const void *data),
		 const void *data);

#endif
