#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# thorough: @main-rotations
"""A long run of small changes, whatever the controller does with its planes."""

from lib import ktap
from lib.canvas import random_updates
from lib.panel import each_panel


@each_panel("copy", "swap", "keep",
            where=lambda panel: panel.name in ("lcmen2r13efc1", "waveshare-2in13d"))
def two_hundred_random_updates_leave_the_exact_picture(panel, planes):
    with panel.sim.planes(planes):
        canvas = panel.prime()
        before = panel.sim.stat("partial")
        random_updates(panel, canvas, 200, f"{panel.name} {panel.rotation} {planes}")
        partials = panel.sim.stat("partial") - before
        assert partials >= 30, f"only {partials} refreshes were partial"


ktap.main()
