// SPDX-License-Identifier: GPL-2.0-or-later
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>
#include <jerror.h>

#include "decode.h"
#include "memory.h"

#define EXIF_MARKER	(JPEG_APP0 + 1)
#define EXIF_HEADER	"Exif\0"
#define ICC_MARKER	(JPEG_APP0 + 2)

/* The DCT filters well, and need leave only this many pixels for each of the frame's. */
#define OVERSAMPLING	1.2

/* Encoders write about ten. Each costs a pass over the picture, however short it is. */
#define MAX_SCANS	500

static void on_error(j_common_ptr jpeg)
{
	struct source *source = jpeg->client_data;
	char message[JMSG_LENGTH_MAX];

	switch (jpeg->err->msg_code) {
	case JWRN_JPEG_EOF:
		source_ended(source);
	case JERR_OUT_OF_MEMORY:
	case JERR_NO_BACKING_STORE:
		source_out_of_memory(source);
	case JERR_IMAGE_TOO_BIG:
		source_check_size(source, ((j_decompress_ptr)jpeg)->image_width,
				  ((j_decompress_ptr)jpeg)->image_height);
		break;
	}
	jpeg->err->format_message(jpeg, message);
	source_fail(source, "damaged or unsupported JPEG: %s", message);
}

/* After these warnings libjpeg makes up the missing pixels. Cameras provoke the others. */
static void on_message(j_common_ptr jpeg, int level G_GNUC_UNUSED)
{
	switch (jpeg->err->msg_code) {
	case JWRN_JPEG_EOF:
	case JWRN_HIT_MARKER:
	case JWRN_HUFF_BAD_CODE:
	case JWRN_MUST_RESYNC:
		on_error(jpeg);
	}
}

static void on_progress(j_common_ptr jpeg)
{
	if (((j_decompress_ptr)jpeg)->input_scan_number > MAX_SCANS)
		source_fail(jpeg->client_data, "damaged JPEG: more than %d scans", MAX_SCANS);
}

static void read_orientation(struct source *source, j_decompress_ptr jpeg)
{
	const size_t skip = sizeof(EXIF_HEADER);

	for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next) {
		if (marker->data_length > skip && !memcmp(marker->data, EXIF_HEADER, skip)) {
			source_read_exif(source, marker->data + skip, marker->data_length - skip);
			return;
		}
	}
}

static void read_profile(struct source *source, j_decompress_ptr jpeg)
{
	unsigned int size;
	JOCTET *data;

	if (jpeg_read_icc_profile(jpeg, &data, &size))
		source->profile = g_bytes_new_take(data, size);
}

/* Adobe's files hold the complement of the ink, which is the light that it lets through. */
static void cmyk_to_rgba(uint8_t *pixel, int width, bool adobe)
{
	const uint8_t invert = adobe ? 0 : 0xff;

	for (; width--; pixel += 4) {
		for (int i = 0; i < 3; i++)
			pixel[i] = ((pixel[i] ^ invert) * (pixel[3] ^ invert) + 127) / 255;
		pixel[3] = 0xff;
	}
}

void decode_jpeg(struct source *source)
{
	struct jpeg_progress_mgr progress = { .progress_monitor = on_progress };
	struct jpeg_decompress_struct jpeg = { .client_data = source };
	struct jpeg_error_mgr errors;
	uint8_t *row;
	double detail;
	bool cmyk;

	jpeg.err = jpeg_std_error(&errors);
	errors.error_exit = on_error;
	errors.emit_message = on_message;
	jpeg_create_decompress(&jpeg);
	jpeg.progress = &progress;
	/* A progressive file needs all of its coefficients at once, at any scale. */
	jpeg.mem->max_memory_to_use = memory_available();

	jpeg_stdio_src(&jpeg, source->file);
	jpeg_save_markers(&jpeg, EXIF_MARKER, 0xffff);
	jpeg_save_markers(&jpeg, ICC_MARKER, 0xffff);
	jpeg_read_header(&jpeg, TRUE);
	source_check_size(source, jpeg.image_width, jpeg.image_height);
	read_orientation(source, &jpeg);
	read_profile(source, &jpeg);

	/* Scaling within the DCT saves most of the work on a camera's picture. */
	detail = OVERSAMPLING * picture_scale(jpeg.image_width, jpeg.image_height,
					      source->orientation, source->layout);
	jpeg.scale_num = 1;
	jpeg.scale_denom = 8;
	while (jpeg.scale_denom > 1 && jpeg.scale_denom * detail > 1)
		jpeg.scale_denom /= 2;

	cmyk = jpeg.jpeg_color_space == JCS_CMYK || jpeg.jpeg_color_space == JCS_YCCK;
	jpeg.out_color_space = cmyk ? JCS_CMYK : JCS_RGB;
	jpeg_start_decompress(&jpeg);

	shrink_start(&source->shrinker, jpeg.output_width, jpeg.output_height, source->layout);
	row = zalloc(jpeg.output_width, jpeg.output_components);
	for (unsigned int y = 0; y < jpeg.output_height; y++) {
		jpeg_read_scanlines(&jpeg, &row, 1);
		if (cmyk)
			cmyk_to_rgba(row, jpeg.output_width, jpeg.saw_Adobe_marker);
		shrink_row(&source->shrinker, y, row, jpeg.output_components);
	}
	free(row);
	jpeg_finish_decompress(&jpeg);
	jpeg_destroy_decompress(&jpeg);
}
