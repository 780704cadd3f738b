// SPDX-License-Identifier: GPL-2.0-or-later
/* The models command. Scripts depend on the keys, which are those of list where both have one. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "model_list.h"
#include "models.h"

static void print_json(const struct model *model)
{
	printf("%c{\"panel\": \"%s\", \"width\": %d, \"height\": %d, \"inks\": \"%s\", ",
	       model == models ? '[' : ' ', model->name, model->width, model->height, model->inks);
	printf("\"modes\": \"%s\", \"controller\": \"%s\", \"sold_as\": \"", model->modes,
	       model->controller);
	for (const char *letter = model->sold_as; *letter; letter++)
		printf("%s%c", strchr("\"\\", *letter) ? "\\" : "", *letter);
	puts(model[1].name ? "\"}," : "\"}]");
}

int print_models(bool json)
{
	int name_columns = 0, ink_columns = 0;

	for (const struct model *model = models; model->name; model++) {
		name_columns = MAX(name_columns, (int)strlen(model->name));
		ink_columns = MAX(ink_columns, (int)strlen(model->inks));
	}

	for (const struct model *model = models; model->name; model++) {
		if (json)
			print_json(model);
		else
			printf("%-*s  %4dx%-4d  %-*s  %s\n", name_columns, model->name,
			       model->width, model->height, ink_columns, model->inks, model->modes);
	}
	return EXIT_SUCCESS;
}
