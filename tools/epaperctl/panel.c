// SPDX-License-Identifier: GPL-2.0-or-later
/* Finding panels. Only sysfs is read: whoever opens an idle card becomes its master. */
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "exit.h"
#include "inks.h"
#include "models.h"
#include "panel.h"
#include "util.h"

#define DRIVER_DIR	"/sys/bus/spi/drivers/epaper"
#define FIRST_CARD	"/dev/epaper/card0"

/* Return: the first match below the panel's sysfs directory, allocated, or NULL. */
static char *panel_child(const struct panel *panel, const char *pattern)
{
	char *full = format("%s/%s", panel->sysfs, pattern);
	char *path = NULL;
	glob_t matches;

	if (!glob(full, 0, NULL, &matches)) {
		path = format("%s", matches.gl_pathv[0]);
		globfree(&matches);
	}
	free(full);
	return path;
}

bool panel_reads(const struct panel *panel, const char *file, const char *value)
{
	char *line = read_line(panel->sysfs, file);
	bool equal = line && !strcmp(line, value);

	free(line);
	return equal;
}

/* Return: degrees Celsius, allocated, or NULL where the board cannot read them. */
char *panel_temperature(const struct panel *panel)
{
	char *hwmon = panel_child(panel, "hwmon/hwmon*");
	char *millidegrees = hwmon ? read_line(hwmon, "temp1_input") : NULL;
	char *degrees = millidegrees ? format("%g", strtod(millidegrees, NULL) / 1000) : NULL;

	free(millidegrees);
	free(hwmon);
	return degrees;
}

static char *device_node(const struct panel *panel, const char *pattern, const char *dir)
{
	char *child = panel_child(panel, pattern);
	char *node = child ? format("%s/%s", dir, basename(child)) : NULL;

	free(child);
	return node;
}

static void read_size(struct panel *panel)
{
	char *connector = panel_child(panel, "drm/card*/card*-*");
	char *mode = connector ? read_line(connector, "modes") : NULL;

	if (!mode || sscanf(mode, "%dx%d", &panel->width, &panel->height) != 2)
		panel->width = 0;
	free(mode);
	free(connector);
}

/* Return: false for a device that is only now being bound or unbound. */
static bool describe(struct panel *panel, const char *device)
{
	*panel = (struct panel){ .device = format("%s", device) };
	panel->sysfs = format("/sys/bus/spi/devices/%s", device);
	panel->name = read_line(panel->sysfs, "panel");
	panel->card = device_node(panel, "drm/card*", "/dev/dri");
	panel->fbdev = device_node(panel, "graphics/fb*", "/dev");
	panel->ink_names = read_line(panel->sysfs, "inks");
	panel->inks = inks_parse(panel->ink_names ?: "");
	if (panel_reads(panel, "greys", "4"))
		panel->inks |= INKS_GREY;
	read_size(panel);
	return panel->name && panel->ink_names && panel->card && panel->width;
}

static bool same_file(const char *one, const char *other)
{
	struct stat a, b;

	if (!other || stat(one, &a) || stat(other, &b))
		return false;
	if (S_ISCHR(a.st_mode) && S_ISCHR(b.st_mode))
		return a.st_rdev == b.st_rdev;
	return a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static bool is_called(const struct panel *panel, const char *wanted)
{
	return !strcmp(wanted, panel->device) || model_name_matches(panel->name, wanted) ||
	       same_file(wanted, panel->card) || same_file(wanted, panel->fbdev) ||
	       same_file(wanted, panel->sysfs);
}

/* Lists the panels called @wanted, or all for NULL. The default panel comes first. */
size_t panels_find(const char *wanted, const struct panel **found)
{
	struct panel *panels;
	size_t count = 0;
	glob_t devices;

	if (glob(DRIVER_DIR "/spi*", 0, NULL, &devices))
		return 0;

	panels = zalloc(devices.gl_pathc, sizeof(*panels));
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		struct panel panel;
		size_t at;

		if (!describe(&panel, basename(devices.gl_pathv[i])) ||
		    (wanted && !is_called(&panel, wanted)))
			continue;
		at = same_file(FIRST_CARD, panel.card) ? 0 : count;
		memmove(&panels[at + 1], &panels[at], (count++ - at) * sizeof(panel));
		panels[at] = panel;
	}
	globfree(&devices);
	*found = panels;
	return count;
}

size_t panels_require(const char *wanted, const struct panel **found)
{
	size_t count = panels_find(wanted, found);

	if (!count && wanted)
		errx(EXIT_NO_PANEL, "%s: not an e-paper panel; see 'epaperctl list'", wanted);
	if (!count)
		errx(EXIT_NO_PANEL, "no e-paper panel found; 'epaperctl doctor' tells why");
	return count;
}

void panel_access_failed(const char *path)
{
	if (errno == EACCES || errno == EPERM)
		errx(EXIT_DENIED, "%s: permission denied; run as a member of group video", path);
	err(errno == ENODEV ? EXIT_NO_PANEL : EXIT_FAILURE, "%s", path);
}

/* Return: false, with errno set, if the driver refuses. */
bool panel_try_repaint(const struct panel *panel)
{
	static const char command[] = "full";
	char *path = format("%s/refresh", panel->sysfs);
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	bool done = fd >= 0 && write(fd, command, strlen(command)) > 0;
	int error = errno;

	if (fd >= 0)
		close(fd);
	free(path);
	errno = error;
	return done;
}

void panel_repaint(const struct panel *panel)
{
	if (panel_try_repaint(panel))
		return;
	if (errno == ENODATA)
		errx(EXIT_FAILURE, "%s: nothing to repaint: draw first, with show or clear",
		     panel->device);
	panel_access_failed(panel->device);
}
