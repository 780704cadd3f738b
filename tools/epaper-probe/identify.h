/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPER_PROBE_IDENTIFY_H
#define EPAPER_PROBE_IDENTIFY_H

#include "wiring.h"

enum verdict {
	VERDICT_FOUND,
	VERDICT_HELD,		/* something else may drive one of our outputs */
	VERDICT_FLOATING,	/* nothing drives BUSY */
	VERDICT_OTHER_FAMILY,	/* BUSY does not idle as that of the named panel */
	VERDICT_SILENT,		/* BUSY is driven, but no command moves it */
	VERDICT_STUCK,		/* BUSY began and did not end */
	VERDICT_NO_DC,		/* a parameter was taken for a command */
	VERDICT_NO_RESET,	/* reset did not wake the controller */
};

/**
 * struct findings - what the controller gave away
 * @idle_level: of BUSY after reset
 * @family: what that level stands for
 * @colour: it has a habit of the controllers for four inks and more
 * @rests: BUSY stays low after power-off, as on a UC8159
 * @asked: read commands were sent
 * @readable: replies arrive; the members below hold only then
 * @path: where they arrive
 * @status: the controller's status byte
 * @temperature: as sent: whole degrees, then a fraction
 */
struct findings {
	bool idle_level;
	enum family family;
	bool colour;
	bool rests;
	bool asked;
	bool readable;
	enum read_path path;
	uint8_t status;
	uint8_t temperature[2];
};

enum verdict identify(const struct board *board, const struct wiring *wiring,
		      struct findings *findings);
double findings_celsius(const struct findings *findings);

#endif
