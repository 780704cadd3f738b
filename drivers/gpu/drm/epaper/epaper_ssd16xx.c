// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Solomon Systech SSD16xx
 */

#include "epaper_ssd16xx.h"

/* The clock starts at once; this only bounds the wait for a sign of it. */
#define SSD16XX_PING_MS		10

static bool ssd16xx_activate(struct epaper_seq *seq, u8 steps, unsigned int usual_ms)
{
	epaper_cmd(seq, SSD16XX_STEPS, steps);

	return epaper_run(seq, SSD16XX_ACTIVATE, NULL, 0, usual_ms);
}

static bool ssd16xx_sense(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	return ssd16xx_activate(seq, SSD16XX_CLOCK_ON | SSD16XX_SENSE | SSD16XX_LOAD_LUT |
				SSD16XX_CLOCK_OFF, EPAPER_COMMAND_MS);
}

static void ssd16xx_set_window(struct epaper_seq *seq, const struct drm_rect *window)
{
	int left = window->x1 / 8, right = window->x2 / 8 - 1;
	int top = window->y1, bottom = window->y2 - 1;

	epaper_cmd(seq, SSD16XX_X_WINDOW, left, right);
	epaper_cmd(seq, SSD16XX_Y_WINDOW, EPAPER_LO(top), EPAPER_HI(top),
		   EPAPER_LO(bottom), EPAPER_HI(bottom));
	epaper_cmd(seq, SSD16XX_X_COUNTER, left);
	epaper_cmd(seq, SSD16XX_Y_COUNTER, EPAPER_LO(top), EPAPER_HI(top));
}

/*
 * BUSY also falls when the supply does, so its end proves nothing: ask for a
 * sign of life. That pulse can be too short to see. Deep sleep then settles it
 * where that holds BUSY high, and elsewhere the booster's slow start does. If
 * the supply has come back, only a register with its reset value can tell.
 */
static void ssd16xx_check_alive(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	u8 temperature[2] = {};
	bool alive;

	if (ctl->readable && ctl->temperature[0] != SSD16XX_TEMPERATURE_RESET) {
		epaper_read(seq, SSD16XX_READ_TEMPERATURE, temperature, 2);
		if (temperature[0] == SSD16XX_TEMPERATURE_RESET && epaper_prove_line(ctl, seq))
			seq->fault = EPAPER_FAULT_POWER;
	}

	if (ssd16xx_activate(seq, SSD16XX_CLOCK_ON, SSD16XX_PING_MS))
		return;

	if (seq->bus->chip->busy_asleep) {
		epaper_controller_sleep(ctl, seq);
		alive = epaper_busy_starts(seq->bus, EPAPER_COMMAND_MS);
	} else {
		alive = ssd16xx_activate(seq, SSD16XX_CLOCK_ON | SSD16XX_ANALOG_ON |
					 SSD16XX_ANALOG_OFF | SSD16XX_CLOCK_OFF, EPAPER_COMMAND_MS);
	}

	if (!alive && !seq->fault)
		seq->fault = EPAPER_FAULT_POWER;
}

static void ssd16xx_show(struct epaper_controller *ctl, struct epaper_seq *seq,
			 const struct epaper_update *update)
{
	u8 steps = SSD16XX_CLOCK_ON | SSD16XX_ANALOG_ON | SSD16XX_DISPLAY;

	if (update->profile->show) {
		epaper_play(ctl, seq, update->profile->show);
		return;
	}

	if (!update->profile->waveform)
		steps |= SSD16XX_SENSE | SSD16XX_LOAD_LUT;
	steps |= update->glass ? SSD16XX_MODE_2 : SSD16XX_ANALOG_OFF | SSD16XX_CLOCK_OFF;

	epaper_cmd(seq, SSD16XX_STEPS, steps);
	epaper_play(ctl, seq, epaper_ssd16xx_show);
}

static void ssd16xx_refresh(struct epaper_controller *ctl, struct epaper_seq *seq,
			    const struct epaper_update *update)
{
	const struct epaper_planes *picture = update->picture;
	struct drm_rect window = ctl->has_picture ? update->window : epaper_whole(picture);

	/* After a change of profile, our own reset must not look like a power cut. */
	if (ctl->readable && !ctl->sensed) {
		epaper_send(seq, SSD16XX_WRITE_TEMPERATURE, ctl->temperature, 2);
		ctl->sensed = true;
	}

	/*
	 * The window limits writes only: every refresh scans all of both RAMs.
	 * The counters wrap to its start, ready for the second plane.
	 */
	ssd16xx_set_window(seq, &window);
	epaper_send_picture(seq, update->layout, picture, update->glass, &window);
	ssd16xx_show(ctl, seq, update);

	if (update->glass) {
		/* Whether a refresh copies, swaps or keeps the RAMs depends on the OTP. */
		ssd16xx_set_window(seq, &update->window);
		epaper_send_picture(seq, update->layout, picture, NULL, &update->window);
		ctl->has_picture = true;
		ctl->powered = true;
	}

	ssd16xx_check_alive(ctl, seq);
}

static const struct epaper_command ssd16xx_off[] = {
	EPAPER_CMD(SSD16XX_STEPS, SSD16XX_CLOCK_ON | SSD16XX_ANALOG_OFF | SSD16XX_CLOCK_OFF),
	EPAPER_RUN(SSD16XX_ACTIVATE),
	{}
};

static const struct epaper_family ssd16xx = {
	.name = "SSD16xx",
	.sense = ssd16xx_sense,
	.refresh = ssd16xx_refresh,
	.off = ssd16xx_off,
	.sleep = EPAPER_SCRIPT(EPAPER_CMD(SSD16XX_DEEP_SLEEP, SSD16XX_SLEEP_MODE_1)),
};

/* With whatever steps have been chosen, or those that reset leaves */
const struct epaper_command epaper_ssd16xx_show[] = {
	EPAPER_STEP(SHOW, SSD16XX_ACTIVATE),
	{}
};

const struct epaper_wire_plane epaper_ssd16xx_new_old[] = {
	{ SSD16XX_WRITE_FIRST, EPAPER_BITS(0, 1, 1) },
	{ SSD16XX_WRITE_SECOND, EPAPER_BITS(0, 1, 1), .old = true },
	{}
};

const struct epaper_wire_plane epaper_ssd16xx_three_inks[] = {
	{ SSD16XX_WRITE_FIRST, EPAPER_BITS(0, 1, 1) },
	{ SSD16XX_WRITE_SECOND, EPAPER_BITS(0, 0, 1) },
	{}
};

#define SSD16XX_CHIP(_name) .name = _name, .family = &ssd16xx, .busy_level = true

#define SSD16XX_SENSOR_INSIDE						\
	.read_hz = 2500000,						\
	.select_sensor = { SSD16XX_SENSOR, SSD16XX_SENSOR_INTERNAL },	\
	.read_temperature = SSD16XX_READ_TEMPERATURE,			\
	.read_status = SSD16XX_READ_STATUS,				\
	.temperature_len = 2,						\
	.temperature_mask = 0xfff0

const struct epaper_chip epaper_ssd168x = {
	SSD16XX_CHIP("SSD168x"),
	.busy_asleep = true,
	.write_hz = 20000000,
	SSD16XX_SENSOR_INSIDE,
};

/* The clock is that of Waveshare's C library. */
const struct epaper_chip epaper_ssd1608 = {
	SSD16XX_CHIP("SSD1608"),
	.write_hz = 10000000,
};
