# SPDX-License-Identifier: GPL-2.0-or-later
"""Waveshare's epdconfig, the layer that would open the pins and the SPI device."""

from __future__ import annotations

import time
from types import ModuleType, SimpleNamespace
from typing import NoReturn

from .. import errors
from . import signatures
from .screen import screens

PINS = """RST_PIN=17 DC_PIN=25 CS_PIN=8 BUSY_PIN=24 PWR_PIN=18 MOSI_PIN=10 SCLK_PIN=11
    CS_M_PIN=8 CS_S_PIN=7 EPD_SCK_PIN=11 EPD_MOSI_PIN=10 EPD_CS_M_PIN=8 EPD_CS_S_PIN=7
    EPD_DC_PIN=25 EPD_RST_PIN=17 EPD_BUSY_PIN=24 EPD_PWR_PIN=18"""
BUS = """digital_read(pin) spi_writebyte(data) spi_writebyte2(data) DEV_SPI_write(data)
    DEV_SPI_nwrite(data) DEV_SPI_read()"""


def module_init(cleanup: bool = False) -> int:
    return 0


def module_exit(cleanup: bool = False) -> None:
    for screen in list(screens.values()):
        screen.flush()


def delay_ms(delaytime: float) -> None:
    time.sleep(delaytime / 1000)


def digital_write(pin: int, value: int) -> None:
    """Scripts switch the supply and the reset line, as the driver does by itself."""


def _use_bus(*arguments: object) -> NoReturn:
    raise errors.UnsupportedError(
        "this script drives the controller itself through epdconfig, or through a module that is "
        "not one of Waveshare's; the driver owns the bus, so use a module such as epd2in13_V4")


def populate(module: ModuleType) -> None:
    members: dict[str, object] = {
        **signatures.constants(PINS),
        **{name: signatures.function(name, parameters, _use_bus)
           for name, parameters in signatures.listed(BUS)},
        **{function.__name__: function
           for function in (module_init, module_exit, delay_ms, digital_write)}}
    vars(module).update(members, implementation=SimpleNamespace(**members))
