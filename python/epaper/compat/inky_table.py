# SPDX-License-Identifier: GPL-2.0-or-later
"""The names, constants and signatures of Pimoroni's inky 2.4.0, and the panel for each board."""

from __future__ import annotations

from typing import NamedTuple

from ..inks import Colour

VERSION = "2.4.0"
PINS = "RESET_PIN=27 BUSY_PIN=17 DC_PIN=22 MOSI_PIN=10 SCLK_PIN=11"
PARAMETERS = ("resolution={resolution}, colour={colour!r}, {selects}, dc_pin=22, reset_pin=27, "
              "busy_pin=17, h_flip=False, v_flip=False, spi_bus=None, i2c_bus=None, gpio=None")


class Family(NamedTuple):
    """One module, with its class Inky."""

    sizes: tuple[tuple[int, int], ...]  # the first is the default
    colour: str
    constants: str  # the module's, which are the values in buf
    # How the inks look, in the order of Pimoroni's palette. Boards with up to three have none.
    saturated: tuple[Colour, ...] = ()
    selects: str = "cs_pin=8"
    select_pins: str = "CS0_PIN=8"


THREE = "WHITE=0 BLACK=1 RED=2 YELLOW=2"
FOUR = "BLACK=0 WHITE=1 YELLOW=2 RED=3"
SIX = "BLACK=0 WHITE=1 YELLOW=2 RED=3 BLUE=5 GREEN=6"
SEVEN = "BLACK=0 WHITE=1 GREEN=2 BLUE=3 RED=4 YELLOW=5 ORANGE=6 CLEAN=7"

_UC8159 = ((57, 48, 57), (255, 255, 255), (58, 91, 70), (61, 59, 94), (156, 72, 75),
           (208, 190, 71), (177, 106, 73))
_AC073 = ((0, 0, 0), (217, 242, 255), (3, 124, 76), (27, 46, 198), (245, 80, 34), (255, 255, 68),
          (239, 121, 44))
_SPECTRA = ((0, 0, 0), (161, 164, 165), (208, 190, 71), (156, 72, 75), (61, 59, 94), (58, 91, 70))
_JD7966X = ((13, 13, 13), (71, 71, 71), (81, 62, 10), (42, 13, 10))
# Pimoroni's pure orange is not the driver's.
ORANGE = (255, 140, 0)

FAMILIES = {
    "inky": Family(((400, 300), (212, 104)), "black", THREE),
    "inky_ssd1608": Family(((250, 122),), "black", THREE),
    "inky_ssd1683": Family(((400, 300),), "black", THREE),
    "inky_uc8159": Family(((600, 448), (640, 400)), "multi", SEVEN, _UC8159),
    "inky_ac073tc1a": Family(((800, 480),), "multi", SEVEN, _AC073),
    "inky_e640": Family(((600, 400),), "multi", SIX, _SPECTRA),
    "inky_e673": Family(((800, 480),), "multi", SIX, _SPECTRA),
    "inky_el133uf1": Family(((1600, 1200),), "multi", SIX, _SPECTRA, "cs_pin_0=26, cs_pin_1=16",
                            "CS0_PIN=26 CS1_PIN=16"),
    "inky_jd79661": Family(((250, 122),), "red/yellow", FOUR, _JD7966X, select_pins="CS_PIN=8"),
    "inky_jd79668": Family(((400, 300),), "red/yellow", FOUR, _JD7966X, select_pins="CS_PIN=8"),
}

# Classes of a fixed size: their module, family, size and parameters.
HATS = {
    "InkyPHAT": ("phat", "inky", (212, 104), "colour='black'"),
    "InkyPHAT_SSD1608": ("phat", "inky_ssd1608", (250, 122), "colour"),
    "InkyWHAT": ("what", "inky", (400, 300), "colour='black'"),
}
MOCKS = ("InkyMock", "InkyMockPHAT", "InkyMockPHATSSD1608", "InkyMockWHAT", "InkyMockImpression")

# What the package itself offers, and where that lies.
EXPORTS = {
    **{name: f"inky.{name}" for name in ("BLACK", "RED", "WHITE", "YELLOW")},
    **{name: f"{hat[0]}.{name}" for name, hat in HATS.items()},
    "Inky7Colour": "inky_uc8159.Inky", "Inky_Impressions_7": "inky_ac073tc1a.Inky",
    "InkyE673": "inky_e673.Inky", "InkyEL133UF1": "inky_el133uf1.Inky",
    "InkyWHAT_SSD1683": "inky_ssd1683.Inky", "InkyMockPHAT": "mock.InkyMockPHAT",
    "InkyMockWHAT": "mock.InkyMockWHAT", "auto": "auto.auto",
}
# Likewise inky.auto.
AUTO_EXPORTS = {
    **{name: path for name, path in EXPORTS.items() if name in (*HATS, "InkyWHAT_SSD1683")},
    **{f"Inky{chip.upper()}": f"inky_{chip}.Inky"
       for chip in "ac073tc1a e640 e673 el133uf1 jd79661 jd79668 uc8159".split()},
}
DISPLAY_TYPES = """what phat phatssd1608 impressions 7colour whatssd1683 impressions73 spectra13
    spectra73 spectra40 phatjd79661 whatjd79668""".split()
DISPLAY_COLORS = ["red", "black", "yellow", "red/yellow"]
EEPROM_COLOURS = [None, "black", "red", "yellow", None, "7colour", "spectra6", "red/yellow"]


class Model(NamedTuple):
    """A board, as its EEPROM would describe it."""

    family: str
    size: tuple[int, int]
    colour: str
    variant: int
    title: str


_PHAT, _WIDE_PHAT, _WHAT = (212, 104), (250, 122), (400, 300)

MODELS = {
    "inky-phat-red": Model("inky", _PHAT, "red", 1, "Red pHAT (High-Temp)"),
    "inky-phat-black": Model("inky", _PHAT, "black", 4, "Black pHAT"),
    "inky-phat-yellow": Model("inky", _PHAT, "yellow", 5, "Yellow pHAT"),
    "inky-what-yellow": Model("inky", _WHAT, "yellow", 2, "Yellow wHAT"),
    "inky-what-black": Model("inky", _WHAT, "black", 3, "Black wHAT"),
    "inky-what-red": Model("inky", _WHAT, "red", 6, "Red wHAT"),
    "inky-what-red-ht": Model("inky", _WHAT, "red", 7, "Red wHAT (High-Temp)"),
    **{f"inky-{hat.lower()}-{chip}-{colour}":
       Model(f"inky_{chip}", size, colour, variant, f"{colour.title()} {hat} ({chip.upper()})")
       for hat, chip, size, first in (("pHAT", "ssd1608", _WIDE_PHAT, 10),
                                      ("wHAT", "ssd1683", _WHAT, 17))
       for variant, colour in enumerate(("black", "red", "yellow"), first)},
    "inky-impression-5in7": Model("inky_uc8159", (600, 448), "7colour", 14, "7-Colour (UC8159)"),
    "inky-impression-4in0": Model("inky_uc8159", (640, 400), "7colour", 16,
                                  "7-Colour 640x400 (UC8159)"),
    "inky-impression-7in3": Model("inky_ac073tc1a", (800, 480), "7colour", 20,
                                  "7-Colour 800x480 (AC073TC1A)"),
    "inky-spectra-13in3": Model("inky_el133uf1", (1600, 1200), "spectra6", 21,
                                "Spectra 6 13.3 1600 x 1200 (EL133UF1)"),
    "inky-spectra-7in3": Model("inky_e673", (800, 480), "spectra6", 22,
                               "Spectra 6 7.3 800 x 480 (E673)"),
    "inky-phat-jd79661": Model("inky_jd79661", _WIDE_PHAT, "red/yellow", 23,
                               "Red/Yellow pHAT (JD79661)"),
    "inky-what-jd79668": Model("inky_jd79668", _WHAT, "red/yellow", 24,
                               "Red/Yellow wHAT (JD79668)"),
    "inky-spectra-4in0": Model("inky_e640", (600, 400), "spectra6", 25,
                               "Spectra 6 4.0 600 x 400 (E640)"),
}
