# SPDX-License-Identifier: GPL-2.0-or-later
"""QEMU's Raspberry Pis: their device trees, and the initramfs that is their only file system."""

import os
import shutil
import sys
from pathlib import Path

from . import build, cache, debian, devicetree, disk, host, kernel, rootfs
from .arch import Arch
from .slots import Slot


def _extend(base: Path, addition: str, tree: Path) -> None:
    source = host.run("dtc", "-q", "-I", "dtb", "-O", "dts", base)
    host.run("dtc", "-q", "-@", "-I", "dts", "-O", "dtb", "-o", tree,
             stdin=source + (host.VM / addition).read_text())


def write_pi3_tree(tree: Path, linux: kernel.Kernel, specs: list[str]) -> None:
    """Each spec is what would follow "dtoverlay=epaper," in config.txt."""
    _extend(linux.directory / kernel.PI3_TREE, "pi3.dtsi", tree)
    for spec in specs:
        done = host.attempt(sys.executable, "-S", host.VM / "dtapply", tree, tree, build.overlay(),
                            *spec.split(","))
        if done.returncode:
            raise host.UsageError(f"{spec}: {done.stderr.strip()}")


def write_pi0_tree(tree: Path, slots: list[Slot], quirks: list[str]) -> None:
    devicetree.write(tree, slots, quirks, cpus=0)
    virt = [f"/{name}" for name in host.run("fdtget", "-l", tree, "/").split()
            if "@" in name or name == "timer"]
    host.run("fdtput", "-r", tree, *virt)
    _extend(tree, "pi0.dtsi", tree)


def _busybox(arch: Arch) -> Path:
    def make(root: Path) -> None:
        debian.unpack(debian.Archive(rootfs.SUITE, arch.name).download("busybox-static"), root)

    return cache.entry(f"busybox-{arch.name}", make,
                       f"fetching busybox for {arch.name}") / "bin/busybox"


def write_initramfs(tree: Path, target: Path, arch: Arch, share: Path | None,
                    parameters: dict[str, list[str]]) -> None:
    """Pack a tree that already has the command and the modules."""
    shutil.copy(host.VM / "guest/raspi-init", tree / "init")
    files = {"bin/busybox": _busybox(arch).read_bytes(),
             "etc/modprobe.d/epaper-vm.conf": os.fsencode("".join(
                 f"options {name} {' '.join(words)}\n" for name, words in parameters.items()))}
    for top, inside in (tree, ""), *([(share, "share")] if share else []):
        files |= {str(inside / path.relative_to(top)): path.read_bytes()
                  for path in top.rglob("*") if path.is_file()}
    disk.initramfs(files, target)
