// SPDX-License-Identifier: GPL-2.0-or-later
#include <endian.h>
#include <err.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "exit.h"
#include "util.h"

void usage_hint(void)
{
	fprintf(stderr, "Try '%s --help'.\n", program_invocation_short_name);
	exit(EXIT_USAGE);
}

void usage_error(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vwarnx(fmt, args);
	va_end(args);
	usage_hint();
}

int parse_number(const char *option, const char *text, int min, int max)
{
	char *end;
	long value;

	errno = 0;
	value = strtol(text, &end, 10);
	if (errno || end == text || *end || value < min || value > max)
		usage_error("%s takes a whole number from %d to %d, not '%s'",
			    option, min, max, text);
	return value;
}

/* Output lost to a full disk must not end in success. */
int finish_output(int status)
{
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return status;
}

void *zalloc(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	if (!memory)
		errx(EXIT_FAILURE, "out of memory");
	return memory;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	if (vasprintf(&text, fmt, args) < 0)
		errx(EXIT_FAILURE, "out of memory");
	va_end(args);
	return text;
}

/* The first line of a file, allocated, or NULL. */
char *read_line(const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name);
	FILE *file = fopen(path, "re");
	char buffer[256];
	char *line = NULL;

	if (file) {
		if (fgets(buffer, sizeof(buffer), file))
			line = format("%.*s", (int)strcspn(buffer, "\n"), buffer);
		fclose(file);
	}
	free(path);
	return line;
}

/* One number of a property in the device tree, or -1. */
int read_cell(const char *node, const char *property, int index)
{
	char *path = format("%s/%s", node, property);
	FILE *file = fopen(path, "re");
	uint32_t cell;
	bool found = file && !fseek(file, index * sizeof(cell), SEEK_SET) &&
		     fread(&cell, sizeof(cell), 1, file) == 1;

	if (file)
		fclose(file);
	free(path);
	return found ? (int)be32toh(cell) : -1;
}

/* The last component of what a symbolic link leads to, allocated, or NULL. */
char *link_name(const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name);
	char *target = realpath(path, NULL);
	char *last = target ? format("%s", basename(target)) : NULL;

	free(target);
	free(path);
	return last;
}

int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}
