/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The wires to the panel. An error on any of them ends the program. */
#ifndef EPAPER_PROBE_BOARD_H
#define EPAPER_PROBE_BOARD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "models.h"

/**
 * struct wiring - where the panel is said to be
 * @bus: SPI bus number
 * @chip_select: on that bus
 * @gpiochip: device of the GPIO controller, or NULL to find the header's
 * @pins: its lines
 */
struct wiring {
	int bus;
	int chip_select;
	const char *gpiochip;
	struct pins pins;
};

/**
 * struct board - the wires, held open
 * @spidev: path of the SPI device
 * @spi: its descriptor
 * @spi_mode: the mode that it had, to be restored
 * @dc: descriptor of that line
 * @reset: descriptor of that line
 * @busy: descriptor of that line
 * @busy_edges: BUSY has an interrupt
 */
struct board {
	char *spidev;
	int spi;
	uint8_t spi_mode;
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

/* gpio.c */
void gpio_open(struct board *board, const struct wiring *wiring);
void gpio_set(int line, bool level);
void pulse_reset(const struct board *board);
bool busy_level(const struct board *board);
bool busy_floats(const struct board *board);
void busy_forget_edges(const struct board *board);
bool busy_reaches(const struct board *board, bool level, int timeout_ms);
bool busy_leaves(const struct board *board, bool level, int timeout_ms);

/* spi.c */
void spi_open(struct board *board, const struct wiring *wiring);
void spi_close(const struct board *board);
bool spi_choose_path(const struct board *board, enum read_path path);
void spi_command(const struct board *board, uint8_t command);
void spi_command_with(const struct board *board, uint8_t command, uint8_t parameter);
bool spi_echoes(const struct board *board, uint8_t command, uint8_t parameter);
void spi_ask(const struct board *board, uint8_t command);
void spi_reply(const struct board *board, uint8_t *reply, size_t length);

#endif
