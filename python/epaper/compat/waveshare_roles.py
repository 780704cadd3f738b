# SPDX-License-Identifier: GPL-2.0-or-later
"""What the methods of Waveshare's EPD classes do. waveshare.ini gives each one of these roles."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sized
from typing import Optional

from PIL import Image, ImageChops

from .. import errors, inks
from . import screen
from .buffers import LAYOUTS, Buffer, Layout, Size, as_bytes

Plane = Optional[Iterable[int]]
Box = tuple[int, int, int, int]

PLAIN, INVERSE, GREYS = LAYOUTS["bytes"], LAYOUTS["bytes-inverse"], LAYOUTS["greys"]
# More than any waveform table, and less than any picture.
MOST_REGISTER_BYTES = 256

# The black parts of display_NUM()'s test patterns, on a grid of 6 by 6.
PATTERNS: dict[int, list[Box]] = {
    0x02: [(2, 0, 4, 2), (2, 4, 4, 6)],
    0x03: [(3, 0, 6, 3), (0, 3, 3, 6)],
    0x0f: [(0, 0, 3, 6)],
    0xf0: [(0, 0, 6, 3)],
}
FRAME, IMAGE, LINES = 0x01, 0x04, 0x55


class Roles:
    def __init__(self, module: str, panels: list[str], size: Size, layout: str,
                 partial_waveform: object) -> None:
        self._module, self._panels, self._size = module, panels, size
        self._layout = LAYOUTS[layout]
        self._partial_waveform = partial_waveform
        self._mode = ""
        self._planes: list[Image.Image | None] = [None, None]
        self._sent = 0
        self._found: tuple[int, screen.Screen] | None = None

    @property
    def _screen(self) -> screen.Screen:
        """Not before it is needed: applications make an EPD of every module to list them."""
        if not self._found or self._found[0] != os.getpid():
            self._found = os.getpid(), screen.attached(self._module, self._panels)
        return self._found[1]

    def _start(self, mode: str) -> int:
        self._screen
        self._mode = mode
        return 0

    def start(self, how: object = None) -> int:
        partial = how is not None and (how is self._partial_waveform or how == 1)
        return self._start("partial" if partial else "")

    def start_fast(self, speed: object = None) -> int:
        return self._start("fast")

    def start_partial(self) -> int:
        return self._start("partial")

    def sleep(self) -> None:
        self._screen.flush()

    def nothing(self, *arguments: object) -> None:
        """Resets, waits, windows and waveforms are the driver's business."""

    def command(self, command: int) -> None:
        self._sent = 0

    def data(self, data: object, length: int = 0) -> None:
        self._sent += len(data) if isinstance(data, Sized) else 1
        if self._sent > MOST_REGISTER_BYTES:
            raise errors.UnsupportedError(
                f"this script sends pixels to the controller itself, past {self._module}'s "
                "display(); with the driver, it has to pass them to display()")

    def pack(self, image: Image.Image) -> Buffer:
        return self._layout.pack(image, self._size)

    def pack_greys(self, image: Image.Image) -> Buffer:
        return GREYS.pack(image, self._size)

    def pack_greys_transposed(self, image: Image.Image) -> Buffer:
        """The vendor mirrors an image that it turns, and scripts make up for that."""
        return GREYS._replace(turn=Image.TRANSPOSE).pack(image, self._size)

    def pack_window(self, image: Image.Image, width: int, height: int) -> Buffer:
        return INVERSE.pack(image, (width, height))

    def _colour(self) -> inks.Colour:
        return inks.COLOURS[self._screen.panel.inks[-1]]

    def _picture(self, planes: tuple[Plane, ...]) -> Image.Image:
        """A plane that is None stays as it was, as in the controller's memory."""
        for number, plane in enumerate(planes):
            if plane is not None:
                self._planes[number] = self._layout.unpack(plane, self._size)
        black, colour = self._planes
        picture = black.copy() if black else Image.new("RGB", self._size, inks.WHITE)
        if colour:
            picture.paste(self._colour(), mask=ImageChops.invert(colour.convert("L")))
        return picture

    def _show(self, planes: tuple[Plane, ...], mode: str) -> None:
        if any(plane is not None for plane in planes):
            self._screen.show(self._picture(planes), mode)

    def show(self, *planes: Plane) -> None:
        self._show(planes, self._mode)

    def show_base(self, *planes: Plane) -> None:
        self._show(planes, "")

    def show_fast(self, *planes: Plane) -> None:
        self._show(planes, "fast")

    def show_partial(self, *old_and_new: Plane) -> None:
        self._show(old_and_new[-1:], "partial")

    def show_greys(self, buffer: Plane) -> None:
        if buffer is not None:
            self._screen.show(GREYS.unpack(buffer, self._size), "grey")

    def _widened(self, left: int, top: int, right: int, bottom: int) -> Box:
        """A window is a whole number of bytes wide."""
        width, height = self._size
        if not (0 <= left < min(right, width) and 0 <= top < min(bottom, height)):
            raise errors.PictureError(f"the window {left, top, right, bottom} has no pixel of the "
                                      f"{width}x{height}")
        return left // 8 * 8, top, -(-right // 8) * 8, bottom

    def _show_window(self, window: Image.Image, left: int, top: int) -> None:
        picture = self._screen.picture()
        box = left, top, left + window.width, top + window.height
        # Red and yellow, where the red channel exceeds the blue, do not move in a partial refresh.
        red, _, blue = picture.crop(box).split()
        picture.paste(window, box, ImageChops.subtract(red, blue).point([255] + [0] * 255))
        self._screen.show(picture, "partial")

    def window(self, buffer: Iterable[int], *corners: int) -> None:
        """The buffer holds the whole picture."""
        box = self._widened(*corners)
        self._show_window(PLAIN.unpack(buffer, self._size).crop(box), *box[:2])

    def window_alone(self, buffer: Iterable[int], *corners: int, layout: Layout = PLAIN) -> None:
        """The buffer starts with the window's rows, which may lack a byte that is partly in it."""
        left, top, right, bottom = self._widened(*corners)
        packed, width, height = as_bytes(buffer), right - left, bottom - top
        if right != corners[2] and width > 8 and len(packed) != layout.length((width, height)):
            width -= 8
        self._show_window(layout.unpack(packed, (width, height)), left, top)

    def window_alone_inverse(self, buffer: Iterable[int], *corners: int) -> None:
        self.window_alone(buffer, *corners, layout=INVERSE)

    def window_box_first(self, left: int, top: int, right: int, bottom: int,
                         buffer: Iterable[int]) -> None:
        self.window(buffer, left, top, right, bottom)

    def _clear(self, picture: Image.Image) -> None:
        self._planes = [None, None]
        self._screen.clear(picture)

    def clear(self, *ignored: object) -> None:
        self._clear(Image.new("RGB", self._size, inks.WHITE))

    def fill(self, byte: int = 0) -> None:
        """Every byte of the buffer has this value."""
        layout = self._layout
        self._clear(layout.unpack(bytes([byte & 0xff]) * layout.length(self._size), self._size))

    def fill_colour(self, byte: int) -> None:
        """Likewise in both planes, where the colour covers black."""
        plane = PLAIN.unpack(bytes([byte & 0xff]) * PLAIN.length(self._size), self._size)
        picture = Image.new("RGB", self._size, self._colour())
        picture.paste(inks.WHITE, mask=plane.convert("L"))
        self._clear(picture)

    def fill_colour_inverse(self, byte: int) -> None:
        self.fill_colour(~byte)

    def pattern(self, number: int) -> None:
        width, height = self._size
        if number in (0x00, 0xaa, 0xff):
            return self.fill(number)
        if number == FRAME:
            boxes = [(0, 0, width, 1), (0, height - 1, width, height), (0, 0, 1, height),
                     (width - 1, 0, width, height)]
        elif number == LINES:
            boxes = [(0, y, width, y + 1) for y in range(0, height, 2)]
        elif number in PATTERNS:
            boxes = [(x0 * width // 6, y0 * height // 6, x1 * width // 6, y1 * height // 6)
                     for x0, y0, x1, y1 in PATTERNS[number]]
        elif number == IMAGE:
            return
        else:
            raise errors.PictureError(f"{self._module} has no pattern {number}")
        picture = Image.new("RGB", self._size, inks.WHITE)
        for box in boxes:
            picture.paste(inks.BLACK, box)
        self._clear(picture)
