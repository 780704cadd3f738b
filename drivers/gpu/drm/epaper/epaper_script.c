// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Plays the scripts of a panel's entry, and keeps track of the high voltage.
 */

#include <linux/delay.h>
#include <linux/time.h>

#include "epaper_controller.h"

/* As long as Waveshare's code for the 5.65" (F) gives the high voltage to fall */
#define RESTING_POWER_OFF_MS	500

static void power_off(struct epaper_controller *ctl, struct epaper_seq *seq,
		      const struct epaper_command *command)
{
	const struct epaper_chip *chip = seq->bus->chip;
	bool moved;

	if (chip->rests_busy)
		moved = epaper_run_for(seq, command->cmd, command->data, command->len,
				       RESTING_POWER_OFF_MS);
	else
		moved = epaper_run(seq, command->cmd, command->data, command->len,
				   EPAPER_COMMAND_MS);

	/*
	 * Where BUSY is pulled to its idle level, a lost supply looks like the end
	 * of the refresh. With no status to ask for, this is the only sign of life.
	 */
	if (!moved && !seq->fault && !chip->read_status && !seq->bus->polled)
		seq->fault = EPAPER_FAULT_POWER;

	if (!seq->fault)
		ctl->powered = false;
}

/**
 * epaper_play - send a script
 * @ctl: the controller, awake; a script that shows the picture needs its profile loaded
 * @seq: takes any fault
 * @script: may be NULL; it starts out addressed to both controllers of a pair
 *
 * Return: false if BUSY stood still when the high voltage was to come on.
 */
bool epaper_play(struct epaper_controller *ctl, struct epaper_seq *seq,
		 const struct epaper_command *script)
{
	const struct epaper_command *c;
	bool moved = true;

	for (c = script; c && c->step != EPAPER_STEP_END && !seq->fault; c++) {
		switch (c->step) {
		case EPAPER_STEP_SEND:
			epaper_send(seq, c->cmd, c->data, c->len);
			break;
		case EPAPER_STEP_RUN:
			epaper_run(seq, c->cmd, c->data, c->len, EPAPER_COMMAND_MS);
			break;
		case EPAPER_STEP_POWER_ON:
			if (!ctl->powered)
				moved = epaper_run(seq, c->cmd, c->data, c->len, EPAPER_COMMAND_MS);
			ctl->powered = true;
			break;
		case EPAPER_STEP_POWER_OFF:
			power_off(ctl, seq, c);
			break;
		case EPAPER_STEP_SHOW:
			if (!epaper_run(seq, c->cmd, c->data, c->len, ctl->profile->usual_ms) &&
			    !seq->fault)
				seq->fault = EPAPER_FAULT_BUSY_DEAD;
			break;
		case EPAPER_STEP_PAUSE:
			fsleep(c->len * USEC_PER_MSEC);
			break;
		case EPAPER_STEP_SELECT:
			seq->bus->select = c->cmd;
			break;
		}
	}
	seq->bus->select = EPAPER_SELECT_BOTH;

	return moved;
}

/* After deep sleep or a reset */
void epaper_controller_forget(struct epaper_controller *ctl)
{
	ctl->awake = false;
	ctl->powered = false;
	ctl->sensed = false;
	ctl->has_picture = false;
	ctl->profile = NULL;
}

void epaper_controller_sleep(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	const struct epaper_chip *chip = ctl->panel->chip;

	if (!ctl->awake)
		return;

	/* Power-off also ends what the sensor's own switch began. */
	if (ctl->powered || (ctl->sensed && chip->sensor_apart))
		epaper_play(ctl, seq, ctl->panel->off ?: chip->family->off);
	epaper_play(ctl, seq, ctl->panel->sleep ?: chip->family->sleep);

	if (!seq->fault)
		epaper_controller_forget(ctl);
}
