#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: host
# group: install
"""Both ways of installing give a picture after a reboot, and leave nothing when removed.

The cases follow each other on one disk. The compiler runs under emulation, so
they take about twenty minutes.
"""

import functools
import shutil
from pathlib import Path

from lib import ktap
from lib.facts import PANELS
from lib.overlay import output
from lib.pi import Pi, host

PANEL = "waveshare-2in13-v4"
CONFIG = b"dtparam=audio=on\r\n[pi4]\r\narm_boost=1"
WIDTH, HEIGHT = PANELS[PANEL].size

# The greys of the picture's quarters, row by row.
GREYS = (0, 255, 255, 150)


@functools.cache
def pi():
    machine = Pi(PANEL, CONFIG)
    shutil.copy(Path(__file__).parent / "lib/pi-steps", machine.share)
    host.require("libjpeg-turbo-progs")
    source = machine.share / "photo.pgm"
    source.write_bytes(b"P5 %d %d 255\n" % (4 * HEIGHT, 4 * WIDTH) + b"".join(
        bytes([left] * 2 * HEIGHT + [right] * 2 * HEIGHT) * 2 * WIDTH
        for left, right in (GREYS[:2], GREYS[2:])))
    output("cjpeg", "-outfile", machine.share / "photo.jpg", source)
    return machine


def boot(*steps):
    for glass in pi().share.glob("*.ppm"):
        glass.unlink()
    ktap.equal(pi().boot("env", f"PANEL={PANEL}", "bash", "/share/pi-steps", *steps), 0, "status")


def assert_picture():
    """At rotate=90 the glass holds the picture turned clockwise."""
    pixels = (pi().share / "glass.ppm").read_bytes()[-3 * WIDTH * HEIGHT:][1::3]

    def white(left, top):
        return sum(pixels[y * WIDTH + x] for y in range(top, top + 100)
                   for x in range(left, left + 50)) / (255 * 100 * 50)

    shares = [white(66, 10), white(66, 140), white(6, 10), white(6, 140)]
    assert shares[:3] == [0, 1, 1] and 0.2 < shares[3] < 0.8, shares


def assert_black_rows(rows):
    pixels = (pi().share / f"rows-{rows}.ppm").read_bytes()[-3 * WIDTH * HEIGHT:]
    assert pixels == bytes(3 * WIDTH * rows).ljust(len(pixels), b"\xff"), "the script's picture"


def assert_boot_files_are_back():
    ktap.equal({path.name: path.read_bytes() for path in pi().firmware.rglob("*.*")},
               {"config.txt": CONFIG}, "the boot partition")


@ktap.case
def a_failed_install_leaves_nothing():
    boot("fail_to_install")
    assert_boot_files_are_back()


@ktap.case
def make_install_works_from_a_clone_and_can_be_repeated():
    boot("install_from_source")


@ktap.case
def after_a_reboot_a_user_draws_and_make_uninstall_leaves_nothing():
    boot("draw", "draw_from_python", "draw_from_venv", "uninstall")
    assert_picture()
    assert_black_rows(10)
    assert_black_rows(20)
    assert_boot_files_are_back()


@ktap.case
def the_packages_build_and_install():
    boot("install_packages")


@ktap.case
def after_a_reboot_a_user_draws_and_purging_leaves_nothing():
    boot("draw", "draw_from_python", "purge")
    assert_picture()
    assert_black_rows(10)
    assert_boot_files_are_back()


ktap.main()
