// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The conversation with the controller.
 *
 * BUSY's level after reset tells the family, but a bad wire can fake it. So the
 * first command is one that does no harm to the other family either, and the
 * rest follow only once BUSY has answered it. Command 12, soft reset to one and
 * refresh to the other, is never sent.
 *
 * Up to the readings, every command is one that the whole family knows. Those are
 * taken only if nothing suggests a controller whose libraries never read it.
 */
#include <string.h>

#include "identify.h"

#define SSD16XX_DEEP_SLEEP	0x10
#define SSD16XX_SLEEP_KEEP_RAM	0x01
#define SSD16XX_SENSOR		0x18
#define SSD16XX_SENSOR_INTERNAL	0x80
#define SSD16XX_READ_TEMPERATURE 0x1b
#define SSD16XX_ACTIVATE	0x20
#define SSD16XX_UPDATE_CONTROL	0x22
/* Clock on, sense, load the waveform, clock off: no high voltage and no display. */
#define SSD16XX_UPDATE_SENSE	0xb1
#define SSD16XX_READ_STATUS	0x2f

#define UC81XX_POWER_OFF	0x02
#define UC81XX_POWER_ON		0x04
#define UC81XX_DEEP_SLEEP	0x07
#define UC81XX_SLEEP_CHECK	0xa5
#define UC81XX_READ_TEMPERATURE	0x40
#define UC81XX_SENSOR_OFFSET	0x41
#define UC81XX_DATA_INTERVAL	0x50
/* The JD79656 lacks the status command of its relatives, and has this one. */
#define UC81XX_READ_SUPPLY	0x51
#define UC81XX_READ_STATUS	0x71

/* BUSY starts within a millisecond. The longest step here, power on, takes 180 ms. */
#define START_MS		250
#define FINISH_MS		2000
#define POWER_OFF_MS		1000
#define BEFORE_REPLY_MS		1
#define STAYS_IDLE_MS		10

/* Noise of any density passes either test less than once in 10^9 tries. */
#define ECHO_ROUNDS		4
#define PROOF_READS		8

/**
 * struct readout - how a family is read
 * @harmless: a command and a parameter that change nothing
 * @status: the command for a byte that is steady and odd
 * @temperature: the command for the sensor
 * @temperature_size: the bytes of its reply that the whole family has
 */
struct readout {
	uint8_t harmless[2];
	uint8_t status;
	uint8_t temperature;
	uint8_t temperature_size;
};

static const struct readout ssd16xx_readout = {
	{ SSD16XX_SENSOR, SSD16XX_SENSOR_INTERNAL }, SSD16XX_READ_STATUS,
	SSD16XX_READ_TEMPERATURE, 2
};

static const struct readout uc81xx_readout = {
	{ UC81XX_SENSOR_OFFSET, 0 }, UC81XX_READ_SUPPLY, UC81XX_READ_TEMPERATURE, 1
};

static const struct readout uc8159_readout = {
	{ UC81XX_SENSOR_OFFSET, 0 }, UC81XX_READ_STATUS, UC81XX_READ_TEMPERATURE, 1
};

static bool read_register(const struct board *board, const struct findings *findings,
			  uint8_t command, uint8_t *reply, size_t length)
{
	bool ready = true;

	busy_forget_edges(board);
	spi_ask(board, command);
	/* The UC81xx measures when it is asked, and is busy meanwhile. */
	if (busy_leaves(board, findings->idle_level, BEFORE_REPLY_MS))
		ready = busy_reaches(board, findings->idle_level, FINISH_MS);
	spi_reply(board, reply, length);
	return ready;
}

/*
 * In full duplex a reply is driven against MOSI. Only a board that is made for
 * reading has a resistor there, and it hears on MISO what it sends.
 */
static bool miso_is_wired(const struct board *board, const struct readout *readout)
{
	for (int i = 0; i < ECHO_ROUNDS; i++)
		if (!spi_echoes(board, readout->harmless[0], readout->harmless[1]))
			return false;
	return true;
}

/*
 * A line that carries no reply reads as zeros, ones or noise. A real status is
 * the same each time, and has a zero before its final one.
 *
 * Return: false if BUSY stuck.
 */
static bool prove_line(const struct board *board, struct findings *findings, uint8_t command)
{
	for (int i = 0; i < PROOF_READS; i++) {
		uint8_t status;

		if (!read_register(board, findings, command, &status, 1))
			return false;
		if (!(status & 1) || status == 0xff || (i && status != findings->status))
			return true;
		findings->status = status;
	}
	findings->readable = true;
	return true;
}

/* Return: false if BUSY stuck. */
static bool read_back(const struct board *board, struct findings *findings,
		      const struct readout *readout)
{
	findings->asked = true;
	for (enum read_path path = 0; path < READ_PATHS && !findings->readable; path++) {
		if (!spi_choose_path(board, path) ||
		    (path == READ_MISO && !miso_is_wired(board, readout)))
			continue;
		findings->path = path;
		if (!prove_line(board, findings, readout->status))
			return false;
	}
	return !findings->readable ||
	       read_register(board, findings, readout->temperature, findings->temperature,
			     readout->temperature_size);
}

static enum verdict run(const struct board *board, bool idle_level, uint8_t command)
{
	busy_forget_edges(board);
	spi_command(board, command);
	if (!busy_leaves(board, idle_level, START_MS))
		return VERDICT_SILENT;
	return busy_reaches(board, idle_level, FINISH_MS) ? VERDICT_FOUND : VERDICT_STUCK;
}

/* Return: how to read the controller, or NULL if it may not know how to reply. */
static const struct readout *choose_readout(const struct wiring *wiring,
					    const struct findings *findings)
{
	const struct carrier *carrier = carrier_with_busy_on(wiring->pins.busy);
	const struct model *model = wiring->model;
	bool on_inky = carrier && same_signals(&carrier->pins, &wiring->pins) &&
		       !same_signals(&carrier->pins, &carrier_waveshare.pins);

	/* Many an Inky has an SSD1608, which nothing tells from an SSD1680. */
	if (model ? !model->sensor : findings->colour || on_inky)
		return NULL;
	if (findings->family == FAMILY_SSD16XX)
		return &ssd16xx_readout;
	if (model ? !strcmp(model->controller, "UC8159") : findings->rests)
		return &uc8159_readout;
	return &uc81xx_readout;
}

static enum verdict identify_ssd16xx(const struct board *board, const struct wiring *wiring,
				     struct findings *findings)
{
	const struct readout *readout = choose_readout(wiring, findings);

	/*
	 * BUSY stays high in deep sleep. That also proves D/C, without which the
	 * activation below would miss its parameter and refresh the glass.
	 */
	spi_command_with(board, SSD16XX_DEEP_SLEEP, SSD16XX_SLEEP_KEEP_RAM);
	if (!busy_reaches(board, true, START_MS))
		return VERDICT_SILENT;
	pulse_reset(board);
	if (!busy_reaches(board, false, FINISH_MS))
		return VERDICT_NO_RESET;

	if (readout) {
		spi_command_with(board, SSD16XX_SENSOR, SSD16XX_SENSOR_INTERNAL);
		spi_command_with(board, SSD16XX_UPDATE_CONTROL, SSD16XX_UPDATE_SENSE);
		if (run(board, false, SSD16XX_ACTIVATE) == VERDICT_STUCK ||
		    !read_back(board, findings, readout))
			return VERDICT_STUCK;
	}

	spi_command_with(board, SSD16XX_DEEP_SLEEP, SSD16XX_SLEEP_KEEP_RAM);
	return VERDICT_FOUND;
}

/* In mid-refresh this can latch a controller, so BUSY must have just been seen to end. */
static void uc81xx_power_off(const struct board *board, struct findings *findings)
{
	busy_forget_edges(board);
	spi_command(board, UC81XX_POWER_OFF);
	/* Some controllers take a parameter here, and wait for it. */
	if (!busy_leaves(board, true, START_MS)) {
		findings->colour = true;
		spi_parameter(board, 0);
		busy_leaves(board, true, START_MS);
	}
	findings->rests = !busy_reaches(board, true, POWER_OFF_MS);
}

static void uc81xx_sleep(const struct board *board, struct findings *findings)
{
	uc81xx_power_off(board, findings);
	spi_command_with(board, UC81XX_DEEP_SLEEP, UC81XX_SLEEP_CHECK);
}

/*
 * Without D/C a parameter is taken for a command, so this one would move BUSY.
 * As a parameter it would change a refresh, and reset undoes it.
 */
static bool uc81xx_dc_works(const struct board *board, struct findings *findings)
{
	busy_forget_edges(board);
	spi_command_with(board, UC81XX_DATA_INTERVAL, UC81XX_POWER_ON);
	if (!busy_leaves(board, true, STAYS_IDLE_MS))
		return true;
	if (busy_reaches(board, true, FINISH_MS))
		uc81xx_power_off(board, findings);
	return false;
}

static enum verdict identify_uc81xx(const struct board *board, const struct wiring *wiring,
				    struct findings *findings)
{
	const struct readout *readout;
	enum verdict verdict;

	if (!uc81xx_dc_works(board, findings))
		return VERDICT_NO_DC;
	verdict = run(board, true, UC81XX_POWER_ON);
	if (verdict != VERDICT_FOUND)
		return verdict;
	uc81xx_sleep(board, findings);

	/* Only reset ends deep sleep, so a second answer proves that wire. */
	findings->colour |= watch_reset(board).slow;
	if (!busy_reaches(board, true, FINISH_MS))
		return findings->rests ? VERDICT_NO_RESET : VERDICT_STUCK;
	verdict = run(board, true, UC81XX_POWER_ON);
	if (verdict != VERDICT_FOUND)
		return verdict == VERDICT_SILENT ? VERDICT_NO_RESET : verdict;

	readout = choose_readout(wiring, findings);
	if (readout && !read_back(board, findings, readout))
		return VERDICT_STUCK;
	uc81xx_sleep(board, findings);
	return VERDICT_FOUND;
}

/* Unless a panel is found, it may be left powered, and the caller must reset it. */
enum verdict identify(const struct board *board, const struct wiring *wiring,
		      struct findings *findings)
{
	const struct model *model = wiring->model;
	struct reaction reaction = watch_reset(board);

	/* A board whose BUSY needs a pull-up may drive it only when it is busy. */
	if (!(model && model->carrier->pull_up && reaction.moved) && busy_floats(board))
		return VERDICT_FLOATING;

	findings->idle_level = busy_level(board);
	findings->family = findings->idle_level ? FAMILY_UC81XX : FAMILY_SSD16XX;
	if (model && model->family != findings->family)
		return VERDICT_OTHER_FAMILY;
	/* spidev selects one chip, and the two must not be powered apart. */
	if (model && model->carrier->two_controllers)
		return reaction.moved ? VERDICT_FOUND : VERDICT_NO_RESET;
	if (findings->family == FAMILY_SSD16XX)
		return identify_ssd16xx(board, wiring, findings);
	findings->colour = reaction.slow;
	return identify_uc81xx(board, wiring, findings);
}

/* Of a UC81xx only the whole degrees count: the rest differs within the family. */
double findings_celsius(const struct findings *findings)
{
	int sixteenths = findings->family == FAMILY_SSD16XX ? findings->temperature[1] >> 4 : 0;

	return (int8_t)findings->temperature[0] + sixteenths / 16.0;
}
