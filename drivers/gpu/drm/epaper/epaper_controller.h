/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_CONTROLLER_H
#define EPAPER_CONTROLLER_H

#include "epaper_bus.h"
#include "epaper_convert.h"

struct epaper_controller;

/**
 * struct epaper_profile - how a panel does one kind of refresh
 * @setup: sent before the first such refresh after a reset; may be NULL
 * @waveform: sent after @setup; NULL where the waveform comes from OTP
 * @usual_ms: the longest that the refresh is known to take at room temperature
 * @bare: it starts from the reset values, without the panel's init
 * @invert: the new picture is sent with 1 for black (UC81xx only)
 * @scan_all: a window limits what is written but not what is refreshed, so
 *            @setup must have the controller copy new to old (UC81xx only)
 */
struct epaper_profile {
	const struct epaper_command *setup;
	const struct epaper_command *waveform;
	unsigned int usual_ms;
	bool bare;
	bool invert;
	bool scan_all;
};

/**
 * struct epaper_update - one refresh
 * @profile: its kind
 * @picture: what the glass is to show
 * @glass: what it shows now; NULL for a full refresh
 * @window: covers all that differs, with its sides on byte boundaries
 */
struct epaper_update {
	const struct epaper_profile *profile;
	const struct epaper_planes *picture;
	const struct epaper_planes *glass;
	struct drm_rect window;
};

/**
 * struct epaper_family - the command set that several controllers share
 * @name: for the log
 * @wake: the first commands after a reset; may be NULL
 * @sense: make the sensor ready to be read; returns false if BUSY failed to move
 * @refresh: send the picture and show it; the profile is loaded
 * @sleep: turn the high voltage off and enter deep sleep
 */
struct epaper_family {
	const char *name;
	void (*wake)(struct epaper_controller *ctl, struct epaper_seq *seq);
	bool (*sense)(struct epaper_controller *ctl, struct epaper_seq *seq);
	void (*refresh)(struct epaper_controller *ctl, struct epaper_seq *seq,
			const struct epaper_update *update);
	void (*sleep)(struct epaper_controller *ctl, struct epaper_seq *seq);
};

/**
 * struct epaper_panel - all that sets one panel apart
 * @name: as in the overlay and the tools
 * @family: its controller's command set
 * @chip: its controller
 * @width: in pixels, along a gate line
 * @height: in pixels
 * @width_mm: of the active area
 * @height_mm: of the active area
 * @red: it has red ink
 * @max_celsius: the top of its rated range, which starts at 0
 * @full_interval: seconds between refreshes, where its datasheet gives them
 * @init: sent after every reset; may be NULL
 * @off: sent before the high voltage goes off; may be NULL
 * @full: its full refresh
 * @stored: its full refresh from OTP, which suits any temperature; left empty
 *          if @full is that already
 * @partial: its partial refresh; left empty if it has none
 * @partial_opt_in: @partial does not work on every batch
 */
struct epaper_panel {
	const char *name;
	const struct epaper_family *family;
	const struct epaper_chip *chip;
	unsigned int width;
	unsigned int height;
	unsigned int width_mm;
	unsigned int height_mm;
	bool red;
	int max_celsius;
	unsigned int full_interval;
	const struct epaper_command *init;
	const struct epaper_command *off;
	struct epaper_profile full;
	struct epaper_profile stored;
	struct epaper_profile partial;
	bool partial_opt_in;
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
void epaper_controller_sleep(struct epaper_controller *ctl, struct epaper_seq *seq);
void epaper_controller_recover(struct epaper_controller *ctl);
void epaper_controller_explain(const struct epaper_controller *ctl, const struct epaper_seq *seq);

/* epaper_read.c */
void epaper_read(struct epaper_seq *seq, u8 cmd, u8 *reply, size_t len);
u8 epaper_prove_line(struct epaper_controller *ctl, struct epaper_seq *seq);

#endif
