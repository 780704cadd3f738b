// SPDX-License-Identifier: GPL-2.0-or-later
#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <string.h>

#include "models.h"
#include "util.h"

#define LIST_COLUMNS	78

/* Waveshare's library has a module for each panel: epd2in13_V4 is waveshare-2in13-v4. */
bool model_name_matches(const char *name, const char *given)
{
	static const char module[] = "epd", vendor[] = "waveshare-";

	if (!strncasecmp(given, module, strlen(module)) && !strncmp(name, vendor, strlen(vendor))) {
		given += strlen(module);
		name += strlen(vendor);
	}
	for (; *name; name++, given++)
		if (*name != (*given == '_' ? '-' : tolower((unsigned char)*given)))
			return false;
	return !*given;
}

const struct model *model_find(const char *name_or_compatible)
{
	for (const struct model *model = models; model->name; model++)
		if (model_name_matches(model->name, name_or_compatible) ||
		    !strcasecmp(model->compatible, name_or_compatible))
			return model;
	return NULL;
}

/* Prints the names under their groups' headings. Only they are indented. */
static void list_models(FILE *out)
{
	const char *group = NULL;
	size_t column = 0;

	for (const struct model *model = models; model->name; model++) {
		if (!group || strcmp(group, model->group)) {
			fprintf(out, "%s%s:", group ? "\n" : "", model->group);
			group = model->group;
			column = LIST_COLUMNS;
		}
		if (column + 2 + strlen(model->name) > LIST_COLUMNS) {
			fputc('\n', out);
			column = 0;
		}
		column += fprintf(out, "  %s", model->name);
	}
	fputc('\n', out);
}

/* The same for a name on the command line. An unknown one ends the program. */
const struct model *model_parse(const char *name)
{
	const struct model *model = model_find(name);

	if (model)
		return model;
	warnx("unknown panel '%s'; the panels are:", name);
	list_models(stderr);
	usage_hint();
}
