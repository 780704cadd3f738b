/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * What an entry in panels/ is made of. Every byte in one has a source: the
 * datasheet, or code that works on that panel in the field. A wrong waveform
 * or voltage can damage a panel, so none is to be tuned.
 */

#ifndef EPAPER_PANEL_H
#define EPAPER_PANEL_H

#include "epaper_wire.h"

enum epaper_step {
	EPAPER_STEP_END,
	EPAPER_STEP_SEND,
	EPAPER_STEP_RUN,	/* send, and wait for BUSY to end */
	EPAPER_STEP_POWER_ON,	/* run, unless the high voltage is on */
	EPAPER_STEP_POWER_OFF,	/* run; this turns it off */
	EPAPER_STEP_SHOW,	/* run; this moves the ink */
	EPAPER_STEP_PAUSE,
	EPAPER_STEP_SELECT,	/* which of two controllers listen from now on */
};

/**
 * struct epaper_command - one step of a script
 * @data: the parameters
 * @len: their number, or for %EPAPER_STEP_PAUSE the milliseconds
 * @cmd: the command byte, or for %EPAPER_STEP_SELECT an &enum epaper_select
 * @step: an &enum epaper_step
 */
struct epaper_command {
	const u8 *data;
	u16 len;
	u8 cmd;
	u8 step;
};

#define EPAPER_STEP(_step, _cmd, ...) {				\
	.data = (const u8[]){ __VA_ARGS__ },			\
	.len = sizeof((const u8[]){ __VA_ARGS__ }),		\
	.cmd = _cmd,						\
	.step = EPAPER_STEP_##_step,				\
}

#define EPAPER_CMD(...)		EPAPER_STEP(SEND, __VA_ARGS__)
#define EPAPER_RUN(...)		EPAPER_STEP(RUN, __VA_ARGS__)
#define EPAPER_PAUSE(ms)	{ .len = (ms), .step = EPAPER_STEP_PAUSE }
#define EPAPER_TO(whom)		{ .cmd = EPAPER_SELECT_##whom, .step = EPAPER_STEP_SELECT }
#define EPAPER_SCRIPT(...)	((const struct epaper_command[]){ __VA_ARGS__, {} })

/* A table of @size bytes, zero wherever the initialiser says nothing */
#define EPAPER_LUT(cmd, size, ...)	EPAPER_CMD(cmd, __VA_ARGS__, [(size) - 1] = 0)

/* The two parameter bytes of a larger number */
#define EPAPER_HI(n)		((n) >> 8)
#define EPAPER_LO(n)		((n) & 0xff)

/**
 * struct epaper_profile - how a panel does one kind of refresh
 * @setup: sent before the first such refresh after a reset; may be NULL
 * @waveform: sent after @setup; NULL where the waveform comes from OTP
 * @layout: how the picture is sent, if not as the panel says
 * @show: sent after the picture; NULL for the family's usual way
 * @usual_ms: the longest that the refresh is known to take at room temperature
 * @steps: the update sequence, if not the usual one; with @show alone, none
 *         is chosen (SSD16xx only)
 * @bare: it starts from the reset values, without the panel's init
 * @scan_all: a window limits what is written but not what is refreshed, so
 *            @setup must have the controller copy new to old (UC81xx only)
 * @self_powered: @show turns the high voltage on and off by itself (UC81xx only)
 */
struct epaper_profile {
	const struct epaper_command *setup;
	const struct epaper_command *waveform;
	const struct epaper_wire_plane *layout;
	const struct epaper_command *show;
	unsigned int usual_ms;
	u8 steps;
	bool bare;
	bool scan_all;
	bool self_powered;
};

/**
 * struct epaper_panel - all that sets one panel apart
 * @name: as in the overlay and the tools
 * @chip: its controller
 * @width: in pixels, the way up that its vendor's library has it
 * @height: in pixels
 * @width_mm: of the active area
 * @height_mm: of the active area
 * @inks: the set of those besides black and white
 * @layout: the commands that carry a picture
 * @turn: degrees by which the picture turns clockwise on its way to the wire
 * @mirror: its rows then run from right to left
 * @pad_left: white pixels that then come before each row
 * @pad_right: and after it, besides those that fill the last byte
 * @ram: where the picture lies in RAM (SSD16xx only)
 * @ram.left: its first column, in bytes
 * @ram.top: its first row; unless that is 0, rows count down
 * @ram.spare: rows after the picture that a whole frame's window takes in
 * @min_celsius: the bottom of its rated range
 * @max_celsius: the top
 * @full_interval: seconds between refreshes, where its datasheet gives them
 * @reset_ms: the length of the reset pulse, if not the usual one
 * @resets: the number of pulses, if more than one
 * @init: sent after every reset; may be NULL
 * @power_first: the high voltage comes on before the picture is sent (UC81xx only)
 * @off: turns the high voltage off; NULL for the family's usual way
 * @sleep: enters deep sleep; likewise
 * @full: its full refresh
 * @stored: its full refresh from OTP, which suits any temperature; left empty
 *          if @full is that already, or there is none
 * @partial: its partial refresh; left empty if it has none
 * @fast: its fast full refresh; likewise
 * @grey: its full refresh with four greys; likewise
 * @partial_opt_in: @partial does not work on every batch, or the glass has colour
 * @fast_by_default: a second library uses @fast on this glass unasked
 */
struct epaper_panel {
	const char *name;
	const struct epaper_chip *chip;
	unsigned int width;
	unsigned int height;
	unsigned int width_mm;
	unsigned int height_mm;
	unsigned int inks;
	const struct epaper_wire_plane *layout;
	unsigned int turn;
	bool mirror;
	unsigned int pad_left;
	unsigned int pad_right;
	struct {
		u16 left;
		u16 top;
		u16 spare;
	} ram;
	int min_celsius;
	int max_celsius;
	unsigned int full_interval;
	unsigned int reset_ms;
	unsigned int resets;
	const struct epaper_command *init;
	bool power_first;
	const struct epaper_command *off;
	const struct epaper_command *sleep;
	struct epaper_profile full;
	struct epaper_profile stored;
	struct epaper_profile partial;
	struct epaper_profile fast;
	struct epaper_profile grey;
	bool partial_opt_in;
	bool fast_by_default;
};

/* Return: negative below the rated range, positive above it, and otherwise 0. */
static inline int epaper_out_of_range(const struct epaper_panel *panel, long millidegrees)
{
	return (millidegrees > panel->max_celsius * 1000L) -
	       (millidegrees < panel->min_celsius * 1000L);
}

#endif
