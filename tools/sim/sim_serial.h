/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The controller's shift register. */
#ifndef SIM_SERIAL_H
#define SIM_SERIAL_H

#include "sim_state.h"

/**
 * struct sim_transfer - a stretch of clock pulses
 * @tx: the words that the host sends, or NULL for zeros
 * @rx: where it stores what it samples, or NULL
 * @length: bytes in each; a 9-bit word takes two
 * @bits: word size
 * @hz: clock rate
 * @half_duplex: the host samples the data line, and lets go of it to do so
 */
struct sim_transfer {
	const u8 *tx;
	u8 *rx;
	unsigned int length;
	unsigned int bits;
	u32 hz;
	bool half_duplex;
};

void sim_serial_select(struct sim_panel *p, u8 which, bool selected);
void sim_serial_clock(struct sim_panel *p, const struct sim_transfer *t);

#endif
