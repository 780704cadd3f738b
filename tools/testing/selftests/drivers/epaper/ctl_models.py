#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""What epaperctl knows of every model without the driver: its facts, names and test card."""

import io
import json
import re
import subprocess

from lib import native  # noqa: F401
from lib import ktap, pictures
from lib.facts import PANELS, module_name
from lib.pictures import BLACK, WHITE
from lib.system import run
from PIL import Image, ImageOps


def card(name):
    ppm = subprocess.check_output(["epaperctl", "test-card", "--panel", name])
    return Image.open(io.BytesIO(ppm))


def colours(picture):
    return {colour for _, colour in picture.getcolors()}


@ktap.case
def models_lists_size_inks_and_modes():
    listed = json.loads(run("epaperctl", "models", "--json"))
    ktap.equal({model["panel"]: ((model["width"], model["height"]), model["inks"],
                                 "partial" in model["modes"]) for model in listed},
               {name: (facts.size, facts.inks, bool(facts.partial))
                for name, facts in PANELS.items()})
    ktap.equal([re.split("  +", line) for line in run("epaperctl", "models").splitlines()],
               [[model["panel"], "{width}x{height}".format(**model), model["inks"], model["modes"]]
                for model in listed])


@ktap.each(["epd", "epd2in13_V", "epd2in13_V44", "epde0213a217"])
def a_near_miss_is_no_model(name):
    assert f"unknown panel '{name}'" in run("epaperctl", "test-card", "--panel", name, status=2)


@ktap.each(list(PANELS))
def the_card_shows_a_cut_a_mirror_and_each_ink(name):
    picture = card(module_name(name))
    width, height = picture.size
    ktap.equal(picture.size, PANELS[name].size)
    for edge in ((0, 0, width, 1), (0, 0, 1, height), (0, height - 1, width, height),
                 (width - 1, 0, width, height)):
        ktap.equal(colours(picture.crop(edge)), {BLACK}, f"the edge {edge}")
    ktap.equal([picture.getpixel((x, y)) for y in (1, height - 2) for x in (1, width - 2)],
               [BLACK, WHITE, WHITE, WHITE], "the corners")
    ktap.equal(colours(picture), set(pictures.palette(PANELS[name].inks)), "the colours")

    # Below the words and the bars there is room for the cross, which is its own mirror image.
    dot = next(x for x in range(width) if picture.getpixel((x + 1, 1)) == WHITE) // 12 + 1
    band = picture.crop((7 * dot, height - 14 * dot, width - 7 * dot, height - 7 * dot))
    ktap.equal(colours(band), {BLACK, WHITE}, "the colours of the cross")
    pictures.assert_same(band, ImageOps.mirror(band), "the cross")


ktap.main()
