#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""An install that cannot work says why, and leaves the boot files alone."""

import os
import re

from lib import ktap, overlay
from lib.facts import PANELS
from lib.overlay import ROOT


def refusal(kernel="6.12.999+rpt-rpi-v8", bits=64, user=0, **variables):
    """Run the installer on a pretended Pi, whose kernel has no headers and whose apt is mute."""
    root = overlay.scratch()
    (root / "boot/overlays").mkdir(parents=True)
    (root / "boot/config.txt").write_text("arm_boost=1\n")
    for name, body in {"uname": f'[ "$1" = -m ] && echo aarch64 || echo {kernel}',
                       "getconf": f"echo {bits}", "id": f"echo {user}", "dpkg-query": "exit 1",
                       "apt-get": 'echo apt-get "$@"'}.items():
        (root / name).write_text(f"#!/bin/sh\n{body}\n")
        (root / name).chmod(0o755)
    result = overlay.run(ROOT / "tools/install/install", env={
        "PATH": f"{root}:{os.environ['PATH']}", "BOOT": root / "boot", "PANEL": "e0213a217",
        **variables})
    assert result.returncode, result
    ktap.equal({path.name for path in (root / "boot").rglob("*")}, {"config.txt", "overlays"})
    ktap.equal((root / "boot/config.txt").read_text(), "arm_boost=1\n")
    return result.stdout + result.stderr


@ktap.each(["", "waveshare"])
def a_missing_or_wrong_panel_lists_the_names(name):
    text = refusal(PANEL=name, user=1000)
    listed = " ".join(re.findall(r"^  ([a-z0-9 -]+)$", text, re.M)).split()
    ktap.equal(sorted(listed), sorted(PANELS))
    assert "PANEL=" in text, text


@ktap.each({
    "a wrong parameter": ({"PARAMS": "speed=4000000 rotate=45"}, "'rotate=45'"),
    "no boot files": ({"BOOT": "/nonexistent"}, "/nonexistent/config.txt"),
    "not root": ({"user": 1000}, "sudo"),
    "an old kernel": ({"kernel": "5.15.999-v8+"}, "needs 6.1"),
    "32 bits on 64": ({"bits": 32}, "32-bit system on a 64-bit kernel"),
    "DESTDIR": ({"DESTDIR": "/nonexistent"}, "make deb"),
    "a wrong switch": ({"HDMI_CONSOLE": "maybe"}, "yes or no"),
})
def the_cause_is_named_before_anything_is_installed(conditions, message):
    text = refusal(**conditions)
    assert message in text and "apt-get" not in text, text


@ktap.each([("6.12.999+rpt-rpi-2712", "linux-headers-rpi-2712"),
            ("6.1.0-rpi99-rpi-v6", "linux-headers-rpi-v6"),
            ("6.1.999-v7+", "raspberrypi-kernel-headers"),
            ("6.8.0-9999-raspi", "linux-headers-raspi")])
def the_right_headers_are_sought(kernel, package):
    text = refusal(kernel)
    assert f"--no-install-recommends {package}\n" in text, text
    assert f"no headers for the running kernel, {kernel}" in text, text


@ktap.each([("dkms.conf", 'PACKAGE_VERSION="(.*)"'), ("debian/changelog", r"epaper \((.*?)\)")])
def the_version_is_the_same_in(name, pattern):
    ktap.equal(re.search(pattern, (ROOT / name).read_text())[1],
               (ROOT / "VERSION").read_text().strip())


ktap.main()
