#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @wirings
"""Each wiring draws the same pictures, and panels share their buses."""

import contextlib
import os
import time

from lib import files, hwmon, ktap, pictures, system, udev, wiring
from lib.panel import each_panel, has_partial, panels

DRIVEN = list(filter(wiring.driven, panels()))


def bus(panel):
    return panel.device.split(".")[0]


def spidev_beside(panel):
    return [other for other in panels() if not wiring.driven(other) and bus(other) == bus(panel)]


def switched(panel):
    """Each panel with a power-supply, and each board's first with enable-gpios."""
    return panel is panels()[0] or wiring.option(panel, "supply") is not None


@each_panel(where=wiring.driven)
def the_wiring_draws(panel):
    ktap.note(wiring.describe(panel))
    errors, log = panel.stat("errors"), system.KernelLog()
    picture = panel.scene(51)
    canvas = panel.prime(picture)
    panel.assert_glass(picture)
    if has_partial(panel):
        # The first wakes the controller, and the second finds it awake.
        for box in (3, 5, 30, 16), (panel.width - 9, panel.height - 1, *panel.size):
            with panel.expect(full=0, partial=1):
                canvas.invert(box)
            panel.assert_glass(canvas.picture)
    panel.assert_at_rest()
    ktap.equal(panel.sim.stat("reset_pin"), 1, "the level of reset when idle")
    ktap.equal(panel.stat("errors"), errors, "errors")
    if hwmon.readable(panel):
        ktap.equal(log.take(system.WARNING), [], "the log")


@each_panel(where=switched)
def unbind_releases_a_regulator_and_the_panel_draws_again(panel):
    picture = panel.scene(52)
    panel.fbdev().write(picture)
    panel.close_clients()
    panel.unbind()
    try:
        # The enable pin stays high, or reset would feed the sleeping panel.
        kept = int(wiring.option(panel, "supply") is None)
        stats = panel.sim.stats()
        ktap.equal((stats["powered"], stats["asleep"]), (kept, kept), "(powered, asleep)")
        panel.assert_glass(picture)
    finally:
        panel.bind()
    picture = pictures.inverted(picture)
    panel.fbdev().write(picture)
    panel.assert_shows(picture)


@each_panel(where=lambda panel: panel in DRIVEN[:2])
def busy_is_polled_only_without_an_interrupt(panel):
    panel.card().show(panel.scene(53))
    panel.write("refresh", "full")
    panel.sim.wait_stat("refreshing", 1)
    time.sleep(0.1)
    reads = panel.sim.stat("busy_reads")
    time.sleep(1)
    reads = panel.sim.stat("busy_reads") - reads
    assert (1 <= reads <= 250) if wiring.board("no-irq") else not reads, f"{reads} reads in 1 s"

    panel.settle()
    late = time.monotonic_ns() - panel.sim.stat("refresh_end_ns")
    assert late < 0.5e9, f"idle came {late} ns after the refresh"


@each_panel(where=lambda panel: panel in DRIVEN and spidev_beside(panel))
def another_device_uses_the_bus_during_a_refresh(panel):
    neighbour, = spidev_beside(panel)
    node = "/dev/spidev" + neighbour.device.removeprefix("spi")
    if not os.path.exists(node):
        ktap.skip("the kernel has no spidev")
    picture = panel.scene(54)
    with hwmon.uncached(panel) as sensor:
        # A read locks the bus for a moment.
        sensor.read()
    with panel.expect(full=1, partial=0):
        panel.card().show(picture)
        panel.sim.wait_stat("refreshing", 1)
        sent = neighbour.sim.stat("spi_bytes")
        for _ in range(10):
            files.write(node, bytes(range(256)))
        ktap.equal(neighbour.sim.stat("spi_bytes") - sent, 2560, "the neighbour's traffic")
        assert panel.sim.stat("refreshing"), "the neighbour had to wait for the refresh"
    panel.assert_glass(picture)


@ktap.case
def all_panels_refresh_at_once_each_with_its_own_picture():
    if not DRIVEN or not DRIVEN[0].simulated:
        ktap.skip("needs the simulator")
    with contextlib.ExitStack() as stack:
        clients = []
        for seed, panel in enumerate(DRIVEN, 60):
            stack.enter_context(panel.under_test())
            panel.set(refresh_mode="full")
            card, picture = panel.card(), panel.scene(seed)
            clients.append((panel, picture, card, card.buffer().draw(picture)))
        for _, _, card, buffer in clients:
            card.commit(buffer)
        ktap.wait_for(lambda: all(panel.sim.stat("refreshing") for panel in DRIVEN),
                      "every panel to be refreshing")
        for panel, picture, _, _ in clients:
            panel.assert_shows(picture)


with udev.absent():
    ktap.main()
