#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @modes
# thorough: @every-panel
"""Fast refreshes, four greys, and black and white changes on glass with colour."""

import errno

from lib import ctl, faults, hwmon, ktap, pictures
from lib.panel import can_partial, each_panel, has_colour, has_sensor
from lib.pictures import BLACK, DARK, LIGHT, RED, WHITE

FAST_IN_A_ROW = 5
# Where a second library takes the fast waveform unasked.
FAST_BY_DEFAULT = {f"waveshare-{name}" for name in (
    "2in13-v4", "2in7-v2", "4in2-v2", "4in26", "3in97", "5in83-v2", "1in54g", "3in5g", "3in97g")}


def has_fast(panel):
    return panel.facts.fast


def has_greys(panel):
    return panel.facts.greys


def grey_scene(panel, seed=0):
    return pictures.scene(panel.size, seed, inks="black dark light")


def turn_over(panel, canvas, fast):
    counted = panel.stat("fast")
    with panel.expect(full=1, fast=fast, partial=0):
        canvas.invert()
    panel.assert_glass(canvas.picture)
    ktap.equal(panel.stat("fast") - counted, fast, "the rise of stats/fast")


@each_panel()
def auto_is_fast_only_where_two_libraries_agree(panel):
    canvas = panel.prime()
    turn_over(panel, canvas, int(panel.name in FAST_BY_DEFAULT))
    for mode, fast in ("full", 0), ("fast", int(has_fast(panel))):
        panel.set(refresh_mode=mode)
        turn_over(panel, canvas, fast)


@each_panel(where=has_fast)
def the_first_frame_a_repaint_and_every_few_are_normal(panel):
    panel.rebind()
    panel.set(refresh_mode="fast", full_interval=0)
    with panel.expect(full=1, fast=0):
        panel.card().show(panel.scene())
    panel.close_clients()
    with panel.expect(full=1, fast=0):
        canvas = panel.prime(panel.scene())
    for fast in [1] * FAST_IN_A_ROW + [0, 1]:
        with panel.expect(full=1, fast=fast):
            canvas.type()
    panel.assert_glass(canvas.picture)


@each_panel(where=lambda panel: has_fast(panel) and has_sensor(panel))
def the_false_temperature_stays_out_of_hwmon_and_the_real_one_decides(panel):
    canvas = panel.prime()
    panel.set(refresh_mode="fast")
    with hwmon.uncached(panel) as sensor:
        turn_over(panel, canvas, 1)
        ktap.equal(sensor.read(), hwmon.ROOM, "the reading")
        panel.assert_at_rest()
        panel.sim.write("temperature", -5000)
        turn_over(panel, canvas, 0)


@each_panel()
def greys_takes_only_what_the_panel_can(panel):
    for text in ["0", "3", "16", "four", "-4"] + ["4"] * (not has_greys(panel)):
        with ktap.fails_with(errno.EINVAL):
            panel.write("greys", text)
    panel.write("greys", "2\n")
    ktap.equal(panel.read("greys"), "2", "greys")


@each_panel(where=has_greys)
def greys_come_and_go_between_frames(panel):
    canvas = panel.prime()
    panel.set(greys=4)
    with panel.expect(full=0, partial=0):
        canvas.card.show(canvas.picture)
    for picture in grey_scene(panel), pictures.painted(grey_scene(panel), (0, 0, 9, 9), DARK):
        with panel.expect(full=1, fast=0, partial=0):
            canvas.card.show(picture)
        pictures.assert_same(panel.glass(), picture)

    panel.set(greys=2)
    with panel.expect(full=1, fast=0, partial=0):
        canvas.card.show(picture)
    panel.assert_glass(picture)


@each_panel(where=lambda panel: has_greys(panel) and can_partial(panel))
def a_picture_without_greys_keeps_its_partial_refresh(panel):
    panel.set(greys=4, refresh_mode="partial")
    canvas = panel.prime()
    with panel.expect(full=0, partial=1):
        canvas.type()
    panel.assert_glass(canvas.picture)


@each_panel(where=has_greys)
def dither_mixes_neighbouring_greys(panel):
    panel.set(greys=4, dither="ordered")
    wanted = {(40,) * 3: {BLACK, DARK}, DARK: {DARK}, (128,) * 3: {DARK, LIGHT}, LIGHT: {LIGHT},
              (220,) * 3: {LIGHT, WHITE}, RED: {BLACK}}
    picture = pictures.solid(panel.size)
    boxes = [(16 * column, 0, 16 * column + 16, 16) for column in range(len(wanted))]
    for colour, box in zip(wanted, boxes):
        picture.paste(colour, box)
    panel.prime(picture)
    glass = panel.glass()
    ktap.equal([{ink for _, ink in glass.crop(box).getcolors()} for box in boxes],
               list(wanted.values()), "the inks")


@each_panel(where=lambda panel: has_greys(panel) and panel.facts.size == (128, 296))
def epaperctl_uses_the_greys_unasked(panel):
    panel.set(greys=4)
    ctl.show(panel, grey_scene(panel, 2))
    pictures.assert_same(panel.glass(), grey_scene(panel, 2))


@each_panel(where=lambda panel: has_greys(panel) and has_sensor(panel))
def in_the_cold_greys_turn_black_and_white(panel):
    panel.set(greys=4)
    with hwmon.uncached(panel):
        panel.assert_at_rest()
        panel.sim.write("temperature", -5000)
        panel.card().show(grey_scene(panel, 1))
        panel.assert_shows(grey_scene(panel, 1))


@each_panel(where=lambda panel: has_colour(panel) and can_partial(panel))
def black_changes_beside_red_that_stays(panel):
    canvas = panel.prime(pictures.painted(pictures.scene(panel.size), (20, 20, 45, 45), RED))
    panel.set(refresh_mode="partial")
    for box in (10, 10, 20, 60), (45, 30, 50, 33):
        with panel.expect(full=0, partial=1):
            canvas.invert(box)
        panel.assert_glass(canvas.picture)
    with panel.expect(full=1, partial=0):
        canvas.invert((20, 20, 21, 21))
    panel.assert_glass(canvas.picture)


@each_panel("busy-stuck", "busy-dead", "spi-error", "power-loss", "unplugged",
            where=lambda panel: has_fast(panel) or has_greys(panel))
def a_fault_in_each_mode_is_survived(panel, fault):
    canvas = panel.prime(pictures.solid(panel.size))
    patches = [({"refresh_mode": "fast"}, pictures.scene((40, 40), 1))] * has_fast(panel)
    patches += [({"greys": 4}, pictures.solid((20, 20), LIGHT))] * has_greys(panel)
    for settings, patch in patches:
        panel.set(**settings)
        panel.assert_at_rest()
        with faults.injected(panel, fault):
            canvas.paste(patch)
            ktap.equal(panel.wait_state("error", "idle"), "error", "state")
            faults.assert_safe(panel)
        panel.wait_state("idle")
        pictures.assert_same(panel.glass(), canvas.picture)


ktap.main()
