// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * UltraChip UC8151D and UC8179, and the JD79656
 */

#include "epaper_uc81xx.h"

static bool uc81xx_power_on(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	if (ctl->powered)
		return true;

	ctl->powered = true;

	return epaper_run(seq, UC81XX_POWER_ON, EPAPER_COMMAND_MS);
}

static void uc81xx_sleep(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	if (ctl->powered || ctl->sensed)
		epaper_run(seq, UC81XX_POWER_OFF, EPAPER_COMMAND_MS);
	epaper_cmd(seq, UC81XX_DEEP_SLEEP, UC81XX_SLEEP_KEY);
}

static bool uc81xx_sense(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	if (!seq->bus->chip->sensor_apart)
		return uc81xx_power_on(ctl, seq);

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
	const struct epaper_planes *picture = update->picture, *old = update->glass ?: picture;
	const struct epaper_profile *profile = update->profile;
	const struct epaper_chip *chip = seq->bus->chip;
	bool windowed = update->glass && chip->window != EPAPER_WINDOW_NONE &&
			(ctl->has_picture || !profile->scan_all);
	struct drm_rect window = DRM_RECT_INIT(0, 0, 8 * picture->pitch, picture->height);

	if (!chip->sensor_apart)
		uc81xx_power_on(ctl, seq);

	if (windowed) {
		/* The last row must lie below the first. */
		window = update->window;
		window.y2 = max(window.y2, 2);
		window.y1 = min(window.y1, window.y2 - 2);
		uc81xx_window_in(seq, &window);
	}

	/* Both planes every time, whatever the last refresh or deep sleep did to them */
	epaper_send_window(seq, UC81XX_WRITE_OLD, old->white, old->pitch, &window, false);
	epaper_send_window(seq, UC81XX_WRITE_NEW, picture->red ?: picture->white, picture->pitch,
			   &window, profile->invert);
	ctl->has_picture = true;

	if (windowed && profile->scan_all)
		epaper_send(seq, UC81XX_WINDOW_OUT, NULL, 0);

	/* Flags that are not seen while the booster runs tell nothing by their absence. */
	uc81xx_power_on(ctl, seq);
	if (ctl->readable && !(ctl->status_seen & chip->status_powered))
		epaper_prove_line(ctl, seq);

	if (!epaper_run(seq, UC81XX_REFRESH, profile->usual_ms) && !seq->fault)
		seq->fault = EPAPER_FAULT_BUSY_DEAD;

	if (windowed && !profile->scan_all)
		epaper_send(seq, UC81XX_WINDOW_OUT, NULL, 0);

	uc81xx_check_alive(ctl, seq);
}

const struct epaper_family epaper_uc81xx = {
	.name = "UC81xx",
	.sense = uc81xx_sense,
	.refresh = uc81xx_refresh,
	.sleep = uc81xx_sleep,
};

/* Its datasheet has neither a status register nor a window. */
const struct epaper_chip epaper_jd79656 = {
	.name = "JD79656",
	.write_hz = 10000000,
	.read_hz = 6600000,
	.select_sensor = { UC81XX_SENSOR, UC81XX_SENSOR_INTERNAL },
	.sensor_apart = true,
	.slow_replies = true,
	.read_temperature = UC81XX_READ_TEMPERATURE,
	.read_status = UC81XX_READ_LOW_POWER,
	.status_powered = UC81XX_VOLTAGES_GOOD,
	.temperature_mask = 0xffc0,
	.window = EPAPER_WINDOW_NONE,
};

const struct epaper_chip epaper_uc8151d = {
	.name = "UC8151D",
	.write_hz = 10000000,
	.read_hz = 6600000,
	.select_sensor = { UC81XX_SENSOR, UC81XX_SENSOR_INTERNAL },
	.slow_replies = true,
	.read_temperature = UC81XX_READ_TEMPERATURE,
	.read_status = UC81XX_READ_STATUS,
	.status_powered = UC81XX_STATUS_POWER_ON,
	.temperature_mask = 0xff00,
	.window = EPAPER_WINDOW_8_BIT,
};

/* The write clock is that of Waveshare's C library; reads stay well below it. */
const struct epaper_chip epaper_uc8179 = {
	.name = "UC8179",
	.write_hz = 10000000,
	.read_hz = 2500000,
	.select_sensor = { UC81XX_SENSOR, UC81XX_SENSOR_INTERNAL },
	.slow_replies = true,
	.read_temperature = UC81XX_READ_TEMPERATURE,
	.read_status = UC81XX_READ_STATUS,
	.status_powered = UC81XX_STATUS_POWER_ON,
	.temperature_mask = 0xff00,
	.window = EPAPER_WINDOW_16_BIT,
};
