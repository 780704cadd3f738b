# SPDX-License-Identifier: GPL-2.0-or-later
"""What the driver does differently from any library, wherever the occasion arises."""

import re

from .. import exchange

WAITS = "The library sleeps for a while, or not at all; the datasheet has the host wait for BUSY."
SENSOR = "The internal sensor is always selected, for hwmon's sake."
SURPLUS = "The library sends its voltages after the LUT's 153 bytes as well; its C does not."
DEEP_SLEEP = "The library leaves the controller awake; GxEPD2 puts it to sleep."
SENSE = "The datasheet's way to the temperature, once the status has proved the line."
ALIVE = "Losing the supply ends BUSY too, so the driver asks for a sign of life."

# Taken out of the driver's exchange.
ADDITIONS = [
    ("22 b1; 20 W; read 2f; read 1b", "", SENSE),
    ("04 W; read 71; read 40 W", "04 W", SENSE),
    ("reset 2 W; 05; read 51; read 40 W", "reset 2 W", SENSE),
    ("20 W; read 1b; 22 80; 20 W", "20 W", ALIVE),
    ("ff; 44 *; 24 *; 22 80; 20 W", "ff", "As in GxEPD2, the other RAM gets the picture too."),
    ("20 W; 22 80; 20 W", "20 W", ALIVE),
    ("26 *; read 1b; 22 80; 20 W", "26 *", ALIVE),
    ("12 W; read 51", "12 W", ALIVE),
    ("12 W; read 71", "12 W", ALIVE),
    ("92; read 71", "92", ALIVE),
]

# Patterns, put into the recording.
HABITS = [
    (r"(?:^|(?<=; ))(reset \d+|12|20|02|02 00)(?=;)", r"\1 W", WAITS),
    (r"reset [1-5] W", "reset 2 W",
     "As in GxEPD2 and most of Waveshare's C: some HATs cut the supply with longer pulses."),
    (r"(reset [15]00 W; )+12 W", "reset 10 W; 12 W", "GxEPD2's pulse, and the SSD1680's flow's."),
    (r"reset 100 W; 00 [ae]f08", lambda found: found[0].replace("100", "30"),
     "The pulse of Pimoroni's newer drivers."),
    (r"reset 100 W; reset 100 W; 00 5f69", "reset 30 W; reset 30 W; 00 5f69",
     "Likewise; Pimoroni's Pico library gives this glass one pulse of 10 ms."),
    (r"read 2f; ", "", "The library asks which controller it has; here the name tells."),
    (r"(04 W; 10 \*); 04 W", r"\1", "The high voltage is on already."),
    (r"(02 00 W); 02 00 W", r"\1", "The high voltage is off already."),
    (r"22 f4; 20 W", r"\g<0>; 22 83; 20 W", "The datasheet wants the high voltage off for sleep."),
    (r"22 c4; 20 W; ff", r"\g<0>; 22 c3; 20 W", "Likewise, as in GxEPD2."),
    (r"20 W; end", "20 W; 10 01; end", DEEP_SLEEP),
    (r"(02 W|02 00 W|00 4f6e); end", r"\1; 07 a5; end", DEEP_SLEEP),
]


def without_additions(ours, dialect):
    for with_it, without, _ in ADDITIONS:
        ours = exchange.edited(ours, with_it, without, dialect)
    # Where a refresh starts from the reset values, the sensor is read in a waking of its own.
    return re.sub(r"^[^*]*?; (10 01|07 a5); (?=reset)", "", ours)


def with_habits(theirs):
    for pattern, replacement, _ in HABITS:
        theirs = re.sub(pattern, replacement, theirs)
    return theirs
