# SPDX-License-Identifier: GPL-2.0-or-later
"""What an Inky's EEPROM would say, told from the name of the panel that the driver runs."""

from __future__ import annotations

from .. import errors, find
from .inky_table import EEPROM_COLOURS, MODELS, Model

_TITLES = {model.variant: model.title for model in MODELS.values()}
_TITLES.update({8: _TITLES[6], 15: _TITLES[16], 26: f"{_TITLES[22]} AC", 27: f"{_TITLES[21]} AC"})
DISPLAY_VARIANT = [_TITLES.get(variant) for variant in range(max(_TITLES) + 1)]


class EPDType:
    valid_colors = EEPROM_COLOURS

    def __init__(self, width: int, height: int, color: int | str, pcb_variant: int,
                 display_variant: int, write_time: str | None = None) -> None:
        self.width, self.height = width, height
        self.color = EEPROM_COLOURS.index(color) if isinstance(color, str) else color
        self.pcb_variant, self.display_variant = pcb_variant, display_variant
        self.eeprom_write_time = write_time

    def __repr__(self) -> str:
        return f"{self.get_variant()}: {self.width}x{self.height}, {self.get_color()}"

    def get_color(self) -> str | None:
        return dict(enumerate(EEPROM_COLOURS)).get(self.color)

    def get_variant(self) -> str | None:
        return _TITLES.get(self.display_variant)


def of(model: Model) -> EPDType:
    """The driver does not know the revision of the circuit board."""
    return EPDType(*model.size, model.colour, 0, model.variant)


def read_eeprom(i2c_bus: object = None) -> EPDType | None:
    try:
        found = find.matching()
    except errors.NoPanelError:
        return None
    return next((of(MODELS[panel.name]) for panel in found if panel.name in MODELS), None)
