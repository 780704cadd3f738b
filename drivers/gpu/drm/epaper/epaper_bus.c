// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The panel's supply, and bytes to and from it over each kind of wiring.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/regulator/consumer.h>
#include <linux/spi/spi.h>

#include "epaper_bus.h"
#include "epaper_compat.h"

/* 1.6 ms at 10 MHz, which is as long as a neighbour on the bus has to wait */
#define BUFFER_SIZE		2048

/* On the 9-bit bus the bytes gather in the first third and are framed in the rest. */
#define FRAMES_OFFSET		ALIGN_DOWN(BUFFER_SIZE / 3, 8)
#define ECHO_OFFSET		(2 * FRAMES_OFFSET)
#define FRAME_BITS		9
#define FRAME_DATA		BIT(8)

/* The longest reply, which cannot be split */
#define MIN_TRANSFER		3

/* The Pi 5's FIFO. Longer transfers take DMA, which times out on its 6.1 kernels. */
#define SHORT_TRANSFER		64

/* Random bits pass for that many echoes less than once in 10^10 tries. */
#define ECHO_ROUNDS		4

/* The SSD1680's flow chart waits this long after the supply comes up. */
#define POWER_ON_MS		10

/* Appends the low @count bits of @value to a stream of @bits bits. */
static size_t pack_bits(u8 *stream, size_t bits, u16 value, unsigned int count)
{
	u16 word = value << (16 - count) >> bits % 8;
	u8 *at = stream + bits / 8;

	if (bits % 8)
		word |= *at << 8;
	put_unaligned_be16(word, at);

	return bits + count;
}

/* Makes a transfer of the first @len bytes of the buffer, as a command or as data. */
static struct spi_transfer frame(struct epaper_bus *bus, bool data, size_t len)
{
	struct spi_transfer xfer = { .tx_buf = bus->buffer, .len = len };
	void *frames = bus->buffer + FRAMES_OFFSET;
	u16 flag = data ? FRAME_DATA : 0;
	size_t i, bits = 0;

	if (bus->dc) {
		gpiod_set_value_cansleep(bus->dc, data);
	} else if (spi_is_bpw_supported(bus->spi, FRAME_BITS)) {
		for (i = 0; i < len; i++)
			((u16 *)frames)[i] = flag | bus->buffer[i];
		xfer.tx_buf = frames;
		xfer.len = len * sizeof(u16);
		xfer.bits_per_word = FRAME_BITS;
	} else {
		/* The controller drops the spare bits when chip select rises. */
		for (i = 0; i < len; i++)
			bits = pack_bits(frames, bits, flag | bus->buffer[i], FRAME_BITS);
		xfer.tx_buf = frames;
		xfer.len = DIV_ROUND_UP(bits, 8);
	}

	return xfer;
}

static void note_error(struct epaper_seq *seq, int err)
{
	if (err && !seq->fault) {
		seq->fault = EPAPER_FAULT_SPI;
		seq->err = err;
	}
}

static int transfer_locked(struct epaper_bus *bus, struct spi_transfer *xfer)
{
	struct spi_message message;

	xfer->cs_off = bus->select == EPAPER_SELECT_SECOND;
	spi_message_init_with_transfers(&message, xfer, 1);

	return spi_sync_locked(bus->spi, &message);
}

static void flush(struct epaper_seq *seq, bool data)
{
	struct epaper_bus *bus = seq->bus;
	struct spi_transfer xfer;

	if (!seq->fault && bus->used) {
		xfer = frame(bus, data, bus->used);
		xfer.cs_change = bus->held;
		note_error(seq, bus->held ? transfer_locked(bus, &xfer) :
					    spi_sync_transfer(bus->spi, &xfer, 1));
	}
	bus->used = 0;
}

/* Sends a command. epaper_put() adds its data, and epaper_end() must follow. */
void epaper_begin(struct epaper_seq *seq, u8 cmd)
{
	struct epaper_bus *bus = seq->bus;

	bus->held = bus->cs2 && !seq->fault;
	if (bus->held) {
		spi_bus_lock(bus->spi->controller);
		gpiod_set_value_cansleep(bus->cs2, bus->select != EPAPER_SELECT_FIRST);
	}

	bus->buffer[bus->used++] = cmd;
	flush(seq, false);
}

void epaper_put(struct epaper_seq *seq, const u8 *data, size_t len, bool invert)
{
	struct epaper_bus *bus = seq->bus;
	size_t n, i;

	for (; len && !seq->fault; data += n, len -= n) {
		u8 *to = bus->buffer + bus->used;

		n = min(len, bus->chunk - bus->used);
		memcpy(to, data, n);
		for (i = 0; invert && i < n; i++)
			to[i] ^= 0xff;

		bus->used += n;
		if (bus->used == bus->chunk)
			flush(seq, true);
	}
}

void epaper_end(struct epaper_seq *seq)
{
	struct epaper_bus *bus = seq->bus;

	flush(seq, true);
	if (!bus->held)
		return;

	/* An empty transfer only raises chip select. */
	note_error(seq, transfer_locked(bus, &(struct spi_transfer){}));
	gpiod_set_value_cansleep(bus->cs2, 0);
	spi_bus_unlock(bus->spi->controller);
	bus->held = false;
}

void epaper_send(struct epaper_seq *seq, u8 cmd, const u8 *data, size_t len)
{
	epaper_begin(seq, cmd);
	epaper_put(seq, data, len, false);
	epaper_end(seq);
}

static u32 read_hz(const struct epaper_bus *bus)
{
	return min(bus->chip->read_hz, bus->spi->max_speed_hz);
}

/* Sends one byte. Return: true if MISO showed the same bits meanwhile. */
static bool echoes(struct epaper_seq *seq, bool data, u8 byte)
{
	struct epaper_bus *bus = seq->bus;
	struct spi_transfer xfer;

	if (seq->fault)
		return false;

	bus->buffer[0] = byte;
	xfer = frame(bus, data, 1);
	xfer.rx_buf = bus->buffer + ECHO_OFFSET;
	xfer.speed_hz = read_hz(bus);
	note_error(seq, spi_sync_transfer(bus->spi, &xfer, 1));

	return !seq->fault && !memcmp(xfer.rx_buf, xfer.tx_buf, xfer.len);
}

/**
 * epaper_may_receive - tell whether it is safe to ask the controller anything
 * @seq: the sequence
 *
 * Without half duplex the host cannot let go of MOSI, and the reply would be
 * driven against it. Only a board that is made for reading has a resistor
 * there. It also has MISO on the data line, and so hears what it sends.
 *
 * Return: true if epaper_receive() may be used.
 */
bool epaper_may_receive(struct epaper_seq *seq)
{
	const u8 *harmless = seq->bus->chip->select_sensor;
	bool heard = true;
	int i;

	if (seq->bus->spi->mode & SPI_3WIRE)
		return true;

	for (i = 0; i < ECHO_ROUNDS && heard; i++) {
		heard = echoes(seq, false, harmless[0]);
		heard &= echoes(seq, true, harmless[1]);
	}

	return heard;
}

/*
 * On the 9-bit bus the host sends the command's frame and the D/C bit of the
 * reply's first. Six harmless frames in front make that 64 bits, so that any
 * SPI controller can turn the line round in the right place.
 */
static size_t pack_read(u8 *stream, const struct epaper_chip *chip, u8 cmd)
{
	size_t bits = 0;
	int i;

	for (i = 0; i < 3; i++) {
		bits = pack_bits(stream, bits, chip->select_sensor[0], FRAME_BITS);
		bits = pack_bits(stream, bits, FRAME_DATA | chip->select_sensor[1], FRAME_BITS);
	}
	bits = pack_bits(stream, bits, cmd, FRAME_BITS);

	return pack_bits(stream, bits, 1, 1) / 8;
}

/* One part of a read. Chip select stays low after the parts that only send. */
static void read_part(struct epaper_seq *seq, const u8 *tx, u8 *rx, size_t len)
{
	struct spi_transfer xfer = {
		.tx_buf = tx,
		.rx_buf = rx,
		.len = len,
		.speed_hz = read_hz(seq->bus),
		.cs_change = tx && !rx,
	};

	note_error(seq, transfer_locked(seq->bus, &xfer));
}

/**
 * epaper_receive - send a command, and read its reply
 * @seq: the sequence; a line that nothing drives is no fault
 * @cmd: the command
 * @wait: called before the reply, with chip select low; may be NULL
 * @reply: returns what the line showed, unless there is a fault
 * @len: one or two bytes
 */
void epaper_receive(struct epaper_seq *seq, u8 cmd, void (*wait)(struct epaper_seq *seq),
		    u8 *reply, size_t len)
{
	struct epaper_bus *bus = seq->bus;
	size_t request = 1, answer = len, done;
	u8 *rx = bus->buffer + FRAMES_OFFSET, *ones = NULL;

	if (seq->fault)
		return;

	bus->buffer[0] = cmd;
	if (!bus->dc) {
		request = pack_read(bus->buffer, bus->chip, cmd);
		answer = DIV_ROUND_UP(FRAME_BITS * len - 1, 8);

		/* Where the host can send while it listens, it supplies the next D/C bit. */
		if (!(bus->spi->mode & SPI_3WIRE))
			ones = memset(bus->buffer + request, 0xff, answer);
	}

	/* D/C changes under one chip select, which takes more than one message. */
	spi_bus_lock(bus->spi->controller);
	gpiod_set_value_cansleep(bus->dc, 0);
	for (done = 0; done < request && !seq->fault; done += bus->chunk)
		read_part(seq, bus->buffer + done, NULL, min(request - done, bus->chunk));
	gpiod_set_value_cansleep(bus->dc, 1);
	if (wait)
		wait(seq);
	if (!seq->fault)
		read_part(seq, ones, rx, answer);
	else
		read_part(seq, NULL, NULL, 0);	/* only raises chip select */
	spi_bus_unlock(bus->spi->controller);

	if (seq->fault)
		return;

	reply[0] = rx[0];
	if (len > 1)
		reply[1] = bus->dc ? rx[1] : get_unaligned_be16(rx + 1) >> 7;
}

/* A frame of the 9-bit bus takes up to two bytes. */
static size_t chunk_for(const struct epaper_bus *bus, size_t transfer)
{
	return bus->dc ? min_t(size_t, transfer, BUFFER_SIZE) :
			 min_t(size_t, transfer / sizeof(u16), FRAMES_OFFSET);
}

/**
 * epaper_shorten_transfers - keep clear of DMA from now on, if it may be at fault
 * @seq: a sequence that has ended
 *
 * Return: true if the sequence is worth trying again at once.
 */
bool epaper_shorten_transfers(const struct epaper_seq *seq)
{
	struct epaper_bus *bus = seq->bus;
	size_t chunk = chunk_for(bus, SHORT_TRANSFER);

	if (seq->fault != EPAPER_FAULT_SPI || seq->err != -ETIMEDOUT || bus->chunk <= chunk)
		return false;

	bus->chunk = chunk;
	dev_notice(&bus->spi->dev, "SPI timed out, so sending %d bytes at a time; a newer kernel may mend its DMA\n",
		   SHORT_TRANSFER);

	return true;
}

/* The device outlives us, and may be bound to spidev next. */
static void restore_spi(void *data)
{
	struct epaper_bus *bus = data;

	bus->spi->mode = bus->found_mode;
	bus->spi->max_speed_hz = bus->found_hz;
	spi_setup(bus->spi);
}

static int setup_spi(struct epaper_bus *bus)
{
	struct spi_device *spi = bus->spi;
	size_t limit = spi_max_transfer_size(spi);
	u32 write_hz = bus->chip->write_hz;
	int ret;

	if (limit < MIN_TRANSFER)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "SPI transfers of %zu bytes are too short\n", limit);

	bus->chunk = chunk_for(bus, limit);
	bus->found_mode = spi->mode;
	bus->found_hz = spi->max_speed_hz;
	ret = devm_add_action(&spi->dev, restore_spi, bus);
	if (ret)
		return ret;

	if (spi->max_speed_hz > write_hz)
		dev_notice(&spi->dev, "spi-max-frequency %u is too fast for the %s, using %u\n",
			   spi->max_speed_hz, bus->chip->name, write_hz);
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, write_hz);

	/* Replies come on the data line; without half duplex, MISO must be wired to it. */
	spi->mode |= spi->controller->mode_bits & SPI_3WIRE;
	spi->bits_per_word = 8;

	ret = spi_setup(spi);

	return ret ? dev_err_probe(&spi->dev, ret, "cannot set up SPI\n") : 0;
}

/*
 * The supply stays on while the driver is bound, and the enable pin is let go
 * while high. Deep sleep takes microamps, and the idle signal lines, reset
 * among them, would feed a panel that was switched off.
 */
static int power_on(struct device *dev)
{
	struct gpio_desc *enable;
	int ret;

	ret = devm_regulator_get_enable_optional(dev, "power");
	if (ret && ret != -ENODEV)
		return dev_err_probe(dev, ret, "cannot enable power-supply\n");

	enable = devm_gpiod_get_optional(dev, "enable", GPIOD_OUT_HIGH);
	if (IS_ERR(enable))
		return dev_err_probe(dev, PTR_ERR(enable), "cannot get enable-gpios\n");

	fsleep(POWER_ON_MS * USEC_PER_MSEC);

	return 0;
}

/**
 * epaper_bus_init - claim the wires and power the panel, but send it nothing
 * @bus: zeroed memory
 * @spi: the device
 * @chip: the panel's controller
 *
 * Return: 0, or an error number after the cause has been logged.
 */
int epaper_bus_init(struct epaper_bus *bus, struct spi_device *spi, const struct epaper_chip *chip)
{
	struct device *dev = &spi->dev;
	int ret;

	bus->spi = spi;
	bus->chip = chip;

	bus->buffer = devm_kmalloc(dev, BUFFER_SIZE, GFP_KERNEL);
	if (!bus->buffer)
		return -ENOMEM;

	bus->dc = devm_gpiod_get_optional(dev, "dc", GPIOD_OUT_LOW);
	if (IS_ERR(bus->dc))
		return dev_err_probe(dev, PTR_ERR(bus->dc), "cannot get dc-gpios\n");

	if (chip->paired) {
		if (!bus->dc)
			return dev_err_probe(dev, -EINVAL, "the %s needs dc-gpios\n", chip->name);

		bus->cs2 = devm_gpiod_get(dev, "cs2", GPIOD_OUT_LOW);
		if (IS_ERR(bus->cs2))
			return dev_err_probe(dev, PTR_ERR(bus->cs2), "cannot get cs2-gpios\n");
	}

	bus->reset = devm_gpiod_get(dev, "reset", GPIOD_OUT_LOW);
	if (IS_ERR(bus->reset))
		return dev_err_probe(dev, PTR_ERR(bus->reset), "cannot get reset-gpios\n");

	bus->busy = devm_gpiod_get(dev, "busy", GPIOD_IN);
	if (IS_ERR(bus->busy))
		return dev_err_probe(dev, PTR_ERR(bus->busy), "cannot get busy-gpios\n");

	ret = setup_spi(bus);
	if (ret)
		return ret;

	return power_on(dev);
}
