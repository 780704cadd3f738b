// SPDX-License-Identifier: GPL-2.0-or-later
#include <png.h>
#include <stdlib.h>

#include "decode.h"

static void on_error(png_structp png, const char *message)
{
	struct source *source = png_get_error_ptr(png);

	if (feof(source->file) || ferror(source->raw))
		source_ended(source);
	source_fail(source, "damaged PNG: %s", message);
}

/* libpng warns of faults in metadata, which leave the pixels right. */
static void on_warning(png_structp png G_GNUC_UNUSED, const char *message G_GNUC_UNUSED)
{
}

/* Each pass of an interlaced file is a small picture of its own, on a coarser grid. */
static void read_interlaced(struct source *source, png_structp png, uint8_t *row,
			    int width, int height)
{
	shrink_any_order(&source->shrinker);
	for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++) {
		if (!PNG_PASS_COLS(width, pass))
			continue;
		for (int y = PNG_PASS_START_ROW(pass); y < height; y += PNG_PASS_ROW_OFFSET(pass)) {
			png_read_row(png, row, NULL);
			shrink_sparse_row(&source->shrinker, y, row, 4, PNG_PASS_START_COL(pass),
					  PNG_PASS_COL_OFFSET(pass));
		}
	}
}

void decode_png(struct source *source)
{
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, source, on_error,
						 on_warning);
	png_infop info = png_create_info_struct(png);
	png_uint_32 exif_size, profile_size;
	int width, height, compression;
	uint8_t *row, *exif, *profile;
	char *profile_name;

	if (!info)
		source_out_of_memory(source);

	png_init_io(png, source->file);
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Compressed text can unpack to gigabytes, and is of no use here. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER,
				    (png_const_bytep)"zTXt\0iTXt", 2);
	png_read_info(png, info);
	width = png_get_image_width(png, info);
	height = png_get_image_height(png, info);
	source_check_size(source, width, height);
	if (png_get_iCCP(png, info, &profile_name, &compression, &profile, &profile_size))
		source->profile = g_bytes_new(profile, profile_size);

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	png_read_update_info(png, info);

	shrink_start(&source->shrinker, width, height, source->layout);
	row = zalloc(1, png_get_rowbytes(png, info));
	if (png_get_interlace_type(png, info) == PNG_INTERLACE_ADAM7) {
		read_interlaced(source, png, row, width, height);
	} else {
		for (int y = 0; y < height; y++) {
			png_read_row(png, row, NULL);
			shrink_row(&source->shrinker, y, row, 4);
		}
	}
	free(row);

	/* Some writers put the EXIF block after the pixels. */
	png_read_end(png, info);
	if (png_get_eXIf_1(png, info, &exif_size, &exif))
		source_read_exif(source, exif, exif_size);
	png_destroy_read_struct(&png, &info, NULL);
}
