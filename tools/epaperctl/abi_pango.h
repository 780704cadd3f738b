/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * What is used of libpangocairo-1.0.so.0 and the libraries beneath it. Their
 * headers would bring X11's development files to every machine that builds this.
 */
#ifndef EPAPERCTL_ABI_PANGO_H
#define EPAPERCTL_ABI_PANGO_H

#define PANGO_SCALE			1024
#define PANGO_ALIGN_CENTER		1
#define PANGO_WRAP_WORD			0
#define PANGO_WRAP_WORD_CHAR		2
#define CAIRO_FORMAT_RGB24		1
#define CAIRO_ANTIALIAS_NONE		1
#define CAIRO_HINT_STYLE_FULL		4

struct _cairo;
struct _cairo_font_options;
struct _cairo_surface;
struct _FcBlanks;
struct _FcConfig;
struct _FcPattern;
struct _PangoContext;
struct _PangoFontDescription;
struct _PangoFontFamily;
struct _PangoFontMap;
struct _PangoLayout;

struct _PangoRectangle {
	int x, y, width, height;
};

struct _cairo_surface *cairo_image_surface_create_for_data(unsigned char *data, int format,
							   int width, int height, int stride);
void cairo_surface_destroy(struct _cairo_surface *surface);
struct _cairo *cairo_create(struct _cairo_surface *surface);
void cairo_move_to(struct _cairo *cairo, double x, double y);
void cairo_destroy(struct _cairo *cairo);
struct _cairo_font_options *cairo_font_options_create(void);
void cairo_font_options_set_antialias(struct _cairo_font_options *options, unsigned int antialias);
void cairo_font_options_set_hint_style(struct _cairo_font_options *options, unsigned int style);
void cairo_font_options_destroy(struct _cairo_font_options *options);

int FcConfigAppFontAddFile(struct _FcConfig *config, const unsigned char *path);
struct _FcPattern *FcFreeTypeQuery(const unsigned char *path, unsigned int index,
				   struct _FcBlanks *blanks, int *count);
void FcPatternDestroy(struct _FcPattern *pattern);

struct _PangoFontMap *pango_cairo_font_map_get_default(void);
struct _PangoContext *pango_font_map_create_context(struct _PangoFontMap *map);
void pango_font_map_list_families(struct _PangoFontMap *map, struct _PangoFontFamily ***families,
				  int *count);
const char *pango_font_family_get_name(struct _PangoFontFamily *family);
void pango_cairo_context_set_font_options(struct _PangoContext *context,
					  const struct _cairo_font_options *options);

struct _PangoFontDescription *pango_font_description_from_string(const char *text);
struct _PangoFontDescription *pango_fc_font_description_from_pattern(struct _FcPattern *pattern,
								     int with_size);
const char *pango_font_description_get_family(const struct _PangoFontDescription *font);
void pango_font_description_set_family(struct _PangoFontDescription *font, const char *family);
int pango_font_description_get_size(const struct _PangoFontDescription *font);
void pango_font_description_set_absolute_size(struct _PangoFontDescription *font, double size);
void pango_font_description_free(struct _PangoFontDescription *font);

struct _PangoLayout *pango_layout_new(struct _PangoContext *context);
void pango_layout_set_text(struct _PangoLayout *layout, const char *text, int length);
void pango_layout_set_font_description(struct _PangoLayout *layout,
				       const struct _PangoFontDescription *font);
void pango_layout_set_width(struct _PangoLayout *layout, int width);
void pango_layout_set_wrap(struct _PangoLayout *layout, unsigned int wrap);
void pango_layout_set_alignment(struct _PangoLayout *layout, unsigned int alignment);
void pango_layout_get_pixel_extents(struct _PangoLayout *layout, struct _PangoRectangle *ink,
				    struct _PangoRectangle *logical);
int pango_layout_get_unknown_glyphs_count(struct _PangoLayout *layout);
void pango_cairo_show_layout(struct _cairo *cairo, struct _PangoLayout *layout);

#endif
