#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @scripts
# thorough: @every-panel
"""Scripts in Pimoroni's style leave their picture."""

import epaper
from lib import ktap, pictures, scripts
from lib.panel import each_panel
from lib.scripts import assert_glass, raises, unrotated
from PIL import Image, ImageOps

PHAT, SPECTRA = "inky-phat-ssd1608-yellow", "inky-spectra-7in3"
YELLOW = (255, 255, 0)


def on(name):
    return each_panel(where=lambda panel: panel.name == name)


@each_panel(where=lambda panel: panel.name.startswith("inky-"))
def auto_finds_the_board_and_shows_an_image(panel):
    board, picture = scripts.imported("inky.auto", panel).auto(), unrotated(panel, "auto")
    ktap.equal(board.resolution, panel.facts.size)
    board.set_border(board.BLACK)
    scripts.set_image(board, picture)
    with panel.expect(full=1):
        board.show()
        assert_glass(panel, picture)


@on(PHAT)
def a_board_class_draws_with_constants_and_flips(panel):
    board = scripts.imported("inky", panel).InkyPHAT_SSD1608("yellow")
    image = Image.new("P", (board.WIDTH, board.HEIGHT))
    image.paste(board.BLACK, (0, 0, 30, 20))
    board.set_image(image)
    board.set_pixel(249, 5, board.YELLOW)
    board.buf[121][7] = board.BLACK
    picture = pictures.painted(pictures.solid((250, 122)), (0, 0, 30, 20), pictures.BLACK)
    picture.putpixel((249, 5), YELLOW)
    picture.putpixel((7, 121), pictures.BLACK)
    board.show()
    assert_glass(panel, picture)

    board.h_flip = True
    board.show(busy_wait=False)
    assert panel.read("state") != "idle"
    panel.settle()
    assert_glass(panel, ImageOps.flip(picture))


@on(SPECTRA)
def the_constants_are_the_six_inks(panel):
    module = scripts.imported("inky.inky_e673", panel)
    board, picture = module.Inky(), pictures.solid((800, 480), pictures.BLACK)
    for x, (name, colour) in enumerate({"WHITE": (255, 255, 255), "YELLOW": YELLOW,
                                        "RED": (255, 0, 0), "BLUE": (0, 0, 255),
                                        "GREEN": (0, 255, 0)}.items()):
        for y, owner in enumerate((module, board)):
            # The class's GREEN is the controller's code for blue, in Pimoroni's library too.
            if (owner, name) != (board, "GREEN"):
                board.set_pixel(x, y, getattr(owner, name))
                picture.putpixel((x, y), colour)
    board.show()
    assert_glass(panel, picture)


@on(SPECTRA)
def what_cannot_work_is_an_error(panel):
    inky = scripts.imported("inky", panel)
    with raises(epaper.WrongPanelError, "InkyWHAT", "inky-what-red", SPECTRA):
        inky.InkyWHAT("red")
    with raises(ValueError, "600x448", "800x480"):
        inky.auto().set_image(pictures.solid((600, 448)))
    with raises(ValueError, "saturation", "50"):
        inky.auto().set_image(pictures.solid((800, 480)), saturation=50)
    with raises(ValueError, "purple"):
        inky.InkyPHAT("purple")


ktap.main()
