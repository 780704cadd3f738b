/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The parts of the board that the kernel sees. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/platform_device.h>

#include "sim_state.h"

/* sim_board.c. The list is complete before the GPIO chip and the buses exist, so needs no lock. */
extern struct list_head sim_panels;
extern bool sim_realtime;
extern const char *const sim_read_paths[5];

/* sim_gpio.c, sim_spi.c */
extern struct platform_driver sim_gpio_driver, sim_spi_driver;

/* sim_debugfs.c */
void sim_debugfs_add(struct sim_panel *p, struct dentry *dir);

#endif
