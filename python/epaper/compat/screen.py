# SPDX-License-Identifier: GPL-2.0-or-later
"""A panel as a vendor's script sees it: unrotated, and with calls that wait for the ink."""

from __future__ import annotations

import contextlib
import math
import sys
import threading
import time
from collections.abc import Collection

from PIL import Image

from .. import errors, find
from ..panel import Panel

# A clear is put off until the script has been idle for so long, or has computed for so long.
IDLE_SECONDS, BUSY_SECONDS = 2, 30
# A script that goes on while its frame is held back replaces it with a newer one.
HOLD_SECONDS = 1

screens: dict[str, Screen] = {}


class Screen:
    # Set once the program is ending, when nothing can be put off any more.
    ending = False

    def __init__(self, panel: Panel) -> None:
        self.panel = panel
        self._lock = threading.RLock()
        self._picture: Image.Image | None = None
        self._put_off: Image.Image | None = None
        self._unseen = False
        self._usual: dict[str, int | str] = {}

    def picture(self) -> Image.Image:
        """A copy of what this script drew last or, before that, any other."""
        if self._picture:
            return self._picture.copy()
        return self.panel.last_shown().rotate(-self.panel.rotation, expand=True)

    def show(self, picture: Image.Image, mode: str = "", wait: bool = True) -> None:
        """Draw, in place of a clear that was put off. The mode is partial, fast, grey or empty."""
        try:
            with self._lock, self.panel.turn():
                self._put_off = None
                if mode == "grey" and not self._borrow("greys", 2, 4):
                    picture = picture.convert("1")
                elif mode in ("partial", "fast"):
                    self._borrow("refresh_mode", "auto", mode)
                self._commit(picture)
            if wait or self.ending:
                self._wait(math.inf if "greys" in self._usual or self.ending else HOLD_SECONDS)
        finally:
            self._give_back()

    def clear(self, picture: Image.Image) -> None:
        """Draw a blank picture, unless another one follows straight away."""
        # A run of colours is meant to be seen.
        if self._put_off and self._put_off.tobytes() != picture.tobytes():
            self.show(self._put_off)
        with self._lock:
            self._picture = self._put_off = picture
        if self.ending:
            self.show(picture)
            return
        try:
            threading.Thread(target=self._clear_when_idle, args=(picture,), daemon=True).start()
        except RuntimeError:
            # From Python 3.12, no thread starts in a script's exit handlers.
            self.flush()

    def flush(self) -> None:
        """Hand over a clear that was put off. It does not wait for the ink."""
        with self._lock:
            if self._put_off:
                self._commit(self._put_off)
                self._put_off = None

    def finish(self, wait: bool) -> None:
        """Before the program ends."""
        try:
            self.flush()
            if wait and self._unseen:
                self._wait(math.inf)
        finally:
            self._give_back()

    def _commit(self, picture: Image.Image) -> None:
        # The driver turns clockwise, and the script has turned its picture as it needs already.
        self.panel.show(picture.rotate(self.panel.rotation, expand=True))
        self._picture = picture.convert("RGB")
        self._unseen = True

    def _wait(self, max_hold: float) -> None:
        # Neither a fault nor Ctrl-C is to be met a second time at the exit.
        self._unseen = False
        self._unseen = not self.panel.wait(max_hold=max_hold)

    def _borrow(self, name: str, default: int | str, value: int | str) -> bool:
        """Change a setting for one frame, unless its owner has. Return whether it has the value."""
        if getattr(self.panel, name) == default:
            with contextlib.suppress(errors.SettingError, errors.AccessError):
                setattr(self.panel, name, value)
                self._usual[name] = default
        return bool(getattr(self.panel, name) == value)

    def _give_back(self) -> None:
        if self._usual:
            with self._lock, self.panel.turn():
                while self._usual:
                    setattr(self.panel, *self._usual.popitem())

    def _clear_when_idle(self, picture: Image.Image) -> None:
        # On a Pi Zero, making the next picture takes many seconds.
        for _ in range(BUSY_SECONDS // IDLE_SECONDS):
            used = time.process_time()
            time.sleep(IDLE_SECONDS)
            if self._put_off is not picture or time.process_time() - used < IDLE_SECONDS / 4:
                break
        try:
            with self._lock:
                if self._put_off is picture:
                    self.flush()
        except errors.Error as error:
            # It stays put off, so sleep() or the exit tries again, and can raise.
            print(f"epaper: cannot clear: {error}", file=sys.stderr)


def attached(library: str, names: Collection[str]) -> Screen:
    """The first panel with one of these names, which a vendor's module or class is for."""
    found = find.matching()
    for panel in found:
        if panel.name in names:
            return screens.setdefault(panel.device, Screen(panel))
    raise errors.WrongPanelError(f"this script uses {library}, which is for {' or '.join(names)}, "
                                 f"but the driver runs {find.described(found)}")
