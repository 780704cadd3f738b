/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * All that a simulated panel holds. Functions that take a panel need its lock, unless they say
 * otherwise. Calls go down this list, and never up:
 *
 *   main; debugfs, spi, gpio; ppm, serial; command, and through its tables the families;
 *   panel; glass; lut, record, lines.
 */
#ifndef SIM_STATE_H
#define SIM_STATE_H

#include <linux/hrtimer.h>
#include <linux/list.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>

#include "sim_model.h"

#define SIM_NO_PIN		U32_MAX
#define SIM_FLOATING		(-1)
#define SIM_MAX_PARAMS		227
#define SIM_LOG_EVENTS		4096

/* The chip selects of a panel, as a mask. */
#define SIM_FIRST		BIT(0)
#define SIM_SECOND		BIT(1)
#define SIM_BOTH		(SIM_FIRST | SIM_SECOND)

/* Columns count bytes. The ends are exclusive. */
struct sim_area {
	u16 x0, x1, y0, y1;
};

enum sim_planes {
	SIM_PLANES_COPY,
	SIM_PLANES_SWAP,
	SIM_PLANES_KEEP,
};

/**
 * struct sim_operation - something that the controller does with BUSY active
 * @ms: its length on a real panel
 * @refresh: it ends by showing the glass that has been prepared
 * @planes: what then happens to the planes
 * @new_plane: which of them holds the new picture
 * @area: the part of RAM to which @planes applies
 * @sense: the temperature is not valid until it ends
 * @power_off: it ends with the high voltage off
 * @sleep: it ends in deep sleep
 * @recovery: it is the start-up after reset, which is neither scaled nor hangs
 */
struct sim_operation {
	u32 ms;
	bool refresh;
	enum sim_planes planes;
	u8 new_plane;
	struct sim_area area;
	bool sense;
	bool power_off;
	bool sleep;
	bool recovery;
};

enum sim_fault {
	SIM_FAULT_NONE,
	SIM_FAULT_BUSY_STUCK,
	SIM_FAULT_BUSY_DEAD,
	SIM_FAULT_IRQ_LOST,
	SIM_FAULT_SPI_ERROR,
	SIM_FAULT_POWER_LOSS,
	SIM_FAULT_UNPLUGGED,
	SIM_FAULT_SAG,
	SIM_FAULT_BUSY_RESTS,
};

enum sim_read_path {
	SIM_READ_SDA,
	SIM_READ_MISO,
	SIM_READ_ONES,
	SIM_READ_ZEROS,
	SIM_READ_NOISE,
};

/* A line of the log. @length counts the data bytes of a command. */
struct sim_event {
	ktime_t time;
	u32 length;
	u8 type;
	u8 value;
};

/* Text that stops growing at the first piece that does not fit. @lost counts such pieces. */
struct sim_text {
	char *data;
	size_t size;
	size_t length;
	u64 lost;
};

enum sim_ssd_waveform {
	SIM_SSD_NO_WAVEFORM,
	SIM_SSD_REGISTER,
	SIM_SSD_FULL,
	SIM_SSD_FAST,
	SIM_SSD_PARTIAL,
	SIM_SSD_GREYS,
};

/**
 * struct sim_state - all that a reset clears
 * @reg: the parameters of each command
 * @heard: the controllers that each has reached
 * @high_voltage: the booster runs
 * @asleep: deep sleep
 * @resting: BUSY is active, though nothing runs
 * @x: RAM address counter, in bytes
 * @y: RAM address counter, in rows
 * @ssd: SSD16xx only
 * @ssd.clock: the oscillator runs
 * @ssd.forced: the temperature register holds the host's value
 * @ssd.sensed: it holds the sensor's
 * @ssd.waveform: what the LUT register holds
 * @uc: UC81xx and packed controllers only
 * @uc.measuring: the sensor is on without the booster
 * @uc.partial: partial mode
 * @uc.complete: a whole frame has come
 * @uc.crossed: the LUTs for the two changes of colour have traded places
 * @uc.fast: the short waveform is loaded
 * @uc.half: IL0376F: the first four pixels of a byte of RAM
 * @uc.area: where the present data transmission goes
 */
struct sim_state {
	u8 reg[256][SIM_MAX_PARAMS];
	u8 heard[256];
	bool high_voltage;
	bool asleep;
	bool resting;
	u16 x;
	u16 y;
	struct {
		bool clock;
		bool forced;
		bool sensed;
		enum sim_ssd_waveform waveform;
	} ssd;
	struct {
		bool measuring;
		bool partial;
		bool complete;
		bool crossed;
		bool fast;
		u8 half;
		struct sim_area area;
	} uc;
};

/**
 * struct sim_panel - a connector, and what is plugged into it
 * @node: in the board's list
 * @model: NULL for an empty connector
 * @index: names the debugfs directory
 * @wiring: pins and bus, from the device tree
 * @commands: the controller's commands, by code
 * @stride: words in a row of the glass
 * @glass_size: bytes in the glass
 * @timer: ends operations
 * @lock: guards all that follows. It is taken before the GPIO chip's.
 * @now: time of the event being handled
 * @line: where replies go, and for %SIM_READ_NOISE the ones in 256 bits, or 0 if that varies
 * @temperature: of the air, in millidegrees
 * @busy_percent: scale of BUSY times
 * @planes: what a refresh does to the planes, where the datasheet is silent
 * @fault: the injected fault
 * @fail_in: for %SIM_FAULT_SPI_ERROR, transfers until the one that fails; 0 if all do
 * @latched: a power-off in mid-refresh has hung the controller until it loses its supply
 * @blackout: %SIM_FAULT_POWER_LOSS has struck
 * @powered: the controller has its supply
 * @reset_level: level of the reset pin
 * @reset_since: when it last changed
 * @state: registers
 * @kept_s8: the bit of a model that keeps its source mode
 * @ram: the two planes. 0 is command 24h's or 10h's, and 1 is 26h's, 13h's or the second
 *	 controller's.
 * @noise: seeds the contents of unwritten RAM
 * @busy: the running operation
 * @serial: the shift register, and the transfer that feeds it
 * @command: the last command
 * @glass: an &enum sim_ink in each nibble; each word has eight pixels, leftmost highest
 * @next: what the running refresh will leave
 * @stats: counters
 * @violations: text of the debugfs file
 * @capture: text of the debugfs file, and where its last line stands
 * @log: ring of the latest events
 */
struct sim_panel {
	struct list_head node;
	const struct sim_model *model;
	u32 index;
	struct {
		u32 bus, cs, cs2, dc, reset, busy, power;
	} wiring;
	const struct sim_command *commands[256];
	unsigned int stride;
	unsigned int glass_size;
	struct hrtimer timer;

	spinlock_t lock; /* see above */
	ktime_t now;
	struct {
		enum sim_read_path read;
		u32 density;
		struct rnd_state random;
	} line;
	int temperature;
	u32 busy_percent;
	enum sim_planes planes;
	enum sim_fault fault;
	u32 fail_in;
	bool latched;
	bool blackout;
	bool powered;
	bool reset_level;
	ktime_t reset_since;

	struct sim_state state;
	bool kept_s8;
	u16 *ram[2];
	u32 noise;
	struct {
		bool active;
		bool seen;
		struct sim_operation op;
		ktime_t start, shown, end, latest;
	} busy;
	struct {
		u8 selected;
		u32 shift;
		unsigned int bits;
		int reply;
		u32 hz;
	} serial;
	struct {
		const struct sim_command *entry;
		bool started;
		bool ignored;
		bool deselected;
		bool broken;
		u8 code;
		u8 selected;
		u32 count;
		u32 reported;
		struct sim_event *event;
	} command;

	u32 *glass;
	struct {
		u32 *glass;
		struct sim_area area;
		bool partial;
		bool fast;
	} next;

	struct {
		u64 full, fast, partial, spi_bytes, spi_transfers, spi_errors, commands, resets;
		u64 busy_reads, busy_ns, wire_ns, refresh_end_ns, violations;
		struct sim_area window;
	} stats;
	struct sim_text violations;
	struct {
		struct sim_text text;
		bool in_data;
		u8 selected;
		u32 hz;
	} capture;
	struct {
		struct sim_event *events;
		u64 count;
	} log;
};

#endif
