# SPDX-License-Identifier: GPL-2.0-or-later
"""Waiting for the glass."""

from __future__ import annotations

import math
import os
import select
import time

from . import errors
from .sysfs import Directory

# A new reason for a hold, or another failed attempt, leaves the state as it is: no wake-up.
RECHECK_SECONDS = 0.25

FAULTS = {
    "busy-stuck": "BUSY stays on; check the BUSY wire, busy-gpio and the panel's cable",
    "busy-dead": "BUSY never moves; check the panel's cable, its power and busy-gpio",
    "wrong-family": "BUSY rests as for another controller; check the overlay's panel name",
    "spi": "an SPI transfer failed; the kernel's log has the error",
    "power": "the panel's supply failed; check power-gpio and the wiring",
}


def _frames(sysfs: Directory) -> int:
    return sum(int(sysfs.read(f"stats/{kind}")) for kind in ("full", "partial", "skipped"))


def _raise_fault(sysfs: Directory) -> None:
    fault = sysfs.read("fault")
    # A retry may have succeeded since the state was read.
    if fault != "none":
        advice = FAULTS.get(fault, "see the kernel's log")
        error = errors.FaultError(f"{sysfs.path.name}: panel fault ({fault}): {advice}")
        error.fault = fault
        raise error


def wait(sysfs: Directory, timeout: float, max_hold: float, old_errors: str | None) -> bool:
    """As Panel.wait(). A fault does not count while the count of errors is still old_errors."""
    start = time.monotonic()
    before = _frames(sysfs)
    watched = sysfs.open("state")
    poller = select.poll()
    poller.register(watched, select.POLLPRI)
    try:
        while True:
            # Reading arms the poll, so no change slips between the two.
            state = os.pread(watched, 32, 0).decode().strip()
            # With another writer it may never be idle. The second refresh from now has our frame.
            if state == "idle" or (_frames(sysfs) - before) % 2**32 >= 2:
                return True
            if state == "error" and sysfs.read("stats/errors") != old_errors:
                _raise_fault(sysfs)
            hold, waited = sysfs.read("hold"), time.monotonic() - start
            if hold == "wear" and waited >= max_hold:
                return False
            if waited >= timeout:
                raise errors.WaitTimeoutError(f"{sysfs.path.name}: timed out after {timeout:g} s; "
                                              f"the state is {state}, and the hold is {hold}")
            pause = min(timeout - waited, 60 if state == "refreshing" else RECHECK_SECONDS)
            poller.poll(math.ceil(pause * 1000))
    except OSError as error:
        raise errors.from_os(sysfs.path, error) from error
    finally:
        os.close(watched)
