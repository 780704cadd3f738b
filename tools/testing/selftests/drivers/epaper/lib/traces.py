# SPDX-License-Identifier: GPL-2.0-or-later
"""Recordings of other libraries, which are kept outside the project, and the simulator's own."""

import glob
import os
import re

from . import files, ktap

DIRECTORY = "/shared/traces"


def recorded(panel):
    """The paths of the panel's traces."""
    return sorted(glob.glob(f"{DIRECTORY}/{panel}.*.trace"))


def of_mode(panel, mode):
    """The path of its trace of "fast", "grey" or "black"."""
    path, = glob.glob(f"{DIRECTORY}/modes/{panel}.*-{mode}.trace")
    return path


def picture(path):
    """The path of the first picture that a trace expects."""
    name = re.search(r"^expect (.*)", files.read(path), re.MULTILINE)[1]
    return os.path.join(os.path.dirname(path), name)


def require():
    if not os.path.isdir(DIRECTORY):
        ktap.skip(f"{DIRECTORY} is absent")
