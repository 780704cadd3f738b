#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @panels
"""The driver sets each controller up as a library that works on the real panel does.

The simulator cannot tell a harmful voltage or waveform from a good one. So the
registers in force at each kind of refresh are compared with a recording's, and
every difference has to be listed here, with both values and its reason.
"""

import os
import zlib

from lib import ktap, traces
from lib.panel import each_panel

# To write one of these is no different from leaving it.
SSD_RESET_VALUES = {"11": "03", "21": "0000", "22": "ff"}
SSD_LUT_DIGITS = 2 * 153

# RAM, and where writing starts.
SSD_NOT_SETUP = {"24", "26", "4e", "4f"}
UC_NOT_SETUP = {"10", "13"}
# These follow what has changed.
WINDOWS = {"44", "45", "90"}

KEPT = "The library resets and does not repeat its full set-up; the driver has one for both kinds."
FROM_S8 = "Kept from the full set-up, as in GxEPD2's classes for this glass."
STAYS_ON = "As in GxEPD2, the booster stays on through a burst; the driver turns it off afterwards."
UPRIGHT = "The library reverses both the gates and the rows; GxEPD2's 154_D67 reverses neither."
SHORTER = "The driver has Waveshare's partial waveform of 26 frames, with its VCOM; this has 41."
BALANCED = "The driver has GxEPD2's full waveform, which ignores the old picture, with its VCOM."
RESET_VALUE = "The driver writes out the reset value."

SENSOR = {"18": ("80", None, "The driver always selects the internal sensor, for hwmon's sake.")}
RED_AS_IN_GXEPD2 = {
    "21": ("0080", "8080", "The library inverts the red plane twice; GxEPD2 does not at all."),
    "22": ("f7", "ff", "The library leaves the reset value, mode 2; GxEPD2 asks for mode 1."),
}

# For each trace and kind of refresh, command: (the driver's data, the library's, why).
DIFFERENCES = {
    ("gdeh0213z18.waveshare", "full"): RED_AS_IN_GXEPD2,
    ("waveshare-2in13b-v4.waveshare", "full"): RED_AS_IN_GXEPD2,
    ("waveshare-2in13d.gxepd2", "full"): {
        "90": (None, "0067000000d301", "A window left from writing RAM, and no longer in use."),
    },
    ("waveshare-2in13d.gxepd2", "partial"): {
        "20": ("44 bytes d492d88d", "44 bytes b6dba66d", SHORTER),
        "21": ("42 bytes 54459916", "42 bytes 5341419f", SHORTER),
        "22": ("42 bytes cdf6d266", "42 bytes caf20aef", SHORTER),
        "23": ("42 bytes 189c3cae", "42 bytes 1f98e427", SHORTER),
        "24": ("42 bytes 54459916", "42 bytes 5341419f", SHORTER),
        "82": ("03", "08", SHORTER),
    },
    ("waveshare-2in13d.waveshare", "full"): {
        "22": ("42 bytes 55aaf9c2", "42 bytes b4536c0b", BALANCED),
        "82": ("08", "00", BALANCED),
    },
    ("waveshare-2in13d.waveshare", "partial"): {
        "50": ("17", "47", "The library inverts its data and drives the border; GxEPD2 does not."),
    },
    ("waveshare-2in13-v4.waveshare", "partial"): {
        **SENSOR,
        "21": ("0080", "0000", FROM_S8),
        "22": ("fc", "ff", STAYS_ON),
    },
    ("waveshare-2in13-v3.waveshare", "partial"): {
        **SENSOR,
        "01": ("f90000", None, KEPT),
        "21": ("0080", "0000", FROM_S8),
        "22": ("cc", "0f", STAYS_ON),
    },
    ("waveshare-1in54-v2.waveshare", "full"): {
        "01": ("c70000", "c70001", UPRIGHT),
        "11": ("03", "01", UPRIGHT),
        "45": ("0000c700", "c7000000", UPRIGHT),
    },
    ("waveshare-1in54-v2.waveshare", "partial"): {
        **SENSOR,
        "01": ("c70000", None, RESET_VALUE),
        "22": ("cc", "cf", STAYS_ON),
    },
    ("waveshare-2in7-v2.waveshare", "full"): {**SENSOR, "44": ("0015", None, RESET_VALUE)},
    ("waveshare-2in7-v2.waveshare", "partial"): {**SENSOR, "22": ("fc", "ff", STAYS_ON)},
    ("waveshare-2in9-v2.waveshare", "full"): SENSOR,
    ("waveshare-2in9-v2.waveshare", "partial"): {
        **SENSOR,
        "01": ("270100", None, RESET_VALUE),
        "21": ("0080", "0000", FROM_S8),
        "22": ("cc", "0f", STAYS_ON),
    },
    ("waveshare-4in2-v2.waveshare", "full"): SENSOR,
    ("waveshare-4in2-v2.waveshare", "partial"): {**SENSOR, "22": ("fc", "ff", STAYS_ON)},
}


def abridged(data):
    """A table by its length and checksum."""
    if data is None or len(data) <= 20:
        return data
    return f"{len(data) // 2} bytes {zlib.crc32(bytes.fromhex(data)):08x}"


def setups(text, ssd):
    """(phase, registers) at each refresh. Partial mode shows as command 91 with no data."""
    initial = SSD_RESET_VALUES if ssd else {}
    registers = dict(initial)
    for phase, command, data in traces.commands(text):
        if command == "reset" or ssd and command == "12":
            registers = dict(initial)
        elif command == "20" and int(registers["22"], 16) & 4 if ssd else command == "12":
            yield phase, dict(registers)
        elif command == "92":
            registers.pop("91", None)
        elif command == "91" or data and command not in (SSD_NOT_SETUP if ssd else UC_NOT_SETUP):
            registers[command] = data[:SSD_LUT_DIGITS]


def differences(ours, theirs, ignored):
    return {command: (abridged(ours.get(command)), abridged(theirs.get(command)))
            for command in sorted({*ours, *theirs} - ignored)
            if ours.get(command) != theirs.get(command)}


def driver_setups(panel, ssd):
    """Those of a full refresh, then of partial ones from deep sleep and awake."""
    panel.assert_at_rest()
    panel.sim.write("capture", "clear")
    canvas = panel.prime()
    found = [("full", registers) for _, registers in setups(panel.sim.read("capture"), ssd)]
    assert found, "the capture has no full refresh"

    if panel.facts.partial:
        panel.set(refresh_mode="partial")
        panel.assert_at_rest()
        panel.sim.write("capture", "clear")
        with panel.expect(full=0, partial=2):
            for _ in range(2):
                canvas.type()
                panel.settle()
        partials = [("partial", found) for _, found in setups(panel.sim.read("capture"), ssd)]
        ktap.equal(len(partials), 2, "the number of partial refreshes in the capture")
        found += partials
    return found


@each_panel(where=lambda panel: panel.name != "e0213a217")
def setup_differs_from_the_traces_only_as_listed(panel):
    traces.require()
    ssd = panel.facts.controller.startswith("SSD")
    paths = traces.recorded(panel.name)
    assert paths, f"{traces.DIRECTORY} has no trace of {panel.name}"
    ours = driver_setups(panel, ssd)

    problems = set()
    for path in paths:
        name = os.path.basename(path).removesuffix(".trace")
        with open(path, encoding="utf-8") as file:
            theirs = dict(setups(file.read(), ssd))
        ktap.equal(set(theirs), {kind for kind, _ in ours}, f"the kinds of refresh in {name}")

        for kind, registers in ours:
            found = differences(registers, theirs[kind], WINDOWS if kind == "partial" else set())
            listed = {command: entry[:2]
                      for command, entry in DIFFERENCES.get((name, kind), {}).items()}
            problems |= {f"{name}, {kind}: unlisted: {item}"
                         for item in found.items() - listed.items()}
            problems |= {f"{name}, {kind}: stale: {item}"
                         for item in listed.items() - found.items()}
    assert not problems, "\n" + "\n".join(sorted(problems))


ktap.main()
