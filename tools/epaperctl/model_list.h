/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPERCTL_MODEL_LIST_H
#define EPAPERCTL_MODEL_LIST_H

#include <stdbool.h>

int print_models(bool json);

#endif
