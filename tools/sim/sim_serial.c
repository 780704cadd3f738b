// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The controller's shift register. It knows clock pulses, not the host's words: a frame is eight
 * of them beside a D/C pin, or nine with the D/C bit first.
 */
#include "sim_command.h"
#include "sim_lines.h"
#include "sim_record.h"
#include "sim_serial.h"

static bool sim_nine_bit(const struct sim_panel *p)
{
	return p->wiring.dc == SIM_NO_PIN;
}

/* @which is %SIM_FIRST or %SIM_SECOND. */
void sim_serial_select(struct sim_panel *p, u8 which, bool selected)
{
	u8 others = p->serial.selected & ~which;

	WRITE_ONCE(p->serial.selected, selected ? others | which : others);
	if (!p->serial.selected) {
		p->serial.bits = 0;
		p->command.deselected = true;
	}
}

static void sim_serial_frame(struct sim_panel *p, bool data, u8 byte)
{
	if (data && sim_command_is_read(p)) {
		sim_command_replied(p, p->serial.reply);
		p->serial.reply = SIM_FLOATING;
		return;
	}

	sim_capture_byte(p, data, byte);
	if (data)
		sim_command_write(p, byte);
	else
		sim_command_begin(p, byte);
}

/* One pulse, with @in on the data line. Returns what the controller drives meanwhile. */
static int sim_serial_bit(struct sim_panel *p, bool dc_pin, int in)
{
	unsigned int first = sim_nine_bit(p), position = p->serial.bits;
	bool data = first ? position && p->serial.shift >> (position - 1) & 1 : dc_pin;
	int out = SIM_FLOATING;

	if (data && sim_command_is_read(p)) {
		if (position == first)
			p->serial.reply = sim_command_reply(p);
		if (p->serial.reply != SIM_FLOATING)
			out = p->serial.reply >> (first + 7 - position) & 1;
	}

	/* A half-duplex host cannot send the lone D/C bit between two bytes of a reply. */
	if (in == SIM_FLOATING)
		in = sim_command_is_read(p);

	p->serial.shift = p->serial.shift << 1 | in;
	if (++p->serial.bits == first + 8) {
		p->serial.bits = 0;
		sim_serial_frame(p, data, p->serial.shift);
	}
	return out;
}

/* The ones in 256 bits that the host samples from a line that nothing drives. */
static u32 sim_serial_density(struct sim_panel *p)
{
	static const u8 spread[] = { 2, 8, 16, 32, 64, 128, 192, 224, 240, 248, 254 };

	if (p->line.read != SIM_READ_NOISE)
		return p->line.read == SIM_READ_ONES ? 256 : 0;
	return p->line.density ?: spread[prandom_u32_state(&p->line.random) % ARRAY_SIZE(spread)];
}

/* A word, pulse by pulse. Returns what the host samples. */
static u16 sim_serial_exchange(struct sim_panel *p, const struct sim_transfer *t, bool dc_pin,
			       u16 word)
{
	/* MISO is then on the data line, which MOSI reaches through a resistor. */
	bool miso = p->line.read == SIM_READ_MISO;
	bool wired = t->half_duplex ? p->line.read == SIM_READ_SDA : miso;
	bool released = t->half_duplex && t->rx;
	u32 density = sim_serial_density(p);
	unsigned int bit = t->bits;
	u16 sampled = 0;

	while (bit--) {
		int in = released ? SIM_FLOATING : word >> bit & 1;
		int out = sim_serial_bit(p, dc_pin, in);

		if (out == SIM_FLOATING)
			out = in;
		else if (!released && !miso)
			sim_command_violation(p, SIM_BAD_CONTENTION, "is answered against MOSI");

		if (!wired || out == SIM_FLOATING)
			out = prandom_u32_state(&p->line.random) % 256 < density;
		sampled |= out << bit;
	}
	return sampled;
}

/* The same for a word that nobody answers, which is nearly every one. */
static void sim_serial_shift(struct sim_panel *p, unsigned int bits, bool dc_pin, u16 word)
{
	unsigned int size = sim_nine_bit(p) ? 9 : 8;

	p->serial.shift = p->serial.shift << bits | (word & (BIT(bits) - 1));
	p->serial.bits += bits;
	while (p->serial.bits >= size) {
		u32 frame;

		p->serial.bits -= size;
		frame = p->serial.shift >> p->serial.bits;
		sim_serial_frame(p, size == 9 ? frame >> 8 & 1 : dc_pin, frame);
	}
}

void sim_serial_clock(struct sim_panel *p, const struct sim_transfer *t)
{
	bool dc_pin = !sim_nine_bit(p) && sim_gpio_level(p->wiring.dc, false);
	unsigned int step = t->bits > 8 ? 2 : 1, i;

	p->serial.hz = t->hz;
	if (t->half_duplex && t->rx && p->command.entry && !sim_command_is_read(p))
		sim_command_violation(p, SIM_BAD_READ, "has no reply");

	if (dc_pin && step == 1 && !p->serial.bits && t->tx && !t->rx && !sim_command_is_read(p)) {
		sim_capture_data(p, t->tx, t->length);
		sim_command_stream(p, t->tx, t->length);
		return;
	}

	for (i = 0; i < t->length; i += step) {
		u16 word = 0;

		if (t->tx && step == 1)
			word = t->tx[i];
		else if (t->tx)
			memcpy(&word, t->tx + i, sizeof(word));

		if (t->rx || sim_command_is_read(p))
			word = sim_serial_exchange(p, t, dc_pin, word);
		else
			sim_serial_shift(p, t->bits, dc_pin, word);

		if (t->rx && step == 1)
			t->rx[i] = word;
		else if (t->rx)
			memcpy(t->rx + i, &word, sizeof(word));
	}
}
