#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @inky-and-colour
"""epaper-probe and 'epaper-config set auto' read an Inky's EEPROM alike, and never write it."""

import contextlib
import fcntl
import io
import os
import sys
import tempfile
from pathlib import Path

from lib import eeprom, files, ktap
from lib.ctl import says
from lib.facts import PANELS
from lib.panel import panels
from lib.probe import entries, fields, probe, probe_with
from lib.system import run

INSTALL = Path(__file__).resolve().parents[4] / "install"
I2C_SLAVE = 0x703

sys.path.insert(0, str(INSTALL))
from epaper_config.errors import Error  # noqa: E402
from epaper_config.panels import parse_panels  # noqa: E402

inky, other = panels()[:2]
OWN = eeprom.record(eeprom.VARIANTS[inky.name][0], inky.facts.size, inky.facts.inks)


def auto():
    """The name, or the error."""
    try:
        with contextlib.redirect_stderr(io.StringIO()):
            return parse_panels(["auto"])[0].name
    except Error as error:
        return str(error)


@ktap.each([1, 2])
def the_panel_is_named_with_addresses_of_so_many_bytes(address_bytes):
    with eeprom.bus():
        eeprom.fit(OWN, address_bytes)
        # Each reading leaves the chip's pointer somewhere else.
        for _ in range(2):
            ktap.equal(auto(), inky.name)
            ktap.equal(entries(probe_with(inky)), {inky.name: set()})
        ktap.equal(eeprom.offered(), 0, "the number of bytes that the chip took for data")
    inky.sim.assert_at_rest()


@ktap.case
def every_inky_is_known():
    names = [name for name in PANELS if name.startswith("inky-")]
    with eeprom.bus():
        for name, variant in ((name, each) for name in names for each in eeprom.VARIANTS[name]):
            eeprom.fit(eeprom.record(variant, PANELS[name].size, PANELS[name].inks))
            ktap.equal(auto(), name, f"variant {variant}")
            # With pins that are not the board's, it only tells what it read.
            said = run("epaper-probe", "--busy-gpio=5", "--reset-gpio=6", status=3)
            ktap.equal(fields(said)["eeprom"], f"{name} (variant {variant})")


@ktap.each({
    "absent": (OWN, 0, "no EEPROM answers", "none"),
    "erased": (b"", 2, "blank", "blank"),
    "erased, one-byte addresses": (b"", 1, "blank", "blank"),
    "zeroed": (bytes(64), 2, "blank", "blank"),
    "newer": (eeprom.record(200, (640, 480), "black"), 2, "variant 200, colour 1, 640x480",
              "variant 200, colour 1, 640x480"),
    "at odds with itself": (OWN[:4] + b"\2" + OWN[5:], 2, "unknown", "unknown"),
    "another device's": (b"serial" + OWN[6:], 1, "unknown", "unknown"),
})
def an_eeprom_that_names_nothing_is_explained(contents, address_bytes, by_config, by_probe):
    with eeprom.bus():
        eeprom.fit(contents, address_bytes)
        says(auto(), by_config, "give the panel's name")
        output = probe_with(inky)
    says(output, by_probe, "by its label", inky.name)
    inky.sim.assert_at_rest()


@ktap.case
def a_further_panel_is_not_taken_for_the_board():
    with eeprom.bus():
        eeprom.fit(OWN)
        assert inky.name not in probe(other)


@ktap.case
def the_name_goes_into_config_txt_once_i2c_is_on():
    with tempfile.TemporaryDirectory() as boot:
        os.mkdir(f"{boot}/overlays")
        Path(boot, "config.txt").touch()
        says(auto(), "I2C is off", "do_i2c")
        says(fields(probe_with(inky))["eeprom"], "I2C is off", "do_i2c")
        with eeprom.bus():
            eeprom.fit(OWN)
            says(run(INSTALL / "epaper-config", "--boot", boot, "--overlay", "/dev/null", "set",
                     "AUTO,rotate=180"), f"EEPROM names {inky.name}")
        says(files.read(f"{boot}/config.txt"), f"dtoverlay=epaper,{inky.name},rotate=180\n")


@ktap.case
def the_simulated_chip_notices_an_address_that_is_too_long():
    with eeprom.bus(), open("/dev/i2c-1", "r+b", buffering=0) as bus:
        eeprom.fit(OWN, 1)
        fcntl.ioctl(bus, I2C_SLAVE, 0x50)
        bus.write(b"\0\0")
        ktap.equal(files.read(f"{eeprom.PARAMETERS}/written"), "1")
        files.write(f"{eeprom.PARAMETERS}/written", 0)


ktap.main()
