// SPDX-License-Identifier: GPL-2.0-or-later
/* The GPIO character device, used directly: libgpiod 1 and 2 have no API in common. */
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <poll.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board.h"
#include "exit.h"
#include "util.h"

/* The datasheets ask for 10 ms; a HAT's switched supply has capacitors to fill first. */
#define POWER_UP_US	50000
/* Waveshare HATs cut the panel's supply if reset is held much longer. */
#define RESET_PULSE_US	2000
#define RESET_SETTLE_US	20000
/* Ample for the Pi's 50 kOhm pulls to charge a cable. */
#define BIAS_SETTLE_US	2000
#define POLL_US		200

#define BOTH_EDGES	(GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING)

/* The 40-pin header has GPIO 0 to 27. */
#define HEADER_LINES	28

static int open_chip(const char *path)
{
	int chip = open(path, O_RDWR | O_CLOEXEC);

	if (chip < 0 && errno == EACCES)
		errx(EXIT_DENIED, "%s: permission denied; run as root or in group gpio", path);
	if (chip < 0)
		err(EXIT_FAILURE, "%s", path);
	return chip;
}

/*
 * The header's controller is not always gpiochip0, as on a Pi 5. On another
 * kind of board a guess could drive any pin, so only a sole candidate will do.
 */
static char *find_chip(void)
{
	char *found = NULL;
	int candidates = 0;
	glob_t chips;

	if (glob("/dev/gpiochip*", 0, NULL, &chips))
		errx(EXIT_FAILURE, "no GPIO controller: /dev/gpiochip* is missing");

	for (size_t i = 0; i < chips.gl_pathc; i++) {
		struct gpiochip_info info = { };
		int chip = open_chip(chips.gl_pathv[i]);

		ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, &info);
		close(chip);
		if (info.lines < HEADER_LINES)
			continue;
		free(found);
		found = format("%s", chips.gl_pathv[i]);
		candidates++;
		if (!strcmp(info.label, "pinctrl-rp1") ||
		    !strncmp(info.label, "pinctrl-bcm2", 12)) {
			candidates = 1;
			break;
		}
	}
	globfree(&chips);
	if (candidates != 1)
		usage_error("cannot tell which GPIO controller has the header; give --gpiochip");
	return found;
}

/* Every line is checked before any is driven. */
static void check_line(int chip, const char *path, const char *role, int pin)
{
	struct gpio_v2_line_info info = { .offset = pin };

	if (ioctl(chip, GPIO_V2_GET_LINEINFO_IOCTL, &info))
		usage_error("%s has no line %d, given for %s", path, pin, role);
	if (info.flags & GPIO_V2_LINE_FLAG_USED)
		errx(EXIT_IN_USE, "%s: GPIO %d, given for %s, is in use by '%s'", path, pin, role,
		     *info.consumer ? info.consumer : "the kernel");
}

/* An output starts high. */
static int request_line(int chip, int pin, bool output)
{
	static const struct gpio_v2_line_config_attribute high = {
		.attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = 1 },
		.mask = 1,
	};
	struct gpio_v2_line_request request = {
		.offsets = { pin },
		.num_lines = 1,
		.consumer = "epaper-probe",
		.config.flags = output ? GPIO_V2_LINE_FLAG_OUTPUT : GPIO_V2_LINE_FLAG_INPUT,
	};

	if (output)
		request.config.attrs[request.config.num_attrs++] = high;
	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(errno == EBUSY ? EXIT_IN_USE : EXIT_FAILURE, "GPIO %d", pin);
	return request.fd;
}

/* A controller that has no pulls ignores them. */
static bool configure_busy(const struct board *board, uint64_t flags)
{
	struct gpio_v2_line_config config = { .flags = GPIO_V2_LINE_FLAG_INPUT | flags };

	return !ioctl(board->busy, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config);
}

static void pull_busy(const struct board *board, uint64_t bias)
{
	if (!configure_busy(board, bias | (board->busy_edges ? BOTH_EDGES : 0)))
		err(EXIT_FAILURE, "cannot set the pull on BUSY");
	usleep(BIAS_SETTLE_US);
}

void gpio_open(struct board *board, const struct wiring *wiring)
{
	char *path = wiring->gpiochip ? format("%s", wiring->gpiochip) : find_chip();
	int chip = open_chip(path);

	check_line(chip, path, "D/C", wiring->pins.dc);
	check_line(chip, path, "reset", wiring->pins.reset);
	check_line(chip, path, "BUSY", wiring->pins.busy);
	if (wiring->pins.power != NO_PIN) {
		check_line(chip, path, "power", wiring->pins.power);
		/* Held until the program ends. */
		request_line(chip, wiring->pins.power, true);
	}
	board->reset = request_line(chip, wiring->pins.reset, true);
	board->dc = request_line(chip, wiring->pins.dc, true);
	board->busy = request_line(chip, wiring->pins.busy, false);
	board->busy_edges = configure_busy(board, BOTH_EDGES);
	pull_busy(board, GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN);
	close(chip);
	free(path);
	usleep(POWER_UP_US);
}

void gpio_set(int line, bool level)
{
	struct gpio_v2_line_values values = { .bits = level, .mask = 1 };

	if (ioctl(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		err(EXIT_FAILURE, "cannot set a GPIO");
}

void pulse_reset(const struct board *board)
{
	gpio_set(board->reset, false);
	usleep(RESET_PULSE_US);
	gpio_set(board->reset, true);
	usleep(RESET_SETTLE_US);
}

bool busy_level(const struct board *board)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	if (ioctl(board->busy, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		err(EXIT_FAILURE, "cannot read BUSY");
	return values.bits & 1;
}

/* Return: whether BUSY follows a weak pull both ways, as it does when nothing drives it. */
bool busy_floats(const struct board *board)
{
	bool pulled_up;

	pull_busy(board, GPIO_V2_LINE_FLAG_BIAS_PULL_UP);
	pulled_up = busy_level(board);
	pull_busy(board, GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN);
	return pulled_up && !busy_level(board);
}

static bool take_edge(const struct board *board)
{
	struct pollfd watch = { .fd = board->busy, .events = POLLIN };
	struct gpio_v2_line_event event;

	return poll(&watch, 1, 0) > 0 && read(board->busy, &event, sizeof(event)) > 0;
}

void busy_forget_edges(const struct board *board)
{
	/* The kernel queues 16. Bounded, since a loose wire makes edges without end. */
	for (int i = 0; i < 16 && take_edge(board); i++)
		;
}

static bool watch_busy(const struct board *board, bool level, bool or_edge, int timeout_ms)
{
	int64_t deadline = now_ms() + timeout_ms;

	for (;;) {
		/* The clock is read first, so that being descheduled is no timeout. */
		bool late = now_ms() > deadline;

		if (busy_level(board) == level || (or_edge && take_edge(board)))
			return true;
		if (late)
			return false;
		usleep(POLL_US);
	}
}

bool busy_reaches(const struct board *board, bool level, int timeout_ms)
{
	return watch_busy(board, level, false, timeout_ms);
}

/* Counts a pulse that is already over, if it came after busy_forget_edges(). */
bool busy_leaves(const struct board *board, bool level, int timeout_ms)
{
	return watch_busy(board, !level, true, timeout_ms);
}
