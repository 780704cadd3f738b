# SPDX-License-Identifier: GPL-2.0-or-later
"""What the datasheets and vendors say of each panel, kept apart from the driver's table."""

from types import SimpleNamespace

from .fact_table import TABLE

BOARDS = {"waveshare": {"dc": 25, "reset": 17, "busy": 24, "power": 18},
          "inky": {"dc": 22, "reset": 27, "busy": 17, "power": None}}
SECOND_SELECT = {"waveshare": 7, "inky": 16}


class Facts(SimpleNamespace):
    """size: native (width, height). inks: as sysfs lists them. rated: degrees.

    sensor: its step in millidegrees, or 0 if no source shows how to read one.
    partial: the refresh_mode that first gives partial refreshes, or None.
    windowed: they send only a window.
    fast, greys, black_on_red: its vendor's library has that kind of refresh.
    assumed: the kinds whose simulated length is no published measurement of this glass.
    """

    @property
    def ssd(self):
        return self.family == "ssd16xx"

    @property
    def red(self):
        return "red" in self.inks

    @property
    def pins(self):
        second = {"cs2": SECOND_SELECT[self.board]} if self.controllers == 2 else {}
        return BOARDS[self.board] | second

    def measured(self, kind):
        """The kinds are full, fast, partial, greys and black_on_red."""
        return kind not in self.assumed.split()


def module_name(name):
    """What Waveshare's library calls a panel, such as epd2in13_V4. Other names stay."""
    if not name.startswith("waveshare-"):
        return name
    _, model, *versions = name.split("-")
    return "_".join([f"epd{model}", *map(str.upper, versions)])


PANELS = {name: Facts(**facts) for name, facts in TABLE.items()}
