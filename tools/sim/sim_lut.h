/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Waveforms that the host loads: their layouts, and what they do to ink. */
#ifndef SIM_LUT_H
#define SIM_LUT_H

#include "sim_model.h"

#define SIM_IL38XX_LUT_SIZE	30
#define SIM_IL0376_LUT_SIZE	15
#define SIM_UC_LUT_SIZE		60
#define SIM_JD_LUT_SIZE		56

/**
 * struct sim_drive - one pixel's way through a waveform
 * @toward: direction of the present run of frames
 * @run: its length
 * @result: what the pixel has become so far
 * @darkness: frames toward black less those toward white, within what the ink can do
 * @frames: all frames so far, pauses included
 */
struct sim_drive {
	enum sim_ink toward;
	u32 run;
	enum sim_ink result;
	int darkness;
	u32 frames;
};

/* The SSD16xx keep all in one table, where @number is the second plane's bit << 1 | the first's. */
struct sim_drive sim_lut_il3829(const u8 *lut, unsigned int number);
struct sim_drive sim_lut_il3895(const u8 *lut, unsigned int number);
struct sim_drive sim_lut_ssd1675(const u8 *lut, unsigned int number, unsigned int groups);
struct sim_drive sim_lut_ssd1680(const u8 *lut, unsigned int number);
struct sim_drive sim_lut_ssd1683(const u8 *lut, unsigned int number);

struct sim_drive sim_lut_uc81xx(const u8 *lut);
struct sim_drive sim_lut_jd79656(const u8 *lut);
struct sim_drive sim_lut_il0376(const u8 *black_stage, const u8 *red_stage);

u32 sim_lut_outcome(const struct sim_model *model, const struct sim_drive drives[4],
		    enum sim_ink ink[4]);

#endif
