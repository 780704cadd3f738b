# SPDX-License-Identifier: GPL-2.0-or-later
"""The driver's conversion beside the kernel's own, on pictures such as people draw."""

import random
import re
import shutil
import sys
import textwrap
from collections.abc import Callable
from pathlib import Path

import report
from machine import build, cache, host, kernel
from machine.arch import ARCHES, ARMEL

host.require("python3-pil", "fonts-dejavu-core")

from PIL import Image, ImageDraw, ImageFont, ImageOps  # noqa: E402

PHOTOGRAPH = host.CHECKOUT.parent / "shared/images/photos/coffee.png"
SIZES = (122, 250), (800, 480)
# The machine, and how many times as fast as the kernel a plain page of text should be.
PROCESSORS = {"arm64": (ARCHES["arm64"], "virt", 8), "ARMv6": (ARMEL, "pi0", 4)}
# Whether turned, the number of inks, and whether dithered.
STYLES = {"plain": (False, 2, 0), "rotated": (True, 2, 0), "red": (False, 3, 0),
          "dithered": (False, 2, 1), "all three": (True, 3, 1), "greys": (False, 4, 0),
          "greys, dithered": (False, 4, 1), "colour": (False, 6, 0),
          "colour, dithered": (False, 6, 1), "colour, both": (True, 6, 1)}


def text(size: tuple[int, int]) -> Image.Image:
    """The licence's preamble in anti-aliased type of 16 pixels, with margins."""
    page = Image.new("RGB", size, "white")
    font = ImageFont.truetype("DejaVuSans.ttf", 16)
    preamble = (host.CHECKOUT / "LICENSE").read_text("utf-8").partition("Preamble")[2]
    lines = [line for paragraph in preamble.split("\n\n")[1:12]
             for line in [*textwrap.wrap(" ".join(paragraph.split()), size[0] // 9), ""]]
    for row, line in enumerate(lines[:(size[1] - 16) // 22]):
        ImageDraw.Draw(page).text((8, 8 + 22 * row), line, "black", font)
    return page


def noise(size: tuple[int, int]) -> Image.Image:
    return Image.frombytes("RGB", size, random.Random(1).randbytes(3 * size[0] * size[1]))


def photograph(size: tuple[int, int]) -> Image.Image:
    return ImageOps.fit(Image.open(PHOTOGRAPH).convert("RGB"), size)


def speeds(processor: str, share: Path, pictures: list[str],
           in_machine: Callable[..., str]) -> dict[tuple[str, str], float]:
    """For each style and picture, that of the slowest size and rotation."""
    arch, machine, _ = PROCESSORS[processor]
    build.MODULES["bench"] = ("tools/bench/kmod", ["tools/bench/kmod", "drivers"])
    module, = build.modules("bench", kernel.get("6.12", arch).headers)
    shutil.copy(module, share)
    script = "".join(f"insmod /share/{module.name} path=/share/{name}-{width} width={width}; "
                     f"rmmod {module.stem}; " for name in pictures for width, _ in SIZES)
    log = in_machine([f"--machine={machine}", f"--share={share}"], "sh", "-ec", script + "dmesg")
    runs = [(name, *map(int, numbers.split()))
            for name, numbers in re.findall(r"epaper-bench: (\w+)-\d+ (.*)", log)]
    return {(title, picture): min(theirs / ours for name, turn, *kind, ours, theirs in runs
                                  if name == picture and (turn > 0, *kind) == style)
            for title, style in STYLES.items() for picture in pictures}


def measure(in_machine: Callable[..., str]) -> str:
    makers = {"text": text, "photo": photograph, "noise": noise}
    if not PHOTOGRAPH.exists():
        print(f"SKIP the photograph: there is no {PHOTOGRAPH}", file=sys.stderr)
        del makers["photo"]
    with cache.scratch() as share:
        for name, make in makers.items():
            for size in SIZES:
                (share / f"{name}-{size[0]}").write_bytes(make(size).tobytes("raw", "BGRX"))
        results = {name: speeds(name, share, list(makers), in_machine) for name in PROCESSORS}

    def cell(processor: str, style: str, picture: str) -> str:
        speed = results[processor][style, picture]
        target = PROCESSORS[processor][2] if (style, picture) == ("plain", "text") else 1
        return report.judged(f"{speed:.2f}", speed >= target)

    return report.table(
        "Conversion: times as fast as ``drm_fb_xrgb8888_to_mono()`` (plain text at least 8 on "
        "arm64\nand 4 on ARMv6, and all else 1)",
        ["style", *(f"{processor} {name}" for processor in results for name in makers)],
        ([style, *(cell(processor, style, name) for processor in results for name in makers)]
         for style in STYLES))
