// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Which pins the panel is on, and whether they are safe to drive.
 *
 * A pin that follows the Pi's weak pulls is safe. One that does not is held by an output, or only
 * by a resistor or a level shifter on the board. A panel has one output, BUSY. So a held pin is
 * driven only if it is a known board's own, and that board's BUSY is found to be elsewhere.
 */
#include "util.h"
#include "wiring.h"

bool same_signals(const struct pins *a, const struct pins *b)
{
	return a->dc == b->dc && a->reset == b->reset && a->busy == b->busy;
}

const struct carrier *carrier_with_busy_on(int pin)
{
	for (const struct model *model = models; model->name; model++)
		if (model->carrier->pins.busy == pin)
			return model->carrier;
	return NULL;
}

static bool signals_given(const struct wiring *wiring)
{
	return !same_signals(&wiring->given, &(struct pins){ NOT_GIVEN, NOT_GIVEN, NOT_GIVEN, 0 });
}

static int given_or(int given, int own)
{
	return given == NOT_GIVEN ? own : given;
}

/* Those of @carrier, but for what the command line gives. */
void wiring_take_pins(struct wiring *wiring, const struct carrier *carrier)
{
	const struct pins taken = {
		.dc = given_or(wiring->given.dc, carrier->pins.dc),
		.reset = given_or(wiring->given.reset, carrier->pins.reset),
		.busy = given_or(wiring->given.busy, carrier->pins.busy),
		.power = given_or(wiring->given.power, carrier->pins.power),
	};
	const int pins[] = { taken.dc, taken.reset, taken.busy, taken.power };

	for (size_t i = 0; i < ARRAY_SIZE(pins); i++)
		for (size_t j = 0; j < i; j++)
			if (pins[i] == pins[j])
				usage_error("GPIO %d has two jobs; mind the default pins", pins[i]);
	wiring->pins = taken;
}

/* It tells of the board on the header, and not of a further panel on other wires. */
void wiring_ask_eeprom(struct wiring *wiring)
{
	const struct model *model;

	if (wiring->model || wiring->bus || wiring->chip_select)
		return;
	wiring->eeprom = eeprom_read();
	model = wiring->eeprom.model;
	if (model &&
	    (!signals_given(wiring) || same_signals(&wiring->pins, &model->carrier->pins))) {
		wiring->model = model;
		wiring_take_pins(wiring, model->carrier);
	}
}

/* Return: false if the pin is held low. */
static bool power_up(const struct wiring *wiring, struct board *board)
{
	int pin = wiring->pins.power;
	enum hold hold;

	if (pin == NO_PIN)
		return true;
	hold = wiring->force ? HOLD_NONE : gpio_sense(board, pin);
	/* A HAT's switch keeps its input low, and no board has an output there. */
	if (hold == HOLD_LOW && pin != carrier_waveshare.pins.power)
		return false;
	if (hold != HOLD_HIGH)
		gpio_power_on(board, pin);
	return true;
}

enum holder {
	HOLDER_HARMLESS,
	HOLDER_OTHER_BOARD,
	HOLDER_UNKNOWN,
};

static enum holder find_holder(const struct wiring *wiring, const struct board *board, int pin)
{
	const struct carrier *own = carrier_with_busy_on(wiring->pins.busy);
	const struct carrier *other = carrier_with_busy_on(pin);

	if (wiring->force || gpio_sense(board, pin) == HOLD_NONE)
		return HOLDER_HARMLESS;
	if (!own || !same_signals(&wiring->pins, &own->pins))
		return HOLDER_UNKNOWN;
	if (wiring->model && wiring->model == wiring->eeprom.model)
		return HOLDER_HARMLESS;
	if (gpio_sense(board, wiring->pins.busy) == HOLD_NONE)
		return other ? HOLDER_OTHER_BOARD : HOLDER_UNKNOWN;
	if (!other)
		return HOLDER_HARMLESS;

	/* Both boards' BUSY pins are held. An Inky has a button on the HAT's. */
	if (other->pins.reset == wiring->pins.power || !gpio_is_free(board, other->pins.reset) ||
	    gpio_sense(board, other->pins.reset) != HOLD_NONE)
		return HOLDER_UNKNOWN;
	return gpio_try_reset(board, &other->pins) ? HOLDER_OTHER_BOARD : HOLDER_HARMLESS;
}

/* Return: what holds the first pin that must not be driven, which is left in @wiring. */
static enum holder check_pins(struct wiring *wiring, struct board *board)
{
	const int outputs[] = { wiring->pins.reset, wiring->pins.dc };

	gpio_require(board, &wiring->pins);
	/* The supply comes first: without it, BUSY would not give itself away. */
	wiring->held = wiring->pins.power;
	if (!power_up(wiring, board))
		return HOLDER_UNKNOWN;

	for (size_t i = 0; i < ARRAY_SIZE(outputs); i++) {
		enum holder holder = find_holder(wiring, board, outputs[i]);

		wiring->held = outputs[i];
		if (holder != HOLDER_HARMLESS)
			return holder;
	}
	wiring->held = NO_PIN;
	return HOLDER_HARMLESS;
}

/* Return: false if a pin is held. Reset and D/C have then not been driven. */
bool wiring_connect(struct wiring *wiring, struct board *board)
{
	enum holder holder = check_pins(wiring, board);

	if (holder == HOLDER_OTHER_BOARD && !wiring->model && !signals_given(wiring)) {
		gpio_power_release(board);
		wiring_take_pins(wiring, carrier_with_busy_on(wiring->held));
		wiring->moved = true;
		holder = check_pins(wiring, board);
	}
	if (holder != HOLDER_HARMLESS)
		return false;

	gpio_claim(board, &wiring->pins, wiring->model && wiring->model->carrier->pull_up);
	return true;
}
