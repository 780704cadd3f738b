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

static void ssd16xx_set_range(struct epaper_seq *seq, u8 cmd, bool wide, int first, int last)
{
	if (wide)
		epaper_cmd(seq, cmd, EPAPER_LO(first), EPAPER_HI(first), EPAPER_LO(last),
			   EPAPER_HI(last));
	else
		epaper_cmd(seq, cmd, first, last);
}

/* Sends part of a picture, through a window that has @spare rows more than it takes. */
static void ssd16xx_write(struct epaper_controller *ctl, struct epaper_seq *seq,
			  const struct epaper_update *update, const struct epaper_planes *old,
			  const struct drm_rect *window, unsigned int spare)
{
	const struct epaper_panel *panel = ctl->panel;
	bool pixels = panel->chip->x_in_pixels;
	int unit = pixels ? 1 : 8, down = panel->ram.top ? -1 : 1;
	int left = (8 * panel->ram.left + window->x1) / unit;
	int top = panel->ram.top + down * window->y1;
	const struct epaper_wire_plane *wire;

	ssd16xx_set_range(seq, SSD16XX_X_WINDOW, pixels, left,
			  left + drm_rect_width(window) / unit - 1);
	ssd16xx_set_range(seq, SSD16XX_Y_WINDOW, true, top,
			  top + down * (drm_rect_height(window) + (int)spare - 1));

	for (wire = update->layout; wire->bits; wire++) {
		/* At the end of the window, the counters wrap to its start by themselves. */
		if (wire == update->layout || spare) {
			epaper_send(seq, SSD16XX_X_COUNTER,
				    (const u8[]){ EPAPER_LO(left), EPAPER_HI(left) }, 1 + pixels);
			epaper_cmd(seq, SSD16XX_Y_COUNTER, EPAPER_LO(top), EPAPER_HI(top));
		}
		epaper_send_plane(seq, wire, update->picture, old, *window);
	}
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

	if (ctl->readable && ctl->sensed && ctl->temperature[0] != SSD16XX_TEMPERATURE_RESET) {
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

static bool ssd16xx_forces_temperature(const struct epaper_command *script)
{
	for (; script && script->step != EPAPER_STEP_END; script++)
		if (script->cmd == SSD16XX_WRITE_TEMPERATURE)
			return true;

	return false;
}

static u8 ssd16xx_steps(const struct epaper_update *update)
{
	const struct epaper_profile *profile = update->profile;
	u8 steps = SSD16XX_CLOCK_ON | SSD16XX_ANALOG_ON | SSD16XX_DISPLAY;

	if (profile->steps || profile->show)
		return profile->steps;

	if (!profile->waveform)
		steps |= SSD16XX_SENSE | SSD16XX_LOAD_LUT;

	return steps | (update->glass ? SSD16XX_MODE_2 : SSD16XX_ANALOG_OFF | SSD16XX_CLOCK_OFF);
}

static void ssd16xx_refresh(struct epaper_controller *ctl, struct epaper_seq *seq,
			    const struct epaper_update *update)
{
	struct drm_rect window = ctl->has_picture ? update->window : epaper_whole(update->picture);
	u8 steps = ssd16xx_steps(update);

	/* After a change of profile, our own reset must not look like a power cut. */
	if (ctl->readable && !ctl->sensed && !update->profile->bare) {
		if (!ssd16xx_forces_temperature(update->profile->setup))
			epaper_send(seq, SSD16XX_WRITE_TEMPERATURE, ctl->temperature, 2);
		ctl->sensed = true;
	}

	/* The window limits writes only: every refresh scans all of both RAMs. */
	ssd16xx_write(ctl, seq, update, update->glass, &window,
		      update->glass ? 0 : ctl->panel->ram.spare);

	if (steps)
		epaper_cmd(seq, SSD16XX_STEPS, steps);
	epaper_play(ctl, seq, update->profile->show ?: epaper_ssd16xx_show);
	ctl->powered = steps && !(steps & SSD16XX_ANALOG_OFF);

	if (update->glass || seq->bus->chip->two_banks) {
		/* Whether a refresh copies, swaps or keeps the RAMs depends on the OTP. */
		ssd16xx_write(ctl, seq, update, NULL, &update->window, 0);
		ctl->has_picture = true;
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

const struct epaper_command epaper_ssd16xx_sleep_2[] = {
	EPAPER_CMD(SSD16XX_DEEP_SLEEP, SSD16XX_SLEEP_MODE_2),
	{}
};

/* Enough to read the sensor */
const struct epaper_command epaper_ssd16xx_wake[] = {
	EPAPER_RUN(SSD16XX_SOFT_RESET),
	EPAPER_CMD(SSD16XX_SENSOR, SSD16XX_SENSOR_INTERNAL),
	{}
};

const struct epaper_wire_plane epaper_ssd16xx_new[] = {
	{ SSD16XX_WRITE_FIRST, EPAPER_BITS(0, 1, 1) },
	{}
};

const struct epaper_wire_plane epaper_ssd16xx_new_old[] = {
	{ SSD16XX_WRITE_FIRST, EPAPER_BITS(0, 1, 1) },
	{ SSD16XX_WRITE_SECOND, EPAPER_BITS(0, 1, 1), .old = true },
	{}
};

const struct epaper_wire_plane epaper_ssd16xx_greys[] = {
	{ SSD16XX_WRITE_FIRST, EPAPER_GREY_BITS(0, 1, 0, 1) },
	{ SSD16XX_WRITE_SECOND, EPAPER_GREY_BITS(0, 0, 1, 1) },
	{}
};

const struct epaper_wire_plane epaper_ssd16xx_inverted_greys[] = {
	{ SSD16XX_WRITE_FIRST, EPAPER_GREY_BITS(1, 0, 1, 0) },
	{ SSD16XX_WRITE_SECOND, EPAPER_GREY_BITS(1, 1, 0, 0) },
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

/* EPD-nRF5 reads its sensor. */
const struct epaper_chip epaper_ssd1677 = {
	SSD16XX_CHIP("SSD1677"),
	.write_hz = 20000000,
	.x_in_pixels = true,
	SSD16XX_SENSOR_INSIDE,
};

/* For the others, the clock is that of Waveshare's C library. */
const struct epaper_chip epaper_ssd1608 = {
	SSD16XX_CHIP("SSD1608"),
	.write_hz = 10000000,
};

const struct epaper_chip epaper_il38xx = {
	SSD16XX_CHIP("IL38xx"),
	.write_hz = 10000000,
	.two_banks = true,
};

const struct epaper_chip epaper_ssd1675 = {
	SSD16XX_CHIP("SSD1675"),
	.write_hz = 10000000,
};

/* No source names these two. */
const struct epaper_chip epaper_ssd16xx = {
	SSD16XX_CHIP("SSD16xx"),
	.write_hz = 10000000,
};

const struct epaper_chip epaper_ssd16xx_large = {
	SSD16XX_CHIP("SSD16xx"),
	.write_hz = 10000000,
	.x_in_pixels = true,
};
