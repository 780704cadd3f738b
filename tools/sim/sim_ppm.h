/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The glass as a picture. These take the panel's lock themselves. */
#ifndef SIM_PPM_H
#define SIM_PPM_H

#include "sim_state.h"

size_t sim_ppm_size(const struct sim_panel *p);
u8 *sim_ppm_export(struct sim_panel *p);
int sim_ppm_import(struct sim_panel *p, const u8 *ppm);
void sim_report(struct sim_panel *p, const char *moment);

#endif
