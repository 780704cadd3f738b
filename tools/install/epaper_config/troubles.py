# SPDX-License-Identifier: GPL-2.0-or-later
"""What harms a panel, and what to do about it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from .config import Setting
from .panels import BOOLEANS, NO_POWER_HINT, Panel
from .usage import SPI0_SELECTS, Bus, Usage

LAST_HEADER_PIN = 27
SPI0_MISO, SPI0_MOSI, SPI0_CLOCK = 9, 10, 11
# Settings for which the firmware itself gives pins a function.
FIRMWARE_PINS = {"enable_uart": range(14, 16), "enable_jtag_gpio": range(22, 28)}
PUT_FIRST = "Put the line before the panel's."


class Trouble(NamedTuple):
    """It reads: LINE <verb> <thing> of the panel on <place>."""

    verb: str
    thing: str
    advice: str
    # What to say instead if no line but the panel's own is at fault.
    alone: str = ""
    # Tells two takers of one thing apart.
    user: str = ""
    # False for what may be meant, and may work.
    serious: bool = True

    @property
    def is_with_a_bus(self) -> bool:
        return self.serious and self.verb == "takes" and self.user.startswith("SPI")


def roles(usage: Usage, panel: Panel) -> dict[int, str]:
    """The pins that a panel needs. Its bus does not start unless it gets all of its own."""
    bus = usage.buses.get(panel.bus, Bus())
    found = dict.fromkeys(bus.all_pins(), f"SPI{panel.bus}")
    found.update({pin: "chip select" for pin in bus.selects[panel.cs:][:1] if pin is not None})
    found.update({pin: name for name, pin in panel.pins.items()})
    return found


def pin_taken(panel: Panel, pin: int, role: str, user: str, verb: str = "takes") -> Trouble:
    thing = f"GPIO {pin} ({role})"
    advice = "Remove the line, or move it or the panel to other pins."
    is_spare_select = (panel.place, pin) == ("spi0-0", SPI0_SELECTS[1])
    if role not in panel.pins:
        return Trouble(verb, thing, "Add dtoverlay=spi0-1cs, which frees GPIO 7."
                       if is_spare_select else advice,
                       f"{user} has GPIO {pin}, which SPI{panel.bus} needs", user)
    alone = panel.rivalry(role, user)
    if (user, pin) == ("SPI0", SPI0_MISO):
        # Pin controllers that are not strict let a GPIO's user take it from the bus.
        alone += ", or free it with dtoverlay=spi0-2cs,no_miso"
        return Trouble(verb, thing, advice, alone, user, serious=False)
    if user == "SPI0" and is_spare_select and panel.sole_select:
        advice = PUT_FIRST
    elif user == "SPI0" and is_spare_select:
        alone += ", or free it with dtoverlay=spi0-1cs"
    if role == "power-gpio":
        advice += f"\n{NO_POWER_HINT}."
    return Trouble(verb, thing, advice, alone, user)


def in_tree(usage: Usage, panel: Panel, needed: dict[int, str]) -> Iterator[Trouble]:
    bus = usage.buses.get(panel.bus, Bus())
    lacking = (f"there is no chip select {panel.place}; an overlay such as "
               f"spi{panel.bus}-{panel.cs + 1}cs must come first, if this model has one")
    if panel.cs >= len(bus.selects):
        yield Trouble("removes", "the chip select", PUT_FIRST if panel.sole_select else
                      f"Remove the line, or put dtoverlay=spi{panel.bus}-{panel.cs + 1}cs after "
                      "it.", lacking)
    elif not bus.enabled:
        yield Trouble("turns off", "the SPI bus", "Remove the line.", lacking)
    if not panel.bus:
        yield from moved_select(bus, panel)

    for place, user in usage.devices:
        if place == panel.place:
            advice = (PUT_FIRST if user.startswith("spidev") else
                      "Remove the line, or wire one of the two to another chip select.")
            yield Trouble("takes", "the chip select", advice, lacking, user)
        elif place in panel.places and not user.startswith("spidev"):
            yield Trouble("loses", f"its chip select, {place}, because",
                          "Remove the line, or move its device to SPI1.", user=user)

    for pin, user in usage.pins:
        # SPI0's pin group still names a chip select that the bus has given up, and allows this.
        if (user, needed.get(pin)) == ("SPI0", "cs2-gpio") and pin in SPI0_SELECTS \
                and pin not in usage.buses[0].selects:
            continue
        if pin in needed and (user != f"SPI{panel.bus}" or needed[pin] in panel.pins):
            yield pin_taken(panel, pin, needed[pin], user)


def moved_select(bus: Bus, panel: Panel) -> Iterator[Trouble]:
    """Users of vendors' libraries park it on a spare pin, to drive the real one themselves."""
    usual = panel.sole_select or SPI0_SELECTS[panel.cs]
    # A Compute Module can have the whole bus on other pins.
    if SPI0_CLOCK not in bus.pins:
        return
    for pin in bus.selects[panel.cs:][:1]:
        if pin is not None and pin != usual:
            yield Trouble(f"makes GPIO {pin}", "the chip select",
                          "Remove the line, unless CS is wired there; a HAT has it on GPIO "
                          f"{usual}.", serious=pin > LAST_HEADER_PIN or bool(panel.sole_select))


def agrees(attributes: set[str], pin: int, role: str) -> bool:
    """Whether a gpio= line leaves a pin as the kernel will have it. Pulls do no harm."""
    modes = attributes - {"pu", "pd", "pn", "np"}
    if role == "busy-gpio":
        return modes <= {"ip"}
    if role == "power-gpio":
        return modes in (set(), {"dh"}, {"op", "dh"})
    if role in ("reset-gpio", "dc-gpio"):
        return not modes
    if modes == {"op", "dh"}:
        return role in ("chip select", "cs2-gpio") or pin in SPI0_SELECTS
    on_spi0 = pin in (*SPI0_SELECTS, SPI0_MISO, SPI0_MOSI, SPI0_CLOCK)
    return modes <= {"a0" if on_spi0 else "a4"}


def in_setting(setting: Setting, panel: Panel, needed: dict[int, str]) -> Iterator[Trouble]:
    """What a line does to the pins without the device tree."""
    if setting.key == "gpio":
        pins, _, rest = re.sub(r"\s", "", setting.value.lower()).partition("=")
        spans = [range(int(first), int(last or first) + 1)
                 for first, last in re.findall(r"(\d+)(?:-(\d+))?", pins)]
        for pin, role in needed.items():
            if any(pin in span for span in spans) and \
                    not agrees(set(filter(None, rest.split(","))), pin, role):
                yield pin_taken(panel, pin, role, "", "sets")
    elif BOOLEANS.get(setting.value.lower()):
        for pin in needed.keys() & FIRMWARE_PINS.get(setting.key, ()):
            yield pin_taken(panel, pin, needed[pin], "")
