#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: --icount --realtime --panel waveshare-2in13-v4,drop=busy-gpios
#   --panel waveshare-2in13-v4,attached=waveshare-2in13d --panel waveshare-2in13-v4,attached=none
#   --panel e0213a217,set=reg:7 --panel waveshare-2in13-v4,spidev --panel waveshare-2in13d,spidev
#   --panel gdeh0213z18,set=reg:2
"""epaper-probe on wrong pins and faulty panels: it says so, and harms nothing."""

from lib import ktap
from lib.ctl import STRANGER, says
from lib.panel import panels
from lib.probe import DENIED, FAULT, IN_USE, NO_PANEL, fields, probe
from lib.system import run

# Wired to nothing.
SPARE_PIN = 5

bound, both_families = panels()[1], panels()[4:6]


@ktap.each(both_families)
def busy_on_another_pin(panel):
    before = panel.sim.stat("spi_bytes")
    says(probe(panel, NO_PANEL, busy=SPARE_PIN), f"not driven (GPIO {SPARE_PIN})")
    ktap.equal(panel.sim.stat("spi_bytes"), before, "spi_bytes")
    panel.sim.assert_no_violation()


@ktap.each(both_families)
def reset_on_another_pin(panel):
    says(probe(panel, FAULT, reset=SPARE_PIN), f"has no effect (GPIO {SPARE_PIN})")
    # A UC81xx gives it away only by ignoring a command in deep sleep.
    violations = panel.sim.take_violations()
    assert len(violations) <= panel.facts.controller.startswith("UC"), violations


@ktap.each(both_families)
def dc_on_another_pin(panel):
    # An SSD16xx does not answer at all without it.
    status = FAULT if panel.facts.controller.startswith("UC") else NO_PANEL
    says(probe(panel, status, dc=SPARE_PIN), f"D/C (GPIO {SPARE_PIN})")
    # The bytes arrive as the wrong kind, which no host can help.
    panel.sim.take_violations()


@ktap.each(both_families)
def a_failed_transfer(panel):
    panel.sim.write("fault", "spi-error")
    try:
        says(probe(panel, 1), f"/dev/spidev{panel.device[3:]}: transfer failed")
    finally:
        panel.sim.write("fault", "none")
    panel.sim.assert_no_violation()


@ktap.each(both_families)
def busy_that_never_ends(panel):
    panel.sim.write("fault", "busy-stuck")
    try:
        says(probe(panel, FAULT), "starts and never ends")
    finally:
        panel.sim.write("fault", "none")
    panel.sim.assert_no_violation()


@ktap.each(both_families)
def the_right_pins_work_afterwards(panel):
    says(fields(probe(panel))["reset"], "works")
    panel.sim.assert_no_violation()


@ktap.case
def what_the_driver_holds_is_left_alone():
    says(run("epaper-probe", "-d", bound.device, status=IN_USE), "the epaper driver has this panel")
    pin = bound.slot["pins"]["reset"]
    says(probe(both_families[0], IN_USE, dc=pin), f"GPIO {pin}, given for D/C, is in use")


@ktap.case
def a_missing_device_or_permission_is_named():
    says(run("epaper-probe", "-d", "spi9.0", status=1), "/dev/spidev9.0", "dtparam=spi=on")
    says(probe(both_families[0], 2, dc=999), "no line 999")
    says(run("epaper-probe", "-d", both_families[0].device, status=DENIED, **STRANGER), "group spi")


ktap.main()
