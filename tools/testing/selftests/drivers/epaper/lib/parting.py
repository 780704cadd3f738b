# SPDX-License-Identifier: GPL-2.0-or-later
"""A last frame before the driver or the machine goes away.

No program runs at suspend or shutdown, so a line that the simulator logs for
each panel stands in for debugfs.
"""

import re
import zlib

from . import ktap


def draw_by_commit(panel, picture):
    with panel.card() as card:
        card.show(picture)


def draw_by_write(panel, picture):
    with panel.fbdev() as fb:
        fb.write(picture)


def draw_by_mmap(panel, picture):
    # Left open, since closing would flush it.
    panel.fbdev().draw(picture)


WAYS = draw_by_commit, draw_by_write, draw_by_mmap


def start_refresh(panel):
    draw_by_write(panel, panel.scene())
    panel.write("refresh", "full")
    panel.wait_state("refreshing")


def checksum(glass):
    ppm = b"P6\n%d %d\n255\n" % glass.size + glass.tobytes()
    return f"{zlib.crc32(ppm):08x}"


def assert_left_with(log, moment, index, crc):
    """The panel showed the glass with this checksum, and was at rest."""
    found = re.findall(rf"epaper-sim: panel {index} at {moment}: ([\w ]*)", log)
    ktap.equal(found, [f"crc32 {crc} asleep 1 high_voltage 0 busy 0 violations 0"],
               f"panel {index} at {moment}")
