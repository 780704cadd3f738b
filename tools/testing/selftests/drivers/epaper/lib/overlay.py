# SPDX-License-Identifier: GPL-2.0-or-later
"""Host side: the overlay, applied to a small tree in the shape of a Raspberry Pi's."""

import functools
import itertools
import re
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[6]
SOURCE = ROOT / "dt-bindings/overlays/epaper-overlay.dts"
CHIP_SELECTS = [(0, 0), (0, 1), (1, 0), (1, 1), (1, 2), (2, 0), (2, 1), (2, 2)]
GPIO = 7

_scratch = tempfile.TemporaryDirectory(prefix="epaper-")
_numbers = itertools.count()


def scratch(suffix=""):
    """A new path, which is deleted at exit."""
    return Path(_scratch.name) / f"{next(_numbers)}{suffix}"


def run(*command, **options):
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)


def output(*command, **options):
    result = run(*command, **options)
    assert not result.returncode, f"{command} failed: {result.stdout}{result.stderr}"
    return result.stdout


def compatible(panel):
    vendors = {"gdeh0213z18": "gooddisplay", "e0213a217": "holitech", "lcmen2r13efc1": "wisevast"}
    vendor = "pimoroni" if panel.startswith("inky-") else vendors.get(panel)
    return f"{vendor},{panel}" if vendor else panel.replace("-", ",", 1)


def compile_tree(text):
    path = scratch(".dtb")
    output("dtc", "-@", "-q", "-o", path, input=text)
    return path


@functools.cache
def built():
    """The directory with the overlay. Its usr/ holds what would be installed there."""
    directory = scratch()
    result = run("make", "-s", "-C", ROOT / "tools/install", f"O={directory}", "install",
                 f"DESTDIR={directory}", "PREFIX=/usr",
                 env={"PATH": "/usr/bin:/bin"})
    assert not result.returncode and not result.stderr, result.stderr
    return directory


@functools.cache
def base():
    aliases = buses = ""
    for bus in range(3):
        aliases += f"spi{bus} = &spi{bus};"
        buses += f'spi{bus}: spi-{bus} {{ #address-cells = <1>; #size-cells = <0>; ' \
                 'status = "disabled";'
        buses += "".join(f"spidev@{cs} {{ reg = <{cs}>; }};" for b, cs in CHIP_SELECTS if b == bus)
        buses += "};"
    return compile_tree(f"""/dts-v1/; / {{
        aliases {{ {aliases} }};
        gpio: gpio {{ gpio-controller; #gpio-cells = <2>; phandle = <{GPIO}>; }};
        {buses} }};""")


def dtapply(tree, result, *parameters):
    return run(ROOT / "tools/vm/dtapply", tree, result, built() / "epaper.dtbo", *parameters)


def apply(*parameters, to=None):
    """Return the path of the tree with the overlay applied."""
    path = scratch(".dtb")
    result = dtapply(to or base(), path, *parameters)
    assert not result.returncode, result.stderr
    return path


def properties(tree):
    """Map 'node:property' to a string or a tuple of cells, as dtc reads the blob."""
    found, nodes = {}, []
    for line in map(str.strip, output("dtc", "-q", "-I", "dtb", "-O", "dts", tree).splitlines()):
        if line.endswith("{"):
            nodes.append(line.split()[0].strip("/"))
        elif line == "};":
            nodes.pop()
        elif nodes and line:
            name, _, value = line.rstrip(";").partition(" = ")
            cells = tuple(int(word, 16) for word in re.findall(r"0x\w+", value))
            found[f"{'/'.join(nodes)}:{name}"] = value.strip('"') if '"' in value else cells
    return {key: value for key, value in found.items() if not key.endswith(":phandle")}


@functools.cache
def parameter_names():
    return output("fdtget", "-p", built() / "epaper.dtbo", "/__overrides__").split()
