# SPDX-License-Identifier: GPL-2.0-or-later
"""The driver's entries: a struct epaper_panel, and the tags in the comment above it."""

import re
from dataclasses import dataclass

from .boards import BOARDS, DEFAULT_BOARD, DEFAULT_HZ, Board
from .source import ROOT, Error, Initialiser, by_size, macros

DIRECTORY = "drivers/gpu/drm/epaper/panels"
ENTRY = re.compile(r"(/\*\n(?: \*.*\n)*? \*/\n)?^const struct epaper_panel (\w+) = \{\n"
                   r"((?:\t.*\n)*)\};", re.MULTILINE)
CHIP = re.compile(r'struct epaper_chip (\w+) = \{\s*(\w+)_CHIP\("(.*?)"\)(.*?)\};', re.DOTALL)
TAGS = ("Sold as", "Rests on", "Vendor prefix", "Board", "Clock", "EEPROM", "Common")
# The first word of a name: the vendor's prefix in the device tree, and the vendor.
VENDORS = {"waveshare": ("waveshare", "Waveshare"), "inky": ("pimoroni", "Pimoroni Inky"),
           "adafruit": ("adafruit", "Adafruit")}
OTHERS = "Other makers"
COLOURS = {3: "four inks", 5: "six colours", 6: "seven colours"}


@dataclass
class Panel:
    symbol: str
    name: str
    compatible: str
    vendor: str
    sold_as: str
    rests_on: str
    common: bool
    board: Board
    hz: int
    # The display variants that an Inky's EEPROM gives for it.
    eeprom_ids: list[int]
    family: str
    controller: str
    sensor: bool
    width: int
    height: int
    inks: list[str]
    modes: list[str]
    celsius: tuple[int, int]

    @property
    def colours(self) -> str:
        return COLOURS.get(len(self.inks), " and ".join(self.inks))

    @property
    def group(self) -> str:
        return f"{self.vendor}, {self.colours}"


def _tags(symbol: str, comment: str) -> dict[str, str]:
    """They fill the first paragraph. A line that is indented continues the last."""
    text = re.sub(r"\n \* {2,}", " ", comment).partition("\n *\n")[0]
    tags = {key: value for line in re.findall(r"^ \* (.*)", text, re.MULTILINE)
            for key, _, value in [line.partition(": ")]}
    for key in tags.keys() - TAGS:
        raise Error(f"{symbol}: unknown tag '{key}'; there are {', '.join(TAGS)}")
    for key in {"Sold as", "Rests on"} - tags.keys():
        raise Error(f"{symbol}: its comment has no line '{key}:'")
    if tags.setdefault("Board", DEFAULT_BOARD) not in BOARDS:
        raise Error(f"{symbol}: unknown board '{tags['Board']}'; there are {', '.join(BOARDS)}")
    return tags


def _panel(symbol: str, tags: dict[str, str], entry: Initialiser,
           chips: dict[str, list[str]]) -> Panel:
    first, _, rest = entry.name.partition("-")
    prefix, vendor = VENDORS.get(first, (tags.get("Vendor prefix", ""), OTHERS))
    if not prefix:
        raise Error(f"{symbol}: its comment has no line 'Vendor prefix:'")
    if (chip := entry.need("chip").lstrip("&")) not in chips:
        raise Error(f"{symbol}: unknown controller {chip}")
    family, controller, members = chips[chip]
    modes = ["full"]
    if entry.get("partial"):
        modes.append("partial-opt-in" if entry.get("partial_opt_in") else "partial")
    if entry.get("fast"):
        modes.append("fast" if entry.get("fast_by_default") else "fast-opt-in")
    if entry.get("grey"):
        modes.append("greys")
    return Panel(symbol, entry.name, f"{prefix},{rest if first == prefix else entry.name}", vendor,
                 tags["Sold as"], tags["Rests on"], "Common" in tags, BOARDS[tags["Board"]],
                 int(tags.get("Clock", DEFAULT_HZ)), list(map(int, tags.get("EEPROM", "").split())),
                 family, controller, "SENSOR" in members,
                 int(entry.need("width")), int(entry.need("height")), entry.inks("EPAPER"), modes,
                 (int(entry.get("min_celsius") or 0), int(entry.need("max_celsius"))))


def panels() -> list[Panel]:
    """In the order in which people see them, group by group."""
    directory = ROOT / DIRECTORY
    chips = {symbol: rest for path in directory.parent.glob("*.c")
             for symbol, *rest in CHIP.findall(path.read_text("utf-8"))}
    found = []
    for path in directory.glob("*.c"):
        known = macros([*directory.glob("*.h"), path])
        found += [_panel(symbol, _tags(symbol, comment), Initialiser(body, known), chips)
                  for comment, symbol, body in ENTRY.findall(path.read_text("utf-8"))]
    names = [panel.name for panel in found]
    for name in {name for name in names if names.count(name) > 1}:
        raise Error(f"{name} has two entries")
    vendors = [*(vendor for _, vendor in VENDORS.values()), OTHERS]
    return sorted(found, key=lambda panel: (vendors.index(panel.vendor), len(panel.inks),
                                            panel.inks, by_size(panel.name)))


def groups(everything: list[Panel]) -> dict[str, list[Panel]]:
    return {panel.group: [other for other in everything if other.group == panel.group]
            for panel in everything}
