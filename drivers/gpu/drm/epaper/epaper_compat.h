/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The driver is written for the newest kernel; this makes older ones look like
 * it. Stable and Raspberry Pi kernels take DRM changes out of order, so test
 * for the feature wherever the preprocessor can see it.
 */

#ifndef EPAPER_COMPAT_H
#define EPAPER_COMPAT_H

#include <linux/fb.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/version.h>
#include <linux/vmalloc.h>

#include <drm/drm_fb_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_managed.h>

#define EPAPER_SINCE(major, minor) \
	(LINUX_VERSION_MAJOR * 1000 + LINUX_VERSION_PATCHLEVEL >= (major) * 1000 + (minor))

#if __has_include("linux/unaligned.h")
#include <linux/unaligned.h>
#else
#include <asm/unaligned.h>
#endif

#if __has_include("drm/drm_fbdev_shmem.h")
#include <drm/drm_fbdev_shmem.h>
#define epaper_fbdev_emulate(drm, bpp)	drm_fbdev_shmem_setup(drm, bpp)
#else
#if __has_include("drm/drm_fbdev_generic.h")
#include <drm/drm_fbdev_generic.h>
#endif
#define epaper_fbdev_emulate(drm, bpp)	drm_fbdev_generic_setup(drm, bpp)
#endif

/* 6.12.y has drm_client_setup() too, but not for SHMEM drivers. */
#ifndef DRM_FBDEV_SHMEM_DRIVER_OPS
#define DRM_FBDEV_SHMEM_DRIVER_OPS	.master_set = NULL
#define drm_client_setup_with_fourcc(drm, fourcc) \
	epaper_fbdev_emulate(drm, 8 * drm_format_info(fourcc)->cpp[0])
#elif __has_include("drm/clients/drm_client_setup.h")
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif

#if EPAPER_SINCE(6, 2)
#define epaper_fb_helper_info(helper)	((helper)->info)
#else
#define epaper_fb_helper_info(helper)	((helper)->fbdev)
/* Only the later releases of 6.1 have it. */
#define spi_get_device_match_data(spi)	device_get_match_data(&(spi)->dev)
#endif

#if !EPAPER_SINCE(6, 3) && defined(CONFIG_FB_DEFERRED_IO)
/* All DRM devices share one fb_deferred_io, with its callback and its list of pages. */
static inline int epaper_mend_defio(struct drm_device *drm, struct fb_info *info)
{
	struct fb_deferred_io *own = drmm_kzalloc(drm, sizeof(*own), GFP_KERNEL);
	int ret;

	if (!own)
		return -ENOMEM;

	own->delay = info->fbdefio->delay;
	fb_deferred_io_cleanup(info);
	info->fbdefio = own;
	ret = fb_deferred_io_init(info);
	if (ret)
		info->fbdefio = NULL;

	return ret;
}
#elif EPAPER_SINCE(6, 11) && !EPAPER_SINCE(6, 15) && defined(CONFIG_FB_DEFERRED_IO)
static inline void epaper_free_screen(struct drm_device *drm, void *screen)
{
	vfree(screen);
}

/*
 * Deferred I/O overwrites page->mapping, after which shmem loops for ever when it
 * frees the page. Keep the picture out of the GEM object, which nothing shows.
 */
static inline int epaper_mend_defio(struct drm_device *drm, struct fb_info *info)
{
	void *screen;

	if (!info->fbdefio->get_page)
		return 0;

	screen = vzalloc(info->fix.smem_len);
	if (!screen || drmm_add_action_or_reset(drm, epaper_free_screen, screen))
		return -ENOMEM;

	info->screen_buffer = memcpy(screen, info->screen_buffer, info->fix.smem_len);
	info->fbdefio->get_page = NULL;

	return 0;
}
#else
static inline int epaper_mend_defio(struct drm_device *drm, struct fb_info *info)
{
	return 0;
}
#endif

/* DRM_IOCTL_VERSION warns without a date before 6.11; the field went in 6.14. */
#if !EPAPER_SINCE(6, 11)
#define EPAPER_DRIVER_DATE		.date = "0",
#else
#define EPAPER_DRIVER_DATE
#endif

/* Since 6.17 the core looks the format up and hands it to fb_create. */
#if EPAPER_SINCE(6, 17)
#define EPAPER_FB_CREATE_PARAMS \
	const struct drm_format_info *info, const struct drm_mode_fb_cmd2 *cmd
#define epaper_gem_fb_init(drm, fb, file, funcs) \
	drm_gem_fb_init_with_funcs(drm, fb, file, info, cmd, funcs)
#else
#define EPAPER_FB_CREATE_PARAMS		const struct drm_mode_fb_cmd2 *cmd
#define epaper_gem_fb_init(drm, fb, file, funcs) \
	drm_gem_fb_init_with_funcs(drm, fb, file, cmd, funcs)
#endif

#endif
