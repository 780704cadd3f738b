#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# machine: @colour-panels
# wide: @panels
# wide: @rarer-panels
# thorough: @every-panel
"""What changed on the glass decides between no refresh, a partial one and a full one."""

from lib import ktap, pictures
from lib.canvas import random_updates
from lib.panel import can_partial, each_panel, has_colour, has_partial


@each_panel(hardware=True)
def an_identical_frame_sends_nothing(panel):
    canvas = panel.prime()
    panel.assert_at_rest()
    skipped = panel.stat("skipped")
    with panel.expect(full=0, partial=0, spi_bytes=0):
        canvas.card.show(canvas.picture)
        panel.settle()
        assert panel.stat("skipped") > skipped, "stats/skipped did not count it"
        # Other pixels, but the same ink.
        canvas.paste(canvas.picture.crop((0, 0, 40, 40)).point(lambda value: value * 7 // 8))
        canvas.card.close()
        panel.fbdev().write(canvas.picture)
    panel.assert_glass(canvas.picture)


@each_panel(where=has_partial, hardware=True)
def a_small_change_is_partial_even_if_all_is_reported_damaged(panel):
    canvas = panel.prime()
    picture = pictures.inverted(canvas.picture, (11, 13, 30, 29))
    with panel.expect(full=0, partial=1):
        canvas.card.show(picture)
    panel.assert_glass(picture)


@each_panel(where=lambda panel: can_partial(panel) and panel.facts.windowed)
def a_partial_refresh_sends_only_its_window(panel):
    panel.set(refresh_mode=panel.facts.partial)
    canvas = panel.prime()
    canvas.type()
    panel.settle()
    before = panel.sim.stat("spi_bytes")
    canvas.type()
    panel.assert_shows(canvas.picture)
    sent = panel.sim.stat("spi_bytes") - before
    assert sent < panel.width * panel.height / 8 / 5, f"{sent} bytes for one character"


@each_panel(where=lambda panel: not has_partial(panel), hardware=True)
def auto_uses_full_refreshes_without_a_sure_partial_waveform(panel):
    canvas = panel.prime()
    with panel.expect(full=1, partial=0):
        canvas.type()
    panel.assert_glass(canvas.picture)


@each_panel(where=has_colour)
def a_change_in_colour_is_full_in_any_mode(panel):
    panel.set(refresh_mode="partial")
    canvas = panel.prime()
    for colour in pictures.palette(panel.facts.inks)[-1], pictures.BLACK:
        with panel.expect(full=1, partial=0):
            canvas.paste(pictures.solid((5, 5), colour), (9, 9))
        panel.assert_glass(canvas.picture)


@each_panel(where=has_partial)
def a_change_of_more_than_half_of_the_pixels_is_full(panel):
    canvas = panel.prime()
    half = panel.height // 2
    with panel.expect(full=0, partial=1):
        canvas.invert((0, 0, panel.width, half))
    panel.assert_glass(canvas.picture)
    with panel.expect(full=1, partial=0):
        canvas.invert((0, 0, panel.width, half + 1))
    panel.assert_glass(canvas.picture)


@each_panel(where=has_partial)
def two_far_apart_pixels_are_a_small_change(panel):
    canvas = panel.prime()
    picture = pictures.inverted(canvas.picture, (0, 0, 1, 1))
    picture = pictures.inverted(picture, (panel.width - 1, panel.height - 1, *panel.size))
    with panel.expect(full=0, partial=1):
        canvas.card.show(picture)
    panel.assert_glass(picture)


@each_panel(where=can_partial)
def refresh_mode_overrides_the_choice(panel):
    canvas = panel.prime()
    panel.set(refresh_mode="full")
    with panel.expect(full=1, partial=0):
        canvas.type()
    panel.set(refresh_mode="partial")
    with panel.expect(full=0, partial=1):
        canvas.invert()
    panel.assert_glass(canvas.picture)


@each_panel()
def the_first_frame_is_full_whatever_it_holds(panel):
    # A driver that took its cleared planes for the glass would skip one of these.
    for colour in pictures.WHITE, pictures.BLACK:
        panel.rebind()
        panel.write("refresh_mode", "partial")
        picture = pictures.solid(panel.size, colour)
        with panel.card() as card, panel.expect(full=1, partial=0):
            card.show(picture)
        panel.assert_glass(picture)
    panel.write("refresh_mode", "auto")


@each_panel(where=can_partial)
def the_first_frame_after_an_error_is_full(panel):
    panel.set(refresh_mode=panel.facts.partial)
    canvas = panel.prime()
    panel.assert_at_rest()
    with panel.expect(full=1, partial=0):
        panel.sim.write("fault", "spi-error")
        try:
            canvas.type()
            panel.wait_state("error")
        finally:
            panel.sim.write("fault", "none")
        panel.wait_state("idle")
    panel.assert_glass(canvas.picture)


@each_panel("copy", "swap", "keep", where=can_partial)
def partial_refresh_is_right_awake_and_after_deep_sleep(panel, planes):
    panel.set(refresh_mode=panel.facts.partial)
    with panel.sim.planes(planes):
        canvas = panel.prime()
        panel.assert_at_rest()
        # The second undoes the first, and the third's window spans both.
        for box in (9, 9, 30, 30), (9, 9, 30, 30), (3, 20, 50, 41):
            with panel.expect(full=0, partial=1):
                canvas.invert(box)
            panel.assert_glass(canvas.picture)
        random_updates(panel, canvas, 12, f"{panel.name} {planes}")


ktap.main()
