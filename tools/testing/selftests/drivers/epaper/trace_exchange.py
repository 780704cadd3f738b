#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @panels
"""The driver's whole exchange with a panel is that of a library that works on the real one.

The simulator cannot tell a harmful voltage, waveform or order from a good one.
So the driver repeats what each recording did: a full refresh, two partial ones
where there are any, and sleep. lib/differences.py has to turn the recording
into the driver's exchange exactly, and gives the reason for each change.
"""

import difflib
import os

from lib import exchange, files, ktap, traces
from lib.differences import ADDITIONS, DIFFERENCES
from lib.panel import each_panel


def capture(panel):
    canvas = panel.prime()
    panel.assert_at_rest()
    panel.sim.write("capture", "clear")
    with panel.expect(full=1, partial=0):
        panel.write("refresh", "full")
    if panel.facts.partial:
        panel.set(refresh_mode="partial")
        with panel.expect(full=0, partial=2):
            for _ in range(2):
                canvas.type()
                panel.settle()
    panel.assert_at_rest()
    return panel.sim.read("capture")


@each_panel(where=lambda panel: panel.name != "e0213a217")
def the_exchange_differs_from_each_recording_only_as_listed(panel):
    traces.require()
    paths = traces.recorded(panel.name)
    assert paths, f"{traces.DIRECTORY} has no trace of {panel.name}"
    dialect = exchange.SSD16XX if panel.facts.ssd else exchange.UC81XX
    ours = exchange.parse(capture(panel), dialect)
    for with_it, without, _ in ADDITIONS:
        ours = exchange.edited(ours, with_it, without, dialect)

    for path in paths:
        name = os.path.basename(path).removesuffix(".trace")
        theirs = exchange.parse(files.read(path), dialect)
        for before, after, _ in DIFFERENCES.get(name, ()):
            was, theirs = theirs, exchange.edited(theirs, before, after, dialect)
            assert theirs != was, f"{name}: no '{before}' is left in:\n{theirs}"
        assert theirs == ours, f"{name} differs in unlisted ways:\n" + "\n".join(
            difflib.unified_diff(theirs.split("; "), ours.split("; "), name, "driver", lineterm=""))


ktap.main()
