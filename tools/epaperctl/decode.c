// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Choosing a decoder by a file's first bytes.
 *
 * gdk-pixbuf holds a whole picture in memory and takes a truncated file for a
 * complete one. So the formats that big pictures come in have their own libraries.
 */
#include <err.h>
#include <string.h>
#include <unistd.h>

#include "decode.h"
#include "exit.h"
#include "memory.h"

static void refuse_pdf(struct source *source)
{
	int side = MAX(source->layout->width, source->layout->height);

	source_fail(source, "a PDF is no image; with poppler-utils, show its first page by: pdftoppm -singlefile -scale-to %d %s | epaperctl show -",
		    side, source->raw == stdin ? "FILE" : g_shell_quote(source->name));
}

/* A question mark stands for any byte, and a dot for zero. */
static const struct format {
	const char *magic;
	void (*decode)(struct source *source);
} formats[] = {
	{ "\x89PNG", decode_png },
	{ "\xff\xd8", decode_jpeg },
	{ "P1", decode_pnm },
	{ "P2", decode_pnm },
	{ "P3", decode_pnm },
	{ "P4", decode_pnm },
	{ "P5", decode_pnm },
	{ "P6", decode_pnm },
	{ "BM", decode_bmp },
	{ "GIF8?a", decode_gif },
	{ "RIFF????WEBP", decode_webp },
	{ "II*.", decode_tiff },
	{ "II+.", decode_tiff },
	{ "MM.*", decode_tiff },
	{ "MM.+", decode_tiff },
	{ "????ftyp", decode_heif },
	{ "%PDF-", refuse_pdf },
	/* SVG has no magic, so its decoder gets the rest, and refuses what is not its own. */
	{ "", decode_svg },
};

static bool matches(const struct format *format, const struct source *source)
{
	for (size_t i = 0; format->magic[i]; i++) {
		uint8_t wanted = format->magic[i] == '.' ? 0 : format->magic[i];

		if (wanted != '?' && wanted != source->head[i])
			return false;
	}
	return true;
}

struct picture picture_decode(const char *path, const struct layout *layout)
{
	struct source source = { .layout = layout, .orientation = 1 };
	const struct format *format = formats;
	struct picture picture;

	if (!strcmp(path, "-") && isatty(STDIN_FILENO))
		errx(EXIT_BAD_IMAGE, "standard input: is a terminal; pipe or redirect an image to it");
	source_open(&source, path);
	if (!source.head_size)
		source_fail(&source, "the file is empty");

	while (!matches(format, &source))
		format++;
	memory_confine(source.name);
	format->decode(&source);
	memory_release();
	source_close(&source);

	picture = shrink_finish(&source.shrinker);
	picture.orientation = source.orientation;
	picture.profile = source.profile;
	return picture;
}
