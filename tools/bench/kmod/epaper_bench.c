// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Times the driver's conversion beside the kernel's own, and logs the results.
 * For the test machine's default kernel, where a nanosecond is an instruction.
 */

#include <linux/iosys-map.h>
#include <linux/kernel_read_file.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/vmalloc.h>

#include <drm/drm_format_helper.h>
#include <drm/drm_framebuffer.h>

#include "epaper_convert.c"
#include "epaper_inks.c"

#define ROUNDS		2
#define MAX_PIXELS	(800 * 480)

static const unsigned int ink_sets[] = {
	0, EPAPER_RED, EPAPER_GREYS, EPAPER_RED | EPAPER_YELLOW | EPAPER_GREEN | EPAPER_BLUE,
};

static char *path;
module_param(path, charp, 0);
MODULE_PARM_DESC(path, "The picture, as XRGB8888 with no header");

static unsigned int width;
module_param(width, uint, 0);
MODULE_PARM_DESC(width, "Its width in pixels");

struct bench {
	u8 pixels[4 * MAX_PIXELS];
	u8 bits[EPAPER_MAX_PLANES][MAX_PIXELS / 8];
	struct epaper_palette palette;
	struct epaper_tables tables;
	unsigned int height;
};

static s64 time_kernel(struct bench *bench)
{
	struct drm_format_conv_state state = DRM_FORMAT_CONV_STATE_INIT;
	struct drm_rect clip = DRM_RECT_INIT(0, 0, width, bench->height);
	struct iosys_map from = IOSYS_MAP_INIT_VADDR(bench->pixels);
	struct iosys_map to = IOSYS_MAP_INIT_VADDR(bench->bits[0]);
	struct drm_framebuffer fb = {
		.format = drm_format_info(DRM_FORMAT_XRGB8888),
		.pitches = { 4 * width },
	};
	s64 best = S64_MAX;
	int i;

	for (i = 0; i < ROUNDS; i++) {
		ktime_t start = ktime_get();

		drm_fb_xrgb8888_to_mono(&to, NULL, &from, &fb, &clip, &state);
		best = min(best, ktime_get() - start);
	}
	drm_format_conv_state_release(&state);

	return best;
}

static s64 time_driver(struct bench *bench, unsigned int rotation, bool dither)
{
	struct drm_rect clip = DRM_RECT_INIT(0, 0, S16_MAX, S16_MAX);
	struct epaper_planes planes = {
		.bits = { bench->bits[0], bench->bits[1], bench->bits[2] },
		.palette = &bench->palette,
		.width = rotation % 180 ? bench->height : width,
		.height = rotation % 180 ? width : bench->height,
	};
	struct epaper_source source = {
		.pixels = bench->pixels,
		.pitch = 4 * width,
		.format = DRM_FORMAT_XRGB8888,
	};
	s64 best = S64_MAX;
	int i;

	planes.pitch = DIV_ROUND_UP(planes.width, 8);
	for (i = 0; i < ROUNDS; i++) {
		ktime_t start = ktime_get();

		epaper_convert(&planes, &source, &clip, rotation,
			       dither ? EPAPER_DITHER_ORDERED : EPAPER_DITHER_NONE);
		best = min(best, ktime_get() - start);
	}

	return best;
}

static void bench_styles(struct bench *bench)
{
	s64 kernel = time_kernel(bench);
	int set, i;

	for (set = 0; set < ARRAY_SIZE(ink_sets); set++) {
		epaper_palette_init(&bench->palette, ink_sets[set]);
		if (epaper_palette_needs_tables(&bench->palette))
			epaper_palette_add_tables(&bench->palette, &bench->tables);

		for (i = 0; i < 8; i++)
			pr_info("epaper-bench: %s %d %u %d %lld %lld\n", kbasename(path),
				i % 4 * 90, bench->palette.count, i / 4,
				time_driver(bench, i % 4 * 90, i / 4), kernel);
	}
}

static int __init epaper_bench_init(void)
{
	struct bench *bench = vmalloc(sizeof(*bench));
	ssize_t size;
	void *pixels;

	if (!bench)
		return -ENOMEM;

	pixels = bench->pixels;
	size = kernel_read_file_from_path(path, 0, &pixels, sizeof(bench->pixels), NULL,
					  READING_FIRMWARE);
	if (size > 0 && width) {
		bench->height = size / 4 / width;
		bench_styles(bench);
	}
	vfree(bench);

	return size < 0 ? size : 0;
}
module_init(epaper_bench_init);

static void __exit epaper_bench_exit(void)
{
}
module_exit(epaper_bench_exit);

MODULE_DESCRIPTION("Benchmark of the e-paper driver's pixel conversion");
MODULE_LICENSE("GPL");
