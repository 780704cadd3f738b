#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @bare-2in13
"""The simulated glass shows a host's mistakes, as a real one would."""

import errno

from PIL import Image, ImageChops

from lib import ktap, pictures
from lib.wire import on, plane

RED, SSD, JD, UC = "gdeh0213z18", "waveshare-2in13-v4", "lcmen2r13efc1", "waveshare-2in13d"
FLIP_X, FLIP_Y = Image.Transpose.FLIP_LEFT_RIGHT, Image.Transpose.FLIP_TOP_BOTTOM
BOX = (16, 40, 48, 80)


def uc_luts(to_white=0x80, to_black=0x40, frames=8):
    """Registers 20h to 24h of the UC8151D, with one phase each."""
    return [bytes([level, frames, 0, 0, 0, 1]).ljust(42, b"\0")
            for level in (0, 0, to_white, to_black, 0)]


def partial(wire, new, old=None, luts=None):
    if old:
        wire.run("26 *" if wire.ssd else "10 *", plane(old))
    if wire.ssd:
        wire.run("24 *; 22 ff; 20 W", plane(new))
    else:
        wire.run("00 bf; 20 *; 21 *; 22 *; 23 *; 24 *; 13 *; 12 W", *luts or uc_luts(), plane(new))


@on(RED, SSD, JD, UC)
def full_refresh_replaces_noise(wire):
    wire.sim.write("control", "noise")
    wire.assert_spoilt(wire.scene())
    full = wire.sim.stat("full")
    wire.show(wire.scene())
    wire.assert_glass(wire.scene())
    wire.assert_stats(full=full + 1, window_x=0, window_y=0, window_width=wire.facts.size[0],
                      window_height=wire.facts.size[1], high_voltage=int(not wire.ssd))


@on(SSD, UC)
def wrong_old_plane_leaves_a_wrong_glass(wire):
    first, second = wire.scene(), pictures.inverted(wire.scene(), BOX)
    wire.show(first)
    count = wire.sim.stat("partial")
    partial(wire, second, old=second)
    wire.assert_glass(first)
    partial(wire, second, old=first)
    wire.assert_glass(second)
    wire.assert_stats(partial=count + 2)


@on(SSD, UC, rows={name: (name,) for name in ("copy", "swap", "keep")})
def planes_after_a_refresh(wire, behaviour):
    black, white = pictures.solid(wire.facts.size, pictures.BLACK), pictures.solid(wire.facts.size)
    wire.show(white)
    wire.sim.write("planes", behaviour)
    partial(wire, black, old=white)

    # Repeating the refresh on a known glass shows the pair of planes that was left.
    wire.sim.write("planes", "keep")
    wire.sim.write("glass.ppm", b"P6\n%d %d\n255\n" % white.size + wire.scene().tobytes())
    wire.run("20 W" if wire.ssd else "12 W")
    wire.assert_glass({"copy": wire.scene(), "swap": white, "keep": black}[behaviour])


@on(UC)
def swapped_luts_leave_a_wrong_glass(wire):
    first = wire.scene()
    wire.show(first)
    partial(wire, pictures.inverted(first, BOX), luts=uc_luts(to_white=0x40, to_black=0x80))
    wire.assert_glass(first)


@on(UC)
def seven_frames_move_no_ink(wire):
    wire.show(wire.scene())
    partial(wire, pictures.inverted(wire.scene()), luts=uc_luts(frames=7))
    wire.assert_glass(wire.scene())


@on(SSD, rows={"right": (0x40, 0x80, False), "swapped": (0x80, 0x40, True)})
def ssd16xx_register_lut(wire, for_black, for_white, inverts):
    levels = b"".join(bytes([level]).ljust(12, b"\0") for level in [for_black, for_white] * 2 + [0])
    wire.load(wire.scene())
    wire.run("32 *; 22 c7; 20 W", (levels + b"\x08").ljust(153, b"\0"))
    wire.assert_glass(pictures.inverted(wire.scene()) if inverts else wire.scene())


@on(UC)
def window_limits_the_refresh(wire):
    wire.show(wire.scene())
    wire.run("91; 90 102f0028004f01; 13 *; 12 W", bytes(4 * 40))
    wire.assert_glass(pictures.painted(wire.scene(), BOX, pictures.BLACK))
    wire.assert_stats(window_x=16, window_y=40, window_width=32, window_height=40)


@on(UC, rows={
    "scan down": ("00 97", lambda picture: picture.transpose(FLIP_Y)),
    "shift left": ("00 9b", lambda picture: picture.transpose(FLIP_X)),
    "polarity": ("50 87", pictures.inverted),
})
def uc81xx_setting(wire, script, effect):
    wire.load(wire.scene())
    wire.run(f"{script}; 12 W")
    wire.assert_glass(effect(wire.scene()))


@on(RED, rows={
    "gates reversed": ("01 f90001", lambda picture: picture.transpose(FLIP_Y)),
    "rows written upward": ("11 01; 45 f9000000; 4f f900; 24 *",
                            lambda picture: picture.transpose(FLIP_Y)),
    "inverted": ("21 0880", pictures.inverted),
    "red inverted": ("21 8080", lambda picture: pictures.solid(picture.size, pictures.RED)),
})
def ssd16xx_setting(wire, script, effect):
    wire.load(wire.scene())
    wire.run(f"{script}; 22 f7; 20 W", plane(wire.scene()))
    wire.assert_glass(effect(wire.scene()))


@on(RED)
def wrong_source_mode_shifts_the_picture(wire):
    wire.load(wire.scene())
    wire.run("21 0000; 22 f7; 20 W")
    ktap.equal(set(wire.take_violations()), {"unwritten-ram"})
    left = (0, 0, 112, 250)
    pictures.assert_same(wire.sim.glass().crop(left),
                         ImageChops.offset(wire.scene(), -8, 0).crop(left))


@on(RED, JD)
def glass_takes_only_its_own_inks_and_size(wire):
    picture = pictures.scene(wire.facts.size, red=wire.facts.red)
    ppm = b"P6\n122 250\n255\n" + picture.tobytes()
    wire.sim.write("glass.ppm", ppm)
    foreign = b"\x80\x80\x80" if wire.facts.red else b"\xff\0\0"
    for bad in ppm[:-3] + foreign, ppm.replace(b"122 250", b"250 122"), ppm + b"\n":
        with ktap.fails_with(errno.EINVAL, errno.EFBIG):
            wire.sim.write("glass.ppm", bad)
    wire.assert_glass(picture)


ktap.main()
