# SPDX-License-Identifier: GPL-2.0-or-later
"""What the programs know of a panel without the driver."""

from .driver import Panel
from .source import NOTICE


def _c_entry(panel: Panel) -> str:
    board, sold_as = panel.board, panel.sold_as.replace('"', '\\"')
    return f"""\t{{
\t\t"{panel.name}", "{panel.compatible}",
\t\t"{sold_as}", "{panel.group}",
\t\tFAMILY_{panel.family}, {panel.width}, {panel.height}, "{" ".join(panel.inks)}",
\t\t"{" ".join(panel.modes)}", {str(panel.common).lower()},
\t\t{{ {board.dc}, {board.reset}, {board.busy}, {board.power or "NO_PIN"} }},
\t}},
"""


def _python_entry(panel: Panel) -> str:
    board = panel.board
    return (f'    "{panel.name}":\n'
            f'        Entry("{panel.group}", ({board.reset}, {board.busy}, {board.dc}, '
            f'{board.power})),\n')


def files(panels: list[Panel]) -> dict[str, str]:
    return {
        "tools/common/model_table.c": f"""// SPDX-License-Identifier: GPL-2.0-or-later
/* {NOTICE} */
#include "models.h"

const struct model models[] = {{
{"".join(map(_c_entry, panels))}\t{{ }}
}};
""",
        "tools/install/epaper_config/catalogue.py": f'''# SPDX-License-Identifier: GPL-2.0-or-later
# {NOTICE}
"""The panels that the overlay knows."""

from __future__ import annotations

from typing import NamedTuple


class Entry(NamedTuple):
    group: str
    # Reset, BUSY, D/C and power.
    pins: tuple[int | None, ...]


PANELS = {{
{"".join(map(_python_entry, panels))}}}
'''}
