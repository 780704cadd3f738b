#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @fb0-and-fb1
"""Booting leaves the glass alone. The name puts this first in its machines."""

import os
import time

from lib import ktap
from lib.panel import all_panels


@all_panels()
def nothing_is_sent_until_a_program_draws(panels):
    hdmi = not os.path.realpath("/sys/class/graphics/fb0/device").endswith(panels[0].device)
    ktap.equal(panels[0].fbdev_path, "/dev/fb1" if hdmi else "/dev/fb0", "the first panel")
    time.sleep(5)
    for panel in panels:
        stats = panel.sim.stats()
        ktap.equal([stats[key] for key in ("spi_bytes", "full", "partial")], [0, 0, 0],
                   f"bytes and refreshes of {panel}")


ktap.main()
