#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""The tones and colours that epaperctl mixes from the inks."""

import colorsys
import math

from lib import encoders
from lib import imagefiles as f
from lib import ktap, pictures
from lib.facts import PANELS
from lib.pictures import BLACK, INKS, RED, WHITE, assert_same, share, solid
from lib.preview import MONO_PANEL, RED_PANEL, SIX_PANEL, SIZE, inks_in, light, preview, shown
from PIL import Image, ImageChops, ImageFilter, ImageStat

WIDTH, HEIGHT = SIZE
SEVEN_PANEL = "waveshare-5in65f"
# The smallest panel with each set of inks.
BY_INKS = {facts.inks: name for name, facts in
           sorted(PANELS.items(), key=lambda item: -math.prod(item[1].size))}
# As epdoptimize publishes them, in the order of INKS.
SPECTRA = [(25, 30, 33), (232, 232, 232), (178, 19, 24), (239, 222, 68), (18, 95, 32),
           (33, 87, 186)]
ACEP = [(25, 30, 33), (241, 241, 241), (210, 14, 19), (243, 207, 17), (83, 164, 40), (49, 49, 143),
        (184, 94, 28)]
TILE = 48


def tiles(colours, *options, panel=SIX_PANEL, encode=lambda picture: f.save(picture, "PPM")):
    """What becomes of a square of each colour."""
    page = solid(PANELS[panel].size)
    across = page.width // (TILE + 2)
    corners = [(n % across * (TILE + 2), n // across * (TILE + 2)) for n in range(len(colours))]
    boxes = [(x, y, x + TILE, y + TILE) for x, y in corners]
    assert boxes[-1][3] <= page.height
    for colour, box in zip(colours, boxes):
        page.paste(colour, box)
    result = preview(encode(page), *options, panel=panel)
    return [result.crop(box) for box in boxes]


def lch(picture):
    """CIELAB's lightness, chroma and hue."""
    x, y, z = (sum(a * b for a, b in zip(row, light(picture))) / sum(row) for row in (
        (0.4124, 0.3576, 0.1805), (0.2126, 0.7152, 0.0722), (0.0193, 0.1192, 0.9505)))
    x, y, z = (v ** (1 / 3) if v > 216 / 24389 else v * 841 / 108 + 4 / 29 for v in (x, y, z))
    a, b = 500 * (x - y), 200 * (y - z)
    return 116 * y - 16, math.hypot(a, b), math.degrees(math.atan2(b, a))


@ktap.each(BY_INKS)
def greys_follow_the_curve_and_get_no_colour(panel):
    for level in 40, 128, 247:
        result = shown(solid((8, 8), (level,) * 3), "--fill", panel=panel)
        ktap.equal(inks_in(result), {BLACK, WHITE}, f"the inks of grey {level}")
        assert abs(share(result, WHITE) - pictures.tone(level)) < 0.005, share(result, WHITE)


@ktap.each([(1, 0.502), (2.5, 0.179), (0.5, 0.708)])
def gamma_sets_the_white_in_grey_128(gamma, white):
    result = shown(solid(SIZE, (128,) * 3), f"--gamma={gamma}")
    assert abs(share(result, WHITE) - white) < 0.005, share(result, WHITE)


@ktap.each(["--gamma=1.9", "--gamma=0.5"])
def none_keeps_its_threshold(gamma):
    picture = pictures.colour_noise(SIZE, 1)
    assert_same(shown(picture, "--dither=none", gamma, panel="waveshare-2in13-v4"),
                pictures.in_inks(picture, "black"))
    inks = {(127, 127, 127): BLACK, (128, 128, 128): WHITE, (127, 0, 0): BLACK, (128, 0, 0): RED,
            (255, 127, 127): RED, (255, 128, 128): WHITE}
    ktap.equal([inks_in(tile) for tile in tiles(list(inks), "--dither=none", gamma,
                                                panel=RED_PANEL)], [{ink} for ink in inks.values()])


@ktap.case
def none_gives_a_coloured_stroke_its_ink_and_no_other():
    for colour, ink in ((30, 100, 200), "blue"), ((20, 160, 110), "green"), ((200, 30, 90), "red"):
        blends = [tuple(255 - (255 - value) * tenths // 10 for value in colour)
                  for tenths in (1, 3, 8, 10)]
        ktap.equal([inks_in(tile) for tile in tiles(blends, "--dither=none")],
                   [{WHITE}] * 2 + [{INKS[ink]}] * 2, ink)


@ktap.case
def sparse_dots_start_at_the_edge():
    result = shown(solid(SIZE, (40,) * 3))
    assert share(result.crop((0, 0, WIDTH, 16)), WHITE) > 0.6 * pictures.tone(40)


@ktap.each([((255, 128, 128), BLACK), ((128, 0, 0), WHITE)])
def red_mixes_with_one_ink(colour, absent):
    result = shown(solid(SIZE, colour))
    assert share(result, absent) < 0.005 and 0.3 < share(result, RED) < 0.9, result.getcolors()


@ktap.each([((0, 0, 255), 76), ((0, 255, 0), 220), ((0, 255, 255), 229), ((255, 255, 0), 247)])
def a_colour_without_ink_is_a_grey_as_light_and_does_not_bleed(colour, grey):
    top, bottom = (0, 0, WIDTH, HEIGHT // 2), (0, HEIGHT // 2, WIDTH, HEIGHT)
    result = shown(pictures.painted(solid(SIZE), top, colour))
    ktap.equal(inks_in(result), {BLACK, WHITE}, "the inks")
    assert abs(share(result.crop(top), WHITE) - pictures.tone(grey)) < 0.015, result.getcolors()
    ktap.equal(share(result.crop(bottom), WHITE), 1, "the share of white below")


@ktap.each([(0, 255, 255), (255, 0, 255), (120, 255, 0)])
def a_colour_outside_the_gamut_leaves_no_smear(*colour):
    page = pictures.painted(solid((800, 480), (128,) * 3), (100, 100, 400, 300), colour)
    result = pictures.painted(shown(page, panel=SIX_PANEL), (100, 100, 400, 300), BLACK)
    ktap.equal(inks_in(result), {BLACK, WHITE}, "the inks around it")
    below = share(result.crop((100, 300, 400, 308)), WHITE)
    assert abs(below - pictures.tone(128)) < 0.03, below


@ktap.each([SIX_PANEL, SEVEN_PANEL])
def hues_are_kept_inside_and_outside_the_gamut(panel):
    colours = [tuple(round(255 * value) for value in colorsys.hsv_to_rgb(step / 18, vivid, bright))
               for step in range(18) for vivid, bright in ((0.35, 0.6), (0.55, 0.9), (0.8, 0.55))]
    for colour, tile in zip(colours, tiles(colours, "--real", panel=panel)):
        (_, chroma, hue), wanted = lch(tile), lch(solid((1, 1), colour))[2]
        assert chroma > 5 and abs((hue - wanted + 180) % 360 - 180) < 15, (colour, chroma, hue)


@ktap.case
def colours_inside_the_gamut_look_like_themselves():
    colours = [(200, 150, 120), (110, 130, 170), (100, 120, 70), (150, 70, 60), (200, 180, 90)]
    for colour, tile in zip(colours, tiles(colours, "--real")):
        (lightness, chroma, _), wanted = lch(tile), lch(solid((1, 1), colour))
        # The inks' lightness runs from 11 to 92.
        assert abs(lightness - (11 + 0.81 * wanted[0])) < 2.5, (colour, lightness)
        assert abs(chroma - wanted[1]) < 4, (colour, chroma)


@ktap.case
def a_dark_colour_has_no_white_dots():
    tile, = tiles([(40, 55, 95)])
    assert share(tile, WHITE) < 0.002 and share(tile, INKS["blue"]) > 0.2, tile.getcolors()


@ktap.case
def saturation_scales_the_chroma():
    colour = 160, 130, 110
    own = lch(solid((1, 1), colour))[1]
    for factor in 0.5, 2:
        chroma = lch(*tiles([colour], "--real", f"--saturation={factor}"))[1]
        assert abs(chroma - factor * own) < 3, (factor, chroma, own)
    for tile in tiles([colour, INKS["green"]], "--saturation=0"):
        ktap.equal(inks_in(tile), {BLACK, WHITE}, "the inks without saturation")


@ktap.each(BY_INKS)
def pure_inks_stay_exact(panel):
    facts = PANELS[panel]
    art = pictures.scene(facts.size, 1, inks=facts.inks)
    assert_same(shown(art, "--gamma=3", "--saturation=0", panel=panel), art)
    box = 0, 0, 30, 30
    mixed = shown(pictures.painted(art, box, (90, 140, 200)), panel=panel)
    assert_same(pictures.painted(mixed, box, WHITE), pictures.painted(art, box, WHITE))


@ktap.case
def a_colour_next_to_an_inks_own_is_nearly_that_ink():
    inks = list(INKS.values())
    near = [tuple(abs(value - 3) for value in ink) for ink in inks]
    for ink, tile in zip(inks, tiles(near, panel=SEVEN_PANEL)):
        assert share(tile, ink) > 0.9, (ink, tile.getcolors())


@ktap.each({SIX_PANEL: (SIX_PANEL, SPECTRA), SEVEN_PANEL: (SEVEN_PANEL, ACEP)})
def real_has_the_published_colours(panel, real):
    found = tiles(list(INKS.values())[:len(real)], "--real", panel=panel)
    ktap.equal([inks_in(tile) for tile in found], [{colour} for colour in real])


@ktap.each(["PNG", "TIFF", "WEBP"])
def half_transparent_grey_is_lighter(kind):
    for picture in Image.new("RGBA", SIZE, (64, 64, 64, 128)), Image.new("LA", SIZE, (64, 128)):
        result = preview(f.save(picture, kind, lossless=True))
        assert abs(share(result, WHITE) - pictures.tone(159)) < 0.01, share(result, WHITE)


@ktap.each({"diffusion": (0, 5), "none": (20, 255)})
def only_diffusion_follows_a_gradient(least, most):
    def blurred(picture):
        return picture.convert("L").filter(ImageFilter.GaussianBlur(3))

    ramp = Image.radial_gradient("L").resize((800, 480)).convert("RGB")
    result = shown(ramp, "--dither", "none" if least else "diffusion", panel=MONO_PANEL)
    wanted = ramp.point(lambda level: round(255 * pictures.tone(level)))
    error = ImageStat.Stat(ImageChops.difference(blurred(result), blurred(wanted))).mean[0]
    assert least <= error <= most, error


def tagged(kind, profile):
    def encode(picture):
        if kind in ("HEIC", "AVIF"):
            return encoders.heif(f.save(picture, "PNG", icc_profile=profile), kind)
        return f.save(picture, kind, icc_profile=profile, lossless=True)
    return encode


@ktap.each({
    **{kind: tagged(kind, encoders.icc(encoders.DISPLAY_P3))
       for kind in ("JPEG", "PNG", "WEBP", "TIFF", "HEIC", "AVIF")},
    "AVIF by code": lambda picture: encoders.heif(f.save(picture, "PNG"), "AVIF")
    .replace(b"nclx\0\2", b"nclx\0\x0c"),
})
def display_p3_is_honoured(encode):
    # One colour, in each of the two spaces.
    in_p3, in_srgb = (168, 96, 85), (180, 90, 80)
    wanted, ignored = (lch(tile)[1] for tile in tiles([in_srgb, in_p3], "--real"))
    found = lch(*tiles([in_p3], "--real", encode=encode))[1]
    assert abs(found - wanted) < 1.5 and wanted - ignored > 5, (found, wanted, ignored)


@ktap.each({"sRGB": encoders.icc(encoders.SRGB), "cut short": encoders.icc(encoders.SRGB)[:200],
            "noise": bytes(range(256))})
def a_plain_or_damaged_profile_changes_nothing(profile):
    picture = pictures.colour_noise(SIZE, 2)
    assert_same(preview(f.save(picture, "TIFF", icc_profile=profile)), shown(picture))


ktap.main()
