/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the decoders of the file formats share. Every error ends the program. */
#ifndef EPAPERCTL_DECODE_H
#define EPAPERCTL_DECODE_H

#include <stdio.h>

#include "picture.h"
#include "shrink.h"
#include "util.h"

/**
 * struct source - a file being decoded
 * @file: at its start; it may be a pipe
 * @name: for messages
 * @layout: what the picture is for
 * @shrinker: takes the rows; the decoder starts it
 * @orientation: as in EXIF
 */
struct source {
	FILE *file;
	const char *name;
	const struct layout *layout;
	struct shrinker shrinker;
	int orientation;
};

void decode_png(struct source *source);
void decode_jpeg(struct source *source);
void decode_pnm(struct source *source);
void decode_bmp(struct source *source);
void decode_gif(struct source *source);

_Noreturn __printf(2, 3) void source_fail(const struct source *source, const char *fmt, ...);
_Noreturn void source_ended(const struct source *source);
_Noreturn void source_unknown(const struct source *source);
_Noreturn void source_out_of_memory(const struct source *source);
void source_check_size(const struct source *source, int64_t width, int64_t height);
void source_read_exif(struct source *source, const uint8_t *tiff, size_t size);
size_t memory_available(void);

#endif
