/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef EPAPERCTL_PANEL_H
#define EPAPERCTL_PANEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define NO_TIMEOUT	(-1)

/**
 * struct panel - a panel that the driver has taken, as sysfs describes it
 * @device: its SPI device, such as spi0.0
 * @sysfs: that device's directory
 * @name: its model
 * @card: its DRM node
 * @fbdev: its fbdev node, or NULL
 * @width: as clients see it, after rotation
 * @height: as clients see it, after rotation
 * @ink_names: its inks besides white, as sysfs lists them
 * @inks: the set that it can show now, greys included
 */
struct panel {
	char *device;
	char *sysfs;
	const char *name;
	char *card;
	char *fbdev;
	int width;
	int height;
	char *ink_names;
	unsigned int inks;
};

/* panel.c */
size_t panels_find(const char *wanted, const struct panel **found);
size_t panels_require(const char *wanted, const struct panel **found);
char *panel_temperature(const struct panel *panel);
bool panel_reads(const struct panel *panel, const char *file, const char *value);
bool panel_try_repaint(const struct panel *panel);
void panel_repaint(const struct panel *panel);
_Noreturn void panel_access_failed(const char *path);

/* wait.c */
const char *explain_hold(const char *hold);
const char *explain_fault(const char *fault);
char *panel_old_errors(const struct panel *panel);
void panel_wait(const struct panel *panel, int timeout_s, const char *old_errors);

/* kms.c */
void panel_draw(const struct panel *panel, const uint32_t *frame);
char *panel_master(const struct panel *panel);

/* status.c */
void print_list(const struct panel *panels, size_t count, bool json);
void print_status(const struct panel *panel, bool json);

#endif
