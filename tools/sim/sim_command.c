// SPDX-License-Identifier: GPL-2.0-or-later
/* Commands, parameters and replies: the rules that all the controllers share. */
#include "sim_command.h"
#include "sim_panel.h"
#include "sim_record.h"

/* Whether the controller takes notice of a byte at all. */
static bool sim_command_heard(struct sim_panel *p)
{
	u32 limit;

	/* The host cannot know of these, so has done nothing wrong. */
	if (!sim_panel_attached(p))
		return false;

	if (!p->powered) {
		sim_command_violation(p, SIM_BAD_UNPOWERED, "with the power pin low");
		return false;
	}
	if (!p->reset_level) {
		sim_command_violation(p, SIM_BAD_IN_RESET, "with reset low");
		return false;
	}
	if (p->state.asleep) {
		sim_command_violation(p, SIM_BAD_ASLEEP, "in deep sleep");
		return false;
	}

	if (p->latched)
		return false;

	limit = p->model->chip->family->write_hz;
	if (p->serial.hz > limit)
		sim_command_violation(p, SIM_BAD_WRITE_CLOCK, "at %u Hz, above %u", p->serial.hz,
				      limit);
	return true;
}

static void sim_command_count(struct sim_panel *p)
{
	p->command.count++;
	if (p->command.event)
		p->command.event->length++;
}

void sim_command_begin(struct sim_panel *p, u8 code)
{
	const struct sim_command *entry = p->command.entry;

	if (entry && p->command.count < entry->min && !p->command.broken)
		sim_command_violation(p, SIM_BAD_PARAMETERS, "got %u bytes, and needs %u",
				      p->command.count, entry->min);

	memset(&p->command, 0, sizeof(p->command));
	p->command.started = true;
	p->command.ignored = true;
	p->command.code = code;
	p->command.selected = p->serial.selected;
	p->command.event = sim_log(p, SIM_EVENT_COMMAND, code);
	p->stats.commands++;
	if (!sim_command_heard(p))
		return;

	entry = p->commands[code];
	if (!entry) {
		sim_command_violation(p, SIM_BAD_UNKNOWN, "is not one of this controller's");
		return;
	}
	if (entry->otp) {
		sim_command_violation(p, SIM_BAD_OTP, "programs the OTP memory");
		return;
	}
	/* Libraries that work on real panels do this, so the command still takes effect. */
	if (p->busy.active && !entry->while_busy)
		sim_command_violation(p, SIM_BAD_BUSY, "during BUSY");

	p->state.resting = false;
	p->state.heard[code] |= p->command.selected;
	p->command.entry = entry;
	p->command.ignored = false;
	if (entry->run && !entry->min)
		entry->run(p);
}

void sim_command_write(struct sim_panel *p, u8 byte)
{
	const struct sim_command *entry = p->command.entry;

	sim_command_count(p);
	if (p->command.ignored || !sim_command_heard(p))
		return;

	if (!entry) {
		sim_command_violation(p, SIM_BAD_PARAMETERS, "with no command");
	} else if (p->serial.selected != p->command.selected) {
		sim_command_violation(p, SIM_BAD_SELECT, "went to cs %u, and its data to cs %u",
				      p->command.selected, p->serial.selected);
	} else if (entry->write) {
		entry->write(p, byte);
	} else if (p->command.count > entry->max) {
		sim_command_violation(p, SIM_BAD_PARAMETERS, "takes at most %u bytes", entry->max);
	} else {
		p->state.reg[entry->code][p->command.count - 1] = byte;
		if (entry->run && p->command.count == entry->min)
			entry->run(p);
	}
}

/* The same for several bytes. A picture goes to RAM without a check of each. */
void sim_command_stream(struct sim_panel *p, const u8 *bytes, unsigned int count)
{
	const struct sim_command *entry = p->command.entry;

	if (!entry || !entry->write || p->serial.selected != p->command.selected ||
	    !sim_command_heard(p)) {
		while (count--)
			sim_command_write(p, *bytes++);
		return;
	}

	if (p->command.event)
		p->command.event->length += count;
	while (count--) {
		p->command.count++;
		entry->write(p, *bytes++);
	}
}

bool sim_command_is_read(const struct sim_panel *p)
{
	return p->command.entry && p->command.entry->read;
}

/* The byte to shift out next. */
int sim_command_reply(struct sim_panel *p)
{
	return p->command.entry->read(p, p->command.count);
}

/* The host has clocked all of that byte. */
void sim_command_replied(struct sim_panel *p, int reply)
{
	u32 limit = p->model->chip->family->read_hz;

	if (p->serial.hz > limit)
		sim_command_violation(p, SIM_BAD_READ_CLOCK, "read at %u Hz, above %u",
				      p->serial.hz, limit);
	if (p->command.deselected)
		sim_command_violation(p, SIM_BAD_READ, "read after chip select rose");

	if (reply == SIM_FLOATING)
		sim_command_violation(p, SIM_BAD_READ, "read past the end of its reply");
	else
		sim_capture(p, "# read %02x\n", reply);
	sim_command_count(p);
}
