# SPDX-License-Identifier: GPL-2.0-or-later
"""Recordings of other libraries, which are kept outside the project, and the simulator's own."""

import glob
import os

from . import ktap

DIRECTORY = "/shared/traces"


def recorded(panel):
    """The paths of the panel's traces."""
    return sorted(glob.glob(f"{DIRECTORY}/{panel}.*.trace"))


def require():
    if not os.path.isdir(DIRECTORY):
        ktap.skip(f"{DIRECTORY} is absent")
