#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @main-panels
"""Once the wear budget is spent, a client that never pauses slows down, and never freezes."""

import time

from lib import faults, ktap
from lib.panel import each_panel

BURST, LIMIT = 10, 20

# Seconds between a clock's changes, and the longest wait that it may see.
CLOCKS = {"waveshare-2in13d": (1, 10), "lcmen2r13efc1": (0.5, 6)}


def has_clock(panel):
    return panel.name in CLOCKS


def spend_the_budget(panel):
    """With the default settings."""
    panel.rebind()
    canvas = panel.prime()
    # A repaint on request runs up no debt, and the interval starts anew.
    for _ in range(BURST + 2):
        panel.write("refresh", "full")
        panel.settle()
    return canvas


@each_panel(where=has_clock)
def a_ticking_clock_slows_down_evenly(panel):
    period, longest = CLOCKS[panel.name]
    interval = panel.facts.full_interval
    canvas = spend_the_budget(panel)
    began = time.monotonic()
    refreshes = [(began, "full")]
    while time.monotonic() < began + 2.3 * interval:
        # The log keeps only its latest events.
        for _ in range(20):
            canvas.type()
            time.sleep(period)
        refreshes += [(when, text.split()[1]) for when, text in faults.events(panel)
                      if text.startswith("refresh") and when > refreshes[-1][0]]
    gaps = [later[0] - earlier[0] for earlier, later in zip(refreshes, refreshes[1:])]
    fulls = [index for index, (_, kind) in enumerate(refreshes) if kind == "full"]
    ktap.note(f"the longest gap was {max(gaps):.1f} s")
    assert max(*gaps, time.monotonic() - refreshes[-1][0]) <= longest, gaps

    assert len(fulls) == 3 and refreshes[fulls[2]][0] - began >= 2 * interval, refreshes
    assert all(later - earlier - 1 <= 2 * LIMIT for earlier, later in zip(fulls, fulls[1:])), fulls
    steady = gaps[fulls[1] + 1:fulls[2] - 1]
    assert max(steady) < 1.25 * min(steady), steady
    panel.assert_shows(canvas.picture)


@each_panel("whole", "spent", where=has_clock)
def a_burst_of_typing_is_not_held(panel, budget):
    panel.rebind()
    canvas = spend_the_budget(panel) if budget == "spent" else panel.prime()
    time.sleep(3)
    keys = LIMIT if budget == "spent" else 2 * LIMIT
    with panel.expect(full=0, partial=keys):
        for _ in range(keys):
            before, began = panel.sim.stat("busy_ns"), time.monotonic_ns()
            canvas.type()
            panel.settle()
            idle = time.monotonic_ns() - began - (panel.sim.stat("busy_ns") - before)
            assert idle < 0.1e9, f"a key waited {idle} ns"
    panel.assert_glass(canvas.picture)


ktap.main()
