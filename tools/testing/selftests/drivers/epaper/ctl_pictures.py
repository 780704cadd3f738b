#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""How epaperctl turns and scales a picture."""

from lib import native  # noqa: F401
from lib import imagefiles as f
from lib import ktap, pictures
from lib.facts import PANELS
from lib.pictures import BLACK, RED, assert_same, solid
from lib.preview import SIZE, preview, shown
from PIL import Image, ImageOps

WIDTH, HEIGHT = SIZE
SCENE = pictures.scene(SIZE, 1, red=True)


def on_white(picture, at):
    page = solid(SIZE)
    page.paste(picture, at)
    return page


@ktap.each(list(PANELS))
def each_panel_has_its_size_and_inks(name):
    facts = PANELS[name]
    picture = pictures.scene(facts.size, 2, facts.inks == "black", facts.inks)
    assert_same(shown(picture, panel=name), pictures.in_inks(picture, facts.inks))


@ktap.each(range(1, 9))
def exif_orientation_is_honoured(orientation):
    stored = pictures.scene(SIZE[::-1] if orientation > 4 else SIZE, 3, red=True)
    big, little = f.exif(orientation), f.exif(orientation, "<")
    stored.info["exif"] = b"Exif\0\0" + big
    upright = ImageOps.exif_transpose(stored)
    stored.info.clear()
    for data in (f.jpeg(stored, exif=b"Exif\0\0" + big), f.jpeg(stored, exif=b"Exif\0\0" + little),
                 f.save(stored, "PNG", exif=b"Exif\0\0" + big),
                 f.save(stored, "WEBP", lossless=True, exif=b"Exif\0\0" + big),
                 f.save(stored, "TIFF", tiffinfo={0x112: orientation}),
                 f.png(stored, 2, f.PALETTE, after=f.png_chunk(b"eXIf", little))):
        assert_same(preview(data, "--dither=none"), upright)


@ktap.each({"out of range": f.exif(9), "cut short": f.exif(6)[:14], "noise": b"\xff" * 40})
def bad_exif_is_ignored(exif):
    assert_same(preview(f.jpeg(SCENE, exif=b"Exif\0\0" + exif), "--dither=none"), SCENE)


@ktap.each([90, 180, 270])
def rotate_turns_clockwise(degrees):
    assert_same(shown(SCENE.rotate(degrees, expand=True), f"--rotate={degrees}"), SCENE)


@ktap.each(["--fit", "--fill", "--center", "--centre"])
def the_right_size_is_exact(placement):
    assert_same(shown(SCENE, placement), SCENE)


@ktap.each([2, 3, 8])
def scaling_keeps_every_pixel_in_place(factor):
    large = SCENE.resize((WIDTH * factor, HEIGHT * factor), Image.NEAREST)
    assert_same(shown(large), SCENE)
    assert_same(preview(f.jpeg(large), "--dither=none"), SCENE)


@ktap.case
def an_interlaced_png_is_reduced_like_any_other():
    large = pictures.noise((90, 1100), 6).convert("RGB")
    assert_same(preview(f.png(large, 1, f.GREY, True)), shown(large))


@ktap.case
def enlarging_keeps_edges_hard():
    small = pictures.scene((WIDTH // 2, HEIGHT // 2), 4)
    assert_same(shown(small), small.resize(SIZE, Image.NEAREST))


@ktap.each([((1220, 500), (122, 50)), ((20, 50), (100, 250)), ((60000, 1), (122, 1)),
            ((1, 60000), (1, 250))])
def fit_leaves_white_margins(size, fitted):
    at = (WIDTH - fitted[0]) // 2, (HEIGHT - fitted[1]) // 2
    assert_same(shown(solid(size, BLACK)), on_white(solid(fitted, BLACK), at))


@ktap.each([(900, 0), (0, 900), (7, 0)])
def fill_crops_both_ends(across, down):
    picture = ImageOps.expand(SCENE, (across, down), RED)
    assert_same(shown(picture, "--fill"), SCENE)
    assert_same(shown(picture.resize((picture.width * 4, picture.height * 4), Image.NEAREST),
                      "--fill", "--dither=none"), SCENE)


@ktap.each([(1, 1), (60000, 1), (1, 60000), (4001, 2999)])
def fill_leaves_no_margin(*size):
    assert_same(shown(solid(size, BLACK), "--fill"), solid(SIZE, BLACK))


@ktap.each([(40, 31), (500, 601), (301, 20)])
def center_does_not_scale(*size):
    picture = pictures.scene(size, 5, red=True)
    at = int((WIDTH - size[0]) / 2), int((HEIGHT - size[1]) / 2)
    assert_same(shown(picture, "--center"), on_white(picture, at))


ktap.main()
