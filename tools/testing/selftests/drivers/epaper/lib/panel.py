# SPDX-License-Identifier: GPL-2.0-or-later
"""The machine's panels, and cases that run on each of them."""

import contextlib
import functools
import json
import os
import select
import time

from . import files, ktap, pictures
from .canvas import Canvas
from .drm import Card
from .facts import PANELS
from .fbdev import Fbdev
from .sim import Simulator

DRIVER = "/sys/bus/spi/drivers/epaper"
SLOTS = "/run/epaper-vm.json"

# Longer than the slowest refresh after the longest wait for the wear budget.
TIMEOUT = 300


class Panel:
    """One panel. Device nodes are looked up on each use, as they change with every probe."""

    def __init__(self, device, name, rotation, slot=None):
        self.device = device
        self.name = name
        self.rotation = rotation
        self.slot = slot
        self.facts = PANELS[name]
        self.sysfs = f"/sys/bus/spi/devices/{device}"
        turn = -1 if rotation in (90, 270) else 1
        self.size = self.width, self.height = self.facts.size[::turn]
        self._sim = Simulator(slot["index"]) if slot else None
        self._saved = {}
        self._clients = []

    def __str__(self):
        return f"{self.name} at {self.rotation} on {self.device}"

    @property
    def simulated(self):
        return self._sim is not None

    @property
    def sim(self):
        return self._sim or ktap.skip("needs the simulator")

    @property
    def bound(self):
        return os.path.exists(f"{DRIVER}/{self.device}")

    @property
    def card_path(self):
        return "/dev/dri/" + files.child(f"{self.sysfs}/drm", "card")

    @property
    def fbdev_path(self):
        return "/dev/" + files.child(f"{self.sysfs}/graphics", "fb")

    @property
    def hwmon(self):
        return f"{self.sysfs}/hwmon/" + files.child(f"{self.sysfs}/hwmon", "hwmon")

    def card(self):
        """Open a DRM client, which lasts until it is closed or the case ends."""
        self._clients.append(Card(self.card_path))
        return self._clients[-1]

    def fbdev(self):
        """Open the fbdev, likewise."""
        self._clients.append(Fbdev(self.fbdev_path))
        return self._clients[-1]

    def unbind(self):
        files.write(f"{DRIVER}/unbind", self.device)

    def bind(self):
        files.write(f"{DRIVER}/bind", self.device)

    def rebind(self):
        """Start afresh: default settings, a whole wear budget and an unknown glass."""
        self.unbind()
        self.bind()
        self._saved.clear()

    def read(self, name):
        return files.read(f"{self.sysfs}/{name}")

    def write(self, name, value):
        files.write(f"{self.sysfs}/{name}", value)

    def set(self, **settings):
        """Change settings until the case ends."""
        for name, value in settings.items():
            self._saved.setdefault(name, self.read(name))
            self.write(name, value)

    def stat(self, name):
        return int(self.read(f"stats/{name}"))

    def refreshes(self):
        """(full, partial) so far: the simulator's count if there is one, or the driver's."""
        if self.simulated:
            stats = self.sim.stats()
            return stats["full"], stats["partial"]
        return self.stat("full"), self.stat("partial")

    def expect(self, **counts):
        """Context manager: the body costs exactly this many full=, partial= or spi_bytes=."""
        return _Expectation(self, counts)

    def wait_state(self, *states, timeout=TIMEOUT):
        """Sleep in poll() until state reads one of these. A missed wake-up is a failure."""
        deadline = time.monotonic() + timeout
        with open(f"{self.sysfs}/state", "rb", buffering=0) as file:
            poller = select.poll()
            poller.register(file, select.POLLPRI)
            while (state := os.pread(file.fileno(), 64, 0).decode().strip()) not in states:
                left = deadline - time.monotonic()
                assert left > 0 and poller.poll(left * 1000), (
                    f"waited {timeout} s for {' or '.join(states)}: state was {state} and is "
                    f"{self.read('state')}, hold {self.read('hold')}, fault {self.read('fault')}")
        return state

    def settle(self):
        """Wait until the glass shows the last frame. A fault is a failure."""
        state = self.wait_state("idle", "error")
        assert state == "idle", f"state is error, fault {self.read('fault')}"

    def scene(self, seed=0):
        """An asymmetric picture of the panel's size, in all of its inks."""
        return pictures.scene(self.size, seed, inks=self.facts.inks)

    def prime(self, picture=None):
        """Show a picture with no ghosting behind it, and return a Canvas to change it with."""
        canvas = Canvas(self.card(), picture or pictures.scene(self.size))
        self.write("refresh", "full")
        self.settle()
        return canvas

    def glass(self):
        """The glass, turned as clients see it."""
        return pictures.from_glass(self.sim.glass(), self.rotation)

    def expected_glass(self, picture):
        """The native glass that a client's picture should leave, with dither=none."""
        return pictures.to_glass(pictures.in_inks(picture, self.facts.inks), self.rotation)

    def assert_glass(self, picture):
        """The glass shows the picture at this moment."""
        if self.simulated:
            pictures.assert_same(self.sim.glass(), self.expected_glass(picture),
                                 f"the native glass of {self}")
        else:
            ktap.note("no simulator: the glass was not compared")

    def assert_shows(self, picture):
        self.settle()
        self.assert_glass(picture)

    def assert_at_rest(self):
        """Idle, then asleep with the high voltage off, and no violation."""
        if self.bound:
            self.settle()
        if self.simulated:
            self.sim.assert_at_rest()

    def run_case(self, function, *args):
        with self.under_test():
            function(self, *args)

    @contextlib.contextmanager
    def under_test(self):
        """Around a case: check that the panel comes to rest afterwards, and tidy up.

        A simulated panel does not wear, so its budget is lifted for the case.
        """
        try:
            if self.simulated and self.bound:
                self.set(full_interval=0)
            yield
            self.close_clients()
            self.assert_at_rest()
        finally:
            self.close_clients()
            saved, self._saved = self._saved, {}
            if self.bound:
                for name, value in saved.items():
                    self.write(name, value)

    def close_clients(self):
        while self._clients:
            self._clients.pop().close()


class _Expectation:
    def __init__(self, panel, counts):
        self.panel = panel
        self.counts = counts

    def _read(self):
        read = self.panel.sim.stat if self.panel.simulated else self.panel.stat
        return {key: read(key) for key in self.counts
                if self.panel.simulated or key in ("full", "fast", "partial")}

    def __enter__(self):
        self.before = self._read()

    def __exit__(self, kind, error, trace):
        if not kind:
            self.panel.settle()
            cost = {key: value - self.before[key] for key, value in self._read().items()}
            ktap.equal(cost, {key: self.counts[key] for key in cost}, "the cost")


def _attached_panel(device):
    sysfs = f"{DRIVER}/{device}"
    try:
        rotation = int.from_bytes(files.read_bytes(f"{sysfs}/of_node/rotation"), "big")
    except FileNotFoundError:
        rotation = 0
    return Panel(device, files.read(f"{sysfs}/panel"), rotation)


@functools.cache
def panels():
    """The test machine's slots or, on real hardware, the panels that the driver has bound."""
    if os.path.exists(SLOTS):
        return [Panel(slot["spi"], slot["panel"], slot["rotation"], slot)
                for slot in json.loads(files.read(SLOTS))]
    devices = os.listdir(DRIVER) if os.path.isdir(DRIVER) else []
    return [_attached_panel(device) for device in sorted(devices) if device.startswith("spi")]


def each_panel(*values, where=None, hardware=False):
    """Decorator: a case for each panel that where() accepts, and for each of the values.

    The function takes the panel, then the value if there are any. Only cases
    marked as fit for hardware run without the simulator.
    """
    def register(function):
        for panel in filter(where, panels()):
            if not panel.simulated and not hardware:
                ktap.add(ktap.title(function, panel), ktap.skip,
                         "needs the simulator's glass, or would wear a real panel")
                continue
            for args in [(value,) for value in values] or [()]:
                ktap.add(ktap.title(function, panel, *args), panel.run_case, function, *args)
        return function
    return register


def all_panels(*values):
    """Decorator: as each_panel, but with the list of panels, for what affects all at once."""
    def run(function, *args):
        if not panels() or not panels()[0].simulated:
            ktap.skip("needs the simulator")
        with contextlib.ExitStack() as stack:
            for panel in panels():
                stack.enter_context(panel.under_test())
            function(panels(), *args)

    def register(function):
        for args in [(value,) for value in values] or [()]:
            ktap.add(ktap.title(function, *args), run, function, *args)
        return function
    return register


def first(panel):
    """For what no panel does differently from another."""
    return panel is panels()[0]


def has_red(panel):
    """Whether that is its only colour."""
    return panel.facts.inks == "black red"


def has_colour(panel):
    return panel.facts.inks != "black"


def has_sensor(panel):
    return panel.facts.sensor > 0


def has_partial(panel):
    """Whether refresh_mode=auto gives partial refreshes."""
    return panel.facts.partial == "auto"


def can_partial(panel):
    """Whether any refresh_mode does."""
    return panel.facts.partial is not None
