// SPDX-License-Identifier: GPL-2.0-or-later
/* The first page of a TIFF, through libtiff, a strip or a row of tiles at a time. */
#include <stdlib.h>
#include <string.h>
#include <tiffio.h>

#include "decode.h"
#include "optional.h"

/* Release 4.5.0 changed the library's name. */
#if TIFFLIB_VERSION >= 20221213
#define ABI	"6"
#else
#define ABI	"5"
#endif

/* The size of the buffer that libtiff writes its reasons into. */
#define REASON_SIZE	1024

struct reader {
	struct source *source;
	const uint8_t *data;
	size_t size;
	uint64_t at;
	bool overran;
	char error[256];
};

/* libtiff does not always pass its handlers the file that a message is about. */
static struct reader reader;

static tmsize_t on_read(thandle_t handle G_GNUC_UNUSED, void *buffer, tmsize_t wanted)
{
	size_t at = MIN(reader.at, reader.size), count = MIN((size_t)wanted, reader.size - at);

	memcpy(buffer, reader.data + at, count);
	reader.at += count;
	reader.overran |= count < (size_t)wanted;
	return count;
}

static tmsize_t on_write(thandle_t handle G_GNUC_UNUSED, void *buffer G_GNUC_UNUSED,
			 tmsize_t size G_GNUC_UNUSED)
{
	return -1;
}

static toff_t on_seek(thandle_t handle G_GNUC_UNUSED, toff_t offset, int whence)
{
	if (whence != SEEK_CUR)
		reader.at = whence == SEEK_SET ? 0 : reader.size;
	reader.at += offset;
	return reader.at;
}

static int on_close(thandle_t handle G_GNUC_UNUSED)
{
	return 0;
}

static toff_t on_size(thandle_t handle G_GNUC_UNUSED)
{
	return reader.size;
}

static __printf(2, 0) void on_error(const char *module G_GNUC_UNUSED, const char *fmt, va_list args)
{
	vsnprintf(reader.error, sizeof(reader.error), fmt, args);
}

static _Noreturn void fail(const char *reason)
{
	if (reader.overran)
		source_ended(reader.source);
	source_fail(reader.source, "damaged or unsupported TIFF: %s", reason);
}

/* Return: how many rows libtiff decodes at once. */
static uint32_t band_height(TIFF *tiff, uint32_t width, uint32_t height)
{
	bool tiled = CALL(TIFFIsTiled, tiff);
	uint64_t piece = tiled ? CALL(TIFFTileSize64, tiff) : CALL(TIFFStripSize64, tiff);
	uint32_t rows = height;

	CALL(TIFFGetField, tiff, tiled ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP, &rows);
	rows = CLAMP(rows, 1, height);
	/* Up to four planes, and the band as RGBA. */
	source_check_memory(reader.source, MIN(piece, UINT64_MAX / 8) * 4 +
			    (uint64_t)width * rows * 4);
	return rows;
}

static void read_rows(struct source *source, TIFFRGBAImage *image, uint32_t band)
{
	/* libtiff multiplies by alpha, except in greys whose samples lie together. */
	bool straight = image->alpha == EXTRASAMPLE_UNASSALPHA && image->isContig &&
			image->photometric <= PHOTOMETRIC_MINISBLACK;
	uint32_t *raster = calloc((size_t)image->width * band, sizeof(*raster));

	if (!raster)
		source_out_of_memory(source);
	shrink_start(&source->shrinker, image->width, image->height, source->layout);
	for (uint32_t y = 0; y < image->height; y++) {
		uint32_t *row = raster + (size_t)(y % band) * image->width;

		image->row_offset = y;
		/* Some codecs report an error, make up the rest and succeed. */
		if (row == raster && (!CALL(TIFFRGBAImageGet, image, raster, image->width,
					    MIN(band, image->height - y)) || *reader.error))
			fail(reader.error);
		for (uint32_t x = 0; x < image->width; x++)
			row[x] = GUINT32_TO_LE(row[x]);
		if (image->alpha && !straight)
			flatten_premultiplied((uint8_t *)row, image->width);
		shrink_row(&source->shrinker, y, (uint8_t *)row, 4);
	}
	free(raster);
}

void decode_tiff(struct source *source)
{
	char reason[REASON_SIZE];
	uint32_t profile_size;
	TIFFRGBAImage image;
	void *profile;
	TIFF *tiff;

	if (!optional_load("libtiff.so." ABI))
		source_needs(source, "TIFF", "libtiff" ABI);
	reader = (struct reader){ .source = source };
	reader.data = source_contents(source, &reader.size);
	CALL(TIFFSetErrorHandler, on_error);
	CALL(TIFFSetWarningHandler, NULL);
	tiff = CALL(TIFFClientOpen, "TIFF", "rm", NULL, on_read, on_write, on_seek, on_close,
		    on_size, NULL, NULL);
	if (!tiff || reader.overran)
		fail(reader.error);
	if (!CALL(TIFFRGBAImageBegin, &image, tiff, true, reason))
		fail(reason);
	*reader.error = '\0';

	source_check_size(source, image.width, image.height);
	if (CALL(TIFFGetField, tiff, TIFFTAG_ICCPROFILE, &profile_size, &profile))
		source->profile = g_bytes_new(profile, profile_size);
	/* libtiff can only mirror, so the rows are taken as they are stored. */
	image.req_orientation = image.orientation;
	source->orientation = CLAMP(image.orientation, ORIENTATION_TOPLEFT, ORIENTATION_LEFTBOT);
	read_rows(source, &image, band_height(tiff, image.width, image.height));
	CALL(TIFFRGBAImageEnd, &image);
	CALL(TIFFClose, tiff);
}
