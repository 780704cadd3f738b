// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * What all controllers have in common: when they are reset, what is sent in
 * which order, and how they are made safe after a fault.
 */

#include <linux/spi/spi.h>

#include "epaper_compat.h"
#include "epaper_controller.h"

/*
 * Leaves the controller awake with no profile. A profile is undone by a reset,
 * as the field code does it: the datasheets do not give every register's default.
 */
static void start_afresh(struct epaper_controller *ctl, struct epaper_seq *seq, bool bare)
{
	const struct epaper_panel *panel = ctl->panel;
	unsigned int pulses = panel->resets ?: 1;

	if (ctl->profile || bare)
		epaper_controller_sleep(ctl, seq);
	if (ctl->awake)
		return;

	while (pulses--)
		epaper_reset(seq, panel->reset_ms);
	if (seq->fault)
		return;

	ctl->awake = true;
	if (!bare)
		epaper_play(ctl, seq, panel->init);
}

/**
 * epaper_controller_measure - read the controller's temperature sensor
 * @ctl: the controller, which is left awake
 * @seq: takes any fault
 * @millidegrees: returns the temperature
 *
 * Return: 0, -ENODATA if the board cannot read the data line, -EOPNOTSUPP if
 * nobody knows how to ask this controller, or -EIO after a fault.
 */
int epaper_controller_measure(struct epaper_controller *ctl, struct epaper_seq *seq,
			      long *millidegrees)
{
	const struct epaper_chip *chip = ctl->panel->chip;
	bool moved;

	if (!chip->read_temperature)
		return -EOPNOTSUPP;

	/* A profile can override the sensor, and measuring can overwrite a waveform. */
	start_afresh(ctl, seq, false);
	moved = chip->family->sense(ctl, seq);
	ctl->sensed = true;

	if (epaper_prove_line(ctl, seq))
		epaper_read(seq, chip->read_temperature, ctl->temperature, chip->temperature_len);
	else if (!seq->fault && !moved)
		seq->fault = EPAPER_FAULT_BUSY_DEAD;

	if (seq->fault)
		return -EIO;
	if (!ctl->readable)
		return -ENODATA;

	*millidegrees = (s16)(get_unaligned_be16(ctl->temperature) & chip->temperature_mask) *
			1000 / 256;

	return 0;
}

static void try_refresh(struct epaper_controller *ctl, struct epaper_seq *seq,
			const struct epaper_update *update)
{
	if (ctl->profile != update->profile) {
		start_afresh(ctl, seq, update->profile->bare);
		ctl->profile = update->profile;
		epaper_play(ctl, seq, update->profile->setup);
		epaper_play(ctl, seq, update->profile->waveform);
	}

	ctl->panel->chip->family->refresh(ctl, seq, update);
}

/**
 * epaper_controller_refresh - put a picture on the glass
 * @ctl: the controller; it stays awake only after a partial refresh
 * @seq: takes any fault
 * @update: the picture, and how to show it
 */
void epaper_controller_refresh(struct epaper_controller *ctl, struct epaper_seq *seq,
			       const struct epaper_update *update)
{
	try_refresh(ctl, seq, update);

	if (epaper_shorten_transfers(seq)) {
		epaper_controller_recover(ctl);
		seq->fault = EPAPER_FAULT_NONE;
		try_refresh(ctl, seq, update);
	}

	if (!update->glass)
		epaper_controller_sleep(ctl, seq);
}

/**
 * epaper_controller_recover - make the panel safe after a fault
 * @ctl: the controller
 *
 * The reset pin turns the high voltage off even if nothing else works. The
 * command for that is not sent: in mid-refresh it can latch a colour panel.
 */
void epaper_controller_recover(struct epaper_controller *ctl)
{
	struct epaper_seq seq = { .bus = &ctl->bus };
	bool awake = ctl->awake;

	epaper_controller_forget(ctl);
	if (!awake)
		return;

	epaper_reset(&seq, ctl->panel->reset_ms);
	epaper_play(ctl, &seq, ctl->panel->sleep ?: ctl->panel->chip->family->sleep);
}

/* Claims the wires and powers the panel, but sends it nothing. */
int epaper_controller_init(struct epaper_controller *ctl, struct spi_device *spi,
			   const struct epaper_panel *panel)
{
	ctl->panel = panel;

	return epaper_bus_init(&ctl->bus, spi, panel->chip) ?: epaper_busy_init(&ctl->bus);
}

/* Logs the fault in @seq, with what to check. */
void epaper_controller_explain(const struct epaper_controller *ctl, const struct epaper_seq *seq)
{
	const struct epaper_panel *panel = ctl->panel;
	const char *level = panel->chip->busy_level ? "high" : "low";
	struct device *dev = &ctl->bus.spi->dev;
	int pin = ctl->bus.busy_pin;

	switch (seq->fault) {
	case EPAPER_FAULT_NONE:
		break;
	case EPAPER_FAULT_SPI:
		dev_err(dev, "SPI transfer failed (%pe): check the SPI controller and its pins\n",
			ERR_PTR(seq->err));
		break;
	case EPAPER_FAULT_BUSY_STUCK:
		dev_err(dev, "BUSY (GPIO %d) is stuck %s: check that wire, the ribbon cable and the panel's power%s\n",
			pin, level,
			ctl->bus.answered ? "" : ", and that the panel's name is right");
		break;
	case EPAPER_FAULT_BUSY_DEAD:
		dev_err(dev, "BUSY (GPIO %d) never goes %s: check that wire, and that the panel is plugged in and has power\n",
			pin, level);
		break;
	case EPAPER_FAULT_WRONG_FAMILY:
		dev_err(dev, "BUSY (GPIO %d) idles %s, so the controller is not of the %s family: the panel is not a %s, check its name in the overlay\n",
			pin, level, panel->chip->family->name, panel->name);
		break;
	case EPAPER_FAULT_POWER:
		dev_err(dev, "the panel lost power in a refresh, so BUSY (GPIO %d) ended early: check its supply and cable\n",
			pin);
		break;
	}
}
