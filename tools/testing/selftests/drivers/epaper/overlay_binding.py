#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""The binding passes dt-schema, takes what the overlay makes and refuses bad nodes."""

import functools
import gzip
import re
import shutil
from pathlib import Path

from lib import ktap, overlay
from lib.facts import PANELS
from lib.overlay import ROOT, output, run

BINDING = ROOT / "dt-bindings/display/epaper.yaml"
GOOD = {"compatible": '"waveshare,2in13d"', "reg": "<0>", "reset-gpios": "<&gpio 17 1>",
        "busy-gpios": "<&gpio 24 0>"}

# Changes to the good node, and what dt-schema must say of them.
BAD = {
    "no BUSY": ({"busy-gpios": None}, "'busy-gpios' is a required property"),
    "no reset": ({"reset-gpios": None}, "'reset-gpios' is a required property"),
    "no chip select": ({"reg": None}, "'reg' is a required property"),
    "one chip select for two controllers": ({"compatible": '"waveshare,13in3e"'},
                                            "'cs2-gpios' is a required property"),
    "rotation 45": ({"rotation": "<45>"}, "45 is not one of"),
    "50 MHz": ({"spi-max-frequency": "<50000000>"}, "greater than the maximum"),
    "two D/C lines": ({"dc-gpios": "<&gpio 1 0>, <&gpio 2 0>"}, "is too long"),
    "a misspelt property": ({"rotate": "<90>"}, "'rotate' does not match"),
}


@functools.cache
def bindings():
    """The binding, among those of the kernel that it refers to."""
    kernel = sorted(Path("/usr/share/doc").glob("linux-doc*/Documentation/devicetree/bindings"))
    if not kernel or not shutil.which("dt-validate"):
        ktap.skip("needs the packages dt-schema and linux-doc")
    directory = overlay.scratch()
    for pattern in ("display/panel/panel-common.yaml.gz", "**/*peripheral-props.yaml.gz"):
        for source in kernel[-1].glob(pattern):
            target = directory / source.relative_to(kernel[-1]).with_suffix("")
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(gzip.decompress(source.read_bytes()))
    shutil.copy(BINDING, directory / "display")
    return directory


def tree_with(body):
    return overlay.compile_tree(f"""/dts-v1/; / {{
        gpio: gpio {{ gpio-controller; #gpio-cells = <2>; }};
        supply: regulator {{}};
        {body} }};""")


def tree_with_node(changes):
    node = "".join(f"{name} = {value};" for name, value in (GOOD | changes).items() if value)
    return tree_with(f"spi {{ #address-cells = <1>; #size-cells = <0>; display@0 {{ {node} }}; }};")


def example():
    text = BINDING.read_text().split("gpio.h>")[1].removesuffix("...\n")
    return tree_with(text.replace("GPIO_ACTIVE_HIGH", "0").replace("GPIO_ACTIVE_LOW", "1"))


TREES = {
    **{name: functools.partial(overlay.apply, *name.split(",")) for name in (
        *PANELS, "e0213a217,9bit,no-power-gpio,spi2-2,rotate=270",
        "e0213a217,speed=20000000,dc-gpio=1,reset-gpio=2,busy-gpio=3,power-gpio=4,rotate=90")},
    "the example": example,
    "the least": lambda: tree_with_node({}),
    "a regulator": lambda: tree_with_node({"power-supply": "<&supply>"}),
}


@functools.cache
def complaints():
    """What dt-validate says of the panel in each tree. It is slow to start, so it runs once."""
    schema = overlay.scratch(".json")
    output("dt-mk-schema", "-j", "-o", schema, bindings())
    trees = {name: make() for name, make in TREES.items()}
    trees |= {name: tree_with_node(changes) for name, (changes, _) in BAD.items()}
    result = run("dt-validate", "-m", "-s", schema, *trees.values())
    lines = (result.stdout + result.stderr).splitlines()
    return {name: [line for line in lines if line.startswith(f"{tree}:") and "display@" in line]
            for name, tree in trees.items()}


@ktap.case
def the_binding_passes_the_meta_schema():
    result = run("dt-doc-validate", "-u", bindings(), bindings() / "display" / BINDING.name)
    ktap.equal((result.returncode, result.stdout + result.stderr), (0, ""))


@ktap.each(list(TREES))
def a_good_node_passes(name):
    ktap.equal(complaints()[name], [])


@ktap.each(list(BAD))
def a_bad_node_fails(name):
    assert any(BAD[name][1] in line for line in complaints()[name]), complaints()[name]


@ktap.each({
    "binding": (BINDING, r"^ {6}- (\w+,[\w-]+)$"),
    "overlay": (overlay.SOURCE, r'"compatible=(.*?)"'),
    "driver": (ROOT / "drivers/gpu/drm/epaper/epaper_ids.c", r'"(\w+,[\w-]+)"'),
})
def the_list_of_panels_is_the_same_in_the(path, pattern):
    ktap.equal(sorted(re.findall(pattern, path.read_text(), re.M)),
               sorted(map(overlay.compatible, PANELS)))


ktap.main()
