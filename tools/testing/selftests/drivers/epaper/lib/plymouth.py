# SPDX-License-Identifier: GPL-2.0-or-later
"""The real plymouth, started as a release starts it, and the displays that it finds."""

import contextlib
import glob
import os
import re
import subprocess
import time
from pathlib import Path

from . import files, ktap, pictures, system
from .panel import panels
from .release import write
from .system import run

LOG = Path("/run/plymouth.log")
DESKTOP_RULE = Path("/run/udev/rules.d/70-selftest.rules")
# As on Raspberry Pi OS, which has a serial console too.
ARGUMENTS = f"quiet splash plymouth.ignore-serial-consoles plymouth.debug=stream:{LOG}"


def log():
    return LOG.read_text(errors="replace") if LOG.exists() else ""


@contextlib.contextmanager
def _session(root, arguments):
    LOG.unlink(missing_ok=True)
    run("rm", "-rf", "/run/plymouth")
    write(Path("/run/cmdline"), f"{ARGUMENTS} {arguments}\n")
    run("mount", "--bind", "/run/cmdline", root / "proc/cmdline")
    try:
        yield
    except AssertionError:
        ktap.note("\n".join(re.findall(r"(?:renderer|splash/).*?: (.*)", log())))
        raise
    finally:
        run("umount", root / "proc/cmdline")


def _wait_until_shown():
    ktap.wait_for(lambda: "got show splash request" in log(), "plymouth to start")


@contextlib.contextmanager
def from_unit(release, unit, arguments=""):
    """Have systemd start one of plymouth's units, and nothing else."""
    # The unit declines to run in a container, which this systemd is in.
    write(release / f"etc/systemd/system/{unit}.d/selftest.conf",
          "[Unit]\nConditionVirtualization=\n")
    with _session(release, arguments):
        systemd = subprocess.Popen(
            ["unshare", "--mount", "--pid", "--fork", "--kill-child", *release.command(
                "sh", "-ec", """mount -t proc proc /proc
                mount --bind /run/cmdline /proc/cmdline
                exec env container=selftest SYSTEMD_GENERATOR_PATH=/nonexistent \\
                    /usr/lib/systemd/systemd --unit=$0 --log-target=kmsg""", unit)],
            stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        try:
            _wait_until_shown()
            yield
        finally:
            _quit(release)
            systemd.kill()
            systemd.wait()
            run("rm", "-rf", "/run/systemd")


@contextlib.contextmanager
def from_initramfs(image, arguments=""):
    with _session(image, arguments):
        image.start("/scripts/init-premount/plymouth")
        try:
            _wait_until_shown()
            yield
        finally:
            _quit(image)


def _quit(root):
    subprocess.call(root.command("plymouth", "quit"))
    ktap.wait_for(lambda: subprocess.call(["pgrep", "-r", "RSD", "plymouthd"],
                                          stdout=subprocess.DEVNULL), "plymouth to quit")


def wait_for_fallback():
    """Until its DeviceTimeout, plymouth leaves the fbdevs alone."""
    ktap.wait_for(lambda: "Timeout elapsed" in log(), "plymouth to look for fbdevs")


def wait_for_frames():
    """Nothing tells of a frame that is not drawn. The theme has fifty a second."""
    run("udevadm", "settle")
    time.sleep(1)
    panels()[0].settle()


def is_on_hdmi():
    return any("allocated by = plymouthd" in files.read(f"{path}/state")
               for path in glob.glob("/sys/kernel/debug/dri/[0-9]")
               if "virtio_gpu" in files.read(f"{path}/name"))


def plug_hdmi(plugged):
    if plugged != os.path.exists("/sys/module/virtio_gpu"):
        # virtio_gpu can announce a change before it has a node, and plymouth then gives up.
        run("udevadm", "control", "--stop-exec-queue")
        run("modprobe", *([] if plugged else ["-r"]), "virtio_gpu")
        run("udevadm", "control", "--start-exec-queue")
        run("udevadm", "settle")


def load_driver():
    system.load_driver()
    run("udevadm", "settle")


@contextlib.contextmanager
def picture_on_the_panel(hdmi, offered=False):
    """The picture must outlast the body, unless the panel is offered to desktops."""
    panel = panels()[0]
    system.unload_driver()
    plug_hdmi(hdmi)
    write(DESKTOP_RULE, 'DRIVERS=="epaper", ENV{EPAPER_DESKTOP}="1"\n' if offered else "\n")
    try:
        run("udevadm", "control", "--reload")
        load_driver()
        picture = panel.scene()
        with panel.fbdev() as fbdev:
            fbdev.write(picture)
        panel.assert_shows(picture)
        before = panel.refreshes()
        yield
        panel.settle()
        if not offered:
            panel.assert_glass(picture)
            ktap.equal(panel.refreshes(), before, "the count of refreshes")
    finally:
        DESKTOP_RULE.unlink()


def assert_on_the_panel():
    panel = panels()[0]
    panel.assert_shows(pictures.solid(panel.size, pictures.WHITE))
