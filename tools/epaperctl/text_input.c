// SPDX-License-Identifier: GPL-2.0-or-later
/* From what a person or a program wrote to the characters that are drawn. */
#include <err.h>
#include <stdio.h>
#include <string.h>

#include "exit.h"
#include "text.h"
#include "util.h"

/* More than the largest panel holds at the smallest size. */
#define MAX_BYTES	(256 * 1024)

#define ESCAPE		0x1b
#define BYTE_ORDER_MARK	0xfeff

static GString *to_utf8(const char *bytes, size_t size)
{
	bool utf16 = size >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2));
	char *converted = NULL;
	const char *end;
	GString *text;

	if (utf16)
		converted = g_convert(bytes, size, "UTF-8", "UTF-16", NULL, &size, NULL);
	if (utf16 && !converted)
		errx(EXIT_BAD_IMAGE, "the text starts as UTF-16, but is not");
	text = g_string_new_len(converted ?: bytes, size);
	g_free(converted);
	if (!g_utf8_validate(text->str, text->len, &end))
		errx(EXIT_BAD_IMAGE, "the text is not UTF-8: byte %td is 0x%02x; iconv can convert it",
		     end - text->str + 1, (uint8_t)*end);
	return text;
}

/* Return: @bytes as UTF-8, without a terminal's controls or trailing space. Allocated. */
char *text_clean(const char *bytes, size_t size)
{
	GString *raw = to_utf8(bytes, size), *text = g_string_new(NULL);

	for (const char *at = raw->str; *at; at = g_utf8_next_char(at)) {
		gunichar c = g_utf8_get_char(at);

		if (c == ESCAPE && at[1] == '[') {
			at += 1 + strspn(at + 2, "0123456789:;?");
			at += g_ascii_isalpha(at[1]);
		} else if (c == '\n' || (c == '\r' && at[1] != '\n')) {
			while (text->len && strchr(" \t", text->str[text->len - 1]))
				g_string_truncate(text, text->len - 1);
			g_string_append_c(text, '\n');
		} else if (c == '\t' || (c != BYTE_ORDER_MARK && !g_unichar_iscntrl(c))) {
			g_string_append_unichar(text, c);
		}
	}
	g_string_free(raw, TRUE);
	if (!*g_strchomp(text->str))
		errx(EXIT_BAD_IMAGE, "the text is empty; 'epaperctl clear' makes the panel white");
	return g_string_free(text, FALSE);
}

/* An @operand of "-" is standard input. Return: as text_clean(). */
char *text_read(const char *operand)
{
	char *bytes, *text;
	size_t size;

	if (strcmp(operand, "-"))
		return text_clean(operand, strlen(operand));

	bytes = zalloc(1, MAX_BYTES + 1);
	size = fread(bytes, 1, MAX_BYTES + 1, stdin);
	if (ferror(stdin))
		err(EXIT_BAD_IMAGE, "standard input");
	if (size > MAX_BYTES)
		errx(EXIT_BAD_IMAGE, "the text is longer than the limit of %d bytes", MAX_BYTES);
	text = text_clean(bytes, size);
	free(bytes);
	return text;
}
