# SPDX-License-Identifier: GPL-2.0-or-later
"""One simulated panel, as its debugfs directory shows it."""

import contextlib

from PIL import Image

from . import files, ktap

ROOT = "/sys/kernel/debug/epaper-sim"


class Simulator:
    def __init__(self, index):
        self.path = f"{ROOT}/{index}"

    def read(self, name):
        return files.read(f"{self.path}/{name}")

    def write(self, name, value):
        files.write(f"{self.path}/{name}", value)

    def stats(self):
        return {key: int(value) for key, value in map(str.split, self.read("stats").splitlines())}

    def stat(self, key):
        return self.stats()[key]

    def wait_stat(self, key, value, timeout=60):
        ktap.wait_for(lambda: self.stat(key) == value, f"the simulator's {key} to be {value}",
                      timeout)

    @contextlib.contextmanager
    def changed(self, name, value):
        before = self.read(name)
        self.write(name, value)
        try:
            yield
        finally:
            self.write(name, before)

    def planes(self, behaviour):
        """For a while, the controller will copy, swap or keep its planes after a refresh."""
        return self.changed("planes", behaviour)

    @contextlib.contextmanager
    def floating(self, ones=0):
        """For a while, the data line reads as noise: so many ones in 256 bits, or any number."""
        with self.changed("noise", ones), self.changed("read", "noise"):
            yield

    def glass(self):
        """What a person sees, in the native orientation."""
        data = files.read_bytes(f"{self.path}/glass.ppm")
        magic, width, height = data[:32].split()[:3]
        ktap.equal(magic, b"P6", "the magic number of glass.ppm")
        size = int(width), int(height)
        return Image.frombytes("RGB", size, data[-3 * size[0] * size[1]:])

    def take_violations(self):
        """The violations since the last call, so that each fails only one case."""
        lines = self.read("violations").splitlines()
        if lines:
            self.write("violations", "clear")
        return lines

    def assert_no_violation(self):
        violations = self.take_violations()
        assert not violations, "the datasheet was violated:\n" + "\n".join(violations[:10])

    def assert_at_rest(self):
        """The controller goes to sleep with its high voltage off, and was never misused."""
        def resting():
            stats = self.stats()
            return stats["asleep"] or not stats["spi_bytes"] or not stats["powered"]

        try:
            ktap.wait_for(resting, "the controller to sleep")
        finally:
            self.assert_no_violation()
        ktap.equal(self.stat("high_voltage"), 0, "high_voltage")
