// SPDX-License-Identifier: GPL-2.0-or-later
#include <dlfcn.h>
#include <err.h>
#include <stdlib.h>

#include "optional.h"

bool optional_load(const char *soname)
{
	return dlopen(soname, RTLD_LAZY | RTLD_GLOBAL);
}

void *optional_symbol(const char *name)
{
	void *symbol = dlsym(RTLD_DEFAULT, name);

	if (!symbol)
		errx(EXIT_FAILURE, "a library is too old: it lacks %s()", name);
	return symbol;
}
