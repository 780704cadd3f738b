# SPDX-License-Identifier: GPL-2.0-or-later
"""Host side: a test machine that is more like a Raspberry Pi.

It has dpkg, apt, a compiler and kernel headers, but nothing of the project's
except the simulator. Its disk lasts from one boot to the next, and each boot
applies the overlays that its config.txt names.
"""

import re
import shutil
import sys

from .overlay import ROOT, output, scratch

sys.path.insert(0, str(ROOT / "tools/vm"))
from machine import (build, cache, debian, devicetree, disk, host, kernel, payload,  # noqa: E402
                     qemu, rootfs, slots)
from machine.arch import ARCHES  # noqa: E402

ARCH = ARCHES["arm64"]
# The only kernel whose headers are in the same suite as the userland.
KERNEL = "6.1"
PACKAGES = """apt base-files bash build-essential busybox-static coreutils dash debhelper dh-python
    diffutils findutils git grep gzip hostname kmod libc-bin libdrm-dev libgdk-pixbuf-2.0-dev
    libjpeg-dev libpng-dev lsb-release mawk mount pkg-config python3 python3-pil python3-venv
    python3-wheel-whl sed systemd tar udev util-linux""".split()
# Left for the installer to get with apt, from a repository on the disk.
AVAILABLE = ["device-tree-compiler", "dh-dkms", "dkms", "libexif-dev", "liblcms2-dev"]
BOOT_SECONDS = 7200

# What an init system and the packages' own scripts would have done.
START = """set -e
umount /usr/lib/modules
mkdir -p /dev/pts /run/lock
mount -t devpts pts /dev/pts
mount -t debugfs debug /sys/kernel/debug
mount -t tmpfs tmp /tmp
ln -s /proc/self/fd /dev/fd
if [ ! -e /usr/bin/awk ]; then
    ln -s mawk /usr/bin/awk
    ln -s gcc /usr/bin/cc
    ln -s which.debianutils /usr/bin/which
    ldconfig
    depmod
    /usr/lib/*/gdk-pixbuf-2.0/gdk-pixbuf-query-loaders --update-cache
fi
modprobe -a 9pnet_virtio 9p
mount -t 9p -o trans=virtio,version=9p2000.L,msize=262144 share /share
mount --bind /share/firmware /boot/firmware
/usr/lib/systemd/systemd-udevd --daemon
modprobe epaper_sim
udevadm settle
export PATH=/usr/local/sbin:$PATH PYTHONDONTWRITEBYTECODE=1
exec "$@"
"""


def _register(debs, root):
    """Tell dpkg that packages which were only extracted are installed."""
    info = root / "var/lib/dpkg/info"
    info.mkdir(parents=True, exist_ok=True)
    (info / "format").write_text("1\n")
    status = ""
    for deb in debs:
        control = scratch()
        output("dpkg-deb", "--control", deb, control)
        record = (control / "control").read_text().rstrip()
        status += f"{record}\nStatus: install ok installed\n\n"
        name = deb.name.split("_")[0] + (f":{ARCH.name}" if "Multi-Arch: same" in record else "")
        paths = re.findall(r" \.(/.*?)/?(?: -> .*| link to .*)?$",
                           output("dpkg-deb", "--contents", deb), re.M)
        (info / f"{name}.list").write_text("".join(f"{path}\n" for path in ["/.", *paths[1:]]))
        for kind in "shlibs", "symbols":
            if (control / kind).exists():
                shutil.copy(control / kind, info / f"{name}.{kind}")
    (info.parent / "status").write_text(status)


def _userland(release):
    names = [*PACKAGES, f"linux-headers-{release}"]

    def make(root):
        host.require("dpkg-dev")
        rootfs.unpack(ARCH, names, root)
        archive = debian.Archive(rootfs.SUITE, ARCH.name)
        installed = archive.closure(names)
        _register(archive.download(*installed), root)
        for directory in "boot/firmware", "share", "srv/apt", "usr/local/bin", "vm":
            (root / directory).mkdir(parents=True, exist_ok=True)
        for deb in archive.download(*set(archive.closure(names + AVAILABLE)) - set(installed)):
            shutil.copy(deb, root / "srv/apt")
        (root / "srv/apt/Packages").write_text(
            output("dpkg-scanpackages", ".", cwd=root / "srv/apt"))
        (root / "etc/apt/sources.list").write_text("deb [trusted=yes] file:/srv/apt ./\n")
        for file in (host.VM / "guest/etc").iterdir():
            shutil.copy(file, root / "etc")
        host.attempt(sys.executable, "-m", "compileall", "-q", "-j0", "-s", root, "-p", "/",
                     *root.glob("usr/lib/python3*"))

    return cache.entry(f"pi-{cache.digest(*names, *AVAILABLE)}", make,
                       "making a userland with a compiler, once")


class Pi:
    def __init__(self, panel, config):
        host.require("device-tree-compiler", "e2fsprogs", "fakeroot", "git", "kmod",
                     "qemu-system-arm")
        self.slots = slots.parse([panel], None, True, "sda")
        self.linux = kernel.get(KERNEL, ARCH)
        self.userland = _userland(self.linux.modules.name)

        self.share = scratch()
        self.firmware = self.share / "firmware"
        (self.firmware / "overlays").mkdir(parents=True)
        (self.firmware / "config.txt").write_bytes(config)
        self._publish_checkout()

        self.disk = scratch(".img")
        with cache.scratch() as root:
            output("cp", "-al", f"{self.userland}/.", root)
            root.chmod(0o755)
            modules = root / "usr/lib/modules" / self.linux.modules.name
            shutil.copytree(self.linux.modules, modules, dirs_exist_ok=True,
                            ignore=shutil.ignore_patterns("build", "source"))
            for module in build.modules("simulator", self.linux.headers):
                shutil.copy(module, modules / "kernel")
            disk.image(root, self.disk, 256)

    def _publish_checkout(self):
        """Commit the checkout as it is, edits included, to /share/epaper.git."""
        git = ["git", "--git-dir", self.share / "epaper.git"]
        output(*git, "init", "--bare")
        git += ["--work-tree", ROOT, "-c", "user.name=test", "-c", "user.email=test@localhost"]
        output(*git, "add", "--all", cwd=ROOT)
        output(*git, "commit", "--no-gpg-sign", "--no-verify", "-m", "Test", cwd=ROOT)

    def _load_overlays(self, tree):
        for line in (self.firmware / "config.txt").read_text().splitlines():
            if line.startswith("dtoverlay=epaper,"):
                output(host.VM / "dtapply", tree, tree, self.firmware / "overlays/epaper.dtbo",
                       *line.split(",")[1:])

    def boot(self, *command):
        """Run a command, with its output on standard error, and return its status."""
        with cache.scratch() as directory:
            devicetree.write(directory / "board.dtb", self.slots, [], 2)
            self._load_overlays(directory / "board.dtb")
            tree = directory / "payload"
            payload.add_command(tree, ["sh", "-c", START, "start", *command], {})
            payload.add_modules(tree, self.linux, [])
            disk.image(tree, directory / "payload.img", 1)
            payload.initramfs(directory / "initramfs", self.linux,
                              next(self.userland.glob("usr/bin/busybox")))
            return qemu.Machine(ARCH, self.linux.image, self.disk, directory, 2, BOOT_SECONDS,
                                keep_root=True, share=self.share).run(interactive=False)
