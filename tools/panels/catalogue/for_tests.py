# SPDX-License-Identifier: GPL-2.0-or-later
"""The selftests' facts, and their machines."""

import textwrap

from .simulator import Model
from .source import NOTICE

SELFTESTS = "tools/testing/selftests/drivers/epaper"
SLOTS = 8


def _facts(model: Model) -> str:
    members = ", ".join(f"{key}={value!r}" for key, value in model.facts.items())
    # Lines break after commas alone.
    text = textwrap.fill(members.replace(" ", "~").replace(",~", ", ").replace("'", '"') + "),",
                         100, initial_indent=" " * 8, subsequent_indent=" " * 8)
    return f'    "{model.name}": dict(\n{text.replace("~", " ")}\n'


def _machines(name: str, about: str, options: str, slots: list[str]) -> str:
    """Dealt out like cards, so that the machines have equal shares of the large panels."""
    count = -(-len(slots) // SLOTS)
    lines = (" ".join([options, *(f"--panel~{slot}" for slot in slots[first::count])])
             for first in range(count))
    return f"\n# {about}\n{name}:\n" + "".join(
        textwrap.fill(line, 92, initial_indent="\t", subsequent_indent="\t  ",
                      break_on_hyphens=False).replace("~", " ") + "\n" for line in lines)


def _turned(models: list[Model], quarters: int) -> list[str]:
    return [f"{model.name},rotate={(index + quarters) % 4 * 90}"
            for index, model in enumerate(models)]


def files(models: list[Model]) -> dict[str, str]:
    by_area = sorted(models, key=lambda model: model.pixels)
    driven, bare = "--icount --realtime", "--icount --spidev --no-driver"
    return {
        f"{SELFTESTS}/lib/fact_table.py": f'''# SPDX-License-Identifier: GPL-2.0-or-later
# {NOTICE}
"""The simulator's entries, for lib/facts.py."""

TABLE = {{
{"".join(map(_facts, models))}}}
''',
        f"{SELFTESTS}/machines.generated":
            f"# SPDX-License-Identifier: GPL-2.0-or-later\n# {NOTICE}\n"
            + _machines("every-panel", "Each panel once.", driven, _turned(by_area, 0))
            + _machines("other-rotations", "Each at the three rotations that it lacks above.",
                        driven, [slot for turn in (1, 2, 3) for slot in _turned(by_area, turn)])
            + _machines("every-bare-panel", "Each without the driver.", bare,
                        [model.name for model in by_area])}
