// SPDX-License-Identifier: GPL-2.0-or-later
/* Commands and replies through spidev. */
#include <err.h>
#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board.h"
#include "exit.h"
#include "util.h"

/* Below the slowest read clock, 2.5 MHz, and kind to jumper wires. */
#define CLOCK_HZ	1000000

static _Noreturn void explain_missing(const struct board *board, int bus, int chip_select)
{
	char *dir = format("/sys/bus/spi/devices/spi%d.%d", bus, chip_select);
	char *driver = link_name(dir, "driver");

	if (driver && !strcmp(driver, "epaper"))
		errx(EXIT_IN_USE, "%s: the epaper driver has this panel; %s", basename(dir),
		     "run 'epaperctl doctor', or disable the overlay in config.txt and reboot");
	if (driver && strcmp(driver, "spidev"))
		errx(EXIT_IN_USE, "%s: driver %s holds this chip select", basename(dir), driver);
	errx(EXIT_FAILURE, "%s is missing; in config.txt, %s, and reboot", board->spidev,
	     "enable SPI (dtparam=spi=on) and disable any epaper overlay");
}

void spi_open(struct board *board, int bus, int chip_select)
{
	board->spidev = format("/dev/spidev%d.%d", bus, chip_select);
	board->spi = open(board->spidev, O_RDWR | O_CLOEXEC);
	if (board->spi < 0 && errno == ENOENT)
		explain_missing(board, bus, chip_select);
	if (board->spi < 0 && errno == EACCES)
		errx(EXIT_DENIED, "%s: permission denied; run as root or in group spi",
		     board->spidev);
	if (board->spi < 0 || ioctl(board->spi, SPI_IOC_RD_MODE, &board->spi_mode))
		err(EXIT_FAILURE, "%s", board->spidev);
}

/* The mode outlives the descriptor, and half duplex would break the next program. */
void spi_close(const struct board *board)
{
	ioctl(board->spi, SPI_IOC_WR_MODE, &board->spi_mode);
	close(board->spi);
}

/* Return: false if the SPI controller cannot do that, as a Pi 5 cannot do half duplex. */
bool spi_choose_path(const struct board *board, enum read_path path)
{
	uint8_t mode = SPI_MODE_0 | (path == READ_DATA_LINE ? SPI_3WIRE : 0);

	return !ioctl(board->spi, SPI_IOC_WR_MODE, &mode);
}

static void exchange(const struct board *board, bool is_data, struct spi_ioc_transfer message)
{
	message.speed_hz = CLOCK_HZ;
	message.bits_per_word = 8;
	gpio_set(board->dc, is_data);
	if (ioctl(board->spi, SPI_IOC_MESSAGE(1), &message) < 0)
		err(EXIT_FAILURE, "%s: transfer failed", board->spidev);
}

static void send_byte(const struct board *board, bool is_data, uint8_t byte, bool stay_selected)
{
	exchange(board, is_data, (struct spi_ioc_transfer){
		.tx_buf = (uintptr_t)&byte,
		.len = 1,
		.cs_change = stay_selected,
	});
}

void spi_command(const struct board *board, uint8_t command)
{
	send_byte(board, false, command, false);
}

void spi_parameter(const struct board *board, uint8_t parameter)
{
	send_byte(board, true, parameter, false);
}

void spi_command_with(const struct board *board, uint8_t command, uint8_t parameter)
{
	spi_command(board, command);
	spi_parameter(board, parameter);
}

static bool byte_echoes(const struct board *board, bool is_data, uint8_t byte)
{
	uint8_t echo = ~byte;

	exchange(board, is_data, (struct spi_ioc_transfer){
		.tx_buf = (uintptr_t)&byte,
		.rx_buf = (uintptr_t)&echo,
		.len = 1,
	});
	return echo == byte;
}

/* As spi_command_with(), in full duplex. Return: whether MISO showed the same bits. */
bool spi_echoes(const struct board *board, uint8_t command, uint8_t parameter)
{
	bool heard = byte_echoes(board, false, command);

	return byte_echoes(board, true, parameter) && heard;
}

/* The datasheets keep the chip selected from a command to its reply. */
void spi_ask(const struct board *board, uint8_t command)
{
	send_byte(board, false, command, true);
}

void spi_reply(const struct board *board, uint8_t *reply, size_t length)
{
	exchange(board, true, (struct spi_ioc_transfer){
		.rx_buf = (uintptr_t)reply,
		.len = length,
	});
}
