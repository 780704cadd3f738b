// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * A module of its own: I2C bus 1, with a 24Cxx EEPROM where an Inky has one. Its write protection
 * is off. The module's parameters set it up, and tell what the host did to it.
 */
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/sizes.h>

#define EEPROM_BUS	1
#define EEPROM_ADDRESS	0x50

static unsigned int address_bytes = 2;
module_param(address_bytes, uint, 0644);
MODULE_PARM_DESC(address_bytes, "1 as a 24C02, 2 as a 24C32, or 0 for no chip");

static unsigned int offered;
module_param(offered, uint, 0644);
MODULE_PARM_DESC(offered, "bytes that the chip has taken for data");

static unsigned int written;
module_param(written, uint, 0644);
MODULE_PARM_DESC(written, "those that a STOP made it store");

static u8 memory[SZ_4K];
static unsigned int pointer;

static int eeprom_set_contents(const char *hex, const struct kernel_param *param)
{
	size_t digits = strcspn(hex, "\n");

	if (digits % 2 || digits / 2 > sizeof(memory))
		return -EINVAL;
	memset(memory, 0xff, sizeof(memory));
	return hex2bin(memory, hex, digits / 2);
}

module_param_call(contents, eeprom_set_contents, NULL, NULL, 0200);
MODULE_PARM_DESC(contents, "the first bytes, in hex; the rest is erased");

static u8 *eeprom_next(void)
{
	return &memory[pointer++ % (address_bytes == 1 ? SZ_256 : sizeof(memory))];
}

/* Half of an address sets the high byte alone. A START in place of the STOP discards the data. */
static void eeprom_receive(const struct i2c_msg *message, bool stop)
{
	unsigned int i;

	for (i = 0; i < message->len; i++) {
		u8 byte = message->buf[i], *cell;

		if (i < address_bytes) {
			unsigned int shift = i + 1 < address_bytes ? 8 : 0;

			pointer = (pointer & ~(0xff << shift)) | byte << shift;
			continue;
		}
		cell = eeprom_next();
		offered++;
		if (stop) {
			*cell = byte;
			written++;
		}
	}
}

static int eeprom_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int i, at;

	for (i = 0; i < count; i++) {
		struct i2c_msg *message = &messages[i];

		/* As the Pi's drivers report an address that nothing acknowledges. */
		if (!address_bytes || message->addr != EEPROM_ADDRESS)
			return -EREMOTEIO;

		if (!(message->flags & I2C_M_RD))
			eeprom_receive(message, i == count - 1 || message->flags & I2C_M_STOP);
		else
			for (at = 0; at < message->len; at++)
				message->buf[at] = *eeprom_next();
	}
	return count;
}

static u32 eeprom_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm eeprom_algorithm = {
	.master_xfer = eeprom_transfer,
	.functionality = eeprom_functionality,
};

static struct i2c_adapter eeprom_adapter = {
	.owner = THIS_MODULE,
	.name = "epaper-sim",
	.algo = &eeprom_algorithm,
	.nr = EEPROM_BUS,
};

module_driver(eeprom_adapter, i2c_add_numbered_adapter, i2c_del_adapter);

MODULE_DESCRIPTION("A simulated EEPROM of an Inky board, for tests");
MODULE_LICENSE("GPL");
