#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# machine: @colour-panels
# wide: @panels
# thorough: @every-panel
"""The temperature is an ordinary hwmon sensor, and reading it never disturbs the picture."""

import errno
import json
import os
import time

from lib import files, hwmon, ktap, pictures, system
from lib.panel import each_panel, first, has_partial, has_red, has_sensor

# They have a sensor, but no library uses a waveform from their OTP.
NOTHING_STORED = {"waveshare-3in7", "waveshare-4in2", "waveshare-7in5-v2-old"}


def sampled(panel):
    """One panel for each way of sensing and refreshing."""
    return panel.name in ("gdeh0213z18", "lcmen2r13efc1", "waveshare-2in13d", "waveshare-2in13-v4",
                          "waveshare-2in13-v3", "waveshare-5in65f")


def sampled_partial(panel):
    return sampled(panel) and has_partial(panel)


@each_panel(where=lambda panel: not has_sensor(panel))
def a_controller_that_nobody_reads_is_asked_nothing(panel):
    panel.sim.write("capture", "clear")
    panel.prime(pictures.solid(panel.size))
    assert not os.path.exists(f"{panel.sysfs}/hwmon")
    assert "# read" not in panel.sim.read("capture")


@each_panel(where=has_sensor)
def the_temperature_is_read(panel):
    with panel.expect(full=0, partial=0), hwmon.uncached(panel) as sensor:
        ktap.equal([sensor.measure(value) for value in (31000, -7000)], [31000, -7000], "readings")


@each_panel(where=has_sensor, hardware=True)
def the_sensor_has_a_name_a_label_and_the_rated_range(panel):
    sensor = hwmon.Sensor(panel)
    ktap.equal(files.read(f"{sensor.path}/name"), "epaper", "name")
    assert files.read(f"{sensor.path}/temp1_label"), "the label is empty"
    limits = sensor.read("temp1_min"), sensor.read("temp1_max")
    ktap.equal(limits, tuple(1000 * degrees for degrees in panel.facts.rated), "the limits")
    for name in "temp1_min", "temp1_max":
        with ktap.fails_with(errno.EACCES):
            sensor.write(name, 20000)


@each_panel(where=sampled)
def an_alarm_is_raised_just_outside_the_rated_range(panel):
    with hwmon.uncached(panel) as sensor:
        low, high = sensor.read("temp1_min"), sensor.read("temp1_max")
        step = round(hwmon.step(panel) + 0.1)
        for temperature, alarms in ((low - step, {"min"}), (low, set()),
                                    (high + step, {"max"}), (high, set())):
            panel.sim.write("temperature", temperature)
            ktap.equal(sensor.alarms(), alarms, f"the set of alarms at {temperature}")


@each_panel(where=lambda panel: first(panel) and has_sensor(panel))
def sensors_shows_it(panel):
    system.require("sensors")
    chip = "epaper-spi-" + panel.device.removeprefix("spi").replace(".", "-")
    with hwmon.uncached(panel) as sensor:
        panel.sim.write("temperature", -12000)
        shown = json.loads(system.run("sensors", "-c", "/dev/null", "-j", chip))
        high = sensor.read("temp1_max") / 1000
        ktap.equal(shown[chip][files.read(f"{sensor.path}/temp1_label")],
                   {"temp1_input": -12, "temp1_min": 0, "temp1_max": high,
                    "temp1_min_alarm": 1, "temp1_max_alarm": 0}, "what sensors shows")


@each_panel(where=lambda panel: first(panel) and has_sensor(panel))
def update_interval_refuses_a_bad_value(panel):
    sensor = hwmon.Sensor(panel)
    for text in "soon", "1.5", "-1", "\n":
        with ktap.fails_with(errno.EINVAL):
            sensor.write("update_interval", text)
    ktap.equal(sensor.read("update_interval"), 60000, "update_interval")


@each_panel(where=sampled)
def a_reading_is_kept_for_update_interval(panel):
    with hwmon.uncached(panel) as sensor:
        sensor.measure(11000)
        sensor.write("update_interval", 5000)
        panel.assert_at_rest()
        with panel.expect(spi_bytes=0):
            time.sleep(2)
            ktap.equal(sensor.measure(33000), 11000, "the reading within the interval")
        time.sleep(3.1)
        ktap.equal(sensor.read(), 33000, "the reading after the interval")


@each_panel(where=lambda panel: sampled(panel) and has_red(panel))
def a_read_during_a_long_refresh_returns_the_last_value_at_once(panel):
    picture = panel.scene(41)
    with hwmon.uncached(panel) as sensor:
        sensor.measure(27000)
        panel.card().show(picture)
        panel.sim.wait_stat("refreshing", 1)
        before = panel.sim.stats()
        ktap.equal(sensor.measure(35000), 27000, "the reading")
        ktap.equal(sensor.alarms(), set(), "the set of alarms")
        after = panel.sim.stats()
        assert after["refreshing"] and after["spi_bytes"] == before["spi_bytes"], (before, after)
        panel.assert_shows(picture)


@each_panel(where=sampled)
def a_monitor_that_polls_each_second_lets_the_panel_sleep(panel):
    canvas = panel.prime()
    canvas.type()
    panel.settle()
    sensor = hwmon.Sensor(panel)
    wakes, awake = panel.sim.stat("resets"), 0
    for _ in range(70):
        ktap.equal(sensor.read(), hwmon.ROOM, "the reading")
        time.sleep(1)
        awake += not panel.sim.stat("asleep")
    wakes = panel.sim.stat("resets") - wakes
    assert 1 <= wakes <= 2 and awake <= 2, f"woken {wakes} times, and found awake {awake} times"


@each_panel("awake", "asleep", where=sampled_partial)
def a_read_spoils_neither_the_glass_nor_the_next_partial_refresh(panel, moment):
    canvas = panel.prime()
    with hwmon.uncached(panel) as sensor:
        canvas.type()
        panel.settle()
        if moment == "asleep":
            panel.assert_at_rest()
        with panel.expect(full=0, partial=0):
            ktap.equal(sensor.measure(29000), 29000, "the reading")
        panel.assert_glass(canvas.picture)
        with panel.expect(full=0, partial=1):
            canvas.type()
        panel.assert_glass(canvas.picture)


@each_panel(-5000, 55000, where=sampled_partial)
def outside_the_rated_range_every_refresh_is_full(panel, temperature):
    canvas = panel.prime()
    with hwmon.uncached(panel) as sensor:
        # Nothing reads the sensor first: the driver must notice by itself.
        panel.sim.write("temperature", temperature)
        for mode in "auto", "partial":
            panel.set(refresh_mode=mode)
            with panel.expect(full=1, partial=0):
                canvas.type()
            panel.assert_glass(canvas.picture)
        ktap.equal(sensor.alarms(), {"min" if temperature < 0 else "max"}, "the set of alarms")

        panel.assert_at_rest()
        panel.sim.write("temperature", hwmon.ROOM)
        with panel.expect(full=0, partial=1):
            canvas.type()
        panel.assert_glass(canvas.picture)
        ktap.equal(sensor.alarms(), set(), "the set of alarms")


@each_panel(where=has_sensor)
def a_refresh_in_the_cold_is_compensated_and_no_fault(panel):
    canvas = panel.prime()
    errors, log = panel.stat("errors"), system.KernelLog()
    lengths = []
    with hwmon.uncached(panel):
        for temperature in 60000, -25000:
            panel.sim.write("temperature", temperature)
            busy = panel.sim.stat("busy_ns")
            with panel.expect(full=1, partial=0):
                canvas.type()
            lengths.append(panel.sim.stat("busy_ns") - busy)
            panel.assert_glass(canvas.picture)
    ktap.equal((panel.stat("errors"), log.take(system.WARNING)), (errors, []), "errors and the log")
    # Only a stored waveform, chosen by the real temperature, slows down in the cold.
    assert panel.name in NOTHING_STORED or lengths[1] > 2 * lengths[0], \
        f"BUSY lasted {lengths} ns when hot and cold"


ktap.main()
