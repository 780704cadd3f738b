#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @inky-and-colour
# thorough: @every-bare-panel
"""epaper-probe sends a controller only what it knows, the colour ones included."""

import tempfile

from lib import files, ktap, traces
from lib.ctl import says
from lib.panel import panels
from lib.probe import FAULT, NO_PANEL, candidates, entries, fields, probe, wires
from lib.system import run

# Wired to nothing.
SPARE_PIN = 5

# One for each habit: a parameter after power-off, a slow reset, and BUSY that rests low.
colour = [panel for panel in panels()
          if panel.name in ("waveshare-7in3e", "waveshare-2in13g", "waveshare-5in65f")]


def assert_read(panel, output):
    found = fields(output)
    says(found["family"], "SSD16xx" if panel.facts.ssd else "UC81xx")
    ktap.equal(found["temperature"], "23 C" if panel.facts.sensor else "unavailable")
    panel.sim.assert_at_rest()


@ktap.each(panels())
def a_named_panel_is_read_if_it_can_be(panel):
    output = probe(panel, 0, "--panel", panel.name)
    ktap.equal(list(entries(output)), [panel.name])
    if "two chip selects" in output:
        panel.sim.assert_no_violation()
    else:
        assert_read(panel, output)


@ktap.each(colour)
def a_colour_controller_needs_no_name(panel):
    output = probe(panel)
    assert panel.name in candidates(output), output
    assert_read(panel, output)


@ktap.each(colour)
def its_wrong_wires_are_named(panel):
    # Tried as BUSY, the real D/C is left low, which makes every byte a command.
    probe(panel, NO_PANEL, dc=SPARE_PIN, busy=panel.slot["pins"]["dc"])
    says(probe(panel, FAULT, dc=SPARE_PIN), f"D/C (GPIO {SPARE_PIN})")
    says(probe(panel, FAULT, reset=SPARE_PIN), f"has no effect (GPIO {SPARE_PIN})")
    # Commands arrive as the wrong kind, or in deep sleep, which no host can help.
    panel.sim.take_violations()
    probe(panel)
    panel.sim.assert_at_rest()


@ktap.each([panel for panel in colour if panel.slot["pins"]["power"] is None])
def a_running_refresh_is_ended_by_reset_and_never_by_power_off(panel):
    traces.require()
    before, refresh, _ = files.read(traces.recorded(panel.name)[0]).partition("cmd 12\n")
    with tempfile.NamedTemporaryFile("w") as trace:
        print(before + refresh + "bytes 00", file=trace, flush=True)
        run("epaper-replay", "--slot", panel.slot["index"], trace.name)
    panel.sim.take_violations()
    ktap.equal(panel.sim.stat("busy"), 1, "busy")
    run("epaper-probe", *wires(panel))
    violation, = panel.sim.take_violations()
    says(violation, "cut short by reset")
    panel.sim.assert_at_rest()


ktap.main()
