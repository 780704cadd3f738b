# SPDX-License-Identifier: GPL-2.0-or-later
"""Pimoroni's package inky, made from inky_table.py."""

from __future__ import annotations

import functools
import importlib
from types import ModuleType
from typing import Any, NoReturn

from .. import errors
from . import inky_boards, inky_eeprom, inky_table, screen, signatures
from .inky_table import FAMILIES, HATS, MODELS

MODULES = (*FAMILIES, "auto", "eeprom", "mock", "phat", "what")


def _lookup(package: str, path: str) -> Any:
    module, name = path.split(".")
    return getattr(importlib.import_module(f"{package}.{module}"), name)


def _exported(package: str, paths: dict[str, str]) -> dict[str, object]:
    return {name: _lookup(package, path) for name, path in paths.items()}


def _family(module: ModuleType, name: str) -> None:
    family = FAMILIES[name]
    colourful = bool(family.saturated)
    parameters = inky_table.PARAMETERS.format(resolution=None if colourful else family.sizes[0],
                                              colour=family.colour, selects=family.selects)
    # The pins and the flips become attributes; the buses do not.
    kept = signatures.names(parameters)[2:-3]

    def attach(board: inky_boards.Board, resolution: Any, colour: str, *others: object) -> None:
        board._attach(resolution, colour, **dict(zip(kept, others)))

    codes = signatures.constants(family.constants)
    palettes = inky_boards.palettes(name) if colourful else {}
    members: dict[str, object] = {
        "__module__": module.__name__, "_family_name": name, **codes, **palettes,
        "__init__": signatures.function("__init__", parameters, attach, "Inky")}
    if colourful:
        # The class counts along the palette, where the module has the controller's codes.
        members.update({ink: position for position, ink in enumerate(codes)})
        members["WIDTH"], members["HEIGHT"] = family.sizes[0] if "CLEAN" in codes else (0, 0)
    base = inky_boards.ManyInks if colourful else inky_boards.ThreeInks
    vars(module).update(signatures.constants(f"{inky_table.PINS} {family.select_pins}"), **codes,
                        **palettes, Inky=type("Inky", (base,), members))


def _hat(module: ModuleType, name: str) -> type:
    _, family, size, parameters = HATS[name]
    base = _lookup(module.__name__.rpartition(".")[0], f"{family}.Inky")

    def start(board: Any, colour: str) -> None:
        base.__init__(board, size, colour)

    return type(name, (base,), {
        "__module__": module.__name__, "WIDTH": size[0], "HEIGHT": size[1],
        "__init__": signatures.function("__init__", parameters, start, name)})


def _auto(package: str, i2c_bus: object, ask_user: bool, verbose: bool) -> Any:
    try:
        model = MODELS[screen.attached("inky.auto()", MODELS).panel.name]
    except errors.WrongPanelError as error:
        message = str(error).replace(" or ".join(MODELS), "Pimoroni's Inky boards")
        raise errors.WrongPanelError(message) from None
    if verbose:
        print(f"Detected {model.title}")
    for name, (module, family, size, _) in HATS.items():
        if (family, size) == (model.family, model.size):
            return _lookup(package, f"{module}.{name}")(model.colour)
    options = {} if FAMILIES[model.family].saturated else {"colour": model.colour}
    return _lookup(package, f"{model.family}.Inky")(resolution=model.size, **options)


def _open_window(*arguments: object, **options: object) -> NoReturn:
    raise errors.UnsupportedError("inky.mock draws in a window, not on a panel; run this script "
                                  "with Pimoroni's library, without 'python3 -m epaper'")


def populate(module: ModuleType) -> None:
    package, _, name = module.__name__.rpartition(".")
    members = vars(module)
    if name in FAMILIES:
        _family(module, name)
    elif name == "auto":
        auto = signatures.function("auto", "i2c_bus=None, ask_user=False, verbose=False",
                                   functools.partial(_auto, package))
        members.update(_exported(package, inky_table.AUTO_EXPORTS), auto=auto,
                       DISPLAY_TYPES=inky_table.DISPLAY_TYPES,
                       DISPLAY_COLORS=inky_table.DISPLAY_COLORS)
    elif name == "eeprom":
        members.update(EPDType=inky_eeprom.EPDType, read_eeprom=inky_eeprom.read_eeprom,
                       DISPLAY_VARIANT=inky_eeprom.DISPLAY_VARIANT, EEP_ADDRESS=0x50, EEP_WP=12)
    elif name == "mock":
        members.update({mock: type(mock, (), {"__init__": _open_window})
                        for mock in inky_table.MOCKS})
    else:
        members.update({hat: _hat(module, hat) for hat in HATS if HATS[hat][0] == name})


def populate_package(package: ModuleType) -> None:
    # All first: importing inky.auto later would put the module in place of the function.
    for name in MODULES:
        importlib.import_module(f"{package.__name__}.{name}")
    vars(package).update(_exported(package.__name__, inky_table.EXPORTS),
                         __version__=inky_table.VERSION)
