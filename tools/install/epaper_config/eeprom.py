# SPDX-License-Identifier: GPL-2.0-or-later
"""The panel that an Inky's EEPROM names. epaper-probe's eeprom.c reads it in the same way.

A chip with one-byte addresses takes the second byte of an address for data, and stores it at the
next STOP. So that byte goes only to a chip that has not shown itself to be one of those, and the
read follows it with no STOP between.
"""

from __future__ import annotations

import errno
import fcntl
import struct
from array import array

from .catalogue import PANELS
from .errors import Error

BUS = "/dev/i2c-1"
CHIP_ADDRESS = 0x50
RECORD_SIZE = 29
SIDES = range(1, 4097)
# Pimoroni's library goes by the colour on boards with these inks, and on no others.
COLOURS = {"black": 1, "black and red": 2, "black and yellow": 3}

I2C_RDWR, I2C_M_RD = 0x707, 1
I2C_MSG, I2C_RDWR_IOCTL_DATA = "HHHP", "PI0P"

BY_NAME = "give the panel's name in place of 'auto'; with no name, the names are listed"


def _fetch(bus: int, address: list[int]) -> bytes:
    sent, record = array("B", address), array("B", bytes(RECORD_SIZE))
    messages = array("B", b"".join(
        struct.pack(I2C_MSG, CHIP_ADDRESS, flags, len(buffer), buffer.buffer_info()[0])
        for flags, buffer in ((0, sent), (I2C_M_RD, record))))
    fcntl.ioctl(bus, I2C_RDWR, struct.pack(I2C_RDWR_IOCTL_DATA, messages.buffer_info()[0], 2))
    return record.tobytes()


def _read() -> bytes:
    with open(BUS, "rb", buffering=0) as bus:
        record, shifted = _fetch(bus.fileno(), [0]), _fetch(bus.fileno(), [1])[:-1]
        if record[1:] == shifted and len(set(shifted)) > 1:
            return record
        return _fetch(bus.fileno(), [0, 0])


def _explain(error: OSError) -> str:
    if error.errno == errno.ENOENT:
        return (f"I2C is off (there is no {BUS}), so an Inky's EEPROM cannot be read. Run 'sudo "
                "raspi-config nonint do_i2c 0', or add dtparam=i2c_arm=on to config.txt, reboot "
                "and run 'sudo modprobe i2c-dev'")
    if error.errno in (errno.ENXIO, errno.EREMOTEIO):
        return (f"no EEPROM answers at {CHIP_ADDRESS:#x} on {BUS}. Only Pimoroni's Inky boards "
                "have one, and the earliest do not. Reseat the board")
    return f"{BUS}: {error.strerror}. " + (
        "Run this with sudo" if error.errno == errno.EACCES else "Reseat the board")


def detect() -> str:
    try:
        record = _read()
    except OSError as error:
        raise Error(f"{_explain(error)}. Or {BY_NAME}") from None
    if len(set(record)) == 1:
        raise Error(f"the board's EEPROM is blank, so {BY_NAME}")

    # There is no checksum, so all of it has to make sense.
    width, height, colour, variant = struct.unpack_from("<HHBxB", record)
    for name, entry in PANELS.items():
        if variant in entry.variants and width in SIDES and height in SIDES \
                and colour == COLOURS.get(entry.group.partition(", ")[2], colour):
            return name
    raise Error(f"the EEPROM describes an unknown board (variant {variant}, colour {colour}, "
                f"{width}x{height}). If it is an Inky, please report that. To go on, {BY_NAME}")
