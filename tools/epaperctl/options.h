/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPERCTL_OPTIONS_H
#define EPAPERCTL_OPTIONS_H

#include <stdbool.h>

#include "models.h"
#include "picture.h"
#include "text.h"

enum command {
	CMD_SHOW,
	CMD_TEXT,
	CMD_PREVIEW,
	CMD_CLEAR,
	CMD_REFRESH,
	CMD_WAIT,
	CMD_LIST,
	CMD_STATUS,
	CMD_DOCTOR,
	CMD_MODELS,
	CMD_TEST_CARD,
};

/**
 * struct options - a valid command line
 * @command: what to do
 * @operand: the picture's file or the words, for the commands that draw
 * @text: @operand is words
 * @lettering: how they are set
 * @device: the panel to use, or NULL for the first
 * @model: for preview and test-card, the panel to imagine, or NULL
 * @layout: all but the size and inks, which are the panel's
 * @real: preview in the colours that the inks have on the glass
 * @wait: return only once the glass is up to date
 * @timeout_s: the longest wait, or NO_TIMEOUT
 * @json: print JSON
 */
struct options {
	enum command command;
	const char *operand;
	bool text;
	struct lettering lettering;
	const char *device;
	const struct model *model;
	struct layout layout;
	bool real;
	bool wait;
	int timeout_s;
	bool json;
};

struct options parse_options(int argc, char **argv);

#endif
