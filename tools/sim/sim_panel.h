/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A panel's life: supply, reset, deep sleep, the operations behind BUSY, and injected faults. */
#ifndef SIM_PANEL_H
#define SIM_PANEL_H

#include "sim_state.h"

void sim_panel_init(struct sim_panel *p, bool realtime);
unsigned long sim_panel_lock(struct sim_panel *p) __acquires(&p->lock);
void sim_panel_unlock(struct sim_panel *p, unsigned long flags) __releases(&p->lock);
void sim_panel_pin_changed(struct sim_panel *p, u32 pin); /* takes the lock */
bool sim_panel_read_busy(struct sim_panel *p); /* takes the lock */
void sim_panel_set_fault(struct sim_panel *p, enum sim_fault fault, u32 fail_in);
void sim_panel_power_cycle(struct sim_panel *p);
bool sim_panel_attached(const struct sim_panel *p);
bool sim_panel_refreshing(const struct sim_panel *p);
bool sim_panel_sensing(const struct sim_panel *p);
void sim_panel_start(struct sim_panel *p, const struct sim_operation *op);
void sim_panel_stop(struct sim_panel *p, const char *cause);
void sim_panel_reset_registers(struct sim_panel *p);
void sim_panel_sleep(struct sim_panel *p, bool keep_ram);
u32 sim_panel_in_the_cold(const struct sim_panel *p, u32 ms);

#endif
