#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# wide: @every-panel
# thorough: @other-rotations
"""Each way of drawing reaches the glass pixel for pixel, on each panel at each rotation."""

import contextlib
import math

from lib import drm, ktap, pictures
from lib.panel import each_panel


@each_panel(hardware=True)
def the_mode_describes_the_panel_as_mounted(panel):
    card = panel.card()
    ktap.equal(card.connection, drm.CONNECTED, "the connection")
    ktap.equal([(mode.hdisplay, mode.vdisplay) for mode in card.modes], [panel.size], "modes")
    # Names round the diagonal, some of them generously. Pixels are square, or nearly.
    assert abs(math.hypot(*card.mm) / 25.4 / panel.facts.inches - 1) < 0.08, card.mm
    assert abs(card.mm[0] / card.mm[1] * panel.height / panel.width - 1) < 0.05, card.mm
    # Compositors pace themselves by the rate that they compute from the timings.
    rate = card.mode.clock * 1000 / (card.mode.htotal * card.mode.vtotal)
    assert 10 <= rate <= 120 and abs(rate - card.mode.vrefresh) < 1, rate
    ktap.equal(panel.fbdev().size, panel.size, "the fbdev's size")


@contextlib.contextmanager
def drawing(panel, picture):
    """The body draws the picture. Without the glass, the counters still tell that it did."""
    before = panel.stat("full") + panel.stat("partial")
    yield picture
    panel.assert_shows(picture)
    assert panel.stat("full") + panel.stat("partial") > before, "no refresh was counted"


@each_panel(hardware=True)
def a_drm_client_draws(panel):
    with drawing(panel, panel.scene(1)) as picture:
        panel.card().show(picture)


@each_panel(hardware=True)
def a_plain_write_to_the_fbdev_draws(panel):
    with drawing(panel, panel.scene(2)) as picture:
        panel.fbdev().write(picture)


@each_panel(hardware=True)
def the_mapped_fbdev_draws(panel):
    fbdev = panel.fbdev()
    with drawing(panel, pictures.inverted(panel.scene(2))) as picture:
        fbdev.draw(picture)
        fbdev.fsync()


ktap.main()
