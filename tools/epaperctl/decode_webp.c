// SPDX-License-Identifier: GPL-2.0-or-later
/* WebP, through libwebp. Of an animation, the first frame is shown. */
#include <stdlib.h>
#include <string.h>
#include <webp/decode.h>
#include <webp/demux.h>

#include "decode.h"
#include "optional.h"

/* RGBA, and the lossless decoder's own copy. */
#define BYTES_PER_PIXEL	8

static void read_metadata(struct source *source, const WebPDemuxer *demuxer)
{
	WebPChunkIterator found;

	if (CALL(WebPDemuxGetChunk, demuxer, "EXIF", 1, &found))
		source_read_exif(source, found.chunk.bytes, found.chunk.size);
	CALL(WebPDemuxReleaseChunkIterator, &found);
	if (CALL(WebPDemuxGetChunk, demuxer, "ICCP", 1, &found))
		source->profile = g_bytes_new(found.chunk.bytes, found.chunk.size);
	CALL(WebPDemuxReleaseChunkIterator, &found);
}

/* The demuxer has checked that the frame lies within the canvas, the rest of which is clear. */
static void read_frame(struct source *source, const WebPDemuxer *demuxer, int width, int height)
{
	size_t stride = (size_t)width * 4, start;
	uint8_t *canvas = calloc(height, stride);
	WebPIterator frame;

	if (!canvas)
		source_out_of_memory(source);
	if (!CALL(WebPDemuxGetFrame, demuxer, 1, &frame))
		source_fail(source, "damaged WebP: it has no first frame");
	start = frame.y_offset * stride + frame.x_offset * 4;
	if (!CALL(WebPDecodeRGBAInto, frame.fragment.bytes, frame.fragment.size, canvas + start,
		  height * stride - start, stride))
		source_fail(source, "damaged WebP: its pixels cannot be decoded");
	CALL(WebPDemuxReleaseIterator, &frame);

	shrink_start(&source->shrinker, width, height, source->layout);
	for (int y = 0; y < height; y++)
		shrink_row(&source->shrinker, y, canvas + y * stride, 4);
	free(canvas);
}

void decode_webp(struct source *source)
{
	WebPDemuxState state;
	WebPDemuxer *demuxer;
	int64_t width, height;
	WebPData data;

	if (!optional_load("libwebpdemux.so.2"))
		source_needs(source, "WebP", "libwebpdemux2");
	data.bytes = source_contents(source, &data.size);
	/* WebPDemuxPartial() is an inline wrapper of this. */
	demuxer = CALL(WebPDemuxInternal, &data, true, &state, WEBP_DEMUX_ABI_VERSION);
	if (state != WEBP_DEMUX_DONE && state != WEBP_DEMUX_PARSE_ERROR)
		source_ended(source);
	if (!demuxer)
		source_fail(source, "damaged or truncated WebP");

	width = CALL(WebPDemuxGetI, demuxer, WEBP_FF_CANVAS_WIDTH);
	height = CALL(WebPDemuxGetI, demuxer, WEBP_FF_CANVAS_HEIGHT);
	source_check_size(source, width, height);
	source_check_memory(source, width * height * BYTES_PER_PIXEL);
	read_metadata(source, demuxer);
	read_frame(source, demuxer, width, height);
	CALL(WebPDemuxDelete, demuxer);
}
