#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""epaper-config knows the chip selects of the panels that have two controllers."""

from lib import ktap
from lib.bootfiles import CLOSE, PANEL, PI_4, Boot

CONFLICT = 3
WAVESHARE, INKY = "waveshare-13in3e", "inky-spectra-13in3"
SECOND = f"{PANEL},spi0-1,dc-gpio=5,reset-gpio=6,busy-gpio=13,no-power-gpio"


def pi(text="", trees=True):
    return Boot(text + "\n", trees=trees, revision=PI_4)


@ktap.each([(panel, line, trees) for panel in (WAVESHARE, INKY, f"{WAVESHARE},cs2-gpio=5")
            for line in ("", "dtoverlay=spi0-0cs", "dtoverlay=spi0-2cs")
            for trees in (True, False)])
def the_overlay_needs_no_help_with_its_chip_selects(panel, line, trees):
    boot = pi(line, trees)
    ktap.equal(boot.run("set", panel) + boot.run("check"), "")
    ktap.equal([text for text in boot.in_force() if text.startswith("dtoverlay")],
               [*filter(None, [line]), f"dtoverlay=epaper,{panel}", CLOSE])


@ktap.each([(INKY, "dtoverlay=gpio-ir,gpio_pin=26", "takes GPIO 26 (chip select)"),
            (INKY, "dtoverlay=gpio-ir,gpio_pin=16", "takes GPIO 16 (cs2-gpio)"),
            (INKY, "gpio=16=op,dl", "sets GPIO 16 (cs2-gpio)"),
            (WAVESHARE, "dtoverlay=gpio-ir,gpio_pin=7", "takes GPIO 7 (cs2-gpio)"),
            (f"{WAVESHARE},cs2-gpio=5", "dtoverlay=gpio-ir,gpio_pin=5", "takes GPIO 5 (cs2-gpio)"),
            (WAVESHARE, "dtoverlay=can", "loses its chip select, spi0-1,")])
def a_line_on_either_is_named(panel, line, harm):
    boot = pi(line)
    for said in boot.run("set", panel), boot.run("check", status=CONFLICT):
        assert f"'{line}' {harm}" in said and said.count("problem:") == 1, said


@ktap.each([(INKY, "dtoverlay=spi0-0cs", "removes the chip select"),
            (INKY, "dtoverlay=spi0-1cs", "makes GPIO 8 the chip select"),
            (WAVESHARE, "dtoverlay=spi0-2cs", "takes GPIO 7 (cs2-gpio)")])
def an_installer_s_later_line_is_found_and_set_mends_it(panel, line, harm):
    boot = pi()
    boot.run("set", panel)
    boot.append(line.encode())
    assert f"'{line}' {harm}" in boot.run("check", status=CONFLICT)
    boot.run("set", panel)
    ktap.equal(boot.run("check"), "")


@ktap.each([(f"{INKY} {SECOND}", "leaves no spi0-1"), (f"{SECOND} {WAVESHARE}", "leaves no spi0-1"),
            (f"{WAVESHARE},spi0-1", "GPIO 7 is wanted by SPI0 and by cs2-gpio"),
            (f"{INKY},dc-gpio=26", "GPIO 26 is wanted by SPI0"),
            (f"{INKY},dc-gpio=16", "GPIO 16 is wanted by dc-gpio")])
def what_cannot_work_is_refused(words, message):
    pi().refuses(2, message, "set", words)


ktap.main()
