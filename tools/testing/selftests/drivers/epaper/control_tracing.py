#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @fb0-and-fb1
"""Tracepoints tell what was decided and why, and that an idle panel decides nothing."""

import time

from lib import ktap, pictures
from lib.canvas import Canvas
from lib.panel import each_panel, has_partial, has_red
from lib.tracing import traced


def assert_told(events, *beginnings):
    """Events that begin so came in this order."""
    rest = iter(events)
    for beginning in beginnings:
        assert any(event.startswith(beginning) for event in rest), (
            f"no '{beginning}' in its place among:\n" + "\n".join(events))


@each_panel(where=has_partial)
def a_frame_is_traced_from_damage_to_glass(panel):
    canvas = panel.prime()
    # Whole bytes of the glass, at any rotation.
    left, top, right, bottom = 16, 24, 32, 48
    change = pictures.from_glass(
        pictures.inverted(panel.expected_glass(canvas.picture), (left, top, right, bottom)),
        panel.rotation)
    with traced(panel) as events:
        canvas.paste(change)
    assert_told(events, "damage area=%dx%d+0+0" % panel.facts.size,
                "decision action=partial reason=small-change",
                f"refresh partial window={right - left}x{bottom - top}+{left}+{top}")


@each_panel(where=has_partial)
def each_choice_names_its_reason(panel):
    panel.rebind()
    with traced(panel) as events:
        canvas = Canvas(panel.card(), panel.scene())
        panel.settle()
        for step in (lambda: canvas.paste(canvas.picture), canvas.invert,
                     lambda: panel.write("refresh", "full")):
            step()
            panel.settle()
        panel.set(partial_limit=1)
        canvas.type()
        time.sleep(10)
    assert_told(events, *(f"decision action={action} reason={reason}" for action, reason in (
        ("full", "unknown-glass"), ("skip", "identical"), ("full", "large-change"),
        ("full", "requested"), ("partial", "small-change"), ("full", "ghosting"))))


@each_panel(where=has_red)
def a_change_in_red_is_named(panel):
    canvas = panel.prime()
    with traced(panel) as events:
        canvas.paste(pictures.solid((4, 4), pictures.RED))
    assert_told(events, "decision action=full reason=red-change", "refresh full")


@each_panel()
def an_idle_panel_never_wakes_its_thread(panel):
    panel.prime().type()
    panel.assert_at_rest()
    time.sleep(5)
    with traced(panel) as events:
        time.sleep(120)
    ktap.equal(events, [], "the trace")


ktap.main()
