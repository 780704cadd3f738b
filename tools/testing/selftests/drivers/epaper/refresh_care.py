#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# thorough: @panels
"""Ghosting is cleaned, wear is rationed, and a picture left alone is repainted."""

import time

from lib import ktap
from lib.canvas import Canvas
from lib.panel import each_panel, first, has_partial

BURST = 10
LIMIT = 3

# Seconds in which even the slowest panel spends its burst before it earns more.
INTERVAL = 400


def wait_for_full_refresh(panel, before, timeout):
    ktap.wait_for(lambda: panel.sim.stat("full") > before, "a full refresh", timeout)
    panel.settle()


def type_slowly(panel, canvas, count):
    for _ in range(count):
        canvas.type()
        panel.settle()
        time.sleep(0.2)


@each_panel(where=has_partial)
def ghosting_is_cleaned_in_the_pause_after_the_limit(panel):
    panel.set(partial_limit=LIMIT)
    canvas = panel.prime()
    with panel.expect(full=0, partial=LIMIT - 1):
        type_slowly(panel, canvas, LIMIT - 1)
        time.sleep(10)
    full = panel.sim.stat("full")
    with panel.expect(full=0, partial=2):
        type_slowly(panel, canvas, 2)
    with panel.expect(full=1, partial=0):
        wait_for_full_refresh(panel, full, timeout=15)
        time.sleep(10)
    panel.assert_glass(canvas.picture)


@each_panel(where=has_partial)
def ghosting_is_cleaned_at_twice_the_limit_without_a_pause(panel):
    panel.set(partial_limit=LIMIT)
    canvas = panel.prime()
    with panel.expect(full=1, partial=2 * LIMIT):
        type_slowly(panel, canvas, 2 * LIMIT + 1)
    panel.assert_glass(canvas.picture)


def spend_the_burst(panel):
    """Return a canvas, and the time before the first of the burst."""
    panel.rebind()
    panel.set(full_interval=INTERVAL, refresh_mode="full")
    began = time.monotonic()
    with panel.expect(full=BURST, partial=0):
        canvas = Canvas(panel.card(), panel.scene(0))
        panel.settle()
        for _ in range(BURST - 1):
            canvas.type()
            panel.settle()
    assert time.monotonic() - began < INTERVAL, "the burst was held up"
    return canvas, began


def assert_held_for_wear(panel):
    ktap.wait_for(lambda: panel.read("hold") == "wear", "hold to read wear", 5)
    ktap.equal(panel.read("state"), "pending", "state")


@each_panel()
def after_a_burst_a_frame_is_shown_late_but_never_dropped(panel):
    canvas, began = spend_the_burst(panel)
    shown = canvas.picture.copy()
    with panel.expect(full=1, partial=0):
        canvas.type()
        assert_held_for_wear(panel)
        panel.sim.assert_at_rest()
        panel.assert_glass(shown)
        canvas.type()
        panel.wait_state("refreshing", timeout=INTERVAL)
        waited = time.monotonic() - began
    assert INTERVAL - 1 < waited < INTERVAL + 30, f"the frame came after {waited:.0f} s"
    panel.assert_glass(canvas.picture)
    ktap.equal(panel.read("hold"), "none", "hold")

    # The wait earned one refresh, not a new burst. Lifting the limit frees the next.
    canvas.type()
    assert_held_for_wear(panel)
    panel.write("full_interval", 0)
    panel.wait_state("refreshing", "idle", timeout=5)
    panel.assert_shows(canvas.picture)


@each_panel(where=has_partial)
def partial_refresh_goes_on_after_a_burst_but_not_past_the_hard_cap(panel):
    canvas, _ = spend_the_burst(panel)
    panel.set(refresh_mode="auto", partial_limit=LIMIT)
    with panel.expect(full=0, partial=LIMIT + 1):
        canvas.invert()
        panel.assert_shows(canvas.picture)
        type_slowly(panel, canvas, LIMIT)
    with panel.expect(full=0, partial=1):
        canvas.type()
        assert_held_for_wear(panel)
    panel.set(partial_limit=(LIMIT + 2) // 2)
    with panel.expect(full=1, partial=0):
        canvas.type()
        assert_held_for_wear(panel)
        panel.write("full_interval", 0)
    panel.assert_glass(canvas.picture)


@each_panel()
def a_picture_left_alone_is_repainted_until_that_is_turned_off(panel):
    canvas = panel.prime(panel.scene(1))
    canvas.card.close()
    panel.set(repaint_interval=60)
    for _ in range(2):
        with panel.expect(full=0, partial=0):
            time.sleep(20)
        with panel.expect(full=1, partial=0):
            panel.wait_state("refreshing", timeout=45)
        panel.assert_glass(canvas.picture)
    panel.set(repaint_interval=0)
    panel.assert_at_rest()
    with panel.expect(spi_bytes=0):
        time.sleep(70)


@each_panel(where=first)
def an_unknown_picture_is_never_repainted(panel):
    panel.rebind()
    with panel.expect(spi_bytes=0):
        panel.set(repaint_interval=5)
        time.sleep(20)


ktap.main()
