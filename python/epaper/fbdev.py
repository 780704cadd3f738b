# SPDX-License-Identifier: GPL-2.0-or-later
"""The fbdev's buffer, as a memory of the last picture that outlasts the program."""

from __future__ import annotations

from pathlib import Path

from PIL import Image

from . import inks


def _stride(node: Path) -> int:
    return int(Path("/sys/class/graphics", node.name, "stride").read_text())


def keep(node: Path, image: Image.Image) -> None:
    """The caller is DRM master with a picture up, so the write itself does not show."""
    with node.open("r+b") as memory:
        memory.write(image.convert("RGBA").tobytes("raw", "BGRA", _stride(node)))


def recall(node: Path, size: tuple[int, int]) -> Image.Image:
    """The buffer starts as zeros, which read as transparent here, and so as white."""
    stride = _stride(node)
    with node.open("rb") as memory:
        pixels = memory.read(stride * size[1])
    return inks.on_white(Image.frombytes("RGBA", size, pixels, "raw", "BGRA", stride))
