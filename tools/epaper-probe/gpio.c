// SPDX-License-Identifier: GPL-2.0-or-later
/* The GPIO character device, used directly: libgpiod 1 and 2 have no API in common. */
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <poll.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "board.h"
#include "exit.h"
#include "util.h"

/* The datasheets ask for 10 ms; a HAT's switched supply has capacitors to fill first. */
#define POWER_UP_US	50000
/* Waveshare HATs cut the panel's supply if reset is held much longer. */
#define RESET_PULSE_US	2000
#define RESET_SETTLE_US	20000
/* GxEPD2 measured 6 ms and more from reset to idle on colour controllers. */
#define RESET_QUICK_US	4000
/* No datasheet gives that time; field code allows 10 to 200 ms. */
#define AFTER_RESET_MS	200
/* Ample for the Pi's 50 kOhm pulls to charge a cable. */
#define BIAS_SETTLE_US	2000
#define POLL_US		200
#define LONGEST_POLL_US	10000

#define BOTH_EDGES	(GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING)

/* The 40-pin header has GPIO 0 to 27. */
#define HEADER_LINES	28
/* A Pi starts with pull-ups on the pins below this one, and pull-downs on the rest. */
#define FIRST_PULLED_DOWN 9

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

void gpio_open(struct board *board, const char *gpiochip)
{
	board->gpiochip = gpiochip ? format("%s", gpiochip) : find_chip();
	board->chip = open_chip(board->gpiochip);
	board->power = -1;
}

bool gpio_is_free(const struct board *board, int pin)
{
	struct gpio_v2_line_info info = { .offset = pin };

	return !ioctl(board->chip, GPIO_V2_GET_LINEINFO_IOCTL, &info) &&
	       !(info.flags & GPIO_V2_LINE_FLAG_USED);
}

static void require_line(const struct board *board, const char *role, int pin)
{
	struct gpio_v2_line_info info = { .offset = pin };

	if (ioctl(board->chip, GPIO_V2_GET_LINEINFO_IOCTL, &info))
		usage_error("%s has no line %d, given for %s", board->gpiochip, pin, role);
	if (info.flags & GPIO_V2_LINE_FLAG_USED)
		errx(EXIT_IN_USE, "%s: GPIO %d, given for %s, is in use by '%s'", board->gpiochip,
		     pin, role, *info.consumer ? info.consumer : "the kernel");
}

/* Ends the program unless every line exists and has no owner. */
void gpio_require(const struct board *board, const struct pins *pins)
{
	require_line(board, "D/C", pins->dc);
	require_line(board, "reset", pins->reset);
	require_line(board, "BUSY", pins->busy);
	if (pins->power != NO_PIN)
		require_line(board, "power", pins->power);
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
static bool configure_input(int line, uint64_t flags)
{
	struct gpio_v2_line_config config = { .flags = GPIO_V2_LINE_FLAG_INPUT | flags };

	return !ioctl(line, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config);
}

/* A Pi's own kernel would leave an output as it is. */
static void release_line(int line)
{
	configure_input(line, 0);
	close(line);
}

static bool line_level(int line)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	if (ioctl(line, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		err(EXIT_FAILURE, "cannot read a GPIO");
	return values.bits & 1;
}

/* Return: the level under that pull. */
static bool pull(int line, bool up, bool edges)
{
	uint64_t bias = up ? GPIO_V2_LINE_FLAG_BIAS_PULL_UP : GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN;

	if (!configure_input(line, bias | (edges ? BOTH_EDGES : 0)))
		err(EXIT_FAILURE, "cannot set the pull on a GPIO");
	usleep(BIAS_SETTLE_US);
	return line_level(line);
}

/* Leaves the pull as @rest_up says. */
static enum hold sense_line(int line, bool rest_up, bool edges)
{
	bool first = pull(line, !rest_up, edges), second = pull(line, rest_up, edges);

	if (first != rest_up && second == rest_up)
		return HOLD_NONE;
	return first && second ? HOLD_HIGH : HOLD_LOW;
}

/* Leaves the pin an input, with the pull that it has after boot. */
enum hold gpio_sense(const struct board *board, int pin)
{
	int line = request_line(board->chip, pin, false);
	enum hold hold = sense_line(line, pin < FIRST_PULLED_DOWN, false);

	close(line);
	return hold;
}

void gpio_power_on(struct board *board, int pin)
{
	board->power = request_line(board->chip, pin, true);
	usleep(POWER_UP_US);
}

void gpio_power_release(struct board *board)
{
	if (board->power >= 0)
		release_line(board->power);
	board->power = -1;
}

/* Return: whether a reset on these pins moves their BUSY. */
bool gpio_try_reset(const struct board *board, const struct pins *pins)
{
	const struct board trial = {
		.reset = request_line(board->chip, pins->reset, true),
		.busy = request_line(board->chip, pins->busy, false),
	};
	bool moved = watch_reset(&trial).moved;

	release_line(trial.reset);
	release_line(trial.busy);
	return moved;
}

void gpio_claim(struct board *board, const struct pins *pins, bool pull_up)
{
	board->reset = request_line(board->chip, pins->reset, true);
	board->dc = request_line(board->chip, pins->dc, true);
	board->busy = request_line(board->chip, pins->busy, false);
	board->busy_edges = configure_input(board->busy, BOTH_EDGES);
	pull(board->busy, pull_up, board->busy_edges);
	/* On some HATs reset also switches the supply. */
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

/* As pulse_reset(), and then gives BUSY the time to reach its idle level. */
struct reaction watch_reset(const struct board *board)
{
	bool before = busy_level(board), during, soon, later;

	gpio_set(board->reset, false);
	usleep(RESET_PULSE_US);
	during = busy_level(board);
	gpio_set(board->reset, true);
	usleep(RESET_QUICK_US);
	soon = busy_level(board);
	usleep(RESET_SETTLE_US);

	/* Whichever level this is, it may still be the busy one. */
	later = busy_level(board);
	later ^= busy_reaches(board, !later, AFTER_RESET_MS);
	return (struct reaction){
		.moved = during != before || soon != before || later != before,
		.slow = !soon,
	};
}

bool busy_level(const struct board *board)
{
	return line_level(board->busy);
}

/* Return: whether BUSY follows a weak pull both ways, as it does when nothing drives it. */
bool busy_floats(const struct board *board)
{
	return sense_line(board->busy, false, board->busy_edges) == HOLD_NONE;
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

	/* A short pulse comes at once or not at all, so the pauses may grow. */
	for (int pause_us = POLL_US;; pause_us = MIN(pause_us + pause_us / 4, LONGEST_POLL_US)) {
		/* The clock is read first, so that being descheduled is no timeout. */
		bool late = now_ms() > deadline;

		if (busy_level(board) == level || (or_edge && take_edge(board)))
			return true;
		if (late)
			return false;
		usleep(pause_us);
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
