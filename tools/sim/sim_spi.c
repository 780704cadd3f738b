// SPDX-License-Identifier: GPL-2.0-or-later
/* The board's SPI controllers. */
#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/spi/spi.h>

#include "sim_board.h"
#include "sim_compat.h"
#include "sim_panel.h"
#include "sim_ppm.h"
#include "sim_record.h"
#include "sim_serial.h"

#define SIM_SPI_CHIP_SELECTS	3
#define SIM_SPI_MAX_HZ		125000000
/* Bytes clocked with interrupts off. Even, so that it holds whole 9-bit words. */
#define SIM_SPI_CHUNK		1024U
/* A sleep overshoots, so the end of a transfer is awaited by spinning. */
#define SIM_SPI_SPIN_NS		(20 * NSEC_PER_USEC)
/* The Pi 5 uses DMA for what does not fit in its FIFO. */
#define SIM_SPI_FIFO		64
#define SIM_SPI_TIMEOUT_MS	200

struct sim_spi {
	u32 max_transfer;
	bool dma_broken;
};

static struct sim_panel *sim_spi_panel(struct spi_device *spi)
{
	struct sim_panel *p;

	list_for_each_entry(p, &sim_panels, node) {
		if (p->wiring.bus == spi->controller->bus_num &&
		    p->wiring.cs == spi_get_chipselect(spi, 0))
			return p;
	}
	return NULL;
}

static size_t sim_spi_max_transfer(struct spi_device *spi)
{
	struct sim_spi *bus = spi_controller_get_devdata(spi->controller);

	return bus->max_transfer;
}

static void sim_spi_set_cs(struct spi_device *spi, bool level)
{
	struct sim_panel *p = sim_spi_panel(spi);
	unsigned long flags;

	if (!p)
		return;
	flags = sim_panel_lock(p);
	sim_serial_select(p, SIM_FIRST, !level && !(spi->mode & SPI_NO_CS));
	sim_panel_unlock(p, flags);
}

static bool sim_spi_fails(struct sim_panel *p)
{
	if (p->fault != SIM_FAULT_SPI_ERROR)
		return false;
	if (!p->fail_in)
		return true;
	if (--p->fail_in)
		return false;
	p->fault = SIM_FAULT_NONE;
	return true;
}

/* Counts a transfer that is about to start, or gives the reason why it does not. */
static int sim_spi_admit(struct sim_panel *p, struct spi_device *spi, unsigned int length, u64 ns)
{
	unsigned long flags = sim_panel_lock(p);
	int ret = 0;

	if (length > sim_spi_max_transfer(spi))
		ret = -EMSGSIZE;
	else if (sim_spi_fails(p))
		ret = -EIO;

	if (ret) {
		p->stats.spi_errors++;
		p->command.broken = true;
	} else {
		p->stats.spi_transfers++;
		p->stats.spi_bytes += length;
		p->stats.wire_ns += ns;
		p->capture.in_data = false;
		/* Modes 0 and 3 both sample on the rising edge. */
		if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
			sim_violation(p, SIM_BAD_SPI_MODE, "mode %u",
				      (u32)(spi->mode & SPI_MODE_X_MASK));
	}
	sim_panel_unlock(p, flags);
	return ret;
}

/* Every selected panel on the bus hears the clock, whether or not it is the one meant. */
static void sim_spi_clock(struct spi_device *spi, const struct spi_transfer *xfer,
			  unsigned int from, unsigned int to)
{
	struct sim_transfer t = {
		.bits = xfer->bits_per_word,
		.hz = xfer->speed_hz,
		.half_duplex = spi->mode & SPI_3WIRE,
	};
	struct sim_panel *p;
	unsigned long flags;

	for (; from < to; from += t.length) {
		t.length = min(to - from, SIM_SPI_CHUNK);
		t.tx = xfer->tx_buf ? xfer->tx_buf + from : NULL;
		t.rx = xfer->rx_buf ? xfer->rx_buf + from : NULL;

		list_for_each_entry(p, &sim_panels, node) {
			if (p->wiring.bus != spi->controller->bus_num ||
			    !READ_ONCE(p->serial.selected))
				continue;
			flags = sim_panel_lock(p);
			sim_serial_clock(p, &t);
			sim_panel_unlock(p, flags);
		}
	}
}

static void sim_spi_wait_until(ktime_t end)
{
	ktime_t wake = ktime_sub_ns(end, SIM_SPI_SPIN_NS);

	while (ktime_before(ktime_get(), wake)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&wake, HRTIMER_MODE_ABS);
	}
	while (ktime_before(ktime_get(), end))
		ndelay(100);
}

/* The panel gets the start of the data. */
static int sim_spi_time_out(struct sim_panel *p, struct spi_device *spi, struct spi_transfer *xfer)
{
	unsigned long flags;

	sim_spi_clock(spi, xfer, 0, SIM_SPI_FIFO);
	if (p) {
		flags = sim_panel_lock(p);
		p->stats.spi_errors++;
		p->command.broken = true;
		sim_panel_unlock(p, flags);
	}
	msleep(SIM_SPI_TIMEOUT_MS);
	return -ETIMEDOUT;
}

static int sim_spi_transfer_one(struct spi_controller *host, struct spi_device *spi,
				struct spi_transfer *xfer)
{
	u64 bits = xfer->bits_per_word == 9 ? xfer->len / 2 * 9ULL : xfer->len * 8ULL;
	u64 ns = div_u64(bits * NSEC_PER_SEC, xfer->speed_hz);
	struct sim_spi *bus = spi_controller_get_devdata(host);
	struct sim_panel *p = sim_spi_panel(spi);
	ktime_t end = ktime_add_ns(ktime_get(), ns);
	unsigned int early = 0;
	int ret = 0;

	if (bus->dma_broken && xfer->len > SIM_SPI_FIFO)
		return sim_spi_time_out(p, spi, xfer);

	if (p)
		ret = sim_spi_admit(p, spi, xfer->len, ns);
	else if (xfer->len > sim_spi_max_transfer(spi))
		ret = -EMSGSIZE;
	if (ret)
		return ret;

	xfer->effective_speed_hz = xfer->speed_hz;
	if (xfer->rx_buf && !p)
		memset(xfer->rx_buf, 0, xfer->len);

	/* The model's own work hides in the wire time, but the last frame comes when it is due. */
	if (sim_realtime) {
		early = xfer->len - min(xfer->len, 2U);
		sim_spi_clock(spi, xfer, 0, early);
		sim_spi_wait_until(end);
	}
	sim_spi_clock(spi, xfer, early, xfer->len);
	return 0;
}

static void sim_spi_unregister(void *host)
{
	spi_unregister_controller(host);
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *host;
	struct sim_spi *bus;

	host = devm_spi_alloc_host(dev, sizeof(*bus));
	if (!host)
		return -ENOMEM;

	bus = spi_controller_get_devdata(host);
	bus->max_transfer = INT_MAX;
	device_property_read_u32(dev, "sim,max-transfer", &bus->max_transfer);
	bus->dma_broken = device_property_read_bool(dev, "sim,dma-broken");

	host->dev.of_node = dev->of_node;
	host->num_chipselect = SIM_SPI_CHIP_SELECTS;
	host->max_speed_hz = SIM_SPI_MAX_HZ;
	/* A pin in cs-gpios is taken and driven, as on a Pi. The panel still follows set_cs(). */
	host->use_gpio_descriptors = true;
	host->flags = SPI_CONTROLLER_GPIO_SS;
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_NO_CS;
	if (!device_property_read_bool(dev, "sim,no-3wire"))
		host->mode_bits |= SPI_3WIRE;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	if (device_property_read_bool(dev, "sim,9bit-words"))
		host->bits_per_word_mask |= SPI_BPW_MASK(9);
	host->max_transfer_size = sim_spi_max_transfer;
	host->set_cs = sim_spi_set_cs;
	host->transfer_one = sim_spi_transfer_one;

	platform_set_drvdata(pdev, host);
	return spi_register_controller(host) ?:
	       devm_add_action_or_reset(dev, sim_spi_unregister, host);
}

/* The callbacks below run after those of the bus's devices, which are children of this one. */
static void sim_spi_report(struct device *dev, const char *moment)
{
	struct spi_controller *host = dev_get_drvdata(dev);
	struct sim_panel *p;

	list_for_each_entry(p, &sim_panels, node) {
		if (p->wiring.bus == host->bus_num)
			sim_report(p, moment);
	}
}

/* spi-dw leaves its devices as their own shutdown did. spi-bcm2835 goes on to remove them. */
static void sim_spi_shutdown(struct platform_device *pdev)
{
	sim_spi_report(&pdev->dev, "shutdown");
	devm_release_action(&pdev->dev, sim_spi_unregister, platform_get_drvdata(pdev));
	sim_spi_report(&pdev->dev, "halt");
}

static int sim_spi_suspend(struct device *dev)
{
	sim_spi_report(dev, "suspend");
	return 0;
}

static const struct dev_pm_ops sim_spi_pm_ops = {
	.suspend = sim_spi_suspend,
};

static const struct of_device_id sim_spi_match[] = {
	{ .compatible = "epaper-sim,spi" },
	{ }
};

struct platform_driver sim_spi_driver = {
	.probe = sim_spi_probe,
	.shutdown = sim_spi_shutdown,
	.driver = {
		.name = "epaper-sim-spi",
		.of_match_table = sim_spi_match,
		.pm = &sim_spi_pm_ops,
		.suppress_bind_attrs = true,
	},
};
