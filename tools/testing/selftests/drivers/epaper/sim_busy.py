#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @bare-2in13
# wide: @bare-others
"""The simulator's BUSY pin, its times, the injected faults and the records."""

import errno
import os
import time

from lib import ktap
from lib.wire import EVENT, FALLING, INPUT, PULL_DOWN, PULL_UP, RISING, on

SSD, JD, UC, REALTIME = "gdeh0213z18", "lcmen2r13efc1", "waveshare-2in13d", "waveshare-2in7-v2"


def operate(wire):
    """Start an operation that lasts long enough to look at."""
    wire.sim.write("busy_percent", 1000)
    wire.run("22 c0; 20" if wire.ssd else "04")


@on(SSD, UC, REALTIME)
def busy_interrupts_on_both_edges(wire):
    wire.busy.configure(INPUT | RISING | FALLING)
    operate(wire)
    ktap.equal(wire.busy.edges(10) + wire.busy.edges(10), [wire.ssd, not wire.ssd], "the edges")
    wire.assert_stats(busy=0, high_voltage=1)


@on(SSD, UC)
def busy_in_deep_sleep_is_high(wire):
    wire.run("10 01" if wire.ssd else "07 a5")
    wire.assert_stats(asleep=1, busy=0, busy_pin=1)
    wire.run("reset")
    wire.assert_stats(asleep=0, busy_pin=int(not wire.ssd))


@on(UC)
def busy_falls_late(wire):
    wire.busy.configure(INPUT | FALLING)
    wire.run("04 W")
    commanded = int(wire.sim.read("log").split()[0])
    fell, _ = EVENT.unpack(os.read(wire.busy.fd, EVENT.size))
    assert fell - commanded >= 200_000, f"BUSY fell after {fell - commanded} ns"


def assert_busy_floats(wire):
    for bias, level in (PULL_UP, 1), (PULL_DOWN, 0):
        wire.busy.configure(INPUT | bias)
        ktap.equal(wire.busy.get(), level, "BUSY")


@on(SSD, UC)
def busy_floats_without_a_supply(wire):
    wire.busy.configure(INPUT | (PULL_UP if wire.ssd else PULL_DOWN))
    assert not wire.is_busy(), "the bias overrides a driven pin"
    wire.power.set(0)
    assert_busy_floats(wire)


@on(SSD, attached=False)
def busy_floats_on_an_empty_connector(wire):
    wire.run("12")
    assert_busy_floats(wire)


@on(UC)
def scaling_does_not_hide_busy(wire):
    wire.run("04")
    time.sleep(0.02)
    assert wire.is_busy() and not wire.is_busy()


@on(JD, rows={"warm": (20000, 3650), "freezing": (0, 7300), "arctic": (-40000, 10950)})
def stored_waveform_lasts(wire, millidegrees, ms):
    wire.load(wire.scene())
    wire.sim.write("temperature", millidegrees)
    wire.sim.write("busy_percent", 100)
    before = wire.sim.stat("busy_ns")
    wire.run("12 W")
    wire.assert_stats(busy_ns=before + ms * 10**6)
    assert f"{wire.sim.stat('refresh_end_ns')} refresh full" in wire.sim.read("log")


@on(UC, rows={"50 Hz": ("3c", 1000), "100 Hz": ("3a", 500)})
def register_waveform_lasts(wire, pll, ms):
    wire.load(wire.scene())
    wire.sim.write("busy_percent", 100)
    before = wire.sim.stat("busy_ns")
    wire.run(f"00 bf; 30 {pll}; 21 *; 12 W", bytes([0, 20, 5, 0, 0, 2]).ljust(42, b"\0"))
    wire.assert_stats(busy_ns=before + ms * 10**6)


@on(REALTIME)
def transfer_lasts_its_bits(wire):
    wire.run("24")
    wire.hz = 8000
    before, start = wire.sim.stat("wire_ns"), time.monotonic()
    wire.send(1, bytes(500))
    assert time.monotonic() - start >= 0.5
    wire.assert_stats(wire_ns=before + 500 * 10**6)


@on(SSD, UC)
def busy_stuck(wire):
    wire.sim.write("fault", "busy-stuck")
    for release in (lambda: wire.run("reset")), (lambda: wire.sim.write("fault", "none")):
        operate(wire)
        time.sleep(60)
        assert wire.is_busy()
        wire.assert_stats(high_voltage=1)
        release()
        wire.wait()


@on(SSD, UC)
def busy_dead(wire):
    wire.load(wire.scene())
    wire.sim.write("fault", "busy-dead")
    wire.sim.write("busy_percent", 100)
    wire.start_refresh()
    assert not wire.is_busy()
    wire.assert_stats(refreshing=1)
    wire.sim.wait_stat("busy", 0)
    wire.assert_glass(wire.scene())


@on(SSD)
def irq_lost(wire):
    wire.busy.configure(INPUT | RISING | FALLING)
    wire.sim.write("fault", "irq-lost")
    operate(wire)
    assert wire.is_busy()
    ktap.equal(wire.busy.edges(10), [], "the edges")
    assert not wire.is_busy()


@on(SSD)
def spi_error(wire):
    before = wire.sim.stats()
    wire.sim.write("fault", "spi-error 2")
    wire.run("11")
    with ktap.fails_with(errno.EIO):
        wire.send(1, b"\3")
    wire.run("7f")
    ktap.equal(wire.sim.read("fault"), "none")
    wire.sim.write("fault", "spi-error")
    for _ in range(2):
        with ktap.fails_with(errno.EIO):
            wire.run("7f")
    wire.assert_stats(spi_errors=before["spi_errors"] + 3, commands=before["commands"] + 2)


@on(SSD, UC)
def power_loss(wire):
    wire.sim.write("fault", "power-loss")
    wire.load(wire.scene())
    wire.assert_stats(powered=1)
    wire.start_refresh()
    wire.sim.wait_stat("powered", 0)
    wire.assert_spoilt(wire.scene())
    wire.power.set(0)
    wire.power.set(1)
    wire.run("12")
    wire.assert_stats(powered=0, high_voltage=0, busy_pin=0)
    wire.sim.write("fault", "none")
    wire.wait()
    wire.show(wire.scene())
    wire.assert_glass(wire.scene())


@on(UC)
def unplugged(wire):
    wire.show(wire.scene())
    wire.sim.write("fault", "unplugged")
    wire.run("12")
    wire.assert_stats(powered=0, high_voltage=0)
    assert_busy_floats(wire)
    wire.assert_glass(wire.scene())


@on(SSD)
def bad_values_change_nothing(wire):
    for name, values in (("fault", ("stuck", "spi-error 0", "spi-error x", "none 1")),
                         ("planes", ("both",)), ("busy_percent", ("-1", "10001")),
                         ("temperature", ("warm", "200000"))):
        before = wire.sim.read(name)
        for value in values:
            with ktap.fails_with(errno.EINVAL):
                wire.sim.write(name, value)
        ktap.equal(wire.sim.read(name), before, name)


@on(SSD)
def log_and_capture(wire):
    wire.run("12 W; 44 000f")
    wire.read(0x2f, 1)
    ktap.equal([line.split(" ", 1)[1] for line in wire.sim.read("log").splitlines()],
               ["cmd 12 0", "busy 1", "busy 0", "cmd 44 2", "cmd 2f 1"], "the log")
    ktap.equal(wire.sim.read("capture").splitlines(),
               [f"panel {SSD}", f"clock {wire.hz}", "cmd 12", "wait 1", "cmd 44", "data 000f",
                "cmd 2f", "# read 01"], "the capture")


@on(SSD)
def overflow_is_visible(wire):
    wire.send(0, b"\x13" * 5000)
    wire.run("24")
    wire.dc.set(1)
    while not wire.sim.stat("capture_lost"):
        for _ in range(10):
            wire.transfer(bytes(4096))
    wire.assert_stats(violations=5000, log_lost=5001 - 4096)
    for name in "violations", "log", "capture":
        assert "# overflow" in wire.sim.read(name), name
        wire.sim.write(name, "clear")
        assert "# overflow" not in wire.sim.read(name), name


ktap.main()
