# SPDX-License-Identifier: GPL-2.0-or-later
"""What Pimoroni's board classes do. inky.py gives them their constants and signatures."""

from __future__ import annotations

import importlib
from collections.abc import Iterable
from typing import Any, ClassVar

from PIL import Image, ImageOps

from .. import errors, inks
from ..inks import Colour
from . import inky_eeprom, screen, signatures
from .inky_table import FAMILIES, MODELS, ORANGE, SEVEN


class Board:
    """The picture is one code for each pixel, which is the value of the module's constant."""

    _family_name: ClassVar[str]

    def _attach(self, resolution: Iterable[int] | None, colour: str, **attributes: object) -> None:
        self._family = family = FAMILIES[self._family_name]
        self._codes = signatures.constants(family.constants)
        size = tuple(resolution) if resolution else None
        if size and size not in family.sizes:
            raise errors.PictureError(f"{self._family_name} has no board of the size {size}")
        if colour not in (family.colour.split("/") + [family.colour] if family.saturated
                          else ("black", "red", "yellow")):
            raise errors.SettingError(f"{self._family_name} has no colour {colour!r}")

        # Red and yellow boards are often driven as black ones, which is quicker.
        names = [name for name, model in MODELS.items()
                 if model.family == self._family_name and size in (None, model.size)
                 and (family.saturated or colour in ("black", model.colour))]
        self._for = f"{type(self).__module__}.{type(self).__name__}", names
        model = MODELS[screen.attached(*self._for).panel.name]

        self.h_flip = self.v_flip = False
        self.cs_channel = self.offset_x = self.offset_y = 0
        vars(self).update(attributes)
        self.resolution = self.width, self.height = self.WIDTH, self.HEIGHT = model.size
        self.colour = self.lut = colour
        self.eeprom = inky_eeprom.of(model)
        self.border_colour = self._codes["WHITE"]
        # The pHATs' glass stands upright.
        self.rotation = self._rotation = -90 if self.height < 200 and not family.saturated else 0
        self.cols, self.rows = model.size[::-1] if self.rotation else model.size
        # Subclasses put their own waveforms here.
        self._luts: dict[str, list[int]] = {}
        self._pixels = bytearray(self.width * self.height)
        self._rows: Any = None

    @property
    def buf(self) -> Any:
        """The codes, as buf[y][x]: a numpy array where numpy is installed."""
        if self._rows is None:
            try:
                numpy = importlib.import_module("numpy")
                self._rows = numpy.frombuffer(self._pixels, "uint8").reshape(self.height, -1)
            except ImportError:
                self._rows = [memoryview(self._pixels)[start:start + self.width]
                              for start in range(0, len(self._pixels), self.width)]
        return self._rows

    @buf.setter
    def buf(self, rows: Any) -> None:
        pixels = (rows.astype("uint8").tobytes() if hasattr(rows, "astype")
                  else b"".join(map(bytes, rows)))
        if len(pixels) != len(self._pixels):
            raise errors.PictureError(f"buf has {len(pixels)} pixels, and the board has "
                                      f"{self.width}x{self.height}")
        self._pixels[:] = pixels

    def setup(self) -> None:
        """The driver has set the board up."""

    def set_border(self, colour: int) -> None:
        """Only remembered: the driver sets the border."""
        if colour in self._codes.values():
            self.border_colour = colour

    def set_pixel(self, x: int, y: int, v: int) -> None:
        if not (-self.width <= x < self.width and -self.height <= y < self.height):
            raise IndexError(f"({x}, {y}) is outside the board's {self.width}x{self.height}")
        if len(self._codes) > 4:
            v &= 7
        elif v not in self._codes.values():
            return
        self._pixels[y % self.height * self.width + x % self.width] = v

    def show(self, busy_wait: bool = True) -> None:
        picture = inks.coloured(Image.frombytes("P", self.resolution, bytes(self._pixels)),
                                self._colours())
        # Pimoroni names each flip after its axis.
        if self.v_flip:
            picture = ImageOps.mirror(picture)
        if self.h_flip:
            picture = ImageOps.flip(picture)
        turn = (self.rotation - self._rotation) % 360
        if turn % 180:
            raise errors.PictureError(f"rotation={self.rotation} does not fit the board; "
                                      "turn the image instead")
        screen.attached(*self._for).show(picture.rotate(turn), wait=busy_wait)

    def _colours(self) -> list[Colour]:
        """By code."""
        raise NotImplementedError


class ThreeInks(Board):
    """Black, white, and at most one colour."""

    def _colours(self) -> list[Colour]:
        return [inks.WHITE, inks.BLACK, inks.COLOURS[self.eeprom.get_color() or "black"]]

    def set_image(self, image: Image.Image) -> None:
        if self._family_name != "inky_ssd1683":
            image = image.resize(self.resolution)
        if not _holds_codes(image, 2):
            image = inks.indexed(image, (inks.WHITE, inks.BLACK, inks.COLOURS[self.colour]))
        codes = Image.frombytes("P", image.size, image.tobytes())
        self._pixels[:] = codes.crop((0, 0, *self.resolution)).tobytes()


class ManyInks(Board):
    """Four inks or more. Pictures are dithered to a blend of the real colours and the pure."""

    DESATURATED_PALETTE: ClassVar[list[list[int]]]
    SATURATED_PALETTE: ClassVar[list[list[int]]]

    def _colours(self) -> list[Colour]:
        by_code = {code: inks.COLOURS.get(name.lower(), inks.WHITE)
                   for name, code in self._codes.items()}
        # Spectra has no code 4, which is the class's BLUE.
        return [by_code.get(code, inks.COLOURS["blue"] if code == 4 else inks.WHITE)
                for code in range(8)] * 32

    def _blend(self, saturation: float) -> list[Colour]:
        share = float(saturation)
        if not 0 <= share <= 1:
            raise errors.SettingError(f"the saturation is {saturation}, and must be from 0 to 1")
        blend = []
        for real, pure in list(zip(self.SATURATED_PALETTE,
                                   self.DESATURATED_PALETTE))[:len(self._codes)]:
            red, green, blue = (int(one * share + other * (1 - share))
                                for one, other in zip(real, pure))
            blend.append((red, green, blue))
        if self._family.constants == SEVEN:
            blend[-1] = inks.WHITE
        return blend

    def _palette_blend(self, saturation: float, dtype: str = "uint8") -> list[int]:
        if dtype == "uint24":
            return [int.from_bytes(bytes(colour), "big") for colour in self._blend(saturation)]
        return [level for colour in self._blend(saturation) for level in colour]

    def set_image(self, image: Image.Image, saturation: float = 0.5) -> None:
        if image.size != self.resolution:
            raise errors.PictureError(f"the image is {image.width}x{image.height}, and must be "
                                      f"{self.width}x{self.height}")
        codes = bytes(self._codes.values())
        if self._family.constants == SEVEN:
            if not _holds_codes(image, 7):
                # Pure black is in the palette besides the blended one.
                image = inks.indexed(image, [*self._blend(saturation), inks.BLACK])
        elif image.mode != "P":
            image = inks.indexed(image, self._blend(saturation))
        elif used := _palette_size(image):
            image = inks.indexed(image, self._blend(0), dither=used != len(codes))
        self._pixels[:] = image.tobytes().translate(codes.ljust(256, b"\0"))


def _holds_codes(image: Image.Image, highest: int) -> bool:
    """Scripts draw with a board's constants, whatever the image's palette says."""
    return image.mode == "P" or image.mode == "L" and not any(image.histogram()[highest + 1:])


def _palette_size(image: Image.Image) -> int:
    """0 for an image that was drawn with the constants, and never given a palette."""
    image.load()
    palette: Any = image.palette
    return len(palette.colors) if palette else 0


def palettes(name: str) -> dict[str, list[list[int]]]:
    family = FAMILIES[name]
    pure = [ORANGE if ink == "ORANGE" else inks.COLOURS[ink.lower()]
            for ink in signatures.constants(family.constants) if ink != "CLEAN"]
    clean = [inks.WHITE] if len(pure) > 4 else []
    return {"DESATURATED_PALETTE": [list(colour) for colour in (*pure, *clean)],
            "SATURATED_PALETTE": [list(colour) for colour in (*family.saturated, *clean)]}
