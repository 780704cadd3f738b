// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * What e-paper needs beyond the stock fbdev emulation.
 *
 * The emulation shows its buffer through commits, which need a mode to be set
 * and do not say whether a program drew or fbcon did. So those commits are
 * ignored, and the three ways of drawing are reported from here instead:
 * write(), mmap() and, if it is wanted, the console.
 */

#include <linux/console.h>
#include <linux/module.h>

#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_managed.h>

#include "epaper.h"
#include "epaper_compat.h"

static bool console;
module_param(console, bool, 0444);
MODULE_PARM_DESC(console, "Let the Linux console draw on the panel (default: false)");

#define CURSOR_HEIGHT	2
#define CURSOR_COLOUR	15	/* bright white, in the console's palette */

/**
 * struct epaper_fbdev - additions to one emulated fbdev
 * @epaper: the device
 * @info: the fbdev; only valid inside drm_dev_enter()
 * @stock: the emulation's own operations
 * @ops: @stock, with ours in place of some
 * @top: the buffer's row at the top of the screen; under the refresh lock
 * @streamed: the end of a run of writes from the top of the screen, or 0; likewise
 * @console_work: shows what fbcon has drawn, which it does in atomic context
 * @damage_lock: guards @damage; nothing is taken under it
 * @damage: where it has drawn since then, in the buffer
 * @cursor: the console's cursor, if it has a width; under the console lock
 */
struct epaper_fbdev {
	struct epaper_device *epaper;
	struct fb_info *info;
	const struct fb_ops *stock;
	struct fb_ops ops;
	unsigned int top;
	size_t streamed;
	struct work_struct console_work;
	spinlock_t damage_lock; /* see above */
	struct drm_rect damage;
	struct fb_fillrect cursor;
};

static struct epaper_fbdev *to_fbdev(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;

	return to_epaper(helper->dev)->fbdev;
}

/* A frame that is written from its start is complete when its end arrives. */
static unsigned int write_settle_ms(struct epaper_fbdev *fbdev, size_t start, size_t end)
{
	size_t pitch = fbdev->info->fix.line_length, first = fbdev->top * pitch;
	bool streaming = start == first || start == fbdev->streamed;

	fbdev->streamed = streaming ? end : 0;
	if (!streaming)
		return EPAPER_SETTLE_PIECE_MS;

	return end < first + fbdev->info->var.yres * pitch ? EPAPER_SETTLE_STREAM_MS :
							     EPAPER_SETTLE_WHOLE_MS;
}

/* Shows @area of the buffer. After a write(), @start and @end are its bytes. */
static void show_area(struct epaper_fbdev *fbdev, struct drm_rect area, size_t start, size_t end)
{
	struct epaper_device *epaper = fbdev->epaper;
	struct epaper_source source;
	int idx;

	if (!drm_dev_enter(&epaper->drm, &idx))
		return;
	mutex_lock(&epaper->refresh.lock);

	source.pitch = fbdev->info->fix.line_length;
	source.pixels = fbdev->info->screen_buffer + fbdev->top * source.pitch;
	source.format = epaper->drm.fb_helper->fb->format->format;
	drm_rect_translate(&area, 0, -fbdev->top);

	/* As on any display, a DRM master's picture covers the fbdev's. */
	if (!epaper->kms_shown || !READ_ONCE(epaper->drm.master))
		epaper_refresh_draw(&epaper->refresh, EPAPER_CLIENT_FBDEV, &source, &area,
				    end ? write_settle_ms(fbdev, start, end) :
					  EPAPER_SETTLE_PIECE_MS);

	mutex_unlock(&epaper->refresh.lock);
	drm_dev_exit(idx);
}

/* The rows that hold the bytes from @start to @end */
static struct drm_rect rows_of(const struct fb_info *info, size_t start, size_t end)
{
	return (struct drm_rect){
		.y1 = start / info->fix.line_length,
		.x2 = info->var.xres,
		.y2 = DIV_ROUND_UP(end, info->fix.line_length),
	};
}

static ssize_t epaper_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			       loff_t *ppos)
{
	loff_t start = *ppos;
	ssize_t ret = fb_sys_write(info, buf, count, ppos);

	/* Not @ret: older kernels report an error for a write past the end, yet keep what fits. */
	if (*ppos > start)
		show_area(to_fbdev(info), rows_of(info, start, *ppos), start, *ppos);

	return ret;
}

static void epaper_fb_deferred_io(struct fb_info *info, struct list_head *pagerefs)
{
	struct fb_deferred_io_pageref *pageref;
	unsigned long start = ULONG_MAX, end = 0;

	list_for_each_entry(pageref, pagerefs, list) {
		start = min(start, pageref->offset);
		end = max(end, pageref->offset + PAGE_SIZE);
	}

	if (start < end)
		show_area(to_fbdev(info), rows_of(info, start, end), 0, 0);
}

/* Double buffering, with drm_kms_helper.drm_fbdev_overalloc */
static int epaper_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct epaper_fbdev *fbdev = to_fbdev(info);
	struct epaper_refresh *refresh = &fbdev->epaper->refresh;
	bool moved;
	int ret;

	ret = fbdev->stock->fb_pan_display(var, info);
	if (ret || oops_in_progress)
		return ret;

	mutex_lock(&refresh->lock);
	moved = fbdev->top != var->yoffset;
	fbdev->top = var->yoffset;
	mutex_unlock(&refresh->lock);

	if (moved)
		show_area(fbdev, rows_of(info, 0, info->fix.smem_len), 0, 0);

	return 0;
}

static void epaper_console_work(struct work_struct *work)
{
	struct epaper_fbdev *fbdev = container_of(work, struct epaper_fbdev, console_work);
	struct drm_rect damage = {};

	spin_lock_irq(&fbdev->damage_lock);
	swap(damage, fbdev->damage);
	spin_unlock_irq(&fbdev->damage_lock);

	if (drm_rect_visible(&damage))
		show_area(fbdev, damage, 0, 0);
}

static void console_drew(struct epaper_fbdev *fbdev, u32 x, u32 y, u32 width, u32 height)
{
	unsigned long flags;

	spin_lock_irqsave(&fbdev->damage_lock, flags);
	epaper_rect_add(&fbdev->damage, &DRM_RECT_INIT(x, y, width, height));
	spin_unlock_irqrestore(&fbdev->damage_lock, flags);

	schedule_work(&fbdev->console_work);
}

static void console_fill(struct epaper_fbdev *fbdev, const struct fb_fillrect *rect)
{
	fbdev->stock->fb_fillrect(fbdev->info, rect);
	console_drew(fbdev, rect->dx, rect->dy, rect->width, rect->height);
}

/* Return: true if fbcon may draw. */
static bool console_begin(struct epaper_fbdev *fbdev)
{
	if (console && fbdev->cursor.width) {
		console_fill(fbdev, &fbdev->cursor);
		fbdev->cursor.width = 0;
	}

	return console;
}

static void epaper_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct epaper_fbdev *fbdev = to_fbdev(info);

	if (console_begin(fbdev))
		console_fill(fbdev, rect);
}

static void epaper_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	struct epaper_fbdev *fbdev = to_fbdev(info);

	if (console_begin(fbdev)) {
		fbdev->stock->fb_copyarea(info, area);
		console_drew(fbdev, area->dx, area->dy, area->width, area->height);
	}
}

static void epaper_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct epaper_fbdev *fbdev = to_fbdev(info);

	if (console_begin(fbdev)) {
		fbdev->stock->fb_imageblit(info, image);
		console_drew(fbdev, image->dx, image->dy, image->width, image->height);
	}
}

/*
 * A steady underline. fbcon blinks it from a work item, so a request from there
 * to erase it waits until the cursor moves or something else is drawn.
 */
static int epaper_fb_cursor(struct fb_info *info, struct fb_cursor *cursor)
{
	struct epaper_fbdev *fbdev = to_fbdev(info);
	const struct fb_image *cell = &cursor->image;
	struct fb_fillrect line = {
		.dx = cell->dx,
		.dy = cell->dy + cell->height - CURSOR_HEIGHT,
		.width = cell->width,
		.height = CURSOR_HEIGHT,
		.color = CURSOR_COLOUR,
		.rop = ROP_XOR,
	};

	if (cursor->enable && cell->height >= CURSOR_HEIGHT &&
	    memcmp(&line, &fbdev->cursor, sizeof(line))) {
		epaper_fb_fillrect(info, &line);
		fbdev->cursor = line;
	} else if (!cursor->enable && !current_work()) {
		console_begin(fbdev);
	}

	return 0;
}

/**
 * epaper_fbdev_flush - take in what the console has drawn but not yet reported
 * @epaper: the device, which is still bound
 * @mapped: likewise for programs that draw through mmap(), who may be mid-frame
 */
void epaper_fbdev_flush(struct epaper_device *epaper, bool mapped)
{
	if (!epaper->fbdev)
		return;

	if (mapped)
		flush_delayed_work(&epaper->fbdev->info->deferred_work);
	flush_work(&epaper->fbdev->console_work);
}

static void epaper_fbdev_release(struct drm_device *drm, void *data)
{
	struct epaper_fbdev *fbdev = data;

	cancel_work_sync(&fbdev->console_work);
}

int epaper_fbdev_init(struct epaper_device *epaper)
{
	struct drm_device *drm = &epaper->drm;
	struct epaper_fbdev *fbdev;
	struct fb_info *info;
	int ret;

	fbdev = drmm_kzalloc(drm, sizeof(*fbdev), GFP_KERNEL);
	if (!fbdev)
		return -ENOMEM;

	spin_lock_init(&fbdev->damage_lock);
	INIT_WORK(&fbdev->console_work, epaper_console_work);
	ret = drmm_add_action_or_reset(drm, epaper_fbdev_release, fbdev);
	if (ret)
		return ret;

	/* The emulation may be turned off, and reports its own failures. */
	drm_client_setup_with_fourcc(drm, DRM_FORMAT_XRGB8888);
	info = drm->fb_helper ? epaper_fb_helper_info(drm->fb_helper) : NULL;
	if (!info)
		return 0;

	fbdev->epaper = epaper;
	fbdev->info = info;
	fbdev->stock = info->fbops;
	fbdev->ops = *info->fbops;
	fbdev->ops.fb_write = epaper_fb_write;
	fbdev->ops.fb_pan_display = epaper_fb_pan_display;
	fbdev->ops.fb_fillrect = epaper_fb_fillrect;
	fbdev->ops.fb_copyarea = epaper_fb_copyarea;
	fbdev->ops.fb_imageblit = epaper_fb_imageblit;
	fbdev->ops.fb_cursor = epaper_fb_cursor;

	console_lock();

	ret = epaper_mend_defio(drm, info);
	if (ret)
		goto unlock;

	epaper->fbdev = fbdev;
	/* Pairs with the dependent loads in callbacks that find us through @info. */
	smp_store_release(&info->fbops, &fbdev->ops);
	info->fbdefio->deferred_io = epaper_fb_deferred_io;

	/* If fbcon has bound, it has drawn already. */
	if (info->fbcon_par && console)
		console_drew(fbdev, 0, 0, info->var.xres_virtual, info->var.yres_virtual);
	else if (info->fbcon_par)
		memset(info->screen_buffer, 0, info->fix.smem_len);

unlock:
	console_unlock();

	return ret;
}
