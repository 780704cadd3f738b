// SPDX-License-Identifier: GPL-2.0-or-later
/* The doctor command, and its checks of a panel that the driver has taken. */
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"
#include "panel.h"

static int problems;

static __printf(2, 0) void report(const char *label, const char *fmt, va_list args)
{
	printf("%-9s", label);
	vprintf(fmt, args);
	putchar('\n');
}

void report_ok(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report("ok:", fmt, args);
	va_end(args);
}

void report_note(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report("note:", fmt, args);
	va_end(args);
}

void report_problem(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report("problem:", fmt, args);
	va_end(args);
	problems++;
}

void report_advice(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report("", fmt, args);
	va_end(args);
}

static void check_access(const struct panel *panel)
{
	char *master;

	if (access(panel->card, R_OK | W_OK)) {
		bool denied = errno == EACCES;

		report_problem("%s: cannot open %s: %s", panel->device, panel->card,
			       strerror(errno));
		if (denied)
			report_advice("Run 'sudo adduser $USER video', and log in again.");
		else
			report_advice("In a container, pass that device in.");
		return;
	}

	master = panel_master(panel);
	if (master) {
		report_problem("%s: %s is DRM master of %s, so nothing else can draw",
			       panel->device, master, panel->card);
		report_advice("Stop it. For a desktop, install epaper's udev rules and reboot.");
	}
	free(master);
}

static bool never_refreshed(const struct panel *panel)
{
	return panel_reads(panel, "stats/full", "0") && panel_reads(panel, "stats/partial", "0");
}

static void check_state(const struct panel *panel)
{
	char *fault, *hold;

	/* This makes the driver try a panel that nobody has drawn on, and spares the glass. */
	free(panel_temperature(panel));
	fault = read_line(panel->sysfs, "fault");
	hold = read_line(panel->sysfs, "hold");

	if (fault && strcmp(fault, "none")) {
		report_problem("%s: panel fault (%s)", panel->device, fault);
		report_advice("%s.", explain_fault(fault));
		report_advice("To test the wiring, disable the overlay and run epaper-probe.");
	} else if (explain_hold(hold)) {
		report_ok("%s: a frame is held (%s), and will show late", panel->device, hold);
		report_advice("%s.", explain_hold(hold));
	} else if (never_refreshed(panel)) {
		report_ok("%s: no fault, and nothing has been drawn yet", panel->device);
		report_advice("Try 'epaperctl show FILE'.");
	} else {
		report_ok("%s: the last refresh succeeded", panel->device);
	}
	free(hold);
	free(fault);
}

int doctor(const char *wanted)
{
	const struct panel *panels;
	size_t count;

	check_overlay(check_module());
	check_config();

	count = panels_find(wanted, &panels);
	for (size_t i = 0; i < count; i++) {
		const struct panel *panel = &panels[i];

		report_ok("%s: %s, %dx%d, is %s", panel->device, panel->name, panel->width,
			  panel->height, panel->card);
		check_access(panel);
		check_state(panel);
	}
	if (!count && (wanted || !problems)) {
		report_problem("%s is not a working e-paper panel", wanted ?: "the device");
		report_advice("See 'epaperctl list' and 'sudo dmesg | grep epaper'.");
	}
	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}
