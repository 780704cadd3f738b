// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * From planes to the bytes that a controller takes.
 */

#include <linux/minmax.h>

#include "epaper_wire.h"

/* Most controllers take one of our planes as it is, or inverted. Return: that plane, or NULL. */
static const u8 *same_plane(const struct epaper_wire_plane *wire,
			    const struct epaper_planes *planes, bool *invert)
{
	const struct epaper_palette *palette = planes->palette;
	unsigned int plane, n;

	*invert = wire->values[EPAPER_INK_BLACK];

	for (plane = 0; wire->bits == 1 && plane < EPAPER_MAX_PLANES; plane++) {
		for (n = 0; n < palette->count; n++)
			if (wire->values[palette->inks[n]] !=
			    ((epaper_code(n) >> plane & 1) ^ *invert))
				break;
		if (n == palette->count)
			return planes->bits[plane];
	}

	return NULL;
}

/* Return: the values of the eight pixels at @at, leftmost highest. */
static u32 encode(const struct epaper_planes *planes, size_t at, const u8 *values,
		  unsigned int bits)
{
	u32 codes = 0, word = 0;
	int plane, x;

	for (plane = 0; BIT(plane) < planes->palette->count; plane++)
		codes |= planes->bits[plane][at] << 8 * plane;

	for (x = 7; x >= 0; x--) {
		u32 spread = codes >> x & 0x010101;

		word = word << bits | values[(spread | spread >> 7 | spread >> 14) & 7];
	}

	return word;
}

static void put_encoded(struct epaper_seq *seq, const struct epaper_wire_plane *wire,
			const struct epaper_planes *planes, const struct drm_rect *window)
{
	int end = min_t(int, window->x2, planes->left + planes->width + planes->right);
	const struct epaper_palette *palette = planes->palette;
	unsigned int bits = wire->bits, n;
	u8 values[EPAPER_MAX_CODES] = {};
	int x, y;

	for (n = 0; n < palette->count; n++)
		values[epaper_code(n)] = wire->values[palette->inks[n]];

	for (y = window->y1; y < window->y2 && !seq->fault; y++) {
		for (x = window->x1; x < end; x += 8) {
			u32 word = encode(planes, y * planes->pitch + x / 8, values, bits);
			__be32 bytes = cpu_to_be32(word << (32 - 8 * bits));
			size_t len = DIV_ROUND_UP(min(end - x, 8) * bits, 8);

			epaper_put(seq, (u8 *)&bytes, len, false);
		}
	}
}

/**
 * epaper_send_plane - send one command of a layout
 * @seq: the sequence
 * @wire: the command
 * @picture: the picture
 * @old: the one that is on the glass, or NULL to send @picture in its place
 * @window: the part, with its sides on the planes' byte boundaries
 */
void epaper_send_plane(struct epaper_seq *seq, const struct epaper_wire_plane *wire,
		       const struct epaper_planes *picture, const struct epaper_planes *old,
		       struct drm_rect window)
{
	const struct epaper_planes *planes = wire->old && old ? old : picture;
	const u8 *same;
	bool invert;
	int y;

	if (wire->select == EPAPER_SELECT_FIRST)
		window.x2 = planes->width / 2;
	else if (wire->select == EPAPER_SELECT_SECOND)
		window.x1 = planes->width / 2;

	seq->bus->select = wire->select;
	epaper_begin(seq, wire->cmd);

	same = same_plane(wire, planes, &invert);
	if (!same)
		put_encoded(seq, wire, planes, &window);
	for (y = window.y1; same && y < window.y2; y++)
		epaper_put(seq, same + y * planes->pitch + window.x1 / 8,
			   drm_rect_width(&window) / 8, invert);

	epaper_end(seq);
	seq->bus->select = EPAPER_SELECT_BOTH;

	if (wire->stop)
		epaper_send(seq, wire->stop, NULL, 0);
}
