# SPDX-License-Identifier: GPL-2.0-or-later
"""A panel's directory in sysfs."""

from __future__ import annotations

import contextlib
import errno
import fcntl
import os
import threading
import time
from collections.abc import Iterator
from pathlib import Path

from . import errors

# A turn lasts for one commit. This only ends the wait for a program that was stopped in its own.
TURN_SECONDS = 30


class Directory:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._threads = threading.RLock()
        self._has_turn = False

    def has(self, name: str) -> bool:
        return (self.path / name).exists()

    def child(self, pattern: str) -> Path:
        for path in self.path.glob(pattern):
            return path
        raise errors.NoPanelError(f"{self.path.name}: the panel has gone")

    def read(self, name: str | Path) -> str:
        try:
            return (self.path / name).read_text().strip()
        except OSError as error:
            raise errors.from_os(self.path / name, error) from error

    def write(self, name: str, value: object) -> None:
        refusal = errors.SettingError(f"{self.path.name}: the driver refuses {name}={value}")
        # An empty write would never reach the driver.
        if value == "" or self.has("panel") and not self.has(name):
            raise refusal
        try:
            (self.path / name).write_text(str(value))
        except OSError as error:
            if error.errno in (errno.EINVAL, errno.ERANGE):
                raise refusal from error
            raise errors.from_os(self.path / name, error) from error

    def open(self, name: str = "") -> int:
        try:
            return os.open(self.path / name, os.O_RDONLY)
        except OSError as error:
            raise errors.from_os(self.path / name, error) from error

    @contextlib.contextmanager
    def turn(self) -> Iterator[None]:
        """Keep other writers out, epaperctl included, which locks the same directory. It nests."""
        with self._threads:
            if self._has_turn:
                yield
                return
            lock = self.open()
            try:
                self._lock(lock)
                self._has_turn = True
                yield
            finally:
                self._has_turn = False
                # Closing is not enough if another thread has forked meanwhile.
                fcntl.flock(lock, fcntl.LOCK_UN)
                os.close(lock)

    def _lock(self, lock: int) -> None:
        deadline = time.monotonic() + TURN_SECONDS
        while time.monotonic() < deadline:
            with contextlib.suppress(BlockingIOError):
                return fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            time.sleep(0.02)
        raise errors.InUseError(f"{self.path.name}: another program has kept the panel locked for "
                                f"{TURN_SECONDS} s; 'lslocks' names it")
