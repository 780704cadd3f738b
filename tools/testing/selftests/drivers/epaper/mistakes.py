#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @mistakes
"""A wrong device tree, or the wrong panel for it, is named in one line and harms nothing."""

import errno
import os
import time

from lib import faults, hwmon, ktap, pictures, system, wiring
from lib.panel import each_panel

WRITE_LIMITS = {"SSD1680": 20_000_000, "UC8151D": 10_000_000}


def bad_property(panel):
    return "rotation" if panel.rotation % 90 else wiring.option(panel, "drop")


@each_panel(where=bad_property)
def probe_fails_with_one_line_that_names_the_property(panel):
    assert not panel.bound, "the driver took the node"
    log = system.KernelLog()
    with ktap.fails_with(errno.ENOENT, errno.EINVAL):
        panel.bind()
    # The driver core adds the error number by itself.
    lines = [line for line in log.take() if "failed with error" not in line]
    assert len(lines) == 1 and panel.device in lines[0] and bad_property(panel) in lines[0], lines
    left = {"drm", "graphics", "hwmon", "state"} & set(os.listdir(panel.sysfs))
    assert not left, f"{left} is left in sysfs"
    stats = panel.sim.stats()
    ktap.equal([stats[key] for key in ("spi_bytes", "powered", "reset_pin")], [0, 0, 1],
               "[spi_bytes, powered, reset_pin]")


@each_panel(where=lambda panel: wiring.option(panel, "speed"))
def an_excessive_clock_is_capped_with_a_notice(panel):
    lines = [line for line in system.KernelLog(since_boot=True).take()
             if f"{panel.device}: spi-max-frequency" in line]
    limit = WRITE_LIMITS[panel.facts.controller]
    assert len(lines) == 1 and str(limit) in lines[0], lines

    picture = panel.scene(81)
    panel.card().show(picture)
    panel.assert_shows(picture)
    stats = panel.sim.stats()
    hertz = stats["spi_bytes"] * 8e9 / stats["wire_ns"]
    assert 0.9 * limit < hertz <= limit, f"the mean clock was {hertz:.0f} Hz"


@each_panel(where=lambda panel: wiring.option(panel, "attached"))
def a_panel_of_the_other_family_is_named_and_gets_no_command(panel):
    panel.sim.write("control", "noise")
    glass = panel.sim.glass()
    log = system.KernelLog()
    try:
        with ktap.fails_with(errno.EIO):
            hwmon.Sensor(panel).read()
        panel.card().show(panel.scene(82))
        faults.next_failure(panel)
        time.sleep(120)
        faults.next_failure(panel)
        faults.assert_safe(panel)
        ktap.equal(panel.read("fault"), "wrong-family", "fault")
        faults.assert_one_complaint(log, panel, "family", panel.name, faults.pin(panel, "busy"))
    finally:
        panel.close_clients()
        panel.rebind()
    ktap.equal(panel.sim.stat("spi_bytes"), 0, "spi_bytes")
    pictures.assert_same(panel.sim.glass(), glass, "the glass")


ktap.main()
