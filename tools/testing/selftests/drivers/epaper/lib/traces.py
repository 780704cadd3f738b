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


def commands(text):
    """A trace as (phase, command, data), in hexadecimal. A reset is the command 'reset'."""
    found, phase = [], None
    for line in text.splitlines():
        keyword, _, argument = line.partition(" ")
        if keyword == "mark":
            phase = argument
        elif keyword == "cmd":
            found.append((phase, argument, []))
        elif keyword in ("data", "bytes"):
            found[-1][2].append(argument)
        elif line in ("reset 0", "# power 0"):
            found.append((phase, "reset", []))
    return [(phase, command, "".join(data)) for phase, command, data in found]
