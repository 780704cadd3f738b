#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @panels
"""Points on which libraries differ, or that are easy to get wrong. These need no recording."""

from lib import exchange, ktap
from lib.panel import each_panel


def named(name):
    return lambda panel: panel.name == name


def steps(panel):
    """From a fresh start, through a full and a partial refresh, to sleep."""
    panel.rebind()
    panel.set(refresh_mode="partial")
    panel.sim.write("capture", "clear")
    panel.prime().type()
    panel.assert_at_rest()
    return exchange.parse(panel.sim.read("capture"), exchange.UC81XX)


@each_panel(where=named("lcmen2r13efc1"))
def the_jd79656_is_configured_before_its_high_voltage(panel):
    for waking in steps(panel).split("reset")[1:]:
        assert "; 00 " in waking.partition("; 04 W")[0], waking


@each_panel(where=named("waveshare-7in5-v2"))
def the_7in5_gets_15_volts_no_window_and_a_floating_border(panel):
    found = steps(panel)
    ktap.equal({step for step in found.split("; ") if step.startswith("01 ")}, {"01 07073f3f"})
    ktap.equal(found.count("50 f7; 02 W"), found.count("02 W"), "floating borders")
    assert "12 W; 92" not in found, found


@each_panel(where=named("waveshare-2in13d"))
def the_2in13d_drives_changed_pixels_for_41_frames(panel):
    assert "82 03" not in steps(panel)
    assert "cmd 22\ndata 802801000001" in panel.sim.read("capture")


ktap.main()
