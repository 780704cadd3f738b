// SPDX-License-Identifier: GPL-2.0-or-later
/* Telling the user what was found, and what to do about it. */
#include <stdio.h>
#include <string.h>

#include "entries.h"
#include "exit.h"
#include "report.h"

static const char *const family_names[] = {
	[FAMILY_SSD16XX] = "SSD16xx (SSD1680, SSD1681, SSD1683 and others)",
	[FAMILY_UC81XX] = "UC81xx (UC8151D, UC8179, JD79656 and others)",
};

static bool on_hat_pins(const struct wiring *wiring)
{
	return same_signals(&wiring->pins, &carrier_waveshare.pins);
}

static void print_eeprom(const struct eeprom *eeprom)
{
	fputs("eeprom:       ", stdout);
	switch (eeprom->state) {
	case EEPROM_KNOWN:
		printf("%s (variant %u)\n", eeprom->model->name, eeprom->variant);
		return;
	case EEPROM_UNKNOWN:
		printf("unknown (variant %u, colour %u, %ux%u); if it is an Inky's,\n%14s%s",
		       eeprom->variant, eeprom->colour, eeprom->width, eeprom->height, "",
		       "report that, and pick the panel by its label\n");
		return;
	case EEPROM_BLANK:
		puts("blank; pick the panel by its label");
		return;
	case EEPROM_NO_BUS:
		puts("I2C is off; for an Inky, run 'sudo raspi-config nonint do_i2c 0'");
		return;
	case EEPROM_FAILED:
		printf(EEPROM_BUS ": %s; %s\n", strerror(eeprom->error),
		       eeprom->error == EACCES ? "run as root or in group i2c" : "reseat the board");
		return;
	default:
		puts("none, as on all but newer Inkys; pick the panel by its label");
	}
}

static void print_board(enum verdict verdict, const struct wiring *wiring)
{
	const struct pins *pins = &wiring->pins;
	enum eeprom_state state = wiring->eeprom.state;

	printf("device:       spi%d.%d\n", wiring->bus, wiring->chip_select);
	/* The owner of a HAT that works has no need to hear that it lacks one. */
	if (state >= EEPROM_BLANK ||
	    (state != EEPROM_UNREAD && (verdict != VERDICT_FOUND || !on_hat_pins(wiring))))
		print_eeprom(&wiring->eeprom);
	if (wiring->moved)
		printf("pins:         those of Inky and Adafruit boards (reset %d, BUSY %d, D/C %d)\n",
		       pins->reset, pins->busy, pins->dc);
}

static const char *read_back(const struct findings *findings, const struct model *model)
{
	if (findings->readable)
		return findings->path == READ_MISO ? "on MISO" : "on the data line";
	if (findings->asked)
		return "none on this board; drawing does not need it";
	return model ? "none on this controller; drawing does not need it" :
		       "not tried, as this controller may lack it; give --panel";
}

static void print_panel(const struct findings *findings, const struct wiring *wiring)
{
	printf("reset:        works (GPIO %d)\n", wiring->pins.reset);
	printf("family:       %s\n", family_names[findings->family]);
	if (wiring->model && wiring->model->carrier->two_controllers)
		puts("commands:     not tried, as this panel has two chip selects");
	printf("read-back:    %s\n", read_back(findings, wiring->model));
	if (findings->readable) {
		printf("status:       0x%02x\n", findings->status);
		printf("temperature:  %g C\n", findings_celsius(findings));
	} else {
		puts("status:       unavailable");
		puts("temperature:  unavailable");
	}

	print_entries(findings->family, wiring);
}

static void advise_held(const struct wiring *wiring)
{
	const struct carrier *other = carrier_with_busy_on(wiring->held);
	int pin = wiring->held;

	printf("\nSomething holds GPIO %d, given for %s, so it was not driven.\n", pin,
	       pin == wiring->pins.reset ? "reset" : pin == wiring->pins.dc ? "D/C" : "power");
	if (other) {
		printf("That is BUSY on %s. For those, give\n",
		       other->pins.busy == carrier_waveshare.pins.busy ? "Waveshare's HATs" :
									 "Inky and Adafruit boards");
		printf("  --reset-gpio %d --busy-gpio %d --dc-gpio %d%s\n", other->pins.reset, pin,
		       other->pins.dc, other->pins.power == NO_PIN ? " --no-power-gpio" : "");
	} else {
		puts("It may be the panel's BUSY: check the wires.");
	}
	puts("If you know that it is only a resistor or a level shifter, give --force.");
}

static void advise_cable(const struct wiring *wiring)
{
	puts("Check that the flat cable is fully in and the right way up, and the 3.3 V supply.");
	if (wiring->pins.power == NO_PIN)
		puts("If the board has a PWR pin, give --power-gpio.");
	else
		printf("If the board has a PWR pin, it must go to GPIO %d.\n", wiring->pins.power);
	if (!wiring->model)
		puts("If you know which panel it is, --panel gives its board's pins.");
}

/* Return: the exit status. */
int report(enum verdict verdict, const struct findings *findings, const struct wiring *wiring)
{
	const char *level = findings->idle_level ? "high" : "low";

	print_board(verdict, wiring);
	switch (verdict) {
	case VERDICT_HELD:
		advise_held(wiring);
		return EXIT_IN_USE;
	case VERDICT_OTHER_FAMILY:
		printf("busy:         idles %s (GPIO %d)\n", level, wiring->pins.busy);
		printf("\nOn %s it does not, so nothing was sent.\n", wiring->model->name);
		puts("Check the panel's name, and the BUSY and reset wires.");
		return EXIT_FAULT;
	case VERDICT_FOUND:
		printf("busy:         works, idles %s (GPIO %d)\n", level, wiring->pins.busy);
		print_panel(findings, wiring);
		return EXIT_SUCCESS;
	case VERDICT_FLOATING:
		printf("busy:         not driven (GPIO %d)\n", wiring->pins.busy);
		puts("\nNo panel found: nothing is attached, or BUSY is on another pin.");
		advise_cable(wiring);
		return EXIT_NO_PANEL;
	case VERDICT_SILENT:
		printf("busy:         stays %s (GPIO %d)\n", level, wiring->pins.busy);
		puts("\nNo panel found: nothing is attached, or commands do not reach it.");
		advise_cable(wiring);
		printf("Check DIN, CLK, CS, D/C (GPIO %d) and reset (GPIO %d).\n", wiring->pins.dc,
		       wiring->pins.reset);
		if (!wiring->model)
			puts("A 13.3\" Spectra has two chip selects, and is found only with --panel.");
		puts("If the board has an interface switch, set it to 4-line SPI.");
		puts("Inky's installer adds dtoverlay=spi0-0cs to config.txt, which takes CS away.");
		return EXIT_NO_PANEL;
	case VERDICT_STUCK:
		printf("busy:         starts and never ends (GPIO %d)\n", wiring->pins.busy);
		puts("\nA panel answers, but cannot finish a command.");
		advise_cable(wiring);
		return EXIT_FAULT;
	case VERDICT_NO_DC:
		printf("busy:         works, idles %s (GPIO %d)\n", level, wiring->pins.busy);
		printf("\nA panel answers, but takes data for commands. Check D/C (GPIO %d).\n",
		       wiring->pins.dc);
		return EXIT_FAULT;
	case VERDICT_NO_RESET:
		printf("busy:         works, idles %s (GPIO %d)\n", level, wiring->pins.busy);
		printf("reset:        has no effect (GPIO %d)\n", wiring->pins.reset);
		puts("\nA panel answers, but reset does not wake it. Check that wire.");
		return EXIT_FAULT;
	}
	return EXIT_FAILURE;
}
