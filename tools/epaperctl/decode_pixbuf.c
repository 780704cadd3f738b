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
#define BMP_COLOURS		46
#define BMP_CORE_HEIGHT		20
#define BMP_CORE_DEPTH		24
#define BMP_CORE_HEADER		12
#define BMP_LONGEST_HEADER	124
#define BMP_MASKS_END		66
#define BMP_RLE8		1
#define BMP_RLE4		2
#define BMP_BITFIELDS		3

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

/* A little-endian number. */
static uint32_t field(const struct source *source, uint64_t offset, size_t size)
{
	size_t length;
	const uint8_t *data = g_bytes_get_data(source->contents, &length);
	uint32_t value = 0;

	if (offset + size > length)
		source_ended(source);
	while (size--)
		value = value << 8 | data[offset + size];
	return value;
}

/* The loader may keep a copy of the file. */
static void check_size(const struct source *source, int64_t width, int64_t height)
{
	source_check_size(source, width, height);
	source_check_memory(source, width * height * BYTES_PER_PIXEL +
			    g_bytes_get_size(source->contents));
}

static GdkPixbufLoader *loader_for(const struct source *source, const char *kind, const char *type)
{
	GdkPixbufLoader *loader = gdk_pixbuf_loader_new_with_type(type, NULL);

	if (!loader)
		source_needs(source, kind, "libgdk-pixbuf-2.0-0 with all of its loaders");
	return loader;
}

static void check_loader(const struct source *source, bool success, GError **error)
{
	if (success)
		return;
	if (g_error_matches(*error, GDK_PIXBUF_ERROR, GDK_PIXBUF_ERROR_INSUFFICIENT_MEMORY))
		source_out_of_memory(source);
	source_fail(source, "damaged or truncated image: %s",
		    *error ? g_strdelimit(g_strchomp((*error)->message), "\n", ' ') :
			     "it cannot be decoded");
}

static void feed(const struct source *source, GdkPixbufLoader *loader, const uint8_t *data,
		 size_t size)
{
	GError *error = NULL;

	check_loader(source, gdk_pixbuf_loader_write(loader, data, size, &error), &error);
}

void decode_with_loader(struct source *source, GdkPixbufLoader *loader, const uint8_t *data,
			size_t size)
{
	GError *error = NULL;
	GdkPixbuf *pixbuf;

	feed(source, loader, data, size);
	check_loader(source, gdk_pixbuf_loader_close(loader, &error), &error);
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

static void set_field(uint8_t *at, uint32_t value)
{
	value = GUINT32_TO_LE(value);
	memcpy(at, &value, sizeof(value));
}

/*
 * The loader takes the pixels to follow the masks or the palette, and allocates
 * any palette that is claimed. So it gets no gap, and only the colours in use.
 */
static void load_bmp(struct source *source, uint32_t header, uint32_t depth, uint64_t size)
{
	const uint8_t *data = g_bytes_get_data(source->contents, NULL);
	uint32_t pixels_at = field(source, BMP_PIXELS_AT, 4), end = BMP_HEADER_SIZE + header;
	uint32_t entry = header == BMP_CORE_HEADER ? 3 : 4, colours = depth <= 8 ? 1U << depth : 0;
	uint8_t start[BMP_HEADER_SIZE + BMP_LONGEST_HEADER + 256 * 4];
	bool counted = end >= BMP_COLOURS + 4;
	GdkPixbufLoader *loader;

	if (pixels_at + size > g_bytes_get_size(source->contents))
		source_ended(source);
	if (pixels_at < end)
		source_fail(source, "damaged BMP: its pixels start within its header");
	colours = MIN(colours, (pixels_at - end) / entry);
	if (counted)
		colours = MIN(colours, field(source, BMP_COLOURS, 4) ?: colours);
	end += colours * entry;
	if (counted && field(source, BMP_COMPRESSION, 4) == BMP_BITFIELDS)
		end = CLAMP(BMP_MASKS_END, end, pixels_at);

	memcpy(start, data, end);
	set_field(start + BMP_PIXELS_AT, end);
	if (counted)
		set_field(start + BMP_COLOURS, colours);
	loader = loader_for(source, "BMP", "bmp");
	feed(source, loader, start, end);
	decode_with_loader(source, loader, data + pixels_at, size);
}

void decode_bmp(struct source *source)
{
	uint32_t header, compression = 0, depth;
	int64_t width, height;
	uint64_t size;

	source_contents(source, NULL);
	header = field(source, BMP_HEADER_SIZE, 4);
	if (header < BMP_CORE_HEADER || header > BMP_LONGEST_HEADER)
		source_unknown(source);
	if (header == BMP_CORE_HEADER) {
		width = field(source, BMP_WIDTH, 2);
		height = field(source, BMP_CORE_HEIGHT, 2);
		depth = field(source, BMP_CORE_DEPTH, 2);
	} else {
		width = (int32_t)field(source, BMP_WIDTH, 4);
		/* A negative height stands for rows from the top down. */
		height = llabs((int32_t)field(source, BMP_HEIGHT, 4));
		depth = field(source, BMP_DEPTH, 2);
		compression = field(source, BMP_COMPRESSION, 4);
	}
	check_size(source, width, height);

	if (compression == BMP_RLE8 || compression == BMP_RLE4)
		size = field(source, BMP_IMAGE_SIZE, 4);
	else
		size = (width * depth + 31) / 32 * 4 * height;
	if (!size)
		source_fail(source, "damaged BMP: the header gives no size for the pixels");
	load_bmp(source, header, depth, size);
}

/* Of an animation, the first frame is shown. */
void decode_gif(struct source *source)
{
	size_t size, at = GIF_HEADER;
	const uint8_t *data = source_contents(source, &size);
	unsigned int flags = field(source, GIF_FLAGS, 1);

	check_size(source, field(source, GIF_WIDTH, 2), field(source, GIF_HEIGHT, 2));

	/* A frame has a size of its own, which may exceed the picture's. */
	if (flags & GIF_HAS_PALETTE)
		at += 3 * (2 << (flags & GIF_PALETTE_BITS));
	while (field(source, at, 1) == GIF_EXTENSION) {
		for (at += 2; field(source, at, 1); at += field(source, at, 1) + 1)
			;
		at++;
	}
	if (field(source, at, 1) != GIF_FRAME)
		source_fail(source, "damaged GIF: it has no first frame");
	check_size(source, field(source, at + GIF_FRAME_WIDTH, 2),
		   field(source, at + GIF_FRAME_HEIGHT, 2));

	decode_with_loader(source, loader_for(source, "GIF", "gif"), data, size);
}
