// SPDX-License-Identifier: GPL-2.0-or-later
/* The glass as a picture, the way up that people hold it. */
#include <linux/crc32.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "sim_panel.h"
#include "sim_ppm.h"

static const u8 sim_rgb[SIM_INKS][3] = {
	[SIM_INK_WHITE] = { 255, 255, 255 },
	[SIM_INK_BLACK] = { 0, 0, 0 },
	[SIM_INK_RED] = { 255, 0, 0 },
	[SIM_INK_YELLOW] = { 255, 255, 0 },
	[SIM_INK_GREEN] = { 0, 255, 0 },
	[SIM_INK_BLUE] = { 0, 0, 255 },
	[SIM_INK_ORANGE] = { 255, 128, 0 },
	[SIM_INK_DARK] = { 85, 85, 85 },
	[SIM_INK_LIGHT] = { 170, 170, 170 },
};

static int sim_ppm_header(const struct sim_model *model, char *text, size_t size)
{
	return snprintf(text, size, "P6\n%u %u\n255\n",
			model->turned ? model->height : model->width,
			model->turned ? model->width : model->height);
}

/* Returns where the first pixel of a gate line is among the picture's, and the step to the next. */
static long sim_ppm_row(const struct sim_model *model, long y, long *step)
{
	long along = model->turned ? -3L * model->height : 3, last = model->width - 1;
	long first = 3 * (model->turned ? last * model->height + y : y * model->width);

	*step = model->mirrored ? -along : along;
	return model->mirrored ? first + last * along : first;
}

size_t sim_ppm_size(const struct sim_panel *p)
{
	return sim_ppm_header(p->model, NULL, 0) + 3 * p->model->width * p->model->height;
}

/* Paints up to eight pixels over white. */
static void sim_ppm_paint(u8 *rgb, long step, unsigned int count, u32 word)
{
	for (; count && word; count--, rgb += step, word <<= 4) {
		const u8 *ink = sim_rgb[word >> 28];

		rgb[0] = ink[0];
		rgb[1] = ink[1];
		rgb[2] = ink[2];
	}
}

/* Returns sim_ppm_size() bytes, to be given to kvfree(), or NULL. */
u8 *sim_ppm_export(struct sim_panel *p)
{
	unsigned int width = p->model->width, height = p->model->height, x, y;
	size_t size = ALIGN(sim_ppm_size(p), sizeof(*p->glass));
	unsigned long flags;
	u8 *ppm, *pixels;
	u32 *word;
	long step;

	/* The tail holds a copy of the glass, so that the slow part runs unlocked. */
	ppm = kvmalloc(size + p->glass_size, GFP_KERNEL);
	if (!ppm)
		return NULL;
	word = (u32 *)(ppm + size);
	flags = sim_panel_lock(p);
	memcpy(word, p->glass, p->glass_size);
	sim_panel_unlock(p, flags);

	pixels = ppm + sim_ppm_header(p->model, ppm, size);
	memset(pixels, 255, 3 * width * height);
	for (y = 0; y < height; y++) {
		u8 *rgb = pixels + sim_ppm_row(p->model, y, &step);

		for (x = 0; x < width; x += 8, rgb += 8 * step)
			sim_ppm_paint(rgb, step, min(width - x, 8U), *word++);
	}
	return ppm;
}

static int sim_ppm_parse(const struct sim_panel *p, const u8 *ppm, u32 *glass)
{
	unsigned int inks = p->model->inks | BIT(SIM_INK_WHITE) | BIT(SIM_INK_BLACK), ink, x, y;
	char header[24];
	int length = sim_ppm_header(p->model, header, sizeof(header));
	long step;

	if (memcmp(ppm, header, length))
		return -EINVAL;
	if (p->model->modes & SIM_GREYS)
		inks |= BIT(SIM_INK_DARK) | BIT(SIM_INK_LIGHT);

	for (y = 0; y < p->model->height; y++, glass += p->stride) {
		const u8 *rgb = ppm + length + sim_ppm_row(p->model, y, &step);

		for (x = 0; x < p->model->width; x++, rgb += step) {
			for (ink = 0; ink < SIM_INKS && memcmp(rgb, sim_rgb[ink], 3); ink++)
				;
			if (!(inks & BIT(ink)))
				return -EINVAL;
			glass[x / 8] |= ink << (28 - 4 * (x % 8));
		}
	}
	return 0;
}

/* Takes sim_ppm_size() bytes, in exactly the form that sim_ppm_export() gives. */
int sim_ppm_import(struct sim_panel *p, const u8 *ppm)
{
	u32 *glass = kvzalloc(p->glass_size, GFP_KERNEL);
	unsigned long flags;
	int ret;

	if (!glass)
		return -ENOMEM;

	ret = sim_ppm_parse(p, ppm, glass);
	flags = sim_panel_lock(p);
	if (!ret && sim_panel_refreshing(p))
		ret = -EBUSY;
	if (!ret)
		memcpy(p->glass, glass, p->glass_size);
	sim_panel_unlock(p, flags);
	kvfree(glass);
	return ret;
}

/* For the moments at which no program runs that could look. */
void sim_report(struct sim_panel *p, const char *moment)
{
	u8 *ppm = p->model ? sim_ppm_export(p) : NULL;
	unsigned long flags;
	u32 crc;

	if (!ppm)
		return;
	crc = ~crc32_le(~0, ppm, sim_ppm_size(p));
	kvfree(ppm);

	flags = sim_panel_lock(p);
	pr_notice("epaper-sim: panel %u at %s: crc32 %08x asleep %d high_voltage %d busy %d violations %llu\n",
		  p->index, moment, crc, p->state.asleep, p->state.high_voltage, p->busy.active,
		  p->stats.violations);
	sim_panel_unlock(p, flags);
}
