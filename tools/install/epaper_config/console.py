# SPDX-License-Identifier: GPL-2.0-or-later
"""Whether to reserve fb0, and with it the console, for HDMI.

The panel races with the other displays for fb0. The parameter that keeps it out
keeps every other DRM display out too, even while nothing is plugged into HDMI.
"""

from __future__ import annotations

import contextlib
import re
from pathlib import Path

from .block import RESERVE_FB0
from .conflicts import Survey

GRAPHICS = Path("/sys/class/graphics")
# vc4, and what the firmware sets up before it or in its place.
HDMI = re.compile(r"vc4|simple|BCM2708")


def console_display() -> str | None:
    """The first framebuffer that is no e-paper panel. It is not fb0 if that is reserved already."""
    for index in range(32):
        with contextlib.suppress(OSError):
            name = (GRAPHICS / f"fb{index}/name").read_text(errors="replace").strip()
            if not name.startswith("epaper"):
                return name
    return None


def other_display(survey: Survey, live: bool) -> str | None:
    """The display from which reserving fb0 would take the console."""
    if live and (name := console_display()):
        return None if HDMI.match(name) else name
    if any(trial.usage.has_spi_display for trial in survey.trials):
        return "the SPI display"
    return None


def user_has_chosen(survey: Survey) -> bool:
    return any(word.startswith("drm_fb") for trial in survey.trials for setting in trial.settings
               if setting.key == "dtparam" for word in setting.words)


def obstacle(survey: Survey, live: bool) -> str | None:
    """Why fb0 is better not reserved."""
    if display := other_display(survey, live):
        return f"that would take the console from {display}"
    if not any(trial.machine.knows(RESERVE_FB0) for trial in survey.trials):
        return f"this kernel is too old for {RESERVE_FB0}"
    return None
