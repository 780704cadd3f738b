# SPDX-License-Identifier: GPL-2.0-or-later
"""How close a dithered photograph comes to its source, with epaperctl and the vendors' ways."""

import io
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageOps

Plane = NDArray[np.float64]
Palette = Sequence[tuple[int, int, int]]

SIZE = 800, 480
BLUR_PIXELS = 1.5

# Black, white, red, yellow, green and blue. A panel with fewer inks has the first few.
PURE = [(0, 0, 0), (255, 255, 255), (255, 0, 0), (255, 255, 0), (0, 255, 0), (0, 0, 255)]
# From Utzel-Butzel/epdoptimize, commit 2c0cbb8.
REAL = [(25, 30, 33), (232, 232, 232), (178, 19, 24), (239, 222, 68), (18, 95, 32), (33, 87, 186)]
# Pimoroni's library dithers to the colours halfway between these and the pure ones.
SATURATED = [(0, 0, 0), (161, 164, 165), (156, 72, 75), (208, 190, 71), (58, 91, 70), (61, 59, 94)]
BLEND = [((r + R) // 2, (g + G) // 2, (b + B) // 2)
         for (r, g, b), (R, G, B) in zip(PURE, SATURATED)]

SRGB_TO_XYZ = np.array([[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722],
                        [0.0193, 0.1192, 0.9505]])
TO_WHITE = SRGB_TO_XYZ / SRGB_TO_XYZ.sum(axis=1, keepdims=True)


class Glass(NamedTuple):
    name: str
    panel: str
    inks: int


MONO = Glass("black", "waveshare-7in5-v2", 2)
RED = Glass("red", "waveshare-7in5b-v2", 3)
SIX = Glass("six", "waveshare-7in3e", 6)


class Errors(NamedTuple):
    ours: float
    waveshare: float
    pimoroni: float


def light(picture: Image.Image) -> Plane:
    """CIE XYZ, as fractions of white."""
    coded = np.asarray(picture, dtype=np.float64) / 255
    linear = np.where(coded <= 0.04045, coded / 12.92, ((coded + 0.055) / 1.055) ** 2.4)
    return np.asarray(linear @ TO_WHITE.T)


def to_lab(xyz: Plane) -> Plane:
    roots = np.where(xyz > 216 / 24389, np.cbrt(xyz), xyz * 841 / 108 + 4 / 29)
    x, y, z = np.moveaxis(roots, -1, 0)
    return np.stack([116 * y - 16, 500 * (x - y), 200 * (y - z)], axis=-1)


def from_lab(lab: Plane) -> Plane:
    y = (lab[..., 0] + 16) / 116
    roots = np.stack([y + lab[..., 1] / 500, y, y - lab[..., 2] / 200], axis=-1)
    return np.where(roots > 6 / 29, roots ** 3, (roots - 4 / 29) * 108 / 841)


def blurred(xyz: Plane) -> Plane:
    reach = round(3 * BLUR_PIXELS)
    weights = np.exp(-0.5 * (np.arange(-reach, reach + 1) / BLUR_PIXELS) ** 2)
    for _ in "rows", "columns":
        padded = np.pad(xyz, ((reach, reach), (0, 0), (0, 0)), "symmetric")
        total = np.zeros_like(xyz)
        for start, weight in enumerate(weights / weights.sum()):
            total += weight * padded[start:start + len(xyz)]
        xyz = total.swapaxes(0, 1)
    return xyz


def ideal(source: Image.Image) -> Plane:
    """The source, with its lightness scaled to run from the black ink's to the white's."""
    black, white = (to_lab(light(Image.new("RGB", (1, 1), ink)))[0, 0, 0] for ink in REAL[:2])
    lab = to_lab(light(source))
    lab[..., 0] = black + (white - black) * lab[..., 0] / 100
    return from_lab(lab)


def quantized(source: Image.Image, palette: Palette) -> Image.Image:
    """Pillow's Floyd-Steinberg to a palette, and then the inks that its entries stand for."""
    def padded(colours: Palette) -> list[int]:
        return [value for colour in [*colours, *colours[:1]] * 256 for value in colour][:768]

    holder = Image.new("P", (1, 1))
    holder.putpalette(padded(palette))
    result = source.quantize(palette=holder)
    result.putpalette(padded(REAL[:len(palette)]))
    return result.convert("RGB")


def renderings(epaperctl: Path, source: Image.Image, glass: Glass) -> list[Image.Image]:
    """In the order of Errors, with the inks as they look."""
    file = io.BytesIO()
    source.save(file, "PPM")
    frame = subprocess.check_output([str(epaperctl), "preview", "--panel", glass.panel, "-"],
                                    input=file.getvalue())
    # The frame is in pure inks, so this only changes the palette.
    return [quantized(Image.open(io.BytesIO(frame)), PURE[:glass.inks]),
            quantized(source, PURE[:glass.inks]), quantized(source, BLEND[:glass.inks])]


def load(path: Path) -> Image.Image:
    return ImageOps.fit(Image.open(path).convert("RGB"), SIZE, Image.LANCZOS)


def errors(source: Image.Image, shown: Sequence[Image.Image]) -> Errors:
    """The mean CIE 1976 colour difference."""
    wanted = to_lab(blurred(ideal(source)))
    return Errors(*(float(np.linalg.norm(to_lab(blurred(light(each))) - wanted, axis=-1).mean())
                    for each in shown))


def side_by_side(rows: Sequence[Sequence[Image.Image]]) -> Image.Image:
    width, height = rows[0][0].size
    sheet = Image.new("RGB", (width * len(rows[0]), height * len(rows)))
    for y, row in enumerate(rows):
        for x, picture in enumerate(row):
            sheet.paste(picture, (x * width, y * height))
    return sheet
