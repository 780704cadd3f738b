// SPDX-License-Identifier: GPL-2.0-or-later
/* Waiting for the glass, and saying what holds it up. */
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "exit.h"
#include "panel.h"
#include "util.h"

/* A new reason for a hold, or another failed attempt, leaves the state as it is: no wake-up. */
#define RECHECK_MS	500

struct meaning {
	const char *word;
	const char *text;
};

/* Coalescing is over too soon to be worth a message. */
static const struct meaning holds[] = {
	{ "wear", "full refreshes are rationed to spare the panel; see full_interval" },
	{ "retry", "the last refresh failed and is tried again" },
	{ "suspended", "the panel is suspended" },
	{ }
};

static const struct meaning faults[] = {
	{ "busy-stuck", "BUSY stays on; check the BUSY wire, busy-gpio and the panel's cable" },
	{ "busy-dead", "BUSY never moves; check the panel's cable, its power and busy-gpio" },
	{ "wrong-family", "BUSY rests as for another controller; check the overlay's panel name" },
	{ "spi", "an SPI transfer failed; the kernel's log has the error" },
	{ "power", "the panel's supply failed; check power-gpio and the wiring" },
	{ }
};

static const char *explain(const struct meaning *meaning, const char *word)
{
	while (meaning->word && (!word || strcmp(meaning->word, word)))
		meaning++;
	return meaning->text;
}

/* Return: NULL unless the hold can last. */
const char *explain_hold(const char *hold)
{
	return explain(holds, hold);
}

const char *explain_fault(const char *fault)
{
	return explain(faults, fault) ?: "see the kernel's log";
}

/* Return: the last explanation given. */
static const char *report_hold(const struct panel *panel, const char *told)
{
	char *hold = read_line(panel->sysfs, "hold");
	const char *reason = explain_hold(hold);

	if (reason && reason != told)
		warnx("%s: the frame is held (%s): %s", panel->device, hold, reason);
	free(hold);
	return reason ?: told;
}

static void exit_on_fault(const struct panel *panel)
{
	char *fault = read_line(panel->sysfs, "fault");

	/* A retry may have succeeded since the state was read. */
	if (fault && strcmp(fault, "none"))
		errx(EXIT_FAULT, "%s: panel fault (%s): %s", panel->device, fault,
		     explain_fault(fault));
	free(fault);
}

/* Return: the count of errors, allocated, if the panel has a fault now; else NULL. */
char *panel_old_errors(const struct panel *panel)
{
	if (!panel_reads(panel, "state", "error"))
		return NULL;
	return read_line(panel->sysfs, "stats/errors");
}

/* A fault ends the wait, unless the count of errors is still @old_errors. */
void panel_wait(const struct panel *panel, int timeout_s, const char *old_errors)
{
	char *path = format("%s/state", panel->sysfs);
	struct pollfd watch = { .fd = open(path, O_RDONLY | O_CLOEXEC), .events = POLLPRI };
	int64_t deadline = now_ms() + (int64_t)timeout_s * 1000;
	const char *told = NULL;

	for (;;) {
		char state[32] = "";
		int wait_ms = -1;

		/* Reading arms the poll, so no change slips between the two. */
		if (watch.fd < 0 || pread(watch.fd, state, sizeof(state) - 1, 0) < 0)
			err(EXIT_NO_PANEL, "%s: the panel has gone", panel->device);
		state[strcspn(state, "\n")] = '\0';

		if (!strcmp(state, "idle"))
			break;
		if (!strcmp(state, "error")) {
			if (!old_errors || !panel_reads(panel, "stats/errors", old_errors))
				exit_on_fault(panel);
			wait_ms = RECHECK_MS;
		}
		if (!strcmp(state, "pending")) {
			told = report_hold(panel, told);
			if (!told)
				wait_ms = RECHECK_MS;
		}

		if (timeout_s != NO_TIMEOUT) {
			int64_t left = deadline - now_ms();

			if (left <= 0)
				errx(EXIT_TIMEOUT, "%s: timed out after %d s; the state is %s",
				     panel->device, timeout_s, state);
			if (wait_ms < 0 || left < wait_ms)
				wait_ms = left;
		}
		if (poll(&watch, 1, wait_ms) < 0 && errno != EINTR)
			err(EXIT_FAILURE, "%s", path);
	}
	close(watch.fd);
	free(path);
}
