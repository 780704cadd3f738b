// SPDX-License-Identifier: GPL-2.0-or-later
/* Handing a frame to the driver, as any DRM client would. */
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "exit.h"
#include "panel.h"
#include "util.h"

struct card {
	int fd;
	int lock;
};

/* A card has one master at a time, so instances of this program take turns. */
static struct card card_open(const struct panel *panel)
{
	struct card card = { .lock = open(panel->sysfs, O_RDONLY | O_CLOEXEC) };

	if (card.lock < 0 || flock(card.lock, LOCK_EX))
		panel_access_failed(panel->sysfs);
	card.fd = open(panel->card, O_RDWR | O_CLOEXEC);
	if (card.fd < 0)
		panel_access_failed(panel->card);
	return card;
}

static void card_close(struct card card)
{
	close(card.fd);
	close(card.lock);
}

/* Only debugfs tells which is master, so this names each process that has the card open. */
static char *card_users(const struct card *card)
{
	struct stat node, file;
	int last = getpid();
	char *users = NULL;
	glob_t files;

	if (fstat(card->fd, &node) || glob("/proc/[0-9]*/fd/*", 0, NULL, &files))
		return format("another program");

	for (size_t i = 0; i < files.gl_pathc; i++) {
		char *dir, *name, *before = users;
		int pid;

		if (sscanf(files.gl_pathv[i], "/proc/%d/", &pid) != 1 || pid == last ||
		    pid == getpid() || stat(files.gl_pathv[i], &file) ||
		    !S_ISCHR(file.st_mode) || file.st_rdev != node.st_rdev)
			continue;
		last = pid;
		dir = format("/proc/%d", pid);
		name = read_line(dir, "comm");
		users = format("%s%s%s (pid %d)", before ?: "", before ? " or " : "", name ?: "?",
			       pid);
		free(name);
		free(dir);
		free(before);
	}
	globfree(&files);
	return users ?: format("another user's program");
}

/* Return: who is DRM master of the panel, allocated, or NULL if nobody is. */
char *panel_master(const struct panel *panel)
{
	struct card card = card_open(panel);
	char *master = drmIsMaster(card.fd) ? NULL : card_users(&card);

	card_close(card);
	return master;
}

static uint32_t create_framebuffer(int fd, const struct panel *panel, const uint32_t *frame)
{
	struct drm_mode_create_dumb dumb = {
		.width = panel->width,
		.height = panel->height,
		.bpp = 32,
	};
	struct drm_mode_map_dumb map = { };
	uint8_t *pixels;
	uint32_t id;

	if (drmIoctl(fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		err(EXIT_FAILURE, "%s: cannot create a buffer", panel->card);
	map.handle = dumb.handle;
	if (drmIoctl(fd, DRM_IOCTL_MODE_MAP_DUMB, &map))
		err(EXIT_FAILURE, "%s: cannot map a buffer", panel->card);
	pixels = mmap(NULL, dumb.size, PROT_WRITE, MAP_SHARED, fd, map.offset);
	if (pixels == MAP_FAILED)
		err(EXIT_FAILURE, "%s: cannot map a buffer", panel->card);

	for (int y = 0; y < panel->height; y++)
		memcpy(pixels + y * dumb.pitch, frame + y * panel->width,
		       panel->width * sizeof(*frame));
	munmap(pixels, dumb.size);

	if (drmModeAddFB(fd, dumb.width, dumb.height, 24, 32, dumb.pitch, dumb.handle, &id))
		err(EXIT_FAILURE, "%s: cannot add a framebuffer", panel->card);
	return id;
}

/* The driver keeps the frame, so the card is free again before the ink has moved. */
void panel_draw(const struct panel *panel, const uint32_t *frame)
{
	struct card card = card_open(panel);
	drmModeConnector *connector = NULL;
	drmModeRes *resources;
	uint32_t framebuffer;

	if (!drmIsMaster(card.fd))
		errx(EXIT_IN_USE, "%s: %s is DRM master; stop it first", panel->card,
		     card_users(&card));

	resources = drmModeGetResources(card.fd);
	if (resources && resources->count_crtcs && resources->count_connectors)
		connector = drmModeGetConnector(card.fd, resources->connectors[0]);
	if (!connector || !connector->count_modes)
		errx(EXIT_FAILURE, "%s: cannot read the panel's mode", panel->card);

	framebuffer = create_framebuffer(card.fd, panel, frame);
	if (drmModeSetCrtc(card.fd, resources->crtcs[0], framebuffer, 0, 0,
			   &connector->connector_id, 1, &connector->modes[0]))
		err(EXIT_FAILURE, "%s: cannot show the frame", panel->card);

	drmModeFreeConnector(connector);
	drmModeFreeResources(resources);
	card_close(card);
}
