// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Replies from the controller. Many boards carry none, and their line then reads
 * as zeros, ones or noise, any of which can look like a temperature.
 */

#include "epaper_controller.h"

/* Random bits of any density agree that often less than once in 10^9 tries. */
#define PROOF_READS	8

/* The reply means nothing unless epaper_prove_line() has succeeded. */
void epaper_read(struct epaper_seq *seq, u8 cmd, u8 *reply, size_t len)
{
	const struct epaper_chip *chip = seq->bus->chip;
	void (*wait)(struct epaper_seq *seq) = NULL;

	if (chip->slow_replies)
		wait = cmd == chip->read_temperature ? epaper_await_conversion : epaper_settle;

	epaper_receive(seq, cmd, wait, reply, len);
}

/**
 * epaper_prove_line - find out whether the controller's replies arrive
 * @ctl: the controller, awake and idle; its @readable takes the outcome
 * @seq: takes any fault
 *
 * A real status is the same each time, and has a zero before its final one. A
 * line that rests, or that slowly loses the command's last bit, shows no such thing.
 *
 * Return: the status, or 0 if the line cannot be trusted.
 */
u8 epaper_prove_line(struct epaper_controller *ctl, struct epaper_seq *seq)
{
	u8 first = 0, status = 0;
	int i;

	ctl->readable = false;
	if (!epaper_may_receive(seq))
		return 0;

	for (i = 0; i < PROOF_READS; i++) {
		epaper_read(seq, seq->bus->chip->read_status, &status, 1);
		first = first ?: status;
		if (seq->fault || status != first || status == U8_MAX || !(status & 1))
			return 0;
	}

	ctl->readable = true;
	ctl->status_seen |= status;

	return status;
}
