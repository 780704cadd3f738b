# SPDX-License-Identifier: GPL-2.0-or-later
"""The marked block that epaper-config keeps at the end of config.txt."""

from __future__ import annotations

import re

from .config import Config, panel_lines
from .errors import Error
from .panels import Panel

# Firmware from before late 2021 cuts lines here; later firmware at 98.
LINE_LIMIT = 78

BEGIN = "# epaper begin: lines written by epaper-config"
VERSION_2 = " v2"
ADDED_NEWLINE = " (after adding a newline)"
END = "# epaper end"
REPLACED = "#epaper-old: "
RESERVE_FB0 = "drm_fb0_vc4"

# What each version writes. Anything else in a block is the user's.
LINES_1 = rf"\[all\]|dtoverlay=(epaper,.*|spi[12]-\dcs)|dtparam={RESERVE_FB0}"
LINES_2 = rf"{LINES_1}|dtoverlay=(spi0-[12]cs)?"


def find(config: Config) -> range:
    """The block's lines, if any."""
    begins = [i for i, line in enumerate(config.lines) if line.strip().startswith(BEGIN)]
    ends = [i for i, line in enumerate(config.lines) if line.strip() == END]
    if not begins and not ends:
        return range(0)
    if len(begins) != 1 or len(ends) != 1 or ends < begins:
        raise Error(f"{config.path}, line {min(begins + ends) + 1}: expected one '# epaper "
                    f"begin' and then one '{END}'; delete those lines and what they enclose")
    return range(begins[0], ends[0] + 1)


def remove(config: Config) -> None:
    """Undo retire() and add(), keeping whatever the user has written since."""
    lines = config.lines = [line.removeprefix(REPLACED) for line in config.lines]
    if not (block := find(config)):
        return
    ours = re.compile(LINES_2 if BEGIN + VERSION_2 in lines[block.start] else LINES_1)
    continued = {setting.line for use in panel_lines(config.settings()).values()
                 if use[0].line in block for setting in use}
    head = lines[:block.start]
    tail = [lines[i] for i in block[1:-1]
            if i not in continued and not ours.fullmatch(lines[i].strip().lower())]
    # Version 1 left the panel's scope open. A parameter that outlived its
    # panel would go to the overlay before it.
    tail += ["#" + line if i in continued else line
             for i, line in enumerate(lines) if i >= block.stop]

    # Settings that followed our [all] must not fall under the filter before it.
    config.lines = head + tail
    first = next((line.strip() for line in tail if re.match(r"\s*[^#\s]", line)), "[all]")
    filters = [line.strip().lower() for line in head if line.strip().startswith("[")]
    if filters and not filters[-1].startswith("[all]") and first.lower() != "[all]":
        config.lines.insert(len(head), "[all]" + config.newline)
    elif ADDED_NEWLINE in lines[block.start] and head and not tail:
        config.lines[-1] = config.lines[-1].rstrip("\r\n")


def retire(config: Config, panels: list[Panel]) -> list[int]:
    """Comment out the older panels that these replace, and return their first lines."""
    retired = []
    for old, use in panel_lines(config.settings()).items():
        if any(old.collides_with(panel) for panel in panels):
            retired.append(use[0].line)
            for setting in use:
                config.lines[setting.line] = REPLACED + config.lines[setting.line]
    return retired


def added(original: Config, panels: list[Panel], buses: dict[int, int], fb0: bool) -> Config:
    """A copy with the block at the end, where it cuts no overlay off from its dtparam lines."""
    config = Config(original.path, bytes(original))
    block = [BEGIN + VERSION_2, "[all]"]
    if config.lines and not config.lines[-1].endswith(("\r", "\n")):
        config.lines[-1] += config.newline
        block[0] += ADDED_NEWLINE
    if fb0:
        block.append(f"dtparam={RESERVE_FB0}")
    block += [f"dtoverlay=spi{bus}-{count}cs" for bus, count in sorted(buses.items())]
    for panel in panels:
        block.append("dtoverlay=epaper")
        for word in panel.words:
            if len(block[-1]) + 1 + len(word) <= LINE_LIMIT:
                block[-1] += "," + word
            else:
                block.append("dtparam=" + word)
    # This ends the panel's scope. Ahead of all other overlays it would turn a HAT's off.
    block.append("dtoverlay=")
    config.lines += [line + config.newline for line in block + [END]]
    return config
