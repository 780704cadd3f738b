# SPDX-License-Identifier: GPL-2.0-or-later
"""What epaperctl makes of a file, with no panel attached."""

import io
import subprocess

from PIL import Image

BAD_IMAGE = 4

# The default panel, which has red ink.
PANEL, SIZE = "gdeh0213z18", (122, 250)


def command(path, *options, panel=PANEL):
    return ["epaperctl", "preview", "--panel", panel, *options, path]


def preview(data, *options, panel=PANEL):
    done = subprocess.run(command("-", *options, panel=panel), input=data, capture_output=True)
    assert not done.returncode and not done.stderr, (done.returncode, done.stderr)
    return Image.open(io.BytesIO(done.stdout)).convert("RGB")
