# SPDX-License-Identifier: GPL-2.0-or-later
"""What the datasheets and vendors say of each panel, kept apart from the driver's table."""

from collections import namedtuple

# size and mm are native (width, height). partial is the refresh_mode that
# first gives partial refreshes, or None. windowed: they send only a window.
Facts = namedtuple("Facts", "controller size mm red partial windowed full_interval",
                   defaults=(False, None, True, 30))

_2IN13 = (23.7, 48.55)
_7IN5 = (163.2, 97.92)

PANELS = {
    "gdeh0213z18": Facts("SSD1680", (122, 250), _2IN13, red=True),
    "e0213a217": Facts("SSD1680", (104, 212), _2IN13, red=True),
    "lcmen2r13efc1": Facts("JD79656", (122, 250), _2IN13, partial="auto", windowed=False),
    "waveshare-2in13d": Facts("UC8151D", (104, 212), _2IN13, partial="auto", full_interval=180),
    "waveshare-2in13-v4": Facts("SSD1680", (122, 250), _2IN13, partial="auto"),
    "waveshare-2in13-v3": Facts("SSD1680", (122, 250), _2IN13, partial="auto"),
    "waveshare-2in13b-v4": Facts("SSD1680", (122, 250), _2IN13, red=True),
    "waveshare-1in54-v2": Facts("SSD1681", (200, 200), (27.6, 27.6), partial="auto"),
    "waveshare-2in7-v2": Facts("SSD1680", (176, 264), (38.19, 57.29), partial="auto"),
    "waveshare-2in9-v2": Facts("SSD1680", (128, 296), (29.05, 66.89), partial="auto"),
    "waveshare-4in2-v2": Facts("SSD1683", (400, 300), (84.8, 63.6), partial="auto"),
    "waveshare-7in5-v2": Facts("UC8179", (800, 480), _7IN5, partial="partial"),
    "waveshare-7in5b-v2": Facts("UC8179", (800, 480), _7IN5, red=True),
}
