#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: --icount --realtime --board no-3wire --board 9bit-words --board dma-broken
#   --board outputs-revert --panel waveshare-2in13-v4,read=noise,noise=16,seed=1
#   --panel waveshare-2in13d,read=noise,noise=16 --panel lcmen2r13efc1,read=noise
#   --panel gdeh0213z18,read=noise,noise=200 --panel waveshare-2in13-v3,9bit,read=miso
#   --panel waveshare-2in13d,9bit
"""The worst of the Pi 5: MISO floats, MOSI is never let go, and on Linux 6.1 DMA times out.

Its pins also turn into inputs when they are released, as under mainline's pinctrl-bcm2835.
"""

import errno

from lib import faults, hwmon, ktap, system, udev
from lib.panel import each_panel, has_partial


@each_panel()
def the_first_frame_arrives_though_long_transfers_time_out(panel):
    log = system.KernelLog()
    picture = panel.scene(91)
    with panel.expect(full=1, partial=0):
        panel.card().show(picture)
    panel.assert_glass(picture)
    ktap.equal((panel.stat("errors"), panel.sim.stat("spi_errors")), (0, 1),
               "(errors, transfers that failed)")
    notices = [line for line in log.take() if "64 bytes" in line]
    assert len(notices) == 1 and panel.device in notices[0], notices


@each_panel(where=hwmon.unreadable)
def a_floating_miso_is_asked_nothing_and_changes_no_refresh(panel):
    canvas = panel.prime()
    log, partial = system.KernelLog(), int(has_partial(panel))
    with hwmon.uncached(panel) as sensor:
        for _ in range(8):
            with ktap.fails_with(errno.ENODATA):
                ktap.note(sensor.read())
            with panel.expect(full=1 - partial, partial=partial):
                canvas.type()
    panel.assert_glass(canvas.picture)
    ktap.equal((panel.stat("errors"), faults.complaints(log)), (0, []), "errors and the log")
    assert "# read" not in panel.sim.read("capture"), "the controller was made to reply"


@each_panel(where=hwmon.readable)
def a_wired_miso_is_read(panel):
    with hwmon.uncached(panel) as sensor:
        ktap.equal(sensor.measure(-3000), -3000, "the reading")


@each_panel()
def the_supply_falls_only_once_the_last_frame_is_shown(panel):
    for seed in 92, 93:
        picture = panel.scene(seed)
        panel.fbdev().write(picture)
        panel.close_clients()
        panel.unbind()
        try:
            ktap.equal(panel.sim.stat("powered"), 0, "powered")
            panel.assert_glass(picture)
        finally:
            panel.bind()
    panel.prime()


with udev.absent():
    ktap.main()
