# SPDX-License-Identifier: GPL-2.0-or-later
"""What Debian 12 is too old for: the newest headers, their compiler, and a later QEMU."""

import dataclasses
from pathlib import Path

from . import cache, debian, host, kernel
from .arch import ARCHES, Arch

SUITE = "trixie"


def _adopt(tree: Path, root: Path) -> None:
    """Make the programs in a tree run with the C library under root, not the host's older one."""
    libraries = next(root.glob("usr/lib/*/libc.so.6")).parent
    loader = next(libraries.glob("ld-linux*"))
    for path in tree.rglob("*"):
        if (path.is_file() and not path.is_symlink() and path.stat().st_mode & 0o100
                and ".so" not in path.name
                and not host.attempt("patchelf", "--print-interpreter", path).returncode):
            host.run("patchelf", "--set-interpreter", loader, path)
            host.run("patchelf", "--force-rpath", "--set-rpath", libraries, path)


def toolchain() -> Path:
    """Return the directory of the suite's compilers."""
    def make(root: Path) -> None:
        host.require("patchelf")
        archive = debian.Archive(SUITE, debian.host_arch())
        compilers = [f"gcc-{arch.triplet}" for arch in ARCHES.values()]
        names = archive.closure(["libelf1t64", *compilers])
        debian.unpack(archive.download(*names), root, ["./usr/share", "*/lto1", "*-lto-dump*"])
        _adopt(root, root)

    return cache.entry(f"toolchain-{SUITE}", make, f"fetching the compilers of {SUITE}") / "usr/bin"


def emulator(arch: Arch) -> Path:
    """Return the suite's QEMU, whose Raspberry Pis have an SPI controller."""
    def make(root: Path) -> None:
        host.require("patchelf")
        archive = debian.Archive(SUITE, debian.host_arch())
        libraries = [name for name in archive.closure(archive.depends("qemu-system-arm"))
                     if "lib" in name]
        debian.unpack(archive.download("qemu-system-arm", *libraries), root, ["./usr/share"])
        _adopt(root / "usr/bin", root)

    root = cache.entry(f"qemu-{SUITE}", make, f"fetching the QEMU of {SUITE}")
    return root / "usr/bin" / arch.qemu


def headers(arch: Arch) -> kernel.Headers:
    programs = toolchain()
    packaged = kernel.packaged_headers(f"{SUITE}-backports", arch)
    scripts = (packaged.objects / "scripts").resolve()
    adopted = scripts / ".adopted"
    with cache.lock(f"adopt-{arch.name}"):
        if not adopted.exists():
            _adopt(scripts, programs.parents[1])
            adopted.touch()
    return dataclasses.replace(packaged, toolchain=programs)
