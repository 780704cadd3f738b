#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# group: boot
# machine: --rootfs boot --icount --hdmi --panel waveshare-2in13-v4
"""The picture outlasts the real plymouth, started by the real systemd.

Each way for plymouth to find the panel has a control: with EPAPER_DESKTOP=1,
the splash reaches the glass that way.
"""

import contextlib

from lib import ktap, plymouth, system
from lib.panel import panels
from lib.release import each_release
from lib.system import run


@contextlib.contextmanager
def installed(release):
    release.make("install")
    with release.udevd():
        yield
    release.make("uninstall")


@contextlib.contextmanager
def boot_before_the_driver(release):
    system.unload_driver()
    with plymouth.from_unit(release, "plymouth-start.service"):
        plymouth.load_driver()
        plymouth.wait_for_fallback()
        yield


@contextlib.contextmanager
def boot_after_the_driver(release):
    with plymouth.from_unit(release, "plymouth-start.service"):
        plymouth.wait_for_fallback()
        yield


def boot_ignoring_udev(release):
    return plymouth.from_unit(release, "plymouth-start.service", "plymouth.ignore-udev")


def poweroff(release):
    return plymouth.from_unit(release, "plymouth-poweroff.service")


def reboot(release):
    return plymouth.from_unit(release, "plymouth-reboot.service")


def the_picture_stays(release, way, display):
    with plymouth.picture_on_the_panel(display == "hdmi"), way(release):
        plymouth.wait_for_frames()
        ktap.equal(plymouth.is_on_hdmi(), display == "hdmi", "whether HDMI shows the splash")


def an_offered_panel_shows_the_splash(release, way, display):
    if (release.path.name, way, display) == ("bookworm", boot_before_the_driver, "hdmi"):
        ktap.skip("plymouth 22 opens a second display that comes late, but does not draw on it")
    with plymouth.picture_on_the_panel(display == "hdmi", offered=True), way(release):
        plymouth.wait_for_frames()
        plymouth.assert_on_the_panel()


def hdmi_shows_the_splash_though_the_panel_came_first(release):
    # The guest's clock leaps while it waits for QEMU's display, and plymouth would give up.
    settings = release / "etc/plymouth/plymouthd.conf"
    before = settings.read_text()
    settings.write_text(before + "DeviceTimeout=100000\n")
    try:
        with plymouth.picture_on_the_panel(hdmi=False), \
                plymouth.from_unit(release, "plymouth-start.service"):
            plymouth.plug_hdmi(True)
            ktap.wait_for(plymouth.is_on_hdmi, "HDMI to show the splash")
    finally:
        settings.write_text(before)


def root_and_the_group_video_draw_during_the_splash(release):
    panel = panels()[0]
    with plymouth.picture_on_the_panel(hdmi=True):
        pass
    with poweroff(release):
        for user in "root", "user":
            panel.scene(user).save("/tmp/picture.png")
            run("setpriv", "--reuid", user, "--regid", user, "--init-groups",
                "epaperctl", "show", "/tmp/picture.png")
            panel.assert_glass(panel.scene(user))
            run("setpriv", "--reuid", user, "--regid", user, "--init-groups",
                "tee", "/dev/epaper/fb0", input=b"")


WAYS = [(boot_before_the_driver, "hdmi"), (boot_after_the_driver, "hdmi"), (poweroff, "hdmi"),
        (boot_before_the_driver, "alone"), (boot_after_the_driver, "alone"), (reboot, "alone"),
        (boot_ignoring_udev, "alone")]

each_release([*((case, *way) for way in WAYS
                for case in (the_picture_stays, an_offered_panel_shows_the_splash)),
              (hdmi_shows_the_splash_though_the_panel_came_first,),
              (root_and_the_group_video_draw_during_the_splash,)], installed)

ktap.main()
