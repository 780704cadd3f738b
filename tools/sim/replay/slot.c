// SPDX-License-Identifier: GPL-2.0-or-later
/* A simulated panel, driven as a library would: through spidev and the GPIO character device. */
#define _GNU_SOURCE
#include <endian.h>
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "replay.h"

#define DEBUGFS		"/sys/kernel/debug/epaper-sim"
#define MAX_SLOTS	64
#define SPIDEV_BUFFER	4096
#define DEFAULT_HZ	4000000
#define POWER_UP_US	10000

static FILE *open_debugfs(int index, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), DEBUGFS "/%d/%s", index, name);
	return fopen(path, "re");
}

/* The value of a "key value" line, valid until the next call, or NULL. */
static const char *lookup(int index, const char *name, const char *key)
{
	FILE *file = open_debugfs(index, name);
	static char value[64];
	bool found = false;
	char word[64];

	if (!file)
		return NULL;
	while (!found && fscanf(file, "%63s %63s", word, value) == 2)
		found = !strcmp(word, key);
	fclose(file);
	return found ? value : NULL;
}

static int wiring(int index, const char *key)
{
	const char *value = lookup(index, "wiring", key);

	return value ? atoi(value) : -1;
}

long long slot_stat(const struct slot *slot, const char *key)
{
	const char *value = lookup(slot->index, "stats", key);

	if (!value)
		errx(EXIT_DEVICE, DEBUGFS "/%d/stats: cannot read %s", slot->index, key);
	return atoll(value);
}

size_t slot_read_glass(const struct slot *slot, uint8_t *ppm, size_t size)
{
	FILE *file = open_debugfs(slot->index, "glass.ppm");
	size_t length = file ? fread(ppm, 1, size, file) : 0;

	if (!length)
		err(EXIT_DEVICE, DEBUGFS "/%d/glass.ppm", slot->index);
	fclose(file);
	return length;
}

static void spidev_path(int index, char *path)
{
	int bus = wiring(index, "bus");

	sprintf(path, "/dev/spidev%d.%d", bus, wiring(index, "cs"));
}

/* The first slot with that panel, and with spidev if any has it. */
static int find_slot(const char *panel)
{
	int index, found = -1;
	char path[PATH_MAX];

	for (index = 0; index < MAX_SLOTS; index++) {
		const char *model = lookup(index, "wiring", "model");

		if (!model || strcasecmp(model, panel))
			continue;
		spidev_path(index, path);
		if (!access(path, F_OK))
			return index;
		found = index;
	}
	if (found < 0)
		errx(EXIT_DEVICE, "no simulated panel is a %s; boot with --spidev --panel %s",
		     panel, panel);
	return found;
}

static int open_gpio_chip(void)
{
	struct gpiochip_info info;
	glob_t chips = {};
	size_t i;

	glob("/dev/gpiochip*", 0, NULL, &chips);
	for (i = 0; i < chips.gl_pathc; i++) {
		int chip = open(chips.gl_pathv[i], O_RDWR | O_CLOEXEC);

		if (chip < 0)
			err(EXIT_DEVICE, "%s", chips.gl_pathv[i]);
		if (!ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, &info) &&
		    !strcmp(info.label, "epaper-sim")) {
			globfree(&chips);
			return chip;
		}
		close(chip);
	}
	errx(EXIT_DEVICE, "no /dev/gpiochip* is the simulator's");
}

/* Outputs start high. Returns -1 if the pin is not wired. */
static int request_line(int chip, int index, const char *name, uint64_t direction)
{
	struct gpio_v2_line_request request = {
		.consumer = "epaper-replay",
		.num_lines = 1,
		.config.flags = direction,
	};
	const struct gpio_v2_line_config_attribute high = {
		.attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = 1 },
		.mask = 1,
	};
	int pin = wiring(index, name);

	if (pin < 0)
		return -1;
	request.offsets[0] = pin;
	if (direction == GPIO_V2_LINE_FLAG_OUTPUT)
		request.config.attrs[request.config.num_attrs++] = high;
	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(EXIT_DEVICE, "%s pin %d", name, pin);
	return request.fd;
}

static size_t max_transfer(int index)
{
	uint32_t limit = htobe32(SPIDEV_BUFFER);
	char path[PATH_MAX];
	FILE *file;

	sprintf(path, "/sys/class/spi_master/spi%d/of_node/sim,max-transfer", wiring(index, "bus"));
	file = fopen(path, "re");
	if (file) {
		if (fread(&limit, sizeof(limit), 1, file) != 1 || be32toh(limit) < 2)
			errx(EXIT_DEVICE, "%s: not a usable size", path);
		fclose(file);
	}
	return be32toh(limit) < SPIDEV_BUFFER ? be32toh(limit) : SPIDEV_BUFFER;
}

/* With @index below zero, the slot is found by @panel. */
void slot_open(struct slot *slot, int index, const char *panel)
{
	uint32_t mode = SPI_MODE_0;
	char path[PATH_MAX];
	const char *model;
	int chip;

	if (access(DEBUGFS, R_OK))
		err(EXIT_DEVICE, "this runs as root in the test machine: " DEBUGFS);
	if (index < 0)
		index = find_slot(panel);
	model = lookup(index, "wiring", "model");
	if (!model)
		errx(EXIT_DEVICE, "there is no slot %d", index);
	if (strcasecmp(model, panel))
		errx(EXIT_DEVICE, "slot %d holds %s, and the trace is for %s", index, model, panel);

	*slot = (struct slot){ .index = index, .dc_level = true, .hz = DEFAULT_HZ };
	slot->selected = SELECT_FIRST;
	slot->busy_level = wiring(index, "busy_level");
	slot->max_transfer = max_transfer(index);

	spidev_path(index, path);
	slot->spi = open(path, O_RDWR | O_CLOEXEC);
	if (slot->spi < 0 || ioctl(slot->spi, SPI_IOC_WR_MODE32, &mode))
		err(EXIT_DEVICE, "slot %d needs --spidev: %s", index, path);

	chip = open_gpio_chip();
	slot->reset = request_line(chip, index, "reset", GPIO_V2_LINE_FLAG_OUTPUT);
	slot->cs2 = request_line(chip, index, "cs2", GPIO_V2_LINE_FLAG_OUTPUT);
	slot->dc = request_line(chip, index, "dc", GPIO_V2_LINE_FLAG_OUTPUT);
	slot->busy = request_line(chip, index, "busy", GPIO_V2_LINE_FLAG_INPUT);
	if (request_line(chip, index, "power", GPIO_V2_LINE_FLAG_OUTPUT) >= 0)
		usleep(POWER_UP_US);
	close(chip);
}

static void set_line(int line, bool level)
{
	struct gpio_v2_line_values values = { .bits = level, .mask = 1 };

	if (ioctl(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		err(EXIT_DEVICE, "cannot set a pin");
}

void slot_set_reset(const struct slot *slot, bool level)
{
	set_line(slot->reset, level);
}

/* The second is reached alone by keeping the SPI device's own chip select high. */
void slot_select(struct slot *slot, unsigned int mask)
{
	uint32_t mode = mask & SELECT_FIRST ? SPI_MODE_0 : SPI_MODE_0 | SPI_NO_CS;

	if (ioctl(slot->spi, SPI_IOC_WR_MODE32, &mode))
		err(EXIT_DEVICE, "chip select of slot %d", slot->index);
	slot->selected = mask;
}

bool slot_busy(const struct slot *slot)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	if (ioctl(slot->busy, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		err(EXIT_DEVICE, "cannot read BUSY");
	return (values.bits & 1) == slot->busy_level;
}

/* Nine-bit frames in bytes. Returns their number; chip select cuts off the padding. */
static size_t pack(uint8_t *packed, bool data, const uint8_t *bytes, size_t count)
{
	size_t length = (9 * count + 7) / 8, i;

	memset(packed, 0, length);
	for (i = 0; i < count; i++) {
		unsigned int frame = (data << 8 | bytes[i]) << (7 - i % 8);

		packed[i + i / 8] |= frame >> 8;
		packed[i + i / 8 + 1] |= frame;
	}
	return length;
}

void slot_send(struct slot *slot, bool data, const uint8_t *bytes, size_t length)
{
	size_t limit = slot->dc < 0 ? slot->max_transfer * 8 / 9 : slot->max_transfer, count;
	uint8_t packed[SPIDEV_BUFFER];

	if (slot->dc >= 0 && slot->dc_level != data) {
		set_line(slot->dc, data);
		slot->dc_level = data;
	}

	if (slot->selected & SELECT_SECOND)
		set_line(slot->cs2, false);
	for (; length; bytes += count, length -= count) {
		struct spi_ioc_transfer transfer = { .speed_hz = slot->hz, .bits_per_word = 8 };

		count = length < limit ? length : limit;
		transfer.tx_buf = (uintptr_t)(slot->dc < 0 ? packed : bytes);
		transfer.len = slot->dc < 0 ? pack(packed, data, bytes, count) : count;
		if (ioctl(slot->spi, SPI_IOC_MESSAGE(1), &transfer) < 0)
			err(EXIT_DEVICE, "SPI transfer to slot %d", slot->index);
	}
	if (slot->selected & SELECT_SECOND)
		set_line(slot->cs2, true);
}
