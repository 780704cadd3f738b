// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * SVG, through librsvg's loader for gdk-pixbuf. It is given bytes and no address,
 * and then follows no reference but a "data:" one.
 */
#include <ctype.h>
#include <math.h>
#include <string.h>

#include "decode.h"

#define GZIP_MAGIC	"\x1f\x8b"

/* Cairo's surface, a layer or two, and the loader's copy. */
#define BYTES_PER_PIXEL	16

/* The zeros and the byte order marks are those of UTF-8 and UTF-16. */
static bool starts_as_xml(const struct source *source)
{
	for (size_t i = 0; i < source->head_size; i++)
		if (!strchr(" \t\r\n\xef\xbb\xbf\xfe\xff", source->head[i]))
			return source->head[i] == '<';
	return false;
}

/* Return: the place after the first @word, whatever its case and encoding, or @size + 1. */
static size_t find(const uint8_t *data, size_t size, const char *word)
{
	size_t matched = 0;

	for (size_t i = 0; i < size; i++) {
		if (!data[i])
			continue;
		matched = tolower(data[i]) == word[matched] ? matched + 1 : data[i] == word[0];
		if (!word[matched])
			return i + 1;
	}
	return size + 1;
}

/* A server's error page may have a drawing in it. */
static bool is_svg(const uint8_t *data, size_t size)
{
	size_t at = find(data, size, "<svg");

	if (at > size)
		at = find(data, size, ":svg");
	return at <= size && find(data, at, "<html") > at;
}

static void on_size(GdkPixbufLoader *loader, int width, int height, struct source *source)
{
	double scale = picture_scale(MAX(width, 1), MAX(height, 1), 1, source->layout);
	int64_t across = MAX(llround(width * scale), 1), down = MAX(llround(height * scale), 1);

	source_check_size(source, across, down);
	source_check_memory(source, across * down * BYTES_PER_PIXEL);
	gdk_pixbuf_loader_set_size(loader, across, down);
}

void decode_svg(struct source *source)
{
	bool packed = !memcmp(source->head, GZIP_MAGIC, strlen(GZIP_MAGIC));
	GdkPixbufLoader *loader;
	const uint8_t *data;
	size_t size;

	if (!packed && !starts_as_xml(source))
		source_unknown(source);
	data = source_contents(source, &size);
	if (!packed && !is_svg(data, size))
		source_unknown(source);

	loader = gdk_pixbuf_loader_new_with_type("svg", NULL);
	if (!loader)
		source_needs(source, "SVG", "librsvg2-common");
	g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size), source);
	decode_with_loader(source, loader, data, size);
}
