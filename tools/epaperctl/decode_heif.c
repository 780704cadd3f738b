// SPDX-License-Identifier: GPL-2.0-or-later
/* HEIC and AVIF, through libheif, which also turns and crops them as the file says. */
#include <string.h>

#include "abi_heif.h"
#include "decode.h"
#include "optional.h"

#define BRANDS_AT	8

/* For a phone's picture: its planes, and their copy as interleaved RGB. Deeper ones take more. */
#define BYTES_PER_PIXEL	7

/* In this order, since a file has the generic brands beside its own. */
static const struct kind {
	const char *brand;
	const char *name;
	const char *plugin;
} kinds[] = {
	{ "avi", "AVIF", "libheif-plugin-dav1d" },
	{ "hei", "HEIC", "libheif-plugin-libde265" },
	{ "hev", "HEIC", "libheif-plugin-libde265" },
	{ "mif", "HEIC", "libheif-plugin-libde265" },
};

/* Videos start with the same box. */
static const struct kind *kind_of(const struct source *source)
{
	size_t end = MIN(source->head[3], source->head_size);

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		for (size_t at = BRANDS_AT; at + 4 <= end; at += 4)
			if (!memcmp(source->head + at, kinds[i].brand, strlen(kinds[i].brand)))
				return &kinds[i];
	if (end < source->head[3])
		source_ended(source);
	source_unknown(source);
}

static void check(const struct source *source, struct heif_error error)
{
	const struct kind *kind = kind_of(source);

	if (error.code == HEIF_ERROR_PLUGIN ||
	    (error.code == HEIF_ERROR_UNSUPPORTED && error.subcode == HEIF_SUBERROR_CODEC))
		source_needs(source, kind->name, kind->plugin);
	if (error.code == HEIF_ERROR_MEMORY)
		source_fail(source, "too large for the free memory or for libheif: %s",
			    error.message);
	if (error.subcode == HEIF_SUBERROR_END_OF_DATA)
		source_ended(source);
	if (error.code)
		source_fail(source, "damaged, truncated or unsupported %s: %s", kind->name,
			    g_strchomp(format("%s", error.message)));
}

static void read_profile(struct source *source, const struct heif_image_handle *handle)
{
	size_t size = CALL(heif_image_handle_get_raw_color_profile_size, handle);
	struct heif_color_profile_nclx *nclx;

	if (size) {
		void *data = zalloc(1, size);

		CALL(heif_image_handle_get_raw_color_profile, handle, data);
		source->profile = g_bytes_new_take(data, size);
	} else if (!CALL(heif_image_handle_get_nclx_color_profile, handle, &nclx).code) {
		source->profile = profile_for_primaries(nclx->color_primaries);
		CALL(heif_nclx_color_profile_free, nclx);
	}
}

static void read_pixels(struct source *source, const struct heif_image_handle *handle)
{
	bool alpha = CALL(heif_image_handle_has_alpha_channel, handle);
	bool premultiplied = alpha && CALL(heif_image_handle_is_premultiplied_alpha, handle);
	struct heif_image *image;
	int width, height, stride;
	uint8_t *row;

	check(source, CALL(heif_decode_image, handle, &image, HEIF_COLORSPACE_RGB,
			   alpha ? HEIF_CHROMA_RGBA : HEIF_CHROMA_RGB, NULL));
	/* The codec's own size need not be the one in the header. */
	width = CALL(heif_image_get_width, image, HEIF_CHANNEL_INTERLEAVED);
	height = CALL(heif_image_get_height, image, HEIF_CHANNEL_INTERLEAVED);
	source_check_size(source, width, height);

	row = CALL(heif_image_get_plane, image, HEIF_CHANNEL_INTERLEAVED, &stride);
	shrink_start(&source->shrinker, width, height, source->layout);
	for (int y = 0; y < height; y++, row += stride) {
		if (premultiplied)
			flatten_premultiplied(row, width);
		shrink_row(&source->shrinker, y, row, alpha ? 4 : 3);
	}
	CALL(heif_image_release, image);
}

void decode_heif(struct source *source)
{
	const struct kind *kind = kind_of(source);
	struct heif_image_handle *handle;
	struct heif_context *context;
	int64_t width, height;
	const uint8_t *data;
	size_t size;

	if (!optional_load("libheif.so.1"))
		source_needs(source, kind->name, "libheif1");
	data = source_contents(source, &size);
	context = CALL(heif_context_alloc);
	check(source, CALL(heif_context_read_from_memory_without_copy, context, data, size, NULL));
	check(source, CALL(heif_context_get_primary_image_handle, context, &handle));

	width = CALL(heif_image_handle_get_width, handle);
	height = CALL(heif_image_handle_get_height, handle);
	source_check_size(source, width, height);
	source_check_memory(source, width * height * BYTES_PER_PIXEL);
	read_profile(source, handle);
	read_pixels(source, handle);
	CALL(heif_image_handle_release, handle);
	CALL(heif_context_free, context);
}
