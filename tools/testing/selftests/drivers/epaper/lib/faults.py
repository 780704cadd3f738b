# SPDX-License-Identifier: GPL-2.0-or-later
"""Injected faults, and what the driver must make of them."""

import contextlib
import re
import time

from . import ktap, system

# The SPI core reports each failed message by itself.
_SPI_CORE = re.compile(r"SPI transfer failed: -\d+$|failed to transfer one message|"
                       r"noqueue transfer failed")


@contextlib.contextmanager
def injected(panel, fault):
    panel.sim.write("fault", fault)
    try:
        yield
    finally:
        panel.sim.write("fault", "none")


def complaints(log):
    """The warnings and errors since the last call, but for the SPI core's."""
    return [line for line in log.take(system.WARNING) if not _SPI_CORE.search(line)]


def assert_one_complaint(log, panel, *patterns):
    lines = complaints(log)
    assert len(lines) == 1 and f"{panel.device}:" in lines[0], f"expected one line: {lines}"
    for pattern in patterns:
        assert re.search(pattern, lines[0]), f"no '{pattern}' in: {lines[0]}"


def pin(panel, name):
    """A pattern for the number of one of the panel's pins."""
    return rf"\b{panel.slot['pins'][name]}\b"


def next_failure(panel):
    """Wait until another attempt has failed, and return the time."""
    errors = panel.stat("errors")
    ktap.wait_for(lambda: panel.stat("errors") > errors, "another attempt to fail", 400)
    return time.monotonic()


def assert_safe(panel):
    """Between attempts: the fault shows, the high voltage is off, and reset is released."""
    ktap.equal(panel.read("state"), "error", "state")
    stats = panel.sim.stats()
    ktap.equal((stats["high_voltage"], stats["reset_pin"]), (0, 1), "(high_voltage, reset_pin)")


def assert_recovers(panel, picture):
    """With no help, the picture appears."""
    panel.wait_state("idle")
    panel.assert_glass(picture)
    ktap.equal(panel.read("fault"), "none", "fault")


def events(panel):
    """The simulator's log, as (seconds, what happened)."""
    lines = (line.split(" ", 1) for line in panel.sim.read("log").splitlines()
             if not line.startswith("#"))
    return [(int(ns) / 1e9, text) for ns, text in lines]
