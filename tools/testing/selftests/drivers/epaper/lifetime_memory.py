#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @lifetime
"""Probe survives the failure of each of its allocations in turn."""

import contextlib
import os

from lib import allocations, ktap, leaks, udev, wiring
from lib.panel import DRIVER, each_panel

# Functions whose failure Linux 6.18 itself mishandles, whatever the driver.
KERNEL_BUGS = {
    # drm_minor_alloc_release() hands the error pointer to put_device().
    "drm_sysfs_minor_alloc",
    # drm_dev_register() leaves dev->registered set, so the clean-up warns of each object.
    "drm_sysfs_connector_add",
    # It leaves its walk of the connectors open, or frees the modes in a NULL array.
    "drm_client_modeset_probe",
    # drm_fbdev_client_hotplug() leaks the buffer if register_framebuffer() fails.
    "fb_add_videomode",
}


@each_panel(where=lambda panel: wiring.option(panel, "supply") is not None)
def each_allocation_in_probe_fails_in_turn(panel):
    with (allocations.may_fail(), leaks.nothing_left() as log,
          open(f"{DRIVER}/bind", "wb", buffering=0) as file):
        def bind():
            with contextlib.suppress(OSError):
                os.pwrite(file.fileno(), panel.device.encode(), 0)

        # The first probe after boot may allocate what later ones find ready.
        panel.rebind()
        panel.unbind()
        stacks = allocations.survey(bind)
        panel.unbind()
        chosen = [number for number, stack in enumerate(stacks, 1)
                  if "epaper_probe" in stack and not KERNEL_BUGS.intersection(stack)]
        refused = 0
        for number in chosen:
            ktap.equal(allocations.failing(number, bind), number, "the allocation that failed")
            if panel.bound:
                panel.unbind()
            else:
                refused += 1
            ktap.equal(panel.sim.stat("powered"), 0, f"powered after failure {number}")
            # Whatever runs out of memory may say so. A kernel warning still fails the machine.
            log.take()
        spared = sum(bool(KERNEL_BUGS.intersection(stack)) for stack in stacks)
        ktap.note(f"{len(chosen)} allocations failed in turn, and {refused} of them ended the "
                  f"probe; {spared} were spared for the kernel's sake")
        assert refused
        panel.bind()
    picture = panel.scene(95)
    panel.fbdev().write(picture)
    panel.assert_shows(picture)


with udev.absent():
    ktap.main()
