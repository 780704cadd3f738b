# SPDX-License-Identifier: GPL-2.0-or-later
"""A panel, its overlay parameters and the wiring that they describe."""

from __future__ import annotations

import difflib
import re
import textwrap
from collections.abc import Iterator

from . import eeprom
from .catalogue import PANELS, Entry
from .errors import UsageError, warn

PIN_NAMES = ("reset-gpio", "busy-gpio", "dc-gpio", "power-gpio", "cs2-gpio")
DROPS_PIN = {"9bit": "dc-gpio", "no-power-gpio": "power-gpio"}
BOOLEANS = {"on": True, "yes": True, "y": True, "true": True, "1": True,
            "off": False, "no": False, "n": False, "false": False, "0": False}
NUMBERS = {"speed": (range(1, 20_000_001), "a clock in Hz, up to 20000000"),
           "rotate": (range(0, 360, 90), "0, 90, 180 or 270"),
           **dict.fromkeys(PIN_NAMES, (range(54), "a GPIO number from 0 to 53"))}
CHIP_SELECT = re.compile(r"spi(0-[01]|[12]-[012])")

# Never done for the user: Waveshare's Driver HAT has no supply unless PWR is high.
NO_POWER_HINT = ("no-power-gpio frees PWR's GPIO, if the board has no such pin; Waveshare's "
                 "Driver HAT needs it from rev 2.3")


def entry_of(panel: str) -> Entry:
    """An unknown panel is taken to be on a HAT."""
    return PANELS.get(panel, next(iter(PANELS.values())))


def number(text: str) -> int | None:
    """Refuse a leading zero, which would make the firmware read octal."""
    return int(text, 0) if re.fullmatch(r"0|[1-9][0-9]*|0x[0-9a-f]+", text) else None


def is_parameter(word: str) -> bool:
    name = word.partition("=")[0]
    return name in NUMBERS or name in DROPS_PIN or bool(CHIP_SELECT.fullmatch(name))


class Panel:
    """One use of the overlay. A use that names no panel does nothing."""

    def __init__(self, words: list[str]) -> None:
        self.words = words
        self.name = next((word for word in words if not is_parameter(word)), "")
        self.bus = self.cs = 0
        entry = entry_of(self.name)
        pins = {name: pin for name, pin in zip(PIN_NAMES, entry.pins) if pin is not None}
        has_two_controllers, dropped = "cs2-gpio" in pins, {}
        for word in words:
            name, _, value = word.partition("=")
            if CHIP_SELECT.fullmatch(name):
                self.bus, self.cs = int(name[3]), int(name[5])
            elif name in DROPS_PIN:
                dropped[DROPS_PIN[name]] = BOOLEANS.get(value, True)
            elif name in PIN_NAMES and (pin := number(value)) is not None:
                pins[name] = pin
        self.pins = {name: pin for name, pin in pins.items() if not dropped.get(name)}
        # On its board's place, such a panel leaves SPI0 no chip select but this GPIO.
        self.sole_select = entry.select if has_two_controllers and self.place == "spi0-0" else None

    @property
    def place(self) -> str:
        return f"spi{self.bus}-{self.cs}"

    @property
    def places(self) -> list[str]:
        return [self.place] if self.sole_select is None else [self.place, "spi0-1"]

    def collides_with(self, other: Panel) -> bool:
        return bool({*self.places, *self.pins.values()} & {*other.places, *other.pins.values()})

    def rivalry(self, name: str, rival: str) -> str:
        return (f"GPIO {self.pins[name]} is wanted by {rival} and by {name} of the panel on "
                f"{self.place}; set {name} to another pin"
                + (f". {NO_POWER_HINT}" if name == "power-gpio" else ""))


def collisions(panels: list[Panel]) -> Iterator[tuple[Panel, str]]:
    """What the panels take from themselves and each other, with the first to want it."""
    users: dict[int, tuple[Panel, str]] = {}
    places: dict[str, Panel] = {}
    for panel in panels:
        if (first := places.setdefault(panel.place, panel)) is not panel:
            yield first, f"two panels are on {panel.place}; give one another chip select"
            continue
        for other in panels:
            if other.place in panel.places[1:]:
                yield other, (f"{panel.name} has two controllers, and leaves no {other.place}; "
                              f"move {other.name} to SPI1")
        for name, pin in panel.pins.items():
            if pin in users:
                yield users[pin][0], panel.rivalry(name, users[pin][1])
            users[pin] = panel, f"{name} of the panel on {panel.place}"


def check_parameter(word: str) -> None:
    name, equals, value = word.partition("=")
    if name in NUMBERS:
        allowed, meaning = NUMBERS[name]
        if (given := number(value)) is None or given not in allowed:
            raise UsageError(f"'{word}': {name} takes {meaning}")
    elif name in DROPS_PIN:
        if equals and value not in BOOLEANS:
            raise UsageError(f"'{word}': {name} takes on, off or no value")
    elif not CHIP_SELECT.fullmatch(word):
        raise UsageError(f"unknown parameter '{word}'. There are: spi0-0, spi0-1, spi1-0 to "
                         f"spi2-2, {'=, '.join(NUMBERS)}=, {', '.join(DROPS_PIN)}")


def listing() -> str:
    groups: dict[str, list[str]] = {}
    for name, entry in PANELS.items():
        groups.setdefault(entry.group, []).append(name)
    return "\n".join(f"{group}:\n" + textwrap.fill("  ".join(names), 78, initial_indent="  ",
                                                   subsequent_indent="  ", break_on_hyphens=False)
                     for group, names in groups.items())


def from_module(word: str) -> str:
    """Waveshare's library has a module for each panel: epd2in13_V4 is waveshare-2in13-v4."""
    return re.sub("^epd", "waveshare-", word)


def resolve(word: str) -> str | None:
    """Our name for the panel that a word of the command line stands for."""
    if word == "auto":
        name = eeprom.detect()
        warn(f"note: the board's EEPROM names {name}")
        return name
    return from_module(word) if from_module(word) in PANELS else None


def parse_panels(arguments: list[str]) -> list[Panel]:
    """Read PANEL[,PARAM]... arguments. Each name of a panel starts a new one."""
    choices = f"'auto' asks an Inky which it is. The panels are:\n{listing()}"
    groups: list[list[str]] = []
    for word in re.findall(r"[^,\s]+", " ".join(arguments).lower().replace("_", "-")):
        if name := resolve(word):
            groups.append([name])
        elif groups:
            check_parameter(word)
            groups[-1].append(word)
        elif not is_parameter(word):
            close = difflib.get_close_matches(from_module(word), PANELS, n=1)
            hint = f" Did you mean {close[0]}?" if close else ""
            raise UsageError(f"unknown panel '{word}'.{hint} {choices}")
        else:
            break
    if not groups:
        raise UsageError(f"name a panel first. {choices}")
    panels = [Panel(words) for words in groups]
    for _, text in collisions(panels):
        raise UsageError(text)
    return panels
