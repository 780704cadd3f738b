# SPDX-License-Identifier: GPL-2.0-or-later
"""What epaperctl makes of a file, with no panel attached."""

import io
import subprocess

from PIL import Image

from .imagefiles import save
from .system import run

BAD_IMAGE = 4

# The default panel, which has red ink.
PANEL, SIZE = "gdeh0213z18", (122, 250)
# These are 800x480.
MONO_PANEL, RED_PANEL, SIX_PANEL = "waveshare-7in5-v2", "waveshare-7in5b-v2", "waveshare-7in3e"


def command(path, *options, panel=PANEL):
    return ["epaperctl", "preview", "--panel", panel, *options, path]


def preview(data, *options, panel=PANEL):
    done = subprocess.run(command("-", *options, panel=panel), input=data, capture_output=True)
    assert not done.returncode and not done.stderr, (done.returncode, done.stderr)
    return Image.open(io.BytesIO(done.stdout)).convert("RGB")


def shown(picture, *options, **panel):
    return preview(save(picture, "PPM"), *options, **panel)


def refused(data, reason, *prefix):
    """prefix is a command that runs epaperctl."""
    output = run(*prefix, *command("-"), input=data, status=BAD_IMAGE)
    assert output.startswith("epaperctl: standard input: ") and output.count("\n") == 1, output
    assert reason in output, output


def inks_in(picture):
    return {colour for _, colour in picture.getcolors()}


def light(picture):
    """The mean of each channel in linear light, which is how dots look from afar."""
    def linear(coded):
        return coded / 12.92 if coded <= 0.04045 else ((coded + 0.055) / 1.055) ** 2.4

    area = picture.width * picture.height
    return [sum(count * linear(colour[channel] / 255) for count, colour in picture.getcolors(area))
            / area for channel in range(3)]
