// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The memory for a panel's pictures. Greys double it, so only those who ask pay.
 */

#include <linux/log2.h>
#include <linux/overflow.h>
#include <linux/slab.h>

#include <drm/drm_managed.h>

#include "epaper_frames.h"

#define COPIES	3

static size_t plane_size(const struct epaper_planes *planes)
{
	return planes->pitch * planes->height;
}

/* Return: memory for @frames->spare, which is then freed with the device; or NULL. */
struct epaper_spare *epaper_frames_alloc_spare(const struct epaper_frames *frames)
{
	struct epaper_spare *spare;

	spare = kvzalloc(struct_size(spare, planes, COPIES * plane_size(&frames->pending)),
			 GFP_KERNEL);
	if (spare) {
		epaper_palette_init(&spare->palette, EPAPER_GREYS);
		epaper_palette_add_tables(&spare->palette, &spare->tables);
	}

	return spare;
}

/* Return: true if that is a change, after which all of the pending frame must be drawn. */
bool epaper_frames_use_greys(struct epaper_frames *frames, bool greys)
{
	const struct epaper_palette *palette = greys ? &frames->spare->palette : &frames->palette;
	struct epaper_planes *pending = &frames->pending;

	if (palette == pending->palette)
		return false;

	pending->palette = palette;
	pending->bits[1] = memset(frames->spare->planes, 0, plane_size(pending));

	return true;
}

/* For the owner of the bus, with the lock held, before it looks at the pending frame */
void epaper_frames_take_spare(struct epaper_frames *frames)
{
	if (!frames->spare)
		return;

	frames->pending.bits[1] = frames->spare->planes;
	frames->next.bits[1] = frames->spare->planes + plane_size(&frames->next);
	frames->glass.bits[1] = frames->spare->planes + 2 * plane_size(&frames->glass);
}

/* With the lock held */
bool epaper_has_greys(const struct epaper_frames *frames, const struct epaper_planes *planes)
{
	return frames->spare && memchr_inv(planes->bits[1], 0, plane_size(planes));
}

static int alloc_palette(struct drm_device *drm, struct epaper_palette *palette,
			 const struct epaper_panel *panel)
{
	struct epaper_tables *tables;

	epaper_palette_init(palette, panel->inks);
	if (!epaper_palette_needs_tables(palette))
		return 0;

	tables = drmm_kzalloc(drm, sizeof(*tables), GFP_KERNEL);
	if (!tables)
		return -ENOMEM;
	epaper_palette_add_tables(palette, tables);

	return 0;
}

static void free_planes(struct drm_device *drm, void *data)
{
	struct epaper_frames *frames = data;

	kvfree(frames->pending.bits[0]);
	kvfree(frames->spare);
}

/* The copies start out white, which is also what the padding stays. */
int epaper_frames_init(struct epaper_frames *frames, struct drm_device *drm,
		       const struct epaper_panel *panel)
{
	struct epaper_planes *copies[COPIES] = { &frames->pending, &frames->next, &frames->glass };
	struct epaper_planes shape = {
		.palette = &frames->palette,
		.left = panel->pad_left,
		.width = panel->turn % 180 ? panel->height : panel->width,
		.right = panel->pad_right,
		.height = panel->turn % 180 ? panel->width : panel->height,
		.mirror = panel->mirror,
	};
	unsigned int count, copy, i;
	u8 *memory;
	int ret;

	ret = alloc_palette(drm, &frames->palette, panel);
	if (ret)
		return ret;

	shape.pitch = DIV_ROUND_UP(shape.left + shape.width + shape.right, 8);
	count = order_base_2(frames->palette.count);
	memory = kvcalloc(COPIES * count, plane_size(&shape), GFP_KERNEL);
	if (!memory)
		return -ENOMEM;

	for (copy = 0; copy < COPIES; copy++) {
		*copies[copy] = shape;
		memset(memory, 0xff, plane_size(&shape));
		for (i = 0; i < count; i++, memory += plane_size(&shape))
			copies[copy]->bits[i] = memory;
	}

	return drmm_add_action_or_reset(drm, free_planes, frames);
}
