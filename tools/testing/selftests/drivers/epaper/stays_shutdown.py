#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: host
"""A frame drawn just before poweroff or reboot reaches the glass, and the panel then sleeps."""

import os
import re
import shlex
import sys
import tempfile
from pathlib import Path

from lib import ktap, parting, system

SCRIPT = Path(__file__).resolve()
ROOT = SCRIPT.parents[5]
NAMES = ["gdeh0213z18", "waveshare-2in13g", "lcmen2r13efc1", "waveshare-2in13d",
         "waveshare-2in13-v4"]


def in_the_guest(command):
    from lib.panel import panels

    frames = [panel.scene(command) for panel in panels()]
    for panel, frame in zip(panels(), frames):
        print("expect", panel.slot["index"], parting.checksum(panel.expected_glass(frame)))
        # Some are then in the middle of a refresh, and the others asleep.
        if panel.slot["index"] % 2:
            parting.start_refresh(panel)
    sys.stdout.flush()
    # The first panel is drawn last, as it may be fb0.
    for panel, frame in reversed(list(zip(panels(), frames))):
        parting.WAYS[(panel.slot["index"] + 1) % len(parting.WAYS)](panel, frame)
    system.run(command)


@ktap.each({"poweroff, from fb0": ("poweroff", NAMES[:4], []),
            "reboot, beside another display": ("reboot", NAMES[1:5], ["--hdmi"])})
def the_last_frame_reaches_the_glass(command, names, options):
    with tempfile.NamedTemporaryFile() as log:
        output = system.run(
            ROOT / "tools/vm/run", *shlex.split(os.environ.get("EPAPER_VM_OPTIONS", "")),
            "--icount", "--realtime", "--console-log", log.name, *options,
            *(f"--panel={name}" for name in names),
            "--", SCRIPT.relative_to(ROOT), "--guest", command)
        text = Path(log.name).read_text(errors="replace")
    expected = re.findall(r"^expect (\d+) (\w+)", output, re.MULTILINE)
    ktap.equal(len(expected), len(names), "the number of panels drawn")
    for index, crc in expected:
        # Before and after the SPI controller has removed its devices.
        for moment in "shutdown", "halt":
            parting.assert_left_with(text, moment, index, crc)


if sys.argv[1:2] == ["--guest"]:
    in_the_guest(sys.argv[2])


ktap.main()
