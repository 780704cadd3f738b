# SPDX-License-Identifier: GPL-2.0-or-later
"""Has Python import our stand-ins for the vendors' modules, in whatever package they lie."""

from __future__ import annotations

import importlib
import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any

from . import epdconfig, inky, waveshare

# Entries of a stand-in package's __path__, which are no directories.
WAVESHARE, INKY = "<epaper: waveshare_epd>", "<epaper: inky>"


class Loader:
    def __init__(self, populate: Callable[[ModuleType], None]) -> None:
        self.exec_module = populate

    def create_module(self, spec: ModuleSpec) -> None:
        return None


def _spec(name: str, populate: Callable[[ModuleType], None] = lambda module: None) -> ModuleSpec:
    loader: Any = Loader(populate)
    return ModuleSpec(name, loader, origin="epaper")


def _with_path(spec: ModuleSpec, entry: str, real: ModuleSpec | None) -> ModuleSpec:
    """Files that an application has added to its copy can still be imported."""
    spec.submodule_search_locations = [entry, *(real and real.submodule_search_locations or ())]
    return spec


def _panel_module(name: str, model: str) -> ModuleSpec:
    package, dot, _ = name.rpartition(".")
    return _spec(name, lambda module: waveshare.populate(
        module, model, importlib.import_module(f"{package}{dot}epdconfig")))


def _is_pimoronis(real: ModuleSpec) -> bool:
    """Applications have modules of their own that are called inky."""
    return any(os.path.exists(f"{directory}/eeprom.py") and os.path.exists(f"{directory}/phat.py")
               for directory in real.submodule_search_locations or ())


class Finder:
    """First in sys.meta_path, so that it also sees what does exist as a file."""

    def find_spec(self, name: str, path: Sequence[str] | None = None,
                  target: ModuleType | None = None) -> ModuleSpec | None:
        package, _, last = name.rpartition(".")
        if package.partition(".")[0] == "epaper":
            return None
        if path and INKY in path and last in inky.MODULES:
            return _spec(name, inky.populate)
        if last == "epdconfig":
            return _spec(name, epdconfig.populate)
        if re.match(r"epd\d", last, re.IGNORECASE) and (model := waveshare.spelled(last)):
            real = PathFinder.find_spec(name, path)
            # A directory may be named after the module that it holds.
            return None if real and real.submodule_search_locations else _panel_module(name, model)
        if last == "waveshare_epd":
            real = PathFinder.find_spec(name, path)
            if real and real.submodule_search_locations is None:
                return None
            return _with_path(real if real and real.loader else _spec(name), WAVESHARE, real)
        if last == "inky":
            real = PathFinder.find_spec(name, path)
            # Without a loader it is just a directory, such as a clone of Pimoroni's repository.
            if real and _is_pimoronis(real) or not package and not (real and real.loader):
                return _with_path(_spec(name, inky.populate_package), INKY, real)
        return None


class Listing:
    """The finder for one of our entries in a __path__. It is there for pkgutil.iter_modules()."""

    def __init__(self, entry: str) -> None:
        if entry not in (WAVESHARE, INKY):
            raise ImportError(entry)
        self._entry = entry

    def find_spec(self, name: str, target: ModuleType | None = None) -> None:
        return None

    def iter_modules(self, prefix: str = "") -> Iterator[tuple[str, bool]]:
        names = [*waveshare.names(), "epdconfig"] if self._entry == WAVESHARE else inky.MODULES
        return ((prefix + name, False) for name in sorted(names))


def install() -> None:
    hook: Any = Listing
    sys.meta_path.insert(0, Finder())
    sys.path_hooks.insert(0, hook)
