# SPDX-License-Identifier: GPL-2.0-or-later
"""The cache that all checkouts share. A finished entry never changes."""

import fcntl
import hashlib
import os
import shutil
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from . import host

ROOT = Path(os.environ.get("EPAPER_CACHE") or
            Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "epaper").resolve()
KEEP_SECONDS = 14 * 86400


def digest(*inputs: str | Path) -> str:
    """Hash strings, and files by name and content."""
    state = hashlib.sha256()
    for item in inputs:
        data = item.name.encode() + item.read_bytes() if isinstance(item, Path) else item.encode()
        state.update(b"%d:" % len(data) + data)
    return state.hexdigest()[:12]


@contextmanager
def lock(name: str, doing: str = "") -> Iterator[None]:
    path = ROOT / "locks" / name.replace("/", "-")
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            if doing:
                host.note(f"waiting for another run, which is {doing}")
            fcntl.flock(file, fcntl.LOCK_EX)
        yield


def entry(name: str, make: Callable[[Path], None], doing: str = "") -> Path:
    """Return the directory of this name, which make() fills if no run has done so yet."""
    path = ROOT / name
    done = path / ".done"
    if not done.exists():
        with lock(name, doing):
            if not done.exists():
                if doing:
                    host.note(doing)
                shutil.rmtree(path, ignore_errors=True)
                path.mkdir(parents=True)
                make(path)
                done.touch()
    os.utime(path)
    return path


def prune(name: str) -> None:
    """Drop the entries under this directory that have long been out of use."""
    for path in (ROOT / name).glob("*"):
        try:
            # Not the mtime, which unpacking an archive sets back.
            if path.stat().st_ctime < time.time() - KEEP_SECONDS:
                (path / ".done").unlink(missing_ok=True)
                shutil.rmtree(path)
        except FileNotFoundError:
            pass  # Another run was quicker.


@contextmanager
def scratch() -> Iterator[Path]:
    """A temporary directory into which cached files can be hard-linked."""
    (ROOT / "tmp").mkdir(parents=True, exist_ok=True)
    prune("tmp")
    with tempfile.TemporaryDirectory(dir=ROOT / "tmp") as name:
        yield Path(name)
