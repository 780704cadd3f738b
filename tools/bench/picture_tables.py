# SPDX-License-Identifier: GPL-2.0-or-later
"""The benchmark of epaperctl's pictures, which runs on the host."""

import statistics
import sys
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont, ImageOps

import picture_quality as quality
import picture_scene
import picture_speed
from report import ratio, table

FIGURE_TILE = 320, 240
LABEL_HEIGHT = 22


def quality_table(epaperctl: Path, photos: list[Path], output: Path) -> str:
    sources = {path.stem: quality.load(path) for path in photos}
    rows = []
    for glass in quality.MONO, quality.RED, quality.SIX:
        shown = {name: quality.renderings(epaperctl, source, glass)
                 for name, source in sources.items()}
        quality.side_by_side([[sources[name], *shown[name]] for name in sources]).save(
            output / f"{glass.name}.png")
        ratios = []
        for name, source in sources.items():
            ours, *others = quality.errors(source, shown[name])
            ratios.append(ours / min(others))
            rows.append([glass.name, name, *(f"{error:.1f}" for error in (ours, *others)),
                         ratio(ours, min(others), 1, 2)])
        rows.append([glass.name, "mean", "", "", "", ratio(statistics.mean(ratios), 1, 0.7, 2)])
    return table("Colour difference from the source, and its ratio to the better baseline's"
                 "\n(below 1 for each photograph, and at most 0.7 in the mean)",
                 ["inks", "photograph", "epaperctl", "Waveshare", "Pimoroni", "ratio"], rows)


def speed_table(epaperctl: Path, jpeg: Path) -> str:
    picture_speed.write_jpeg(jpeg)
    rows = []
    for glass in quality.MONO, quality.SIX:
        ours, pillow = picture_speed.compare(epaperctl, jpeg, glass)
        rows.append([glass.name, f"{ours.seconds * 1000:.0f}",
                     ratio(ours.seconds, pillow.seconds, 0.5, 2), f"{ours.kib / 1024:.0f}",
                     ratio(ours.kib, pillow.kib, 0.5, 2)])
    return table(f"A 12-megapixel JPEG of {jpeg.stat().st_size / 1e6:.1f} MB for 800x480"
                 " (at most 0.5 of Pillow's)",
                 ["inks", "CPU ms", "to Pillow", "MiB", "to Pillow"], rows)


def figure(epaperctl: Path) -> Image.Image:
    """The manual's comparison, in six colours."""
    source = picture_scene.captioned(FIGURE_TILE)
    page = Image.new("RGB", quality.SIZE, "white")
    page.paste(source)
    tiles = []
    for label, picture in zip(("source", "epaperctl", "Waveshare's way", "Pimoroni's way"),
                              (source, *quality.renderings(epaperctl, page, quality.SIX))):
        tile = ImageOps.expand(picture.crop((0, 0, *FIGURE_TILE)), (4, LABEL_HEIGHT, 4, 4), "white")
        ImageDraw.Draw(tile).text((4, 3), label, "black",
                                  ImageFont.truetype(picture_scene.FONT, 14))
        tiles.append(tile)
    return quality.side_by_side([tiles[:2], tiles[2:]])


def measure(epaperctl: Path, photos: Path, output: Path) -> list[str]:
    """Also leaves the pictures that were compared in `output`."""
    output.mkdir(parents=True, exist_ok=True)
    figure(epaperctl).save(output / "comparison.png", optimize=True)
    tables = [speed_table(epaperctl, output / "camera.jpg")]
    if not photos.is_dir():
        print(f"SKIP the quality of pictures: there is no {photos}", file=sys.stderr)
        return tables
    return [quality_table(epaperctl, sorted(photos.iterdir()), output), *tables]
