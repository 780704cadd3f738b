# SPDX-License-Identifier: GPL-2.0-or-later
"""Test pictures, and what they should become. All are Pillow images in mode RGB."""

import math
import random

from PIL import Image, ImageChops

WHITE, BLACK, RED = (255, 255, 255), (0, 0, 0), (255, 0, 0)
DARK, LIGHT = (85, 85, 85), (170, 170, 170)
INKS = {"black": BLACK, "white": WHITE, "red": RED, "yellow": (255, 255, 0), "green": (0, 255, 0),
        "blue": (0, 0, 255), "orange": (255, 128, 0)}
GREYS = {"dark": DARK, "light": LIGHT}
_INK_NAMES = {colour: name for name, colour in INKS.items()}

# The rotation property tells how far the panel is mounted counter-clockwise,
# so the glass holds the picture turned clockwise. Pillow counts the other way.
_TO_GLASS = {90: Image.ROTATE_270, 180: Image.ROTATE_180, 270: Image.ROTATE_90}

_UPPER_HALF = [0] * 128 + [255] * 128

# DRM formats are little-endian, so the bytes lie in the reverse of the name's order.
_RAW_MODES = {"XRGB8888": "BGRX", "XBGR8888": "RGBX", "RGB888": "BGR",
              "ARGB8888": "BGRA", "ABGR8888": "RGBA"}
BYTES_PER_PIXEL = {"XRGB8888": 4, "XBGR8888": 4, "ARGB8888": 4, "ABGR8888": 4,
                   "RGB888": 3, "RGB565": 2}


def solid(size, colour=WHITE):
    return Image.new("RGB", size, colour)


def noise(size, seed):
    """Random bits, in mode 1."""
    width, height = size
    return Image.frombytes("1", size, random.Random(seed).randbytes((width + 7) // 8 * height))


def colour_noise(size, seed):
    return Image.frombytes("RGB", size, random.Random(seed).randbytes(3 * size[0] * size[1]))


def palette(inks):
    """The colours of a panel, from the words of its file "inks"."""
    return [colour for name, colour in (INKS | GREYS).items()
            if name in ("white", *inks.split())]


def scene(size, seed=0, red=False, inks="black"):
    """A letter F for the eye, in noise that shows any shift, mirror or lost edge."""
    width, height = size
    picture = noise(size, seed).convert("RGB")
    colours = palette(inks + " red" * red)[2:]
    for ink in colours:
        mask = ImageChops.logical_and(noise(size, f"{ink} {seed}"), noise(size, f"{seed} {ink}"))
        picture.paste(ink, mask=mask)
    for colour, (left, top, right, bottom) in (
            (WHITE, (1, 1, 10, 12)), (BLACK, (2, 2, 4, 11)), (BLACK, (2, 2, 9, 4)),
            (colours[0] if colours else BLACK, (4, 6, 7, 8))):
        picture.paste(colour, (width * left // 16, height * top // 16,
                               width * right // 16, height * bottom // 16))
    return picture


def inverted(picture, box=None):
    """A copy with black and white exchanged inside box. Colours turn into those two."""
    box = box or (0, 0, *picture.size)
    result = picture.copy()
    result.paste(picture.crop(box).getchannel("G").point(_UPPER_HALF[::-1]), box)
    return result


def painted(picture, box, colour):
    """A copy with box filled."""
    result = picture.copy()
    result.paste(colour, box)
    return result


def pack(picture, pixel_format="XRGB8888", alpha=255):
    """The picture's bytes in a DRM format, with no padding between rows."""
    if pixel_format == "RGB565":
        red, green, blue = picture.split()
        low = ImageChops.add(green.point(lambda v: v << 3 & 0xe0), blue.point(lambda v: v >> 3))
        high = ImageChops.add(red.point(lambda v: v & 0xf8), green.point(lambda v: v >> 5))
        return Image.merge("LA", (low, high)).tobytes()
    if pixel_format.startswith("A"):
        picture = picture.copy()
        picture.putalpha(alpha)
    return picture.tobytes("raw", _RAW_MODES[pixel_format])


def store(memory, offset, pitch, picture, pixel_format="XRGB8888", alpha=255):
    """Copy the picture into memory, leaving the bytes between its rows alone."""
    data = pack(picture, pixel_format, alpha)
    length = len(data) // picture.height
    if length == pitch:
        memory[offset:offset + len(data)] = data
        return
    for start in range(0, len(data), length):
        memory[offset:offset + length] = data[start:start + length]
        offset += pitch


def tone(level):
    """The share of white in a dithered grey, by the curve in the manual."""
    return (level / 255) ** 1.9


def _nearest(colour, inks):
    if max(colour) - min(colour) < 64:
        inks = inks[:2]
    return min(inks, key=lambda ink: math.dist(ink, colour))


def in_inks(picture, names):
    """What dither=none makes of the picture, by the rule in the manual."""
    inks = palette(names)
    colours = picture.getcolors(len(inks))
    if colours and all(colour in inks for _, colour in colours):
        return picture
    if not set(inks) <= {BLACK, WHITE, RED}:
        result = picture.point(lambda value: (value >> 4) * 0x11)
        nearest = {colour: _nearest(colour, inks) for _, colour in result.getcolors(1 << 12)}
        result.putdata(list(map(nearest.get, result.getdata())))
        return result
    # The last term undoes Pillow's rounding, since the rule truncates.
    luma = picture.convert("L", (77 / 256, 150 / 256, 29 / 256, -0.5))
    result = luma.point(_UPPER_HALF).convert("RGB")
    if RED in inks:
        r, g, b = picture.split()
        result.paste(RED, mask=ImageChops.subtract(r, ImageChops.lighter(g, b)).point(_UPPER_HALF))
    return result


def to_glass(picture, rotation):
    """Turn a client's picture into the panel's native orientation."""
    return picture.transpose(_TO_GLASS[rotation]) if rotation else picture


def from_glass(glass, rotation):
    return to_glass(glass, -rotation % 360)


def share(picture, colour):
    """The fraction of the pixels that have this colour."""
    area = picture.width * picture.height
    return sum(count for count, found in picture.getcolors(area) if found == colour) / area


def difference(actual, expected):
    """Say where two pictures differ. None if they do not."""
    if actual.size != expected.size:
        return f"the size is {actual.size}, expected {expected.size}"
    if actual.tobytes() == expected.tobytes():
        return None
    r, g, b = ImageChops.difference(actual, expected).split()
    wrong = ImageChops.lighter(r, ImageChops.lighter(g, b)).point([0] + [255] * 255)
    left, top, right, bottom = wrong.getbbox()
    y, x = divmod(wrong.tobytes().index(255), wrong.width)
    found, wanted = (_INK_NAMES.get(pixel, pixel)
                     for pixel in (actual.getpixel((x, y)), expected.getpixel((x, y))))
    return (f"{wrong.histogram()[255]} of {wrong.width * wrong.height} pixels differ, in columns "
            f"{left}-{right - 1} and rows {top}-{bottom - 1}; "
            f"the first, ({x}, {y}), is {found}, expected {wanted}")


def assert_same(actual, expected, what="picture"):
    problem = difference(actual, expected)
    assert not problem, f"{what}: {problem}"
