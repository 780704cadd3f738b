# SPDX-License-Identifier: GPL-2.0-or-later
"""What 'set' writes, and what 'check' finds."""

from __future__ import annotations

import re
from collections.abc import Iterator

from . import block, console
from .boot import Boot
from .config import Config, panel_lines
from .conflicts import Conflict, Survey
from .errors import UsageError
from .panels import Panel
from .report import Finding, cite, findings
from .usage import SPI0_SELECTS

SET_AGAIN = "Run 'sudo epaper-config set' again, with the same panel, and reboot."


def missing_buses(survey: Survey, panels: list[Panel]) -> dict[int, int]:
    """SPI1 and SPI2 get their pins from an overlay. Map those that lack it to a CS count."""
    buses: dict[int, int] = {}
    for trial in survey.trials:
        present = re.findall(r"\bspi([12])-(\d)cs", " ".join(
            s.value.lower() for s in trial.settings if s.key == "dtoverlay" and s.is_certain))
        for panel in panels:
            if panel.bus and not any(int(bus) == panel.bus and int(count) > panel.cs
                                     for bus, count in present):
                buses[panel.bus] = max(buses.get(panel.bus, 0), panel.cs + 1)
    return buses


def lost_selects(survey: Survey) -> list[Conflict]:
    """The lines that cut SPI0's chip selects short on every boot, and move none of them."""
    buses = [trial.usage.buses.get(0) for trial in survey.trials]
    if not all(bus and tuple(bus.selects) == SPI0_SELECTS[:len(bus.selects)] for bus in buses):
        return []
    return [conflict for conflict, models in survey.conflicts().items()
            if conflict.trouble.verb == "removes" and conflict.place.startswith("spi0")
            and not models and not conflict.alone and conflict.lines[0].is_certain]


def refuse_own_conflicts(config: Config, survey: Survey) -> None:
    """A pin with two users leaves one of them, or the whole bus, dead after the reboot."""
    ours = block.find(config)
    for conflict, models in sorted(survey.conflicts().items()):
        first = conflict.lines[0]
        if first.path == config.path and first.line in ours and not models \
                and conflict.trouble.is_with_a_bus:
            raise UsageError(conflict.trouble.alone)


def harms(survey: Survey) -> set[tuple[str, str, str]]:
    """Leave out gpio= lines, which cannot keep a pin from the kernel."""
    return {(conflict.place, conflict.trouble.verb, conflict.trouble.thing)
            for conflict in survey.conflicts() if conflict.trouble.verb != "sets"}


def name_panels(boot: Boot, panels: list[Panel], hdmi_console: bool,
                live: bool) -> tuple[Config, list[Finding]]:
    """Return the config.txt, which has no block, with one; and what the user should know."""
    plain = Config(boot.config.path, bytes(boot.config))
    notes = [Finding(f"{plain.path}, line {index + 1}: commenting out an older panel")
             for index in block.retire(plain, panels)]
    before = Survey(boot, plain)
    buses = missing_buses(before, panels)

    fb0 = hdmi_console and not console.user_has_chosen(before)
    if fb0 and (reason := console.obstacle(before, live)):
        fb0 = False
        notes.append(Finding(f"fb0 is not reserved for HDMI, as {reason}; the panel may get it "
                             "at some boots"))

    config = block.added(plain, panels, buses, fb0)
    survey = Survey(boot, config)
    refuse_own_conflicts(config, survey)

    # The user's line stays, as its installer would only add it again. Ours
    # comes later, and takes no more pins back than the panels need.
    count = max((panel.cs + 1 for panel in panels if not panel.bus), default=0)
    if count and (lost := lost_selects(survey)):
        mended = block.added(plain, panels, {**buses, 0: count}, fb0)
        after = Survey(boot, mended)
        refuse_own_conflicts(mended, after)
        if harms(after) < harms(survey):
            config, survey = mended, after
            notes += [Finding(f"{cite(conflict.lines)} removes the chip select of the panel on "
                              f"{conflict.place}; adding dtoverlay=spi0-{count}cs to bring it back")
                      for conflict in lost]
    return config, notes + list(findings(survey))


def check(boot: Boot, live: bool) -> Iterator[Finding]:
    config = boot.config
    ours = block.find(config)
    survey = Survey(boot, config)
    yield from findings(survey)

    for lines in panel_lines(config.settings()).values():
        for setting in lines:
            if lines[0].line in ours and setting.line not in ours:
                yield Finding(f"{cite([setting])} goes to the panel",
                              ["If it is meant for another overlay, move it to that one's line."])
    for setting in config.settings():
        if setting.line in ours and block.RESERVE_FB0 in setting.words \
                and (display := console.other_display(survey, live)):
            yield Finding(f"{cite([setting])} keeps the console off {display}", [SET_AGAIN])
