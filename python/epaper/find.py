# SPDX-License-Identifier: GPL-2.0-or-later
"""Finding panels. Only sysfs is read: whoever opens an idle card becomes its master."""

from __future__ import annotations

import contextlib
import os
import re
from pathlib import Path

from .errors import NoPanelError
from .panel import Panel

DRIVER = Path("/sys/bus/spi/drivers/epaper")


def panels() -> list[Panel]:
    """The panels that the driver runs, by bus and chip select."""
    found = []
    for path in sorted(DRIVER.glob("spi*"),
                       key=lambda path: [int(number) for number in re.findall(r"\d+", path.name)]):
        # It may just be binding or unbinding.
        with contextlib.suppress(NoPanelError):
            found.append(Panel(path.name))
    return found


def _is_called(panel: Panel, device: str) -> bool:
    # Waveshare's epd2in13_V4 is waveshare-2in13-v4.
    name = re.sub(r"^epd(?=\d)", "waveshare-", device.lower()).replace("_", "-")
    return (name in (panel.device, panel.name)
            or Path(os.path.realpath(device)) in (panel.card, panel.fbdev))


def matching(device: str | os.PathLike[str] | None = None) -> list[Panel]:
    """The panels that open() chooses among. There is at least one."""
    found = panels()
    if not found:
        raise NoPanelError("no e-paper panel found; 'epaperctl doctor' tells why")
    wanted = str(device or os.environ.get("EPAPER_DEVICE", ""))
    chosen = [panel for panel in found if not wanted or _is_called(panel, wanted)]
    if not chosen:
        raise NoPanelError(f"{wanted}: not an attached e-paper panel; there is {described(found)}")
    return chosen


def described(found: list[Panel]) -> str:
    return " and ".join(f"{panel.name} on {panel.device}" for panel in found)


def open(device: str | os.PathLike[str] | None = None) -> Panel:
    """The panel with this name, SPI device or device node; else $EPAPER_DEVICE, or the first."""
    return matching(device)[0]
