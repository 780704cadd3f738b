// SPDX-License-Identifier: GPL-2.0-or-later
/* Waveforms that the host loads: their layouts, and what they do to ink. */
#include <linux/minmax.h>

#include "sim_lut.h"

/* A pixel turns once it has been driven one way for this long. Every trace agrees with it. */
#define SIM_FRAMES_TO_TURN	8
/* From white to the deepest black. With this, every library's greys come out in their order. */
#define SIM_FRAMES_TO_SATURATE	10

#define SIM_NEW_DRIVE	((struct sim_drive){ .toward = SIM_INK_KEEP, .result = SIM_INK_KEEP })

/* Every controller codes the levels of a source alike. */
enum {
	LEVEL_GROUND,
	LEVEL_HIGH,
	LEVEL_LOW,
	LEVEL_WEAK,
};

/* A pixel lies between its source and VCOM. A weak field moves only the coloured particles. */
static enum sim_ink sim_toward(unsigned int source, unsigned int vcom)
{
	static const int volts[] = { [LEVEL_HIGH] = 15, [LEVEL_LOW] = -15, [LEVEL_WEAK] = 5 };
	int field = volts[source & 3] - volts[vcom & 3];

	if (field <= 0)
		return field ? SIM_INK_WHITE : SIM_INK_KEEP;
	return field < volts[LEVEL_HIGH] ? SIM_INK_THIRD : SIM_INK_BLACK;
}

/* Adds a phase. Only the low two bits of each level count. */
static void sim_drive(struct sim_drive *d, unsigned int source, unsigned int vcom, int frames)
{
	enum sim_ink toward = sim_toward(source, vcom);

	d->frames += frames;
	if (!frames || toward == SIM_INK_KEEP)
		return;

	d->darkness = clamp(d->darkness + (toward == SIM_INK_WHITE ? -frames : frames), 0,
			    SIM_FRAMES_TO_SATURATE);
	d->run = frames + (toward == d->toward ? d->run : 0);
	d->toward = toward;
	if (d->run >= SIM_FRAMES_TO_TURN)
		d->result = toward;
}

/* Twenty bytes, each a phase of all four LUTs, then a nibble of frames for each. */
struct sim_drive sim_lut_il3829(const u8 *lut, unsigned int number)
{
	struct sim_drive drive = SIM_NEW_DRIVE;
	const unsigned int phases = 20;
	unsigned int i;

	for (i = 0; i < phases; i++)
		sim_drive(&drive, lut[i] >> 2 * number, LEVEL_GROUND,
			  lut[phases + i / 2] >> 4 * (i % 2) & 15);
	return drive;
}

/* Ten such phases, and from byte 16 their frames. No library uses the bits above those. */
struct sim_drive sim_lut_il3895(const u8 *lut, unsigned int number)
{
	struct sim_drive drive = SIM_NEW_DRIVE;
	unsigned int i;

	for (i = 0; i < 10; i++)
		sim_drive(&drive, lut[i] >> 2 * number, LEVEL_GROUND, lut[16 + i] & 31);
	return drive;
}

/* The later ones start with five rows of a byte for each group: the four LUTs, then VCOM. */
#define SSD_VCOM_ROW	4
#define SSD_ROWS	5

static void ssd_drive(struct sim_drive *d, const u8 *column, unsigned int groups,
		      unsigned int number, unsigned int phase, u8 frames)
{
	unsigned int shift = 6 - 2 * phase;

	sim_drive(d, column[number * groups] >> shift, column[SSD_VCOM_ROW * groups] >> shift,
		  frames);
}

/* Then each group has four frame counts, and a repeat count that is one less than its runs. */
struct sim_drive sim_lut_ssd1675(const u8 *lut, unsigned int number, unsigned int groups)
{
	const u8 *timing = lut + SSD_ROWS * groups;
	struct sim_drive drive = SIM_NEW_DRIVE;
	unsigned int group, i;

	for (group = 0; group < groups; group++, timing += 5)
		for (i = 0; i < 4 * (timing[4] + 1); i++)
			ssd_drive(&drive, lut + group, groups, number, i % 4, timing[i % 4]);
	return drive;
}

/* The same, with such a repeat count after each pair of phases too. */
struct sim_drive sim_lut_ssd1680(const u8 *lut, unsigned int number)
{
	const unsigned int groups = 12;
	const u8 *timing = lut + SSD_ROWS * groups;
	struct sim_drive drive = SIM_NEW_DRIVE;
	unsigned int group, half, i;

	for (group = 0; group < groups; group++, timing += 7) {
		for (half = 0; half < 2 * (timing[6] + 1); half++) {
			const u8 *pair = timing + 3 * (half % 2);

			for (i = 0; i < 2 * (pair[2] + 1); i++)
				ssd_drive(&drive, lut + group, groups, number,
					  2 * (half % 2) + i % 2, pair[i % 2]);
		}
	}
	return drive;
}

/* Groups of a repeat count, four phases of level and frames, and a repeat count for each pair. */
static struct sim_drive sim_lut_sevens(const u8 *lut, unsigned int size)
{
	struct sim_drive drive = SIM_NEW_DRIVE;
	unsigned int half, i;
	const u8 *group;

	for (group = lut; group < lut + size; group += 7) {
		for (half = 0; half < 2 * group[0]; half++) {
			const u8 *pair = group + 1 + 2 * (half % 2);

			for (i = 0; i < 2 * group[5 + half % 2]; i++)
				sim_drive(&drive, pair[i % 2] >> 6, LEVEL_GROUND, pair[i % 2] & 63);
		}
	}
	return drive;
}

/* VCOM's table, then the four. That they count down follows from Waveshare's greys alone. */
struct sim_drive sim_lut_ssd1683(const u8 *lut, unsigned int number)
{
	const unsigned int size = 42;

	return sim_lut_sevens(lut + (4 - number) * size, size);
}

struct sim_drive sim_lut_jd79656(const u8 *lut)
{
	return sim_lut_sevens(lut, SIM_JD_LUT_SIZE);
}

/* Groups of a byte of levels, four frame counts and a repeat count. */
struct sim_drive sim_lut_uc81xx(const u8 *lut)
{
	struct sim_drive drive = SIM_NEW_DRIVE;
	const u8 *group;
	unsigned int i;

	for (group = lut; group < lut + SIM_UC_LUT_SIZE; group += 6)
		for (i = 0; i < 4 * group[5]; i++)
			sim_drive(&drive, group[0] >> (6 - 2 * (i % 4)), LEVEL_GROUND,
				  group[1 + i % 4]);
	return drive;
}

/* Groups of two phases of level and frames, and a repeat count. */
static void il0376_stage(struct sim_drive *drive, const u8 *lut, unsigned int high)
{
	const u8 *group;
	unsigned int i;

	for (group = lut; group < lut + SIM_IL0376_LUT_SIZE; group += 3) {
		for (i = 0; i < 2 * group[2]; i++) {
			unsigned int level = group[i % 2] >> 6;

			sim_drive(drive, level == LEVEL_HIGH ? high : level, LEVEL_GROUND,
				  group[i % 2] & 63);
		}
	}
}

struct sim_drive sim_lut_il0376(const u8 *black_stage, const u8 *red_stage)
{
	struct sim_drive drive = SIM_NEW_DRIVE;

	il0376_stage(&drive, black_stage, LEVEL_HIGH);
	il0376_stage(&drive, red_stage, LEVEL_WEAK);
	return drive;
}

/*
 * How grey a few frames make a pixel depends on the glass, so only the order is modelled: four
 * LUTs that all turn their pixels, and end at four depths, give the four shades.
 */
static bool sim_lut_greys(const struct sim_drive drives[4], enum sim_ink ink[4])
{
	static const enum sim_ink shades[] = {
		SIM_INK_WHITE, SIM_INK_LIGHT, SIM_INK_DARK, SIM_INK_BLACK
	};
	unsigned int i, j, lighter;

	for (i = 0; i < 4; i++) {
		if (drives[i].result == SIM_INK_KEEP)
			return false;
		for (j = 0, lighter = 0; j < 4; j++) {
			if (j != i && drives[j].darkness == drives[i].darkness)
				return false;
			lighter += drives[j].darkness < drives[i].darkness;
		}
		ink[i] = shades[lighter];
	}
	return true;
}

/* Fills in what becomes of the pixels under each LUT, and returns the waveform's frames. */
u32 sim_lut_outcome(const struct sim_model *model, const struct sim_drive drives[4],
		    enum sim_ink ink[4])
{
	bool greys = model->modes & SIM_GREYS && sim_lut_greys(drives, ink);
	u32 frames = 0;
	unsigned int i;

	for (i = 0; i < 4; i++) {
		if (!greys)
			ink[i] = drives[i].result;
		frames = max(frames, drives[i].frames);
	}
	return frames;
}
