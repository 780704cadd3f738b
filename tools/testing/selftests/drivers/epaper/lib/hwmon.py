# SPDX-License-Identifier: GPL-2.0-or-later
"""A panel's temperature sensor. Temperatures are in millidegrees."""

import contextlib

from . import files, wiring

ROOM = 23000


def readable(panel):
    """Whether the board lets the controller's replies through."""
    return not panel.slot or panel.slot["read"] == ("miso" if wiring.board("no-3wire") else "sda")


def unreadable(panel):
    return wiring.driven(panel) and not readable(panel)


def step(panel):
    return 62.5 if panel.facts.sensor == 63 else panel.facts.sensor


class Sensor:
    def __init__(self, panel):
        self.panel = panel
        self.path = panel.hwmon

    def read(self, name="temp1_input"):
        return int(files.read(f"{self.path}/{name}"))

    def write(self, name, value):
        files.write(f"{self.path}/{name}", value)

    def alarms(self):
        return {name for name in ("min", "max") if self.read(f"temp1_{name}_alarm")}

    def measure(self, temperature):
        """Put the panel at this temperature, and read it."""
        self.panel.sim.write("temperature", temperature)
        return self.read()


@contextlib.contextmanager
def uncached(panel):
    """A Sensor that asks the controller at every read. The panel ends at room temperature."""
    sensor = Sensor(panel)
    interval = sensor.read("update_interval")
    sensor.write("update_interval", 0)
    try:
        yield sensor
    finally:
        panel.sim.write("temperature", ROOM)
        panel.wait_state("idle", "error")
        sensor.write("update_interval", 0)
        # Leave no stale alarm for the next case.
        with contextlib.suppress(OSError):
            sensor.read()
        sensor.write("update_interval", interval)
