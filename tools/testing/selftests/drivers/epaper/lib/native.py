# SPDX-License-Identifier: GPL-2.0-or-later
"""epaperctl and epaper-probe built for the host, where pictures cost next to nothing.

Importing this installs what the build needs, the optional libraries, and Pillow for
/usr/bin/python3.
"""

import importlib
import os
import sys
from pathlib import Path

from . import ktap

TOOLS = Path(__file__).resolve().parents[5]
IMAGES = TOOLS.parents[1] / "shared/images"

sys.path.insert(0, str(TOOLS / "vm"))
host = importlib.import_module("machine.host")
builder = importlib.import_module("machine.native")

host.require("python3-pil")
builder.require_optional()
importlib.invalidate_caches()
PREFIX = builder.tools("-O1 -Werror -fsanitize=undefined -fno-sanitize-recover=all")
os.environ["PATH"] = f"{PREFIX}/bin:{os.environ['PATH']}"


def shared_images(folder):
    """The paths of public test images, which are kept outside the project."""
    return sorted(IMAGES.glob(f"{folder}/*")) or ktap.skip(f"{IMAGES} is absent")
