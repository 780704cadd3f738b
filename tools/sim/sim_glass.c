// SPDX-License-Identifier: GPL-2.0-or-later
/* RAM, ink, and the picture that a refresh makes of the two. */
#include <linux/bitrev.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "sim_glass.h"
#include "sim_record.h"

/* A RAM cell holds a byte, and this flag once the host has set it. */
#define SIM_CELL_WRITTEN	BIT(8)

/* In place of the inks of a byte: one of its values stands for none. */
#define SIM_STRAY		U16_MAX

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

/* Widens each bit to a nibble. */
static u32 sim_nibbles(u8 byte)
{
	u32 word = (byte | byte << 12) & 0x000f000f;

	word = (word | word << 6) & 0x03030303;
	return ((word | word << 3) & 0x11111111) * 0xf;
}

/* Moves the eight pixels at @offset of the next glass, given their bits in the two planes. */
static void sim_glass_move(struct sim_panel *p, const enum sim_ink *ink, unsigned int offset,
			   u8 plane0, u8 plane1)
{
	u32 first = sim_nibbles(plane0), second = sim_nibbles(plane1);
	u32 *word = p->next.glass + offset;
	u32 to[4];
	int i;

	for (i = 0; i < 4; i++)
		to[i] = ink[i] == SIM_INK_KEEP ? *word : SIM_EIGHT(ink[i]);
	*word = (~second & ((~first & to[0]) | (first & to[1]))) |
		(second & ((~first & to[2]) | (first & to[3])));
}

/* Works out what a refresh that starts now will leave. */
void sim_glass_prepare(struct sim_panel *p, const struct sim_scan *scan)
{
	struct sim_area area = { .x0 = p->stride, .y0 = p->model->height };
	u16 written[2] = { SIM_CELL_WRITTEN, SIM_CELL_WRITTEN };
	int step = scan->mirror ? -1 : 1;
	enum sim_ink ink[4];
	int i, x, y, kept = 0;

	for (i = 0; i < ARRAY_SIZE(ink); i++) {
		ink[i] = scan->ink[i];
		if (ink[i] == SIM_INK_THIRD)
			ink[i] = p->model->inks ? __ffs(p->model->inks) : SIM_INK_BLACK;
		kept += ink[i] == SIM_INK_KEEP;
	}
	/* Some full waveforms leave one LUT empty, for a pair of bits that no picture has. */
	p->next.partial = kept > 1;
	p->next.fast = scan->fast;

	memcpy(p->next.glass, p->glass, p->glass_size);
	for (y = scan->area.y0; y < scan->area.y1; y++) {
		const u16 *cells0 = sim_cell(p, 0, 0, y), *cells1 = sim_cell(p, 1, 0, y);
		int row = scan->gate(p, y);

		if (row < 0 || row >= p->model->height)
			continue;
		if (p->model->bottom_up)
			row = p->model->height - 1 - row;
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

/**
 * struct sim_unpack - a refresh from RAM that has several bits for each pixel
 * @bits: how many
 * @inks: for each value of a byte, a nibble for each of its pixels, or %SIM_STRAY
 * @written: loses %SIM_CELL_WRITTEN at the first cell that lacks it
 * @stray: the last value met that stands for no ink, or -1
 */
struct sim_unpack {
	unsigned int bits;
	u16 inks[256];
	u16 written;
	int stray;
};

static void sim_unpack_init(struct sim_unpack *u, const u8 *codes)
{
	unsigned int byte;
	int left;

	for (byte = 0; byte < ARRAY_SIZE(u->inks); byte++) {
		for (left = 8 - u->bits; left >= 0 && u->inks[byte] != SIM_STRAY; left -= u->bits) {
			u8 ink = codes[byte >> left & (BIT(u->bits) - 1)];

			u->inks[byte] = ink == SIM_INK_KEEP ? SIM_STRAY : u->inks[byte] << 4 | ink;
		}
	}
}

/* Replaces @count pixels from @x on, which lie in one word. */
static void sim_put_inks(u32 *row, unsigned int x, unsigned int count, u32 inks)
{
	unsigned int shift = 32 - 4 * (x % 8 + count);

	row[x / 8] = (row[x / 8] & ~(((1U << 4 * count) - 1) << shift)) | inks << shift;
}

static void sim_unpack_row(const struct sim_panel *p, struct sim_unpack *u, const u16 *cell,
			   u32 *row, unsigned int width)
{
	unsigned int count = 8 / u->bits, x, i;

	for (x = 0; x < width; x += count, cell++) {
		u8 byte = sim_cell_value(p, cell);

		u->written &= *cell;
		if (u->inks[byte] != SIM_STRAY) {
			sim_put_inks(row, x, count, u->inks[byte]);
			continue;
		}
		for (i = x; i < min(x + count, width); i++, byte <<= u->bits) {
			u8 value = byte >> (8 - u->bits);

			if (p->model->codes[value] == SIM_INK_KEEP)
				u->stray = value;
			else
				sim_put_inks(row, i, 1, p->model->codes[value]);
		}
	}
}

/*
 * The same for controllers with one plane each, which has @bits for each pixel and is in use up
 * to @bytes and @rows. A value that stands for no ink leaves its pixel alone.
 */
void sim_glass_prepare_packed(struct sim_panel *p, unsigned int bits, unsigned int bytes,
			      unsigned int rows, bool fast)
{
	struct sim_unpack u = { .bits = bits, .written = SIM_CELL_WRITTEN, .stray = -1 };
	unsigned int parts = p->model->pair ? 2 : 1, share = p->model->width / parts;
	unsigned int width = min(bytes * 8 / bits, share), part, y;

	sim_unpack_init(&u, p->model->codes);
	rows = min_t(unsigned int, rows, p->model->height);
	memcpy(p->next.glass, p->glass, p->glass_size);
	for (part = 0; part < parts; part++)
		for (y = 0; y < rows; y++)
			sim_unpack_row(p, &u, sim_cell(p, part, 0, y),
				       p->next.glass + y * p->stride + part * share / 8, width);

	p->next.area = (struct sim_area){
		.x1 = DIV_ROUND_UP((parts - 1) * share + width, 8), .y1 = rows,
	};
	p->next.partial = width < share || rows < p->model->height;
	p->next.fast = fast;
	if (!u.written)
		sim_violation(p, SIM_BAD_UNWRITTEN, "refresh from unwritten RAM");
	else if (u.stray >= 0)
		sim_violation(p, SIM_BAD_INK, "a pixel has the value %d", u.stray);
}

void sim_glass_commit(struct sim_panel *p, const struct sim_operation *op)
{
	unsigned int width = op->area.x1 - op->area.x0, x, y;

	swap(p->glass, p->next.glass);
	p->stats.window = p->next.area;
	if (p->next.partial) {
		p->stats.partial++;
	} else {
		p->stats.full++;
		p->stats.fast += p->next.fast;
	}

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

			p->glass[offset] = sim_nibbles(sim_noise(p, offset + BIT(19))) &
					   SIM_EIGHT(SIM_INK_BLACK);
		}
	}
}
