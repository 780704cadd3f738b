/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPER_MODELS_H
#define EPAPER_MODELS_H

enum family {
	FAMILY_SSD16XX,
	FAMILY_UC81XX,
};

/**
 * struct model - a supported panel, as known without the driver
 * @name: its name in the overlay and in sysfs
 * @compatible: its name in the device tree
 * @family: the command set of its controller
 * @inches: the diagonal that it is sold by
 * @width: native width in pixels
 * @height: native height in pixels
 * @inks: those besides white, as sysfs lists them
 */
struct model {
	const char *name;
	const char *compatible;
	enum family family;
	const char *inches;
	int width;
	int height;
	const char *inks;
};

/* Ends with an entry that has no name. */
extern const struct model models[];

const struct model *model_find(const char *name_or_compatible);

#endif
