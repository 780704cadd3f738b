# SPDX-License-Identifier: GPL-2.0-or-later
"""What is left of each recording's differences once the common ones are made."""

from .common import SENSE, SENSOR, SURPLUS

ORDER = "The same values come in another order, and all before the refresh."
EARLY = "GxEPD2's order for the controller, in which the sensor can be read first."
DEFAULTS = "The set-up is that of the normal refresh, as in GxEPD2."
COUNTERS = "The counters have wrapped to the start by themselves."
OVERRUN = "The window ends past the RAM; GxEPD2's and the 2.9 inch's do not."
DROPPED = "The library drops these parameters by mistake; they stand in its source."
PAUSE = [("reset 10 W", "reset 2 W", "The usual pulse; the SSD1680 needs less.")]
POWER_EARLY = [("10 *; 04 W", "04 W; 10 *", EARLY)]
WITH_SENSOR = [("11 03", "11 03; 18 80", SENSOR)]


def first_row(row):
    return [("4f 0000", f"4f {row}", "The counter starts at the wrong end; GxEPD2's does not.")]


def dropped(dummy, width, table):
    return [("03; 04", "03 15; 04 41a832", DROPPED),
            ("32; 3a; 3b", f"32 {table}; 3a {dummy}; 3b {width}", DROPPED)]


def moved(steps, behind, reason=ORDER):
    return [(steps, "", reason), (behind, f"{behind}; {steps}", reason)]


_3IN7 = [("22 cf", "", "It is overwritten before it is used."),
         ("24 *; 4e 0000; 4f 0000", "24 *", COUNTERS), *moved("32 105:f5a223f8", "2c 44")]
_GREY = "21 42:f8e1eb5b; 22 42:18193bf9; 23 42:674402d0; 24 42:5667cf0d; 25 42:f8e1eb5b"
_4IN2 = "92; 20 44:228650fc; 21 42:94dd3b84; 22 42:94dd3b84; 23 42:4de98d1a; 24 42:cc9b3023"
_7IN5 = "01 07073f3f; 06 17172817; 15 00; 60 22; 61 032001e0"

# By panel, and for another refresh than the normal one by its mode too.
LISTED = {
    "adafruit-2in13-ssd1675": [
        ("01 fa0100", "01 f90000", "The controller has no 507 gates; the B version's count."),
        *dropped("30", "0a", "70:63fe2697")],
    "adafruit-2in13-ssd1675b": dropped("2c", "0b", "100:5552b49d"),
    "adafruit-2in13-ssd1680": PAUSE,
    "adafruit-2in13-ssd1680-legacy": PAUSE,
    "adafruit-2in13-ssd1680b": [
        *PAUSE, ("24 *", "24 *; 4e 00; 4f 0000",
                 "The window has a row to spare, so Pimoroni sets the counters again.")],
    "inky-impression-4in0": POWER_EARLY,
    "inky-impression-5in7": POWER_EARLY,
    **{f"inky-what-ssd1683-{ink}": PAUSE for ink in ("black", "red", "yellow")},
    "waveshare-1in54": [("44 0019; 45 0000c800", "44 0018; 45 0000c700", OVERRUN)],
    "waveshare-2in13": [("45 0000fa00", "45 0000f900", OVERRUN)],
    "waveshare-2in13-v4 fast": [
        ("18", "18 80", "The Python sends the parameter as a command; the C does not."),
        ("80", "", "Likewise."), ("22 b1; 20 W", "", SENSE),
        ("11 03", "01 f90000; 11 03; 21 0080", DEFAULTS),
        *moved("44 000f; 45 0000f900; 4e 00; 4f 0000", "22 91; 20 W")],
    "waveshare-2in13g": [("02 W", "02 00 W", "As GxEPD2 and Pimoroni do.")],
    "waveshare-2in13g-v2 fast": moved("e9 01", "e6 5a"),
    "waveshare-2in66": [
        ("45 00002801; 4e 01; 4f 2701", "45 00002701; 4e 01; 4f 0000",
         "The library starts two rows early; the (B) version and GxEPD2 do not.")],
    "waveshare-2in7 grey": moved(f"20 44:ad4f03a9; {_GREY}", "00 bf"),
    "waveshare-2in7-v2 fast": [
        ("12 W; 12 W", "12 W", "The C resets once."), ("22 b1; 20 W", "", SENSE),
        ("45 00000701; 4f 0000", "", ORDER),
        ("24 *", "44 0015; 45 00000701; 4e 00; 4f 0000; 24 *", ORDER)],
    "waveshare-2in7-v2 grey": [*WITH_SENSOR, ("32 159:dc795c04", "32 153:629a5ee9", SURPLUS)],
    "waveshare-2in7b-v2": [
        ("00 270100", "", "No SSD16xx has command 00. The bytes are the reset values of 01.")],
    "waveshare-2in9-v2 fast": WITH_SENSOR,
    "waveshare-2in9-v2 grey": [
        *WITH_SENSOR, ("44 0110; 45 00002701; 4e 01", "21 0080; 44 000f; 45 00002701; 4e 00",
                       "The same sources, named as the C does.")],
    "waveshare-2in9b-v4 fast": [("22 b1; 20 W", "", SENSE), *moved("01 270100; 11 03", "12 W")],
    "waveshare-2in9g fast": [("e6 90", "e6 5a", "The C has 90 in decimal.")],
    "waveshare-3in52": [
        ("50 17; 13 *; 20 56:26f0affe; 21 42:d4c1063d; 22 56:755ae320; 23 42:6474e01c; "
         "24 42:aaae5c44; 17 a5 W", "", "The driver's is always the first refresh after reset.")],
    "waveshare-3in52b": [
        ("04 W; 06 6f1f1727; 12 00 W; 02 00 W", "12 W; 02 W",
         "The Python's refresh is a Spectra panel's; this is the C's.")],
    "waveshare-3in7": _3IN7,
    "waveshare-3in7 grey": _3IN7,
    "waveshare-3in97": first_row("df01"),
    "waveshare-3in97 fast": [
        *first_row("df01"), ("22 f7", "22 d7", "The C and GxEPD2 keep the forced temperature.")],
    "waveshare-3in97 grey": first_row("df01"),
    "waveshare-4in01f": POWER_EARLY,
    "waveshare-4in2": [
        (_4IN2, "", "It has been sent already."),
        ("23 42:4de98d1a; 24 42:cc9b3023", "23 42:cc9b3023; 24 42:4de98d1a", "As in the C.")],
    "waveshare-4in2 grey": [
        (_4IN2, "", "The C does not load the normal waveform first."),
        *moved(f"20 42:ca044d4e; {_GREY}", "00 3f")],
    "waveshare-4in2-v2 fast": [*moved("11 03", "12 W"), *WITH_SENSOR],
    "waveshare-4in2-v2 grey": WITH_SENSOR,
    "waveshare-4in26": first_row("df01"),
    "waveshare-4in26 fast": [
        *first_row("df01"), *moved("44 00001f03; 45 df010000; 4e 0000; 4f df01", "22 91; 20 W")],
    "waveshare-4in26 grey": first_row("df01"),
    "waveshare-5in0": first_row("2702"),
    "waveshare-5in0 fast": first_row("2702"),
    "waveshare-5in65f": POWER_EARLY,
    "waveshare-5in83-v2 fast": moved("50 2907; e0 02; e5 5a", "04 W", EARLY),
    "waveshare-5in83bc": [*POWER_EARLY, ("e5 0303", "e5 03", "As in the C.")],
    "waveshare-5in83g fast": [
        ("04 W", "04 W; e0 02; e6 68; a5 W", "Only the C forces the temperature.")],
    "waveshare-7in5-hd": [("22 b1; 20 W", "", SENSE), *first_row("af02")],
    "waveshare-7in5-v2 fast": [*moved("50 1007", "04 W"), ("00 1f", f"00 1f; {_7IN5}", DEFAULTS)],
    "waveshare-7in5-v2-old fast": [
        ("04 W", "", EARLY),
        ("reset 2 W", "reset 2 W; 01 17173f3f11; 06 27272f17; 30 06; 82 24; 04 W",
         "The sensor is read under the normal set-up, all of which is then overwritten.")],
    "waveshare-7in5b-hd": [
        *moved("44 00006f03; 45 af020000", "22 b1; 20 W"),
        ("4f af; 24 *", "4f af02; 24 *; 4e 0000; 4f af02",
         "The counter takes two bytes, and must be set for each plane, as in GxEPD2.")],
    "waveshare-7in5b-v2 fast": [*moved("50 1107", "00 0f"), ("00 0f", f"00 0f; {_7IN5}", DEFAULTS)],
    "waveshare-7in5bc": POWER_EARLY,
}

# The commands whose picture differs, padding aside.
PLANES = {
    "gdeh0213z18.waveshare": ({"26"}, "The library inverts the red plane twice; GxEPD2 does not."),
    "waveshare-2in13-v2": ({"24"}, "The library's is a column off, but for a turned picture."),
    "waveshare-2in13b-v4": ({"26"}, "The library inverts the red plane twice; GxEPD2 does not."),
    "waveshare-2in13d": ({"10"}, "GxEPD2's waveform takes no notice of the old picture."),
    "waveshare-3in52": ({"13"}, "The library's first picture is white."),
    "waveshare-4in2": ({"10"}, "The Python sends 5000 bytes too many; the C does not."),
}

KEPT = "The library's reset loses these; GxEPD2 keeps them."
STAYS_ON = "The booster stays on through a burst, as in GxEPD2."

# The registers that hold another value in a partial refresh: ours, or None for the normal one's.
PARTIAL = {
    "waveshare-2in13-v2": (dict.fromkeys("01 03 04 11 3a 3b 74 7e".split()) | {"22": "cc"}, KEPT),
    "waveshare-2in66": ({"22": "cc", "32": "153:13cf9ab1"}, f"{STAYS_ON} {SURPLUS}"),
    "waveshare-2in9b-v4": ({"22": "fc"}, "After sleep, the booster and the sensor must start."),
    "waveshare-3in7": ({"22": "cc"}, STAYS_ON),
    "waveshare-3in97": ({"01": None, "0c": None, "11": None, "22": "fc"}, f"{KEPT} {STAYS_ON}"),
    "waveshare-4in2": ({"20": "44:44c5d933", "21": "42:f0bea551", "22": "42:d6d2778d",
                        "23": "42:e388cc3f", "24": "42:f0bea551", "50": "07"},
                       "The Python's partial refresh fails, so none is recorded. This is the C's."),
    "waveshare-4in26": ({"01": None, "0c": None, "22": "fc"}, f"{KEPT} {STAYS_ON}"),
    "waveshare-13in3b": ({"22": "fc"}, STAYS_ON),
    "waveshare-13in3k": (dict.fromkeys(("01", "0c", "11", "18")) | {"22": "cc"},
                         f"{KEPT} {STAYS_ON}"),
}
