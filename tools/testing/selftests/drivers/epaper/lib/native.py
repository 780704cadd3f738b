# SPDX-License-Identifier: GPL-2.0-or-later
"""epaperctl and epaper-probe built for the host, where pictures cost next to nothing.

Importing this installs what the build needs, and Pillow for /usr/bin/python3.
"""

import importlib
import os
import sys
from pathlib import Path

TOOLS = Path(__file__).resolve().parents[5]

sys.path.insert(0, str(TOOLS / "vm"))
cache = importlib.import_module("machine.cache")
host = importlib.import_module("machine.host")


def _build(directory):
    host.run("make", "-C", TOOLS, f"-j{host.JOBS}", f"O={directory}/build", "install",
             f"PREFIX={directory}",
             "CFLAGS=-O1 -Werror -fsanitize=undefined -fno-sanitize-recover=all")


def _install():
    host.require("gcc", "make", "pkgconf", "python3-pil", "libdrm-dev", "libexif-dev",
                 "libgdk-pixbuf-2.0-dev", "libjpeg-dev", "libpng-dev")
    importlib.invalidate_caches()
    sources = [path for name in ("common", "epaperctl", "epaper-probe")
               for path in sorted((TOOLS / name).iterdir())]
    key = cache.digest(TOOLS / "Makefile", TOOLS.parent / "VERSION", Path(__file__), *sources)
    cache.prune("native-tools")
    return cache.entry(f"native-tools/{key}", _build)


PREFIX = _install()
os.environ["PATH"] = f"{PREFIX}/bin:{os.environ['PATH']}"
