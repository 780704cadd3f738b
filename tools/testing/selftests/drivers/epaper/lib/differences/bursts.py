# SPDX-License-Identifier: GPL-2.0-or-later
"""The recordings that are compared with their burst of partial refreshes in place."""

from .common import SENSE, SENSOR, SURPLUS, WAITS

SLEEPS = "The driver sleeps after each full refresh, and wakes as it does at first."
AWAKE = "The controller is awake and set up already."
STAYS_ON = ("The booster stays on through a burst, as in GxEPD2 and in the sequence 0c that "
            "Waveshare names beside its own.")
BOTH = "Sources disagree on what a refresh does to the planes, so the driver writes both."
TWICE = "GxEPD2 first clears the RAM, and repeats its set-up for each step."


def pulse(ms, wait=""):
    return (f"reset {ms}{wait}", "reset 2 W",
            "2 ms, as in GxEPD2 and most of Waveshare's C: some HATs cut the supply with longer "
            "pulses. BUSY's level afterwards tells the family.")


def ssd16xx_partial(theirs, ours):
    return [(f"24 *; 22 {theirs}; 20 W", f"24 *; 26 *; 22 {theirs}; 20 W; 44 *; 24 *; 26 *", BOTH),
            (f"22 {theirs}", f"22 {ours}", STAYS_ON),
            ("10 01; end", "22 83; 20 W; 10 01; end", STAYS_ON)]


def ssd16xx_lut_partial(reset, setup, lut, init):
    """Waveshare's way with a waveform in registers, which it loads again for each refresh."""
    load = f"{reset}; {setup}; 22 c0; 20 W".replace("32 *", lut)
    return [(f"22 0f; 20 W; {load}", "22 0f; 20 W", AWAKE),
            (reset, f"10 01; reset 2 W; 12 W; {init}", SLEEPS),
            ("3f 22; 22 c0; 20 W", "3f 22", "The refresh itself turns the booster on."),
            *ssd16xx_partial("0f", "cc")]


RED_AS_IN_GXEPD2 = [
    ("21 8080", "21 0080", "The library inverts the red plane twice; GxEPD2 does not at all."),
    ("26 *; 20 W", "26 *; 22 f7; 20 W", "The library leaves mode 2; GxEPD2 asks for mode 1."),
]

UPRIGHT = "The library reverses both the gates and the rows; GxEPD2's 154_D67 reverses neither."

_122X250 = "01 f90000; 11 03; 18 80; 21 0080"
_PING_PONG = "2c 36; 32 *; 37 00000000004000000000; 3c 80; 3f 22"

_GX_FULL = ("20 44:4d9f1813; 21 42:55aaf9c2; 22 42:55aaf9c2; 23 42:435a8349; 24 42:435a8349; "
            "30 3a; 50 97; 61 6800d4; 82 08")
_GX_PARTIAL = ("20 44:b6dba66d; 21 42:5341419f; 22 42:caf20aef; 23 42:1f98e427; 24 42:5341419f; "
               "30 3a; 50 17; 61 6800d4; 82 08")
_WS_PARTIAL = ("20 44:d492d88d; 21 42:54459916; 22 42:cdf6d266; 23 42:189c3cae; 24 42:54459916; "
               "50 47; 82 03")
_2IN13D_POWER = "01 03002b2b03; 06 171717"
GXEPD2 = "The waveforms are GxEPD2's, and so are their VCOM, polarity and way of driving."
FLOAT = "The border floats before power-off, as in the datasheet's flow and Waveshare's code."

_7IN5 = "00 1f; 01 07073f3f; 06 17172817; 15 00; 60 22; 61 032001e0"
EARLY = "As in GxEPD2, the set-up comes before the high voltage."

BURSTS = {
    "gdeh0213z18.gxepd2": [
        (f"26 *; 12; {_122X250}; 3c 05; 44 000f; 45 0000f900; 4e 00; 4f 0000; 24 *; 26 *", "26 *",
         TWICE),
        pulse(2),
        ("12", "12 W", WAITS),
    ],
    "gdeh0213z18.waveshare": RED_AS_IN_GXEPD2,
    "waveshare-2in13b-v4.waveshare": RED_AS_IN_GXEPD2,
    "waveshare-1in54-v2.waveshare": [
        ("20 W; reset 5 W", "20 W; 10 01; reset 5 W; 12 W; 01 c70000; 11 03; 18 80", SLEEPS),
        pulse(5, " W"),
        ("22 b1; 20", "", SENSE),
        ("01 c70001", "01 c70000", UPRIGHT),
        ("11 01", "11 03", UPRIGHT),
        ("45 c7000000; 4e 00; 4f c700", "45 0000c700; 4e 00; 4f 0000", UPRIGHT),
        ("32 159:e4971254", "32 153:2ea1cbec", SURPLUS),
        ("32 159:94c0e380", "32 153:1ebb3bf4", SURPLUS),
        ("3f 02; 22 c0; 20 W", "3f 02", "The refresh itself turns the booster on."),
        ("24 *; 22 cf", "44 *; 24 *; 22 cf", "The driver writes only what has changed."),
        *ssd16xx_partial("cf", "cc"),
    ],
    "waveshare-2in13-v3.waveshare": ssd16xx_lut_partial(
        "reset 1", f"03 17; 04 410032; {_PING_PONG}", "32 153:53c4d653", _122X250),
    "waveshare-2in13-v4.waveshare": [
        ("22 ff; 20 W; reset 1; 01 f90000; 11 03; 3c 80", "22 ff; 20 W", AWAKE),
        ("reset 1", f"10 01; reset 2 W; 12 W; {_122X250}", SLEEPS),
        *ssd16xx_partial("ff", "fc"),
    ],
    "waveshare-2in7-v2.waveshare": [
        ("22 ff; 20 W; reset 2; 3c 80", "22 ff; 20 W", AWAKE),
        ("reset 2", "10 01; reset 2 W; 12 W; 11 03", SLEEPS),
        ("11 03", "11 03; 18 80", SENSOR),
        ("45 00000701", "44 0015; 45 00000701; 4e 00", "The driver writes out the reset values."),
        *ssd16xx_partial("ff", "fc"),
    ],
    "waveshare-2in9-v2.waveshare": [
        ("32 153:332f8f17", "32 153:1e59cdca",
         "Waveshare's Python runs the first group three times. Its C, Arduino and STM32 code run "
         "it twice, which also balances the last group."),
        *ssd16xx_lut_partial("reset 2", f"03 17; 04 41b032; {_PING_PONG}", "32 153:3eb9d86c",
                             "01 270100; 11 03; 21 0080"),
        ("11 03", "11 03; 18 80", SENSOR),
    ],
    "waveshare-4in2-v2.waveshare": [
        ("22 ff; 20 W; 21 0000; 3c 80", "22 ff; 20 W", AWAKE),
        ("22 f7; 20 W", "22 f7; 20 W; 10 01; reset 2 W; 12 W; 11 03", SLEEPS),
        ("11 03", "11 03; 18 80", SENSOR),
        *ssd16xx_partial("ff", "fc"),
    ],
    "lcmen2r13efc1.heltec-eink-modules": [
        ("reset 10 W; 13 *; reset 10 W", "reset 10 W", "The library first clears the RAM."),
        pulse(10, " W"),
        ("02; reset 2 W", "02 W; 07 a5; reset 2 W", SLEEPS),
        ("50 d7; 13 *", "50 d7; 10 *; 13 *", BOTH),
        ("02; 10 *; 13 *; 04 W", "10 *; 13 *",
         "The datasheet allows one refresh after another, so the booster stays on in a burst."),
        ("02; 10 *; end", "02 W; 07 a5; end",
         "The datasheet's way to sleep; the library has none."),
    ],
    "waveshare-2in13d.gxepd2": [
        (f"{_GX_PARTIAL}; 04 W; 13 *; 10 *; 91; 90 0067000000d301; 13 *; 92; 00 bf0d; "
         f"{_2IN13D_POWER}; {_GX_FULL}; 12 W", f"{_GX_FULL}; 04 W; 10 *; 13 *; 12 W", TWICE),
        (f"12 W; 00 bf0d; {_2IN13D_POWER}; {_GX_PARTIAL}; 91; 90 *; 13 *; 92; 02 W",
         "12 W; 02 W; 07 a5; reset 2", SLEEPS),
        pulse(2),
        ("91; 90 *; 13 *; 92; 91; 90 *; 12 W; 92; 91; 90 *; 13 *; 92",
         "91; 90 *; 10 *; 13 *; 12 W; 92", BOTH),
        *((f"00 bf0d; {_2IN13D_POWER}; {setup}; 04 W", f"{_2IN13D_POWER}; 04 W; 00 bf0d; {setup}",
           "The order of the datasheet's flow and Waveshare's code, so that the sensor can be "
           "read before a waveform is chosen.") for setup in (_GX_FULL, _GX_PARTIAL)),
        ("02 W", "50 f7; 02 W", FLOAT),
    ],
    "waveshare-2in13d.waveshare": [
        pulse(5),
        ("30 3a; 61 6800d4; 82 28; 10 *; 13 *; 20 44:4d9f1813; 21 42:55aaf9c2; 22 42:b4536c0b; "
         "23 42:435a8349; 24 42:435a8349; 50 97; 82 00", f"{_GX_FULL}; 10 *; 13 *", GXEPD2),
        (f"13 *; {_WS_PARTIAL}; 12 W", "13 *; 12 W; 92", GXEPD2),
        ("12 W; 91", f"12 W; 50 f7; 02 W; 07 a5; reset 2 W; {_2IN13D_POWER}; 04 W; 00 bf0d; "
         f"{_GX_PARTIAL}; 91", SLEEPS),
        ("02", "02 W", WAITS),
    ],
    "waveshare-7in5-v2.waveshare": [
        ("01 07072817", "01 07073f3f",
         "Waveshare's Python has the soft start's bytes for VDH and VDL; its C and GxEPD2 have "
         "the 15 V that its comments name."),
        pulse(2),
        ("04 W; 00 1f; 15 00; 50 1007; 60 22; 61 032001e0",
         "00 1f; 15 00; 60 22; 61 032001e0; 04 W; 50 1007", EARLY),
        ("04 W; 50 a907; e0 02; e5 6e", "50 a907; e0 02; e5 6e; 04 W", EARLY),
        ("12 W; reset 2 W", "12 W; 50 f7; 02 W; 07 a5; reset 2 W", SLEEPS),
        ("07 a5; reset 2 W", f"07 a5; reset 2 W; {_7IN5}; 04 W; 50 f7; 02 W; 07 a5; reset 2 W",
         "The sensor is read under the full set-up, before the partial one overrides it."),
        ("04 W; 91; 90 *; 13 *", "04 W; 10 *; 13 *", "Deep sleep has lost both planes."),
        ("50 a907; 91; 90 *; 13 *", "91; 90 *; 10 *; 13 *; 92",
         "The recording's window is the whole glass. Like GxEPD2, the driver writes a smaller "
         "one, and leaves it before it refreshes."),
    ],
    "waveshare-7in5b-v2.waveshare": [
        pulse(4),
        ("04 W; 00 0f; 15 00; 50 1107; 60 22; 61 032001e0",
         "00 0f; 15 00; 50 1107; 60 22; 61 032001e0; 04 W", EARLY),
    ],
}
