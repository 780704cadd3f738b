// SPDX-License-Identifier: GPL-2.0-or-later
/* Telling the user what was found, and what to put in config.txt. */
#include <stdio.h>
#include <string.h>

#include "exit.h"
#include "report.h"
#include "util.h"

/* Firmware from before late 2021 cuts the lines of config.txt here. */
#define CONFIG_LINE_MAX	78

const struct pins default_pins = { .dc = 25, .reset = 17, .busy = 24, .power = 18 };

static const char *const family_names[] = {
	[FAMILY_SSD16XX] = "SSD16xx (SSD1680, SSD1681, SSD1683 and others)",
	[FAMILY_UC81XX] = "UC81xx (UC8151D, UC8179, JD79656 and others)",
};

static void print_parameter(int *column, char *parameter)
{
	if (*column + 1 + strlen(parameter) > CONFIG_LINE_MAX)
		*column = printf("\ndtparam=%s", parameter) - 1;
	else
		*column += printf(",%s", parameter);
	free(parameter);
}

static void print_overlay(const struct model *model, const struct wiring *wiring)
{
	const struct pins *pins = &wiring->pins, *own = &model->pins;
	int column;

	printf("\n# %s, %dx%d, %s\n", model->sold_as, model->width, model->height,
	       strchr(model->group, ',') + 2);
	column = printf("dtoverlay=epaper,%s", model->name);
	if (wiring->bus || wiring->chip_select)
		print_parameter(&column, format("spi%d-%d", wiring->bus, wiring->chip_select));
	if (pins->dc != own->dc)
		print_parameter(&column, format("dc-gpio=%d", pins->dc));
	if (pins->reset != own->reset)
		print_parameter(&column, format("reset-gpio=%d", pins->reset));
	if (pins->busy != own->busy)
		print_parameter(&column, format("busy-gpio=%d", pins->busy));
	if (pins->power != own->power)
		print_parameter(&column, pins->power == NO_PIN ? format("no-power-gpio") :
				format("power-gpio=%d", pins->power));
	putchar('\n');
}

struct search {
	enum family family;
	const struct pins *pins;
};

static bool same_signals(const struct pins *a, const struct pins *b)
{
	return a->dc == b->dc && a->reset == b->reset && a->busy == b->busy;
}

/* Waveshare's panels also come as modules with loose wires. The other boards are HATs. */
static bool may_fit(const struct model *model, const struct search *search)
{
	return model->family == search->family &&
	       (same_signals(&model->pins, &default_pins) ||
		same_signals(&model->pins, search->pins));
}

static bool is_rarer_fit(const struct model *model, const void *search)
{
	return may_fit(model, search) && !model->common;
}

static void print_candidates(enum family family, const struct wiring *wiring)
{
	const struct search search = { family, &wiring->pins };
	bool rarer = false;

	puts("\nA controller does not know its glass. Pick by size, inks and label,\n"
	     "and add that entry to config.txt:");
	for (const struct model *model = models; model->name; model++) {
		if (may_fit(model, &search) && model->common)
			print_overlay(model, wiring);
		rarer |= is_rarer_fit(model, &search);
	}

	if (rarer) {
		puts("\nOr put one of these rarer panels' names into such an entry:");
		models_list(stdout, is_rarer_fit, &search);
	}
}

static void print_panel(const struct findings *findings, const struct wiring *wiring)
{
	printf("reset:        works (GPIO %d)\n", wiring->pins.reset);
	printf("family:       %s\n", family_names[findings->family]);
	if (findings->readable) {
		printf("read-back:    on %s\n",
		       findings->path == READ_MISO ? "MISO" : "the data line");
		printf("status:       0x%02x\n", findings->status);
		printf("temperature:  %g C\n", findings_celsius(findings));
	} else {
		puts("read-back:    none on this board; drawing does not need it");
		puts("status:       unavailable");
		puts("temperature:  unavailable");
	}

	print_candidates(findings->family, wiring);
}

static void advise_cable(const struct wiring *wiring)
{
	puts("Check that the flat cable is fully in and the right way up, and the 3.3 V supply.");
	if (wiring->pins.power == NO_PIN)
		puts("If the board has a PWR pin, give --power-gpio.");
	else
		printf("If the board has a PWR pin, it must go to GPIO %d.\n", wiring->pins.power);
}

/* Return: the exit status. */
int report(enum verdict verdict, const struct findings *findings, const struct wiring *wiring)
{
	const char *level = findings->idle_level ? "high" : "low";

	printf("device:       spi%d.%d\n", wiring->bus, wiring->chip_select);
	switch (verdict) {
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
		puts("If the board has an interface switch, set it to 4-line SPI.");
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
