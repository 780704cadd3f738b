// SPDX-License-Identifier: GPL-2.0-or-later
/* The levels on the board's pins, and their edge interrupts. Levels are physical. */
#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/irq_work.h>
#include <linux/workqueue.h>

#include "sim_lines.h"
#include "sim_state.h"

/**
 * struct sim_line - a pin
 * @output: the host drives it
 * @value: to this level
 * @driven: a panel drives it
 * @driven_level: to this level
 * @pull_up: the host's pull-up is on
 * @trigger: edges that interrupt, as IRQ_TYPE_EDGE_*
 * @unmasked: the interrupt is enabled
 * @pending: an edge is latched, as it also is while the interrupt is masked
 */
struct sim_line {
	bool output;
	bool value;
	bool driven;
	bool driven_level;
	bool pull_up;
	unsigned int trigger;
	bool unmasked;
	bool pending;
};

static void sim_gpio_hard_irq(struct irq_work *work);
static void sim_gpio_nested_irq(struct work_struct *work);

static struct gpio_chip *sim_chip;
static DEFINE_IRQ_WORK(sim_irq_work, sim_gpio_hard_irq);
static DECLARE_WORK(sim_nested_work, sim_gpio_nested_irq);

/* Guards sim_lines. Raw, because the irq_chip's callbacks run under the descriptor's lock. */
static DEFINE_RAW_SPINLOCK(sim_lines_lock);
static struct sim_line sim_lines[SIM_GPIO_LINES];

static bool sim_line_level(const struct sim_line *line, bool pull)
{
	if (line->output)
		return line->value;
	return line->driven ? line->driven_level : pull || line->pull_up;
}

/* Latches the edge, if @line's level is no longer @was. Returns whether that interrupts. */
static bool sim_line_edge(struct sim_line *line, bool was)
{
	if (was == sim_line_level(line, false) ||
	    !(line->trigger & (was ? IRQ_TYPE_EDGE_FALLING : IRQ_TYPE_EDGE_RISING)))
		return false;

	line->pending = true;
	if (line->unmasked)
		irq_work_queue(&sim_irq_work);
	return line->unmasked;
}

/* The level that a panel sees on @pin, which it pulls up itself if @pull. */
bool sim_gpio_level(u32 pin, bool pull)
{
	unsigned long flags;
	bool level;

	raw_spin_lock_irqsave(&sim_lines_lock, flags);
	level = sim_line_level(&sim_lines[pin], pull);
	raw_spin_unlock_irqrestore(&sim_lines_lock, flags);
	return level;
}

/* A panel sets @pin to 0, 1 or SIM_FLOATING. Returns whether the host gets an interrupt. */
bool sim_gpio_drive(u32 pin, int level, bool interrupt)
{
	struct sim_line *line = &sim_lines[pin];
	unsigned long flags;
	bool was;

	raw_spin_lock_irqsave(&sim_lines_lock, flags);
	was = sim_line_level(line, false);
	line->driven = level != SIM_FLOATING;
	line->driven_level = level;
	interrupt = interrupt && sim_line_edge(line, was);
	raw_spin_unlock_irqrestore(&sim_lines_lock, flags);
	return interrupt;
}

static void sim_gpio_dispatch(void)
{
	DECLARE_BITMAP(due, SIM_GPIO_LINES) = {};
	unsigned long flags;
	unsigned int pin;

	raw_spin_lock_irqsave(&sim_lines_lock, flags);
	for (pin = 0; pin < SIM_GPIO_LINES; pin++) {
		if (sim_lines[pin].pending && sim_lines[pin].unmasked) {
			sim_lines[pin].pending = false;
			__set_bit(pin, due);
		}
	}
	raw_spin_unlock_irqrestore(&sim_lines_lock, flags);

	for_each_set_bit(pin, due, SIM_GPIO_LINES) {
		if (sim_chip->can_sleep)
			handle_nested_irq(irq_find_mapping(sim_chip->irq.domain, pin));
		else
			generic_handle_domain_irq(sim_chip->irq.domain, pin);
	}
}

static void sim_gpio_nested_irq(struct work_struct *work)
{
	sim_gpio_dispatch();
}

/* A chip that sleeps is an expander on a slow bus, whose handlers run in a thread. */
static void sim_gpio_hard_irq(struct irq_work *work)
{
	if (sim_chip->can_sleep)
		queue_work(system_highpri_wq, &sim_nested_work);
	else
		sim_gpio_dispatch();
}

static void sim_irq_set_masked(struct irq_data *data, bool masked)
{
	struct sim_line *line = &sim_lines[irqd_to_hwirq(data)];
	unsigned long flags;

	raw_spin_lock_irqsave(&sim_lines_lock, flags);
	line->unmasked = !masked;
	if (line->pending && !masked)
		irq_work_queue(&sim_irq_work);
	raw_spin_unlock_irqrestore(&sim_lines_lock, flags);
}

static void sim_irq_mask(struct irq_data *data)
{
	sim_irq_set_masked(data, true);
	gpiochip_disable_irq(sim_chip, irqd_to_hwirq(data));
}

static void sim_irq_unmask(struct irq_data *data)
{
	gpiochip_enable_irq(sim_chip, irqd_to_hwirq(data));
	sim_irq_set_masked(data, false);
}

static int sim_irq_set_type(struct irq_data *data, unsigned int type)
{
	struct sim_line *line = &sim_lines[irqd_to_hwirq(data)];
	unsigned long flags;

	if (type & ~IRQ_TYPE_EDGE_BOTH)
		return -EINVAL;

	raw_spin_lock_irqsave(&sim_lines_lock, flags);
	line->trigger = type;
	line->pending = false;
	raw_spin_unlock_irqrestore(&sim_lines_lock, flags);
	return 0;
}

static const struct irq_chip sim_irq_chip = {
	.name = "epaper-sim",
	.irq_mask = sim_irq_mask,
	.irq_unmask = sim_irq_unmask,
	.irq_set_type = sim_irq_set_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

void sim_line_set(unsigned int pin, enum sim_line_setting setting, bool value)
{
	struct sim_line *line = &sim_lines[pin];
	unsigned long flags;
	bool was;

	raw_spin_lock_irqsave(&sim_lines_lock, flags);
	was = sim_line_level(line, false);
	if (setting == SIM_LINE_OUTPUT)
		line->output = value;
	else if (setting == SIM_LINE_VALUE)
		line->value = value;
	else
		line->pull_up = value;
	sim_line_edge(line, was);
	raw_spin_unlock_irqrestore(&sim_lines_lock, flags);
}

bool sim_line_is_output(unsigned int pin)
{
	return READ_ONCE(sim_lines[pin].output);
}

void sim_lines_add_irq(struct gpio_chip *chip)
{
	sim_chip = chip;
	gpio_irq_chip_set_chip(&chip->irq, &sim_irq_chip);
	chip->irq.handler = handle_simple_irq;
	chip->irq.threaded = chip->can_sleep;
}

void sim_lines_flush(void *unused)
{
	irq_work_sync(&sim_irq_work);
	cancel_work_sync(&sim_nested_work);
}
