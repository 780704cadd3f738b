// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * libFuzzer's way into epaperctl: bytes go in as a file and as text, and a frame comes out.
 *
 * A refusal ends the real program, so it frees nothing. Here it jumps back, and
 * the caller bounds the leak by the number of runs. This file stands in for memory.c.
 */
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

#include "exit.h"
#include "memory.h"
#include "text.h"
#include "util.h"

/* So that a header which claims much is refused, and not decoded for seconds. */
#define MEMORY		(4 << 20)

#define THREE_INKS	(INKS_MONO | INK_BIT(INK_RED))

static jmp_buf refusal;
static FILE *input;

size_t memory_available(void)
{
	return MEMORY;
}

void memory_confine(const char *name)
{
}

void memory_release(void)
{
}

void __wrap_errx(int status, const char *fmt, ...)
{
	if (status != EXIT_BAD_IMAGE)
		abort();
	longjmp(refusal, 1);
}

FILE *__wrap_fopen64(const char *path, const char *mode)
{
	return input;
}

/* The file's length chooses among the options, so that the file itself stays a plain one. */
static struct layout layout_for(size_t size)
{
	static const unsigned int sets[] = {
		INKS_MONO, THREE_INKS, INKS_MONO | INKS_GREY, INKS_MONO | INKS_COLOURED,
		THREE_INKS | INK_BIT(INK_YELLOW),
	};

	return (struct layout){
		.width = 24,
		.height = 17,
		.inks = sets[size % ARRAY_SIZE(sets)],
		.placement = size % 3,
		.rotation = size % 4 * 90,
		.diffuse = size % 7,
		.gamma = size % 11 ? DEFAULT_GAMMA : 0.2f,
		.saturation = size % 13 / 3.0f,
	};
}

static void draw(size_t size)
{
	struct layout layout = layout_for(size);
	GdkPixbuf *placed = picture_place(picture_decode("input", &layout), &layout);
	uint32_t *frame = picture_dither(placed, &layout);

	for (int i = 0; i < layout.width * layout.height; i++)
		if (ink_exact(frame[i], layout.inks) == INK_COUNT)
			abort();
	g_object_unref(placed);
	free(frame);
}

static void clean(const uint8_t *data, size_t size)
{
	char *text = text_clean((const char *)data, size);

	if (!g_utf8_validate(text, -1, NULL))
		abort();
	free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	/* With no descriptor it is read as a pipe is, into a buffer that the sanitizer watches. */
	input = fmemopen((void *)data, size, "r");
	if (!setjmp(refusal))
		draw(size);
	else
		fclose(input);

	if (!setjmp(refusal))
		clean(data, size);
	return 0;
}
