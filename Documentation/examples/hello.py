#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
import epaper
from PIL import Image, ImageDraw, ImageFont

panel = epaper.open()

image = Image.new("RGB", panel.size, "white")
draw = ImageDraw.Draw(image)
draw.rectangle((0, 0, panel.width - 1, panel.height - 1), outline="black", width=2)
draw.text((10, 10), "Hello", fill="red", font=ImageFont.truetype("DejaVuSans-Bold.ttf", 24))

panel.show(image)
panel.wait()
