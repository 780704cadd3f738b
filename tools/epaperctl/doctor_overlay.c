// SPDX-License-Identifier: GPL-2.0-or-later
/* Does the device tree describe a panel, and did the driver get it? */
#include <ftw.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"
#include "models.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

/* nftw() passes no context to its callback. */
static struct {
	bool module_loaded;
	int panels;
} walk;

static bool is_enabled(const char *node)
{
	char *status = read_line(node, "status");
	bool enabled = !status || !strncmp(status, "ok", 2);

	free(status);
	return enabled;
}

static bool is_made_from(const char *device, const char *node)
{
	char *link = format("%s/of_node", device);
	char *target = realpath(link, NULL);
	bool same = target && !strcmp(target, node);

	free(target);
	free(link);
	return same;
}

/* Return: the name of the SPI controller made from @node, allocated, or NULL. */
static char *find_controller(const char *node)
{
	char *name = NULL;
	glob_t all;

	if (glob("/sys/class/spi_master/spi*", 0, NULL, &all))
		return NULL;
	for (size_t i = 0; i < all.gl_pathc && !name; i++)
		if (is_made_from(all.gl_pathv[i], node))
			name = format("%s", basename(all.gl_pathv[i]));
	globfree(&all);
	return name;
}

static void check_device(const char *node, const struct model *model, const char *device)
{
	char *dir = format("/sys/bus/spi/devices/%s", device);
	char *driver = link_name(dir, "driver");
	bool ours = is_made_from(dir, node);

	if (driver && strcmp(driver, "epaper")) {
		report_problem("%s: %s holds the chip select of %s", device, driver, model->name);
		if (ours)
			report_advice("Remove what writes %s/driver_override, and reboot.", dir);
		else
			report_advice("In config.txt, put epaper after any other SPI overlay.");
		report_advice("Or wire the panel to a free chip select, such as spi0-1.");
	} else if (!ours) {
		report_problem("%s: the kernel made no SPI device for %s", device, model->name);
		report_advice("The chip select is taken or missing: see 'sudo dmesg | grep spi'.");
	} else if (!driver && walk.module_loaded) {
		report_problem("%s: the driver has not taken %s", device, model->name);
		report_advice("'sudo dmesg | grep %s' names the pin or property at fault.", device);
	} else {
		report_ok("%s: the overlay describes %s", device, model->name);
	}
	free(driver);
	free(dir);
}

static void check_node(const char *node, const struct model *model)
{
	char *parent = format("%.*s", (int)(basename(node) - node - 1), node);
	char *controller = find_controller(parent);

	if (controller) {
		char *device = format("%s.%d", controller, read_cell(node, "reg", 0));

		check_device(node, model, device);
		free(device);
	} else {
		report_problem("the SPI controller of %s, %s, is not running", model->name,
			       basename(parent));
		report_advice("Remove any dtparam=spi=off from config.txt.");
		report_advice("SPI1 and SPI2 need an overlay of their own, such as spi1-1cs.");
	}
	free(controller);
	free(parent);
}

static int visit(const char *path, const struct stat *info, int type, struct FTW *position)
{
	const struct model *model;
	char *compatible;

	(void)info;
	(void)position;
	if (type != FTW_D)
		return 0;

	compatible = read_line(path, "compatible");
	model = compatible ? model_find(compatible) : NULL;
	if (model && is_enabled(path)) {
		walk.panels++;
		check_node(path, model);
	}
	free(compatible);
	return 0;
}

/* Return: the number of the first line that loads the overlay, or 0. */
static int find_overlay_line(FILE *config)
{
	static const char setting[] = "dtoverlay=epaper";
	int number = 0, found = 0;
	char *line = NULL;
	size_t size;

	while (!found && getline(&line, &size, config) > 0) {
		const char *text = line + strspn(line, " \t");

		number++;
		if (!strncmp(text, setting, strlen(setting)) &&
		    strchr(",: \t\r\n", text[strlen(setting)]))
			found = number;
	}
	free(line);
	return found;
}

static bool has_overlay_file(const char *boot)
{
	/* Ubuntu keeps its overlays in current/. */
	char *pattern = format("%s/{,current/}overlays/epaper.dtbo", boot);
	glob_t files;
	bool found = !glob(pattern, GLOB_BRACE, NULL, &files);

	globfree(&files);
	free(pattern);
	return found;
}

/* Return: false if config.txt cannot be read. */
static bool advise_config(const char *boot)
{
	char *path = format("%s/config.txt", boot);
	FILE *config = fopen(path, "re");
	int line;

	free(path);
	if (!config)
		return false;
	line = find_overlay_line(config);
	fclose(config);

	if (!has_overlay_file(boot))
		report_advice("%s/overlays/epaper.dtbo is missing: install epaper again.", boot);
	if (line) {
		report_advice("Line %d of %s/config.txt asks for it. Reboot. Failing that,",
			      line, boot);
		report_advice("check its panel name, and that it comes under [all].");
	} else {
		report_advice("Add 'dtoverlay=epaper,PANEL' to %s/config.txt, and reboot.", boot);
	}
	return true;
}

static void report_no_overlay(void)
{
	const char *boot = find_boot();

	report_problem("no overlay: the device tree describes no e-paper panel");
	if (!boot || !advise_config(boot))
		report_advice("Add 'dtoverlay=epaper,PANEL' to config.txt, and reboot.");
	if (!access("/sys/class/spidev/spidev0.0", F_OK))
		report_advice("Until then spidev holds the chip select: see epaper-probe.");
}

void check_overlay(bool module_loaded)
{
	walk.module_loaded = module_loaded;
	nftw(DEVICE_TREE, visit, 16, FTW_PHYS);
	if (!walk.panels)
		report_no_overlay();
}
