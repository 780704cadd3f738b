# SPDX-License-Identifier: GPL-2.0-or-later
"""What the driver may leave behind."""

import contextlib
import os

from . import files, ktap, system

_PLACES = ("/sys/class/drm", "/sys/class/graphics", "/sys/class/hwmon", "/sys/kernel/debug/dri")

# What a guest says when a busy host has kept it waiting.
_HOST_WAS_LATE = ("hrtimer: interrupt took", "sched: DL replenish lagged", "sched: RT throttling",
                  "clocksource: Long readout interval")


def _threads():
    names = []
    for process in filter(str.isdecimal, os.listdir("/proc")):
        with contextlib.suppress(OSError):
            names.append(files.read(f"/proc/{process}/comm"))
    return [name for name in names if name.startswith("epaper/")]


def census():
    """Count what kmemleak cannot find, because the kernel still points at it."""
    found = {place: len(os.listdir(place)) for place in _PLACES if os.path.isdir(place)}
    found["threads"] = len(_threads())
    found["interrupts"] = files.read("/proc/interrupts").count("spi")
    found["GPIOs"] = files.read("/sys/kernel/debug/gpio").count("|")
    found["references"] = files.read("/sys/module/epaper/refcnt")
    return found


@contextlib.contextmanager
def nothing_left():
    """The body logs no warning, and leaves as many devices, threads and references as it found.

    It gets the log, to empty it if it may overflow. Where the kernel has
    kmemleak, the test machine looks for lost memory when it shuts down.
    """
    before, log = census(), system.KernelLog()
    yield log
    lines = [line for line in log.take(system.WARNING) if not line.startswith(_HOST_WAS_LATE)]
    ktap.equal(lines, [], "the log")
    with contextlib.suppress(AssertionError):
        ktap.wait_for(lambda: census() == before, "deferred work", 10)
    ktap.equal(census(), before, "the census")
