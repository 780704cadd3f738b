// SPDX-License-Identifier: GPL-2.0-or-later
/* RAM, ink, and the picture that a refresh makes of the two. */
#include <linux/bitrev.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "sim.h"

/* A pixel turns once it has been driven one way for this long. Every trace agrees with it. */
#define SIM_FRAMES_TO_TURN	8
#define SIM_PPM_HEADER		"P6\n%u %u\n255\n"

static u8 sim_noise(const struct sim_panel *p, u32 position)
{
	u32 value = (position + (p->noise << 20)) * 0x9e3779b1;

	return (value ^ value >> 15) * 0x85ebca6b >> 24;
}

static u16 *sim_cell(const struct sim_panel *p, unsigned int plane, unsigned int x, unsigned int y)
{
	return &p->ram[plane][y * p->model->chip->columns + x];
}

static u8 sim_cell_value(const struct sim_panel *p, const u16 *cell)
{
	return *cell & SIM_CELL_WRITTEN ? *cell & 0xff : sim_noise(p, cell - p->ram[0]);
}

u8 sim_ram_read(const struct sim_panel *p, unsigned int plane, unsigned int x, unsigned int y)
{
	return sim_cell_value(p, sim_cell(p, plane, x, y));
}

void sim_ram_write(struct sim_panel *p, unsigned int plane, unsigned int x, unsigned int y, u8 b)
{
	*sim_cell(p, plane, x, y) = SIM_CELL_WRITTEN | b;
}

void sim_ram_lose(struct sim_panel *p)
{
	memset(p->ram[0], 0, 2 * (p->ram[1] - p->ram[0]) * sizeof(u16));
	p->noise++;
}

/* Adds a phase of a waveform. Both families code @level alike: ground, high, low, red's high. */
void sim_drive(struct sim_drive *d, unsigned int level, u32 frames)
{
	static const enum sim_ink toward[] = {
		SIM_INK_KEEP, SIM_INK_BLACK, SIM_INK_WHITE, SIM_INK_RED
	};

	d->frames += frames;
	if (!frames || toward[level] == SIM_INK_KEEP)
		return;

	d->run = frames + (toward[level] == d->toward ? d->run : 0);
	d->toward = toward[level];
	if (d->run >= SIM_FRAMES_TO_TURN)
		d->result = d->toward;
}

/* Moves the eight pixels at @offset of the next glass, given their bits in the two planes. */
static void sim_glass_move(struct sim_panel *p, const enum sim_ink *ink, unsigned int offset,
			   u8 plane0, u8 plane1)
{
	u8 *black = p->next.glass + offset, *red = black + p->glass_size;
	u8 mask[4] = {};

	mask[ink[0]] |= ~plane1 & ~plane0;
	mask[ink[1]] |= ~plane1 & plane0;
	mask[ink[2]] |= plane1 & ~plane0;
	mask[ink[3]] |= plane1 & plane0;
	*black = (*black & mask[SIM_INK_KEEP]) | mask[SIM_INK_BLACK];
	*red = (*red & mask[SIM_INK_KEEP]) | mask[SIM_INK_RED];
}

/* Works out what a refresh that starts now will leave. */
void sim_glass_prepare(struct sim_panel *p, const struct sim_scan *scan)
{
	struct sim_area area = { .x0 = p->stride, .y0 = p->model->height };
	u16 written[2] = { SIM_CELL_WRITTEN, SIM_CELL_WRITTEN };
	int step = scan->mirror ? -1 : 1;
	enum sim_ink ink[4];
	int i, x, y;

	p->next.partial = false;
	for (i = 0; i < ARRAY_SIZE(ink); i++) {
		ink[i] = scan->ink[i];
		if (ink[i] == SIM_INK_RED && !p->model->red)
			ink[i] = SIM_INK_BLACK;
		p->next.partial |= ink[i] == SIM_INK_KEEP;
	}

	memcpy(p->next.glass, p->glass, 2 * p->glass_size);
	for (y = scan->area.y0; y < scan->area.y1; y++) {
		const u16 *cells0 = sim_cell(p, 0, 0, y), *cells1 = sim_cell(p, 1, 0, y);
		int row = scan->gate(p, y);

		if (row < 0 || row >= p->model->height)
			continue;
		area.y0 = min_t(u16, area.y0, row);
		area.y1 = max_t(u16, area.y1, row + 1);

		for (x = scan->area.x0; x < scan->area.x1; x++) {
			int column = scan->column + step * x;
			u8 a = sim_cell_value(p, &cells0[x]), b = sim_cell_value(p, &cells1[x]);

			if (column < 0 || column >= p->stride)
				continue;
			area.x0 = min_t(u16, area.x0, column);
			area.x1 = max_t(u16, area.x1, column + 1);
			written[0] &= cells0[x];
			written[1] &= cells1[x];
			sim_glass_move(p, ink, row * p->stride + column,
				       scan->mirror ? bitrev8(a) : a,
				       scan->mirror ? bitrev8(b) : b);
		}
	}

	p->next.area = area.x1 ? area : (struct sim_area){};
	if (area.x1 - area.x0 < (int)p->stride || area.y1 - area.y0 < p->model->height)
		p->next.partial = true;

	for (i = 0; i < ARRAY_SIZE(written); i++)
		if (scan->reads[i] && !written[i])
			sim_violation(p, SIM_BAD_UNWRITTEN,
				      "refresh from unwritten RAM in the %s plane",
				      i ? "second" : "first");
}

void sim_glass_commit(struct sim_panel *p, const struct sim_operation *op)
{
	unsigned int width = op->area.x1 - op->area.x0, x, y;

	swap(p->glass, p->next.glass);
	p->stats.window = p->next.area;
	if (p->next.partial)
		p->stats.partial++;
	else
		p->stats.full++;

	for (y = op->area.y0; y < op->area.y1; y++) {
		u16 *new = sim_cell(p, op->new_plane, op->area.x0, y);
		u16 *old = sim_cell(p, !op->new_plane, op->area.x0, y);

		if (op->planes == SIM_PLANES_COPY)
			memcpy(old, new, width * sizeof(*old));
		else if (op->planes == SIM_PLANES_SWAP)
			for (x = 0; x < width; x++)
				swap(old[x], new[x]);
	}
}

void sim_glass_spoil(struct sim_panel *p, const struct sim_area *area)
{
	unsigned int x, y;

	for (y = area->y0; y < area->y1; y++) {
		for (x = area->x0; x < area->x1; x++) {
			unsigned int offset = y * p->stride + x;

			p->glass[offset] = sim_noise(p, offset + BIT(19));
			p->glass[offset + p->glass_size] = 0;
		}
	}
}

static const u8 sim_rgb[][3] = {
	[SIM_INK_BLACK] = { 0, 0, 0 },
	[SIM_INK_WHITE] = { 255, 255, 255 },
	[SIM_INK_RED] = { 255, 0, 0 },
};

size_t sim_ppm_size(const struct sim_panel *p)
{
	return snprintf(NULL, 0, SIM_PPM_HEADER, p->model->width, p->model->height) +
	       3 * p->model->width * p->model->height;
}

/* Paints up to eight pixels over white. */
static void sim_ppm_paint(u8 *rgb, unsigned int count, u8 black, u8 red)
{
	for (; count && (black | red); count--, rgb += 3, black <<= 1, red <<= 1) {
		if (black & 0x80)
			rgb[0] = 0;
		if ((black | red) & 0x80) {
			rgb[1] = 0;
			rgb[2] = 0;
		}
	}
}

/* Returns sim_ppm_size() bytes, to be given to kvfree(), or NULL. */
u8 *sim_ppm_export(struct sim_panel *p)
{
	unsigned int width = p->model->width, height = p->model->height, x, y;
	size_t size = sim_ppm_size(p);
	u8 *ppm, *rgb, *black;
	unsigned long flags;

	/* The tail holds a copy of the glass, so that the slow part runs unlocked. */
	ppm = kvmalloc(size + 2 * p->glass_size, GFP_KERNEL);
	if (!ppm)
		return NULL;
	black = ppm + size;
	flags = sim_panel_lock(p);
	memcpy(black, p->glass, 2 * p->glass_size);
	sim_panel_unlock(p, flags);

	rgb = ppm + sprintf(ppm, SIM_PPM_HEADER, width, height);
	memset(rgb, 255, 3 * width * height);
	for (y = 0; y < height; y++, rgb += 3 * width)
		for (x = 0; x < width; x += 8, black++)
			sim_ppm_paint(rgb + 3 * x, min(width - x, 8U), *black,
				      black[p->glass_size]);
	return ppm;
}

static int sim_ppm_parse(const struct sim_panel *p, const u8 *ppm, u8 *glass)
{
	unsigned int width = p->model->width, height = p->model->height, x, y;
	char header[24];
	int length = scnprintf(header, sizeof(header), SIM_PPM_HEADER, width, height);

	if (memcmp(ppm, header, length))
		return -EINVAL;

	for (ppm += length, y = 0; y < height; y++, glass += p->stride) {
		for (x = 0; x < width; x++, ppm += 3) {
			if (!memcmp(ppm, sim_rgb[SIM_INK_WHITE], 3))
				continue;
			if (!memcmp(ppm, sim_rgb[SIM_INK_BLACK], 3))
				glass[x / 8] |= 0x80 >> x % 8;
			else if (!memcmp(ppm, sim_rgb[SIM_INK_RED], 3) && p->model->red)
				glass[x / 8 + p->glass_size] |= 0x80 >> x % 8;
			else
				return -EINVAL;
		}
	}
	return 0;
}

/* Takes sim_ppm_size() bytes, in exactly the form that sim_ppm_export() gives. */
int sim_ppm_import(struct sim_panel *p, const u8 *ppm)
{
	u8 *glass = kvzalloc(2 * p->glass_size, GFP_KERNEL);
	unsigned long flags;
	int ret;

	if (!glass)
		return -ENOMEM;

	ret = sim_ppm_parse(p, ppm, glass);
	flags = sim_panel_lock(p);
	if (!ret && sim_panel_refreshing(p))
		ret = -EBUSY;
	if (!ret)
		memcpy(p->glass, glass, 2 * p->glass_size);
	sim_panel_unlock(p, flags);
	kvfree(glass);
	return ret;
}
