/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPERCTL_DOCTOR_H
#define EPAPERCTL_DOCTOR_H

#include "util.h"

/* doctor.c */
int doctor(const char *wanted);
__printf(1, 2) void report_ok(const char *fmt, ...);
__printf(1, 2) void report_note(const char *fmt, ...);
__printf(1, 2) void report_problem(const char *fmt, ...);
__printf(1, 2) void report_advice(const char *fmt, ...);

/* doctor_config.c */
const char *find_boot(void);
void check_config(void);

/* doctor_module.c */
bool check_module(void);

/* doctor_overlay.c */
void check_overlay(bool module_loaded);

#endif
