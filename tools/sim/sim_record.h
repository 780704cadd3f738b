/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a panel remembers for the tests. */
#ifndef SIM_RECORD_H
#define SIM_RECORD_H

#include "sim_state.h"

struct seq_file;

enum sim_violation {
	SIM_BAD_BUSY,
	SIM_BAD_ASLEEP,
	SIM_BAD_UNPOWERED,
	SIM_BAD_IN_RESET,
	SIM_BAD_SHORT_RESET,
	SIM_BAD_WRITE_CLOCK,
	SIM_BAD_READ_CLOCK,
	SIM_BAD_SPI_MODE,
	SIM_BAD_UNKNOWN,
	SIM_BAD_OTP,
	SIM_BAD_PARAMETERS,
	SIM_BAD_READ,
	SIM_BAD_CONTENTION,
	SIM_BAD_WINDOW,
	SIM_BAD_NO_POWER,
	SIM_BAD_NO_WAVEFORM,
	SIM_BAD_UNWRITTEN,
	SIM_BAD_INTERRUPTED,
	SIM_BAD_SLEEP_POWERED,
	SIM_BAD_MEASURE_POWERED,
	SIM_BAD_INK,
	SIM_BAD_SELECT,
};

enum sim_event_type {
	SIM_EVENT_COMMAND,
	SIM_EVENT_BUSY,
	SIM_EVENT_RESET,
	SIM_EVENT_POWER,
	SIM_EVENT_REFRESH,
};

enum sim_outcome {
	SIM_REFRESH_FULL,
	SIM_REFRESH_PARTIAL,
	SIM_REFRESH_SPOILT,
};

__printf(3, 4) void sim_violation(struct sim_panel *p, enum sim_violation kind,
				  const char *format, ...);
__printf(3, 4) void sim_command_violation(struct sim_panel *p, enum sim_violation kind,
					  const char *format, ...);
struct sim_event *sim_log(struct sim_panel *p, enum sim_event_type type, u8 value);
void sim_log_show(const struct sim_panel *p, struct seq_file *m);
__printf(2, 3) void sim_capture(struct sim_panel *p, const char *format, ...);
void sim_capture_byte(struct sim_panel *p, bool data, u8 byte);
void sim_capture_data(struct sim_panel *p, const u8 *bytes, size_t count);

#endif
