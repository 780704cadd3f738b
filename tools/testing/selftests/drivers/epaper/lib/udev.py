# SPDX-License-Identifier: GPL-2.0-or-later
"""udev, which costs ten times as much as the probe that sets it off."""

import contextlib
import os
import subprocess

from . import system
from .panel import SLOTS


@contextlib.contextmanager
def absent():
    """In the test machine only: panels probed meanwhile get no links and no permissions."""
    if not os.path.exists(SLOTS):
        yield
        return
    system.run("udevadm", "control", "--exit")
    try:
        yield
    finally:
        subprocess.run(["/usr/lib/systemd/systemd-udevd", "--daemon"], check=True,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
