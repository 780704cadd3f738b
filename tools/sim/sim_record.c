// SPDX-License-Identifier: GPL-2.0-or-later
/* What a panel remembers for the tests: violations, the log and the capture. All are bounded. */
#include <linux/kernel.h>
#include <linux/seq_file.h>

#include "sim_record.h"

static const char *const sim_violation_names[] = {
	[SIM_BAD_BUSY] = "busy",
	[SIM_BAD_ASLEEP] = "asleep",
	[SIM_BAD_UNPOWERED] = "unpowered",
	[SIM_BAD_IN_RESET] = "in-reset",
	[SIM_BAD_SHORT_RESET] = "short-reset",
	[SIM_BAD_WRITE_CLOCK] = "write-clock",
	[SIM_BAD_READ_CLOCK] = "read-clock",
	[SIM_BAD_SPI_MODE] = "spi-mode",
	[SIM_BAD_UNKNOWN] = "unknown-command",
	[SIM_BAD_OTP] = "otp",
	[SIM_BAD_PARAMETERS] = "parameters",
	[SIM_BAD_READ] = "read",
	[SIM_BAD_CONTENTION] = "contention",
	[SIM_BAD_WINDOW] = "window",
	[SIM_BAD_NO_POWER] = "no-power",
	[SIM_BAD_NO_WAVEFORM] = "no-waveform",
	[SIM_BAD_UNWRITTEN] = "unwritten-ram",
	[SIM_BAD_INTERRUPTED] = "interrupted",
	[SIM_BAD_SLEEP_POWERED] = "sleep-powered",
	[SIM_BAD_MEASURE_POWERED] = "measure-powered",
	[SIM_BAD_INK] = "no-such-ink",
	[SIM_BAD_SELECT] = "chip-select",
};

static __printf(2, 3) void sim_text_add(struct sim_text *text, const char *format, ...)
{
	size_t room = text->lost ? 0 : text->size - text->length, length;
	va_list args;

	if (!room) {
		text->lost++;
		return;
	}

	va_start(args, format);
	length = vsnprintf(text->data + text->length, room, format, args);
	va_end(args);
	if (length < room)
		text->length += length;
	else
		text->lost++;
}

void sim_violation(struct sim_panel *p, enum sim_violation kind, const char *format, ...)
{
	va_list args;
	struct va_format vaf = { format, &args };

	p->stats.violations++;
	va_start(args, format);
	sim_text_add(&p->violations, "%s: %pV\n", sim_violation_names[kind], &vaf);
	va_end(args);
}

/* Names the present command, and reports each kind only once for it. */
void sim_command_violation(struct sim_panel *p, enum sim_violation kind, const char *format, ...)
{
	va_list args;
	struct va_format vaf = { format, &args };

	if (p->command.reported & BIT(kind))
		return;
	p->command.reported |= BIT(kind);

	va_start(args, format);
	if (p->command.started)
		sim_violation(p, kind, "command %02x %pV", p->command.code, &vaf);
	else
		sim_violation(p, kind, "data %pV", &vaf);
	va_end(args);
}

struct sim_event *sim_log(struct sim_panel *p, enum sim_event_type type, u8 value)
{
	struct sim_event *event = &p->log.events[p->log.count++ & (SIM_LOG_EVENTS - 1)];

	*event = (struct sim_event){ .time = p->now, .type = type, .value = value };
	return event;
}

void sim_log_show(const struct sim_panel *p, struct seq_file *m)
{
	static const char *const levels[] = {
		[SIM_EVENT_BUSY] = "busy",
		[SIM_EVENT_RESET] = "reset",
		[SIM_EVENT_POWER] = "power",
	};
	static const char *const outcomes[] = {
		[SIM_REFRESH_FULL] = "full",
		[SIM_REFRESH_PARTIAL] = "partial",
		[SIM_REFRESH_SPOILT] = "spoilt",
	};
	u64 i = p->log.count - min_t(u64, p->log.count, SIM_LOG_EVENTS);

	if (i)
		seq_printf(m, "# overflow: %llu earlier lines lost\n", i);

	for (; i < p->log.count && !seq_has_overflowed(m); i++) {
		const struct sim_event *event = &p->log.events[i & (SIM_LOG_EVENTS - 1)];
		s64 ns = ktime_to_ns(event->time);

		if (event->type == SIM_EVENT_COMMAND)
			seq_printf(m, "%lld cmd %02x %u\n", ns, event->value, event->length);
		else if (event->type == SIM_EVENT_REFRESH)
			seq_printf(m, "%lld refresh %s\n", ns, outcomes[event->value]);
		else
			seq_printf(m, "%lld %s %u\n", ns, levels[event->type], event->value);
	}
}

void sim_capture(struct sim_panel *p, const char *format, ...)
{
	va_list args;
	struct va_format vaf = { format, &args };

	p->capture.in_data = false;
	va_start(args, format);
	sim_text_add(&p->capture.text, "%pV", &vaf);
	va_end(args);
}

void sim_capture_byte(struct sim_panel *p, bool data, u8 byte)
{
	struct sim_text *text = &p->capture.text;
	char *end;

	if (text->lost) {
		text->lost++;
		return;
	}
	if (p->capture.hz != p->serial.hz) {
		p->capture.hz = p->serial.hz;
		sim_capture(p, "clock %u\n", p->serial.hz);
	}
	if (p->wiring.cs2 != SIM_NO_PIN && p->capture.selected != p->serial.selected) {
		p->capture.selected = p->serial.selected;
		sim_capture(p, "cs %u\n", p->serial.selected);
	}
	if (!data || !p->capture.in_data || text->size - text->length < 2) {
		sim_capture(p, "%s %02x\n", data ? "data" : "cmd", byte);
		p->capture.in_data = data;
		return;
	}

	/* Lengthen the last line, over its newline. */
	end = hex_byte_pack(text->data + text->length - 1, byte);
	*end = '\n';
	text->length += 2;
}

/* The same for at least one byte of data. */
void sim_capture_data(struct sim_panel *p, const u8 *bytes, size_t count)
{
	struct sim_text *text = &p->capture.text;
	size_t fit = 0;

	sim_capture_byte(p, true, *bytes++);
	count--;
	if (!text->lost) {
		fit = min(count, (text->size - text->length) / 2);
		*bin2hex(text->data + text->length - 1, bytes, fit) = '\n';
		text->length += 2 * fit;
	}
	text->lost += count - fit;
}
