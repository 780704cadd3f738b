// SPDX-License-Identifier: GPL-2.0-or-later
/* Reading a file or a pipe, and the limits that hold for every format. */
#include <err.h>
#include <inttypes.h>
#include <libexif/exif-data.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

#include "exit.h"
#include "memory.h"
#include "source.h"

void source_fail(const struct source *source, const char *fmt, ...)
{
	char reason[512];
	va_list args;

	va_start(args, fmt);
	vsnprintf(reason, sizeof(reason), fmt, args);
	va_end(args);
	errx(EXIT_BAD_IMAGE, "%s: %s", source->name, reason);
}

void source_ended(const struct source *source)
{
	source_fail(source, "%s", ferror(source->raw) ? strerror(errno) : "the file is truncated");
}

void source_unknown(const struct source *source)
{
	source_fail(source, "not a PNG, JPEG, WebP, HEIC, AVIF, TIFF, SVG, BMP, GIF or PNM image");
}

void source_out_of_memory(const struct source *source)
{
	source_fail(source, "too large for the free memory; save it as PNG or baseline JPEG");
}

void source_needs(const struct source *source, const char *kind, const char *package)
{
	source_fail(source, "the decoder for %s is missing; install %s", kind, package);
}

void source_check_memory(const struct source *source, uint64_t bytes)
{
	if (bytes > memory_available())
		source_out_of_memory(source);
}

void source_check_size(const struct source *source, int64_t width, int64_t height)
{
	if (width < 1 || height < 1)
		source_fail(source, "damaged image: it has no pixels");
	if (width > PICTURE_MAX_SIDE || height > PICTURE_MAX_SIDE ||
	    width * height > PICTURE_MAX_MEGAPIXELS * INT64_C(1000000))
		source_fail(source, "too large: %" PRId64 "x%" PRId64
			    " is past the limit of %d megapixels and %d pixels a side",
			    width, height, PICTURE_MAX_MEGAPIXELS, PICTURE_MAX_SIDE);
}

/* Bad metadata is no reason to refuse a good picture, so this cannot fail. */
void source_read_exif(struct source *source, const uint8_t *tiff, size_t size)
{
	static const uint8_t header[] = { 'E', 'x', 'i', 'f', 0, 0 };
	size_t added = size > sizeof(header) && !memcmp(tiff, header, sizeof(header)) ?
		       0 : sizeof(header);
	uint8_t *block = zalloc(1, added + size);
	ExifEntry *entry;
	ExifData *exif;

	memcpy(block, header, added);
	memcpy(block + added, tiff, size);
	exif = exif_data_new_from_data(block, added + size);
	free(block);
	if (!exif)
		return;

	entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2) {
		int value = exif_get_short(entry->data, exif_data_get_byte_order(exif));

		if (value >= 1 && value <= 8)
			source->orientation = value;
	}
	exif_data_unref(exif);
}

/* A pipe cannot go back to its start, so the head is served a second time from here. */
static ssize_t read_again(void *cookie, char *buffer, size_t size)
{
	struct source *source = cookie;
	size_t count = MIN(size, source->head_size - source->head_used);

	memcpy(buffer, source->head + source->head_used, count);
	source->head_used += count;
	return count ?: fread(buffer, 1, size, source->raw);
}

/* A @path of "-" is standard input. */
void source_open(struct source *source, const char *path)
{
	bool piped = !strcmp(path, "-");

	source->name = piped ? "standard input" : path;
	source->raw = piped ? stdin : fopen(path, "re");
	if (!source->raw)
		source_fail(source, "%s", strerror(errno));
	source->head_size = fread(source->head, 1, SOURCE_HEAD, source->raw);
	if (ferror(source->raw))
		source_ended(source);
	source->file = fopencookie(source, "r", (cookie_io_functions_t){ .read = read_again });
	if (!source->file)
		source_out_of_memory(source);
}

void source_close(struct source *source)
{
	g_bytes_unref(source->contents);
	fclose(source->file);
	fclose(source->raw);
}

static GBytes *map_all(const struct source *source)
{
	GMappedFile *mapped = NULL;
	GBytes *bytes = NULL;

	if (ftello(source->raw) == (off_t)source->head_size)
		mapped = g_mapped_file_new_from_fd(fileno(source->raw), FALSE, NULL);
	if (mapped) {
		if (g_mapped_file_get_length(mapped))
			bytes = g_mapped_file_get_bytes(mapped);
		g_mapped_file_unref(mapped);
	}
	return bytes;
}

static GBytes *read_all(const struct source *source)
{
	size_t size = 0, room = 0, memory = memory_available();
	uint8_t *data = NULL;

	while (size == room) {
		room += room / 2 + BUFSIZ;
		data = room < memory / 2 ? realloc(data, room) : NULL;
		if (!data)
			source_out_of_memory(source);
		size += fread(data + size, 1, room - size, source->file);
	}
	if (ferror(source->raw))
		source_ended(source);
	return g_bytes_new_take(realloc(data, size + !size) ?: data, size);
}

/* In place of reading &source.file. The bytes last until source_close(). */
const uint8_t *source_contents(struct source *source, size_t *size)
{
	source->contents = map_all(source) ?: read_all(source);
	return g_bytes_get_data(source->contents, size);
}
