# SPDX-License-Identifier: GPL-2.0-or-later
"""Running epaper-probe on a simulated panel."""

from . import files, ktap
from .system import run

NO_PANEL, FAULT, IN_USE, DENIED = 3, 5, 6, 8


def _glass(panel):
    return panel.slot["attached"] != "none" and files.read_bytes(f"{panel.sim.path}/glass.ppm")


def probe(panel, status=0, **pins):
    """The output. Whatever it says, the glass and the controller must come to no harm."""
    options = [f"--{name}-gpio={pin}" if pin is not None else f"--no-{name}-gpio"
               for name, pin in (panel.slot["pins"] | pins).items()]
    glass, refreshes = _glass(panel), panel.refreshes()
    output = run("epaper-probe", "--device", panel.device, *options, status=status)
    ktap.equal(panel.refreshes(), refreshes, "the number of refreshes")
    assert _glass(panel) == glass, "the glass changed"
    ktap.equal(panel.sim.stat("high_voltage"), 0, "high_voltage")
    return output


def fields(output):
    """The "key: value" lines at the top."""
    lines = output.split("\n\n")[0].splitlines()
    return {key: value.strip() for key, value in (line.split(":", 1) for line in lines)}
