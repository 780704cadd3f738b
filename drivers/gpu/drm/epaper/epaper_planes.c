// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Comparing and copying pictures. Pure functions, no locking.
 */

#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "epaper_planes.h"

/**
 * epaper_rect_add - grow a rectangle to cover another
 * @sum: the rectangle to grow; may be empty
 * @rect: the rectangle to cover; may be empty
 */
void epaper_rect_add(struct drm_rect *sum, const struct drm_rect *rect)
{
	if (!drm_rect_visible(sum)) {
		*sum = *rect;
	} else if (drm_rect_visible(rect)) {
		sum->x1 = min(sum->x1, rect->x1);
		sum->y1 = min(sum->y1, rect->y1);
		sum->x2 = max(sum->x2, rect->x2);
		sum->y2 = max(sum->y2, rect->y2);
	}
}

static bool differ_deeply(const struct epaper_planes *a, const struct epaper_planes *b, size_t at,
			  size_t len)
{
	int plane;

	for (plane = 1; plane < EPAPER_MAX_PLANES && a->bits[plane]; plane++)
		if (memcmp(a->bits[plane] + at, b->bits[plane] + at, len))
			return true;

	return false;
}

/**
 * epaper_compare - find what differs between two pictures
 * @a: one picture
 * @b: the other, of the same size
 * @area: where to look
 * @window: returns the bytes that differ, as a rectangle of pixels
 *
 * Return: the kind of difference.
 */
enum epaper_change epaper_compare(const struct epaper_planes *a, const struct epaper_planes *b,
				  const struct drm_rect *area, struct drm_rect *window)
{
	int first = area->x1 / 8, len = DIV_ROUND_UP(area->x2, 8) - first;
	unsigned int pixels = 0;
	bool deep = false;
	int y, i;

	*window = DRM_RECT_INIT(0, 0, 0, 0);

	for (y = area->y1; y < area->y2; y++) {
		size_t at = y * a->pitch + first;
		const u8 *row_a = a->bits[0] + at, *row_b = b->bits[0] + at;
		int left = 0, right = len;

		if (differ_deeply(a, b, at, len)) {
			deep = true;
		} else if (memcmp(row_a, row_b, len)) {
			while (row_a[left] == row_b[left])
				left++;
			while (row_a[right - 1] == row_b[right - 1])
				right--;
			for (i = left; i < right; i++)
				pixels += hweight8(row_a[i] ^ row_b[i]);
		} else {
			continue;
		}

		epaper_rect_add(window,
				&DRM_RECT_INIT(8 * (first + left), y, 8 * (right - left), 1));
	}

	if (deep)
		return EPAPER_CHANGE_DEEP;
	if (pixels > a->width * a->height / 2)
		return EPAPER_CHANGE_LARGE;

	return pixels ? EPAPER_CHANGE_SMALL : EPAPER_CHANGE_NONE;
}

/**
 * epaper_copy - copy part of a picture
 * @to: the destination
 * @from: the source, of the same size
 * @window: the rows to copy
 */
void epaper_copy(const struct epaper_planes *to, const struct epaper_planes *from,
		 const struct drm_rect *window)
{
	size_t at = window->y1 * to->pitch, len = drm_rect_height(window) * to->pitch;
	int plane;

	for (plane = 0; plane < EPAPER_MAX_PLANES && to->bits[plane]; plane++)
		memcpy(to->bits[plane] + at, from->bits[plane] + at, len);
}
