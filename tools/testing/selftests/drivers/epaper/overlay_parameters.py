#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""Each parameter of the overlay changes what it should, and nothing else."""

import re

from lib import ktap, overlay
from lib.facts import PANELS
from lib.overlay import GPIO, ROOT, apply, properties

PANEL = "waveshare-2in13d"
BASE = properties(overlay.base())

# What a parameter does to the panel's node. None: the property goes.
EFFECTS = {
    "speed=8000000": {"spi-max-frequency": (8000000,)},
    "rotate=90": {"rotation": (90,)},
    "rotate=270": {"rotation": (270,)},
    "reset-gpio=27": {"reset-gpios": (GPIO, 27, 1)},
    "busy-gpio=0x10": {"busy-gpios": (GPIO, 16, 0)},
    "dc-gpio=0": {"dc-gpios": (GPIO, 0, 0)},
    "power-gpio=5": {"enable-gpios": (GPIO, 5, 0)},
    "cs2-gpio=6": {"cs2-gpios": (GPIO, 6, 1)},
    "9bit": {"dc-gpios": None},
    "9bit=off": {},
    "no-power-gpio": {"enable-gpios": None},
    "no-power-gpio=0": {},
}


# The clocks of Pimoroni's library, and the panels whose BUSY it pulls up.
CLOCKS = {"inky-(phat-jd|what-jd|spectra-[47])|adafruit": 1000000, "inky-impression-7": 5000000,
          "inky-impression": 3000000, "inky-what-ssd1683": 10000000, "inky-(phat|what)": 488000}
PULLED_UP = "inky-(spectra|.*-jd)"


def additions(panel=PANEL, bus=0, cs=0, changes={}):
    pins = PANELS[panel].pins
    hz = next((hz for start, hz in CLOCKS.items() if re.match(start, panel)), 10000000)
    node = {"compatible": overlay.compatible(panel), "reg": (cs,), "rotation": (0,),
            "spi-max-frequency": (hz,), "dc-gpios": (GPIO, pins["dc"], 0),
            "reset-gpios": (GPIO, pins["reset"], 1),
            "busy-gpios": (GPIO, pins["busy"], 16 * bool(re.match(PULLED_UP, panel))),
            "cs2-gpios": "cs2" in pins and (GPIO, pins["cs2"], 1),
            "enable-gpios": pins["power"] and (GPIO, pins["power"], 0)} | changes
    return {f"/spi-{bus}:status": "okay", f"/spi-{bus}/spidev@{cs}:status": "disabled",
            **{f"/spi-{bus}/display@{cs}:{name}": value for name, value in node.items() if value}}


@ktap.each(list(PANELS))
def a_name_gives_the_panel_on_the_pins_of_its_board(panel):
    first = {"inky-spectra-13in3": 26, "waveshare-13in3e": 8}.get(panel)
    bus = {"/spi-0:cs-gpios": (GPIO, first, 1), "/spi-0/spidev@1:status": "disabled"}
    ktap.equal(properties(apply(panel)), BASE | additions(panel) | (bus if first else {}))


@ktap.case
def on_another_bus_two_controllers_leave_the_first_bus_alone():
    ktap.equal(properties(apply("spi1-0", "waveshare-13in3e")),
               BASE | additions("waveshare-13in3e", bus=1))


@ktap.each(list(EFFECTS))
def a_parameter_changes_its_property(parameter):
    ktap.equal(properties(apply(PANEL, parameter)), BASE | additions(changes=EFFECTS[parameter]))


@ktap.each(overlay.CHIP_SELECTS)
def only_its_own_chip_select_is_taken_from_spidev(bus, cs):
    ktap.equal(properties(apply(PANEL, f"spi{bus}-{cs}")), BASE | additions(bus=bus, cs=cs))


@ktap.case
def the_order_does_not_matter():
    words = [PANEL, "spi1-2", "dc-gpio=5", "9bit", "rotate=90"]
    expected = BASE | additions(bus=1, cs=2, changes={"dc-gpios": None, "rotation": (90,)})
    ktap.equal(properties(apply(*words)), expected)
    ktap.equal(properties(apply(*reversed(words))), expected)


@ktap.each([word for word, effect in EFFECTS.items() if effect and "busy" not in word])
def a_parameter_wins_over_the_board_on_either_side_of_the_name(parameter):
    expected = BASE | additions("inky-spectra-7in3", changes=EFFECTS[parameter])
    ktap.equal(properties(apply("inky-spectra-7in3", parameter)), expected)
    ktap.equal(properties(apply(parameter, "inky-spectra-7in3")), expected)


@ktap.case
def without_a_panel_nothing_changes():
    ktap.equal(properties(apply("rotate=90", "spi0-1")), BASE)


@ktap.each([(0, 1), (1, 0)])
def it_can_be_loaded_twice(bus, cs):
    tree = apply("e0213a217", f"spi{bus}-{cs}", "dc-gpio=0", "no-power-gpio", to=apply(PANEL))
    second = additions("e0213a217", bus, cs, EFFECTS["dc-gpio=0"] | EFFECTS["no-power-gpio"])
    ktap.equal(properties(tree), BASE | additions() | second)


@ktap.case
def every_parameter_is_tested_above():
    tested = {*PANELS, *(word.split("=")[0] for word in EFFECTS),
              *(f"spi{bus}-{cs}" for bus, cs in overlay.CHIP_SELECTS)}
    ktap.equal(set(overlay.parameter_names()), tested)


@ktap.case
def the_help_has_every_parameter_in_the_format_of_the_pi():
    text = (ROOT / "dt-bindings/overlays/README").read_text()
    ktap.equal(re.findall(r"^\w+: *", text, re.M), ["Name:   ", "Info:   ", "Load:   ", "Params: "])
    assert all(len(line) <= 80 and line.isprintable() for line in text.splitlines())
    listed = re.findall(r"^.{8}(\S+)\n? +(?<=^.{32})\S", text[text.index("Params:"):], re.M)
    ktap.equal(set(listed),
               {re.sub(r"spi\d-\d", "spi<n>-<m>", name) for name in overlay.parameter_names()})


@ktap.each({"a name": ("waveshare-9in9", "unknown parameter 'waveshare-9in9'"),
            "a number": ("rotate=left", "'rotate': 'left' is not a number"),
            "a size": ("speed=5000000000", "does not fit")})
def dtapply_names_a_bad_parameter(parameter, message):
    path = overlay.scratch()
    result = overlay.dtapply(overlay.base(), path, PANEL, parameter)
    assert result.returncode == 1 and message in result.stderr and not path.exists(), result


@ktap.case
def dtapply_names_a_bad_base():
    cut = overlay.scratch()
    cut.write_bytes(overlay.base().read_bytes()[:200])
    for tree, message in ((cut, f"{cut}: not a complete"), (overlay.scratch(), "No such file"),
                          (overlay.compile_tree("/dts-v1/; / {};"), "no label 'gpio'")):
        result = overlay.dtapply(tree, overlay.scratch(), PANEL)
        assert result.returncode == 1 and message in result.stderr, result


ktap.main()
