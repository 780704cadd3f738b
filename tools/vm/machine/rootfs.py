# SPDX-License-Identifier: GPL-2.0-or-later
"""The guest's userland: Debian's packages, unpacked on the host and finished in the guest."""

import os
import shutil
import sys
from collections.abc import Callable
from pathlib import Path

from . import cache, debian, disk, host
from .arch import Arch

SUITE = "bookworm"
GUEST_PYTHON = (3, 11)
LISTS = host.VM / "packages"
NAMES = sorted(path.stem for path in LISTS.glob("*.list") if path.stem != "sysroot")
UNUSED = ["./usr/share/" + name for name in ("doc", "fonts/type1", "ghostscript", "info", "locale",
                                             "man", "poppler")] + ["*/libgs.so*", "*/udev/hwdb.d"]
SPARE_MIB = 32
# These lists are not added to the guest, but make a system of each suite in its /srv.
NESTED = {"boot": ("bookworm", "trixie")}


def packages(name: str) -> list[str]:
    lines = (LISTS / f"{name}.list").read_text().splitlines()
    return [word for line in lines for word in line.partition("#")[0].split()]


def unpack(arch: Arch, names: list[str], root: Path, suite: str = SUITE) -> None:
    for name in "bin", "lib", "sbin":
        (root / "usr" / name).mkdir(parents=True)
        (root / name).symlink_to(f"usr/{name}")
    archive = debian.Archive(suite, arch.name)
    debian.unpack(archive.download(*archive.closure(names)), root, UNUSED)


def sysroot(arch: Arch) -> Path:
    """The headers and libraries that the tools are built against."""
    def make(root: Path) -> None:
        unpack(arch, packages("sysroot"), root)
        for link in (root / "usr/lib" / arch.triplet).iterdir():
            if link.is_symlink() and (target := link.readlink()).is_absolute():
                link.unlink()
                link.symlink_to(root / target.relative_to("/"))

    return cache.entry(f"sysroot-{arch.name}-{cache.digest(*packages('sysroot'))}", make,
                       f"fetching the {arch.name} libraries that the tools need")


def get(name: str, arch: Arch, finish: Callable[[Path], None]) -> Path:
    """Return a directory with root.img and busybox. finish() runs guest/finish in a new one."""
    suites = NESTED.get(name, ())
    names = sorted({*packages("base"), *([] if suites else packages(name))})
    nested = packages(name) if suites else []
    etc = sorted((host.VM / "guest/etc").iterdir())

    def make(path: Path) -> None:
        with cache.scratch() as directory:
            root = directory / "root"
            unpack(arch, names, root)
            for file in etc:
                shutil.copy(file, root / "etc")
            for mount in "home/user", "share", "shared", "src", "usr/lib/modules", "vm":
                (root / mount).mkdir(parents=True, exist_ok=True)
            # The guest would take a minute over this.
            if sys.version_info[:2] == GUEST_PYTHON:
                host.run(sys.executable, "-m", "compileall", "-q", "-j0", "-s", root, "-p", "/",
                         "--invalidation-mode", "unchecked-hash", "-x", "/tests?/",
                         *root.glob("usr/lib/python3*"))
            for suite in suites:
                unpack(arch, nested, root / "srv" / suite, suite)
            os.link(root / "usr/bin/busybox", path / "busybox")
            disk.image(root, path / "root.img", SPARE_MIB)
        finish(path)

    key = cache.digest(*names, *suites, *nested, *etc, host.VM / "guest/finish")
    return cache.entry(f"rootfs-{name}-{arch.name}-{key}", make,
                       f"making the guest's {name} userland for {arch.name}, once (a few minutes)")
