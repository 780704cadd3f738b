# SPDX-License-Identifier: GPL-2.0-or-later
"""A Debian release in --rootfs boot, with its own udev, systemd, plymouth and initramfs-tools."""

import atexit
import contextlib
import functools
import os
import subprocess
from pathlib import Path

from . import files, ktap, system, udev
from .system import run

SUITES = "bookworm", "trixie"
KERNEL = os.uname().release
# udevadm must not take a chroot for an image under construction.
ENVIRONMENT = ["env", "SYSTEMD_IGNORE_CHROOT=1"]


def write(path, text, mode=0o644):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    path.chmod(mode)


def _trigger(*subsystems):
    run("udevadm", "trigger", "--action=add", *(f"--subsystem-match={name}" for name in subsystems))
    run("udevadm", "settle")


class Root:
    """A directory to run programs in, with the machine's devices."""

    def __init__(self, path):
        self.path = Path(path)

    def __truediv__(self, name):
        return self.path / name

    def command(self, *words):
        return [*ENVIRONMENT, "chroot", self.path, *words]

    def run(self, *words, **options):
        return run(*self.command(*words), **options)

    def start(self, *words):
        """Run a program that leaves a daemon behind, which would keep a pipe open."""
        with open("/tmp/daemon.log", "w+") as log:
            status = subprocess.call(self.command(*words), stdin=subprocess.DEVNULL, stdout=log,
                                     stderr=log)
        assert not status, f"{words[0]} exited with {status}:\n{files.read(log.name)}"

    @contextlib.contextmanager
    def mounted(self):
        run("sh", "-ec", """mount --bind $0 $0
            for name in dev proc run src sys vm; do
                mkdir -p $0/$name
                mount --rbind /$name $0/$name
            done""", self.path)
        try:
            yield self
        finally:
            run("umount", "--lazy", self.path)

    @contextlib.contextmanager
    def udevd(self):
        self.start("/usr/lib/systemd/systemd-udevd", "--daemon")
        try:
            _trigger("drm", "graphics")
            yield
        finally:
            run("udevadm", "control", "--exit")
            os.unlink("/run/udev/control")

    def coldplug(self):
        """Boot as far as the driver goes, and return whether udev loaded it."""
        system.unload_driver()
        _trigger("spi")
        return os.path.exists("/sys/module/epaper")


class Release(Root):
    image = f"boot/initrd.img-{KERNEL}"
    firmware_image = "boot/firmware/initramfs8"

    def __init__(self, suite):
        super().__init__(f"/srv/{suite}")

    @contextlib.contextmanager
    def running(self):
        """Without udevd, and without the driver's files."""
        with self.mounted(), udev.absent():
            self.run(Path(__file__).with_name("release-setup"))
            yield self

    def make(self, target):
        """The real script, with the stand-ins of release-setup for whatever needs a compiler."""
        return self.run("env", "PANEL=gdeh0213z18", f"/src/tools/install/{target}")

    @contextlib.contextmanager
    def initramfs(self):
        """The image that the firmware would load, unpacked."""
        try:
            self.run("unmkinitramfs", self.firmware_image, "/var/tmp/image")
            path = self / "var/tmp/image"
            with Root(path / "main" if (path / "main").exists() else path).mounted() as root:
                yield root
        finally:
            run("rm", "-rf", "--one-file-system", self / "var/tmp/image")


_running = contextlib.ExitStack()
atexit.register(_running.close)


@functools.lru_cache(maxsize=1)
def _only(suite, *managers):
    _running.close()
    release = _running.enter_context(Release(suite).running())
    for manager in managers:
        _running.enter_context(manager(release))
    return release


def each_release(cases, *managers):
    """Register cases that follow each other in one release, inside these context managers.

    A case is a function that takes the release, and the function's further arguments.
    """
    def run_case(suite, function, *args):
        function(_only(suite, *managers), *args)

    for suite in SUITES:
        for function, *args in cases:
            ktap.add(ktap.title(function, suite, *args), run_case, suite, function, *args)
