# SPDX-License-Identifier: GPL-2.0-or-later
"""The tools, built for the host itself."""

from pathlib import Path

from . import build, cache, host, rootfs


def require_libraries() -> None:
    host.require("gcc", "make", "pkgconf", *rootfs.packages("sysroot"))


def require_optional() -> None:
    """What epaperctl loads on demand."""
    host.require("fonts-dejavu-core", "libheif1", "libpangocairo-1.0-0", "librsvg2-common")


def tools(cflags: str) -> Path:
    """Return the prefix that they are installed under."""
    def make(prefix: Path) -> None:
        host.run("make", "-C", host.CHECKOUT / "tools", f"-j{host.JOBS}", f"O={prefix}/build",
                 "install", f"PREFIX={prefix}", f"CFLAGS={cflags}")

    require_libraries()
    cache.prune("native-tools")
    return cache.entry(f"native-tools/{cache.digest(cflags, *build.tool_sources())}", make)
