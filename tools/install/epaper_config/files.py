# SPDX-License-Identifier: GPL-2.0-or-later
"""Writing to the boot partition, where half a change can stop the next boot."""

from __future__ import annotations

import contextlib
import os
from pathlib import Path

from .errors import Error


def replace_file(path: Path, data: bytes | None) -> None:
    """Write a file, or with None delete it, so that a power cut leaves the old or the new."""
    if data is None:
        path.unlink(missing_ok=True)
    else:
        temporary = path.with_name(path.name + ".epaper-new")
        try:
            with temporary.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            # FAT has no modes to copy.
            with contextlib.suppress(FileNotFoundError, PermissionError):
                temporary.chmod(path.stat().st_mode)
            temporary.replace(path)
        finally:
            with contextlib.suppress(OSError):
                temporary.unlink()
    directory = os.open(path.parent, os.O_RDONLY)
    try:
        os.fsync(directory)
    finally:
        os.close(directory)


def replace_files(contents: dict[Path, bytes | None]) -> None:
    """Change all of the files, in order, or none."""
    with contextlib.ExitStack() as undo:
        for path, data in contents.items():
            old = path.read_bytes() if path.exists() else None
            if data == old:
                continue
            try:
                replace_file(path, data)
            except OSError as error:
                hint = " (run this with sudo)" if isinstance(error, PermissionError) else ""
                raise Error(f"cannot write {path}: {error.strerror}{hint}") from None
            undo.callback(replace_file, path, old)
        undo.pop_all()
