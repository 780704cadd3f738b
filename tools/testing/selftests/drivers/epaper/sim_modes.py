#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @bare-2in13
# wide: @bare-others
"""The simulator's fast, grey and black-on-red refreshes, and the false temperature behind them."""

import errno

from PIL import Image

from lib import ktap, pictures
from lib.wire import on, plane

SSD, SSD_GREY, UC, UC_RED = (f"waveshare-{name}"
                             for name in ("2in13-v4", "2in7-v2", "7in5-v2", "7in5b-v2"))
UC_SETUP = "00 1f; 50 2107; 04 W"
DARK, LIGHT = (85, 85, 85), (170, 170, 170)


def counted(wire, script, *blocks):
    """The full, fast and partial refreshes that a script makes."""
    before = wire.sim.stats()
    wire.run(script, *blocks)
    return [wire.sim.stat(key) - before[key] for key in ("full", "fast", "partial")]


@on(SSD)
def ssd16xx_keeps_a_forced_temperature_until_it_measures(wire):
    wire.load(wire.scene())
    wire.run("1a 6400")
    for sequence, reply, fast in ("d7", "6400", 1), ("c7", "6400", 1), ("f7", "1700", 0):
        ktap.equal(counted(wire, f"22 {sequence}; 20 W"), [1, fast, 0], f"after {sequence}")
        ktap.equal(wire.read(0x1b, 2, half_duplex=False), reply, "the temperature")
    wire.assert_glass(wire.scene())


@on(UC, rows={"switched off": ("e0 00",), "reset": (f"02 W; reset; {UC_SETUP}",)})
def uc8179_keeps_a_forced_temperature_until(wire, undo):
    image = plane(wire.scene())
    wire.run(f"{UC_SETUP}; 10 *; 13 *", image, image)
    for script, reply, fast in ("e0 02; e5 5a", "5a00", 1), (undo, "1700", 0):
        ktap.equal(counted(wire, f"{script}; 12 W"), [1, fast, 0], f"after {script}")
        ktap.equal(wire.read(0x40, 2, wait=True), reply, "the temperature")
    wire.assert_glass(wire.scene())


def stripes(size, shades):
    """Two columns of each, as the bytes 33h and 0fh give them in the two planes."""
    row = b"".join(bytes(shade) * 2 for shade in shades) * (size[0] // 8)
    return Image.frombytes("RGB", size, row * size[1])


def planes(wire):
    length = wire.facts.size[0] // 8 * wire.facts.size[1]
    return b"\x33" * length, b"\x0f" * length


@on(SSD_GREY, rows={
    "in order": ((0, 2, 5, 9), (pictures.WHITE, LIGHT, DARK, pictures.BLACK)),
    "swapped": ((0, 5, 2, 9), (pictures.WHITE, DARK, LIGHT, pictures.BLACK)),
    "two alike": ((0, 2, 2, 9), (pictures.WHITE, pictures.WHITE, pictures.WHITE, pictures.BLACK)),
})
def register_greys_follow_their_frames(wire, frames, shades):
    # One group whitens all. Each LUT then darkens in a group of its own.
    levels = b"".join(bytes([0x80, *[0] * number, 0x40]).ljust(12, b"\0") for number in range(4))
    timing = b"".join(bytes([count]).ljust(7, b"\0") for count in (20, *frames))
    lut = (levels + bytes(12) + timing).ljust(153, b"\0")
    wire.run("45 00000701")
    ktap.equal(counted(wire, "24 *; 26 *; 32 *; 22 c7; 20 W", *planes(wire), lut), [1, 0, 0])
    wire.assert_glass(stripes(wire.facts.size, shades))


@on(UC)
def stored_greys_need_their_temperature(wire):
    for celsius, shades in (("5f", (pictures.BLACK, DARK, LIGHT, pictures.WHITE)),
                            ("19", (pictures.BLACK,) * 2 + (pictures.WHITE,) * 2)):
        wire.run(f"{UC_SETUP}; e0 02; e5 {celsius}; 10 *; 13 *; 12 W", *planes(wire))
        wire.assert_glass(stripes(wire.facts.size, shades))


@on(SSD, SSD_GREY)
def only_glass_with_greys_takes_them(wire):
    picture = pictures.solid(wire.facts.size, DARK)
    ppm = b"P6\n%d %d\n255\n" % picture.size + picture.tobytes()
    if wire.facts.greys:
        wire.sim.write("glass.ppm", ppm)
        wire.assert_glass(picture)
    else:
        with ktap.fails_with(errno.EINVAL):
            wire.sim.write("glass.ppm", ppm)


@on(UC_RED)
def black_on_red_moves_only_what_changes(wire):
    red, white = pictures.solid(wire.facts.size, pictures.RED), pictures.solid(wire.facts.size)
    box = 16, 40, 48, 80
    wire.sim.write("glass.ppm", b"P6\n%d %d\n255\n" % red.size + red.tobytes())
    ktap.equal(counted(wire, f"{UC_SETUP}; e0 02; e5 6e; 10 *; 13 *; 12 W", plane(white),
                       plane(pictures.painted(white, box, pictures.BLACK))), [0, 0, 1])
    wire.assert_glass(pictures.painted(red, box, pictures.BLACK))


ktap.main()
