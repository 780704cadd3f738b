#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: --icount --realtime --hdmi --panel waveshare-2in13d,rotate=90 --panel gdeh0213z18
"""With --icount, reading files does not make the guest's clock leap."""

import os
import time
from pathlib import Path

from lib import ktap


@ktap.case
def reading_uncached_files_takes_only_the_time_of_the_work():
    if not os.path.exists("/run/epaper-vm.json"):
        ktap.skip("needs the test machine")
    paths = [*Path("/src/drivers").rglob("*.c"), *Path("/usr/lib/python3.11/email").glob("*.py")]
    assert len(paths) > 20
    began, worked = time.monotonic(), time.process_time()
    for path in paths:
        path.read_bytes()
    idle = time.monotonic() - began - (time.process_time() - worked)
    assert idle < 0.05, f"{idle:.3f} s passed in which this process did not run"


ktap.main()
