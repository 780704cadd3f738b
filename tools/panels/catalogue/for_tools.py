# SPDX-License-Identifier: GPL-2.0-or-later
"""What the programs know of a panel without the driver."""

import textwrap

from .boards import BOARDS, DEFAULT_BOARD, Board
from .driver import Panel
from .source import NOTICE, Error, spliced


def _symbol(board: Board) -> str:
    return next(name for name in BOARDS if BOARDS[name] == board).replace("-", "_")


def _c_carrier(board: Board) -> str:
    scope = "" if board == BOARDS[DEFAULT_BOARD] else "static "
    return f"""{scope}const struct carrier carrier_{_symbol(board)} = {{
\t.pins = {{ .dc = {board.dc}, .reset = {board.reset}, .busy = {board.busy}, \
.power = {board.power or "NO_PIN"} }},
\t.pull_up = {str(board.pull_up).lower()},
\t.two_controllers = {str(board.second is not None).lower()},
}};

"""


def _c_entry(panel: Panel) -> str:
    sold_as = panel.sold_as.replace('"', '\\"')
    variants = " | ".join(f"VARIANT({variant})" for variant in panel.eeprom_ids)
    return f"""\t{{
\t\t"{panel.name}", "{panel.compatible}",
\t\t"{sold_as}", "{panel.group}",
\t\tFAMILY_{panel.family}, "{panel.controller}", {str(panel.sensor).lower()},
\t\t{panel.width}, {panel.height}, "{" ".join(panel.inks)}", "{" ".join(panel.modes)}",
\t\t{str(panel.common).lower()}, &carrier_{_symbol(panel.board)}, {variants or 0},
\t}},
"""


def _python_entry(panel: Panel) -> str:
    board = panel.board
    pins = board.reset, board.busy, board.dc, board.power, board.second
    return (f'    "{panel.name}": Entry(\n'
            f'        "{panel.group}", {pins}, {board.select}, {tuple(panel.eeprom_ids)}),\n')


def _udev_list(panels: list[Panel]) -> dict[str, str]:
    names = " ".join(sorted(panel.compatible for panel in panels))
    lines = textwrap.wrap(names, 92, break_on_hyphens=False)
    return spliced("tools/install/epaper-udev", r"\ncompatibles='\n", r"'\n",
                   (f"\t{line}\n" for line in lines))


def files(panels: list[Panel]) -> dict[str, str]:
    variants = [variant for panel in panels for variant in panel.eeprom_ids]
    for variant in variants:
        if variants.count(variant) > 1 or not 0 < variant < 64:
            raise Error(f"EEPROM variant {variant} must name one panel, and be from 1 to 63")
    boards = dict.fromkeys(panel.board for panel in panels)
    return {
        **_udev_list(panels),
        "tools/common/model_table.c": f"""// SPDX-License-Identifier: GPL-2.0-or-later
/* {NOTICE} */
#include "models.h"

{"".join(map(_c_carrier, boards))}const struct model models[] = {{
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
    # Reset, BUSY, D/C, power and the second chip select.
    pins: tuple[int | None, ...]
    # The GPIO of the first chip select.
    select: int
    # What an Inky's EEPROM calls it.
    variants: tuple[int, ...]


PANELS = {{
{"".join(map(_python_entry, panels))}}}
'''}
