// SPDX-License-Identifier: GPL-2.0-or-later
/* malloc() succeeds beyond the free memory, and the kernel then kills a process without a word. */
#include <inttypes.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#include <sys/resource.h>
#include <unistd.h>

#include "exit.h"
#include "memory.h"
#include "util.h"

static struct rlimit unconfined;
static char *last_words;

/* Return: in bytes, the figure of a line such as "VmData: 12 kB". */
static uint64_t read_figure(const char *path, const char *label, uint64_t fallback)
{
	FILE *file = fopen(path, "re");
	uint64_t bytes = fallback;
	char line[128];

	if (!file)
		return fallback;
	while (fgets(line, sizeof(line), file))
		if (!strncmp(line, label, strlen(label)))
			bytes = strtoull(line + strlen(label), NULL, 10) * 1024;
	fclose(file);
	return bytes;
}

size_t memory_available(void)
{
	uint64_t bytes = read_figure("/proc/meminfo", "MemAvailable:",
				     (uint64_t)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
	struct rlimit limit;

	if (!getrlimit(RLIMIT_DATA, &limit))
		bytes = MIN(bytes, limit.rlim_cur);
	if (!getrlimit(RLIMIT_AS, &limit))
		bytes = MIN(bytes, limit.rlim_cur);
	return MIN(bytes, (uint64_t)LONG_MAX);
}

static void on_abort(int number)
{
	if (write(STDERR_FILENO, last_words, strlen(last_words)) < 0)
		_exit(128 + number);
	_exit(EXIT_BAD_IMAGE);
}

/*
 * A header does not tell all that a decoder will ask for, so this makes allocations
 * fail when memory runs out. Rust and C++ then abort, and GLib traps.
 */
void memory_confine(const char *name)
{
	uint64_t most = read_figure("/proc/self/status", "VmData:", 0) + memory_available();

	last_words = format("%s: %s: too large for the free memory, or too damaged to decode\n",
			    program_invocation_short_name, name);
	signal(SIGABRT, on_abort);
	signal(SIGTRAP, on_abort);
	getrlimit(RLIMIT_DATA, &unconfined);
	most = MIN(most, unconfined.rlim_cur);
	setrlimit(RLIMIT_DATA, &(struct rlimit){ most, unconfined.rlim_max });
}

void memory_release(void)
{
	setrlimit(RLIMIT_DATA, &unconfined);
	signal(SIGABRT, SIG_DFL);
	signal(SIGTRAP, SIG_DFL);
	free(last_words);
}
