// SPDX-License-Identifier: GPL-2.0-or-later
#include <stddef.h>
#include <strings.h>

#include "models.h"

#define WAVESHARE(type)	"waveshare-" type, "waveshare," type

const struct model models[] = {
	{ WAVESHARE("1in54-v2"), FAMILY_SSD16XX, "1.54", 200, 200, "black" },
	{ WAVESHARE("2in13-v3"), FAMILY_SSD16XX, "2.13", 122, 250, "black" },
	{ WAVESHARE("2in13-v4"), FAMILY_SSD16XX, "2.13", 122, 250, "black" },
	{ WAVESHARE("2in13b-v4"), FAMILY_SSD16XX, "2.13", 122, 250, "black red" },
	{ "gdeh0213z18", "gooddisplay,gdeh0213z18", FAMILY_SSD16XX, "2.13", 122, 250, "black red" },
	{ "e0213a217", "holitech,e0213a217", FAMILY_SSD16XX, "2.13", 104, 212, "black red" },
	{ WAVESHARE("2in7-v2"), FAMILY_SSD16XX, "2.7", 176, 264, "black" },
	{ WAVESHARE("2in9-v2"), FAMILY_SSD16XX, "2.9", 128, 296, "black" },
	{ WAVESHARE("4in2-v2"), FAMILY_SSD16XX, "4.2", 400, 300, "black" },
	{ WAVESHARE("2in13d"), FAMILY_UC81XX, "2.13", 104, 212, "black" },
	{ "lcmen2r13efc1", "wisevast,lcmen2r13efc1", FAMILY_UC81XX, "2.13", 122, 250, "black" },
	{ WAVESHARE("7in5-v2"), FAMILY_UC81XX, "7.5", 800, 480, "black" },
	{ WAVESHARE("7in5b-v2"), FAMILY_UC81XX, "7.5", 800, 480, "black red" },
	{ }
};

const struct model *model_find(const char *name_or_compatible)
{
	for (const struct model *model = models; model->name; model++)
		if (!strcasecmp(model->name, name_or_compatible) ||
		    !strcasecmp(model->compatible, name_or_compatible))
			return model;
	return NULL;
}
