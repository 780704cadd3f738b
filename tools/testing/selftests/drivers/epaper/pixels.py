#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# machine: @colour-panels
# thorough: @panels
"""From colours and formats to inks."""

import itertools

from PIL import ImageChops, ImageStat

from lib import ktap, pictures
from lib.panel import each_panel, first, has_partial, has_red
from lib.pictures import BLACK, RED, WHITE

TILE = 16


def by_table(panel):
    return panel.facts.inks not in ("black", "black red")


def tiles(panel, colours):
    """A white picture with a tile of each colour, and the tiles' boxes."""
    picture = pictures.solid(panel.size)
    boxes = []
    for number, colour in enumerate(colours):
        row, column = divmod(number, panel.width // TILE)
        boxes.append((column * TILE, row * TILE, (column + 1) * TILE, (row + 1) * TILE))
        picture.paste(colour, boxes[-1])
    return picture, boxes


def dithered(panel, colours):
    """What the glass shows of a tile of each colour."""
    panel.set(dither="ordered")
    picture, boxes = tiles(panel, colours)
    panel.prime(picture)
    glass = panel.glass()
    return [glass.crop(box) for box in boxes]


def assert_looks_like(tile, colour, within):
    light = ImageStat.Stat(tile.point(lambda value: round(255 * pictures.tone(value)))).mean
    assert all(abs(found / 255 - pictures.tone(wanted)) < within
               for found, wanted in zip(light, colour)), f"{colour} gives the light {light}"


@each_panel(*pictures.BYTES_PER_PIXEL)
def each_colour_takes_the_nearest_ink(panel, pixel_format):
    side = min(96, *panel.size)
    patch = pictures.colour_noise((side, side), pixel_format)
    if pixel_format == "RGB565":
        # Only colours that it can hold, widened by repeating the high bits.
        five, six = ([v >> low << low | v >> 8 - low for v in range(256)] for low in (3, 2))
        patch = patch.point(five + six + five)
    picture = pictures.solid(panel.size, BLACK)
    at = panel.width - side, panel.height - side
    picture.paste(pictures.in_inks(patch, panel.facts.inks), at)
    card = panel.card()
    assert pixel_format in card.formats()
    card.commit(card.buffer(pixel_format=pixel_format).draw(patch, at, alpha=0x20))
    panel.assert_shows(picture)


@each_panel(where=lambda panel: not by_table(panel))
def the_thresholds_lie_where_the_manual_says(panel):
    red = RED if panel.facts.red else BLACK
    inks = {(127, 127, 127): BLACK, (128, 128, 128): WHITE, (0, 218, 0): BLACK,
            (0, 219, 0): WHITE, (0, 0, 255): BLACK, (255, 0, 255): BLACK, (255, 0, 0): red,
            (128, 0, 0): red, (127, 0, 0): BLACK, (255, 128, 128): WHITE,
            (255, 127, 127): RED if panel.facts.red else WHITE}
    panel.card().show(tiles(panel, inks)[0])
    panel.assert_shows(tiles(panel, inks.values())[0])


@each_panel()
def pure_inks_are_exact_when_dithering(panel):
    # On a black/white panel this also shows red as solid black.
    panel.set(dither="ordered")
    picture = pictures.scene(panel.size, 1, not by_table(panel), panel.facts.inks)
    panel.card().show(picture)
    panel.assert_shows(picture)


@each_panel()
def dithered_greys_have_their_share_of_white(panel):
    levels = range(0, 256, 15)
    shown = dithered(panel, [(level,) * 3 for level in levels])
    for level, tile in zip(levels, shown):
        assert {ink for _, ink in tile.getcolors()} <= {BLACK, WHITE}, f"grey {level} has colour"
        # Each quarter, so that the dots are seen to be spread out.
        for x, y in (0, 0), (8, 0), (0, 8), (8, 8):
            white = pictures.share(tile.crop((x, y, x + 8, y + 8)), WHITE)
            assert abs(white - pictures.tone(level)) < (0.1 if by_table(panel) else 0.04), \
                f"grey {level} is {white:.0%} white"


@each_panel(where=has_red)
def dithered_reds_mix_all_three_inks(panel):
    colours = (255, 128, 128), (128, 0, 0), (192, 64, 64), (255, 224, 224), (160, 128, 128)
    for colour, tile in zip(colours, dithered(panel, colours)):
        assert_looks_like(tile, colour, 0.02)


@each_panel(where=by_table)
def a_dithered_blend_of_two_inks_looks_like_its_colour(panel):
    colours = [tuple((a + b) // 2 for a, b in zip(*pair))
               for pair in itertools.combinations(pictures.palette(panel.facts.inks), 2)]
    for colour, tile in zip(colours, dithered(panel, colours)):
        assert_looks_like(tile, colour, 0.125)


@each_panel("none", "ordered", where=has_red)
def antialiased_red_on_white_has_no_black_fringe(panel, dither):
    panel.set(dither=dither)
    # Every degree of coverage, at many places in the dither pattern.
    coverage = pictures.colour_noise((100, 100), 0).getchannel(0)
    picture = pictures.solid(panel.size)
    picture.paste(RED, (0, 0), coverage)
    panel.prime(picture)
    glass = panel.glass().crop((0, 0, 100, 100))
    ktap.equal(pictures.share(glass, BLACK), 0, "the share of black")
    red = 1 - sum(map(pictures.tone, range(256))) / 256 if dither == "ordered" else 0.5
    assert abs(pictures.share(glass, RED) - red) < 0.05


@each_panel()
def dithering_depends_on_position_alone(panel):
    panel.set(dither="ordered")
    picture = pictures.solid(panel.size, (150, 90, 90))
    canvas = panel.prime(picture)
    before = panel.glass()
    box = (13, 21, 42, 38)
    with panel.expect(**{"partial" if has_partial(panel) else "full": 1}):
        canvas.paste(pictures.solid((29, 17), (200, 200, 200)), box[:2])
    after = panel.glass()
    assert ImageChops.difference(before.crop(box), after.crop(box)).getbbox()
    pictures.assert_same(pictures.painted(after, box, before.crop(box)), before, "the neighbours")
    with panel.expect(full=0, partial=0):
        canvas.card.show(canvas.picture)
    canvas.paste(picture.crop(box), box[:2])
    panel.settle()
    pictures.assert_same(panel.glass(), before, "the glass after undoing the change")


@each_panel(where=first)
def the_frame_after_a_change_of_dither_follows_it(panel):
    grey = pictures.solid(panel.size, (100, 100, 100))
    canvas = panel.prime(grey)
    panel.assert_glass(grey)
    panel.set(dither="ordered")
    canvas.card.show(grey)
    panel.settle()
    assert abs(pictures.share(panel.glass(), WHITE) - pictures.tone(100)) < 0.02


ktap.main()
