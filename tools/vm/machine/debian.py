# SPDX-License-Identifier: GPL-2.0-or-later
"""Debian's archive, through an apt that leaves the host's package state alone."""

import os
import re
import time
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from . import cache, host

LISTS_SECONDS = 3600
KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"


def mirror() -> str:
    if chosen := os.environ.get("EPAPER_MIRROR"):
        return chosen
    targets = host.run("apt-get", "indextargets", "--no-release-info",
                       "--format", "$(RELEASE) $(REPO_URI)")
    found = re.findall(r"^(?:bookworm|trixie|forky|sid|(?:old|un)?stable|testing) (\S+)$",
                       targets, re.MULTILINE)
    # Third parties name their suites after Debian's, too.
    for uri in sorted(found, key=lambda uri: not re.search(r"debian(\.list)?/?$", uri)):
        return str(uri)
    raise host.Error("apt's sources name no Debian mirror; set EPAPER_MIRROR to one")


def host_arch() -> str:
    return host.run("dpkg", "--print-architecture").strip()


def version_key(name: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", name)]


class Archive:
    """One suite for one architecture, or for "source", with nothing installed."""

    def __init__(self, suite: str, arch: str) -> None:
        host.require("debian-archive-keyring", "xz-utils")
        self.name = f"apt/{suite}-{arch}"
        self.state = cache.ROOT / self.name
        self.config = self.state / "apt.conf"
        updated = self.state / "updated"
        with cache.lock(self.name):
            if not updated.exists() or updated.stat().st_mtime < time.time() - LISTS_SECONDS:
                self._configure(suite, arch)
                self._apt("apt-get", "update", "--error-on=any")
                updated.touch()

    def _configure(self, suite: str, arch: str) -> None:
        for directory in "lists/partial", "archives/partial", "empty":
            (self.state / directory).mkdir(parents=True, exist_ok=True)
        kind, arch = ("deb-src", host_arch()) if arch == "source" else ("deb", arch)
        (self.state / "status").touch()
        (self.state / "sources.list").write_text(
            f"{kind} [signed-by={KEYRING}] {mirror()} {suite} main\n")
        self.config.write_text(f"""
            #clear APT::Update;
            #clear APT::Architectures;
            #clear APT::Default-Release;
            #clear DPkg;
            APT::Architecture "{arch}";
            APT::Architectures {{ "{arch}"; }};
            APT::Install-Recommends "false";
            APT::Sandbox::User "root";
            Acquire::Languages "none";
            Acquire::Retries "3";
            Acquire::IndexTargets::deb::DEP-11::DefaultEnabled "false";
            Dir::State "{self.state}";
            Dir::State::status "{self.state}/status";
            Dir::Cache "{self.state}";
            Dir::Cache::pkgcache "pkgcache.bin";
            Dir::Etc::sourcelist "{self.state}/sources.list";
            Dir::Etc::sourceparts "{self.state}/empty";
            Dir::Etc::preferencesparts "{self.state}/empty";
        """)

    def _apt(self, program: str, *words: str, cwd: Path | None = None) -> str:
        return host.run(program, "-q", "-c", self.config, *words, cwd=cwd)

    def names(self, prefix: str) -> list[str]:
        return self._apt("apt-cache", "pkgnames", prefix).split()

    def depends(self, package: str) -> list[str]:
        """What the newest version of a package names as its dependencies."""
        record = self._apt("apt-cache", "show", "--no-all-versions", package)
        field = re.search(r"^Depends: (.*)", record, re.MULTILINE)
        return [re.split(r"[ :]", item)[0] for item in field[1].split(", ")] if field else []

    def closure(self, packages: Iterable[str]) -> list[str]:
        """These packages, and all that apt would install with them."""
        return re.findall(r"^Inst (\S+)", self._apt("apt-get", "-s", "install", *packages),
                          re.MULTILINE)

    def download(self, *packages: str) -> list[Path]:
        directory = self.state / "archives"
        with cache.lock(self.name), cache.scratch() as empty:
            # apt lists only the files that its working directory lacks.
            uris = self._apt("apt-get", "download", "--print-uris", *packages, cwd=empty)
            self._apt("apt-get", "download", *packages, cwd=directory)
        return [directory / line.split()[1] for line in uris.splitlines()]

    def download_source(self, package: str, series: str, directory: Path) -> Path:
        """Fetch the upstream tarball of the last release in a series such as 6.18."""
        versions = re.findall(rf"^Version: ({re.escape(series)}\..*)",
                              self._apt("apt-cache", "showsrc", package), re.MULTILINE)
        if not versions:
            raise host.Error(f"the mirror no longer has the source of {package} {series}")
        last = max(versions, key=version_key)
        self._apt("apt-get", "source", "--download-only", "--tar-only", f"{package}={last}",
                  cwd=directory)
        return next(directory.glob("*.orig.tar.*"))


def unpack(debs: Iterable[Path], root: Path, exclude: Iterable[str] = ()) -> None:
    """Extract packages, without running their scripts."""
    options = [f"--exclude={pattern}" for pattern in exclude]

    def extract(deb: Path) -> None:
        host.run("bash", "-o", "pipefail", "-c",
                 'dpkg-deb --fsys-tarfile "$0" | tar -x --keep-directory-symlink "$@"',
                 deb, "-C", root, *options)

    root.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(host.JOBS) as pool:
        list(pool.map(extract, debs))
