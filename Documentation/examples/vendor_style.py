#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""A vendor script after the move: the drawing stays, and display() replaces the library."""

import io
import subprocess

from PIL import Image, ImageDraw


def display(black: Image.Image, red: Image.Image | None = None) -> None:
    """Show the vendor's one or two 1-bit images, in which 0 is ink."""
    image = black.convert("RGB")
    if red:
        image = Image.composite(image, Image.new("RGB", red.size, "red"), red)
    file = io.BytesIO()
    image.save(file, "PNG")
    subprocess.run(["epaperctl", "show", "-"], input=file.getvalue(), check=True)


black = Image.new("1", (122, 250), 255)
red = Image.new("1", (122, 250), 255)
ImageDraw.Draw(black).rectangle((10, 10, 69, 69), fill=0)
ImageDraw.Draw(red).rectangle((50, 50, 109, 109), fill=0)
display(black, red)
