#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""Draw a line of text with Pillow."""

import os
import sys
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

FBDEV = Path(sys.argv[1] if len(sys.argv) > 1 else "/dev/epaper/fb0").resolve()
SYSFS = Path("/sys/class/graphics", FBDEV.name)

width, height = map(int, (SYSFS / "virtual_size").read_text().split(","))
stride = int((SYSFS / "stride").read_text())

image = Image.new("RGB", (width, height), "white")
draw = ImageDraw.Draw(image)
draw.rectangle((0, 0, width - 1, height - 1), outline="black", width=2)
draw.text((10, 10), "Hello", fill="red", font=ImageFont.truetype("DejaVuSans-Bold.ttf", 24))

with FBDEV.open("wb") as fbdev:
    fbdev.write(image.tobytes("raw", "BGRX", stride))
    fbdev.flush()
    os.fsync(fbdev.fileno())
