# SPDX-License-Identifier: GPL-2.0-or-later
"""The simulator's entries. The tests' facts come from these, never from the driver's."""

import re
from dataclasses import dataclass

from .source import ROOT, Error, Initialiser, by_size, macros

DIRECTORY = "tools/sim/models"
CHIP = re.compile(r'struct sim_chip (\w+) = \{\s*"(.*?)", \w+, &sim_(\w+),(.*?)\};', re.DOTALL)
PARTIAL = {"": None, "SIM_PARTIAL_SOME_BATCHES": "partial", "SIM_PARTIAL_ALWAYS": "auto"}
SIZE = re.compile(r"SIZE\((\d+), (\d+)\)")


@dataclass
class Model:
    name: str
    pixels: int
    facts: dict[str, object]


def _kinds(entry: Initialiser, member: str) -> list[str]:
    return [kind.lower() for kind in re.findall(r"SIM_(\w+)", entry.get(member))]


def _model(entry: Initialiser, chips: dict[str, list[str]]) -> Model:
    if (chip := entry.need("chip").lstrip("&")) not in chips:
        raise Error(f"{entry.name}: unknown controller {chip}")
    controller, family, members = chips[chip]
    if not (size := SIZE.search(entry.text)):
        raise Error(f"{entry.name} has no SIZE()")
    width, height = map(int, size.groups())
    inches = re.search(r"\d+in\d+", entry.name)
    return Model(entry.name, width * height, {
        "controller": controller,
        "family": family,
        "controllers": 2 if entry.get("pair") else 1,
        "size": (height, width) if entry.get("turned") else (width, height),
        "inches": float(inches[0].replace("in", ".")) if inches
        else int(entry.need("diagonal")) / 100,
        "inks": " ".join(entry.inks("SIM")),
        "board": (entry.get("board") or "waveshare").removeprefix("SIM_BOARD_").lower(),
        "rated": (int(entry.get("coldest") or 0), int(entry.need("hottest"))),
        "sensor": int(Initialiser(members, {}).get("sensor_mdeg") or 0),
        "partial": "partial" if "black_on_red" in _kinds(entry, "modes")
        else PARTIAL[entry.get("partial")],
        "windowed": not entry.get("whole_frames"),
        "full_interval": int(entry.get("interval_s") or 30),
        **{mode: mode in _kinds(entry, "modes") for mode in ("fast", "greys", "black_on_red")},
        "assumed": " ".join(_kinds(entry, "assumed")),
    })


def models() -> list[Model]:
    found = []
    directory = ROOT / DIRECTORY
    for path in directory.glob("*.c"):
        text, known = path.read_text("utf-8"), macros([*directory.glob("*.h"), path])
        chips = {symbol: rest for symbol, *rest in CHIP.findall(text)}
        found += [_model(Initialiser(body, known), chips)
                  for body in re.findall(r"^\t(?:\}, )?\{\n((?:\t\t.*\n)+)", text, re.MULTILINE)]
    return sorted(found, key=lambda model: by_size(model.name))
