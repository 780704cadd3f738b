#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# group: boot
# machine: --rootfs boot --icount --hdmi --panel waveshare-2in13-v4
"""The real initramfs-tools leave no module to go stale, and no plymouth that finds the panel.

The cases follow each other, from an image that has both. The image's own udev
and plymouth run in a chroot.
"""

import os
import re

from lib import files, ktap, plymouth, system
from lib.release import KERNEL, each_release, write


def traces(release):
    return re.findall(r".*epaper(?!-sim).*", release.run("lsinitramfs", release.firmware_image))


def loads_the_module(image):
    with image.udevd():
        return image.coldplug()


def left_alone_the_image_loads_the_module_and_its_plymouth_draws(release):
    system.load_driver()
    release.run("dkms", "install")
    release.run("update-initramfs", "-c", "-k", KERNEL)
    with release.initramfs() as image:
        assert loads_the_module(image)
        with release.udevd(), plymouth.from_initramfs(image):
            plymouth.wait_for_frames()
            plymouth.assert_on_the_panel()


def after_make_install_the_root_loads_the_module_with_its_options(release):
    release.make("install")
    options = release / "etc/modprobe.d/epaper.conf"
    write(options, "options epaper console=1\n")
    try:
        with release.initramfs() as image:
            assert not loads_the_module(image), "the initramfs loaded the module"
        with release.udevd():
            assert release.coldplug(), "the root did not load the module"
        ktap.equal(files.read("/sys/module/epaper/parameters/console"), "Y", "console")
    finally:
        options.unlink()
        system.unload_driver()
        system.load_driver()


def the_picture_outlasts_the_plymouth_of_the_image(release):
    with release.initramfs() as image, release.udevd(), plymouth.picture_on_the_panel(hdmi=True):
        system.unload_driver()
        with plymouth.from_initramfs(image):
            plymouth.load_driver()
            plymouth.wait_for_fallback()
            plymouth.wait_for_frames()
            assert plymouth.is_on_hdmi(), "HDMI does not show the splash"


def an_image_that_cannot_be_rebuilt_is_named(release):
    settings = release / "etc/initramfs-tools/update-initramfs.conf"
    before = settings.read_text()
    settings.write_text("update_initramfs=no\n")
    try:
        output = release.make("uninstall")
    finally:
        settings.write_text(before)
    assert f"warning: /{release.image} was not rebuilt" in output, output


def make_uninstall_clears_an_image_that_an_earlier_removal_left(release):
    assert traces(release)
    release.make("uninstall")
    ktap.equal(traces(release), [], "what the image has of the driver")


def the_package_rebuilds_the_image_of_every_kernel(release, script, action):
    """With a quick mkinitramfs, as what the real one makes is known by now."""
    other = release / "boot/initrd.img-6.1.0-rpi-2712"
    for path in other, release / "boot/vmlinuz-6.1.0-rpi-2712", release / release.image:
        path.write_text("stale")
    write(release / "tmp/bin/mkinitramfs", '#!/bin/sh\necho "new $3" > "$2"\n', 0o755)
    release.run("env", "PATH=/tmp/bin:" + os.environ["PATH"],
                "DPKG_MAINTSCRIPT_PACKAGE=epaper-dkms",
                "sh", f"/src/debian/epaper-dkms.{script}", action)
    ktap.equal([files.read(other), files.read(release / release.image)],
               ["new 6.1.0-rpi-2712", f"new {KERNEL}"], "the images")


each_release([(left_alone_the_image_loads_the_module_and_its_plymouth_draws,),
              (after_make_install_the_root_loads_the_module_with_its_options,),
              (the_picture_outlasts_the_plymouth_of_the_image,),
              (an_image_that_cannot_be_rebuilt_is_named,),
              (make_uninstall_clears_an_image_that_an_earlier_removal_left,),
              (the_package_rebuilds_the_image_of_every_kernel, "postinst", "configure"),
              (the_package_rebuilds_the_image_of_every_kernel, "postrm", "remove")])

ktap.main()
