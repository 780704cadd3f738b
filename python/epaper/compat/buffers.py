# SPDX-License-Identifier: GPL-2.0-or-later
"""The layouts of the buffers that Waveshare's getbuffer() returns and display() takes.

Scripts also fill, slice and store them, so the bytes are the vendor's.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple, Union

from PIL import Image, ImageOps

from .. import inks
from ..errors import PictureError
from ..inks import BLACK, WHITE, Colour

Size = tuple[int, int]
Buffer = Union[list[int], bytearray]

# The top two bits, but for the levels that the vendor names GRAY2 and GRAY3.
_GREY_CODES = [{0xc0: 2, 0x80: 1}.get(level, level >> 6) for level in range(256)]


class Layout(NamedTuple):
    bits: int
    colours: tuple[Colour, ...]  # by code
    as_list: bool = True
    dithers_first: bool = False  # and turns afterwards, which gives another pattern
    mirrored: bool = False
    turn: Literal[2, 4, 5] = Image.ROTATE_90  # for an image in the other orientation

    def length(self, size: Size) -> int:
        return -(-size[0] * self.bits // 8) * size[1]

    def pack(self, image: Image.Image, size: Size) -> Buffer:
        """A buffer from an image that has this size, or has it when turned."""
        if not isinstance(image, Image.Image):
            raise TypeError(f"getbuffer() takes a Pillow image, not {type(image).__name__}")
        if self.dithers_first:
            image = image.convert("1")
        codes = self._codes(self._upright(image, size))
        if self.mirrored:
            # Column x goes to width - x, so the first is unused.
            codes = ImageOps.mirror(self._widened(codes, 1))
        if padding := -codes.width % (8 // self.bits) if self.dithers_first else 0:
            codes = self._widened(codes, padding)
        packed = codes.tobytes("raw", f"P;{self.bits}")
        return list(packed) if self.as_list else bytearray(packed)

    def unpack(self, buffer: Iterable[int], size: Size) -> Image.Image:
        packed = as_bytes(buffer)
        if len(packed) < self.length(size):
            raise PictureError(f"the buffer has {len(packed)} bytes, and {size[0]}x{size[1]} "
                               f"pixels need {self.length(size)}")
        codes = Image.frombytes("P", (size[0] + self.mirrored, size[1]), packed, "raw",
                                f"P;{self.bits}")
        if self.mirrored:
            codes = ImageOps.mirror(codes).crop((0, 0, *size))
        return inks.coloured(codes, self.colours)

    def _upright(self, image: Image.Image, size: Size) -> Image.Image:
        if image.size == size:
            return image
        if image.size == size[::-1]:
            return image.transpose(self.turn)
        # Scripts get away with this for an empty colour plane.
        if not ImageOps.invert(image.convert("L")).getbbox():
            return Image.new("1", size, 255)
        raise PictureError(f"the image is {image.width}x{image.height}, and must be "
                           f"{size[0]}x{size[1]} or {size[1]}x{size[0]}")

    def _codes(self, image: Image.Image) -> Image.Image:
        if self.colours == inks.GREYS:
            codes = image.convert("L").point(_GREY_CODES)
        elif set(self.colours) == {BLACK, WHITE}:
            black, white = self.colours.index(BLACK), self.colours.index(WHITE)
            codes = image.convert("1").convert("L").point([black] + [white] * 255)
        else:
            return inks.indexed(image, self.colours)
        return Image.frombytes("P", codes.size, codes.tobytes())

    def _widened(self, codes: Image.Image, columns: int) -> Image.Image:
        wider = Image.new("P", (codes.width + columns, codes.height), self.colours.index(WHITE))
        wider.paste(codes)
        return wider


def as_bytes(buffer: Iterable[int]) -> bytes:
    if isinstance(buffer, (Image.Image, str, int)):
        raise TypeError(f"expected a buffer from getbuffer(), not {type(buffer).__name__}")
    if isinstance(buffer, (bytes, bytearray)):
        return bytes(buffer)
    values = list(buffer)
    try:
        return bytes(values)
    except ValueError:
        # spidev takes the low byte, and scripts invert with ~.
        return bytes(value & 0xff for value in values)


LAYOUTS = {
    "bits": Layout(1, (BLACK, WHITE), dithers_first=True),
    "bits-mirrored": Layout(1, (BLACK, WHITE), dithers_first=True, mirrored=True,
                            turn=Image.ROTATE_270),
    "bytes": Layout(1, (BLACK, WHITE), as_list=False),
    "bytes-inverse": Layout(1, (WHITE, BLACK), as_list=False),
    "pairs": Layout(2, (BLACK, BLACK, BLACK, WHITE), dithers_first=True),
    "nibbles": Layout(4, (BLACK, BLACK, BLACK, WHITE)),
    "greys": Layout(2, inks.GREYS),
    "four-inks": Layout(2, inks.named("black white yellow red")),
    "spectra": Layout(4, inks.named("black white yellow red black blue green")),
    "acep": Layout(4, inks.named("black white green blue red yellow orange white")),
}
