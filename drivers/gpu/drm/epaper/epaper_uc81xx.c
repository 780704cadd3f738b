// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * UltraChip UC81xx, and the controllers that follow its command set
 */

#include "epaper_uc81xx.h"

static const struct epaper_command uc81xx_on[] = { UC81XX_ON, {} };
static const struct epaper_command uc81xx_show[] = { EPAPER_STEP(SHOW, UC81XX_REFRESH), {} };

static bool uc81xx_sense(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	if (!seq->bus->chip->sensor_apart)
		return epaper_play(ctl, seq, uc81xx_on);

	/* No source says that this moves BUSY, so nothing follows if it does not. */
	epaper_send(seq, UC81XX_MEASURE_ON, NULL, 0);
	epaper_settle(seq);

	return true;
}

static void uc81xx_window_in(struct epaper_seq *seq, const struct drm_rect *window)
{
	int left = window->x1, right = window->x2 - 1;
	int top = window->y1, bottom = window->y2 - 1;

	epaper_send(seq, UC81XX_WINDOW_IN, NULL, 0);
	if (seq->bus->chip->window == EPAPER_WINDOW_16_BIT)
		epaper_cmd(seq, UC81XX_WINDOW, EPAPER_HI(left), EPAPER_LO(left),
			   EPAPER_HI(right), EPAPER_LO(right), EPAPER_HI(top), EPAPER_LO(top),
			   EPAPER_HI(bottom), EPAPER_LO(bottom), UC81XX_SCAN_ALL_GATES);
	else if (seq->bus->chip->window == EPAPER_WINDOW_TINY)
		epaper_cmd(seq, UC81XX_WINDOW, left, right, top, bottom, 0);
	else
		epaper_cmd(seq, UC81XX_WINDOW, left, right, EPAPER_HI(top), EPAPER_LO(top),
			   EPAPER_HI(bottom), EPAPER_LO(bottom), UC81XX_SCAN_ALL_GATES);
}

/*
 * No supply looks like BUSY, and its return like the end of the refresh, but the
 * high voltages are then off. One that has sagged under its load is no fault.
 */
static void uc81xx_check_alive(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	u8 powered = ctl->status_seen & seq->bus->chip->status_powered, status = 0;

	if (!ctl->readable || !powered)
		return;

	epaper_read(seq, seq->bus->chip->read_status, &status, 1);
	if (status & powered)
		return;

	status = epaper_prove_line(ctl, seq);
	if (status && !(status & powered))
		seq->fault = EPAPER_FAULT_POWER;
}

static void uc81xx_refresh(struct epaper_controller *ctl, struct epaper_seq *seq,
			   const struct epaper_update *update)
{
	const struct epaper_planes *picture = update->picture;
	const struct epaper_profile *profile = update->profile;
	const struct epaper_chip *chip = seq->bus->chip;
	bool windowed = update->glass && chip->window != EPAPER_WINDOW_NONE &&
			(ctl->has_picture || !profile->scan_all);
	struct drm_rect window = epaper_whole(picture);
	const struct epaper_wire_plane *wire;

	if (ctl->panel->power_first)
		epaper_play(ctl, seq, uc81xx_on);

	if (windowed) {
		/* The last row must lie below the first. */
		window = update->window;
		window.y2 = max(window.y2, 2);
		window.y1 = min(window.y1, window.y2 - 2);
		uc81xx_window_in(seq, &window);
	}

	/* Both planes every time, whatever the last refresh or deep sleep did to them */
	for (wire = update->layout; wire->bits; wire++)
		epaper_send_plane(seq, wire, picture, update->glass, window);
	ctl->has_picture = true;

	if (windowed && profile->scan_all)
		epaper_send(seq, UC81XX_WINDOW_OUT, NULL, 0);

	/* Flags that are not seen while the booster runs tell nothing by their absence. */
	if (!profile->self_powered)
		epaper_play(ctl, seq, uc81xx_on);
	if (ctl->readable && chip->status_powered && !(ctl->status_seen & chip->status_powered))
		epaper_prove_line(ctl, seq);

	epaper_play(ctl, seq, profile->show ?: uc81xx_show);

	if (windowed && !profile->scan_all)
		epaper_send(seq, UC81XX_WINDOW_OUT, NULL, 0);

	uc81xx_check_alive(ctl, seq);
}

static const struct epaper_family uc81xx = {
	.name = "UC81xx",
	.sense = uc81xx_sense,
	.refresh = uc81xx_refresh,
	.off = EPAPER_SCRIPT(UC81XX_OFF()),
	.sleep = EPAPER_SCRIPT(EPAPER_CMD(UC81XX_DEEP_SLEEP, UC81XX_SLEEP_KEY)),
};

/* On the newer colour controllers, these two commands take a parameter. */
const struct epaper_command epaper_uc81xx_show_0[] = { EPAPER_STEP(SHOW, UC81XX_REFRESH, 0), {} };
const struct epaper_command epaper_uc81xx_off_0[] = { UC81XX_OFF(0), {} };

const struct epaper_command epaper_uc81xx_float_off[] = {
	EPAPER_CMD(UC81XX_BORDER_POLARITY, 0xf7),
	UC81XX_OFF(),
	{}
};

const struct epaper_wire_plane epaper_uc81xx_old_inverted_new[] = {
	{ UC81XX_WRITE_FIRST, EPAPER_BITS(0, 1, 1), .old = true },
	{ UC81XX_WRITE_SECOND, EPAPER_BITS(1, 0, 0) },
	{}
};

const struct epaper_wire_plane epaper_uc81xx_old_new[] = {
	{ UC81XX_WRITE_FIRST, EPAPER_BITS(0, 1, 1), .old = true },
	{ UC81XX_WRITE_SECOND, EPAPER_BITS(0, 1, 1) },
	{}
};

/* The clock is the datasheets', and that of Waveshare's C library. */
#define UC81XX_CHIP(_name)	.name = _name, .family = &uc81xx, .write_hz = 10000000

#define UC81XX_SENSOR_INSIDE(hz, len, mask)				\
	.read_hz = hz,							\
	.select_sensor = { UC81XX_SENSOR, UC81XX_SENSOR_INTERNAL },	\
	.slow_replies = true,						\
	.read_temperature = UC81XX_READ_TEMPERATURE,			\
	.temperature_len = len,						\
	.temperature_mask = mask

#define UC81XX_STATUS	.read_status = UC81XX_READ_STATUS, .status_powered = UC81XX_STATUS_POWER_ON

/* Without a datasheet, reads stay well below the clock for writes. */
#define CAREFUL_HZ	2500000

/* Its datasheet has neither a status register nor a window. */
const struct epaper_chip epaper_jd79656 = {
	UC81XX_CHIP("JD79656"),
	UC81XX_SENSOR_INSIDE(6600000, 2, 0xffc0),
	.sensor_apart = true,
	.read_status = UC81XX_READ_LOW_POWER,
	.status_powered = UC81XX_VOLTAGES_GOOD,
};

const struct epaper_chip epaper_uc8151d = {
	UC81XX_CHIP("UC8151D"),
	UC81XX_SENSOR_INSIDE(6600000, 2, 0xff00),
	UC81XX_STATUS,
	.window = EPAPER_WINDOW_8_BIT,
};

/* EPD-nRF5 reads its sensor, and Waveshare's code its status. */
const struct epaper_chip epaper_uc8176 = {
	UC81XX_CHIP("UC8176"),
	UC81XX_SENSOR_INSIDE(CAREFUL_HZ, 1, 0xff00),
	UC81XX_STATUS,
	.window = EPAPER_WINDOW_16_BIT,
};

const struct epaper_chip epaper_uc8175 = {
	UC81XX_CHIP("UC8175"),
	.window = EPAPER_WINDOW_TINY,
};

/* GxEPD2 finds that BUSY does not end after power-off. */
const struct epaper_chip epaper_il0376f = {
	UC81XX_CHIP("IL0376F"),
	.rests_busy = true,
};

const struct epaper_chip epaper_il91874 = {
	UC81XX_CHIP("IL91874"),
};

/* No source names it. */
const struct epaper_chip epaper_uc81xx = {
	UC81XX_CHIP("UC81xx"),
};

const struct epaper_chip epaper_uc8179 = {
	UC81XX_CHIP("UC8179"),
	UC81XX_SENSOR_INSIDE(CAREFUL_HZ, 2, 0xff00),
	UC81XX_STATUS,
	.window = EPAPER_WINDOW_16_BIT,
};

/* EPD-nRF5 reads its sensor, and Waveshare's C library its status. */
const struct epaper_chip epaper_uc8159 = {
	UC81XX_CHIP("UC8159"),
	UC81XX_SENSOR_INSIDE(CAREFUL_HZ, 1, 0xff00),
	UC81XX_STATUS,
	.rests_busy = true,
};

/* The JD7966x and its like. GxEPD2 measured 32 ms from reset, and asks for 50. */
const struct epaper_chip epaper_four_ink = {
	UC81XX_CHIP("four-ink"),
	.rests_busy = true,
	.recovery_ms = 50,
};

/* Their makers do not name the next two. Waveshare waits this long after reset. */
const struct epaper_chip epaper_spectra6 = {
	UC81XX_CHIP("Spectra 6"),
	.rests_busy = true,
	.recovery_ms = 50,
};

const struct epaper_chip epaper_ac073tc1 = {
	UC81XX_CHIP("AC073TC1"),
	.rests_busy = true,
	.recovery_ms = 50,
};

const struct epaper_chip epaper_el133uf1 = {
	UC81XX_CHIP("EL133UF1"),
	.rests_busy = true,
	.recovery_ms = 30,
	.paired = true,
};
