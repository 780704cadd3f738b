/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Every function here ends the program, with a message, when it cannot do its job. */
#ifndef REPLAY_H
#define REPLAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum exit_code {
	EXIT_MISMATCH = 1,
	EXIT_INPUT = 2,
	EXIT_DEVICE = 3,
};

/* The bits of a "cs" line. */
#define SELECT_FIRST	1
#define SELECT_SECOND	2

enum step_type {
	STEP_CLOCK,
	STEP_SELECT,
	STEP_RESET,
	STEP_DELAY,
	STEP_WAIT,
	STEP_CMD,
	STEP_DATA,
	STEP_BYTES,
	STEP_MARK,
	STEP_EXPECT,
};

/**
 * struct step - a line of a trace
 * @type: its first word
 * @line: its number
 * @value: hertz, a mask, a level or milliseconds
 * @text: a phase's or a picture's name
 * @bytes: what is sent, or the expected glass.ppm
 * @length: of @bytes
 */
struct step {
	enum step_type type;
	unsigned int line;
	uint32_t value;
	char *text;
	uint8_t *bytes;
	size_t length;
};

struct trace {
	const char *path;
	char *panel;
	struct step *steps;
	size_t count;
};

/**
 * struct slot - a simulated panel, and the devices that reach it
 * @index: names its debugfs directory
 * @spi: spidev
 * @reset: the reset line
 * @busy: the BUSY line
 * @cs2: the second controller's chip select, or -1
 * @selected: the controllers that transfers go to
 * @dc: the D/C line, or -1 on the 9-bit bus
 * @dc_level: its level
 * @busy_level: what BUSY reads during an operation
 * @powering_off: the last command was the one for that
 * @max_transfer: in bytes
 * @hz: SPI clock
 */
struct slot {
	int index;
	int spi;
	int reset;
	int busy;
	int cs2;
	unsigned int selected;
	int dc;
	bool dc_level;
	bool busy_level;
	bool powering_off;
	size_t max_transfer;
	uint32_t hz;
};

/* trace.c */
void trace_load(struct trace *trace, const char *path);

/* slot.c */
void slot_open(struct slot *slot, int index, const char *panel);
void slot_set_reset(const struct slot *slot, bool level);
void slot_select(struct slot *slot, unsigned int mask);
bool slot_busy(const struct slot *slot);
void slot_send(struct slot *slot, bool data, const uint8_t *bytes, size_t length);
long long slot_stat(const struct slot *slot, const char *key);
size_t slot_read_glass(const struct slot *slot, uint8_t *ppm, size_t size);

#endif
