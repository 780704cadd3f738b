# SPDX-License-Identifier: GPL-2.0-or-later
"""What the firmware makes of dtoverlay and dtparam lines, worked out from the Pi's own files.

A table of overlays would be out of date with the next kernel, and would lack those of vendors.
"""

from __future__ import annotations

import contextlib
import struct
from collections.abc import Collection
from pathlib import Path

from . import dtoverlay
from .boot import Boot
from .errors import Error
from .fdt import Blob, Node
from .panels import Panel
from .usage import PinReader, Usage, read_usage

# What following the offsets and references of a malformed overlay can raise.
MALFORMED = (ValueError, LookupError, struct.error)
GPIO_ACTIVE_LOW = 1


def declared_name(tree: Node, word: str) -> str | None:
    name = word.partition("=")[0]
    return next((known for known in tree.table("__overrides__") if known.lower() == name), None)


def set_parameter(tree: Node, word: str) -> None:
    """The firmware skips an unknown parameter or a bad value, and goes on."""
    if name := declared_name(tree, word):
        with contextlib.suppress(Error, *MALFORMED):
            dtoverlay.set_parameter(tree, name, dtoverlay.assignment(word)[1])


class Firmware:
    """A base tree, to which the lines are applied one by one."""

    def __init__(self, boot: Boot, base: Path, unread: set[str]) -> None:
        self.boot = boot
        self.unread = unread
        self.tree = Blob(base).root
        try:
            self.usage(())
        except (Error, *MALFORMED) as error:
            raise Error(f"{base} is not a tree of the Raspberry Pi's kernel: {error}") from None
        compatible = self.tree.strings("compatible")
        self.platform = next((soc for soc in ("bcm2711", "bcm2712")
                              if f"brcm,{soc}" in compatible), "bcm2835")
        self.map = self.read("overlay_map.dtb") or Node("")
        self.overlay: Node | None = None

    def read(self, name: str) -> Node | None:
        path = self.boot.among_overlays(name)
        try:
            return Blob(path).root
        except FileNotFoundError:
            pass
        except OSError as error:
            self.unread.add(f"{path} was not checked: {error.strerror}")
        except Error as error:
            self.unread.add(str(error))
        return None

    def open(self, name: str) -> None:
        """Begin an overlay's scope. One that is missing or does not fit the tree is skipped."""
        words = []
        if entry := self.map.child(name):
            other = entry.strings(self.platform if self.platform in entry.props else "renamed")
            if not other and self.platform not in entry.props:
                return
            name, *words = (other[0] if other else name).split(",")
        if overlay := self.read(f"{name}.dtbo"):
            with contextlib.suppress(Error, *MALFORMED):
                dtoverlay.link(self.tree, overlay)
                self.overlay = overlay
                for word in words:
                    self.set(word)

    def set(self, word: str) -> bool:
        """Return whether the parameter went to the open overlay, and not to the base."""
        if self.overlay and declared_name(self.overlay, word):
            set_parameter(self.overlay, word)
            return True
        set_parameter(self.tree, word)
        return False

    def close(self) -> None:
        if self.overlay:
            with contextlib.suppress(Error, *MALFORMED):
                dtoverlay.merge(self.tree, self.overlay)
        self.overlay = None

    def add_panel(self, panel: Panel) -> None:
        """Do to the bus what our overlay does, which may not have been compiled yet."""
        with contextlib.suppress(Error):
            self.tree.find(f"spi{panel.bus}/spidev@{panel.cs}").props["status"] = b"disabled\0"
            self.tree.find(f"spi{panel.bus}").props["status"] = b"okay\0"
        if panel.sole_select is not None:
            with contextlib.suppress(Error, *MALFORMED):
                controller = PinReader(self.tree).controller.props["phandle"]
                self.tree.find("spi0").props["cs-gpios"] = \
                    controller + struct.pack(">II", panel.sole_select, GPIO_ACTIVE_LOW)
                self.tree.find("spi0/spidev@1").props["status"] = b"disabled\0"

    def usage(self, wanted_buses: Collection[int]) -> Usage:
        return read_usage(self.tree, wanted_buses)

    def knows(self, parameter: str) -> bool:
        return bool(declared_name(self.tree, parameter))
