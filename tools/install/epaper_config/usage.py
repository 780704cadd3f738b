# SPDX-License-Identifier: GPL-2.0-or-later
"""Who uses which pins and chip selects, and how to read that from a device tree."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from .errors import Error
from .fdt import Node, cells, string_at

SPI0_SELECTS = (8, 7)
DISPLAY_PROPERTIES = {"dc-gpios", "buswidth", "width-mm"}


@dataclass
class Bus:
    enabled: bool = False
    # The GPIO of each chip select; None for one that is not among the Pi's GPIOs.
    selects: list[int | None] = field(default_factory=list)
    # Clock and data, and perhaps the chip selects.
    pins: set[int] = field(default_factory=set)

    def all_pins(self) -> set[int]:
        return self.pins | {pin for pin in self.selects if pin is not None}


@dataclass
class Usage:
    """A user is a node's path or an overlay's name, but "SPI1" for a bus."""

    buses: dict[int, Bus] = field(default_factory=dict)
    pins: set[tuple[int, str]] = field(default_factory=set)
    # Such as ("spi0-0", user).
    devices: set[tuple[str, str]] = field(default_factory=set)
    has_spi_display: bool = False


class PinReader:
    """Follows a node's references to the controller of the header's GPIOs."""

    def __init__(self, tree: Node) -> None:
        if "gpio" not in tree.table("__symbols__"):
            raise Error("it has no label 'gpio'")
        self.controller = tree.find(string_at(tree.table("__symbols__")["gpio"])[0])
        self.nodes = tree.phandles()
        self.groups = set(self.controller.walk())

    def specifiers(self, data: bytes, size: str = "#gpio-cells") -> Iterator[int | None]:
        values = cells(data)
        while values:
            provider = self.nodes.get(values[0])
            count = cells(provider.props.get(size, b"")) if provider else []
            if values[0] and not count:
                return
            yield values[1] if provider is self.controller and values[1:] else None
            values = values[1 + sum(count):]

    def muxed(self, node: Node) -> Iterator[int]:
        for group in map(self.nodes.get, cells(node.props.get("pinctrl-0", b""))):
            for part in group.walk() if group and group in self.groups else ():
                # The Pi 5's driver too prefers this to the names that its own tree has.
                if "brcm,pins" in part.props:
                    yield from cells(part.props["brcm,pins"])
                else:
                    yield from (int(name[4:]) for name in part.strings("pins")
                                if re.fullmatch(r"gpio\d+", name))

    def pins(self, node: Node) -> set[int]:
        found: set[int | None] = set(self.muxed(node))
        if "gpio-hog" in node.props:
            return set(cells(node.props.get("gpios", b""))[::2] if node in self.groups else ())
        for name, data in node.props.items():
            if re.search(r"(^|[-,])gpios?$", name) and not name.endswith("nr-gpios"):
                found.update(self.specifiers(data))
        found.update(self.specifiers(node.props.get("interrupts-extended", b""),
                                     "#interrupt-cells"))
        if self.controller in map(self.nodes.get, cells(node.props.get("interrupt-parent", b""))):
            found.update(cells(node.props.get("interrupts", b""))[::2])
        return {pin for pin in found if pin is not None}


def spi_buses(tree: Node) -> Iterator[tuple[Node, int]]:
    for name in tree.table("aliases"):
        if re.fullmatch(r"spi\d+", name):
            # An overlay may leave an alias that leads nowhere.
            with contextlib.suppress(Error, ValueError):
                yield tree.find(name), int(name[3:])


def read_usage(tree: Node, wanted_buses: Collection[int]) -> Usage:
    """The devices on a wanted bus count even while it is off, as a panel will turn it on."""
    reader = PinReader(tree)
    usage = Usage()
    numbers = dict(spi_buses(tree))
    for node, number in numbers.items():
        selects = list(reader.specifiers(node.props.get("cs-gpios", b"")))
        if number == 0 and "cs-gpios" not in node.props:
            selects = list(SPI0_SELECTS)
        usage.buses[number] = Bus(node.enabled, selects, set(reader.muxed(node)))

    def visit(node: Node, path: str) -> None:
        bus = numbers.get(node)
        if node.name.startswith("__") or not (node.enabled or bus in wanted_buses):
            return
        usage.pins.update((pin, path if bus is None else f"SPI{bus}") for pin in reader.pins(node))
        for child in node.children:
            visit(child, f"{path}/{child.name}")
            if bus is not None and child.enabled:
                usage.devices.update((f"spi{bus}-{cs}", child.name)
                                     for cs in cells(child.props.get("reg", b""))[:1])
                usage.has_spi_display |= not DISPLAY_PROPERTIES.isdisjoint(child.props)

    visit(tree, "")
    return usage
