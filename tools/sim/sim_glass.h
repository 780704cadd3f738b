/* SPDX-License-Identifier: GPL-2.0-or-later */
/* RAM, ink, and the picture that a refresh makes of the two. */
#ifndef SIM_GLASS_H
#define SIM_GLASS_H

#include "sim_state.h"

/**
 * struct sim_scan - a refresh, in terms that both families share
 * @ink: outcome for each pair of RAM bits, indexed by plane 1's bit << 1 | plane 0's
 * @reads: whether the waveform depends on each plane
 * @fast: it is the short one of the full waveforms
 * @area: the part of RAM that is shown
 * @column: glass column, in bytes, on which RAM column 0 lands
 * @mirror: further RAM columns land to the left of it
 * @gate: gives the glass row on which a RAM row lands
 */
struct sim_scan {
	enum sim_ink ink[4];
	bool reads[2];
	bool fast;
	struct sim_area area;
	int column;
	bool mirror;
	int (*gate)(const struct sim_panel *p, int row);
};

/* Eight pixels of one ink. */
#define SIM_EIGHT(ink)	((ink) * 0x11111111U)

u8 sim_ram_read(const struct sim_panel *p, unsigned int plane, unsigned int x, unsigned int y);
void sim_ram_write(struct sim_panel *p, unsigned int plane, unsigned int x, unsigned int y, u8 b);
void sim_ram_lose(struct sim_panel *p);
void sim_glass_prepare(struct sim_panel *p, const struct sim_scan *scan);
void sim_glass_prepare_packed(struct sim_panel *p, unsigned int bits, unsigned int bytes,
			      unsigned int rows, bool fast);
void sim_glass_commit(struct sim_panel *p, const struct sim_operation *op);
void sim_glass_spoil(struct sim_panel *p, const struct sim_area *area);

#endif
