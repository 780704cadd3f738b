# SPDX-License-Identifier: GPL-2.0-or-later
"""One panel."""

from __future__ import annotations

import contextlib
import errno
import math
from collections.abc import Callable
from pathlib import Path
from typing import ContextManager, Generic, TypeVar

from PIL import Image

from . import errors, fbdev, inks, kms, waiting
from .inks import Colour
from .sysfs import Directory

Value = TypeVar("Value", int, str)


class Setting(Generic[Value]):
    """A file in sysfs as an attribute. One with a fixed value may be missing."""

    def __init__(self, kind: Callable[[str], Value], fixed: Value | None = None) -> None:
        self._kind: Callable[[str], Value] = kind
        self._fixed: Value | None = fixed

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, panel: Panel, owner: type | None = None) -> Value:
        if panel is None:
            return self  # For help(), which looks at the class.
        if self._fixed is not None and not panel._sysfs.has(self._name):
            return self._fixed
        return self._kind(panel._sysfs.read(self._name))

    def __set__(self, panel: Panel, value: Value) -> None:
        if self._fixed is None or value != self._fixed or panel._sysfs.has(self._name):
            panel._sysfs.write(self._name, value)


class Panel:
    """A panel from open() or panels(). It keeps nothing open, so there is nothing to close.

    Sizes and pictures are as the panel is mounted: the driver applies the rotation.
    """

    # A misspelt setting is an error, not a new attribute.
    __slots__ = ("_sysfs", "_old_errors", "device", "name", "inks", "size", "rotation")

    refresh_mode = Setting(str)
    dither = Setting(str)
    greys = Setting(int, fixed=2)
    partial_limit = Setting(int)
    full_interval = Setting(int)
    repaint_interval = Setting(int)

    def __init__(self, device: str) -> None:
        self._sysfs = sysfs = Directory(Path("/sys/bus/spi/devices", device))
        self._old_errors: str | None = None
        self.device = device
        self.name = sysfs.read("panel")
        self.inks = tuple(sysfs.read("inks").split())

        modes = sysfs.read(sysfs.child("drm/card*/card*-*/modes"))
        if not modes:
            raise errors.NoPanelError(f"{device}: the panel has no mode yet")
        width, height = modes.split()[0].split("x")
        self.size = int(width), int(height)

        self.rotation = 0
        with contextlib.suppress(FileNotFoundError):
            self.rotation = int.from_bytes((sysfs.path / "of_node/rotation").read_bytes(), "big")

    def __repr__(self) -> str:
        return f"<{self.name} on {self.device}, {self.width}x{self.height}>"

    @property
    def width(self) -> int:
        return self.size[0]

    @property
    def height(self) -> int:
        return self.size[1]

    @property
    def colours(self) -> tuple[Colour, ...]:
        """The colours that the glass shows exactly: white, the inks, then any greys."""
        greys = inks.GREYS[1:3] if self.greys == 4 else ()
        return inks.named(" ".join(("white", *self.inks))) + greys

    @property
    def state(self) -> str:
        """idle, pending, refreshing or error."""
        return self._sysfs.read("state")

    @property
    def card(self) -> Path:
        return Path("/dev/dri", self._sysfs.child("drm/card*").name)

    @property
    def fbdev(self) -> Path | None:
        """None if the kernel has no fbdev emulation."""
        return next((Path("/dev", path.name) for path in self._sysfs.path.glob("graphics/fb*")),
                    None)

    def temperature(self) -> float:
        """Degrees Celsius, from the panel's own sensor."""
        cause = "the driver knows no way to read this panel's sensor"
        for path in self._sysfs.path.glob("hwmon/hwmon*/temp1_input"):
            try:
                return int(path.read_text()) / 1000
            except OSError as error:
                if error.errno not in (errno.ENODATA, errno.EIO):
                    raise errors.from_os(path, error) from error
                cause = ("the board cannot read from the panel" if error.errno == errno.ENODATA
                         else f"the panel has a fault ({self._sysfs.read('fault')})")
        self._sysfs.read("panel")
        raise errors.TemperatureError(f"{self.device}: no temperature: {cause}")

    def turn(self) -> ContextManager[None]:
        """Context manager: other users of this module, and epaperctl, draw only after the body."""
        return self._sysfs.turn()

    def show(self, image: Image.Image, *, dither: bool = False) -> None:
        """Hand over an image of the panel's size, in any mode. It does not wait for the ink.

        With dither, other colours than the panel's are mixed by error diffusion.
        """
        if not isinstance(image, Image.Image):
            raise TypeError(f"show() takes a Pillow image, not {type(image).__name__}")
        if image.size != self.size:
            hint = "; turn it, or set the overlay's rotate" * (image.size == self.size[::-1])
            raise errors.PictureError(f"{self.device}: the image is {image.width}x{image.height}, "
                                      f"and {self.name} is {self.width}x{self.height}{hint}")
        image = inks.on_white(image)
        if dither:
            image = inks.coloured(inks.indexed(image, self.colours), self.colours)
        with self.turn():
            self._note_errors()
            with kms.showing(self.card, image):
                if node := self.fbdev:
                    fbdev.keep(node, image)

    def clear(self) -> None:
        """Show white."""
        self.show(Image.new("RGB", self.size, inks.WHITE))

    def last_shown(self) -> Image.Image:
        """What show() was last given, in any program. White if the driver is freshly loaded."""
        node = self.fbdev
        if not node:
            return Image.new("RGB", self.size, inks.WHITE)
        try:
            with self.turn():
                return fbdev.recall(node, self.size)
        except OSError as error:
            raise errors.from_os(node, error) from error

    def refresh(self) -> None:
        """Repaint with a full refresh, to remove ghosting. It does not wait for the ink."""
        self._note_errors()
        try:
            self._sysfs.write("refresh", "full")
        except errors.Error as error:
            if getattr(error.__cause__, "errno", None) == errno.ENODATA:
                raise errors.Error(f"{self.device}: nothing to repaint; draw first") from None
            raise

    def wait(self, timeout: float | None = None, *, max_hold: float = math.inf) -> bool:
        """Wait until the glass shows the last frame, or a newer one, and return True.

        Return False if, after max_hold seconds, the frame is held back to spare the panel.
        """
        old_errors, self._old_errors = self._old_errors, None
        if old_errors is not None and self.state == "error":
            # The driver's next attempt may be minutes away, and the cable may be back in.
            self._sysfs.write("refresh", "full")
        return waiting.wait(self._sysfs, math.inf if timeout is None else timeout, max_hold,
                            old_errors)

    def _note_errors(self) -> None:
        self._old_errors = self._sysfs.read("stats/errors") if self.state == "error" else None
