# SPDX-License-Identifier: GPL-2.0-or-later
"""The manual's table, and the overlay's help."""

import textwrap

from .driver import Panel, groups
from .source import NOTICE, spliced

# The columns of the Raspberry Pi's README of overlays.
NAME_COLUMN, TEXT_COLUMN, COLUMNS = 8, 32, 80


def _help(panel: Panel) -> str:
    name = " " * NAME_COLUMN + panel.name
    text = textwrap.fill(f"{panel.sold_as}, {panel.width}x{panel.height}, {panel.colours}", COLUMNS,
                         initial_indent=" " * TEXT_COLUMN, subsequent_indent=" " * TEXT_COLUMN)
    return f"{name}{text[len(name):]}\n" if len(name) < TEXT_COLUMN else f"{name}\n{text}\n"


def _row(panel: Panel) -> str:
    modes = ", ".join(mode.replace("-opt-in", " (opt-in)") for mode in panel.modes[1:])
    cells = [f"``{panel.name}``", panel.sold_as, f"{panel.width}×{panel.height}",
             panel.controller, "yes" if panel.sensor else "no", modes, panel.rests_on]
    return "   " + " | ".join(cells) + "\n"


def _table(title: str, panels: list[Panel]) -> str:
    return f"""
{title}
{"-" * len(title)}

.. csv-table::
   :delim: |
   :quote: ~
   :header-rows: 1

   name | sold as | pixels | controller | sensor | besides full | rests on
{"".join(map(_row, panels))}"""


def files(panels: list[Panel]) -> dict[str, str]:
    tables = "".join(_table(title, members) for title, members in groups(panels).items())
    return {
        "Documentation/panel-list.rst": f""".. SPDX-License-Identifier: GPL-2.0-or-later
.. {NOTICE}

List of panels
==============

**None of these {len(panels)} panels has run on real hardware with this driver yet.**
:doc:`panels` tells how they were tested, and what to look out for.
{tables}""",
        **spliced("dt-bindings/overlays/README", "Params: ", r" {8}spi<n>-<m>",
                  ["".join(map(_help, panels)).lstrip()])}
