/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The driver is written for the newest kernel; this makes older ones look like
 * it. Stable and Raspberry Pi kernels take DRM changes out of order, so test
 * for the feature wherever the preprocessor can see it.
 */

#ifndef EPAPER_COMPAT_H
#define EPAPER_COMPAT_H

#include <linux/fb.h>
#include <linux/version.h>

#include <drm/drm_fb_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>

#if __has_include(<linux/unaligned.h>)
#include <linux/unaligned.h>
#else
#include <asm/unaligned.h>
#endif

#if __has_include(<drm/drm_fbdev_shmem.h>)
#include <drm/drm_fbdev_shmem.h>
#define epaper_fbdev_emulate(drm)	drm_fbdev_shmem_setup(drm, 32)
#else
#if __has_include(<drm/drm_fbdev_generic.h>)
#include <drm/drm_fbdev_generic.h>
#endif
#define epaper_fbdev_emulate(drm)	drm_fbdev_generic_setup(drm, 32)
#endif

/* 6.12.y has drm_client_setup() too, but not for SHMEM drivers. */
#ifndef DRM_FBDEV_SHMEM_DRIVER_OPS
#define DRM_FBDEV_SHMEM_DRIVER_OPS	.master_set = NULL
#define drm_client_setup_with_fourcc(drm, fourcc) epaper_fbdev_emulate(drm)
#elif __has_include(<drm/clients/drm_client_setup.h>)
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 2, 0)
#define epaper_fb_helper_info(helper)	((helper)->info)
#else
#define epaper_fb_helper_info(helper)	((helper)->fbdev)
#endif

/* Before 6.3 all DRM devices share one fb_deferred_io: move @info to @own. */
static inline int epaper_unshare_defio(struct fb_info *info, struct fb_deferred_io *own)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0) && defined(CONFIG_FB_DEFERRED_IO)
	int ret;

	own->delay = info->fbdefio->delay;
	fb_deferred_io_cleanup(info);
	info->fbdefio = own;
	ret = fb_deferred_io_init(info);
	if (ret)
		info->fbdefio = NULL;

	return ret;
#else
	return 0;
#endif
}

/* DRM_IOCTL_VERSION warns without a date before 6.11; the field went in 6.14. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 11, 0)
#define EPAPER_DRIVER_DATE		.date = "0",
#else
#define EPAPER_DRIVER_DATE
#endif

/* Since 6.17 the core looks the format up and hands it to fb_create. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define EPAPER_FB_CREATE_PARAMS \
	const struct drm_format_info *info, const struct drm_mode_fb_cmd2 *cmd
#else
#define EPAPER_FB_CREATE_PARAMS		const struct drm_mode_fb_cmd2 *cmd
#define drm_gem_fb_init_with_funcs(drm, fb, file, info, cmd, funcs) \
	drm_gem_fb_init_with_funcs(drm, fb, file, cmd, funcs)
#endif

#endif
