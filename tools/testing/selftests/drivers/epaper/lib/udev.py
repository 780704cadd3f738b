# SPDX-License-Identifier: GPL-2.0-or-later
"""udev, whose rules cost ten times as much as the probe that sets them off."""

import contextlib
import os

from . import system
from .panel import SLOTS

_RULES, _OVERRIDES = "/usr/lib/udev/rules.d", "/run/udev/rules.d"


@contextlib.contextmanager
def rules_masked():
    """In the test machine, panels probed meanwhile get no links and no permissions."""
    if not os.path.exists(SLOTS):
        yield
        return
    os.makedirs(_OVERRIDES, exist_ok=True)
    masks = [f"{_OVERRIDES}/{name}" for name in os.listdir(_RULES)]
    for mask in masks:
        os.symlink(os.devnull, mask)
    try:
        system.run("udevadm", "control", "--reload")
        yield
    finally:
        for mask in masks:
            os.unlink(mask)
        system.run("udevadm", "control", "--reload")
