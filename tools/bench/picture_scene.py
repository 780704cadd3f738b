# SPDX-License-Identifier: GPL-2.0-or-later
"""A picture of the project's own, with the shading of a photograph and a caption."""

import numpy as np
from PIL import Image, ImageDraw, ImageFont

FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
HORIZON = 0.52
SUN = np.array([-0.55, -0.6, 0.58])
# The centre and radius as parts of the height, and the colour in linear light.
BALLS = [(0.30, 0.56, 0.13, (0.10, 0.30, 0.05)), (1.10, 0.55, 0.12, (0.04, 0.12, 0.55)),
         (0.68, 0.52, 0.22, (0.62, 0.05, 0.03)), (0.98, 0.69, 0.10, (0.85, 0.60, 0.06)),
         (0.42, 0.72, 0.08, (0.75, 0.45, 0.32))]


def still_life(size: tuple[int, int]) -> Image.Image:
    width, height = size
    y, x = np.indices((height, width)) / height
    sky = np.stack([np.interp(y, (0, 0.3, HORIZON), stops) for stops in (
        (0.05, 0.22, 0.9), (0.13, 0.36, 0.66), (0.42, 0.62, 0.42))], axis=-1)
    ground = np.array([0.42, 0.3, 0.17]) * np.interp(y, (HORIZON, 1), (0.45, 1.4))[..., None]
    light = np.where((y < HORIZON)[..., None], sky, ground)

    for left, top, radius, colour in BALLS:
        across, down = (x - left) / radius, (y - top) / radius
        light *= 1 - 0.85 * np.exp(-((across - 0.5) ** 2 + (down - 0.95) ** 2 * 16))[..., None]
        depth = np.sqrt(np.maximum(1 - across ** 2 - down ** 2, 0))
        facing = np.maximum(np.stack([across, down, depth], axis=-1) @ SUN, 0)[..., None]
        shaded = np.array(colour) * (0.1 + facing) + 0.7 * np.minimum(facing, 1) ** 60
        light = np.where((depth > 0)[..., None], shaded, light)
    return Image.fromarray((255 * np.minimum(light, 1) ** (1 / 2.2)).astype(np.uint8))


def captioned(size: tuple[int, int]) -> Image.Image:
    width, height = size
    picture = still_life((3 * width, 3 * height)).resize(size, Image.LANCZOS)
    draw = ImageDraw.Draw(picture)
    draw.rectangle((0, height - 26, width, height), "white")
    draw.text((6, height - 21), "Tuesday, 14°C. Rain later; take a coat.", "black",
              ImageFont.truetype(FONT, 13))
    return picture
