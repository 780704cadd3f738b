#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""Text and lines stay crisp in a picture whose photographs and gradients are dithered."""

from lib import native
from lib import imagefiles as f
from lib import ktap, pictures
from lib.pictures import BLACK, INKS, RED, WHITE, share, solid
from lib.preview import MONO_PANEL, RED_PANEL, SIX_PANEL, inks_in, preview, shown
from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont, ImageOps

FONTS = "/usr/share/fonts/truetype/dejavu"
WORDS = "Mixed weather, 21.5°C; 80% humid @ Wembley — quick brown foxes jump"
LEFT, RIGHT, RAMP = (0, 0, 490, 480), (500, 0, 800, 400), (500, 400, 800, 480)
PHOTO = pictures.colour_noise((30, 40), 1).resize((300, 400), Image.BICUBIC)


def coverage(scale):
    """Lettering and lines, drawn that many times larger and then reduced."""
    mask = Image.new("L", (490 * scale, 480 * scale))
    draw, y = ImageDraw.Draw(mask), 2
    for size in 9, 10, 12, 14, 18, 24:
        for face in "DejaVuSans", "DejaVuSerif", "DejaVuSans-Bold":
            draw.text((3 * scale, y * scale), WORDS, 255,
                      ImageFont.truetype(f"{FONTS}/{face}.ttf", size * scale))
            y += size + 4
    draw.ellipse([value * scale for value in (10, 350, 200, 470)], None, 255, 2 * scale)
    draw.line([value * scale for value in (220, 470, 300, 350, 380, 440, 489, 420)], 255,
              3 * scale // 2)
    return mask.resize((490, 480), Image.LANCZOS)


MASKS = {"hinted": coverage(1), "reduced": coverage(3)}


def dashboard(mask, ink=BLACK, ground=WHITE, photo=PHOTO):
    page = solid((800, 480), ground)
    page.paste(ink, LEFT, mask)
    page.paste(photo, RIGHT)
    page.paste(Image.linear_gradient("L").rotate(90).resize((300, 80)), RAMP)
    return page


def differing(one, other):
    return 1 - share(ImageChops.difference(one, other), BLACK)


def assert_crisp(data, panel, ground=WHITE):
    result, plain = preview(data, panel=panel), preview(data, "--dither=none", panel=panel)
    text, wanted = result.crop(LEFT), plain.crop(LEFT)
    stray = differing(text, wanted) / (1 - share(wanted, ground))
    assert stray <= 0.02, f"{stray:.1%} of the ink is elsewhere"
    ktap.equal(inks_in(text), inks_in(wanted), "the inks of the text")
    ktap.equal(len(inks_in(text)), 2, "the number of inks in the text")
    for box in RIGHT, RAMP:
        assert differing(result.crop(box), plain.crop(box)) > 0.1, f"{box} is not dithered"


@ktap.each([(mask, *rest) for mask in MASKS for rest in (
    (MONO_PANEL, BLACK, WHITE), (MONO_PANEL, WHITE, BLACK), (MONO_PANEL, RED, WHITE),
    (MONO_PANEL, (34, 34, 34), WHITE), (RED_PANEL, RED, WHITE), (RED_PANEL, WHITE, RED),
    (SIX_PANEL, BLACK, WHITE), (SIX_PANEL, INKS["blue"], WHITE),
    (SIX_PANEL, BLACK, INKS["yellow"]))])
def text_and_lines_are_as_without_dither(mask, panel, ink, ground):
    assert_crisp(f.save(dashboard(MASKS[mask], ink, ground), "PPM"), panel, ground)


@ktap.case
def so_they_are_in_a_jpeg():
    assert_crisp(f.save(dashboard(MASKS["hinted"]), "JPEG", quality=90), MONO_PANEL)


@ktap.case
def so_they_are_beside_real_photographs():
    for path in native.shared_images("photos"):
        photo = ImageOps.fit(Image.open(path).convert("RGB"), PHOTO.size)
        assert_crisp(f.save(dashboard(MASKS["hinted"], photo=photo), "PPM"), SIX_PANEL)


@ktap.case
def text_on_a_tint_is_solid_and_the_tint_is_dithered():
    page = dashboard(MASKS["hinted"], ground=(215, 225, 240))
    result, plain = (shown(page, f"--dither={how}", panel=MONO_PANEL).crop(LEFT)
                     for how in ("diffusion", "none"))
    holes = differing(ImageChops.lighter(result, plain), plain) / share(plain, BLACK)
    assert holes <= 0.02, f"{holes:.1%} of the ink is missing"
    assert abs(share(result.crop((60, 390, 150, 430)), WHITE) - pictures.tone(224)) < 0.02


@ktap.each([((190, 190, 190), BLACK), ((255, 190, 190), RED), ((190, 190, 255), INKS["blue"])])
def a_faint_line_is_dotted_in_its_own_ink(colour, ink):
    line = 0, 100, 800, 101
    result = shown(pictures.painted(solid((800, 480)), line, colour), panel=SIX_PANEL)
    ktap.equal(inks_in(result), {WHITE, ink}, "the inks")
    assert 0.1 < share(result.crop(line), ink) < 0.6, result.getcolors()


@ktap.case
def fine_detail_in_a_photograph_keeps_its_tone():
    grain = pictures.noise((800, 480), 2).convert("L").filter(ImageFilter.GaussianBlur(0.5))
    grain = grain.point(lambda level: 20 + level * 200 // 255)
    wanted = sum(count * pictures.tone(level) for count, level in grain.getcolors()) / (800 * 480)
    found = share(shown(grain.convert("RGB"), panel=MONO_PANEL), WHITE)
    assert abs(found - wanted) < 0.005, (found, wanted)


ktap.main()
