# SPDX-License-Identifier: GPL-2.0-or-later
"""What a run brings into the guest: the initramfs, and the disk that it mounts at /vm."""

import compileall
import json
import os
import py_compile
import shlex
import shutil
from collections.abc import Mapping
from pathlib import Path

from . import build, disk, host, kernel
from .arch import Arch
from .slots import Slot

SHARED = host.CHECKOUT.parent / "shared"
NOT_COPIED = (".git", ".mypy_cache", "__pycache__")


def initramfs(target: Path, linux: kernel.Kernel, busybox: Path) -> None:
    files = {"init": (host.VM / "guest/initramfs").read_bytes(), "busybox": busybox.read_bytes()}
    modules = kernel.module_files(linux.modules)
    modules |= {path.stem: path for path in build.modules("support", linux.headers)}
    needed = kernel.dependencies(["crc32c_generic", "ext4", "epaper_vm"], modules)
    for position, name in enumerate(needed):
        files[f"{position}-{name}.ko"] = modules[name].read_bytes()
    disk.initramfs(files, target)


def _snapshot(source: Path, target: Path) -> None:
    def ignore(directory: str, names: list[str]) -> list[str]:
        # The cache, and with it the copy being made, may be inside the checkout.
        return [name for name in names
                if name in NOT_COPIED or Path(directory, name) in target.parents]

    shutil.copytree(source.resolve(), target, symlinks=True, ignore=ignore)


def _compile(directory: Path, root: Path) -> None:
    """The guest cannot keep bytecode on a read-only mount, and is slow to make it."""
    compileall.compile_dir(directory, quiet=2, stripdir=str(root), prependdir="/",
                           invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH)


def add_command(tree: Path, command: list[str], settings: Mapping[str, str]) -> None:
    """Add all that guest/init needs to run a command."""
    tree.mkdir(exist_ok=True)
    shutil.copy(host.VM / "guest/init", tree)
    text = "".join(f"{name}={shlex.quote(value)}\n" for name, value in settings.items())
    (tree / "settings").write_bytes(os.fsencode(f"{text}set -- {shlex.join(command)}\n"))


def add_modules(tree: Path, linux: kernel.Kernel, extra: list[Path]) -> None:
    target = tree / "lib/modules" / linux.modules.name
    shutil.copytree(linux.modules, target, copy_function=os.link)
    (target / "extra").mkdir()
    for module in extra:
        os.link(module, target / "extra" / module.name)
    host.run("depmod", "-b", tree, target.name)


def add_project(tree: Path, arch: Arch, slots: list[Slot],
                parameters: Mapping[str, list[str]]) -> None:
    _snapshot(host.CHECKOUT, tree / "src")
    if SHARED.is_dir():
        _snapshot(SHARED, tree / "shared")
    for library in (tree / "src/tools/testing").rglob("lib"):
        _compile(library, tree)

    shutil.copytree(build.tools(arch), tree / "local", copy_function=os.link)
    shutil.copy(build.replay(arch), tree / "local/bin")

    root = tree / "root"
    for directory in "etc/modprobe.d", "run", "usr/lib/udev/rules.d":
        (root / directory).mkdir(parents=True)
    for rules in (host.CHECKOUT / "tools/install").glob("*.rules"):
        shutil.copy(rules, root / "usr/lib/udev/rules.d")
    shutil.copy(host.CHECKOUT / "tools/install/epaper-udev", root / "usr/lib/udev")
    package = root / "usr/lib/python3/dist-packages/epaper"
    _snapshot(host.CHECKOUT / "python/epaper", package)
    _compile(package, root)
    (root / "etc/modprobe.d/epaper-vm.conf").write_text("".join(
        f"options {module} {word}\n" for module in parameters for word in parameters[module]))
    (root / "run/epaper-vm.json").write_text(json.dumps([slot.describe() for slot in slots]))
