/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPER_UTIL_H
#define EPAPER_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef __printf
#define __printf(string, first)	__attribute__((__format__(printf, string, first)))
#endif

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

_Noreturn void usage_hint(void);
_Noreturn __printf(1, 2) void usage_error(const char *fmt, ...);
int parse_number(const char *option, const char *text, int min, int max);
int finish_output(int status);

/* These exit when memory runs out. */
void *zalloc(size_t count, size_t size);
__printf(1, 2) char *format(const char *fmt, ...);

char *read_line(const char *dir, const char *name);
int read_cell(const char *node, const char *property, int index);
char *link_name(const char *dir, const char *name);
int64_t now_ms(void);

#endif
