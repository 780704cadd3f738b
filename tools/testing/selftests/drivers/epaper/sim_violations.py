#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @bare-2in13
"""The simulator reports each breach of a datasheet, and nothing else."""

import time

from lib import ktap
from lib.wire import SPI_3WIRE, on, plane

SSD, JD, UC = "gdeh0213z18", "lcmen2r13efc1", "waveshare-2in13d"


def provoke(wire, script, kind):
    wire.sim.write("busy_percent", 100)
    wire.run(script)
    ktap.equal(set(wire.take_violations()), {kind} if kind else set(), "the kinds of violation")


@on(SSD, rows={script: (script, kind) for kind, scripts in {
    "busy": ["22 c0; 20; 11 03"],
    "asleep": ["10 01; 11 03", "10 03; 12"],
    "unknown-command": ["13"],
    "otp": ["08", "2a", "30", "36"],
    "parameters": ["01 f900; 7f", "11 0303"],
    "window": ["44 0016", "45 00002801", "4e 16", "4f 2801", "01 280100", "11 02; 24 0000"],
    "no-power": ["22 b1; 20 W; 22 84; 20", "22 40; 20", "14 00"],
    "no-waveform": ["22 c7; 20", "22 d7; 20"],
    "unwritten-ram": ["22 f7; 20", "47 f7 W; 20", "46 f7 W; 47 f7 W; 10 03; reset; 20"],
    "sleep-powered": ["22 c0; 20 W; 10 01"],
    None: ["22 c0; 20; 2f", "44 0015; 45 00002701", "46 f7 W; 47 f7 W; 10 01; reset; 20"],
}.items() for script in scripts})
def ssd16xx_sequence(wire, script, kind):
    provoke(wire, script, kind)


@on(UC, rows={script: (script, kind) for kind, scripts in {
    "busy": ["04; 50 97"],
    "asleep": ["07 a5; 04"],
    "unknown-command": ["4e"],
    "otp": ["a0", "a1"],
    "parameters": ["07 00", "17 00", "61 6800; 71"],
    "window": ["61 a800d4", "61 6800d4; 90 006f0000000101", "90 00070005000501",
               "90 00070000000101; 91; 13 000000"],
    "no-power": ["12", "04 W; 02 W; 12", "00 0d; 04 W; 12", "40"],
    "no-waveform": ["00 bf; 04 W; 12"],
    "unwritten-ram": ["04 W; 12", "00 1f; 90 00070000000101; 91; 13 0000; 04 W; 12"],
    "sleep-powered": ["04 W; 07 a5"],
    "measure-powered": ["04 W; 05"],
    None: ["04; 71", "05; 40", "00 1f; 90 00070000000101; 91; 10 0000; 13 0000; 04 W; 12"],
}.items() for script in scripts})
def uc81xx_sequence(wire, script, kind):
    provoke(wire, script, kind)


@on(JD, UC)
def deep_sleep_loses_ram(wire):
    wire.load(wire.scene())
    wire.run("02 W; 07 a5; reset")
    wire.run(("00 df" if wire.name == JD else "00 9f; 61 6800d4") + "; 04 W; 10 *; 12 W",
             plane(wire.scene()))
    ktap.equal(wire.take_violations(), ["unwritten-ram"])
    wire.assert_spoilt(wire.scene())


@on(SSD, UC, rows={"reset": ("reset", "in-reset"), "power": ("power", "unpowered")})
def command_with_a_pin_low(wire, pin, kind):
    getattr(wire, pin).set(0)
    wire.run("12")
    ktap.equal(wire.take_violations(), [kind])


@on(SSD, UC)
def short_reset(wire):
    wire.reset.set(0)
    wire.reset.set(1)
    ktap.equal(wire.take_violations(), ["short-reset"])


@on(SSD, UC, rows={"reset": ("reset",), "power": ("power",)})
def interrupted_refresh_spoils_the_glass(wire, pin):
    wire.load(wire.scene())
    wire.sim.write("busy_percent", 100)
    wire.start_refresh()
    time.sleep(1)
    wire.pulse(getattr(wire, pin))
    ktap.equal(wire.take_violations(), ["interrupted"])
    wire.assert_spoilt(wire.scene())
    wire.assert_stats(high_voltage=0, busy=0)
    assert "refresh spoilt" in wire.sim.read("log")


@on(SSD, JD, UC)
def clock_limits(wire):
    write, read, status = (20_000_000, 2_500_000, 0x2f) if wire.ssd else (10**7, 6_666_666, 0x71)
    for excess in 0, 1:
        wire.hz = write + excess
        wire.run("11 03" if wire.ssd else "50 97")
        wire.hz = read + excess
        wire.read(status, 1)
        ktap.equal(wire.take_violations(), ["write-clock", "read-clock"] * excess)


@on(SSD)
def wrong_spi_mode(wire):
    wire.set_mode(1)
    wire.run("7f")
    ktap.equal(wire.take_violations(), ["spi-mode"])


@on(SSD)
def bad_reads(wire):
    wire.read(0x2f, 2)
    ktap.equal(wire.take_violations(), ["read"], "reading too much")
    wire.read(0x11, 1)
    ktap.equal(wire.take_violations(), ["read"], "reading a command that has no reply")
    wire.set_mode(SPI_3WIRE)
    wire.run("2f")
    wire.dc.set(1)
    wire.transfer(receive=1)
    ktap.equal(wire.take_violations(), ["read"], "reading after chip select rose")


ktap.main()
