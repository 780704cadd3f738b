// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The display pipe, its connector and its mode. A commit converts its damage
 * and returns; turning the pipe off does nothing, so the picture stays.
 */

#include <linux/dma-direction.h>
#include <linux/iosys-map.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_simple_kms_helper.h>

#include "epaper.h"
#include "epaper_compat.h"

/* Commits are taken at any rate; the ink's real rate would stall compositors. */
#define NOMINAL_REFRESH_HZ	60

struct epaper_kms {
	struct drm_simple_display_pipe pipe;
	struct drm_connector connector;
	struct drm_display_mode mode;
};

/*
 * A shadow plane would map the whole buffer for each commit, which costs more
 * than converting a little damage. Ours stay mapped for as long as they live.
 */
struct epaper_framebuffer {
	struct drm_framebuffer base;
	struct iosys_map map[DRM_FORMAT_MAX_PLANES];
	struct iosys_map data[DRM_FORMAT_MAX_PLANES];
};

static const u32 epaper_formats[] = {
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_ARGB8888,
	DRM_FORMAT_XBGR8888,
	DRM_FORMAT_ABGR8888,
	DRM_FORMAT_RGB888,
	DRM_FORMAT_RGB565,
};

static const u64 epaper_modifiers[] = {
	DRM_FORMAT_MOD_LINEAR,
	DRM_FORMAT_MOD_INVALID,
};

static struct epaper_framebuffer *to_epaper_fb(struct drm_framebuffer *fb)
{
	return container_of(fb, struct epaper_framebuffer, base);
}

static void epaper_fb_destroy(struct drm_framebuffer *fb)
{
	struct epaper_framebuffer *efb = to_epaper_fb(fb);

	if (iosys_map_is_set(&efb->map[0]))
		drm_gem_fb_vunmap(fb, efb->map);
	drm_gem_fb_destroy(fb);
}

static const struct drm_framebuffer_funcs epaper_fb_funcs = {
	.destroy = epaper_fb_destroy,
	.create_handle = drm_gem_fb_create_handle,
	.dirty = drm_atomic_helper_dirtyfb,
};

static struct drm_framebuffer *epaper_fb_create(struct drm_device *drm, struct drm_file *file,
						EPAPER_FB_CREATE_PARAMS)
{
	struct epaper_framebuffer *efb;
	int ret;

	efb = kzalloc(sizeof(*efb), GFP_KERNEL);
	if (!efb)
		return ERR_PTR(-ENOMEM);

	ret = epaper_gem_fb_init(drm, &efb->base, file, &epaper_fb_funcs);
	if (ret) {
		kfree(efb);
		return ERR_PTR(ret);
	}

	return &efb->base;
}

/* The plane's lock, held here, orders the first mapping before every update. */
static int epaper_pipe_prepare_fb(struct drm_simple_display_pipe *pipe,
				  struct drm_plane_state *state)
{
	struct epaper_framebuffer *efb;
	int ret;

	if (!state->fb)
		return 0;

	efb = to_epaper_fb(state->fb);
	if (iosys_map_is_null(&efb->map[0])) {
		ret = drm_gem_fb_vmap(state->fb, efb->map, efb->data);
		if (ret)
			return ret;
	}

	if (efb->map[0].is_iomem)
		return -EINVAL;

	return drm_gem_plane_helper_prepare_fb(&pipe->plane, state);
}

static void epaper_draw_damage(struct epaper_refresh *refresh, struct drm_plane_state *old_state,
			       struct drm_plane_state *state)
{
	int x = state->src.x1 >> 16, y = state->src.y1 >> 16;
	struct drm_framebuffer *fb = state->fb;
	struct epaper_source source = {
		.pixels = to_epaper_fb(fb)->data[0].vaddr + (size_t)y * fb->pitches[0] +
			  x * fb->format->cpp[0],
		.pitch = fb->pitches[0],
		.format = fb->format->format,
	};
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect clip;

	drm_atomic_helper_damage_iter_init(&iter, old_state, state);
	drm_atomic_for_each_plane_damage(&iter, &clip) {
		/* The iterator lets through clips so inverted that their size overflows. */
		if (clip.x1 >= clip.x2 || clip.y1 >= clip.y2)
			continue;

		drm_rect_translate(&clip, -x, -y);
		epaper_refresh_draw(refresh, EPAPER_CLIENT_KMS, &source, &clip,
				    EPAPER_SETTLE_WHOLE_MS);
	}
}

static void epaper_pipe_update(struct drm_simple_display_pipe *pipe,
			       struct drm_plane_state *old_state)
{
	struct drm_plane_state *state = pipe->plane.state;
	struct drm_device *drm = pipe->crtc.dev;
	struct epaper_device *epaper = to_epaper(drm);
	bool shown, readable;
	int idx;

	if (!drm_dev_enter(drm, &idx))
		return;

	/*
	 * The fbdev's buffer is committed when a client exits and on every console
	 * event. None of that is drawing, which epaper_fbdev.c reports by itself.
	 */
	shown = pipe->crtc.state->active && state->visible &&
		!(drm->fb_helper && state->fb == drm->fb_helper->fb);
	readable = shown && !drm_gem_fb_begin_cpu_access(state->fb, DMA_FROM_DEVICE);

	mutex_lock(&epaper->refresh.lock);
	epaper->kms_shown = shown;
	if (readable)
		epaper_draw_damage(&epaper->refresh, old_state, state);
	mutex_unlock(&epaper->refresh.lock);

	if (readable)
		drm_gem_fb_end_cpu_access(state->fb, DMA_FROM_DEVICE);

	drm_dev_exit(idx);
}

static enum drm_mode_status epaper_pipe_mode_valid(struct drm_simple_display_pipe *pipe,
						   const struct drm_display_mode *mode)
{
	struct epaper_kms *kms = container_of(pipe, struct epaper_kms, pipe);

	/* A doubled mode would give the plane another size than the glass. */
	if (mode->flags & (DRM_MODE_FLAG_DBLSCAN | DRM_MODE_FLAG_3D_MASK) || mode->vscan > 1)
		return MODE_BAD;

	return drm_crtc_helper_mode_valid_fixed(&pipe->crtc, mode, &kms->mode);
}

static const struct drm_simple_display_pipe_funcs epaper_pipe_funcs = {
	.mode_valid = epaper_pipe_mode_valid,
	.prepare_fb = epaper_pipe_prepare_fb,
	.update = epaper_pipe_update,
};

static int epaper_connector_get_modes(struct drm_connector *connector)
{
	struct epaper_kms *kms = container_of(connector, struct epaper_kms, connector);

	return drm_connector_helper_get_modes_fixed(connector, &kms->mode);
}

static const struct drm_connector_helper_funcs epaper_connector_helper_funcs = {
	.get_modes = epaper_connector_get_modes,
};

static const struct drm_connector_funcs epaper_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs epaper_mode_config_funcs = {
	.fb_create = epaper_fb_create,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/**
 * epaper_kms_flush - wait until commits that have returned have been drawn
 * @epaper: the device
 *
 * A non-blocking commit returns before its damage is converted.
 *
 * Return: 0, -ERESTARTSYS, or -ETIMEDOUT if a commit's fence does not signal.
 */
int epaper_kms_flush(struct epaper_device *epaper)
{
	struct drm_crtc *crtc = epaper->crtc;
	struct drm_crtc_commit *commit;
	int ret;

	ret = drm_modeset_lock_single_interruptible(&crtc->mutex);
	if (ret)
		return ret;
	commit = crtc->state->commit ? drm_crtc_commit_get(crtc->state->commit) : NULL;
	drm_modeset_unlock(&crtc->mutex);

	if (commit) {
		ret = drm_crtc_commit_wait(commit);
		drm_crtc_commit_put(commit);
	}

	return ret;
}

static struct drm_display_mode epaper_mode(const struct epaper_panel *panel, bool sideways)
{
	struct drm_display_mode upright = {
		DRM_MODE_INIT(NOMINAL_REFRESH_HZ, panel->width, panel->height,
			      panel->width_mm, panel->height_mm)
	};
	struct drm_display_mode turned = {
		DRM_MODE_INIT(NOMINAL_REFRESH_HZ, panel->height, panel->width,
			      panel->height_mm, panel->width_mm)
	};

	return sideways ? turned : upright;
}

int epaper_kms_init(struct epaper_device *epaper)
{
	struct drm_device *drm = &epaper->drm;
	struct epaper_kms *kms;
	int ret;

	kms = drmm_kzalloc(drm, sizeof(*kms), GFP_KERNEL);
	if (!kms)
		return -ENOMEM;

	kms->mode = epaper_mode(epaper->panel, epaper->refresh.rotation % 180);
	epaper->crtc = &kms->pipe.crtc;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	drm->mode_config.funcs = &epaper_mode_config_funcs;
	drm->mode_config.min_width = kms->mode.hdisplay;
	drm->mode_config.min_height = kms->mode.vdisplay;
	drm->mode_config.max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	drm->mode_config.max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	drm->mode_config.preferred_depth = 24;

	drm_connector_helper_add(&kms->connector, &epaper_connector_helper_funcs);
	ret = drm_connector_init(drm, &kms->connector, &epaper_connector_funcs,
				 DRM_MODE_CONNECTOR_SPI);
	if (ret)
		return ret;

	ret = drm_simple_display_pipe_init(drm, &kms->pipe, &epaper_pipe_funcs, epaper_formats,
					   ARRAY_SIZE(epaper_formats), epaper_modifiers,
					   &kms->connector);
	if (ret)
		return ret;

	drm_plane_enable_fb_damage_clips(&kms->pipe.plane);
	drm_mode_config_reset(drm);

	/* The reset helpers keep quiet when they run out of memory. */
	if (!kms->pipe.plane.state || !kms->pipe.crtc.state || !kms->connector.state)
		return -ENOMEM;

	return 0;
}
