#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# wide: @every-panel
"""The driver's exchange with a panel is that of a library that works on the real one.

The simulator cannot tell a harmful voltage, waveform or order from a good one.
So the driver repeats what each recording did, with its picture. lib/differences
has to turn the recording into the driver's exchange exactly, and gives the
reason for each change.
"""

import contextlib

from PIL import Image

from lib import ktap, pictures, recordings, traces
from lib.canvas import Canvas
from lib.differences.bursts import BURSTS
from lib.panel import each_panel


@contextlib.contextmanager
def captured(panel):
    """Yield a list, which gets all that is sent from sleep to sleep."""
    panel.assert_at_rest()
    panel.sim.write("capture", "clear")
    capture = []
    yield capture
    panel.assert_at_rest()
    capture.append(panel.sim.read("capture"))


def picture_of(panel, path):
    return pictures.from_glass(Image.open(traces.picture(path)).convert("RGB"), panel.rotation)


def type_twice(panel, canvas):
    panel.set(refresh_mode="partial")
    for number in range(2):
        with panel.expect(full=0, partial=1):
            canvas.invert((8 * number, 0, 8 * number + 7, 11))
    panel.assert_glass(canvas.picture)


def compare_burst(panel, canvas, paths):
    with captured(panel) as capture:
        with panel.expect(full=1, partial=0):
            panel.write("refresh", "full")
        if panel.facts.partial and not panel.facts.black_on_red:
            type_twice(panel, canvas)
    for path in paths:
        recordings.assert_burst(panel.facts, path, *capture)


@each_panel(where=lambda panel: panel.name != "e0213a217")
def the_exchange_differs_from_each_recording_only_as_listed(panel):
    traces.require()
    paths = traces.recorded(panel.name)
    assert paths, f"{traces.DIRECTORY} has no trace of {panel.name}"
    panel.set(refresh_mode="full")
    for path in paths:
        with captured(panel) as full:
            panel.close_clients()
            before = panel.stat("full")
            canvas = Canvas(panel.card(), picture_of(panel, path))
            panel.settle()
            if panel.stat("full") == before:
                panel.write("refresh", "full")
        recordings.assert_planes(panel.facts, panel.name, path, *full)
    panel.assert_glass(canvas.picture)

    if recordings.name_of(path) in BURSTS:
        compare_burst(panel, canvas, paths)
    else:
        recordings.assert_refresh(panel.facts, panel.name, path, *full)

    if panel.facts.black_on_red:
        path = traces.of_mode(panel.name, "black")
        canvas.paste(pictures.solid((16, 16)))
    if panel.facts.partial and recordings.name_of(path) not in BURSTS:
        with captured(panel) as capture:
            type_twice(panel, canvas)
        recordings.assert_partial(panel.facts, panel.name, path, *capture, *full)


def compare_mode(panel, mode, **settings):
    traces.require()
    path, key = traces.of_mode(panel.name, mode), f"{panel.name} {mode}"
    picture = picture_of(panel, path)
    card = panel.prime(pictures.solid(panel.size)).card
    panel.set(**settings)
    with captured(panel) as capture, panel.expect(full=1, fast=int(mode == "fast")):
        card.show(picture)
    pictures.assert_same(panel.glass(), picture)
    recordings.assert_planes(panel.facts, key, path, *capture)
    recordings.assert_refresh(panel.facts, key, path, *capture)


@each_panel(where=lambda panel: panel.facts.fast)
def so_does_the_fast_refresh(panel):
    compare_mode(panel, "fast", refresh_mode="fast")


@each_panel(where=lambda panel: panel.facts.greys)
def and_the_one_with_greys(panel):
    compare_mode(panel, "grey", greys=4)


ktap.main()
