/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The wires to the panel. An error on any of them ends the program. */
#ifndef EPAPER_PROBE_BOARD_H
#define EPAPER_PROBE_BOARD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "models.h"

/**
 * struct board - the wires, held open
 * @spidev: path of the SPI device
 * @spi: its descriptor
 * @spi_mode: the mode that it had, to be restored
 * @gpiochip: path of the GPIO controller
 * @chip: its descriptor
 * @power: descriptor of that line, or -1
 * @dc: descriptor of that line
 * @reset: descriptor of that line
 * @busy: descriptor of that line
 * @busy_edges: BUSY has an interrupt
 */
struct board {
	char *spidev;
	int spi;
	uint8_t spi_mode;
	char *gpiochip;
	int chip;
	int power;
	int dc;
	int reset;
	int busy;
	bool busy_edges;
};

enum read_path {
	READ_DATA_LINE,
	READ_MISO,
	READ_PATHS,
};

/* The level at which a pin stays against a weak pull. */
enum hold {
	HOLD_NONE,
	HOLD_LOW,
	HOLD_HIGH,
};

/**
 * struct reaction - what BUSY made of a reset
 * @moved: it changed
 * @slow: it was still low some milliseconds after the pulse
 */
struct reaction {
	bool moved;
	bool slow;
};

/* gpio.c */
void gpio_open(struct board *board, const char *gpiochip);
bool gpio_is_free(const struct board *board, int pin);
void gpio_require(const struct board *board, const struct pins *pins);
enum hold gpio_sense(const struct board *board, int pin);
void gpio_power_on(struct board *board, int pin);
void gpio_power_release(struct board *board);
bool gpio_try_reset(const struct board *board, const struct pins *pins);
void gpio_claim(struct board *board, const struct pins *pins, bool pull_up);
void gpio_set(int line, bool level);
void pulse_reset(const struct board *board);
struct reaction watch_reset(const struct board *board);
bool busy_level(const struct board *board);
bool busy_floats(const struct board *board);
void busy_forget_edges(const struct board *board);
bool busy_reaches(const struct board *board, bool level, int timeout_ms);
bool busy_leaves(const struct board *board, bool level, int timeout_ms);

/* spi.c */
void spi_open(struct board *board, int bus, int chip_select);
void spi_close(const struct board *board);
bool spi_choose_path(const struct board *board, enum read_path path);
void spi_command(const struct board *board, uint8_t command);
void spi_parameter(const struct board *board, uint8_t parameter);
void spi_command_with(const struct board *board, uint8_t command, uint8_t parameter);
bool spi_echoes(const struct board *board, uint8_t command, uint8_t parameter);
void spi_ask(const struct board *board, uint8_t command);
void spi_reply(const struct board *board, uint8_t *reply, size_t length);

#endif
