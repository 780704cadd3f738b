// SPDX-License-Identifier: GPL-2.0-or-later
/* Is the module loaded, and if not, was it built for this kernel? */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "doctor.h"

#define MODULES	"/lib/modules"

static bool is_built_for(const char *release)
{
	char *path = format(MODULES "/%s/modules.dep", release);
	FILE *file = fopen(path, "re");
	bool found = false;
	char *line = NULL;
	size_t size;

	while (file && !found && getline(&line, &size, file) > 0) {
		line[strcspn(line, ":")] = '\0';
		/* A suffix follows if the module is compressed. */
		found = !strncmp(basename(line), "epaper.ko", strlen("epaper.ko"));
	}
	if (file)
		fclose(file);
	free(line);
	free(path);
	return found;
}

static void list_other_kernels(void)
{
	glob_t kernels;

	if (glob(MODULES "/*", 0, NULL, &kernels))
		return;
	for (size_t i = 0; i < kernels.gl_pathc; i++)
		if (is_built_for(basename(kernels.gl_pathv[i])))
			report_advice("It is built for %s.", basename(kernels.gl_pathv[i]));
	globfree(&kernels);
}

static void advise_build(const struct utsname *kernel)
{
	char *headers = format(MODULES "/%s/build/Makefile", kernel->release);

	if (!access(headers, F_OK)) {
		report_advice("Run 'sudo dkms autoinstall', then 'sudo modprobe epaper'.");
	} else if (sizeof(void *) == 4 && !strcmp(kernel->machine, "aarch64")) {
		report_advice("This 32-bit system has no headers for its 64-bit kernel.");
		report_advice("Set arm_64bit=0 in config.txt (up to Pi 4), or use a 64-bit OS.");
	} else {
		report_advice("Its headers are missing: run 'sudo apt install linux-headers-%s',",
			      kernel->release);
		report_advice("then 'sudo dkms autoinstall' and 'sudo modprobe epaper'.");
	}
	free(headers);
}

/* Return: whether the driver is in the kernel. */
bool check_module(void)
{
	struct utsname kernel;

	if (!access("/sys/bus/spi/drivers/epaper", F_OK)) {
		report_ok("the epaper module is loaded");
		return true;
	}

	uname(&kernel);
	if (is_built_for(kernel.release)) {
		report_problem("the epaper module is installed but not loaded");
		report_advice("The overlay loads it at boot. 'sudo modprobe epaper' loads it now.");
	} else {
		report_problem("the epaper module is not built for this kernel, %s",
			       kernel.release);
		list_other_kernels();
		advise_build(&kernel);
	}
	return false;
}
