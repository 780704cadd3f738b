# SPDX-License-Identifier: GPL-2.0-or-later
"""Word the findings. epaperctl doctor reads this form: see epaper-config(8)."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .config import Setting
from .conflicts import Conflict, Survey


class Finding(NamedTuple):
    text: str
    advice: Sequence[str] = ()
    serious: bool = False

    def __str__(self) -> str:
        label = "problem" if self.serious else "note"
        return "\n  ".join([f"{label}: {self.text}", *self.advice])


def listed(items: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(items[:-1]), items[-1])))


def cite(lines: Sequence[Setting]) -> str:
    """Where an overlay's lines are, and what they say."""
    first = lines[0]
    numbers = [str(line.line + 1) for line in lines if line.path == first.path]
    text = ",".join(line.value for line in lines).encode("latin-1").decode(errors="replace")
    under = "" if first.is_certain else f", under [{']['.join(first.filters)}]"
    return (f"{first.path}, line{'s' * (len(numbers) > 1)} {listed(numbers)}{under}: "
            f"'{first.key}={text}'")


def order(conflict: Conflict) -> tuple[Sequence[Setting], list[int], Conflict]:
    return conflict.lines, list(map(int, re.findall(r"\d+", conflict.trouble.thing))), conflict


def findings(survey: Survey) -> Iterator[Finding]:
    """One for all that a line takes from a panel, in the order of the lines."""
    groups: dict[tuple[str, str, str, bool], list[Conflict]] = {}
    conflicts = survey.conflicts()
    for conflict in sorted(conflicts, key=order):
        trouble = conflict.trouble
        where = cite(conflict.lines)
        models = f" (on {', '.join(conflicts[conflict])})" if conflicts[conflict] else ""
        if conflict.alone and trouble.alone:
            key = f"{where}: {trouble.alone}", "", models, trouble.serious
        else:
            key = f"{where} {trouble.verb}", conflict.place, models, trouble.serious
        groups.setdefault(key, []).append(conflict)

    for (start, place, models, serious), group in groups.items():
        if not place:
            yield Finding(start + models, serious=serious)
            continue
        things = list(dict.fromkeys(conflict.trouble.thing for conflict in group))
        advice = [line for conflict in group for line in conflict.trouble.advice.splitlines()]
        yield Finding(f"{start} {listed(things)} of the panel on {place}{models}",
                      list(dict.fromkeys(advice)), serious)
    yield from map(Finding, sorted(survey.unread))
