/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_BUS_H
#define EPAPER_BUS_H

#include <linux/atomic.h>
#include <linux/types.h>
#include <linux/wait.h>

struct epaper_family;
struct gpio_desc;
struct spi_device;

/* An upper bound for commands other than a refresh; power-off takes 270 ms. */
#define EPAPER_COMMAND_MS	300

enum epaper_fault {
	EPAPER_FAULT_NONE,
	EPAPER_FAULT_SPI,
	EPAPER_FAULT_BUSY_STUCK,
	EPAPER_FAULT_BUSY_DEAD,
	EPAPER_FAULT_WRONG_FAMILY,
	EPAPER_FAULT_POWER,
};

enum epaper_window {
	EPAPER_WINDOW_NONE,
	EPAPER_WINDOW_TINY,	/* one byte for a row too */
	EPAPER_WINDOW_8_BIT,
	EPAPER_WINDOW_16_BIT,
};

enum epaper_select {
	EPAPER_SELECT_BOTH,
	EPAPER_SELECT_FIRST,
	EPAPER_SELECT_SECOND,
};

/**
 * struct epaper_chip - a controller
 * @name: for the log
 * @family: its command set
 * @busy_level: the level of the BUSY pin while the controller works
 * @rests_busy: BUSY may keep that level after the high voltage has gone off
 * @busy_asleep: BUSY is known to have that level in deep sleep
 * @recovery_ms: the time that it needs after reset, if more than the usual
 * @write_hz: the fastest clock for writes
 * @read_hz: the fastest clock for reads
 * @select_sensor: the command, with its parameter, that picks the internal
 *                 temperature sensor; harmless to repeat
 * @sensor_apart: the sensor has a switch of its own (UC81xx only)
 * @slow_replies: BUSY may come between a command and its reply
 * @read_temperature: the command that reads the sensor; 0 if no source shows how
 *                    to, and then nothing is ever read
 * @read_status: a command whose reply, while nothing happens, is steady and odd
 * @status_powered: the bits in that reply for the high voltages (UC81xx only)
 * @temperature_len: the bytes in a reading
 * @temperature_mask: the valid bits of a reading, in 1/256 degrees
 * @window: the size of a column number in its window command (UC81xx only)
 * @x_in_pixels: its columns count pixels, not bytes (SSD16xx only)
 * @two_banks: it has no command for the old picture, but turns to its other RAM
 *             after each refresh, and keeps both in deep sleep (SSD16xx only)
 * @paired: a panel has two, each with a chip select that must stay low from a
 *          command to the end of its data
 */
struct epaper_chip {
	const char *name;
	const struct epaper_family *family;
	bool busy_level;
	bool rests_busy;
	bool busy_asleep;
	u8 recovery_ms;
	u32 write_hz;
	u32 read_hz;
	u8 select_sensor[2];
	bool sensor_apart;
	bool slow_replies;
	u8 read_temperature;
	u8 read_status;
	u8 status_powered;
	u8 temperature_len;
	u16 temperature_mask;
	enum epaper_window window;
	bool x_in_pixels;
	bool two_banks;
	bool paired;
};

/**
 * struct epaper_bus - the wires to one panel
 * @spi: clock, data and chip select
 * @found_mode: the mode that @spi had before probe
 * @found_hz: and its clock
 * @chip: the controller at the other end
 * @dc: data/command pin; NULL on the 9-bit bus
 * @cs2: chip select of the second controller; NULL unless @chip is paired
 * @select: which of the two the next command is for
 * @held: they are selected, and the SPI bus is locked
 * @reset: reset pin
 * @busy: BUSY pin
 * @busy_pin: its number on its GPIO chip, for the log; -1 if unknown
 * @polled: @busy has no interrupt
 * @edges: counts interrupts from @busy
 * @edge_wait: woken with each of them
 * @buffer: DMA-safe memory for all transfers
 * @chunk: how many bytes for the panel fit in one transfer
 * @used: how many are waiting in @buffer
 * @answered: BUSY has shown a whole busy period at least once
 *
 * Apart from @edges and @edge_wait, only the owner of the bus touches this:
 * the refresh thread, or whoever has parked it.
 */
struct epaper_bus {
	struct spi_device *spi;
	u32 found_mode;
	u32 found_hz;
	const struct epaper_chip *chip;
	struct gpio_desc *dc;
	struct gpio_desc *cs2;
	enum epaper_select select;
	bool held;
	struct gpio_desc *reset;
	struct gpio_desc *busy;
	int busy_pin;
	bool polled;
	atomic_t edges;
	wait_queue_head_t edge_wait;
	u8 *buffer;
	size_t chunk;
	size_t used;
	bool answered;
};

/**
 * struct epaper_seq - a sequence of commands, with its first failure
 * @bus: where it goes
 * @fault: once set, the rest of the sequence does nothing
 * @err: the error number behind %EPAPER_FAULT_SPI
 */
struct epaper_seq {
	struct epaper_bus *bus;
	enum epaper_fault fault;
	int err;
};

#define epaper_cmd(seq, cmd, ...) \
	epaper_send(seq, cmd, (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }))

/* epaper_bus.c */
int epaper_bus_init(struct epaper_bus *bus, struct spi_device *spi, const struct epaper_chip *chip);
void epaper_send(struct epaper_seq *seq, u8 cmd, const u8 *data, size_t len);
void epaper_begin(struct epaper_seq *seq, u8 cmd);
void epaper_put(struct epaper_seq *seq, const u8 *data, size_t len, bool invert);
void epaper_end(struct epaper_seq *seq);
bool epaper_may_receive(struct epaper_seq *seq);
void epaper_receive(struct epaper_seq *seq, u8 cmd, void (*wait)(struct epaper_seq *seq),
		    u8 *reply, size_t len);
bool epaper_shorten_transfers(const struct epaper_seq *seq);

/* epaper_busy.c */
int epaper_busy_init(struct epaper_bus *bus);
void epaper_reset(struct epaper_seq *seq, unsigned int pulse_ms);
bool epaper_run(struct epaper_seq *seq, u8 cmd, const u8 *data, size_t len, unsigned int usual_ms);
bool epaper_run_for(struct epaper_seq *seq, u8 cmd, const u8 *data, size_t len, unsigned int ms);
void epaper_settle(struct epaper_seq *seq);
void epaper_await_conversion(struct epaper_seq *seq);
bool epaper_busy_starts(struct epaper_bus *bus, unsigned int limit_ms);

#endif
