#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""The demo leaves the user's picture on the glass, and refuses bad input before it boots."""

import os
import shlex
import sys
import tempfile
from pathlib import Path

from lib import ktap, system

VM = Path(__file__).resolve().parents[5] / "tools/vm"
sys.path.insert(0, str(VM))

from machine import host  # noqa: E402

host.require("python3-pil")

from PIL import Image  # noqa: E402

from machine import picture  # noqa: E402

EXIF_ORIENTATION = 0x112
scratch = tempfile.TemporaryDirectory()
DIRECTORY = Path(scratch.name)


def demo(status, **variables):
    environment = {**os.environ, "IMAGE": "", "PANEL": "", **variables}
    return system.run(VM / "demo", "--output", DIRECTORY / "glass.png", status=status,
                      env=environment)


@ktap.case
def a_photograph_is_upright_scaled_dithered_and_in_real_colours():
    if shlex.split(os.environ.get("EPAPER_VM_OPTIONS", "")):
        ktap.skip("the demo uses the default kernel")
    photo = Image.new("RGB", (1000, 488), "white")
    photo.paste("red", (0, 0, 500, 244))
    photo.paste("black", (500, 0, 1000, 244))
    photo.paste((128, 128, 128), (0, 244, 500, 488))
    exif = Image.Exif()
    exif[EXIF_ORIENTATION] = 6
    photo.rotate(90, expand=True).save(DIRECTORY / "my photo.JPG", exif=exif, quality=95)

    assert "glass.png" in demo(0, IMAGE=str(DIRECTORY / "my photo.JPG"), PANEL="epd2in13b_V4")
    glass = Image.open(DIRECTORY / "glass.png").convert("RGB")
    ktap.equal(glass.size, (250, 122), "the size")

    def share(x, y, ink):
        return list(glass.crop((x, y, x + 96, y + 48)).getdata()).count(ink) / (96 * 48)

    assert share(8, 4, (178, 19, 24)) > 0.95
    assert share(140, 4, (25, 30, 33)) > 0.95
    assert share(140, 70, (232, 232, 232)) > 0.95
    assert 0.2 < share(8, 70, (232, 232, 232)) < 0.4


@ktap.each({
    "16-bit grey": ("I;16", 0x8080, "png", (128, 128, 128)),
    "transparent": ("RGBA", (0, 0, 0, 0), "png", (255, 255, 255)),
    "CMYK": ("CMYK", (0, 255, 255, 0), "jpg", (255, 0, 0)),
    "1-bit": ("1", 0, "bmp", (0, 0, 0)),
})
def a_kind_of_file_keeps_its_colour(mode, colour, suffix, expected):
    path = DIRECTORY / f"kind.{suffix}"
    Image.new(mode, (3000, 2), colour).save(path)
    ktap.equal(picture.fit(picture.load(path, 250), (250, 122)).getpixel((125, 60)), expected)


@ktap.each({"missing": (None, "No such file"), "text": (b"hello", "not a picture"),
            "empty": (b"", "not a picture"), "truncated": (b"P6 9 9 255 abc", "truncated"),
            "huge": (b"P4 20000 20000 ", "pixels")})
def a_bad_image_is_named(data, complaint):
    path = DIRECTORY / f"bad-{len(data) if data is not None else 'none'}"
    if data is not None:
        path.write_bytes(data)
    said = demo(2, IMAGE=str(path))
    assert str(path) in said and complaint in said and said.count("\n") == 1, said


@ktap.case
def an_unknown_panel_gets_the_list():
    said = demo(2, PANEL="nonesuch")
    assert "nonesuch" in said and "waveshare-2in13d" in said, said


ktap.main()
