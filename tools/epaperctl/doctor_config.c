// SPDX-License-Identifier: GPL-2.0-or-later
/* Does a line of config.txt take a panel's chip select or pins? epaper-config knows. */
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "doctor.h"

/* Exit statuses: of epaper-config, and of the shell. */
#define FOUND_A_PROBLEM	3
#define NOT_INSTALLED	127

/* Return: the directory of config.txt, or NULL. */
const char *find_boot(void)
{
	/* Newer releases leave a stub at the older place. */
	if (!access("/boot/firmware/config.txt", F_OK))
		return "/boot/firmware";
	return access("/boot/config.txt", F_OK) ? NULL : "/boot";
}

/* An ordinary user's PATH has no sbin. The one under our own prefix is of our version. */
static void add_sbin_to_path(void)
{
	char *self = realpath("/proc/self/exe", NULL);
	char *path = format("%.*s../sbin:%s:/usr/local/sbin:/usr/sbin",
			    self ? (int)(basename(self) - self) : 1, self ?: "/",
			    getenv("PATH") ?: "/usr/bin");

	if (setenv("PATH", path, 1))
		err(EXIT_FAILURE, "cannot set PATH");
	free(path);
	free(self);
}

static const char *after(const char *line, const char *prefix)
{
	return strncmp(line, prefix, strlen(prefix)) ? NULL : line + strlen(prefix);
}

/* Return: the last line that is no finding, allocated, or NULL. */
static char *relay_findings(FILE *output)
{
	char *line = NULL, *other = NULL;
	size_t size;

	while (getline(&line, &size, output) > 0) {
		line[strcspn(line, "\n")] = '\0';
		if (after(line, "problem: ")) {
			report_problem("%s", after(line, "problem: "));
		} else if (after(line, "note: ")) {
			report_note("%s", after(line, "note: "));
		} else if (after(line, "  ") && !other) {
			report_advice("%s", after(line, "  "));
		} else {
			free(other);
			other = format("%s", line);
		}
	}
	free(line);
	return other;
}

void check_config(void)
{
	const char *boot = find_boot();
	char *failure;
	FILE *output;
	int status;

	if (!boot)
		return;
	add_sbin_to_path();
	output = popen("epaper-config check 2>&1", "re");
	if (!output) {
		report_note("%s/config.txt was not checked: %s", boot, strerror(errno));
		return;
	}
	failure = relay_findings(output);
	status = pclose(output);
	status = WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE;

	if (!status)
		report_ok("%s/config.txt: no conflict found", boot);
	else if (status == NOT_INSTALLED)
		report_note("%s/config.txt was not checked: epaper-config is not installed", boot);
	else if (status != FOUND_A_PROBLEM)
		report_note("%s/config.txt was not checked: %s", boot,
			    failure ?: "epaper-config failed");
	free(failure);
}
