# SPDX-License-Identifier: GPL-2.0-or-later
"""Waveshare's epd* modules, made from the table in waveshare.ini."""

from __future__ import annotations

import configparser
import functools
import pkgutil
from types import ModuleType
from typing import Any

from . import signatures
from .waveshare_roles import Roles

DATA = ("size", "pixels", "buffer", "also", "like", "module", "class", "instance", "waveforms")


@functools.cache
def _table() -> configparser.RawConfigParser:
    table = configparser.RawConfigParser()
    table.read_string((pkgutil.get_data(__name__, "waveshare.ini") or b"").decode())
    return table


def names() -> list[str]:
    return _table().sections()


def spelled(name: str) -> str | None:
    """The vendor's spelling of a module's name, which private copies do not always keep."""
    return next((known for known in names() if known.lower() == name.lower()), None)


def entry(name: str) -> dict[str, str]:
    own = dict(_table()[name])
    return {**entry(own["like"]), **own} if "like" in own else own


def panel_name(module: str) -> str:
    return "waveshare-" + module[len("epd"):].lower().replace("_", "-")


def _size(text: str) -> tuple[int, int]:
    width, height = map(int, text.split("x"))
    return width, height


def _method(name: str, parameters: str, role: signatures.Function) -> signatures.Function:
    return signatures.function(name, parameters, lambda _, *arguments: role(*arguments), "EPD")


def populate(module: ModuleType, name: str, epdconfig: ModuleType) -> None:
    data = entry(name)
    width, height = _size(data["size"])
    waveforms: dict[str, list[int]] = {table: [] for table in data.get("waveforms", "").split()}
    # The state is the panel's, so all instances share it.
    roles = Roles(name, [panel_name(name), *data.get("also", "").split()],
                  _size(data.get("pixels", data["size"])), data["buffer"],
                  waveforms.get("lut_partial_update"))

    def __init__(self: Any) -> None:
        vars(self).update(signatures.constants(data.get("instance", "")))
        self.width, self.height = width, height

    members: dict[str, object] = {
        method: _method(method, parameters, getattr(roles, role))
        for role, text in data.items() if role not in DATA
        for method, parameters in signatures.listed(text)}
    members.update(signatures.constants(data.get("class", "")), **waveforms,
                   __init__=__init__, __module__=module.__name__)
    vars(module).update(signatures.constants(data.get("module", "")), EPD_WIDTH=width,
                        EPD_HEIGHT=height, EPD=type("EPD", (), members), epdconfig=epdconfig)
