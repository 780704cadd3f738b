// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Reset, and bounded waits on the BUSY pin.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "epaper_bus.h"

/* Waveshare HATs cut the panel's supply if reset is held much longer. */
#define RESET_PULSE_MS		2
#define RESET_RECOVERY_MS	10
#define RESET_TIMEOUT_MS	1000

/* The UC8151D may take 200 us to show that it is busy. */
#define BUSY_DELAY_US		250

/* Refreshes slow down several times over in the cold. */
#define COLD_FACTOR		3
#define TIMEOUT_MARGIN_MS	5000

/* No source gives a figure; EPD-nRF5 allows 100 ms in all. */
#define CONVERSION_MS		35

#define POLL_MS			10
#define LATE_POLL_MS		100

static irqreturn_t epaper_busy_irq(int irq, void *data)
{
	struct epaper_bus *bus = data;

	atomic_inc(&bus->edges);
	wake_up(&bus->edge_wait);

	return IRQ_HANDLED;
}

/* A pin that cannot be read has neither level, and so runs into a timeout. */
static bool busy_is(struct epaper_bus *bus, bool busy)
{
	return gpiod_get_value_cansleep(bus->busy) == (busy == bus->chip->busy_level);
}

/*
 * With an interrupt, nothing wakes up until the edge is overdue. From then on
 * the pin is polled, so that a lost interrupt costs time and nothing else.
 */
static bool wait_level(struct epaper_bus *bus, bool busy, unsigned int overdue_ms,
		       unsigned int limit_ms)
{
	unsigned long overdue = jiffies + msecs_to_jiffies(overdue_ms);
	unsigned long limit = jiffies + msecs_to_jiffies(limit_ms);

	for (;;) {
		int edges = atomic_read(&bus->edges);
		unsigned long now = jiffies, nap;

		if (busy_is(bus, busy))
			return true;
		if (time_after(now, limit))
			return false;

		if (bus->polled)
			nap = msecs_to_jiffies(POLL_MS);
		else if (time_before(now, overdue))
			nap = overdue - now;
		else
			nap = msecs_to_jiffies(LATE_POLL_MS);

		wait_event_idle_timeout(bus->edge_wait, atomic_read(&bus->edges) != edges, nap);
	}
}

bool epaper_busy_starts(struct epaper_bus *bus, unsigned int limit_ms)
{
	return wait_level(bus, true, 0, limit_ms);
}

/* Waits for the end of something that takes up to @usual_ms at room temperature. */
static void wait_idle(struct epaper_seq *seq, unsigned int usual_ms)
{
	if (!seq->fault && !wait_level(seq->bus, false, usual_ms + usual_ms / 4,
				       COLD_FACTOR * usual_ms + TIMEOUT_MARGIN_MS))
		seq->fault = EPAPER_FAULT_BUSY_STUCK;
}

/* Follows a command that makes some controllers busy, and others not. */
void epaper_settle(struct epaper_seq *seq)
{
	fsleep(BUSY_DELAY_US);
	wait_idle(seq, EPAPER_COMMAND_MS);
}

/* Waits out a command that was sent after @edges were counted. Return: true if BUSY moved. */
static bool wait_out(struct epaper_seq *seq, int edges, unsigned int usual_ms)
{
	struct epaper_bus *bus = seq->bus;
	struct epaper_seq wait = { .bus = bus };
	bool moved = busy_is(bus, true);

	if (!moved) {
		fsleep(BUSY_DELAY_US);
		moved = atomic_read(&bus->edges) != edges ||
			epaper_busy_starts(bus, seq->fault ? 0 : COLD_FACTOR * usual_ms) ||
			atomic_read(&bus->edges) != edges;
	}

	/* A transfer that fails may still have arrived, so wait in any case. */
	wait_idle(&wait, usual_ms);
	seq->fault = seq->fault ?: wait.fault;
	bus->answered |= moved && !seq->fault;

	return moved;
}

/* Follows the command that reads a temperature. It takes its time behind a broken wire too. */
void epaper_await_conversion(struct epaper_seq *seq)
{
	wait_out(seq, atomic_read(&seq->bus->edges), CONVERSION_MS);
}

/**
 * epaper_run - send a command that makes the controller busy, and wait it out
 * @seq: the sequence
 * @cmd: the command
 * @data: its parameters
 * @len: their number
 * @usual_ms: how long it takes at most, at room temperature
 *
 * If BUSY does not move, the controller may be at work behind a broken wire,
 * so it is given ample time all the same. Whether that is a fault is for the
 * caller to say: without an interrupt, a short pulse is easily missed.
 *
 * Return: true if BUSY moved.
 */
bool epaper_run(struct epaper_seq *seq, u8 cmd, const u8 *data, size_t len, unsigned int usual_ms)
{
	int edges = atomic_read(&seq->bus->edges);

	if (seq->fault)
		return false;

	epaper_send(seq, cmd, data, len);

	return wait_out(seq, edges, usual_ms);
}

/* The same for a command after which BUSY may never end. It is given @ms at most. */
bool epaper_run_for(struct epaper_seq *seq, u8 cmd, const u8 *data, size_t len, unsigned int ms)
{
	struct epaper_bus *bus = seq->bus;
	int edges = atomic_read(&bus->edges);
	bool moved;

	if (seq->fault)
		return false;

	epaper_send(seq, cmd, data, len);
	fsleep(BUSY_DELAY_US);
	moved = atomic_read(&bus->edges) != edges || epaper_busy_starts(bus, ms) ||
		atomic_read(&bus->edges) != edges;
	wait_level(bus, false, ms, ms);

	return moved;
}

static void sleep_closely(unsigned int ms)
{
	usleep_range(ms * USEC_PER_MSEC, ms * USEC_PER_MSEC + 100);
}

/**
 * epaper_reset - pulse the reset pin, and check that the right controller wakes
 * @seq: the sequence
 * @pulse_ms: the length of the pulse, or 0 for the usual one
 *
 * This ends deep sleep and turns the high voltage off. The two families give
 * BUSY opposite senses, and the same numbers to different commands, so one that
 * still looks busy afterwards must not be sent anything.
 */
void epaper_reset(struct epaper_seq *seq, unsigned int pulse_ms)
{
	struct epaper_bus *bus = seq->bus;
	bool was_idle;

	if (seq->fault)
		return;

	gpiod_set_value_cansleep(bus->reset, 1);
	sleep_closely(pulse_ms ?: RESET_PULSE_MS);
	was_idle = busy_is(bus, false);
	gpiod_set_value_cansleep(bus->reset, 0);
	sleep_closely(bus->chip->recovery_ms ?: RESET_RECOVERY_MS);

	if (!wait_level(bus, false, 0, RESET_TIMEOUT_MS))
		seq->fault = was_idle && !bus->answered ? EPAPER_FAULT_WRONG_FAMILY :
							  EPAPER_FAULT_BUSY_STUCK;
}

/* Follows epaper_bus_init(), which has claimed the pin. */
int epaper_busy_init(struct epaper_bus *bus)
{
	struct device *dev = &bus->spi->dev;
	struct fwnode_reference_args args;
	int irq;

	init_waitqueue_head(&bus->edge_wait);

	/* People know a pin by its number in the device tree, not by gpiolib's. */
	bus->busy_pin = -1;
	if (!fwnode_property_get_reference_args(dev_fwnode(dev), "busy-gpios", "#gpio-cells", 0, 0,
						&args)) {
		bus->busy_pin = args.args[0];
		fwnode_handle_put(args.fwnode);
	}

	irq = gpiod_to_irq(bus->busy);
	if (irq == -EPROBE_DEFER)
		return irq;

	bus->polled = irq < 0 ||
		      devm_request_any_context_irq(dev, irq, epaper_busy_irq,
						   IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING,
						   dev_name(dev), bus) < 0;

	return 0;
}
