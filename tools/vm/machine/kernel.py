# SPDX-License-Identifier: GPL-2.0-or-later
"""Kernels to boot and to build against: Debian's, and 6.18 built from Debian's source."""

import lzma
import os
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from . import cache, debian, host
from .arch import Arch

SUITES = {"6.1": "bookworm", "6.12": "bookworm-backports"}
# Debian keeps the headers of its latest backport only, so 6.18 has to be built.
SOURCE_SERIES = "6.18"
SOURCE_SUITE = "trixie-backports"
CONFIGS = {"6.18": ["base.config"], "debug": ["base.config", "debug.config"]}
NAMES = [*SUITES, *CONFIGS]
# The Pi Zero's processor, which Debian's 32-bit kernels leave out.
ARMV6 = "".join(f"CONFIG_{name}=y\n" for name in (
    "MMU ARCH_MULTIPLATFORM ARCH_MULTI_V6 ARCH_MULTI_V7 ARCH_BCM ARCH_BCM2835 ARCH_VIRT AEABI"
).split())

# The stock modules that the guest can load. A kernel may have some built in.
MODULES = ("9p 9pnet_virtio crc32c_generic drm drm_kms_helper drm_shmem_helper evdev ext4 fixed "
           "spidev uinput virtio_console virtio_gpu virtio_mmio bcm2835_wdt spi_bcm2835 "
           "i2c_dev").split()
PI3_TREE = "bcm2837-rpi-3-b.dtb"

NO_DEBUG_INFO = ["CONFIG_DEBUG_INFO=", "CONFIG_DEBUG_INFO_BTF_MODULES=", "CONFIG_PAHOLE_VERSION=0",
                 "PAHOLE=no-pahole"]


@dataclass(frozen=True)
class Headers:
    """What it takes to build a module."""

    arch: Arch
    source: Path
    objects: Path
    toolchain: Path | None = None

    def make(self, *words: host.Word) -> list[host.Word]:
        prefix = f"{self.arch.triplet}-"
        path = [f"PATH={self.toolchain}:{os.environ['PATH']}"] if self.toolchain else []
        return ["env", *path, "make", "-s", f"-j{host.JOBS}", "-C", self.source,
                f"O={self.objects}", f"ARCH={self.arch.kernel}", f"CROSS_COMPILE={prefix}",
                f"CC={prefix}gcc", *NO_DEBUG_INFO, *words]


@dataclass(frozen=True)
class Kernel:
    headers: Headers
    directory: Path

    @property
    def image(self) -> Path:
        return self.directory / "Image"

    @property
    def modules(self) -> Path:
        return next((self.directory / "lib/modules").iterdir())


def dependencies(names: list[str], files: dict[str, Path]) -> list[str]:
    """Those of the named modules that are among the files, each after what it needs."""
    order: list[str] = []

    def visit(name: str) -> None:
        if name in files and name not in order:
            for needed in host.run("modinfo", "-F", "depends", files[name]).strip().split(","):
                visit(needed.replace("-", "_"))
            order.append(name)

    for name in names:
        visit(name)
    return order


def module_files(tree: Path) -> dict[str, Path]:
    return {path.name.split(".")[0].replace("-", "_"): path
            for pattern in ("*.ko", "*.ko.xz") for path in tree.rglob(pattern)}


def _install_modules(arch: Arch, tree: Path, target: Path) -> None:
    (target / "kernel").mkdir(parents=True)
    files = module_files(tree)
    for name in dependencies(MODULES, files):
        data = files[name].read_bytes()
        copy = target / "kernel" / f"{name}.ko"
        copy.write_bytes(lzma.decompress(data) if files[name].suffix == ".xz" else data)
        # Unpacking a module and checking its signature and BTF are slow under emulation.
        host.run(f"{arch.triplet}-strip", "--strip-debug", "-R", ".BTF", copy)
    for name in "modules.builtin", "modules.builtin.modinfo", "modules.order":
        shutil.copy(tree / name, target)


def _download_headers(suite: str, arch: Arch, package: str) -> tuple[list[Path], str]:
    """Return the files, and the name of the package with the build tools."""
    archive = debian.Archive(suite, arch.name)
    parts = archive.depends(package)
    tools = next(name for name in parts if name.startswith("linux-kbuild-"))
    debs = archive.download(package, *(name for name in parts if name.startswith("linux-headers-")))
    return debs + debian.Archive(suite, debian.host_arch()).download(tools), tools


def _emulate_modpost(suite: str, arch: Arch, tools: str, root: Path) -> None:
    """Use the guest's modpost: Debian's 64-bit one takes 32-bit device tables for damaged."""
    host.require("qemu-user")
    native = root / "native"
    debian.unpack([*debian.Archive(suite, arch.name).download(tools),
                   *debian.Archive(suite.removesuffix("-backports"), arch.name).download("libc6")],
                  native)
    if not (native / "lib").exists():
        (native / "lib").symlink_to("usr/lib")
    program = f"usr/lib/{tools}/scripts/mod/modpost.real-lsb-32"
    (root / program).write_text(
        f'#!/bin/sh\nexec qemu-arm -L "{native}" "{native / program}" "$@"\n')


def packaged_headers(suite: str, arch: Arch) -> Headers:
    """A suite's newest headers, with the build tools for the host."""
    def make(path: Path) -> None:
        offered = [name for name in debian.Archive(suite, arch.name).names("linux-headers-")
                   if re.fullmatch(rf"linux-headers-[\d.]+(-\d+|\+deb[\d.]+)-{arch.flavour}", name)]
        # While a release spreads, a mirror can list files that it does not have yet.
        for package in sorted(offered, key=debian.version_key, reverse=True):
            try:
                debs, tools = _download_headers(suite, arch, package)
                break
            except host.Error as error:
                if "404" not in str(error):
                    raise
                host.note(f"the mirror lists {package} but lacks it; taking the one before")
        else:
            raise host.Error(f"the mirror has no kernel headers for {arch.name} in {suite}")
        debian.unpack(debs, path)
        if arch.kernel == "arm":
            _emulate_modpost(suite, arch, tools, path)

    root = cache.entry(f"headers-{suite}-{arch.name}", make,
                       f"fetching the kernel headers of {suite} for {arch.name}")
    return Headers(arch, next(root.glob("usr/src/linux-headers-*-common")),
                   next(root.glob(f"usr/src/linux-headers-*-{arch.flavour}")))


def _packaged(name: str, arch: Arch) -> Kernel:
    headers = packaged_headers(SUITES[name], arch)
    release = headers.objects.name.removeprefix("linux-headers-")

    def make(path: Path) -> None:
        arch.require_compiler()
        with cache.scratch() as directory:
            root = directory / "root"
            archive = debian.Archive(SUITES[name], arch.name)
            debian.unpack(archive.download(f"linux-image-{release}"), root)
            shutil.copy(root / f"boot/vmlinuz-{release}", path / "Image")
            for tree in root.rglob(PI3_TREE):
                shutil.copy(tree, path)
            _install_modules(arch, next(root.glob(f"**/lib/modules/{release}")),
                             path / "lib/modules" / release)

    key = cache.digest(*MODULES, PI3_TREE)
    return Kernel(headers, cache.entry(f"kernel-{release}-{key}", make,
                                       f"fetching Linux {release}"))


def source() -> Path:
    def make(path: Path) -> None:
        with cache.scratch() as directory:
            tarball = debian.Archive(SOURCE_SUITE, "source").download_source(
                "linux", SOURCE_SERIES, directory)
            host.run("tar", "-xf", tarball, "-C", path, "--strip-components=1",
                     "--exclude=*/drivers/gpu/drm/amd/include", "--exclude=*/tools/perf")

    return cache.entry(f"linux-{SOURCE_SERIES}", make,
                       f"fetching the source of Linux {SOURCE_SERIES}")


def configure(headers: Headers, wanted: str) -> None:
    headers.arch.require_compiler()
    host.require("bc", "bison", "flex", "kmod", "perl")
    fragment = headers.objects / "wanted.config"
    fragment.write_text(wanted)
    host.run(*headers.make("allnoconfig", f"KCONFIG_ALLCONFIG={fragment}"))
    got = (headers.objects / ".config").read_text().splitlines()
    lost = [line for line in wanted.splitlines() if line.startswith("CONFIG") and line not in got]
    if lost:
        raise host.Error(f"the kernel's configuration did not take {', '.join(lost)}")


def config(name: str) -> str:
    """The settings of a kernel that is built here, without the comments."""
    return "".join(line for file in CONFIGS[name] for line in (host.VM / "config" / file).open()
                   if line.startswith("CONFIG"))


def prepared_headers(arch: Arch) -> Headers:
    """Enough of 6.18 to compile against, but not to link."""
    tree = source()
    wanted = config("6.18") + (ARMV6 if arch.name == "armhf" else "")

    def make(path: Path) -> None:
        headers = Headers(arch, tree, path)
        configure(headers, wanted)
        host.run(*headers.make("modules_prepare"))

    return Headers(arch, tree, cache.entry(
        f"headers-{SOURCE_SERIES}-{arch.name}-{cache.digest(wanted)}", make,
        f"preparing the headers of Linux {SOURCE_SERIES} for {arch.name}"))


def _built(name: str, arch: Arch) -> Kernel:
    tree = source()

    def make(path: Path) -> None:
        headers = Headers(arch, tree, path)
        configure(headers, config(name))
        host.run(*headers.make("Image", "modules"))

    def install(path: Path) -> None:
        shutil.copy(objects / "arch/arm64/boot/Image", path)
        release = (objects / "include/config/kernel.release").read_text().strip()
        _install_modules(arch, objects, path / "lib/modules" / release)

    objects = cache.entry(f"linux-{name}-{cache.digest(config(name))}", make,
                          f"building the {name} kernel, once (about ten minutes on two cores)")
    key = cache.digest(objects.name, *MODULES)
    return Kernel(Headers(arch, tree, objects), cache.entry(f"kernel-{name}-{key}", install))


def get(name: str, arch: Arch) -> Kernel:
    return _packaged(name, arch) if name in SUITES else _built(name, arch)
