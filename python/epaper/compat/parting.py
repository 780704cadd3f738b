# SPDX-License-Identifier: GPL-2.0-or-later
"""However a script ends, its last clear is drawn and the panel's settings are given back."""

from __future__ import annotations

import atexit
import contextlib
import os
import signal
import sys
from typing import NoReturn

from .. import errors
from .screen import Screen, screens

_exit = os._exit


def _finish(wait: bool) -> bool:
    """Return whether all went well."""
    Screen.ending = True
    well = True
    # Every panel gets its frame before any is waited for.
    for waits in sorted({False, wait}):
        for screen in list(screens.values()):
            try:
                screen.finish(waits)
            except errors.Error as error:
                print(f"epaper: {error}", file=sys.stderr)
                well = False
        if not well:
            break
    return well


def _at_exit() -> None:
    with contextlib.suppress(KeyboardInterrupt):
        if not _finish(wait=True):
            # An exit handler has no other way to change the status.
            with contextlib.suppress(OSError, ValueError):
                sys.stdout.flush()
            _exit(1)


def _exit_at_once(status: int) -> NoReturn:
    _exit(status if _finish(wait=False) else status or 1)


def _terminated(number: int, frame: object) -> None:
    _finish(wait=False)
    signal.signal(number, signal.SIG_DFL)
    os.kill(os.getpid(), number)


def install() -> None:
    atexit.register(_at_exit)
    # multiprocessing's children end this way, as do scripts with threads that will not.
    os._exit = _exit_at_once
    for number in signal.SIGTERM, signal.SIGHUP:
        if signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, _terminated)
    # What was put off is the parent's to draw.
    os.register_at_fork(after_in_child=screens.clear)
