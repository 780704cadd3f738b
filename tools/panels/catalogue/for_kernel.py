# SPDX-License-Identifier: GPL-2.0-or-later
"""The match tables, the binding's list and the overlay's names."""

from .boards import BOARDS, DEFAULT_BOARD, DEFAULT_HZ
from .driver import Panel
from .source import NOTICE, spliced

GPIO_PULL_UP = 16


def _header(panels: list[Panel]) -> str:
    entries = "".join(f"extern const struct epaper_panel {panel.symbol};\n" for panel in panels)
    return f"""/* SPDX-License-Identifier: GPL-2.0-or-later */
/* {NOTICE} */

#ifndef EPAPER_IDS_H
#define EPAPER_IDS_H

#include <linux/mod_devicetable.h>

#include "epaper_panel.h"

extern const struct of_device_id epaper_of_match[];
extern const struct spi_device_id epaper_spi_ids[];

{entries}
#endif
"""


def _row(first: str, second: str) -> str:
    row = f"\t{{ {first}, {second} }},\n"
    return row if len(row.expandtabs()) <= 101 else f"\t{{ {first},\n\t  {second} }},\n"


def _tables(panels: list[Panel]) -> str:
    matches = "".join(_row(f'.compatible = "{panel.compatible}"', f".data = &{panel.symbol}")
                      for panel in panels)
    ids = "".join(_row(f'"{panel.compatible.partition(",")[2]}"',
                       f"(kernel_ulong_t)&{panel.symbol}") for panel in panels)
    return f"""// SPDX-License-Identifier: GPL-2.0-or-later
/* {NOTICE} */

#include <linux/module.h>

#include "epaper_ids.h"

const struct of_device_id epaper_of_match[] = {{
{matches}\t{{}}
}};
MODULE_DEVICE_TABLE(of, epaper_of_match);

/* An SPI device asks for its module by these names, never by its compatible. */
const struct spi_device_id epaper_spi_ids[] = {{
{ids}\t{{}}
}};
MODULE_DEVICE_TABLE(spi, epaper_spi_ids);
"""


def _override(panel: Panel) -> str:
    """The numbers are those of the overlay's fragments."""
    board, usual = panel.board, BOARDS[DEFAULT_BOARD]
    switches = "+0+1" + "-2" * (board.power is None) + "+10+12" * (board.second is not None)
    lines = [f'<0>, "{switches}", <&panel>, "compatible={panel.compatible}"']
    if board[:3] != usual[:3]:
        lines += [f'<&panel>, "reset-gpios:4={board.reset}", <&panel>, "busy-gpios:4={board.busy}",'
                  f' <&dc>, "dc-gpios:4={board.dc}"']
    if board.pull_up:
        lines += [f'<&panel>, "busy-gpios:8={GPIO_PULL_UP}", '
                  f'<&given_busy>, "busy-gpios:8={GPIO_PULL_UP}"']
    if board.second is not None:
        lines += [f'<&cs1>, "cs-gpios:4={board.select}", <&cs2>, "cs2-gpios:4={board.second}"']
    if panel.hz != DEFAULT_HZ:
        lines += [f'<&panel>, "spi-max-frequency:0={panel.hz}"']
    return f"\t\t{panel.name} = " + ",\n\t\t\t".join(lines) + ";\n"


def files(panels: list[Panel]) -> dict[str, str]:
    ordered = sorted(panels, key=lambda panel: panel.compatible)
    return {"drivers/gpu/drm/epaper/epaper_ids.h": _header(ordered),
            "drivers/gpu/drm/epaper/epaper_ids.c": _tables(ordered),
            **spliced("dt-bindings/display/epaper.yaml", r"  compatible:\n    enum:\n", r"\n  reg:",
                      (f"      - {panel.compatible}\n" for panel in ordered)),
            **spliced("dt-bindings/overlays/epaper-overlay.dts", r"__overrides__ \{\n",
                      r"\n\t\tspi0-0 =", map(_override, ordered))}
