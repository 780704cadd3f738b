// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Solomon Systech SSD1680, SSD1681 and SSD1683
 */

#include "epaper_ssd16xx.h"

/* The clock starts at once; this only bounds the wait for a sign of it. */
#define SSD16XX_PING_MS		10

static bool ssd16xx_activate(struct epaper_seq *seq, u8 steps, unsigned int usual_ms)
{
	epaper_cmd(seq, SSD16XX_STEPS, steps);

	return epaper_run(seq, SSD16XX_ACTIVATE, usual_ms);
}

static void ssd16xx_wake(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	epaper_run(seq, SSD16XX_SOFT_RESET, EPAPER_COMMAND_MS);
	epaper_cmd(seq, SSD16XX_DATA_ENTRY, SSD16XX_X_INC | SSD16XX_Y_INC);
	epaper_cmd(seq, SSD16XX_SENSOR, SSD16XX_SENSOR_INTERNAL);
}

static void ssd16xx_sleep(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	if (ctl->powered)
		ssd16xx_activate(seq, SSD16XX_CLOCK_ON | SSD16XX_ANALOG_OFF | SSD16XX_CLOCK_OFF,
				 EPAPER_COMMAND_MS);
	epaper_cmd(seq, SSD16XX_DEEP_SLEEP, SSD16XX_SLEEP_MODE_1);
}

static bool ssd16xx_sense(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	return ssd16xx_activate(seq, SSD16XX_CLOCK_ON | SSD16XX_SENSE | SSD16XX_LOAD_LUT |
				SSD16XX_CLOCK_OFF, EPAPER_COMMAND_MS);
}

static void ssd16xx_write(struct epaper_seq *seq, const struct drm_rect *window,
			  unsigned int pitch, const u8 *bw_ram, const u8 *red_ram)
{
	int left = window->x1 / 8, right = window->x2 / 8 - 1;
	int top = window->y1, bottom = window->y2 - 1;

	epaper_cmd(seq, SSD16XX_X_WINDOW, left, right);
	epaper_cmd(seq, SSD16XX_Y_WINDOW, EPAPER_LO(top), EPAPER_HI(top),
		   EPAPER_LO(bottom), EPAPER_HI(bottom));
	epaper_cmd(seq, SSD16XX_X_COUNTER, left);
	epaper_cmd(seq, SSD16XX_Y_COUNTER, EPAPER_LO(top), EPAPER_HI(top));

	/* The counters wrap to the start of the window, ready for the second plane. */
	epaper_send_window(seq, SSD16XX_WRITE_BW, bw_ram, pitch, window, false);
	epaper_send_window(seq, SSD16XX_WRITE_RED, red_ram, pitch, window, false);
}

/*
 * BUSY also falls when the supply does, so its end proves nothing: ask for a
 * sign of life. That pulse can be too short to see, but deep sleep holds BUSY
 * high for good, and settles it. If the supply has come back, only a register
 * that has returned to its reset value can tell.
 */
static void ssd16xx_check_alive(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	u8 temperature[2] = {};

	if (ctl->readable && ctl->temperature[0] != SSD16XX_TEMPERATURE_RESET) {
		epaper_read(seq, SSD16XX_READ_TEMPERATURE, temperature, 2);
		if (temperature[0] == SSD16XX_TEMPERATURE_RESET && epaper_prove_line(ctl, seq))
			seq->fault = EPAPER_FAULT_POWER;
	}

	if (ssd16xx_activate(seq, SSD16XX_CLOCK_ON, SSD16XX_PING_MS))
		return;

	epaper_controller_sleep(ctl, seq);
	if (!seq->fault && !epaper_busy_starts(seq->bus, EPAPER_COMMAND_MS))
		seq->fault = EPAPER_FAULT_POWER;
}

static void ssd16xx_refresh(struct epaper_controller *ctl, struct epaper_seq *seq,
			    const struct epaper_update *update)
{
	const struct epaper_planes *picture = update->picture, *glass = update->glass;
	struct drm_rect all = DRM_RECT_INIT(0, 0, 8 * picture->pitch, picture->height);
	u8 steps = SSD16XX_CLOCK_ON | SSD16XX_ANALOG_ON | SSD16XX_DISPLAY;

	if (!update->profile->waveform)
		steps |= SSD16XX_SENSE | SSD16XX_LOAD_LUT;
	steps |= glass ? SSD16XX_MODE_2 : SSD16XX_ANALOG_OFF | SSD16XX_CLOCK_OFF;

	/* After a change of profile, our own reset must not look like a power cut. */
	if (ctl->readable && !ctl->sensed) {
		epaper_send(seq, SSD16XX_WRITE_TEMPERATURE, ctl->temperature, 2);
		ctl->sensed = true;
	}

	/* The window limits writes only: every refresh scans all of both RAMs. */
	ssd16xx_write(seq, ctl->has_picture ? &update->window : &all, picture->pitch,
		      picture->white, glass ? glass->white : picture->red ?: picture->white);

	if (!ssd16xx_activate(seq, steps, update->profile->usual_ms) && !seq->fault)
		seq->fault = EPAPER_FAULT_BUSY_DEAD;

	if (glass) {
		/* Whether a refresh copies, swaps or keeps the RAMs depends on the OTP. */
		ssd16xx_write(seq, &update->window, picture->pitch, picture->white, picture->white);
		ctl->has_picture = true;
		ctl->powered = true;
	}

	ssd16xx_check_alive(ctl, seq);
}

const struct epaper_family epaper_ssd16xx = {
	.name = "SSD16xx",
	.wake = ssd16xx_wake,
	.sense = ssd16xx_sense,
	.refresh = ssd16xx_refresh,
	.sleep = ssd16xx_sleep,
};

const struct epaper_chip epaper_ssd168x = {
	.name = "SSD168x",
	.busy_level = true,
	.write_hz = 20000000,
	.read_hz = 2500000,
	.select_sensor = { SSD16XX_SENSOR, SSD16XX_SENSOR_INTERNAL },
	.read_temperature = SSD16XX_READ_TEMPERATURE,
	.read_status = SSD16XX_READ_STATUS,
	.temperature_mask = 0xfff0,
};
