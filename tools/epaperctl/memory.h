/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPERCTL_MEMORY_H
#define EPAPERCTL_MEMORY_H

#include <stddef.h>

size_t memory_available(void);
void memory_confine(const char *name);
void memory_release(void);

#endif
