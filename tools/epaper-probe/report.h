/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPER_PROBE_REPORT_H
#define EPAPER_PROBE_REPORT_H

#include "identify.h"

int report(enum verdict verdict, const struct findings *findings, const struct wiring *wiring);

#endif
