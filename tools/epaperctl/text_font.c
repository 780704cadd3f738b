// SPDX-License-Identifier: GPL-2.0-or-later
/* Finding the font that was asked for. Left alone, Pango takes another without a word. */
#include <err.h>
#include <string.h>
#include <unistd.h>

#include "abi_pango.h"
#include "exit.h"
#include "optional.h"
#include "text.h"
#include "util.h"

#define DEFAULT_FAMILY	"sans-serif"

static bool is_installed(const char *family)
{
	struct _PangoFontFamily **families;
	bool found = !strcasecmp(family, DEFAULT_FAMILY) || !strcasecmp(family, "mono");
	int count;

	/* The list has "Sans", "Serif" and "Monospace" too. */
	CALL(pango_font_map_list_families, CALL(pango_cairo_font_map_get_default), &families,
	     &count);
	while (count--)
		found |= !strcasecmp(family, CALL(pango_font_family_get_name, families[count]));
	g_free(families);
	return found;
}

static struct _PangoFontDescription *from_file(const char *path)
{
	const unsigned char *name = (const unsigned char *)path;
	struct _PangoFontDescription *font;
	struct _FcPattern *pattern;
	int count;

	if (access(path, R_OK))
		usage_error("--font: %s: %s", path, strerror(errno));
	pattern = CALL(FcFreeTypeQuery, name, 0, NULL, &count);
	if (!pattern || !CALL(FcConfigAppFontAddFile, NULL, name))
		usage_error("--font: %s: not a font", path);
	font = CALL(pango_fc_font_description_from_pattern, pattern, false);
	CALL(FcPatternDestroy, pattern);
	return font;
}

/* Pango must be loaded, and not yet have looked for fonts. */
struct _PangoFontDescription *text_font(const char *name)
{
	struct _PangoFontDescription *font;
	const char *family;

	if (name && (strchr(name, '/') || g_file_test(name, G_FILE_TEST_IS_REGULAR)))
		return from_file(name);

	font = CALL(pango_font_description_from_string, name ?: "");
	family = CALL(pango_font_description_get_family, font);
	if (!family)
		CALL(pango_font_description_set_family, font, DEFAULT_FAMILY);
	else if (!is_installed(family))
		usage_error("--font: no font is called '%s'; 'fc-list : family' lists them",
			    family);
	if (CALL(pango_font_description_get_size, font))
		usage_error("--font: '%s' ends in a size; give that with --size", name);
	return font;
}
