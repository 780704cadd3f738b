/* SPDX-License-Identifier: GPL-2.0-or-later */

#ifndef EPAPER_H
#define EPAPER_H

#include <drm/drm_device.h>

#include "epaper_refresh.h"

struct epaper_fbdev;

/**
 * struct epaper_device - one panel
 * @drm: the DRM device, whose lifetime this shares
 * @panel: what it is
 * @refresh: the way from a picture to the glass
 * @crtc: its one CRTC
 * @kms_shown: a DRM client's framebuffer is on screen; under @refresh's lock
 * @fbdev: what is added to the fbdev emulation; NULL without that
 */
struct epaper_device {
	struct drm_device drm;
	const struct epaper_panel *panel;
	struct epaper_refresh refresh;
	struct drm_crtc *crtc;
	bool kms_shown;
	struct epaper_fbdev *fbdev;
};

static inline struct epaper_device *to_epaper(struct drm_device *drm)
{
	return container_of(drm, struct epaper_device, drm);
}

/* epaper_fbdev.c */
#ifdef CONFIG_DRM_FBDEV_EMULATION
int epaper_fbdev_init(struct epaper_device *epaper);
void epaper_fbdev_flush(struct epaper_device *epaper, bool mapped);
#else
static inline int epaper_fbdev_init(struct epaper_device *epaper)
{
	return 0;
}

static inline void epaper_fbdev_flush(struct epaper_device *epaper, bool mapped)
{
}
#endif

/* epaper_hwmon.c */
int epaper_hwmon_init(struct epaper_device *epaper);

/* epaper_kms.c */
int epaper_kms_init(struct epaper_device *epaper);
int epaper_kms_flush(struct epaper_device *epaper);

/* epaper_sysfs.c */
extern const struct attribute_group *epaper_groups[];

#endif
