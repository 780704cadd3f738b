// SPDX-License-Identifier: GPL-2.0-or-later
/* epaperctl: draw on an e-paper panel, and ask how it is. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "card.h"
#include "doctor.h"
#include "model_list.h"
#include "options.h"
#include "panel.h"
#include "util.h"

static struct picture subject(const struct options *options, const struct layout *layout)
{
	struct picture picture;
	char *text;

	if (!options->text)
		return picture_decode(options->operand, layout);
	text = text_read(options->operand);
	picture = text_draw(text, &options->lettering, layout);
	free(text);
	return picture;
}

static uint32_t *render(const struct options *options, const struct panel *panel)
{
	struct layout layout = options->layout;
	GdkPixbuf *placed;
	uint32_t *frame;

	layout.width = panel->width;
	layout.height = panel->height;
	layout.inks = panel->inks;
	placed = picture_place(subject(options, &layout), &layout);
	frame = picture_dither(placed, &layout);
	g_object_unref(placed);
	return frame;
}

static uint32_t *blank(const struct panel *panel)
{
	uint32_t *frame = zalloc(panel->width * panel->height, sizeof(*frame));

	for (int i = 0; i < panel->width * panel->height; i++)
		frame[i] = ink_pure[INK_WHITE];
	return frame;
}

static int write_ppm(const struct options *options, const struct panel *panel)
{
	uint32_t *frame;

	if (isatty(STDOUT_FILENO))
		usage_error("%s writes an image: redirect it to a file",
			    options->operand ? "preview" : "test-card --panel");

	frame = options->operand ? render(options, panel) : card_draw(panel);
	printf("P6\n%d %d\n255\n", panel->width, panel->height);
	for (int i = 0; i < panel->width * panel->height; i++) {
		uint32_t colour = frame[i];

		if (options->real)
			colour = ink_real(ink_exact(colour, panel->inks), panel->inks);
		for (int shift = 16; shift >= 0; shift -= 8)
			putchar_unlocked(colour >> shift & 0xff);
	}
	free(frame);
	return EXIT_SUCCESS;
}

/*
 * After a fault the driver's next attempt may be minutes away. Somebody who has
 * just reseated the cable wants it now, and not the old fault as the answer.
 */
static void draw(const struct options *options, const struct panel *panel, uint32_t *frame)
{
	char *old_errors = panel_old_errors(panel);

	panel_draw(panel, frame);
	if (options->wait)
		panel_wait(panel, options->timeout_s,
			   old_errors && panel_try_repaint(panel) ? old_errors : NULL);
	free(old_errors);
	free(frame);
}

static void refresh(const struct options *options, const struct panel *panel)
{
	char *old_errors = panel_old_errors(panel);

	panel_repaint(panel);
	if (options->wait)
		panel_wait(panel, options->timeout_s, old_errors);
	free(old_errors);
}

static int run(const struct options *options)
{
	const struct model *model = options->model;
	const struct panel *panel;
	size_t count;

	if (options->command == CMD_DOCTOR)
		return doctor(options->device);
	if (options->command == CMD_MODELS)
		return print_models(options->json);
	if (model)
		return write_ppm(options, &(struct panel){
			.name = model->name,
			.width = model->width,
			.height = model->height,
			.inks = inks_parse(model->inks),
		});

	count = panels_require(options->device, &panel);
	if (count > 1 && options->device && options->command != CMD_LIST)
		usage_error("%s and %s are both %s: name one of them", panel[0].device,
			    panel[1].device, options->device);

	switch (options->command) {
	case CMD_PREVIEW:
		return write_ppm(options, panel);
	case CMD_LIST:
		print_list(panel, count, options->json);
		break;
	case CMD_STATUS:
		print_status(panel, options->json);
		break;
	case CMD_TEST_CARD:
		card_show(panel, options->timeout_s);
		break;
	case CMD_WAIT:
		panel_wait(panel, options->timeout_s, NULL);
		break;
	case CMD_REFRESH:
		refresh(options, panel);
		break;
	default:
		draw(options, panel, options->operand ? render(options, panel) : blank(panel));
	}
	return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
	struct options options = parse_options(argc, argv);

	return finish_output(run(&options));
}
