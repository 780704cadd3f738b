# SPDX-License-Identifier: GPL-2.0-or-later
"""What is plugged into the board: the meaning of --panel."""

import functools
import re
import runpy
from dataclasses import dataclass, field
from typing import Any

from . import host

DEFAULT_PANEL = "gdeh0213z18"
CONNECTORS = [(0, 0), (0, 1), (1, 0), (1, 1), (1, 2), (2, 0), (2, 1), (2, 2)]
FACTS = host.CHECKOUT / "tools/testing/selftests/drivers/epaper/lib/fact_table.py"
HAT_PINS = {"dc": 25, "reset": 17, "busy": 24, "power": 18}
BOARD_PINS = {"waveshare": HAT_PINS, "inky": {"dc": 22, "reset": 27, "busy": 17}}
FIRST_FREE_PIN = 32
# The second chip select of a panel with two controllers: on its board, and in the later slots.
SECOND_SELECT = {"waveshare": 7, "inky": 16}
SPARE_PINS = (29, 30, 31, 60, 61, 62, 63)
GPIO_LINES = 64
READS = ("sda", "miso", "ones", "zeros", "noise")


@functools.cache
def catalogue() -> dict[str, dict[str, Any]]:
    """What the simulator's entries say of each panel."""
    return dict(runpy.run_path(str(FACTS))["TABLE"])


def check_panel(name: str) -> str:
    """Return our name for it. Waveshare's module epd2in13_V4 is waveshare-2in13-v4."""
    ours = re.sub("^epd", "waveshare-", name.lower().replace("_", "-"))
    if ours not in catalogue():
        raise host.UsageError(f"unknown panel '{name}'; the panels are {', '.join(catalogue())}")
    return ours


def number(text: str, limit: int, where: str) -> int:
    if not re.fullmatch(r"0|[1-9][0-9]*|0x[0-9a-fA-F]+", text) or int(text, 0) >= limit:
        raise host.UsageError(f"{where}: expected a number from 0 to {limit - 1}")
    return int(text, 0)


@dataclass
class Slot:
    index: int
    panel: str
    attached: str
    bus: int
    chip_select: int
    pins: dict[str, int]
    read: str
    spidev: bool
    options: list[str]
    rotation: int = 0
    supply: bool = False
    noise: dict[str, int] = field(default_factory=dict)
    parameters: list[str] = field(default_factory=list)
    dropped: list[str] = field(default_factory=list)
    overridden: dict[str, int] = field(default_factory=dict)

    def apply(self, option: str) -> None:
        key, _, value = option.partition("=")
        if key == "attached":
            self.attached = value if value == "none" else check_panel(value)
        elif key == "read":
            if value not in READS:
                raise host.UsageError(f"{option}: expected one of {', '.join(READS)}")
            self.read = value
        elif key in ("noise", "seed"):
            self.noise[key] = number(value, 256 if key == "noise" else 1 << 32, option)
        elif option == "spidev":
            self.spidev = True
        elif option == "supply":
            self.supply = True
            self.parameters.append("no-power-gpio")
        elif key == "drop":
            self.dropped.append(value)
        elif key == "set":
            name, _, cell = value.partition(":")
            self.overridden[name] = number(cell, 1 << 32, option)
        else:
            self._follow(key, value, option)
            self.parameters.append(option)

    def _follow(self, key: str, value: str, option: str) -> None:
        """Wire the simulated panel as an overlay parameter says that it is."""
        if key == "rotate":
            self.rotation = number(value, 1 << 32, option)
        elif key == "9bit":
            self.pins.pop("dc", None)
        elif key == "no-power-gpio":
            self.pins.pop("power", None)
        elif key.removesuffix("-gpio") in (*HAT_PINS, "cs2"):
            self.pins[key.removesuffix("-gpio")] = number(value, GPIO_LINES, option)
        elif found := re.fullmatch(r"spi(\d)-(\d)", key):
            self.bus, self.chip_select = int(found[1]), int(found[2])

    @property
    def spi(self) -> str:
        return f"spi{self.bus}.{self.chip_select}"

    @property
    def takes_spi0(self) -> bool:
        """There, the overlay of a panel with two controllers leaves the bus one chip select."""
        return "cs2" in self.pins and self.spi == "spi0.0" and not self.spidev

    def describe(self) -> dict[str, object]:
        return {"index": self.index, "panel": self.panel, "attached": self.attached,
                "spi": self.spi, "pins": dict.fromkeys(HAT_PINS) | self.pins,
                "rotation": self.rotation, "options": self.options, "spidev": self.spidev,
                "read": self.read}


def parse(specs: list[str], rotate: int | None, spidev: bool, read: str) -> list[Slot]:
    """Turn each NAME[,OPTION]... into a slot. The other arguments are defaults for all."""
    slots: list[Slot] = []
    connectors = list(CONNECTORS)
    for index, spec in enumerate(specs):
        if len(specs) > len(connectors):
            raise host.UsageError(f"the board takes at most {len(connectors)} panels")
        name, *options = spec.split(",")
        name = check_panel(name)
        first = FIRST_FREE_PIN + (index - 1) * len(HAT_PINS)
        # The first is on its own board's pins, which its name alone has to give.
        facts = catalogue()[name]
        board = BOARD_PINS[facts["board"]]
        moved = {pin: first + offset for offset, pin in enumerate(board) if index}
        if facts["controllers"] == 2:
            board = board | {"cs2": SECOND_SELECT[facts["board"]]}
            moved |= {"cs2": SPARE_PINS[index - 1]} if index else {}
        bus, chip_select = connectors[index]
        slot = Slot(index, name, name, bus, chip_select, board | moved, read, spidev, options)
        slot.parameters = [name, f"spi{bus}-{chip_select}",
                           *(f"{pin}-gpio={line}" for pin, line in moved.items())]
        for option in options if rotate is None else [f"rotate={rotate}", *options]:
            slot.apply(option)
        if slot.supply and "power" not in slot.pins:
            raise host.UsageError(f"{spec}: a supply needs the power pin")
        if (slot.bus, slot.chip_select) not in connectors:
            raise host.UsageError(f"{spec}: the board has no {slot.spi}")
        if any(other.spi == slot.spi for other in slots):
            raise host.UsageError(f"{spec}: {slot.spi} is taken")
        if slot.takes_spi0:
            connectors.remove((0, 1))
        slots.append(slot)
    return slots
