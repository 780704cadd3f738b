/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the decoders of the file formats share. Every error ends the program. */
#ifndef EPAPERCTL_SOURCE_H
#define EPAPERCTL_SOURCE_H

#include <stdio.h>

#include "picture.h"
#include "shrink.h"
#include "util.h"

#define SOURCE_HEAD	256

/**
 * struct source - a file being decoded
 * @name: for messages
 * @file: at its start; it cannot seek
 * @raw: what @file reads once @head is used up
 * @head: the file's first bytes, then zeros
 * @head_size: how many of them there are
 * @head_used: how many @file has taken
 * @contents: the whole file, once source_contents() has been called
 * @layout: what the picture is for
 * @shrinker: takes the rows; the decoder starts it
 * @orientation: as in EXIF
 * @profile: an ICC profile, or NULL
 */
struct source {
	const char *name;
	FILE *file;
	FILE *raw;
	uint8_t head[SOURCE_HEAD + 1];
	size_t head_size;
	size_t head_used;
	GBytes *contents;
	const struct layout *layout;
	struct shrinker shrinker;
	int orientation;
	GBytes *profile;
};

void source_open(struct source *source, const char *path);
void source_close(struct source *source);
const uint8_t *source_contents(struct source *source, size_t *size);

_Noreturn __printf(2, 3) void source_fail(const struct source *source, const char *fmt, ...);
_Noreturn void source_ended(const struct source *source);
_Noreturn void source_unknown(const struct source *source);
_Noreturn void source_out_of_memory(const struct source *source);
_Noreturn void source_needs(const struct source *source, const char *kind, const char *package);
void source_check_size(const struct source *source, int64_t width, int64_t height);
void source_check_memory(const struct source *source, uint64_t bytes);
void source_read_exif(struct source *source, const uint8_t *tiff, size_t size);

#endif
