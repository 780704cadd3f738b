/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_CONTROLLER_H
#define EPAPER_CONTROLLER_H

#include "epaper_panel.h"

struct epaper_controller;

/**
 * struct epaper_update - one refresh
 * @profile: its kind
 * @layout: the commands that carry the picture
 * @picture: what the glass is to show
 * @glass: what it shows now; NULL for a full refresh
 * @window: covers all that differs, with its sides on byte boundaries
 */
struct epaper_update {
	const struct epaper_profile *profile;
	const struct epaper_wire_plane *layout;
	const struct epaper_planes *picture;
	const struct epaper_planes *glass;
	struct drm_rect window;
};

/**
 * struct epaper_family - the command set that several controllers share
 * @name: for the log
 * @sense: make the sensor ready to be read; returns false if BUSY failed to move
 * @refresh: send the picture and show it; the profile is loaded
 * @off: the usual script that turns the high voltage off
 * @sleep: the one that enters deep sleep
 */
struct epaper_family {
	const char *name;
	bool (*sense)(struct epaper_controller *ctl, struct epaper_seq *seq);
	void (*refresh)(struct epaper_controller *ctl, struct epaper_seq *seq,
			const struct epaper_update *update);
	const struct epaper_command *off;
	const struct epaper_command *sleep;
};

/**
 * struct epaper_controller - the state of the chip on the panel
 * @bus: the wires to it
 * @panel: the panel
 * @awake: it has been reset and has not yet been put to sleep
 * @powered: its high voltage is on
 * @sensed: its sensor has been used since the reset
 * @has_picture: its RAM holds the picture on the glass
 * @profile: the profile in its registers, or NULL
 * @readable: the data line passed its last proof
 * @temperature: the last reading, as the controller gave it
 * @status_seen: the status bits that have been set in any proof
 *
 * Belongs to the owner of @bus.
 */
struct epaper_controller {
	struct epaper_bus bus;
	const struct epaper_panel *panel;
	bool awake;
	bool powered;
	bool sensed;
	bool has_picture;
	const struct epaper_profile *profile;
	bool readable;
	u8 temperature[2];
	u8 status_seen;
};

int epaper_controller_init(struct epaper_controller *ctl, struct spi_device *spi,
			   const struct epaper_panel *panel);
int epaper_controller_measure(struct epaper_controller *ctl, struct epaper_seq *seq,
			      long *millidegrees);
void epaper_controller_refresh(struct epaper_controller *ctl, struct epaper_seq *seq,
			       const struct epaper_update *update);
void epaper_controller_recover(struct epaper_controller *ctl);
void epaper_controller_explain(const struct epaper_controller *ctl, const struct epaper_seq *seq);

/* epaper_read.c */
void epaper_read(struct epaper_seq *seq, u8 cmd, u8 *reply, size_t len);
u8 epaper_prove_line(struct epaper_controller *ctl, struct epaper_seq *seq);

/* epaper_script.c */
bool epaper_play(struct epaper_controller *ctl, struct epaper_seq *seq,
		 const struct epaper_command *script);
void epaper_controller_sleep(struct epaper_controller *ctl, struct epaper_seq *seq);
void epaper_controller_forget(struct epaper_controller *ctl);

#endif
