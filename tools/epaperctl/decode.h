/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The decoders. Each starts the source's shrinker, and gives it every row. */
#ifndef EPAPERCTL_DECODE_H
#define EPAPERCTL_DECODE_H

#include "source.h"

void decode_png(struct source *source);
void decode_jpeg(struct source *source);
void decode_pnm(struct source *source);
void decode_bmp(struct source *source);
void decode_gif(struct source *source);
void decode_webp(struct source *source);
void decode_tiff(struct source *source);
void decode_heif(struct source *source);
void decode_svg(struct source *source);

/* Consumes @loader. */
void decode_with_loader(struct source *source, GdkPixbufLoader *loader, const uint8_t *data,
			size_t size);

#endif
