// SPDX-License-Identifier: GPL-2.0-or-later
/* From a file's colour profile to sRGB, through Little CMS. */
#include <lcms2.h>
#include <stdlib.h>

#include "picture.h"
#include "util.h"

/* Copies of sRGB's profile differ by this much in a channel, near black. */
#define ROUNDING	6

static const double srgb[] = { 2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045 };
static const cmsCIExyY d65 = { 0.3127, 0.3290, 1 };

/* The wide primaries, by their codes in ITU-T H.273. */
static const struct {
	cmsUInt32Number code;
	cmsCIExyYTRIPLE primaries;
} known[] = {
	/* BT.2020 */
	{ 9, { { 0.708, 0.292, 1 }, { 0.170, 0.797, 1 }, { 0.131, 0.046, 1 } } },
	/* Display P3 */
	{ 12, { { 0.680, 0.320, 1 }, { 0.265, 0.690, 1 }, { 0.150, 0.060, 1 } } },
};

/* Return: a profile for those primaries, with sRGB's curve; else NULL. */
GBytes *profile_for_primaries(unsigned int code)
{
	cmsToneCurve *curve;
	cmsHPROFILE profile;
	cmsUInt32Number size;
	void *data;

	for (size_t i = 0; i < ARRAY_SIZE(known); i++) {
		if (known[i].code != code)
			continue;
		curve = cmsBuildParametricToneCurve(NULL, 4, srgb);
		profile = cmsCreateRGBProfile(&d65, &known[i].primaries,
					      (cmsToneCurve *[]){ curve, curve, curve });
		cmsSaveProfileToMem(profile, NULL, &size);
		data = zalloc(1, size);
		cmsSaveProfileToMem(profile, data, &size);
		cmsCloseProfile(profile);
		cmsFreeToneCurve(curve);
		return g_bytes_new_take(data, size);
	}
	return NULL;
}

/* Most profiles are sRGB's. Applying one would only round the pure inks off their colours. */
static bool changes_colours(cmsHTRANSFORM transform)
{
	for (int i = 0; i < 4 * 4 * 4; i++) {
		uint8_t before[] = { i / 16 * 85, i / 4 % 4 * 85, i % 4 * 85 }, after[3];

		cmsDoTransform(transform, before, after, 1);
		for (int c = 0; c < 3; c++)
			if (abs(after[c] - before[c]) > ROUNDING)
				return true;
	}
	return false;
}

/* A profile that is damaged, or not for RGB, is no reason to refuse a good picture. */
void profile_apply(GBytes *profile, GdkPixbuf *pixels)
{
	size_t size;
	const void *data = g_bytes_get_data(profile, &size);
	cmsHPROFILE from = size ? cmsOpenProfileFromMem(data, size) : NULL, to;
	cmsHTRANSFORM transform;

	if (!from)
		return;
	to = cmsCreate_sRGBProfile();
	transform = cmsCreateTransform(from, TYPE_RGB_8, to, TYPE_RGB_8,
				       INTENT_RELATIVE_COLORIMETRIC,
				       cmsFLAGS_BLACKPOINTCOMPENSATION);
	cmsCloseProfile(from);
	cmsCloseProfile(to);
	if (!transform)
		return;

	if (changes_colours(transform))
		for (int y = 0; y < gdk_pixbuf_get_height(pixels); y++)
			cmsDoTransform(transform, pixel_at(pixels, 0, y), pixel_at(pixels, 0, y),
				       gdk_pixbuf_get_width(pixels));
	cmsDeleteTransform(transform);
}
