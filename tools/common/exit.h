/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPER_EXIT_H
#define EPAPER_EXIT_H

#include <errno.h>
#include <stdlib.h>

/* Scripts depend on these numbers: see EXIT STATUS in the manual pages. */
enum {
	EXIT_USAGE = 2,
	EXIT_NO_PANEL = 3,
	EXIT_BAD_IMAGE = 4,
	EXIT_FAULT = 5,
	EXIT_IN_USE = 6,
	EXIT_TIMEOUT = 7,
	EXIT_DENIED = 8,
};

#endif
