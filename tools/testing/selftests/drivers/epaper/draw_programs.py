#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# thorough: @panels
"""Unmodified modetest and fbi draw on each panel."""

import os
import signal
import subprocess
import tempfile

from lib import ktap, pictures, system
from lib.panel import each_panel

GREY, YELLOW, CYAN, GREEN = (192, 192, 192), (192, 192, 0), (0, 192, 192), (0, 192, 0)
MAGENTA, RED, BLUE, DARK = (192, 0, 192), (192, 0, 0), (0, 0, 192), (19, 19, 19)


def smpte_bars(size):
    """The colour bars, with the near-black patches of the lowest band as one."""
    width, height = size
    picture = pictures.solid(size, DARK)
    for top, bottom, span, colours in (
            (0, 6, width, (GREY, YELLOW, CYAN, GREEN, MAGENTA, RED, BLUE)),
            (6, 7, width, (BLUE, DARK, MAGENTA, DARK, CYAN, DARK, GREY)),
            (7, 9, width * 5 // 7, (DARK, pictures.WHITE, DARK, DARK))):
        edges = [-(-span * bar // len(colours)) for bar in range(len(colours) + 1)]
        for colour, left, right in zip(colours, edges, edges[1:]):
            picture.paste(colour, (left, height * top // 9, right, height * bottom // 9))
    return picture


@each_panel(hardware=True)
def modetest_draws_its_colour_bars(panel):
    system.require("modetest")
    with panel.card() as card:
        mode = f"{card.connector}:{panel.width}x{panel.height}"
    system.run("modetest", "-M", "epaper", "-D", panel.device, "-s", mode)
    panel.assert_shows(smpte_bars(panel.size))


@each_panel()
def fbi_draws_a_file(panel):
    system.require("fbi")
    picture = panel.scene(8)
    expected = panel.expected_glass(picture).tobytes()
    with tempfile.NamedTemporaryFile(suffix=".ppm") as file, open("/dev/tty1", "r+b", 0) as tty:
        file.write(b"P6\n%d %d\n255\n" % panel.size + picture.tobytes())
        file.flush()
        fbi = subprocess.Popen(["fbi", "-d", panel.fbdev_path, "-noverbose", file.name],
                               stdin=tty, stdout=tty, stderr=subprocess.PIPE)

        def drawn():
            assert fbi.poll() is None, fbi.stderr.read().decode()
            panel.wait_state("idle")
            return panel.sim.glass().tobytes() == expected

        try:
            ktap.wait_for(drawn, "fbi's picture", 120)
        finally:
            if fbi.poll() is None:
                os.kill(fbi.pid, signal.SIGTERM)
            fbi.communicate()


ktap.main()
