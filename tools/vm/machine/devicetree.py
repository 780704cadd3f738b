# SPDX-License-Identifier: GPL-2.0-or-later
"""The guest's device tree: QEMU's board, the simulator's nodes, and the project's overlay."""

import sys
from pathlib import Path

from . import build, host
from .slots import CONNECTORS, Slot, number

GPIO_QUIRKS = {"no-irq": "sim,no-irq;", "gpio-sleeps": "sim,can-sleep;",
               "outputs-revert": "sim,outputs-revert;", "resistors": "sim,resistors;"}
SPI_QUIRKS = {"no-3wire": "sim,no-3wire;", "9bit-words": "sim,9bit-words;",
              "dma-broken": "sim,dma-broken;"}
QUIRKS = [*GPIO_QUIRKS, *SPI_QUIRKS, "max-transfer=N"]
FIRST_SUPPLY_PHANDLE = 0x100


def quirk_nodes(quirks: list[str]) -> str:
    """Turn the arguments of --board into device tree source."""
    gpio, spi = {}, {}
    for quirk in quirks:
        key, _, value = quirk.partition("=")
        if quirk in GPIO_QUIRKS:
            gpio[key] = GPIO_QUIRKS[quirk]
        elif quirk in SPI_QUIRKS:
            spi[key] = SPI_QUIRKS[quirk]
        elif key == "max-transfer":
            spi[key] = f"sim,max-transfer = <{number(value, 1 << 32, quirk)}>;"
        else:
            raise host.UsageError(f"unknown board '{quirk}'; choose from {', '.join(QUIRKS)}")
    buses = sorted({bus for bus, _ in CONNECTORS})
    return (f"&gpio {{ {' '.join(gpio.values())} }};\n" +
            "".join(f"&spi{bus} {{ {' '.join(spi.values())} }};\n" for bus in buses))


def _slot_nodes(slot: Slot) -> str:
    pins = " ".join(f"sim,{name}-pin = <{line}>;" for name, line in slot.pins.items())
    noise = " ".join(f"sim,{name} = <{value}>;" for name, value in slot.noise.items())
    text = f"""/ {{ panel-{slot.index} {{
        compatible = "epaper-sim,panel";
        sim,index = <{slot.index}>; sim,model = "{slot.attached}"; sim,read = "{slot.read}";
        sim,bus = <{slot.bus}>; sim,cs = <{slot.chip_select}>; {pins} {noise}
    }}; }};\n"""
    if slot.supply:
        text += f"""/ {{ supply-{slot.index} {{
            compatible = "regulator-fixed";
            regulator-name = "panel-{slot.index}";
            gpio = <&gpio {slot.pins["power"]} 0>; enable-active-high;
            phandle = <{FIRST_SUPPLY_PHANDLE + slot.index}>;
        }}; }};\n"""
    if slot.spidev:
        text += f'&spi{slot.bus} {{ status = "okay"; }};\n'
    return text


def _add_panel(slot: Slot, tree: Path) -> None:
    done = host.attempt(sys.executable, "-S", host.VM / "dtapply", tree, tree, build.overlay(),
                        *slot.parameters)
    if done.returncode:
        raise host.UsageError(done.stderr.strip())
    node = f"/spi{slot.bus}/display@{slot.chip_select}"
    cells = {"power-supply": FIRST_SUPPLY_PHANDLE + slot.index} if slot.supply else {}
    for name, value in (cells | slot.overridden).items():
        host.run("fdtput", "-t", "u", tree, node, name, str(value))
    for name in slot.dropped:
        if host.attempt("fdtput", "-d", tree, node, name).returncode:
            raise host.UsageError(f"drop={name}: {node} has no such property")


def write(tree: Path, slots: list[Slot], quirks: list[str], cpus: int) -> None:
    source = (host.VM / "board.dts").read_text() + quirk_nodes(quirks)
    for cpu in range(cpus):
        source += f"""/ {{ cpus {{ cpu@{cpu} {{
            device_type = "cpu"; compatible = "arm,cortex-a15"; reg = <{cpu}>;
            enable-method = "psci";
        }}; }}; }};\n"""
    source += "".join(map(_slot_nodes, slots))
    host.run("dtc", "-q", "-@", "-I", "dts", "-O", "dtb", "-o", tree, stdin=source)
    for slot in slots:
        if not slot.spidev:
            _add_panel(slot, tree)
