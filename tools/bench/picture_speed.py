# SPDX-License-Identifier: GPL-2.0-or-later
"""What a camera's JPEG costs on its way to a frame, with epaperctl and with Pillow."""

import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image

import picture_quality
import picture_scene

CAMERA = 4000, 3000
RUNS = 7
# Sensor noise makes the file as large as a phone's, and entropy decoding as slow.
NOISE_LEVELS = 4
QUALITY = 90

# As the vendors' examples do it, but keeping the shape. The result is written, as ours is.
PILLOW = """
import sys
from PIL import Image, ImageOps
picture = ImageOps.pad(Image.open(sys.argv[1]), {size}, color="white")
palette = Image.new("P", (1, 1))
palette.putpalette({palette})
frame = picture.convert("1") if {inks} == 2 else picture.quantize(palette=palette)
sys.stdout.buffer.write(frame.tobytes())
"""


class Cost(NamedTuple):
    seconds: float
    kib: int


def write_jpeg(path: Path) -> None:
    scene = picture_scene.still_life((CAMERA[0] // 4, CAMERA[1] // 4)).resize(CAMERA)
    noise = np.random.default_rng(0).standard_normal((*CAMERA[::-1], 1), np.float32)
    grainy = (np.asarray(scene) + NOISE_LEVELS * noise).clip(0, 255).astype(np.uint8)
    Image.fromarray(grainy).save(path, quality=QUALITY)


def cost(command: list[str]) -> Cost:
    # A child of this process would start with this process's peak memory.
    child = subprocess.Popen(["/usr/bin/time", "--format=%M", *command],
                             stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    assert child.stderr
    said = child.stderr.read()
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise subprocess.CalledProcessError(status, command[0], stderr=said)
    return Cost(usage.ru_utime + usage.ru_stime, int(said))


def compare(epaperctl: Path, jpeg: Path, glass: picture_quality.Glass) -> tuple[Cost, Cost]:
    """Ours and Pillow's: the least of several runs, taken in turns."""
    script = PILLOW.format(size=picture_quality.SIZE, inks=glass.inks, palette=[
        value for ink in picture_quality.PURE[:glass.inks] for value in ink])
    runs = [(cost([str(epaperctl), "preview", "--panel", glass.panel, str(jpeg)]),
             cost([sys.executable, "-c", script, str(jpeg)])) for _ in range(RUNS)]
    return min(ours for ours, _ in runs), min(pillow for _, pillow in runs)
