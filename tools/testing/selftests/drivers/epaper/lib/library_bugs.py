# SPDX-License-Identifier: GPL-2.0-or-later
"""Where recorded libraries break a datasheet, and where they leave a wrong picture.

A key is a panel's name, and for another mode than the normal one ' fast', ' grey' or ' black'.
"""

import re
from typing import NamedTuple


class Bug(NamedTuple):
    """What goes wrong, the change that puts it right, and whether the picture suffers."""

    reason: str
    pattern: str
    mend: object
    spoils: bool = True

    def mended(self, text):
        text, count = re.subn(self.pattern, self.mend, text)
        assert count, f"the recording has no {self.pattern!r}"
        return text


def _first_row(last):
    return Bug("the row counter starts at the far end of its window, so the picture is a row off",
               r"cmd 4f\n\w+ 0000", f"cmd 4f\ndata {last.to_bytes(2, 'little').hex()}")


def _shift_left(found):
    digits = len(found[2])
    return f"{found[1]}{(int(found[2], 16) << 1 | 1) % 16**digits:0{digits}x}"


BUGS = {
    "adafruit-2in13-ssd1675b": [
        Bug("the waveform and voltages are dropped, and no stored waveform is loaded",
            r"# NOT SENT .*: ", "data ")],
    "waveshare-2in13-v2": [
        Bug("an upright picture is mirrored about 122, not 121, and loses a column",
            r"(cmd 2[46]\ndata )(\w+)", _shift_left)],
    "waveshare-2in66": [
        Bug("the row counter starts at 295 of 0 to 296, so the picture is two rows off",
            r"cmd 4f\nbytes 2701", "cmd 4f\nbytes 0000"),
        Bug("the window is a row too long", r"bytes 00002801", "bytes 00002701")],
    "waveshare-2in9d": [
        Bug("partial refreshes send the inverse, but do not invert the polarity",
            r"cmd 50\nbytes 97\ncmd 20", "cmd 50\nbytes 87\ncmd 20")],
    "waveshare-2in9g fast": [
        Bug("the temperature is 90 in hexadecimal", r"cmd e6\nbytes 90", "cmd e6\nbytes 5a",
            spoils=False)],
    "waveshare-3in97": [_first_row(479)],
    "waveshare-3in97 fast": [
        _first_row(479),
        Bug("it measures over the forced temperature", r"cmd 22\nbytes f7", "cmd 22\nbytes d7",
            spoils=False)],
    "waveshare-3in97 grey": [_first_row(479)],
    "waveshare-4in26": [_first_row(479)],
    "waveshare-4in26 fast": [_first_row(479)],
    "waveshare-4in26 grey": [_first_row(479)],
    "waveshare-5in0": [_first_row(551)],
    "waveshare-5in0 fast": [_first_row(551)],
    "waveshare-5in83g fast": [
        Bug("it forces no temperature", r"mark fast",
            "cmd e0\ndata 02\ncmd e6\ndata 68\ncmd a5\nwait 1\nmark fast", spoils=False)],
    "waveshare-7in5-hd": [_first_row(687)],
    "waveshare-7in5b-hd": [
        Bug("the row counter is not set again for the red plane", r"cmd 26\n",
            "cmd 4f\ndata af02\ncmd 26\n")],
}

POWERED = "sleep-powered: command 10 with the high voltage on"
LONG_LUT = "parameters: command 32 takes at most 153 bytes"
POLLS_71 = "unknown-command: command 71 is not one of this controller's"

# What is left once the bugs above are mended.
BREACHES = {
    "adafruit-2in13-ssd1675": {
        POWERED, "window: command 01 names row 506, and RAM ends at 295",
        *(f"parameters: command {code} got 0 bytes, and needs {count}"
          for code, count in (("03", 1), ("04", 3), ("32", 70), ("3a", 1), ("3b", 1)))},
    "adafruit-2in13-ssd1680": {POWERED},
    "adafruit-2in13-ssd1680-legacy": {POWERED},
    # The library clears RAM before it sets the resolution.
    "lcmen2r13efc1": {"window: command 13 runs past its 1000 bytes"},
    "waveshare-1in54": {POWERED, "window: command 44 names column 25, and RAM ends at 24"},
    # These send the voltages that follow their LUT as well.
    "waveshare-1in54-v2": {LONG_LUT},
    "waveshare-2in66": {LONG_LUT},
    "waveshare-2in7-v2 grey": {LONG_LUT},
    "waveshare-2in13": {POWERED, "window: command 45 names row 250, and RAM ends at 249"},
    "waveshare-2in13-v2": {POWERED},
    "waveshare-2in13-v4 fast": {"parameters: command 18 got 0 bytes, and needs 1",
                                "unknown-command: command 80 is not one of this controller's"},
    "waveshare-2in9": {POWERED},
    "waveshare-2in9b-v4": {POLLS_71},
    "waveshare-2in9b-v4 black": {POLLS_71, POWERED},
    "waveshare-2in9b-v4 fast": {POLLS_71},
    # Its refresh is that of a Spectra panel.
    "waveshare-3in52b": {f"parameters: command {code} takes at most {count} bytes"
                         for code, count in (("02", 0), ("06", 3), ("12", 0))},
    "waveshare-4in2": {"window: command 10 runs past its 15000 bytes"},
    "waveshare-4in26": {"parameters: command 01 got 2 bytes, and needs 3"},
    # The library tells its two controllers apart by it.
    "waveshare-4in2b-v2-old": {"unknown-command: command 2f is not one of this controller's"},
    # Its partial refreshes, which have no picture, count rows upward in a window that runs down.
    "waveshare-5in0": {"window: command 24 runs out of RAM",
                       "unwritten-ram: refresh from unwritten RAM in the second plane"},
    "waveshare-5in83bc": {"parameters: command e5 takes at most 1 bytes"},
    "waveshare-7in5b-hd": {"parameters: command 4f got 1 bytes, and needs 2"},
}
