#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: --icount --realtime --spidev --panel lcmen2r13efc1 --panel e0213a217
#   --panel waveshare-2in13d --panel waveshare-1in54-v2 --panel waveshare-4in2-v2,read=miso
#   --panel waveshare-7in5-v2,read=miso --panel waveshare-2in13-v3,read=ones
#   --panel waveshare-7in5b-v2,read=zeros
# wide: --icount --realtime --spidev --board no-3wire --board no-irq
#   --panel gdeh0213z18,read=miso --panel waveshare-2in13-v4 --panel waveshare-2in13b-v4,read=zeros
#   --panel waveshare-2in7-v2,read=miso,no-power-gpio --panel waveshare-2in9-v2,read=ones
#   --panel lcmen2r13efc1,read=ones --panel waveshare-2in13d,read=miso
#   --panel gdeh0213z18,attached=none
"""epaper-probe names the family of every panel, and reads it where the board allows."""

import os

from lib import ktap
from lib.facts import PANELS
from lib.panel import panels
from lib.probe import NO_PANEL, candidates, entries, fields, probe

HAT = {"dc": 25, "reset": 17, "busy": 24, "power": 18}
HALF_DUPLEX = not os.path.exists("/sys/firmware/devicetree/base/spi0/sim,no-3wire")

attached = [panel for panel in panels() if panel.slot["attached"] != "none"]
empty = [panel for panel in panels() if panel not in attached]


def family(facts):
    return "SSD16xx" if facts.ssd else "UC81xx"


def readable(panel):
    return panel.slot["read"] == "miso" or (panel.slot["read"] == "sda" and HALF_DUPLEX)


def parameters(panel):
    pins = {f"{name}-gpio={pin}" if pin is not None else f"no-{name}-gpio"
            for name, pin in panel.slot["pins"].items() if pin != HAT[name]}
    return pins | ({panel.device.replace(".", "-")} - {"spi0-0"})


@ktap.each(attached)
def the_family_is_named_and_the_panel_left_asleep(panel):
    panel.sim.write("temperature", 23000)
    output = probe(panel)
    found = fields(output)
    ktap.equal(found["family"].split()[0], family(panel.facts))
    ktap.equal(found["temperature"], "23 C" if readable(panel) else "unavailable")
    ktap.equal(found["status"].startswith("0x"), readable(panel), "having a status")
    offered = entries(output)
    ktap.equal(candidates(output), {name for name, facts in PANELS.items() if facts.pins == HAT
                                    and family(facts) == family(panel.facts)}, "the candidates")
    assert 3 <= len(offered) <= 15 and all(words == parameters(panel) for words in offered.values())
    assert all(len(line) <= 78 for line in output.splitlines()), output
    ktap.equal(panel.sim.stat("asleep"), 1, "asleep")
    panel.sim.assert_no_violation()


@ktap.each(list(filter(readable, attached)))
def temperatures_that_resemble_a_dead_line_are_read(panel):
    for degrees in 0, -1:
        panel.sim.write("temperature", degrees * 1000)
        ktap.equal(fields(probe(panel))["temperature"], f"{degrees} C")
    panel.sim.assert_no_violation()


@ktap.each(list(filter(readable, attached)))
def noise_is_no_reply(panel):
    for ones in 0, 0, 16, 32, 128, 224:
        with panel.sim.floating(ones):
            found = fields(probe(panel))
        ktap.equal((found["status"], found["temperature"]), ("unavailable", "unavailable"))
    panel.sim.assert_no_violation()


@ktap.each(empty)
def an_empty_connector_is_sent_nothing(panel):
    output = probe(panel, NO_PANEL)
    assert "nothing is attached" in output and "family" not in output, output
    ktap.equal(panel.sim.stat("spi_bytes"), 0, "spi_bytes")


ktap.main()
