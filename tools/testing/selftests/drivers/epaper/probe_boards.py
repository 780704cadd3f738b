#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @inky-and-colour
# thorough: --icount --realtime --spidev --board resistors --panel waveshare-2in13-v4
#   --panel waveshare-2in13d
# thorough: --icount --realtime --spidev --board resistors --panel inky-spectra-7in3
#   --panel waveshare-2in13d
"""epaper-probe finds the board on the header, and never drives against a panel's BUSY."""

import contextlib
import re

from lib import files, ktap, wiring
from lib.ctl import says
from lib.facts import PANELS
from lib.panel import panels
from lib.probe import FAULT, IN_USE, candidates, entries, fields, probe, probe_with

TRACING = "/sys/kernel/tracing"
GPIO_DYNAMIC_BASE = 512
RESISTORS = wiring.board("resistors")

first, second = panels()[:2]
inky = [first] * (first.facts.board == "inky")
# Its BUSY holds the HAT's pin, as an Inky's button may.
button = [panel for panel in panels()[1:] if panel.slot["pins"]["busy"] == 24]


@contextlib.contextmanager
def never_driven(*pins):
    # Linux 6.18 does not print the base, and starts its first chip at GPIO_DYNAMIC_BASE.
    printed = re.search(r"GPIOs (\d+)-", files.read("/sys/kernel/debug/gpio"))
    base = int(printed[1]) if printed else GPIO_DYNAMIC_BASE
    files.write(f"{TRACING}/trace", "")
    files.write(f"{TRACING}/events/gpio/gpio_direction/enable", 1)
    try:
        yield
    finally:
        files.write(f"{TRACING}/events/gpio/gpio_direction/enable", 0)
    events = re.findall(r"gpio_direction: (\d+) +(in|out)", files.read(f"{TRACING}/trace"))
    for pin in pins:
        ktap.equal({way for line, way in events if int(line) == base + pin}, {"in"},
                   f"the directions of GPIO {pin}")


def assert_found():
    with never_driven(first.slot["pins"]["busy"]):
        output = probe_with(first)
    says(fields(output)["busy"], f"GPIO {first.slot['pins']['busy']}")
    ktap.equal(candidates(output), {name for name, facts in PANELS.items()
                                    if facts.pins == first.facts.pins
                                    and facts.ssd == first.facts.ssd})
    assert entries(output) and not any(entries(output).values()), output
    first.sim.assert_at_rest()


@ktap.case
def with_no_option_the_board_is_found_awake_and_asleep():
    with contextlib.ExitStack() as stack:
        for panel in button:
            panel.sim.write("fault", "unplugged")
            stack.callback(panel.sim.write, "fault", "none")
        assert_found()
        assert_found()


@ktap.each(button)
def reset_tells_the_boards_apart_when_both_busy_pins_are_held(_):
    assert_found()


@ktap.each([(panel, option) for panel in inky
            for option in ("--reset-gpio=17", "--panel=epd7in3e")])
def a_hat_is_not_assumed_against_the_evidence(panel, option):
    before = panel.sim.stat("spi_bytes")
    with never_driven(17):
        says(probe_with(panel, option, status=IN_USE), "holds GPIO 17, given for reset",
             "--reset-gpio 27 --busy-gpio 17 --dc-gpio 22")
    ktap.equal(panel.sim.stat("spi_bytes"), before, "spi_bytes")


@ktap.case
def a_name_gives_the_pins_and_one_entry():
    ktap.equal(entries(probe_with(first, "--panel", first.name)), {first.name: set()})
    first.sim.assert_at_rest()


@ktap.case
def a_name_of_the_other_family_is_sent_nothing():
    other = next(name for name, facts in PANELS.items()
                 if facts.pins == first.facts.pins and facts.ssd != first.facts.ssd)
    before = first.sim.stat("spi_bytes")
    says(probe_with(first, "--panel", other, status=FAULT), other, "nothing was sent")
    ktap.equal(first.sim.stat("spi_bytes"), before, "spi_bytes")


@ktap.each([] if RESISTORS else ["reset", "dc"])
def busy_given_for_an_output_is_refused(role):
    pins = second.slot["pins"]
    with never_driven(pins["busy"]):
        says(probe(second, IN_USE, **{role: pins["busy"], "busy": pins[role]}),
             f"holds GPIO {pins['busy']}")


@ktap.each([] if RESISTORS else [first.slot["pins"]["busy"]])
def nor_is_it_taken_for_power(pin):
    # Reset leaves an SSD16xx's BUSY low.
    probe_with(first, "--panel", "inky-spectra-7in3", status=FAULT)
    with never_driven(pin):
        says(probe(second, IN_USE, power=pin), f"holds GPIO {pin}, given for power")


@ktap.each([second] * RESISTORS)
def resistors_on_other_wires_need_force(panel):
    says(probe(panel, IN_USE), "--force")
    says(fields(probe(panel, 0, "--force"))["reset"], "works")
    panel.sim.assert_at_rest()


ktap.main()
