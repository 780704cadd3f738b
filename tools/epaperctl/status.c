// SPDX-License-Identifier: GPL-2.0-or-later
/* The list and status commands. Scripts depend on the keys. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "panel.h"
#include "util.h"

enum kind { STRING, NUMBER };

static const struct {
	const char *file;
	enum kind kind;
} attributes[] = {
	{ "state", STRING },
	{ "hold", STRING },
	{ "fault", STRING },
	{ "refresh_mode", STRING },
	{ "dither", STRING },
	{ "greys", NUMBER },
	{ "partial_limit", NUMBER },
	{ "full_interval", NUMBER },
	{ "repaint_interval", NUMBER },
};

static const char *const counters[] = { "full", "fast", "partial", "skipped", "errors" };

/* One object, printed as JSON or as "key: value" lines. */
struct record {
	bool json;
	bool started;
};

/* Values are the kernel's own words, numbers and device names, so none needs escapes. */
static void put(struct record *record, const char *key, enum kind kind, const char *value)
{
	const char *quote = value && kind == STRING ? "\"" : "";

	if (record->json)
		printf("%s\"%s\": %s%s%s", record->started ? ", " : "{", key, quote,
		       value ?: "null", quote);
	else
		printf("%s:%*s%s\n", key, 18 - (int)strlen(key), "", value ?: "unavailable");
	record->started = true;
}

static void put_and_free(struct record *record, const char *key, enum kind kind, char *value)
{
	put(record, key, kind, value);
	free(value);
}

static void put_identity(struct record *record, const struct panel *panel)
{
	put(record, "device", STRING, panel->device);
	put(record, "panel", STRING, panel->name);
	put_and_free(record, "width", NUMBER, format("%d", panel->width));
	put_and_free(record, "height", NUMBER, format("%d", panel->height));
	put(record, "inks", STRING, panel->ink_names);
	put(record, "card", STRING, panel->card);
	put(record, "fbdev", STRING, panel->fbdev);
}

void print_status(const struct panel *panel, bool json)
{
	char *stats = format("%s/stats", panel->sysfs);
	struct record record = { .json = json };
	struct record nested = { .json = json };

	put_identity(&record, panel);
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++)
		put_and_free(&record, attributes[i].file, attributes[i].kind,
			     read_line(panel->sysfs, attributes[i].file));
	put_and_free(&record, "temperature", NUMBER, panel_temperature(panel));

	if (json)
		fputs(", \"stats\": ", stdout);
	for (size_t i = 0; i < ARRAY_SIZE(counters); i++) {
		char *key = format("%s%s", json ? "" : "stats/", counters[i]);

		put_and_free(&nested, key, NUMBER, read_line(stats, counters[i]));
		free(key);
	}
	if (json)
		puts("}}");
	free(stats);
}

void print_list(const struct panel *panels, size_t count, bool json)
{
	for (size_t i = 0; i < count; i++) {
		const struct panel *panel = &panels[i];
		struct record record = { .json = true };

		if (json) {
			putchar(i ? ' ' : '[');
			put_identity(&record, panel);
			puts(i + 1 < count ? "}," : "}]");
		} else {
			printf("%s  %-19s  %dx%d  %s  %s  %s\n", panel->device, panel->name,
			       panel->width, panel->height, panel->card, panel->fbdev ?: "-",
			       panel->ink_names);
		}
	}
}
