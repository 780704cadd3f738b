// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Choosing a decoder, and the limits that hold for all of them.
 *
 * gdk-pixbuf holds a whole picture in memory and takes a truncated file for a
 * complete one. So the formats that big pictures come in are read row by row.
 */
#include <err.h>
#include <inttypes.h>
#include <libexif/exif-data.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

#include "decode.h"
#include "exit.h"

static const struct {
	int first;
	const char *second;
	void (*decode)(struct source *source);
} formats[] = {
	{ 0x89, "P", decode_png },
	{ 0xff, "\xd8", decode_jpeg },
	{ 'P', "123456", decode_pnm },
	{ 'B', "M", decode_bmp },
	{ 'G', "I", decode_gif },
};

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
	source_fail(source, "%s", ferror(source->file) ? strerror(errno) : "the file is truncated");
}

void source_unknown(const struct source *source)
{
	source_fail(source, "not a PNG, JPEG, BMP, GIF or PNM image");
}

void source_out_of_memory(const struct source *source)
{
	source_fail(source, "too large for the free memory; save it as PNG or baseline JPEG");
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
	uint8_t *block = zalloc(1, sizeof(header) + size);
	ExifEntry *entry;
	ExifData *exif;

	memcpy(block, header, sizeof(header));
	memcpy(block + sizeof(header), tiff, size);
	exif = exif_data_new_from_data(block, sizeof(header) + size);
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

/* malloc() succeeds beyond this, and the kernel then kills a process without a word. */
size_t memory_available(void)
{
	uint64_t kib = (uint64_t)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE) / 1024;
	FILE *file = fopen("/proc/meminfo", "re");
	char line[128];

	if (file) {
		while (fgets(line, sizeof(line), file))
			if (sscanf(line, "MemAvailable: %" SCNu64, &kib) == 1)
				break;
		fclose(file);
	}
	return MIN(kib * 1024, (uint64_t)LONG_MAX);
}

static void decode(struct source *source)
{
	int first = getc(source->file);
	int second = getc(source->file);

	if (ferror(source->file))
		source_ended(source);
	if (first == EOF)
		source_fail(source, "the file is empty");

	for (size_t i = 0; i < ARRAY_SIZE(formats) && second > 0; i++) {
		if (first != formats[i].first || !strchr(formats[i].second, second))
			continue;
		/* A pipe cannot seek; glibc and musl both take back two bytes. */
		ungetc(second, source->file);
		ungetc(first, source->file);
		formats[i].decode(source);
		return;
	}
	source_unknown(source);
}

struct picture picture_decode(const char *path, const struct layout *layout)
{
	struct source source = { .name = path, .layout = layout, .orientation = 1 };
	struct picture picture;

	if (!strcmp(path, "-")) {
		source.name = "standard input";
		source.file = stdin;
		if (isatty(STDIN_FILENO))
			source_fail(&source, "is a terminal; pipe or redirect an image to it");
	} else {
		source.file = fopen(path, "re");
		if (!source.file)
			source_fail(&source, "%s", strerror(errno));
	}

	decode(&source);
	fclose(source.file);
	picture = shrink_finish(&source.shrinker);
	picture.orientation = source.orientation;
	return picture;
}
