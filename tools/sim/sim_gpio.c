// SPDX-License-Identifier: GPL-2.0-or-later
/* The board's pins: a GPIO chip with bias and edge interrupts. Levels are physical. */
#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/irq_work.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>
#include <linux/workqueue.h>

#include "sim.h"
#include "sim_compat.h"

/* As on a Raspberry Pi, the pins below this one start with a pull-up. */
#define SIM_GPIO_PULLED_UP	9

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

static struct gpio_chip sim_chip;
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
		if (sim_chip.can_sleep)
			handle_nested_irq(irq_find_mapping(sim_chip.irq.domain, pin));
		else
			generic_handle_domain_irq(sim_chip.irq.domain, pin);
	}
}

static void sim_gpio_nested_irq(struct work_struct *work)
{
	sim_gpio_dispatch();
}

/* A chip that sleeps is an expander on a slow bus, whose handlers run in a thread. */
static void sim_gpio_hard_irq(struct irq_work *work)
{
	if (sim_chip.can_sleep)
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
	gpiochip_disable_irq(&sim_chip, irqd_to_hwirq(data));
}

static void sim_irq_unmask(struct irq_data *data)
{
	gpiochip_enable_irq(&sim_chip, irqd_to_hwirq(data));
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

/* Sets @field, a member of @pin's line, and lets the interrupt and the panels see the result. */
static void sim_gpio_update(unsigned int pin, bool *field, bool value)
{
	struct sim_line *line = &sim_lines[pin];
	struct sim_panel *p;
	unsigned long flags;
	bool was;

	might_sleep_if(sim_chip.can_sleep);

	raw_spin_lock_irqsave(&sim_lines_lock, flags);
	was = sim_line_level(line, false);
	*field = value;
	sim_line_edge(line, was);
	raw_spin_unlock_irqrestore(&sim_lines_lock, flags);

	list_for_each_entry(p, &sim_panels, node)
		sim_panel_pin_changed(p, pin);
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int pin)
{
	struct sim_panel *p;

	might_sleep_if(chip->can_sleep);

	list_for_each_entry(p, &sim_panels, node) {
		if (p->wiring.busy == pin)
			return sim_panel_read_busy(p);
	}
	return sim_gpio_level(pin, false);
}

static SIM_GPIO_SET_TYPE sim_gpio_set(struct gpio_chip *chip, unsigned int pin, int value)
{
	sim_gpio_update(pin, &sim_lines[pin].value, value);
	return (SIM_GPIO_SET_TYPE)0;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int pin, int value)
{
	sim_gpio_set(chip, pin, value);
	sim_gpio_update(pin, &sim_lines[pin].output, true);
	return 0;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int pin)
{
	sim_gpio_update(pin, &sim_lines[pin].output, false);
	return 0;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int pin)
{
	return READ_ONCE(sim_lines[pin].output) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_set_config(struct gpio_chip *chip, unsigned int pin, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);

	if (param != PIN_CONFIG_BIAS_PULL_UP && param != PIN_CONFIG_BIAS_PULL_DOWN &&
	    param != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;

	sim_gpio_update(pin, &sim_lines[pin].pull_up, param == PIN_CONFIG_BIAS_PULL_UP);
	return 0;
}

/* The bias stays. So does an output, as in the Pi's own kernels but not in mainline's. */
static void sim_gpio_free(struct gpio_chip *chip, unsigned int pin)
{
	if (device_property_read_bool(chip->parent, "sim,outputs-revert"))
		sim_gpio_direction_input(chip, pin);
}

static void sim_gpio_flush(void *unused)
{
	irq_work_sync(&sim_irq_work);
	cancel_work_sync(&sim_nested_work);
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	unsigned int pin;

	if (sim_chip.parent)
		return dev_err_probe(dev, -EBUSY, "a board has only one GPIO chip\n");

	for (pin = 0; pin < SIM_GPIO_PULLED_UP; pin++)
		sim_gpio_update(pin, &sim_lines[pin].pull_up, true);

	sim_chip = (struct gpio_chip) {
		.label = "epaper-sim",
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIM_GPIO_LINES,
		.can_sleep = device_property_read_bool(dev, "sim,can-sleep"),
		.free = sim_gpio_free,
		.get = sim_gpio_get,
		.set = sim_gpio_set,
		.get_direction = sim_gpio_get_direction,
		.direction_input = sim_gpio_direction_input,
		.direction_output = sim_gpio_direction_output,
		.set_config = sim_gpio_set_config,
	};
	if (!device_property_read_bool(dev, "sim,no-irq")) {
		gpio_irq_chip_set_chip(&sim_chip.irq, &sim_irq_chip);
		sim_chip.irq.handler = handle_simple_irq;
		sim_chip.irq.threaded = sim_chip.can_sleep;
	}

	return devm_gpiochip_add_data(dev, &sim_chip, NULL) ?:
	       devm_add_action_or_reset(dev, sim_gpio_flush, NULL);
}

static const struct of_device_id sim_gpio_match[] = {
	{ .compatible = "epaper-sim,gpio" },
	{ }
};

struct platform_driver sim_gpio_driver = {
	.probe = sim_gpio_probe,
	.driver = {
		.name = "epaper-sim-gpio",
		.of_match_table = sim_gpio_match,
		.suppress_bind_attrs = true,
	},
};
