// SPDX-License-Identifier: GPL-2.0-or-later
/* epaper-replay: plays a library's recorded traffic to a simulated panel. */
#define _GNU_SOURCE
#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "replay.h"

#define NSEC_PER_SEC	1000000000LL
#define BUSY_TIMEOUT_S	120
#define EXPECT_POLL_MS	20
#define POWER_OFF	0x02
/* The libraries are slower than this program, and so do not look before BUSY has begun. */
#define BUSY_LAG_US	250

static const char usage[] =
	"Usage: epaper-replay [OPTION]... FILE\n"
	"Play a trace to a simulated panel, and check the glass at each \"expect\" line.\n"
	"\n"
	"  -b, --bulk    send \"bytes\" lines as \"data\", which is much quicker\n"
	"  -s, --slot=N  use this slot, not the first that holds the trace's panel\n"
	"  -t, --times   print a line of times and counts for each \"mark\"\n"
	"  -h, --help    print this help\n"
	"\n"
	"Exit status: 0 success, 1 the glass differs, 2 bad usage or trace, 3 device error.\n";

/* What has happened since a "mark". @checking_ns went on "expect" lines. */
struct phase {
	const char *name;
	long long start_ns;
	long long checking_ns;
	long long bytes;
	long long transfers;
};

static long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}

static void sleep_ms(uint32_t ms)
{
	struct timespec left = { .tv_sec = ms / 1000, .tv_nsec = ms % 1000 * 1000000 };

	while (ms && nanosleep(&left, &left))
		;
}

/* Prints the running phase, if there is one, and starts the next. */
static void mark(struct phase *phase, const struct slot *slot, const char *name)
{
	long long elapsed = now_ns() - phase->start_ns - phase->checking_ns;
	long long refresh = slot_stat(slot, "refresh_end_ns") - phase->start_ns;
	long long bytes = slot_stat(slot, "spi_bytes");
	long long transfers = slot_stat(slot, "spi_transfers");

	if (phase->name)
		printf("%s elapsed_ns=%lld refresh_end_ns=%lld bytes=%lld transfers=%lld\n",
		       phase->name, elapsed, refresh > 0 ? refresh : 0, bytes - phase->bytes,
		       transfers - phase->transfers);
	*phase = (struct phase){ name, now_ns(), 0, bytes, transfers };
}

static void wait_idle(struct slot *slot, const struct trace *trace, const struct step *step)
{
	long long start = now_ns(), deadline = start + BUSY_TIMEOUT_S * NSEC_PER_SEC;

	if (!slot_busy(slot))
		usleep(BUSY_LAG_US);
	/* Where BUSY rests active after power-off, libraries expect that, or time out. */
	while (slot_busy(slot) && !(slot->powering_off && slot_stat(slot, "resting"))) {
		if (now_ns() > deadline)
			errx(EXIT_DEVICE, "%s:%u: still busy after %d s", trace->path, step->line,
			     BUSY_TIMEOUT_S);
		if (step->length)
			slot_send(slot, false, step->bytes, 1);
		/* Spinning through a colour refresh takes minutes to emulate. This is 0.5% late. */
		sleep_ms(step->value ?: (now_ns() - start) / 200 / (NSEC_PER_SEC / 1000));
	}
}

static void report_pixels(const struct trace *trace, const struct step *step, const uint8_t *glass)
{
	size_t width = strtoul((const char *)glass + strlen("P6\n"), NULL, 10);
	size_t header = strstr((const char *)glass, "\n255\n") + strlen("\n255\n") - (char *)glass;
	size_t wrong = 0, first = 0, i;

	if (memcmp(glass, step->bytes, header)) {
		warnx("%s:%u: %s is not the size of the glass", trace->path, step->line,
		      step->text);
		return;
	}
	for (i = header; i < step->length; i += 3)
		if (memcmp(glass + i, step->bytes + i, 3) && !wrong++)
			first = (i - header) / 3;
	warnx("%s:%u: the glass differs from %s in %zu pixels, first at %zu,%zu", trace->path,
	      step->line, step->text, wrong, first % width, first / width);
}

static bool glass_matches(const struct slot *slot, const struct trace *trace,
			  const struct step *step)
{
	/* Room for the glass's header, however small the picture is, and for a final zero. */
	size_t size = step->length + 32;
	uint8_t *glass = calloc(1, size + 1);
	bool same;

	if (!glass)
		err(EXIT_DEVICE, "%s", step->text);
	same = slot_read_glass(slot, glass, size) == step->length &&
	       !memcmp(glass, step->bytes, step->length);
	if (!same)
		report_pixels(trace, step, glass);
	free(glass);
	return same;
}

static void check_selects(const struct slot *slot, const struct trace *trace)
{
	const struct step *step;

	for (step = trace->steps; step < trace->steps + trace->count; step++)
		if (step->type == STEP_SELECT && step->value & SELECT_SECOND && slot->cs2 < 0)
			errx(EXIT_INPUT, "%s:%u: cs: %s has one controller", trace->path,
			     step->line, trace->panel);
}

static bool play(struct slot *slot, const struct trace *trace, bool times, bool bulk)
{
	const struct step *step;
	struct phase phase = {};
	bool matched = true;
	long long start;
	size_t i, size;

	for (step = trace->steps; step < trace->steps + trace->count; step++) {
		switch (step->type) {
		case STEP_CLOCK:
			slot->hz = step->value;
			break;
		case STEP_SELECT:
			slot_select(slot, step->value);
			break;
		case STEP_RESET:
			slot_set_reset(slot, step->value);
			break;
		case STEP_DELAY:
			sleep_ms(step->value);
			break;
		case STEP_WAIT:
			wait_idle(slot, trace, step);
			break;
		case STEP_CMD:
		case STEP_DATA:
			if (step->type == STEP_CMD)
				slot->powering_off = step->bytes[0] == POWER_OFF;
			slot_send(slot, step->type == STEP_DATA, step->bytes, step->length);
			break;
		case STEP_BYTES:
			size = bulk ? step->length : 1;
			for (i = 0; i < step->length; i += size)
				slot_send(slot, true, step->bytes + i, size);
			break;
		case STEP_MARK:
			if (times)
				mark(&phase, slot, step->text);
			break;
		case STEP_EXPECT:
			start = now_ns();
			/* Some libraries return while the ink still moves. */
			while (slot_stat(slot, "refreshing") &&
			       now_ns() - start < BUSY_TIMEOUT_S * NSEC_PER_SEC)
				sleep_ms(EXPECT_POLL_MS);
			matched &= glass_matches(slot, trace, step);
			phase.checking_ns += now_ns() - start;
			break;
		}
	}
	if (times)
		mark(&phase, slot, NULL);
	return matched;
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "bulk", no_argument, NULL, 'b' },
		{ "slot", required_argument, NULL, 's' },
		{ "times", no_argument, NULL, 't' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	bool times = false, bulk = false;
	struct trace trace;
	struct slot slot;
	long index = -1;
	int option;
	char *end;

	while ((option = getopt_long(argc, argv, "bs:th", options, NULL)) != -1) {
		switch (option) {
		case 'b':
			bulk = true;
			break;
		case 's':
			index = strtol(optarg, &end, 10);
			if (*end || end == optarg || index < 0 || index > INT16_MAX)
				errx(EXIT_INPUT, "not a slot number: %s", optarg);
			break;
		case 't':
			times = true;
			break;
		case 'h':
			fputs(usage, stdout);
			return EXIT_SUCCESS;
		default:
			return EXIT_INPUT;
		}
	}
	if (optind != argc - 1)
		errx(EXIT_INPUT, "needs one trace file; see --help");

	trace_load(&trace, argv[optind]);
	slot_open(&slot, index, trace.panel);
	check_selects(&slot, &trace);
	return play(&slot, &trace, times, bulk) ? EXIT_SUCCESS : EXIT_MISMATCH;
}
