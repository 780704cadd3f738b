// SPDX-License-Identifier: GPL-2.0-or-later
/* Reads a whole trace and its pictures, so that a bad one is refused before anything is sent. */
#define _GNU_SOURCE
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>

#include "replay.h"

#define BLANKS		" \t\v\f"
#define UTF8_BOM	"\xef\xbb\xbf"
#define MAX_DELAY_MS	3600000
#define MAX_SIDE	4096
#define MAX_TRACE_SIZE	(64 << 20)

static const char *const keywords[] = {
	[STEP_CLOCK] = "clock",
	[STEP_SELECT] = "cs",
	[STEP_RESET] = "reset",
	[STEP_DELAY] = "delay",
	[STEP_WAIT] = "wait",
	[STEP_CMD] = "cmd",
	[STEP_DATA] = "data",
	[STEP_BYTES] = "bytes",
	[STEP_MARK] = "mark",
	[STEP_EXPECT] = "expect",
};

struct parser {
	struct trace *trace;
	unsigned int line;
	const char *keyword;
	char *rest;
};

static noreturn void refuse(const struct parser *parser, const char *problem, const char *word)
{
	errx(EXIT_INPUT, "%s:%u: %.20s: %s%s%.40s", parser->trace->path, parser->line,
	     parser->keyword, problem, *word ? ": " : "", word);
}

static void *resize(void *memory, size_t size)
{
	memory = realloc(memory, size);
	if (!memory)
		err(EXIT_DEVICE, "cannot allocate %zu bytes", size);
	return memory;
}

static char *next_word(struct parser *parser)
{
	return strtok_r(NULL, BLANKS, &parser->rest);
}

static char *need_word(struct parser *parser)
{
	char *word = next_word(parser);

	if (!word)
		refuse(parser, "needs an argument", "");
	return word;
}

static uint32_t parse_number(struct parser *parser, uint32_t min, uint32_t max)
{
	char *word = need_word(parser), *end;
	unsigned long long value = strtoull(word, &end, 10);

	if (*end || !isdigit((unsigned char)*word))
		refuse(parser, "not a whole number", word);
	if (value < min || value > max)
		refuse(parser, "out of range", word);
	return value;
}

static unsigned int hex_digit(unsigned char digit)
{
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

/* The rest of the line. The bytes take the place of their digits. */
static void parse_hex(struct parser *parser, struct step *step)
{
	char *word;

	while ((word = next_word(parser))) {
		size_t digits = strlen(word), valid = strspn(word, "0123456789abcdefABCDEF"), i;

		if (valid < digits)
			refuse(parser, "not hexadecimal", word + valid);
		if (digits % 2)
			refuse(parser, "odd number of digits", word);
		if (!step->bytes)
			step->bytes = (uint8_t *)word;
		for (i = 0; i < digits; i += 2)
			step->bytes[step->length++] = hex_digit(word[i]) << 4 |
						      hex_digit(word[i + 1]);
	}
}

/* A relative name starts at the trace's directory. */
static void load_picture(struct parser *parser, struct step *step)
{
	const char *trace = parser->trace->path, *slash = strrchr(trace, '/');
	int directory = slash && *step->text != '/' ? slash + 1 - trace : 0, header;
	png_image image = { .version = PNG_IMAGE_VERSION };
	const png_color white = { 255, 255, 255 };
	char *path;

	if (asprintf(&path, "%.*s%s", directory, trace, step->text) < 0)
		err(EXIT_DEVICE, "%s", step->text);
	if (!png_image_begin_read_from_file(&image, path))
		errx(EXIT_INPUT, "%s:%u: %s: %s", trace, parser->line, path, image.message);
	if (image.width > MAX_SIDE || image.height > MAX_SIDE)
		refuse(parser, "larger than any panel", step->text);

	image.format = PNG_FORMAT_RGB;
	step->length = (size_t)3 * image.width * image.height;
	step->bytes = resize(NULL, step->length + sizeof("P6\n4096 4096\n255\n"));
	header = sprintf((char *)step->bytes, "P6\n%u %u\n255\n", image.width, image.height);
	step->length += header;
	if (!png_image_finish_read(&image, &white, step->bytes + header, 0, NULL))
		errx(EXIT_INPUT, "%s:%u: %s: %s", trace, parser->line, path, image.message);
	free(path);
}

static void parse_step(struct parser *parser, struct step *step)
{
	switch (step->type) {
	case STEP_CLOCK:
		step->value = parse_number(parser, 1, UINT32_MAX);
		break;
	case STEP_SELECT:
		step->value = parse_number(parser, SELECT_FIRST, SELECT_FIRST | SELECT_SECOND);
		break;
	case STEP_RESET:
		step->value = parse_number(parser, 0, 1);
		break;
	case STEP_DELAY:
		step->value = parse_number(parser, 0, MAX_DELAY_MS);
		break;
	case STEP_WAIT:
		step->value = parse_number(parser, 0, MAX_DELAY_MS);
		parse_hex(parser, step);
		if (step->length > 1)
			refuse(parser, "takes at most one command byte", "");
		break;
	case STEP_CMD:
		parse_hex(parser, step);
		if (step->length != 1)
			refuse(parser, "takes one byte", "");
		break;
	case STEP_DATA:
	case STEP_BYTES:
		parse_hex(parser, step);
		if (!step->length)
			refuse(parser, "needs an argument", "");
		break;
	case STEP_MARK:
		step->text = need_word(parser);
		break;
	case STEP_EXPECT:
		step->text = need_word(parser);
		load_picture(parser, step);
		break;
	}
}

static void parse_line(struct parser *parser, char *line)
{
	const size_t types = sizeof(keywords) / sizeof(*keywords);
	struct trace *trace = parser->trace;
	size_t type = 0;
	char *extra;

	*strchrnul(line, '#') = '\0';
	parser->keyword = strtok_r(line, BLANKS, &parser->rest);
	if (!parser->keyword)
		return;
	while (type < types && strcasecmp(parser->keyword, keywords[type]))
		type++;

	if (type < types) {
		trace->steps = resize(trace->steps, (trace->count + 1) * sizeof(*trace->steps));
		trace->steps[trace->count] = (struct step){ .type = type, .line = parser->line };
		parse_step(parser, &trace->steps[trace->count++]);
	} else if (strcasecmp(parser->keyword, "panel")) {
		refuse(parser, "unknown keyword", "");
	} else if (trace->panel) {
		refuse(parser, "the panel is already named", "");
	} else {
		trace->panel = need_word(parser);
	}

	extra = next_word(parser);
	if (extra)
		refuse(parser, "too many arguments", extra);
}

/* All that a trace needs is ASCII, so UTF-16 is narrowed to that. Returns the new length. */
static size_t narrow_utf16(char *text, size_t length)
{
	bool big_endian = !memcmp(text, "\xfe\xff", 2);
	size_t i;

	if (!big_endian && memcmp(text, "\xff\xfe", 2))
		return length;
	for (i = 1; i < length / 2; i++)
		text[i - 1] = text[2 * i + !big_endian] ? '?' : text[2 * i + big_endian];
	return i - 1;
}

static char *read_text(const char *path)
{
	size_t size = 1 << 16, length = 0;
	FILE *file = fopen(path, "re");
	char *text = NULL;

	if (!file)
		err(EXIT_INPUT, "%s", path);
	do {
		size *= 2;
		if (size > MAX_TRACE_SIZE)
			errx(EXIT_INPUT, "%s: longer than %d MiB", path, MAX_TRACE_SIZE >> 20);
		text = resize(text, size);
		length += fread(text + length, 1, size - length, file);
	} while (length == size);
	if (ferror(file))
		err(EXIT_INPUT, "%s", path);
	fclose(file);

	if (length >= 2)
		length = narrow_utf16(text, length);
	if (memchr(text, '\0', length))
		errx(EXIT_INPUT, "%s: not a text file", path);
	text[length] = '\0';
	return strncmp(text, UTF8_BOM, strlen(UTF8_BOM)) ? text : text + strlen(UTF8_BOM);
}

void trace_load(struct trace *trace, const char *path)
{
	struct parser parser = { .trace = trace };
	char *line = read_text(path);

	*trace = (struct trace){ .path = path };
	while (*line) {
		char *end = line + strcspn(line, "\r\n");
		char *next = end + (end[0] == '\r' && end[1] == '\n' ? 2 : *end != '\0');

		*end = '\0';
		parser.line++;
		parse_line(&parser, line);
		line = next;
	}
	if (!trace->panel)
		errx(EXIT_INPUT, "%s: has no \"panel\" line", path);
}
