// SPDX-License-Identifier: GPL-2.0-or-later
/* The board's GPIO chip. */
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>

#include "sim_board.h"
#include "sim_compat.h"
#include "sim_lines.h"
#include "sim_panel.h"
#include "sim_serial.h"

/* As on a Raspberry Pi, the pins below this one start with a pull-up. */
#define SIM_GPIO_PULLED_UP	9

static struct gpio_chip sim_chip;

/* The board is taken to pull it up. */
static void sim_gpio_select_second(struct sim_panel *p)
{
	unsigned long flags = sim_panel_lock(p);

	sim_serial_select(p, SIM_SECOND, !sim_gpio_level(p->wiring.cs2, true));
	sim_panel_unlock(p, flags);
}

/* Changes a line, and lets the panels see the result. */
static void sim_gpio_update(unsigned int pin, enum sim_line_setting setting, bool value)
{
	struct sim_panel *p;

	might_sleep_if(sim_chip.can_sleep);

	sim_line_set(pin, setting, value);
	list_for_each_entry(p, &sim_panels, node) {
		sim_panel_pin_changed(p, pin);
		if (pin == p->wiring.cs2 && p->model && p->model->pair)
			sim_gpio_select_second(p);
	}
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int pin)
{
	struct sim_panel *p;

	might_sleep_if(chip->can_sleep);

	list_for_each_entry(p, &sim_panels, node) {
		if (p->wiring.busy == pin)
			return sim_panel_read_busy(p);
		/* A board's own resistors outweigh the host's pulls. */
		if ((pin == p->wiring.reset || pin == p->wiring.dc || pin == p->wiring.power) &&
		    !sim_line_is_output(pin) &&
		    device_property_read_bool(chip->parent, "sim,resistors"))
			return pin != p->wiring.power;
	}
	return sim_gpio_level(pin, false);
}

static SIM_GPIO_SET_TYPE sim_gpio_set(struct gpio_chip *chip, unsigned int pin, int value)
{
	sim_gpio_update(pin, SIM_LINE_VALUE, value);
	return (SIM_GPIO_SET_TYPE)0;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int pin, int value)
{
	sim_gpio_set(chip, pin, value);
	sim_gpio_update(pin, SIM_LINE_OUTPUT, true);
	return 0;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int pin)
{
	sim_gpio_update(pin, SIM_LINE_OUTPUT, false);
	return 0;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int pin)
{
	return sim_line_is_output(pin) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_set_config(struct gpio_chip *chip, unsigned int pin, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);

	if (param != PIN_CONFIG_BIAS_PULL_UP && param != PIN_CONFIG_BIAS_PULL_DOWN &&
	    param != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;

	sim_gpio_update(pin, SIM_LINE_PULL_UP, param == PIN_CONFIG_BIAS_PULL_UP);
	return 0;
}

/* The bias stays. So does an output, as in the Pi's own kernels but not in mainline's. */
static void sim_gpio_free(struct gpio_chip *chip, unsigned int pin)
{
	if (device_property_read_bool(chip->parent, "sim,outputs-revert"))
		sim_gpio_direction_input(chip, pin);
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	unsigned int pin;

	if (sim_chip.parent)
		return dev_err_probe(dev, -EBUSY, "a board has only one GPIO chip\n");

	for (pin = 0; pin < SIM_GPIO_PULLED_UP; pin++)
		sim_gpio_update(pin, SIM_LINE_PULL_UP, true);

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
	if (!device_property_read_bool(dev, "sim,no-irq"))
		sim_lines_add_irq(&sim_chip);

	return devm_gpiochip_add_data(dev, &sim_chip, NULL) ?:
	       devm_add_action_or_reset(dev, sim_lines_flush, NULL);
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
