#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @lifetime
"""The driver comes and goes at any moment. The debug kernel watches its memory and locks."""

import contextlib
import ctypes
import errno
import os
import signal
import time

from lib import faults, files, hwmon, ktap, leaks, parting, system, udev
from lib.panel import all_panels, each_panel


@all_panels()
def a_hundred_loads_and_unloads(panels):
    # The system calls themselves, since rmmod and modprobe take longer to start than to work.
    libc = ctypes.CDLL(None, use_errno=True)
    module = files.read_bytes(system.run("modinfo", "-n", "epaper").strip())

    def call(function, *args):
        assert not function(*args), f"{function.__name__}: {os.strerror(ctypes.get_errno())}"

    with leaks.nothing_left() as log:
        for cycle in range(100):
            # Most cycles unload a driver that is idle; the others catch it at work.
            panel = panels[cycle // 10 % len(panels)]
            picture = cycle % 10 == 0 and panel.scene(cycle)
            if picture:
                with panel.fbdev() as fbdev:
                    fbdev.write(picture)
            elif cycle % 10 == 5:
                ktap.equal(hwmon.Sensor(panel).read(), hwmon.ROOM, "the reading")
            call(libc.delete_module, b"epaper", os.O_NONBLOCK)
            assert not any(panel.bound for panel in panels)
            if picture:
                panel.assert_glass(picture)
            call(libc.init_module, module, ctypes.c_ulong(len(module)), b"")
            assert all(panel.bound for panel in panels), f"no probe in cycle {cycle}"
            ktap.equal(log.take(system.WARNING), [], f"the log of cycle {cycle}")
    for panel in panels:
        panel.fbdev().write(panel.scene())
        panel.assert_shows(panel.scene())


def scribble(memory):
    """Write through a mapping. Once the device is gone, SIGBUS is a fair answer."""
    child = os.fork()
    if not child:
        memory[:] = bytes(len(memory))
        os._exit(0)
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) in (0, -signal.SIGBUS)


@each_panel("card", "fbdev")
def unbind_during_a_refresh_with_the_card_open_and_the_fbdev_mapped(panel, last_to_close):
    with leaks.nothing_left():
        fbdev = panel.fbdev()
        fbdev.draw(panel.scene(91))
        fbdev.fsync()
        panel.sim.wait_stat("refreshing", 1)
        card, picture = panel.card(), panel.scene(92)
        buffer = card.show(picture)
        attributes = [os.open(path, os.O_RDONLY)
                      for path in (f"{panel.sysfs}/state", f"{panel.hwmon}/temp1_input")]
        assert panel.sim.stat("refreshing")
        panel.unbind()
        try:
            panel.assert_glass(picture)
            panel.assert_at_rest()
            sent = panel.sim.stat("spi_bytes")
            for use in (lambda: card.commit(buffer), lambda: card.dirty(buffer),
                        lambda: fbdev.write(picture), lambda: fbdev.blank(0),
                        *(lambda fd=fd: os.read(fd, 64) for fd in attributes)):
                with ktap.fails_with(errno.ENODEV):
                    use()
            scribble(buffer.memory)
            scribble(fbdev.memory)
            with contextlib.suppress(OSError):
                fbdev.fsync()
            time.sleep(1)
            ktap.equal(panel.sim.stat("spi_bytes"), sent, "spi_bytes after the unbind")
        finally:
            panel.bind()

        # The new device must not mind the old one's clients, nor their going.
        picture = panel.scene(93)
        panel.card().show(picture)
        scribble(fbdev.memory)
        for client in (fbdev, card) if last_to_close == "card" else (card, fbdev):
            client.close()
            time.sleep(0.2)
        for fd in attributes:
            os.close(fd)
        panel.assert_shows(picture)
        panel.close_clients()


@each_panel("busy-stuck", "busy-dead", "spi-error")
def unbind_of_a_faulty_panel_ends_and_leaves_it_safe(panel, fault):
    with leaks.nothing_left() as log:
        panel.prime().type()
        panel.write("refresh", "full")
        panel.close_clients()
        if fault != "busy-dead":
            panel.sim.wait_stat("refreshing", 1)
        with faults.injected(panel, fault):
            start = time.monotonic()
            panel.unbind()
            seconds, stats = time.monotonic() - start, panel.sim.stats()
        panel.bind()
        # The hung task detector complains after two minutes.
        assert seconds < 120, f"unbind took {seconds:.0f} s"
        ktap.equal(stats["high_voltage"], 0, "high_voltage")
        assert len(faults.complaints(log)) <= 1
        picture = panel.scene(94)
        panel.card().show(picture)
        panel.assert_shows(picture)
        panel.close_clients()


@all_panels(False, True)
def suspend_and_resume_during_a_refresh(panels, supply_lost):
    with leaks.nothing_left():
        canvases = [panel.prime() for panel in panels]
        for panel, canvas in zip(panels, canvases):
            canvas.invert()
        for panel, canvas in zip(panels, canvases):
            panel.sim.wait_stat("refreshing", 1)
            canvas.type()
        assert all(panel.sim.stat("refreshing") for panel in panels)
        log = system.KernelLog()
        system.suspend()
        lines = "\n".join(log.take())
        for panel, canvas in zip(panels, canvases):
            parting.assert_left_with(lines, "suspend", panel.slot["index"],
                                     parting.checksum(panel.expected_glass(canvas.picture)))
            if supply_lost:
                panel.sim.write("control", "power-cycle")
            canvas.type()
        for panel, canvas in zip(panels, canvases):
            panel.assert_shows(canvas.picture)
            panel.close_clients()


@each_panel()
def a_stuck_panel_does_not_prevent_suspend_and_recovers_after_it(panel):
    canvas = panel.prime()
    canvas.invert()
    panel.sim.wait_stat("refreshing", 1)
    log = system.KernelLog()
    with faults.injected(panel, "busy-stuck"):
        system.suspend()
        lines = [line for line in log.take() if f"panel {panel.slot['index']} at suspend" in line]
        assert len(lines) == 1 and "high_voltage 0" in lines[0], lines
    faults.assert_recovers(panel, canvas.picture)


with udev.absent():
    ktap.main()
