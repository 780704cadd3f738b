/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * What is used of libheif.so.1. Its headers would bring four video codecs'
 * development files to every machine that builds this.
 */
#ifndef EPAPERCTL_ABI_HEIF_H
#define EPAPERCTL_ABI_HEIF_H

#include <stddef.h>
#include <stdint.h>

#define HEIF_ERROR_UNSUPPORTED		4
#define HEIF_ERROR_MEMORY		6
#define HEIF_ERROR_PLUGIN		11
#define HEIF_SUBERROR_END_OF_DATA	100
#define HEIF_SUBERROR_CODEC		3000
#define HEIF_COLORSPACE_RGB		1
#define HEIF_CHROMA_RGB			10
#define HEIF_CHROMA_RGBA		11
#define HEIF_CHANNEL_INTERLEAVED	10

struct heif_context;
struct heif_decoding_options;
struct heif_image;
struct heif_image_handle;
struct heif_reading_options;

struct heif_error {
	unsigned int code;
	unsigned int subcode;
	const char *message;
};

/* The library allocates it, with more members after these. */
struct heif_color_profile_nclx {
	uint8_t version;
	unsigned int color_primaries;
};

struct heif_context *heif_context_alloc(void);
void heif_context_free(struct heif_context *context);
struct heif_error
heif_context_read_from_memory_without_copy(struct heif_context *context, const void *data,
					   size_t size, const struct heif_reading_options *options);
struct heif_error heif_context_get_primary_image_handle(struct heif_context *context,
							struct heif_image_handle **handle);

int heif_image_handle_get_width(const struct heif_image_handle *handle);
int heif_image_handle_get_height(const struct heif_image_handle *handle);
int heif_image_handle_has_alpha_channel(const struct heif_image_handle *handle);
int heif_image_handle_is_premultiplied_alpha(const struct heif_image_handle *handle);
size_t heif_image_handle_get_raw_color_profile_size(const struct heif_image_handle *handle);
struct heif_error heif_image_handle_get_raw_color_profile(const struct heif_image_handle *handle,
							  void *data);
struct heif_error heif_image_handle_get_nclx_color_profile(const struct heif_image_handle *handle,
							   struct heif_color_profile_nclx **nclx);
void heif_nclx_color_profile_free(struct heif_color_profile_nclx *nclx);
void heif_image_handle_release(const struct heif_image_handle *handle);

struct heif_error heif_decode_image(const struct heif_image_handle *handle,
				    struct heif_image **image, unsigned int colorspace,
				    unsigned int chroma,
				    const struct heif_decoding_options *options);
int heif_image_get_width(const struct heif_image *image, unsigned int channel);
int heif_image_get_height(const struct heif_image *image, unsigned int channel);
uint8_t *heif_image_get_plane(struct heif_image *image, unsigned int channel, int *stride);
void heif_image_release(const struct heif_image *image);

#endif
