# SPDX-License-Identifier: GPL-2.0-or-later
# Usage: python3 -m epaper vendor_style.py
from PIL import Image, ImageDraw
from waveshare_epd import epd2in13b_V4

epd = epd2in13b_V4.EPD()
epd.init()
epd.Clear()

black = Image.new("1", (epd.width, epd.height), 255)
red = Image.new("1", (epd.width, epd.height), 255)
ImageDraw.Draw(black).rectangle((10, 10, 69, 69), fill=0)
ImageDraw.Draw(red).rectangle((50, 50, 109, 109), fill=0)

epd.display(epd.getbuffer(black), epd.getbuffer(red))
epd.sleep()
