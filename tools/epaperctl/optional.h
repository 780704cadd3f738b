/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Libraries that are loaded when they are needed. Whoever needs none pays
 * nothing for them, and installing one later needs no rebuild.
 */
#ifndef EPAPERCTL_OPTIONAL_H
#define EPAPERCTL_OPTIONAL_H

#include <stdbool.h>

bool optional_load(const char *soname);
void *optional_symbol(const char *name);

/* Calls a function of a loaded library, with the types of its declaration. */
#define CALL(function, ...)	(((typeof(function) *)optional_symbol(#function))(__VA_ARGS__))

#endif
