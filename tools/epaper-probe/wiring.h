/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPER_PROBE_WIRING_H
#define EPAPER_PROBE_WIRING_H

#include "board.h"
#include "eeprom.h"

#define NOT_GIVEN	(-2)

/**
 * struct wiring - where the panel is, as far as is known
 * @bus: SPI bus number
 * @chip_select: on that bus
 * @gpiochip: device of the GPIO controller, or NULL to find the header's
 * @force: drive the pins even if something holds them
 * @given: the pins on the command line; the others are %NOT_GIVEN
 * @pins: the pins in use
 * @model: the panel, if the command line or the EEPROM names it; else NULL
 * @eeprom: the board's own word
 * @moved: BUSY turned up on another board's pin, and @pins are now that board's
 * @held: the pin that was not driven because something holds it, or %NO_PIN
 */
struct wiring {
	int bus;
	int chip_select;
	const char *gpiochip;
	bool force;
	struct pins given;
	struct pins pins;
	const struct model *model;
	struct eeprom eeprom;
	bool moved;
	int held;
};

bool same_signals(const struct pins *a, const struct pins *b);
const struct carrier *carrier_with_busy_on(int pin);
void wiring_take_pins(struct wiring *wiring, const struct carrier *carrier);
void wiring_ask_eeprom(struct wiring *wiring);
bool wiring_connect(struct wiring *wiring, struct board *board);

#endif
