# SPDX-License-Identifier: GPL-2.0-or-later
"""A stand-in for firmware.py where there is no base tree: it goes by names alone."""

from __future__ import annotations

import copy
import re
from collections.abc import Collection

from .dtoverlay import assignment
from .panels import BOOLEANS, CHIP_SELECT, Panel, number
from .usage import SPI0_SELECTS, Bus, Usage

# Clock and data pins, and chip selects.
BUSES = {0: ((9, 10, 11), SPI0_SELECTS), 1: ((19, 20, 21), (18, 17, 16)),
         2: ((40, 41, 42), (43, 44, 45))}
I2S_PINS = (18, 19, 20, 21)
I2S_OVERLAY = re.compile(r"hifiberry|iqaudio|justboom|allo-|audioinjector|i2s|dac|soundcard")
PIN_PARAMETER = re.compile(r"(\w+[-_])?(gpio|pin|gpiopin)|pin_?[ab2]")
PINLESS_OVERLAY = re.compile(r"vc4-f?kms-v3d.*|dwc2")


class Guess:
    def __init__(self, unread: set[str]) -> None:
        self.unread = unread
        self.state = Usage({0: Bus(False, list(SPI0_SELECTS), set(BUSES[0][0]))})
        self.name = ""
        self.given: dict[str, str] = {}

    def open(self, name: str) -> None:
        self.name = name

    def set(self, word: str) -> bool:
        name, value = assignment(word)
        if name == "spi":
            self.state.buses[0].enabled = BOOLEANS.get(value, True)
        elif name == "i2s":
            self.state.pins -= {(pin, name) for pin in I2S_PINS}
            self.state.pins |= {(pin, name) for pin in I2S_PINS if BOOLEANS.get(value, True)}
        elif self.name and (PIN_PARAMETER.fullmatch(name) or CHIP_SELECT.fullmatch(name)
                            or name == "no_miso"):
            self.given[name] = value
            return True
        return False

    def close(self) -> None:
        pins = {name: pin for name, value in self.given.items()
                if PIN_PARAMETER.fullmatch(name) and (pin := number(value)) is not None}
        if match := re.fullmatch(r"spi([012])-(\d)cs", self.name):
            lines, selects = BUSES[int(match[1])]
            self.state.buses[int(match[1])] = Bus(
                True, [pins.get(f"cs{cs}_pin", pin) for cs, pin in enumerate(selects)
                       if cs < int(match[2])], set(lines[1:] if "no_miso" in self.given else lines))
        elif self.name and not PINLESS_OVERLAY.fullmatch(self.name):
            self.unread.add("there is no device tree of the Pi's to try the overlays on, so they "
                            "were judged by their names and parameters alone")
            self.state.pins.update((pin, self.name) for pin in pins.values())
            self.state.devices.update((name, self.name) for name in self.given
                                      if CHIP_SELECT.fullmatch(name))
            if I2S_OVERLAY.search(self.name):
                self.set("i2s")
        self.name, self.given = "", {}

    def add_panel(self, panel: Panel) -> None:
        self.state.buses.get(panel.bus, Bus()).enabled = True
        if panel.sole_select is not None:
            self.state.buses[0].selects = [panel.sole_select]

    def usage(self, wanted_buses: Collection[int]) -> Usage:
        usage = copy.deepcopy(self.state)
        usage.pins.update((pin, f"SPI{index}") for index, bus in usage.buses.items()
                          if bus.enabled or index in wanted_buses for pin in bus.all_pins())
        return usage

    def knows(self, parameter: str) -> bool:
        return True
