# SPDX-License-Identifier: GPL-2.0-or-later
"""Running epaperctl in the test machine."""

import subprocess

from . import imagefiles
from .system import run

FAILURE, USAGE, NO_PANEL, BAD_IMAGE, FAULT, IN_USE, TIMEOUT, DENIED = range(1, 9)

# Options for ctl(): an ordinary user inside group video, and one outside it.
MEMBER = {"user": "user", "group": "user", "extra_groups": ["video"]}
STRANGER = {"user": "user", "group": "user", "extra_groups": []}


def ctl(*words, **options):
    return run("epaperctl", *words, **options)


def show(panel, picture, *words, **options):
    return ctl("show", "-d", panel.device, *words, "-", input=imagefiles.save(picture, "PPM"),
               **options)


def start(*words):
    return subprocess.Popen(["epaperctl", *words], stdin=subprocess.PIPE, stderr=subprocess.PIPE)


def says(output, *phrases):
    for phrase in phrases:
        assert phrase in output, f"expected {phrase!r} in:\n{output}"
