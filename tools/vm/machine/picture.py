# SPDX-License-Identifier: GPL-2.0-or-later
"""The picture that the demo draws."""

import warnings
from pathlib import Path
from typing import Final

from PIL import Image, ImageDraw, ImageFont, ImageOps, UnidentifiedImageError

from . import host

FONTS = Path("/usr/share/fonts/truetype/dejavu")
MAX_PIXELS = 250_000_000
# Keeps letters on whole pixels. The name for this differs between Pillow's releases.
BASIC_LAYOUT: Final = 0


def load(path: Path, side: int) -> Image.Image:
    """Read any picture as upright RGB on white, keeping the detail for `side` pixels."""
    Image.MAX_IMAGE_PIXELS = MAX_PIXELS
    warnings.simplefilter("error", Image.DecompressionBombWarning)
    try:
        image = Image.open(path)
        image.draft("RGB", (side, side))
        image.load()
        image = ImageOps.exif_transpose(image)
    except UnidentifiedImageError:
        raise host.UsageError(f"{path}: not a picture in a known format") from None
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise host.UsageError(f"{path}: more than {MAX_PIXELS} pixels") from None
    except (OSError, SyntaxError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise host.UsageError(f"{path}: {reason}") from None
    if image.mode.startswith("I"):
        # Pillow would clip 16-bit greys, not scale them.
        image = image.convert("I").point(lambda value: value / 257).convert("L")
    white = Image.new("RGBA", image.size, "white")
    result = Image.alpha_composite(white, image.convert("RGBA")).convert("RGB")
    result.info["icc_profile"] = image.info.get("icc_profile")
    return result


def fit(image: Image.Image, size: tuple[int, int]) -> Image.Image:
    """Scale a picture to just fit, and centre it on white."""
    scale = min(size[0] / image.width, size[1] / image.height)
    width, height = (max(round(side * scale), 1) for side in image.size)
    canvas = Image.new("RGB", size, "white")
    canvas.paste(image.resize((width, height), Image.LANCZOS),
                 ((size[0] - width) // 2, (size[1] - height) // 2))
    return canvas


def sample(size: tuple[int, int], caption: str) -> Image.Image:
    """A sunset, with greys to dither, red, and lettering that shows which way is up."""
    width, height = size
    image = Image.linear_gradient("L").resize(size).point(lambda y: min(175 + y, 255))
    image = image.convert("RGB")
    draw = ImageDraw.Draw(image)

    x, y, radius = 0.79 * width, 0.47 * height, 0.15 * width
    draw.ellipse((x - radius, y - radius, x + radius, y + radius), "red")
    for grey, ridge in ((170, (76, 66, 72, 62, 70, 56, 68, 60, 72, 54, 64)),
                        (85, (84, 78, 72, 80, 74, 82, 70, 78, 68, 76, 82)),
                        (0, (82, 82, 83, 82, 82, 83, 86, 90, 85, 90, 88))):
        peaks = [(width * step / 10, height * top / 100) for step, top in enumerate(ridge)]
        draw.polygon([*peaks, (width, height), (0, height)], (grey,) * 3)

    margin = width // 30
    for text, face, points, top, ink in (
            ("epaper", "DejaVuSans-Bold.ttf", width // 7, 0.36, "black"),
            (caption, "DejaVuSansMono.ttf", min(width // 20, height // 10), 0.92, "white")):
        font = ImageFont.truetype(str(FONTS / face), points, layout_engine=BASIC_LAYOUT)
        lettering = Image.new("1", size)
        ImageDraw.Draw(lettering).text((margin, height * top), text, 1, font, anchor="lm")
        image.paste(ink, None, lettering)
    return image
