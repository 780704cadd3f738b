# SPDX-License-Identifier: GPL-2.0-or-later
"""The simulated EEPROM of an Inky."""

import contextlib
import os
import struct
import subprocess

from . import files, ktap
from .system import run

PARAMETERS = "/sys/module/epaper_sim_eeprom/parameters"
COLOURS = {"black": 1, "black red": 2, "black yellow": 3, "black red yellow": 7,
           "black red yellow green blue": 6, "black red yellow green blue orange": 5}

# The numbers that Pimoroni's library knows its boards by.
VARIANTS = {
    "inky-phat-red": [1], "inky-phat-black": [4], "inky-phat-yellow": [5],
    "inky-what-yellow": [2], "inky-what-black": [3], "inky-phat-ssd1608-black": [10],
    "inky-phat-ssd1608-red": [11], "inky-phat-ssd1608-yellow": [12], "inky-impression-5in7": [14],
    "inky-impression-4in0": [15, 16], "inky-what-ssd1683-black": [17],
    "inky-what-ssd1683-red": [18], "inky-what-ssd1683-yellow": [19], "inky-impression-7in3": [20],
    "inky-spectra-13in3": [21, 27], "inky-spectra-7in3": [22, 26], "inky-phat-jd79661": [23],
    "inky-what-jd79668": [24], "inky-spectra-4in0": [25], "inky-what-red": [6],
    "inky-what-red-ht": [7],
}


def record(variant, size, inks):
    return struct.pack("<HHBBB22p", *size, COLOURS[inks], 12, variant, b"2024-05-06 07:08:09.1")


def offered():
    return int(files.read(f"{PARAMETERS}/offered"))


@contextlib.contextmanager
def bus():
    """I2C is on for a while."""
    if not os.path.exists("/sys/class/i2c-dev") and \
            subprocess.run(["modprobe", "-q", "i2c-dev"]).returncode:
        ktap.skip("the kernel has no i2c-dev")
    run("modprobe", "epaper-sim-eeprom")
    try:
        yield
        ktap.equal(files.read(f"{PARAMETERS}/written"), "0", "the number of bytes written")
    finally:
        run("rmmod", "epaper-sim-eeprom")


def fit(contents, address_bytes=2):
    files.write(f"{PARAMETERS}/address_bytes", address_bytes)
    files.write(f"{PARAMETERS}/contents", contents.hex())
