# SPDX-License-Identifier: GPL-2.0-or-later
"""Builds of the checkout for the guest, outside it and only when their sources change."""

import os
import shutil
import sys
from collections.abc import Callable
from pathlib import Path

from . import cache, host, rootfs
from .arch import Arch
from .kernel import Headers

OVERLAY = host.CHECKOUT / "dt-bindings/overlays/epaper-overlay.dts"
REPLAY = "tools/sim/replay"
SOURCE_SUFFIXES = (".c", ".h")

# For each set of modules: its directory, and where else its sources lie.
MODULES = {
    "driver": (".", ["Kbuild", "VERSION", "drivers"]),
    "simulator": ("tools/sim", ["tools/sim"]),
    "support": ("tools/vm/kmod", ["tools/vm/kmod"]),
}


def files_under(*names: str) -> list[Path]:
    tops = [host.CHECKOUT / name for name in names]
    return sorted(path for top in tops for path in [top, *top.rglob("*")]
                  if path.is_file() and "__pycache__" not in path.parts)


def module_sources(part: str) -> list[Path]:
    return [path for path in files_under(*MODULES[part][1])
            if (path.name in ("Kbuild", "Makefile", "VERSION") or path.suffix in SOURCE_SUFFIXES)
            and not path.name.endswith(".mod.c") and host.CHECKOUT / REPLAY not in path.parents]


def mirror(sources: list[Path], target: Path) -> None:
    """Copy sources for kbuild, which before 6.13 can only build beside them."""
    copies = {target / path.relative_to(host.CHECKOUT): path for path in sources}
    for old in target.rglob("*"):
        if old.suffix in (*SOURCE_SUFFIXES, ".ko") and old not in copies:
            old.unlink()
    for copy, path in copies.items():
        data = path.read_bytes()
        if not copy.exists() or copy.read_bytes() != data:
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(data)


def complaints(part: str, headers: Headers, *words: str) -> str:
    """Build modules from nothing with W=1 and -Werror. Return all that the build says."""
    headers.arch.require_compiler()
    with cache.scratch() as objects:
        mirror(module_sources(part), objects)
        done = host.attempt(*headers.make(f"M={objects / MODULES[part][0]}", "-k", "W=1",
                                          "KCFLAGS=-Werror", *words))
    said = (done.stdout + done.stderr).replace(f"{objects}/", "")
    return said or (f"make failed with status {done.returncode}" if done.returncode else "")


def calls(part: str, headers: Headers) -> dict[str, set[str]]:
    """For each object file of the modules, those whose functions it refers to."""
    with cache.scratch() as objects:
        mirror(module_sources(part), objects)
        host.run(*headers.make(f"M={objects / MODULES[part][0]}", "modules"))
        listing = host.run(f"{headers.arch.triplet}-nm", "-AP", *(
            path.with_suffix(".o") for path in objects.rglob("*.c")
            if path.with_suffix(".o").exists() and not path.name.endswith(".mod.c")))
    symbols = [line.replace(f"{objects}/", "").split()[:3] for line in listing.splitlines()]
    homes = {name: file for file, name, kind in symbols if kind == "T"}
    return {file: {homes[name] for user, name, kind in symbols
                   if user == file and kind == "U" and name in homes} for file, _, _ in symbols}


def _product(name: str, against: str, sources: list[Path],
             build: Callable[[Path, Path], None]) -> Path:
    """Results are shared by content. The objects are this checkout's, for quick rebuilds."""
    def make(result: Path) -> None:
        # Not into a pipe, where standard error should be the command's alone.
        if sys.stderr.isatty():
            host.note(f"building the {name}")
        cache.prune("built")
        cache.prune("objects")
        objects = f"objects/{name}-{cache.digest(against, str(host.CHECKOUT))}"
        directory = cache.entry(objects, lambda _: None)
        with cache.lock(objects):
            build(directory, result)

    return cache.entry(f"built/{name}-{cache.digest(against, *sources)}", make)


def modules(part: str, headers: Headers) -> list[Path]:
    sources = module_sources(part)

    def build(objects: Path, result: Path) -> None:
        headers.arch.require_compiler()
        mirror(sources, objects)
        host.run(*headers.make(f"M={objects / MODULES[part][0]}", "modules"))
        for module in objects.rglob("*.ko"):
            host.run(f"{headers.arch.triplet}-strip", "--strip-debug", "-o", result / module.name,
                     module)

    return sorted(_product(part, str(headers.objects), sources, build).glob("*.ko"))


def sysroot_flags(arch: Arch) -> str:
    root = rootfs.sysroot(arch)
    lib = root / "usr/lib" / arch.triplet
    # A cross compiler looks at its own C library first, which may be newer than the guest's.
    return (f"--sysroot={root} -B{lib} -L{lib} -Wl,-rpath-link,{lib} "
            f"-isystem {root}/usr/include/{arch.triplet} -isystem {root}/usr/include")


def tools_make(arch: Arch, directory: str, objects: Path) -> list[host.Word]:
    """The make command that cross-builds programs against the guest's libraries."""
    arch.require_compiler()
    host.require("pkgconf")
    root = rootfs.sysroot(arch)
    pkg_config = (f"env PKG_CONFIG_SYSROOT_DIR={root} PKG_CONFIG_PATH= PKG_CONFIG_LIBDIR="
                  f"{root}/usr/lib/{arch.triplet}/pkgconfig:{root}/usr/share/pkgconfig pkgconf")
    return ["make", "-s", f"-j{host.JOBS}", "-C", host.CHECKOUT / directory, f"O={objects}",
            f"CC={arch.triplet}-gcc {sysroot_flags(arch)}", f"PKG_CONFIG={pkg_config}"]


def _libraries(arch: Arch) -> str:
    return " ".join([arch.name, *rootfs.packages("sysroot")])


def tool_sources() -> list[Path]:
    return files_under("VERSION", "tools/Makefile", "tools/common", "tools/epaperctl",
                       "tools/epaper-probe")


def tools(arch: Arch) -> Path:
    """Return the guest's /usr/local."""
    def build(objects: Path, result: Path) -> None:
        host.run(*tools_make(arch, "tools", objects), "install", "examples", f"DESTDIR={result}",
                 "PREFIX=/usr/local")
        for example in objects.glob("examples/*"):
            if example.is_file() and os.access(example, os.X_OK):
                shutil.copy(example, result / "usr/local/bin")

    sources = tool_sources() + files_under("Documentation/examples")
    return _product("tools", _libraries(arch), sources, build) / "usr/local"


def replay(arch: Arch) -> Path:
    def build(objects: Path, result: Path) -> None:
        host.run(*tools_make(arch, REPLAY, objects))
        shutil.copy(objects / "epaper-replay", result)

    return _product("replay", _libraries(arch), files_under(REPLAY), build) / "epaper-replay"


def overlay() -> Path:
    def make(result: Path) -> None:
        host.run("dtc", "-q", "-@", "-o", result / "epaper.dtbo", OVERLAY)

    return cache.entry(f"built/overlay-{cache.digest(OVERLAY)}", make) / "epaper.dtbo"
