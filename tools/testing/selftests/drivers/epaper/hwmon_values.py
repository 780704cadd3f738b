#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @wirings
"""Each temperature reads back right over each bus, and a dead line never gives a number."""

import errno
import time

from lib import hwmon, ktap, pictures, system, udev, wiring
from lib.panel import each_panel, has_partial, panels

# The SSD1680's examples, as millidegrees and the sixteenths that its register then holds.
SSD_ROWS = [(128000, 0x7ff), (127938, 0x7ff), (100000, 0x640), (80000, 0x500), (75000, 0x4b0),
            (50000, 0x320), (25000, 0x190), (250, 0x004), (0, 0x000), (-250, 0xffc - 0x1000),
            (-25000, 0xe70 - 0x1000), (-55000, 0xc90 - 0x1000),
            # Not in the table: all ones, and -1 degree.
            (-63, -1), (-1000, -16)]
UC_ROWS = [(1000 * degrees, degrees) for degrees in range(-25, 50)]
JD_ROWS = [(value, 4 * degrees) for value, degrees in UC_ROWS] + [
    (250 * quarters, quarters) for quarters in (-99, -3, -2, -1, 1, 2, 3, 199)]
TABLES = {"SSD1680": SSD_ROWS, "UC8151D": UC_ROWS, "JD79656": JD_ROWS}


def path(panel):
    return panel.facts.controller, wiring.nine_bit(panel)


def first_on_its_path(panel):
    readable = [other for other in panels() if wiring.driven(other) and hwmon.readable(other)]
    return (panel.facts.controller in TABLES and
            panel in [other for other in readable if path(other) == path(panel)][:1])


@each_panel(where=first_on_its_path)
def every_row_of_the_table_reads_back(panel):
    with hwmon.uncached(panel) as sensor:
        wrong = [(temperature, reading) for temperature, steps in TABLES[panel.facts.controller]
                 if abs((reading := sensor.measure(temperature)) - steps * hwmon.step(panel)) >= 1]
    ktap.equal(wrong, [], "the list of (temperature, wrong reading)")


@each_panel(0, -1000, where=first_on_its_path)
def a_first_reading_like_a_dead_line_is_shown_before_anything_is_drawn(panel, temperature):
    panel.rebind()
    panel.sim.write("control", "noise")
    glass = panel.sim.glass()
    with panel.expect(full=0, partial=0), hwmon.uncached(panel) as sensor:
        ktap.equal(sensor.measure(temperature), temperature, "the reading")
    pictures.assert_same(panel.sim.glass(), glass, "the glass")


@each_panel(where=hwmon.unreadable)
def a_dead_line_gives_no_number_and_one_hint_and_drawing_goes_on(panel):
    panel.rebind()
    log = system.KernelLog()
    with hwmon.uncached(panel) as sensor:
        def assert_no_number():
            for name in "temp1_input", "temp1_min_alarm", "temp1_max_alarm":
                with ktap.fails_with(errno.ENODATA):
                    sensor.read(name)

        assert_no_number()
        canvas = panel.prime()
        panel.assert_glass(canvas.picture)
        # All ones must not pass for a frost, which would forbid partial refreshes.
        partial = int(has_partial(panel))
        with panel.expect(full=1 - partial, partial=partial):
            canvas.type()
        panel.assert_glass(canvas.picture)
        assert_no_number()
        time.sleep(15)
        assert_no_number()

    lines = log.take()
    wire = "MISO" if wiring.board("no-3wire") else "MOSI"
    assert len(lines) == 1 and panel.device in lines[0] and wire in lines[0], lines
    ktap.equal((panel.stat("errors"), panel.read("fault")), (0, "none"), "errors and fault")


with udev.absent():
    ktap.main()
