// SPDX-License-Identifier: GPL-2.0-or-later
/* Wrapping and sizing text to the frame, with Pango. */
#include <err.h>
#include <string.h>

#include "abi_pango.h"
#include "exit.h"
#include "optional.h"
#include "text.h"
#include "util.h"

/* Of the shorter side. */
#define MARGIN_DIVISOR	32

/* Words stay whole, unless that makes the text smaller than this and breaking them does not. */
#define COMFORTABLE	12

struct sheet {
	struct _PangoLayout *lines;
	struct _PangoFontDescription *font;
	int width;
	int height;
	int margin;
};

static struct _PangoLayout *new_lines(const char *text)
{
	struct _PangoContext *context = CALL(pango_font_map_create_context,
					     CALL(pango_cairo_font_map_get_default));
	struct _cairo_font_options *options = CALL(cairo_font_options_create);
	struct _PangoLayout *lines;

	/* A font's own hints for two tones do better than any threshold. */
	CALL(cairo_font_options_set_antialias, options, CAIRO_ANTIALIAS_NONE);
	CALL(cairo_font_options_set_hint_style, options, CAIRO_HINT_STYLE_FULL);
	CALL(pango_cairo_context_set_font_options, context, options);
	CALL(cairo_font_options_destroy, options);
	lines = CALL(pango_layout_new, context);
	g_object_unref(context);

	CALL(pango_layout_set_text, lines, text, -1);
	/* A notice is centred. Lines, as in a list or a table, keep their starts. */
	if (!strchr(text, '\n'))
		CALL(pango_layout_set_alignment, lines, PANGO_ALIGN_CENTER);
	return lines;
}

/* Return: the box around the lines and all of their ink. */
static struct _PangoRectangle set(const struct sheet *sheet, int size, unsigned int wrap)
{
	struct _PangoRectangle ink, box;
	int right, bottom;

	CALL(pango_font_description_set_absolute_size, sheet->font, size * PANGO_SCALE);
	CALL(pango_layout_set_font_description, sheet->lines, sheet->font);
	CALL(pango_layout_set_wrap, sheet->lines, wrap);
	CALL(pango_layout_get_pixel_extents, sheet->lines, &ink, &box);
	if (!ink.width)
		return box;
	right = MAX(ink.x + ink.width, box.x + box.width);
	bottom = MAX(ink.y + ink.height, box.y + box.height);
	box.x = MIN(box.x, ink.x);
	box.y = MIN(box.y, ink.y);
	return (struct _PangoRectangle){ box.x, box.y, right - box.x, bottom - box.y };
}

/* Lines wrap at the margins, but a letter may lean into them. */
static bool fits(const struct sheet *sheet, int size, unsigned int wrap)
{
	struct _PangoRectangle box = set(sheet, size, wrap);

	return box.width <= sheet->width - sheet->margin &&
	       box.height <= sheet->height - sheet->margin;
}

/* Return: the largest size that fits, or 0. It doubles first, since huge layouts overflow. */
static int largest(const struct sheet *sheet, unsigned int wrap, int most)
{
	int good = 0, bad = most + 1;

	for (int size = TEXT_MIN_SIZE; good + 1 < bad; size = MIN(2 * good, (good + bad) / 2)) {
		if (fits(sheet, size, wrap))
			good = size;
		else if (good)
			bad = size;
		else
			break;
	}
	return good;
}

static struct _PangoRectangle set_to_fit(const struct sheet *sheet, int wanted)
{
	int size;

	if (!wanted) {
		size = largest(sheet, PANGO_WRAP_WORD, sheet->height);
		if (size >= COMFORTABLE ||
		    (size && size >= largest(sheet, PANGO_WRAP_WORD_CHAR, COMFORTABLE)))
			return set(sheet, size, PANGO_WRAP_WORD);
	} else if (fits(sheet, wanted, PANGO_WRAP_WORD_CHAR)) {
		return set(sheet, wanted, PANGO_WRAP_WORD_CHAR);
	}

	size = largest(sheet, PANGO_WRAP_WORD_CHAR, wanted ?: sheet->height);
	if (!size)
		errx(EXIT_BAD_IMAGE, "the text does not fit %dx%d pixels even at size %d",
		     sheet->width, sheet->height, TEXT_MIN_SIZE);
	if (wanted)
		errx(EXIT_BAD_IMAGE, "the text does not fit %dx%d pixels at size %d; it does at %d",
		     sheet->width, sheet->height, wanted, size);
	return set(sheet, size, PANGO_WRAP_WORD_CHAR);
}

static GdkPixbuf *paint(const struct sheet *sheet, struct _PangoRectangle box)
{
	GdkPixbuf *pixels = pixbuf_or_exit(gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8,
							  sheet->width, sheet->height));
	uint32_t *page = zalloc(sheet->width * sheet->height, sizeof(*page));
	/* At the margin, unless a letter leans out further than that. */
	int left = CLAMP(sheet->margin, -box.x, sheet->width - box.x - box.width);
	struct _cairo_surface *surface;
	struct _cairo *cairo;

	memset(page, 0xff, sheet->width * sheet->height * sizeof(*page));
	surface = CALL(cairo_image_surface_create_for_data, (unsigned char *)page,
		       CAIRO_FORMAT_RGB24, sheet->width, sheet->height, 4 * sheet->width);
	cairo = CALL(cairo_create, surface);
	CALL(cairo_move_to, cairo, left, (sheet->height - box.height) / 2 - box.y);
	CALL(pango_cairo_show_layout, cairo, sheet->lines);
	CALL(cairo_destroy, cairo);
	CALL(cairo_surface_destroy, surface);

	for (int y = 0; y < sheet->height; y++) {
		uint8_t *row = pixel_at(pixels, 0, y);

		for (int x = 0; x < sheet->width; x++)
			colour_store(row + 3 * x, page[y * sheet->width + x]);
	}
	free(page);
	return pixels;
}

/* Return: a picture that has the frame's size once it is turned. */
struct picture text_draw(const char *text, const struct lettering *lettering,
			 const struct layout *layout)
{
	struct sheet sheet = {
		.width = layout->rotation % 180 ? layout->height : layout->width,
		.height = layout->rotation % 180 ? layout->width : layout->height,
		.margin = MIN(layout->width, layout->height) / MARGIN_DIVISOR,
	};
	struct picture picture = { .width = sheet.width, .height = sheet.height, .orientation = 1 };
	int unknown;

	if (!optional_load("libpangocairo-1.0.so.0"))
		errx(EXIT_FAILURE, "text needs Pango and a font; install libpangocairo-1.0-0 and fonts-dejavu-core");
	sheet.font = text_font(lettering->font);
	sheet.lines = new_lines(text);
	CALL(pango_layout_set_width, sheet.lines, (sheet.width - 2 * sheet.margin) * PANGO_SCALE);
	picture.pixels = paint(&sheet, set_to_fit(&sheet, lettering->size));

	unknown = CALL(pango_layout_get_unknown_glyphs_count, sheet.lines);
	if (unknown)
		warnx("no installed font has %d of the characters, which show as boxes", unknown);
	g_object_unref(sheet.lines);
	CALL(pango_font_description_free, sheet.font);
	return picture;
}
