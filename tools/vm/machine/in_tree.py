# SPDX-License-Identifier: GPL-2.0-or-later
"""The driver's directory and its binding, dropped into a copy of the kernel's source."""

import shutil
from collections.abc import Iterator
from pathlib import Path

from . import cache, host, kernel
from .arch import Arch

DRM = "drivers/gpu/drm"
BINDINGS = "Documentation/devicetree/bindings"
NEEDED = "MODULES DRM DRM_FBDEV_EMULATION GPIOLIB HWMON SPI OF".split()


def _append(path: Path, line: str) -> None:
    """The copy is made of hard links, so the file has to be replaced."""
    text = path.read_text()
    path.unlink()
    path.write_text(f"{text}{line}\n")


def _driver(headers: kernel.Headers, choice: str, product: str) -> str:
    kernel.configure(headers, "".join(f"CONFIG_{name}=y\n" for name in NEEDED)
                     + f"CONFIG_DRM_EPAPER={choice}\n")
    host.run(*headers.make("prepare"))
    said = host.said_by(*headers.make("W=1", f"{DRM}/epaper/"))
    made = (headers.objects / DRM / "epaper" / product).exists()
    return said or ("" if made else f"there is no {product}\n")


def _binding(tree: Path, scratch: Path) -> str:
    """The steps of dt_binding_check, which itself refuses the dt-schema of Debian 12."""
    host.require("device-tree-compiler", "dt-schema")
    binding = shutil.copy(host.CHECKOUT / "dt-bindings/display/epaper.yaml",
                          tree / BINDINGS / "display")
    (scratch / "example.dts").write_text(host.run("dt-extract-example", binding))
    host.run("cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp", f"-I{tree}/include",
             scratch / "example.dts", scratch / "expanded.dts")
    return (host.said_by("dt-doc-validate", "-u", tree / BINDINGS, binding)
            + host.said_by("dtc", "-Wno-avoid_unnecessary_addr_size",
                           "-o", scratch / "example.dtb", scratch / "expanded.dts"))


def checks(arch: Arch) -> Iterator[tuple[str, str]]:
    """Yield what has been built, and what is wrong with it. The kernel is not linked."""
    source = kernel.source()
    with cache.scratch() as scratch:
        tree = scratch / "linux"
        host.run("cp", "-al", source, tree)
        shutil.copytree(host.CHECKOUT / DRM / "epaper", tree / DRM / "epaper",
                        ignore=shutil.ignore_patterns("*.o", ".*"))
        _append(tree / DRM / "Kconfig", f'source "{DRM}/epaper/Kconfig"')
        _append(tree / DRM / "Makefile", "obj-$(CONFIG_DRM_EPAPER) += epaper/")
        headers = kernel.Headers(arch, tree, scratch / "objects")
        headers.objects.mkdir()

        yield "built in", _driver(headers, "y", "built-in.a")
        yield "as a module", _driver(headers, "m", "epaper.o")
        yield "the binding", _binding(tree, scratch)
