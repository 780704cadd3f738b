// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The conversation with the controller.
 *
 * BUSY's level after reset tells the family, but a bad wire can fake it. So the
 * first command is one that does no harm to the other family either, and the
 * rest follow only once BUSY has answered it. Command 12, soft reset to one and
 * refresh to the other, is never sent.
 */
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
/* The JD79656 lacks the status command of its relatives; all have this one. */
#define UC81XX_READ_SUPPLY	0x51

/* BUSY starts within a millisecond. The longest step here, power on, takes 130 ms. */
#define START_MS		250
#define FINISH_MS		2000
/* No datasheet gives the time from reset to idle; field code allows 10 to 200 ms. */
#define AFTER_RESET_MS		200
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
 */
struct readout {
	uint8_t harmless[2];
	uint8_t status;
	uint8_t temperature;
};

static const struct readout ssd16xx_readout = {
	{ SSD16XX_SENSOR, SSD16XX_SENSOR_INTERNAL }, SSD16XX_READ_STATUS, SSD16XX_READ_TEMPERATURE
};

static const struct readout uc81xx_readout = {
	{ UC81XX_SENSOR_OFFSET, 0 }, UC81XX_READ_SUPPLY, UC81XX_READ_TEMPERATURE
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
	for (enum read_path path = 0; path < READ_PATHS && !findings->readable; path++) {
		if (!spi_choose_path(board, path) ||
		    (path == READ_MISO && !miso_is_wired(board, readout)))
			continue;
		findings->path = path;
		if (!prove_line(board, findings, readout->status))
			return false;
	}
	return !findings->readable ||
	       read_register(board, findings, readout->temperature, findings->temperature, 2);
}

static enum verdict run(const struct board *board, bool idle_level, uint8_t command)
{
	busy_forget_edges(board);
	spi_command(board, command);
	if (!busy_leaves(board, idle_level, START_MS))
		return VERDICT_SILENT;
	return busy_reaches(board, idle_level, FINISH_MS) ? VERDICT_FOUND : VERDICT_STUCK;
}

static enum verdict identify_ssd16xx(const struct board *board, struct findings *findings)
{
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

	spi_command_with(board, SSD16XX_SENSOR, SSD16XX_SENSOR_INTERNAL);
	spi_command_with(board, SSD16XX_UPDATE_CONTROL, SSD16XX_UPDATE_SENSE);
	if (run(board, false, SSD16XX_ACTIVATE) == VERDICT_STUCK ||
	    !read_back(board, findings, &ssd16xx_readout))
		return VERDICT_STUCK;

	spi_command_with(board, SSD16XX_DEEP_SLEEP, SSD16XX_SLEEP_KEEP_RAM);
	return VERDICT_FOUND;
}

static enum verdict uc81xx_sleep(const struct board *board)
{
	if (run(board, true, UC81XX_POWER_OFF) == VERDICT_STUCK)
		return VERDICT_STUCK;
	spi_command_with(board, UC81XX_DEEP_SLEEP, UC81XX_SLEEP_CHECK);
	return VERDICT_FOUND;
}

/*
 * Without D/C a parameter is taken for a command, so this one would move BUSY.
 * As a parameter it shifts the thermometer, until the next reset.
 */
static bool uc81xx_dc_works(const struct board *board)
{
	busy_forget_edges(board);
	spi_command_with(board, UC81XX_SENSOR_OFFSET, UC81XX_POWER_OFF);
	return !busy_leaves(board, true, STAYS_IDLE_MS);
}

static enum verdict identify_uc81xx(const struct board *board, struct findings *findings)
{
	enum verdict verdict = run(board, true, UC81XX_POWER_ON);

	if (verdict == VERDICT_FOUND)
		verdict = uc81xx_dc_works(board) ? uc81xx_sleep(board) : VERDICT_NO_DC;
	if (verdict != VERDICT_FOUND)
		return verdict;

	/* Only reset ends deep sleep, so a second answer proves that wire. */
	pulse_reset(board);
	if (!busy_reaches(board, true, FINISH_MS))
		return VERDICT_STUCK;
	verdict = run(board, true, UC81XX_POWER_ON);
	if (verdict != VERDICT_FOUND)
		return verdict == VERDICT_SILENT ? VERDICT_NO_RESET : verdict;

	if (!read_back(board, findings, &uc81xx_readout))
		return VERDICT_STUCK;
	return uc81xx_sleep(board);
}

/* Unless a panel is found, it may be left powered, and the caller must reset it. */
enum verdict identify(const struct board *board, struct findings *findings)
{
	pulse_reset(board);
	/* Whichever level this is, it may still be the busy one. */
	busy_reaches(board, !busy_level(board), AFTER_RESET_MS);
	if (busy_floats(board))
		return VERDICT_FLOATING;

	findings->idle_level = busy_level(board);
	findings->family = findings->idle_level ? FAMILY_UC81XX : FAMILY_SSD16XX;
	if (findings->family == FAMILY_UC81XX)
		return identify_uc81xx(board, findings);
	return identify_ssd16xx(board, findings);
}

/* Of a UC81xx only the whole degrees count: the rest differs within the family. */
double findings_celsius(const struct findings *findings)
{
	int sixteenths = findings->family == FAMILY_SSD16XX ? findings->temperature[1] >> 4 : 0;

	return (int8_t)findings->temperature[0] + sixteenths / 16.0;
}
