# SPDX-License-Identifier: GPL-2.0-or-later
"""Find the lines of config.txt that harm a panel, by applying them one at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from .boot import Boot
from .config import Config, Setting, panel_lines, scopes
from .errors import Error
from .firmware import Firmware
from .guess import Guess
from .models import Model
from .panels import Panel, collisions, is_parameter
from .troubles import Trouble, in_setting, in_tree, roles
from .usage import Usage


class Conflict(NamedTuple):
    lines: tuple[Setting, ...]
    place: str
    trouble: Trouble
    # No other line is at fault, so these are a panel's.
    alone: bool = False

    def on_any_model(self) -> Conflict:
        """Without the paths of nodes, which differ between SoCs."""
        if self.alone or self.trouble.is_with_a_bus:
            return self
        return self._replace(trouble=self.trouble._replace(user="", alone=""))


@dataclass
class Trial:
    """The outcome for the models that have the same tree and see the same lines."""

    settings: list[Setting]
    machine: Firmware | Guess
    usage: Usage
    conflicts: list[Conflict]
    models: list[str] = field(default_factory=list)


def apply(machine: Firmware | Guess, settings: list[Setting],
          panels: dict[Panel, list[Setting]]) -> Iterator[tuple[Setting, ...]]:
    """Apply the lines, and pause after each change with those that made it."""
    heads = {lines[0]: panel for panel, lines in panels.items()}
    for head, parameters in scopes(settings):
        name, *words = head.words or [""] if head else [""]
        if name not in ("", "epaper"):
            machine.open(name)
        for word in words:
            machine.set(word)
        own = []
        for setting in parameters:
            taken = [(name == "epaper" and is_parameter(word)) or machine.set(word)
                     for word in setting.words]
            own += [setting] if any(taken) else []
            if not all(taken):
                yield (setting,)
        machine.close()
        if head in heads:
            machine.add_panel(heads[head])
        if head and name:
            yield (head, *own)


class Survey:
    """What becomes of the panels in a config.txt, on each model that may boot from it."""

    def __init__(self, boot: Boot, config: Config) -> None:
        self.boot = boot
        # Why something could not be checked.
        self.unread: set[str] = set()
        trials: dict[tuple[Path | None, tuple[Setting, ...]], Trial] = {}
        for model in boot.models():
            settings = config.seen_by(model, self.unread)
            key = boot.tree(model), tuple(settings)
            if key not in trials:
                trials[key] = self._try(model, settings)
            trials[key].models.append(model.name)
        self.trials = list(trials.values())

    def conflicts(self) -> dict[Conflict, list[str]]:
        """Each with the models that have it, or with none if all do."""
        found: dict[Conflict, dict[str, None]] = {}
        for trial in self.trials:
            for conflict in trial.conflicts:
                found.setdefault(conflict.on_any_model(), {}).update(dict.fromkeys(trial.models))
        total = sum(len(trial.models) for trial in self.trials)
        return {conflict: list(models) if len(models) < total else []
                for conflict, models in found.items()}

    def _machine(self, model: Model) -> Firmware | Guess:
        try:
            if tree := self.boot.tree(model):
                return Firmware(self.boot, tree, self.unread)
        except OSError as error:
            self.unread.add(f"{error.filename} was not checked: {error.strerror}")
        except Error as error:
            self.unread.add(str(error))
        return Guess(self.unread)

    def _replay(self, model: Model, settings: list[Setting],
                panels: dict[Panel, list[Setting]]) -> Trial:
        """Blame each trouble that lasts to the end on the lines after which it came to stay."""
        machine = self._machine(model)
        buses = {panel.bus for panel in panels}
        start = machine.usage(buses)
        history = [(step, machine.usage(buses)) for step in apply(machine, settings, panels)]
        trial = Trial(settings, machine, history[-1][1] if history else start, [])
        for panel, own in panels.items():
            needed = roles(trial.usage, panel)
            blame = dict.fromkeys(in_tree(start, panel, needed), tuple(own))
            for step, usage in history:
                blame = {trouble: blame.get(trouble, step)
                         for trouble in in_tree(usage, panel, needed)}
            trial.conflicts += [Conflict(lines, panel.place, trouble, lines[0] == own[0])
                                for trouble, lines in blame.items()]
        return trial

    def _try(self, model: Model, settings: list[Setting]) -> Trial:
        panels = {panel: lines for panel, lines in panel_lines(settings).items() if panel.name}
        trial = self._replay(model, settings, panels)

        # Two lines may do the same harm, and the second shows once the first is gone.
        known = {(conflict.place, conflict.trouble) for conflict in trial.conflicts}
        rest, latest = settings, trial.conflicts
        while culprits := {line for conflict in latest if not conflict.alone
                           for line in conflict.lines}.intersection(rest):
            rest = [setting for setting in rest if setting not in culprits]
            latest = [conflict for conflict in self._replay(model, rest, panels).conflicts
                      if (conflict.place, conflict.trouble) in known and not conflict.alone]
            trial.conflicts += latest

        for panel in panels:
            needed = roles(trial.usage, panel)
            trial.conflicts += [Conflict((setting,), panel.place, trouble) for setting in settings
                                for trouble in in_setting(setting, panel, needed)]
        trial.conflicts += [Conflict(tuple(panels[panel]), panel.place,
                                     Trouble("", "", "", alone=text), alone=True)
                            for panel, text in collisions(list(panels))]
        return trial
