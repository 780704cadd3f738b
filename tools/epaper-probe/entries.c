// SPDX-License-Identifier: GPL-2.0-or-later
/* The entries of config.txt that may fit what was found. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "entries.h"
#include "util.h"

/* Firmware from before late 2021 cuts the lines of config.txt here. */
#define CONFIG_LINE_MAX	78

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
	const struct pins *pins = &wiring->pins, *own = &model->carrier->pins;
	int column;

	printf("# %s, %dx%d, %s\n", model->sold_as, model->width, model->height,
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

/*
 * Waveshare's panels also come as modules with loose wires. The other boards are HATs.
 * A panel with two controllers would not have answered.
 */
static bool may_fit(const struct model *model, enum family family, const struct wiring *wiring)
{
	const struct pins *own = &model->carrier->pins;

	return model->family == family && !model->carrier->two_controllers &&
	       (same_signals(own, &wiring->pins) ||
		(same_signals(own, &carrier_waveshare.pins) && !wiring->moved));
}

/* With no headings, which would double the length of the list. */
static void print_rarer(enum family family, const struct wiring *wiring)
{
	size_t column = 0;

	for (const struct model *model = models; model->name; model++) {
		if (model->common || !may_fit(model, family, wiring))
			continue;
		if (!column)
			puts("\nOr put a rarer panel's name into such an entry; see 'epaperctl models':");
		if (column + 2 + strlen(model->name) > CONFIG_LINE_MAX) {
			putchar('\n');
			column = 0;
		}
		column += printf("  %s", model->name);
	}
	if (column)
		putchar('\n');
}

void print_entries(enum family family, const struct wiring *wiring)
{
	if (wiring->model) {
		puts("\nAdd this entry to config.txt:\n");
		print_overlay(wiring->model, wiring);
		return;
	}

	puts("\nA controller does not know its glass. Pick by size, inks and label,\n"
	     "and add that entry to config.txt:\n");
	for (const struct model *model = models; model->name; model++)
		if (model->common && may_fit(model, family, wiring))
			print_overlay(model, wiring);
	print_rarer(family, wiring);
}
