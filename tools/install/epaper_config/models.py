# SPDX-License-Identifier: GPL-2.0-or-later
"""The models of Raspberry Pi: their device trees, and the filters of config.txt that they see."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

REVISION = Path("/sys/firmware/devicetree/base/system/linux,revision")
NEW_STYLE_REVISION = 1 << 23
MODEL_FILTER = re.compile(r"(pi|cm)\d\S*")


class Model(NamedTuple):
    types: tuple[int, ...]  # in the revision code
    filters: str            # its own first
    tree: str

    @property
    def name(self) -> str:
        return self.filters.split()[0]

    def may_see(self, filters: Iterable[str]) -> bool:
        """A filter on a monitor, a pin or a serial number may hold at any boot."""
        for text in filters:
            if MODEL_FILTER.fullmatch(text) and text not in self.filters.split():
                return False
            board = re.fullmatch(r"board-type=(0x[0-9a-f]+|[1-9]\d*|0)", text)
            if text in ("none", "tryboot") or (board and int(board[1], 0) not in self.types):
                return False
        return True


MODELS = [
    Model((0x00, 0x01, 0x02, 0x03), "pi1", "bcm2708-rpi-b-plus.dtb"),
    Model((0x04,), "pi2", "bcm27??-rpi-2-b.dtb"),
    Model((0x06,), "cm1 pi1", "bcm2708-rpi-cm.dtb"),
    Model((0x08,), "pi3", "bcm2710-rpi-3-b.dtb"),
    Model((0x09,), "pi0", "bcm2708-rpi-zero.dtb"),
    Model((0x0a,), "cm3 pi3", "bcm2710-rpi-cm3.dtb"),
    Model((0x0c,), "pi0w pi0", "bcm2708-rpi-zero-w.dtb"),
    Model((0x0d, 0x0e), "pi3+ pi3", "bcm2710-rpi-3-b-plus.dtb"),
    Model((0x10,), "cm3+ pi3+ pi3", "bcm2710-rpi-cm3.dtb"),
    Model((0x11,), "pi4", "bcm2711-rpi-4-b.dtb"),
    Model((0x12,), "pi02 pi0w pi0", "bcm2710-rpi-zero-2*.dtb"),
    Model((0x13,), "pi400 pi4", "bcm2711-rpi-400.dtb"),
    Model((0x14,), "cm4 pi4", "bcm2711-rpi-cm4.dtb"),
    Model((0x15,), "cm4s pi4", "bcm2711-rpi-cm4s.dtb"),
    Model((0x17,), "pi5", "bcm2712-rpi-5-b.dtb"),
    Model((0x18, 0x1a), "cm5 pi5", "bcm2712-rpi-cm5-cm5io.dtb"),
    Model((0x19,), "pi500 pi5", "bcm2712-rpi-500.dtb"),
]


def running_model() -> Model | None:
    try:
        revision = int.from_bytes(REVISION.read_bytes(), "big")
    except OSError:
        return None
    board = revision >> 4 & 0xff if revision & NEW_STYLE_REVISION else 0
    return next((model for model in MODELS if board in model.types), None)
