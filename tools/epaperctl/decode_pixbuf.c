// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * BMP and GIF, through gdk-pixbuf. It allocates whatever a header claims, and
 * does not miss the end of a BMP, so the headers are checked here first.
 */
#include <stdlib.h>
#include <string.h>

#include "decode.h"

/* Offsets in a BMP file. The core header of OS/2 has 16-bit sides. */
#define BMP_PIXELS_AT		10
#define BMP_HEADER_SIZE		14
#define BMP_WIDTH		18
#define BMP_HEIGHT		22
#define BMP_DEPTH		28
#define BMP_COMPRESSION		30
#define BMP_IMAGE_SIZE		34
#define BMP_CORE_HEIGHT		20
#define BMP_CORE_DEPTH		24
#define BMP_CORE_HEADER		12
#define BMP_LONGEST_HEADER	124
#define BMP_RLE8		1
#define BMP_RLE4		2

#define GIF_WIDTH		6
#define GIF_HEIGHT		8
#define GIF_FLAGS		10
#define GIF_HEADER		13
#define GIF_HAS_PALETTE		0x80
#define GIF_PALETTE_BITS	0x07
#define GIF_EXTENSION		'!'
#define GIF_FRAME		','
#define GIF_FRAME_WIDTH		5
#define GIF_FRAME_HEIGHT	7

/* RGBA, and for a GIF the palette index too. */
#define BYTES_PER_PIXEL		5

/* The file, as far as it has been read. */
struct contents {
	struct source *source;
	GByteArray *bytes;
	size_t memory;
};

/* Return: whether the file is that long. */
static bool read_to(struct contents *file, uint64_t length)
{
	uint8_t chunk[16384];

	while (file->bytes->len < length) {
		size_t count = fread(chunk, 1, sizeof(chunk), file->source->file);

		if (!count)
			return false;
		/* The array doubles as it grows, and the loader keeps a copy. */
		if (file->bytes->len > MIN(file->memory / 3, (size_t)G_MAXINT))
			source_out_of_memory(file->source);
		g_byte_array_append(file->bytes, chunk, count);
	}
	return true;
}

/* A little-endian number. */
static uint32_t field(struct contents *file, size_t offset, size_t size)
{
	uint32_t value = 0;

	if (!read_to(file, offset + size))
		source_ended(file->source);
	while (size--)
		value = value << 8 | file->bytes->data[offset + size];
	return value;
}

static void check_size(const struct contents *file, int64_t width, int64_t height)
{
	source_check_size(file->source, width, height);
	if ((uint64_t)width * height * BYTES_PER_PIXEL > file->memory)
		source_out_of_memory(file->source);
}

static void load(struct contents *file, const char *type)
{
	struct source *source = file->source;
	GdkPixbufLoader *loader;
	GError *error = NULL;
	GdkPixbuf *pixbuf;

	loader = gdk_pixbuf_loader_new_with_type(type, &error);
	if (!loader)
		source_fail(source, "gdk-pixbuf lacks a loader: %s", error->message);
	if (!gdk_pixbuf_loader_write(loader, file->bytes->data, file->bytes->len, &error) ||
	    !gdk_pixbuf_loader_close(loader, &error))
		source_fail(source, "damaged or truncated image: %s",
			    error ? error->message : "it cannot be decoded");
	g_byte_array_unref(file->bytes);
	pixbuf = gdk_pixbuf_loader_get_pixbuf(loader);
	if (!pixbuf)
		source_fail(source, "damaged image: it has no pixels");

	shrink_start(&source->shrinker, gdk_pixbuf_get_width(pixbuf),
		     gdk_pixbuf_get_height(pixbuf), source->layout);
	for (int y = 0; y < gdk_pixbuf_get_height(pixbuf); y++)
		shrink_row(&source->shrinker, y, pixel_at(pixbuf, 0, y),
			   gdk_pixbuf_get_n_channels(pixbuf));
	g_object_unref(loader);
}

void decode_bmp(struct source *source)
{
	struct contents file = { source, g_byte_array_new(), memory_available() };
	uint32_t header = field(&file, BMP_HEADER_SIZE, 4);
	uint32_t compression = 0, depth;
	int64_t width, height;
	uint64_t size;

	if (header < BMP_CORE_HEADER || header > BMP_LONGEST_HEADER)
		source_unknown(source);
	if (header == BMP_CORE_HEADER) {
		width = field(&file, BMP_WIDTH, 2);
		height = field(&file, BMP_CORE_HEIGHT, 2);
		depth = field(&file, BMP_CORE_DEPTH, 2);
	} else {
		width = (int32_t)field(&file, BMP_WIDTH, 4);
		/* A negative height stands for rows from the top down. */
		height = llabs((int32_t)field(&file, BMP_HEIGHT, 4));
		depth = field(&file, BMP_DEPTH, 2);
		compression = field(&file, BMP_COMPRESSION, 4);
	}
	check_size(&file, width, height);

	if (compression == BMP_RLE8 || compression == BMP_RLE4)
		size = field(&file, BMP_IMAGE_SIZE, 4);
	else
		size = (width * depth + 31) / 32 * 4 * height;
	if (!size)
		source_fail(source, "damaged BMP: the header gives no size for the pixels");
	if (!read_to(&file, field(&file, BMP_PIXELS_AT, 4) + size))
		source_ended(source);
	load(&file, "bmp");
}

/* Of an animation, the first frame is shown. */
void decode_gif(struct source *source)
{
	struct contents file = { source, g_byte_array_new(), memory_available() };
	unsigned int flags = field(&file, GIF_FLAGS, 1);
	size_t at = GIF_HEADER;

	if (memcmp(file.bytes->data, "GIF87a", 6) && memcmp(file.bytes->data, "GIF89a", 6))
		source_unknown(source);
	check_size(&file, field(&file, GIF_WIDTH, 2), field(&file, GIF_HEIGHT, 2));

	/* A frame has a size of its own, which may exceed the picture's. */
	if (flags & GIF_HAS_PALETTE)
		at += 3 * (2 << (flags & GIF_PALETTE_BITS));
	while (field(&file, at, 1) == GIF_EXTENSION) {
		for (at += 2; field(&file, at, 1); at += field(&file, at, 1) + 1)
			;
		at++;
	}
	if (field(&file, at, 1) != GIF_FRAME)
		source_fail(source, "damaged GIF: it has no first frame");
	check_size(&file, field(&file, at + GIF_FRAME_WIDTH, 2),
		   field(&file, at + GIF_FRAME_HEIGHT, 2));

	read_to(&file, UINT64_MAX);
	load(&file, "gif");
}
