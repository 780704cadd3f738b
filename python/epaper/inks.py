# SPDX-License-Identifier: GPL-2.0-or-later
"""The colours that become exactly one ink, and pictures made of them."""

from __future__ import annotations

from collections.abc import Sequence

from PIL import Image

Colour = tuple[int, int, int]

COLOURS: dict[str, Colour] = {
    "white": (255, 255, 255),
    "black": (0, 0, 0),
    "red": (255, 0, 0),
    "yellow": (255, 255, 0),
    "green": (0, 255, 0),
    "blue": (0, 0, 255),
    "orange": (255, 128, 0),
}
WHITE, BLACK = COLOURS["white"], COLOURS["black"]
GREYS: tuple[Colour, ...] = (BLACK, (85, 85, 85), (170, 170, 170), WHITE)


def named(names: str) -> tuple[Colour, ...]:
    return tuple(COLOURS[name] for name in names.split())


def _palette(colours: Sequence[Colour]) -> bytes:
    # Pillow takes the first of equal entries, so these never come out of quantize().
    padded = [*colours, *[colours[0]] * (256 - len(colours))]
    return bytes(level for colour in padded for level in colour)


def indexed(image: Image.Image, colours: Sequence[Colour], dither: bool = True) -> Image.Image:
    """For each pixel, a position in colours, with Floyd and Steinberg's dither or the nearest."""
    palette = Image.new("P", (1, 1))
    palette.putpalette(_palette(colours))
    return image.convert("RGB").quantize(palette=palette, dither=1 if dither else 0)


def coloured(indices: Image.Image, colours: Sequence[Colour]) -> Image.Image:
    """The reverse of indexed(). Positions past the end give the first colour."""
    image = Image.frombytes("P", indices.size, indices.tobytes())
    image.putpalette(_palette(colours))
    return image.convert("RGB")


def on_white(image: Image.Image) -> Image.Image:
    """An image of any mode in RGB, with white paper behind what is transparent."""
    if image.mode.startswith("I;16"):
        # Pillow's own conversion clips at 255.
        image = image.convert("I").point(lambda level: level * (1 / 256))
    if image.mode in ("RGBA", "LA", "PA") or "transparency" in image.info:
        image = Image.alpha_composite(Image.new("RGBA", image.size, WHITE), image.convert("RGBA"))
    return image.convert("RGB")
