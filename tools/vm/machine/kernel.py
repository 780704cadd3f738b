# SPDX-License-Identifier: GPL-2.0-or-later
"""Kernels to boot and to build against: Debian's, and 6.18 built from Debian's source."""

import lzma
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

# The stock modules that the guest can load. A kernel may have some built in.
MODULES = ("9p 9pnet_virtio crc32c_generic drm drm_kms_helper drm_shmem_helper evdev ext4 fixed "
           "spidev uinput virtio_console virtio_gpu virtio_mmio").split()


@dataclass(frozen=True)
class Headers:
    """What it takes to build a module."""

    arch: Arch
    source: Path
    objects: Path
    variables: tuple[str, ...] = ()

    def make(self, *words: host.Word) -> list[host.Word]:
        prefix = f"{self.arch.triplet}-"
        return ["make", "-s", f"-j{host.JOBS}", "-C", self.source, f"O={self.objects}",
                f"ARCH={self.arch.kernel}", f"CROSS_COMPILE={prefix}", f"CC={prefix}gcc",
                "CONFIG_DEBUG_INFO_BTF_MODULES=", "CONFIG_DEBUG_INFO=", *self.variables, *words]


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


def unpack_headers(suite: str, arch: Arch, root: Path) -> str:
    """Unpack the suite's current headers with the host's build tools. Return their release."""
    archive = debian.Archive(suite, arch.name)
    package = next(name for name in archive.depends(f"linux-headers-{arch.flavour}")
                   if name.startswith("linux-headers-"))
    parts = archive.depends(package)
    debs = archive.download(package, *(name for name in parts
                                       if name.startswith(("linux-headers-", "linux-base-"))))
    debs += debian.Archive(suite, debian.host_arch()).download(
        *(name for name in parts if name.startswith("linux-kbuild-")))
    debian.unpack(debs, root)
    return package.removeprefix("linux-headers-")


def headers_in(root: Path, arch: Arch) -> Headers:
    return Headers(arch, next(root.glob("usr/src/linux-headers-*-common")),
                   next(root.glob(f"usr/src/linux-headers-*-{arch.flavour}")))


def _packaged(name: str, arch: Arch) -> Kernel:
    def make(path: Path) -> None:
        arch.require_compiler()
        host.require("kmod", "libelf1")
        release = unpack_headers(SUITES[name], arch, path)
        with cache.scratch() as directory:
            root = directory / "root"
            archive = debian.Archive(SUITES[name], arch.name)
            debian.unpack(archive.download(f"linux-image-{release}"), root)
            shutil.copy(root / f"boot/vmlinuz-{release}", path / "Image")
            _install_modules(arch, next(root.glob(f"**/lib/modules/{release}")),
                             path / "lib/modules" / release)

    path = cache.entry(f"kernel-{name}-{arch.name}-{cache.digest(*MODULES)}", make,
                       f"fetching Linux {name} for {arch.name}")
    return Kernel(headers_in(path, arch), path)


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
