/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPER_PROBE_ENTRIES_H
#define EPAPER_PROBE_ENTRIES_H

#include "wiring.h"

void print_entries(enum family family, const struct wiring *wiring);

#endif
