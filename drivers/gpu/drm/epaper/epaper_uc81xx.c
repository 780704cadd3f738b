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
	if (ctl->powered)
		epaper_run(seq, UC81XX_POWER_OFF, EPAPER_COMMAND_MS);
	epaper_cmd(seq, UC81XX_DEEP_SLEEP, UC81XX_SLEEP_KEY);
}

static bool uc81xx_measure(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	bool moved = uc81xx_power_on(ctl, seq);

	epaper_receive(seq, UC81XX_READ_TEMPERATURE, ctl->temperature, 2);
	epaper_wait_idle(seq, EPAPER_COMMAND_MS);

	return moved;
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

/* No supply looks like BUSY, and its return like the end of the refresh. */
static void uc81xx_check_alive(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	const struct epaper_chip *chip = seq->bus->chip;
	u8 status = ctl->status;

	if (!ctl->readable)
		return;

	/* The voltage monitor would be off after a power cut, and give no answer. */
	if (chip->read_status == UC81XX_READ_LOW_POWER) {
		epaper_send(seq, UC81XX_MEASURE_ON, NULL, 0);
		epaper_wait_idle(seq, EPAPER_COMMAND_MS);
	}

	epaper_receive(seq, chip->read_status, &status, 1);
	epaper_wait_idle(seq, EPAPER_COMMAND_MS);
	if (ctl->status & ~status & chip->status_powered)
		seq->fault = EPAPER_FAULT_POWER;
}

static void uc81xx_refresh(struct epaper_controller *ctl, struct epaper_seq *seq,
			   const struct epaper_update *update)
{
	const struct epaper_planes *picture = update->picture, *old = update->glass ?: picture;
	bool windowed = update->glass && seq->bus->chip->window != EPAPER_WINDOW_NONE;
	struct drm_rect window = DRM_RECT_INIT(0, 0, 8 * picture->pitch, picture->height);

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
			   &window, update->profile->invert);

	if (!epaper_run(seq, UC81XX_REFRESH, update->profile->usual_ms) && !seq->fault)
		seq->fault = EPAPER_FAULT_BUSY_DEAD;

	if (windowed)
		epaper_send(seq, UC81XX_WINDOW_OUT, NULL, 0);

	uc81xx_check_alive(ctl, seq);
}

const struct epaper_family epaper_uc81xx = {
	.name = "UC81xx",
	.measure = uc81xx_measure,
	.refresh = uc81xx_refresh,
	.sleep = uc81xx_sleep,
};

/* Its datasheet has neither a status register nor a window. */
const struct epaper_chip epaper_jd79656 = {
	.name = "JD79656",
	.write_hz = 10000000,
	.read_hz = 6600000,
	.select_sensor = { UC81XX_SENSOR, UC81XX_SENSOR_INTERNAL },
	.read_status = UC81XX_READ_LOW_POWER,
	.status_powered = UC81XX_GATE_VOLTAGE_GOOD,
	.temperature_mask = 0xffc0,
	.window = EPAPER_WINDOW_NONE,
};

const struct epaper_chip epaper_uc8151d = {
	.name = "UC8151D",
	.write_hz = 10000000,
	.read_hz = 6600000,
	.select_sensor = { UC81XX_SENSOR, UC81XX_SENSOR_INTERNAL },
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
	.read_status = UC81XX_READ_STATUS,
	.status_powered = UC81XX_STATUS_POWER_ON,
	.temperature_mask = 0xff00,
	.window = EPAPER_WINDOW_16_BIT,
};
