# SPDX-License-Identifier: GPL-2.0-or-later
"""Running epaper-probe on a simulated panel."""

import re

from . import files, ktap
from .system import run

NO_PANEL, FAULT, IN_USE, DENIED = 3, 5, 6, 8


def _glass(panel):
    return panel.slot["attached"] != "none" and files.read_bytes(f"{panel.sim.path}/glass.ppm")


def wires(panel, **pins):
    """The options for the panel's slot, but for the pins that are given."""
    return ["--device", panel.device,
            *(f"--{name}-gpio={pin}" if pin is not None else f"--no-{name}-gpio"
              for name, pin in (panel.slot["pins"] | pins).items() if name != "cs2")]


def probe(panel, status=0, *options, **pins):
    return probe_with(panel, *wires(panel, **pins), *options, status=status)


def probe_with(panel, *options, status=0):
    """The output. Whatever it says, the glass and the controller must come to no harm."""
    glass, refreshes = _glass(panel), panel.refreshes()
    output = run("epaper-probe", *options, status=status)
    ktap.equal(panel.refreshes(), refreshes, "the number of refreshes")
    assert _glass(panel) == glass, "the glass changed"
    ktap.equal(panel.sim.stat("high_voltage"), 0, "high_voltage")
    return output


def fields(output):
    """The "key: value" lines at the top."""
    lines = output.split("\n\n")[0].splitlines()
    return {key: value.strip() for key, _, value in (line.partition(":") for line in lines)}


def entries(output):
    """The parameters of each overlay entry, by panel name."""
    settings = output.replace("\ndtparam=", ",").splitlines()
    return {line.split(",")[1]: set(line.split(",")[2:])
            for line in settings if line.startswith("dtoverlay=epaper,")}


def candidates(output):
    """The panels that have an entry, and the rarer ones."""
    return {*entries(output), *" ".join(re.findall(r"^  (\w.*)", output, re.MULTILINE)).split()}
