#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @faults
# thorough: @every-panel
"""Each fault is named, harms nothing, blocks nobody, and is left behind when it clears."""

import contextlib
import errno
import time

from lib import faults, hwmon, ktap, pictures, system, udev
from lib.canvas import Canvas
from lib.panel import can_partial, each_panel, has_sensor

# What the fault file may say. A panel without a supply leaves BUSY low, which
# is busy to one family and idle to the other.
_GONE = {"busy-stuck", "busy-dead", "power"}
NAMES = {"busy-stuck": {"busy-stuck"}, "busy-dead": {"busy-dead"}, "spi-error": {"spi"},
         "power-loss": _GONE, "unplugged": _GONE}

# Far less than any wait for the panel, by the guest's clock.
AT_ONCE = 0.5

# Their libraries refresh with the temperature register as reset leaves it, and so as a
# power cut does.
HIDE_A_CUT = {"adafruit-2in13-ssd1680", "adafruit-2in13-ssd1680-legacy", "adafruit-2in13-ssd1680b",
              "inky-what-ssd1683-black", "inky-what-ssd1683-red", "inky-what-ssd1683-yellow",
              "waveshare-2in66", "waveshare-2in66b"}


def small(panel):
    return panel.width * panel.height < 100_000


def reveals_a_cut(panel):
    return has_sensor(panel) and panel.name not in HIDE_A_CUT


def small_with_sensor(panel):
    return small(panel) and has_sensor(panel)


def assert_named(panel, log, fault):
    assert panel.read("fault") in NAMES[fault], f"fault reads {panel.read('fault')}"
    words = ["SPI"] if fault == "spi-error" else ["BUSY", faults.pin(panel, "busy")]
    faults.assert_one_complaint(log, panel, *words)


def survive(panel, canvas, fault, log):
    """The fault has been injected, and a frame is on its way."""
    drawn = panel.stat("full"), panel.stat("partial")
    ktap.equal(panel.wait_state("error", "idle"), "error", "state")
    faults.assert_safe(panel)
    assert_named(panel, log, fault)
    canvas.type()
    faults.next_failure(panel)
    faults.assert_safe(panel)
    ktap.equal((panel.stat("full"), panel.stat("partial")), drawn, "refreshes reported as drawn")
    ktap.equal(faults.complaints(log), [], "the log after a retry")

    full, partial = panel.refreshes()
    panel.sim.write("fault", "none")
    faults.assert_recovers(panel, canvas.picture)
    ktap.equal(panel.refreshes(), (full + 1, partial), "(full, partial) after the recovery")


def prime(panel):
    """Show a picture, and allow partial refreshes if the panel has any."""
    panel.set(refresh_mode="partial" if can_partial(panel) else "auto")
    return panel.prime()


def first_reading(sensor):
    def reading():
        with contextlib.suppress(OSError):
            return sensor.read()

    return ktap.wait_for(reading, "a reading", 120)


@each_panel(*NAMES)
def a_fault_in_a_sleeping_panel_is_survived(panel, fault):
    canvas = prime(panel)
    panel.assert_at_rest()
    log = system.KernelLog()
    with faults.injected(panel, fault):
        canvas.type()
        survive(panel, canvas, fault, log)


@each_panel(*NAMES, where=lambda panel: small(panel) and can_partial(panel))
def a_fault_between_two_keystrokes_is_survived(panel, fault):
    canvas = prime(panel)
    canvas.type()
    panel.settle()
    assert not panel.sim.stat("asleep")
    log = system.KernelLog()
    with faults.injected(panel, fault):
        canvas.type()
        survive(panel, canvas, fault, log)


@each_panel("busy-stuck", "power-loss", "unplugged")
def a_fault_during_a_full_refresh_is_survived(panel, fault):
    canvas = prime(panel)
    log = system.KernelLog()
    canvas.type()
    panel.write("refresh", "full")
    panel.sim.wait_stat("refreshing", 1)
    ktap.equal(panel.sim.stat("high_voltage"), 1, "high_voltage")
    with faults.injected(panel, fault):
        survive(panel, canvas, fault, log)


def brown_out(panel, canvas):
    log = system.KernelLog()
    panel.sim.wait_stat("refreshing", 1)
    panel.sim.write("control", "power-cycle")
    ktap.equal(panel.wait_state("error", "idle"), "error", "state")
    ktap.equal(panel.read("fault"), "power", "fault")
    faults.assert_one_complaint(log, panel, "power")
    # The question that reveals the cut is one that a JD79656 takes only while powered.
    ktap.equal(set(panel.sim.take_violations()),
               {"no-power: command 51 needs command 04 or 05 first"}
               if panel.facts.controller == "JD79656" else set(), "the set of violations")
    faults.assert_recovers(panel, canvas.picture)


@each_panel("first", "later", where=reveals_a_cut)
def a_brown_out_during_a_refresh_is_noticed(panel, which):
    panel.rebind()
    canvas = Canvas(panel.card(), panel.scene(73))
    if which == "later":
        panel.assert_at_rest()
        panel.write("refresh", "full")
    brown_out(panel, canvas)


@each_panel("partial", "full", where=lambda panel: can_partial(panel) and reveals_a_cut(panel))
def a_brown_out_straight_after_a_partial_refresh_is_noticed(panel, mode):
    canvas = prime(panel)
    canvas.type()
    panel.settle()
    assert not panel.sim.stat("asleep")
    panel.set(refresh_mode=mode)
    canvas.type()
    brown_out(panel, canvas)


@each_panel(where=lambda panel: not reveals_a_cut(panel))
def a_brown_out_that_leaves_no_sign_is_mended_by_the_next_full_refresh(panel):
    canvas = panel.prime()
    panel.write("refresh", "full")
    panel.sim.wait_stat("refreshing", 1)
    panel.sim.write("control", "power-cycle")
    panel.wait_state("error", "idle")
    panel.write("refresh", "full")
    panel.wait_state("idle")
    panel.assert_shows(canvas.picture)
    panel.assert_at_rest()


@each_panel(where=lambda panel: panel.facts.family == "packed")
def busy_may_rest_active_after_power_off(panel):
    errors = panel.stat("errors")
    with faults.injected(panel, "busy-rests"):
        canvas = panel.prime()
        panel.sim.write("log", "")
        canvas.type()
        panel.assert_shows(canvas.picture)
        panel.assert_at_rest()
        sent = {text[:6]: moment for moment, text in faults.events(panel)}
        assert sent["cmd 07"] - sent["cmd 02"] >= 0.5, "the high voltage had no time to fall"
    ktap.equal(panel.stat("errors"), errors, "errors")


@each_panel(where=lambda panel: panel.facts.controller == "JD79656")
def a_sag_of_the_gate_voltage_is_no_fault(panel):
    canvas = prime(panel)
    errors = panel.stat("errors")
    with panel.expect(full=1, partial=0):
        panel.write("refresh", "full")
        panel.sim.wait_stat("refreshing", 1)
        with faults.injected(panel, "sag"):
            panel.settle()
    panel.assert_glass(canvas.picture)
    ktap.equal(panel.stat("errors"), errors, "errors")


@each_panel("busy-stuck", "busy-dead", "spi-error", where=small_with_sensor)
def retries_back_off_and_no_client_waits(panel, fault):
    picture = panel.scene(71)
    with panel.card() as card, hwmon.uncached(panel) as sensor:
        buffer = card.show(picture)
        sensor.read()
        panel.assert_at_rest()
        fbdev = panel.fbdev()

        def use_every_interface():
            start = time.monotonic()
            card.dirty(buffer)
            card.commit(buffer)
            fbdev.write(pictures.solid((panel.width, 1)))
            fbdev.fsync()
            panel.write("refresh_mode", "auto")
            with contextlib.suppress(OSError):
                sensor.read()
            assert time.monotonic() - start < AT_ONCE, "a client had to wait"

        with faults.injected(panel, fault):
            panel.write("refresh", "full")
            panel.wait_state("refreshing", "error")
            use_every_interface()
            times = []
            for _ in range(5):
                times.append(faults.next_failure(panel))
                use_every_interface()
        faults.assert_recovers(panel, picture)

    # Each gap is an attempt, of a fixed length, and a pause that doubles.
    gaps = [later - earlier for earlier, later in zip(times, times[1:])]
    assert gaps[1] + 1 < gaps[2] and gaps[2] + 3 < gaps[3], f"the gaps were {gaps} s"


@each_panel()
def a_lost_interrupt_only_costs_time(panel):
    canvas = prime(panel)
    errors, log = panel.stat("errors"), system.KernelLog()
    with faults.injected(panel, "irq-lost"):
        with panel.expect(full=1, partial=0):
            panel.write("refresh", "full")
        partial = int(can_partial(panel))
        with panel.expect(full=1 - partial, partial=partial):
            canvas.type()
        panel.assert_glass(canvas.picture)
        panel.assert_at_rest()
    ktap.equal((panel.stat("errors"), panel.read("fault")), (errors, "none"), "errors, fault")
    ktap.equal(faults.complaints(log), [], "the log")


@each_panel(23000, -25000, where=small)
def a_refresh_behind_a_dead_busy_is_not_cut_short(panel, temperature):
    canvas = prime(panel)
    panel.assert_at_rest()
    panel.sim.write("temperature", temperature)
    try:
        panel.sim.write("log", "")
        with faults.injected(panel, "busy-dead"):
            canvas.invert()
            panel.wait_state("error")
            outcomes = [text for _, text in faults.events(panel) if text.startswith("refresh")]
            assert "refresh spoilt" not in outcomes, outcomes
            if outcomes:
                panel.assert_glass(canvas.picture)
    finally:
        panel.sim.write("temperature", hwmon.ROOM)
    faults.assert_recovers(panel, canvas.picture)


@each_panel("busy-stuck", "spi-error", "unplugged", where=small_with_sensor)
def a_faulty_panel_has_no_temperature(panel, fault):
    panel.rebind()
    with hwmon.uncached(panel) as sensor:
        with faults.injected(panel, fault):
            with ktap.fails_with(errno.EIO):
                sensor.read()
            panel.sim.wait_stat("high_voltage", 0)
        panel.sim.write("temperature", 17000)
        ktap.equal(first_reading(sensor), 17000, "the reading afterwards")
    picture = panel.scene(72)
    panel.card().show(picture)
    faults.assert_recovers(panel, picture)


@each_panel(where=small_with_sensor)
def a_monitor_does_not_hammer_a_faulty_panel(panel):
    panel.rebind()
    sensor, log = hwmon.Sensor(panel), system.KernelLog()
    with faults.injected(panel, "busy-stuck"):
        for _ in range(40):
            with ktap.fails_with(errno.EIO):
                sensor.read()
            time.sleep(1)
        assert 2 <= panel.stat("errors") <= 7, f"{panel.stat('errors')} attempts"
        assert_named(panel, log, "busy-stuck")
    ktap.equal(first_reading(sensor), hwmon.ROOM, "the reading afterwards")


with udev.absent():
    ktap.main()
