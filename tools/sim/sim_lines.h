/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The levels on the board's pins, and their interrupts. */
#ifndef SIM_LINES_H
#define SIM_LINES_H

#include <linux/types.h>

#define SIM_GPIO_LINES		64

struct gpio_chip;

enum sim_line_setting {
	SIM_LINE_OUTPUT,
	SIM_LINE_VALUE,
	SIM_LINE_PULL_UP,
};

bool sim_gpio_level(u32 pin, bool pull);
bool sim_gpio_drive(u32 pin, int level, bool interrupt);
void sim_line_set(unsigned int pin, enum sim_line_setting setting, bool value);
bool sim_line_is_output(unsigned int pin);
void sim_lines_add_irq(struct gpio_chip *chip);
void sim_lines_flush(void *unused);

#endif
