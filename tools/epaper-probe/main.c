// SPDX-License-Identifier: GPL-2.0-or-later
/* epaper-probe: which panel is wired here, and is it wired right? */
#include <err.h>
#include <getopt.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "report.h"
#include "util.h"

#define MAX_PIN		1023

enum {
	OPT_DC = 256,
	OPT_RESET,
	OPT_BUSY,
	OPT_POWER,
	OPT_NO_POWER,
	OPT_GPIOCHIP,
	OPT_PANEL,
	OPT_FORCE,
};

static const struct option long_options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "dc-gpio", required_argument, NULL, OPT_DC },
	{ "reset-gpio", required_argument, NULL, OPT_RESET },
	{ "busy-gpio", required_argument, NULL, OPT_BUSY },
	{ "power-gpio", required_argument, NULL, OPT_POWER },
	{ "no-power-gpio", no_argument, NULL, OPT_NO_POWER },
	{ "gpiochip", required_argument, NULL, OPT_GPIOCHIP },
	{ "panel", required_argument, NULL, OPT_PANEL },
	{ "force", no_argument, NULL, OPT_FORCE },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ }
};

/* File scope, for the exit handler. */
static struct board board;
static bool asleep;

static void print_help(void)
{
	const struct pins *pins = &carrier_waveshare.pins;

	printf("Usage: epaper-probe [OPTION]...\n"
	       "Check an e-paper panel's wiring, name its controller family, and print the\n"
	       "overlay lines that may fit it. The glass does not change.\n"
	       "It needs spidev: run it with dtparam=spi=on and without the epaper overlay.\n"
	       "\n"
	       "Options (an Inky or Adafruit board is found without any):\n"
	       "  -d, --device SPI     spiB.C or /dev/spidevB.C (default: spi0.0)\n"
	       "      --panel NAME     check this panel, on its own board's pins\n"
	       "      --dc-gpio N      the D/C pin (default: %d)\n"
	       "      --reset-gpio N   the reset pin (default: %d)\n"
	       "      --busy-gpio N    the BUSY pin (default: %d)\n"
	       "      --power-gpio N   the pin that switches the supply on (default: %d)\n"
	       "      --no-power-gpio  the panel is always powered\n"
	       "      --gpiochip PATH  the GPIO controller (default: the 40-pin header's)\n"
	       "      --force          drive a pin even if something holds it\n"
	       "  -h, --help           print this help\n"
	       "  -V, --version        print the version\n"
	       "\n"
	       "Exit status:\n"
	       "  0 a panel answers     5 a panel answers, but reset, D/C or BUSY is at fault\n"
	       "  1 failure             6 the chip select or a pin is in use, or held\n"
	       "  2 bad command line    8 permission denied\n"
	       "  3 no panel found\n",
	       pins->dc, pins->reset, pins->busy, pins->power);
}

static void parse_device(struct wiring *wiring, const char *text)
{
	const char *name = basename(text);
	const char *numbers = name + (strncmp(name, "spidev", 6) ? 3 : 6);
	char extra;

	if (strncmp(name, "spi", 3) ||
	    sscanf(numbers, "%5d%*1[.-]%3d%c", &wiring->bus, &wiring->chip_select, &extra) != 2 ||
	    wiring->bus < 0 || wiring->chip_select < 0)
		usage_error("--device takes spiB.C or /dev/spidevB.C, not '%s'", text);
}

static struct wiring parse_options(int argc, char **argv)
{
	struct wiring wiring = { .given = { NOT_GIVEN, NOT_GIVEN, NOT_GIVEN, NOT_GIVEN } };
	int option;

	while ((option = getopt_long(argc, argv, "d:hV", long_options, NULL)) != -1) {
		switch (option) {
		case 'd':
			parse_device(&wiring, optarg);
			break;
		case OPT_DC:
			wiring.given.dc = parse_number("--dc-gpio", optarg, 0, MAX_PIN);
			break;
		case OPT_RESET:
			wiring.given.reset = parse_number("--reset-gpio", optarg, 0, MAX_PIN);
			break;
		case OPT_BUSY:
			wiring.given.busy = parse_number("--busy-gpio", optarg, 0, MAX_PIN);
			break;
		case OPT_POWER:
			wiring.given.power = parse_number("--power-gpio", optarg, 0, MAX_PIN);
			break;
		case OPT_NO_POWER:
			wiring.given.power = NO_PIN;
			break;
		case OPT_GPIOCHIP:
			wiring.gpiochip = optarg;
			break;
		case OPT_PANEL:
			wiring.model = model_parse(optarg);
			break;
		case OPT_FORCE:
			wiring.force = true;
			break;
		case 'h':
			print_help();
			exit(finish_output(EXIT_SUCCESS));
		case 'V':
			puts("epaper-probe " EPAPER_VERSION);
			exit(finish_output(EXIT_SUCCESS));
		default:
			usage_hint();
		}
	}
	if (optind < argc)
		usage_error("unexpected argument '%s'", argv[optind]);
	wiring_take_pins(&wiring, wiring.model ? wiring.model->carrier : &carrier_waveshare);
	return wiring;
}

/* Reset turns the high voltage off, whatever the controller is and however it failed. */
static void leave_safe(void)
{
	spi_close(&board);
	if (!asleep)
		pulse_reset(&board);
}

int main(int argc, char **argv)
{
	struct wiring wiring = parse_options(argc, argv);
	struct findings findings = { };
	enum verdict verdict;
	sigset_t signals;

	spi_open(&board, wiring.bus, wiring.chip_select);
	gpio_open(&board, wiring.gpiochip);
	wiring_ask_eeprom(&wiring);
	if (!wiring_connect(&wiring, &board))
		return finish_output(report(VERDICT_HELD, &findings, &wiring));

	/* Every wait is bounded, and Ctrl-C must not leave the high voltage on. */
	sigfillset(&signals);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	atexit(leave_safe);

	if (!spi_choose_path(&board, READ_MISO))
		err(EXIT_FAILURE, "%s: cannot set SPI mode 0", board.spidev);
	verdict = identify(&board, &wiring, &findings);
	asleep = verdict == VERDICT_FOUND;
	return finish_output(report(verdict, &findings, &wiring));
}
