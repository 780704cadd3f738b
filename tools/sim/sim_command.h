/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Commands, parameters and replies. */
#ifndef SIM_COMMAND_H
#define SIM_COMMAND_H

#include "sim_state.h"

void sim_command_begin(struct sim_panel *p, u8 code);
void sim_command_write(struct sim_panel *p, u8 byte);
void sim_command_stream(struct sim_panel *p, const u8 *bytes, unsigned int count);
bool sim_command_is_read(const struct sim_panel *p);
int sim_command_reply(struct sim_panel *p);
void sim_command_replied(struct sim_panel *p, int reply);

#endif
