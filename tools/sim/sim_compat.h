/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Every kernel version test of the simulator. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/spi/spi.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
static inline u8 sim_get_chipselect(const struct spi_device *spi, u8 index)
{
	return spi->chip_select;
}

#define spi_get_chipselect sim_get_chipselect
#define devm_spi_alloc_host devm_spi_alloc_master
#endif

#ifndef SPI_CONTROLLER_GPIO_SS
#define SPI_CONTROLLER_GPIO_SS SPI_MASTER_GPIO_SS
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void sim_hrtimer_setup(struct hrtimer *timer,
				     enum hrtimer_restart (*function)(struct hrtimer *),
				     clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup sim_hrtimer_setup
#endif

/* What gpio_chip.set() returns. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define SIM_GPIO_SET_TYPE void
#else
#define SIM_GPIO_SET_TYPE int
#endif

#endif
