/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPER_PROBE_REPORT_H
#define EPAPER_PROBE_REPORT_H

#include "identify.h"

/* The Waveshare HAT's, which are also the overlay's defaults. */
extern const struct pins default_pins;

int report(enum verdict verdict, const struct findings *findings, const struct wiring *wiring);

#endif
