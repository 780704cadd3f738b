# SPDX-License-Identifier: GPL-2.0-or-later
"""The driver's tracepoints."""

import contextlib
import os
import re

from . import files, ktap

TRACING = "/sys/kernel/tracing"
if not os.path.exists(f"{TRACING}/events"):
    TRACING = "/sys/kernel/debug/tracing"


@contextlib.contextmanager
def traced(panel):
    """Yield a list, which gets the panel's events up to the moment that it settles."""
    if not os.path.exists(f"{TRACING}/events"):
        ktap.skip("needs tracefs")
    events = []
    open(f"{TRACING}/trace", "w").close()
    files.write(f"{TRACING}/events/epaper/enable", 1)
    try:
        yield events
        panel.settle()
    finally:
        files.write(f"{TRACING}/events/epaper/enable", 0)
    pattern = rf": epaper_(\w+): {re.escape(panel.device)} (.*)"
    events += map(" ".join, re.findall(pattern, files.read(f"{TRACING}/trace")))
