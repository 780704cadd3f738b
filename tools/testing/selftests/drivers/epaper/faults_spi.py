#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @faults
"""An SPI error at any one transfer leaves the panel safe, and loses no frame."""

import contextlib
import itertools

from lib import faults, hwmon, ktap, system
from lib.panel import each_panel, has_partial


def fail_each_transfer(panel, action, check):
    """Run action() with its first transfer failing, then its second, until none is left."""
    log = system.KernelLog()
    panel.assert_at_rest()
    for number in itertools.count(1):
        errors = panel.stat("errors")
        try:
            with faults.injected(panel, f"spi-error {number}"):
                action()
                panel.wait_state("idle", "error")
                # Going to sleep takes transfers too.
                ktap.wait_for(lambda: panel.sim.read("fault") == "none" or
                              panel.sim.stat("asleep"), "the error, or sleep")
                if panel.sim.read("fault") != "none":
                    break
            panel.wait_state("error")
            faults.assert_safe(panel)
            ktap.equal((panel.read("fault"), panel.stat("errors")), ("spi", errors + 1),
                       "(fault, errors)")
            check()
            panel.assert_at_rest()
        except AssertionError as error:
            error.add_note(f"with an error at transfer {number}")
            raise
    ktap.note(f"{number - 1} transfers failed in turn")
    assert number > 5, "the action sent next to nothing"
    strays = [line for line in faults.complaints(log) if "SPI" not in line]
    ktap.equal(strays, [], "the rest of the log")


def draw_through_errors(panel):
    canvas = panel.prime()
    fail_each_transfer(panel, canvas.type, lambda: faults.assert_recovers(panel, canvas.picture))


@each_panel(where=lambda panel: panel.facts.controller != "UC8179")
def during_a_full_refresh(panel):
    panel.set(refresh_mode="full")
    draw_through_errors(panel)


@each_panel(where=has_partial)
def during_a_partial_refresh(panel):
    draw_through_errors(panel)


@each_panel(where=has_partial)
def during_a_temperature_read(panel):
    canvas = panel.prime()
    with hwmon.uncached(panel) as sensor:
        def read():
            with contextlib.suppress(OSError):
                ktap.equal(sensor.read(), hwmon.ROOM, "the reading")

        def check():
            faults.assert_recovers(panel, canvas.picture)
            ktap.equal(sensor.read(), hwmon.ROOM, "the next reading")

        fail_each_transfer(panel, read, check)


ktap.main()
