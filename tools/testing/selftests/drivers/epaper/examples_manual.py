#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: --icount --realtime --hdmi --panel gdeh0213z18 --panel waveshare-2in13-v4,rotate=90
#   --panel waveshare-2in13d,read=ones
"""The manual's examples draw what they say, for an ordinary member of group video."""

import tempfile
from pathlib import Path

from lib import ktap, pictures
from lib.ctl import MEMBER, says
from lib.panel import each_panel, panels
from lib.pictures import BLACK, RED, WHITE
from lib.system import run
from PIL import Image, ImageDraw, ImageFont

EXAMPLES = Path(__file__).resolve().parents[5] / "Documentation/examples"

on_first = each_panel(where=lambda panel: panel is panels()[0])


@on_first
def shell(panel):
    picture = panel.scene(20)
    with tempfile.NamedTemporaryFile() as file:
        picture.save(file.name, "PNG")
        Path(file.name).chmod(0o644)
        says(run(EXAMPLES / "show.sh", file.name, **MEMBER), "idle")
    panel.assert_glass(picture)


@on_first
def python(panel):
    run(EXAMPLES / "hello.py", **MEMBER)
    picture = pictures.painted(pictures.solid(panel.size, BLACK),
                               (2, 2, panel.width - 2, panel.height - 2), WHITE)
    ImageDraw.Draw(picture).text((10, 10), "Hello", RED,
                                 ImageFont.truetype("DejaVuSans-Bold.ttf", 24))
    panel.assert_glass(picture)


@each_panel()
def c(panel):
    run("checkers", panel.fbdev_path, **MEMBER)
    squares = Image.frombytes("1", (16, 16), b"\xaa\xaa\x55\x55" * 8)
    panel.assert_shows(squares.resize((256, 256)).crop((0, 0, *panel.size)).convert("RGB"))


@on_first
def a_vendor_script(panel):
    run("python3", "-m", "epaper", EXAMPLES / "vendor_style.py", **MEMBER)
    picture = pictures.painted(pictures.solid(panel.size), (10, 10, 70, 70), BLACK)
    panel.assert_glass(pictures.painted(picture, (50, 50, 110, 110), RED))


ktap.main()
