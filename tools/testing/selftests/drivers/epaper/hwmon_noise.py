#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @wirings
"""Noise on the data line is no temperature, changes no refresh and raises no fault."""

import errno

from lib import hwmon, ktap, system, udev, wiring
from lib.panel import each_panel, has_partial

# Ones in 256 bits; 0 is another number for each byte.
DENSITIES = 0, 16, 32, 128, 224


def wired(panel):
    return wiring.driven(panel) and hwmon.readable(panel)


@each_panel(where=wired)
def noise_gives_no_number_and_a_mended_line_does(panel):
    with hwmon.uncached(panel) as sensor:
        for ones in DENSITIES:
            with panel.sim.floating(ones):
                for _ in range(8):
                    with ktap.fails_with(errno.ENODATA):
                        ktap.note(f"with {ones} ones in 256 bits: {sensor.read()}")
        ktap.equal(sensor.measure(12000), 12000, "the reading afterwards")


@each_panel(where=lambda panel: wired(panel) and has_partial(panel))
def a_line_that_comes_loose_in_a_burst_disturbs_nothing(panel):
    canvas = panel.prime()
    errors, log = panel.stat("errors"), system.KernelLog()
    with hwmon.uncached(panel) as sensor:
        for ones in DENSITIES:
            sensor.read()
            with panel.expect(full=0, partial=3):
                canvas.type()
                panel.settle()
                with panel.sim.floating(ones):
                    canvas.type()
                    panel.settle()
                    panel.sim.wait_stat("asleep", 1)
                    canvas.type()
                    panel.settle()
    panel.assert_glass(canvas.picture)
    ktap.equal((panel.stat("errors"), log.take(system.WARNING)), (errors, []), "errors and the log")
    # Such a board had its resistor a moment ago.
    ktap.equal([line for line in panel.sim.take_violations() if "contention" not in line], [])


with udev.absent():
    ktap.main()
