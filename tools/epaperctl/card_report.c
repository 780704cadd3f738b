// SPDX-License-Identifier: GPL-2.0-or-later
/* The test-card command: show the card, and print what a report on a panel needs. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/utsname.h>

#include "card.h"
#include "util.h"

/* The values line up with those of print_status(). */
#define KEY	"%-19s"

static void print_system(void)
{
	char *computer = read_line("/sys/firmware/devicetree/base", "model");
	struct utsname kernel;

	uname(&kernel);
	printf(KEY "%s\n", "epaperctl:", EPAPER_VERSION);
	printf(KEY "%s\n", "computer:", computer ?: "unavailable");
	printf(KEY "%s %s\n", "kernel:", kernel.release, kernel.machine);
	free(computer);
}

/* As parameters of the overlay. In a property that names a GPIO, the pin follows its controller. */
static void print_wiring(const struct panel *panel)
{
	static const struct {
		const char *parameter;
		const char *property;
		int cell;
	} settings[] = {
		{ "rotate", "rotation", 0 },
		{ "speed", "spi-max-frequency", 0 },
		{ "reset-gpio", "reset-gpios", 1 },
		{ "busy-gpio", "busy-gpios", 1 },
		{ "dc-gpio", "dc-gpios", 1 },
		{ "power-gpio", "enable-gpios", 1 },
		{ "cs2-gpio", "cs2-gpios", 1 },
	};
	char *node = format("%s/of_node", panel->sysfs);
	const char *comma = "";

	printf(KEY, "wiring:");
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		int value = read_cell(node, settings[i].property, settings[i].cell);

		if (value < 0)
			continue;
		printf("%s%s=%d", comma, settings[i].parameter, value);
		comma = ",";
	}
	putchar('\n');
	free(node);
}

/* Return: the milliseconds that it took. */
static int64_t refresh_fully(const struct panel *panel, const uint32_t *frame, int timeout_s)
{
	char *old_errors = panel_old_errors(panel);
	char *before = read_line(panel->sysfs, "stats/full");
	int64_t start = now_ms();

	panel_draw(panel, frame);
	if (old_errors)
		panel_repaint(panel);
	panel_wait(panel, timeout_s, old_errors);

	/* The card was there already, or a partial refresh drew it. */
	if (before && panel_reads(panel, "stats/full", before)) {
		start = now_ms();
		panel_repaint(panel);
		panel_wait(panel, timeout_s, NULL);
	}
	free(before);
	free(old_errors);
	return now_ms() - start;
}

void card_show(const struct panel *panel, int timeout_s)
{
	uint32_t *frame = card_draw(panel);

	/* First, since a fault ends the program, and its report needs them most. */
	print_system();
	print_wiring(panel);
	print_status(panel, false);
	fflush(stdout);

	printf(KEY "%.1f s\n", "drawn in:", refresh_fully(panel, frame, timeout_s) / 1000.0);
	puts("\nThe card is right if:\n"
	     "  - the words read normally, and the black corner is beside TOP LEFT;\n"
	     "  - a thin line runs along all four edges, and four sharp arrows touch it;\n"
	     "  - both strokes of the cross are straight and unbroken;\n"
	     "  - each bar has the colour that is written beside it.\n"
	     "Right or wrong, please report it with this text and a photograph of the glass.");
	free(frame);
}
