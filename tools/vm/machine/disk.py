# SPDX-License-Identifier: GPL-2.0-or-later
"""File system images."""

import os
import stat
from pathlib import Path

from . import host

BLOCK = 4096
MIB = 1 << 20


def image(tree: Path, target: Path, spare_mib: int) -> None:
    """Make an ext2 image of a directory, with root as the owner of everything."""
    sizes = [os.lstat(os.path.join(parent, name)).st_size
             for parent, directories, files in os.walk(tree) for name in directories + files]
    inodes = len(sizes) + 64 * spare_mib
    blocks = sum(size // BLOCK + 2 for size in sizes) + inodes * 256 // BLOCK
    mib = blocks * BLOCK // MIB + spare_mib + 2
    with target.open("wb") as file:
        file.truncate((mib + mib % 2) * MIB)
    host.run(*(["fakeroot"] if os.geteuid() else []), "mke2fs", "-q", "-t", "ext2", "-m", "0",
             "-b", str(BLOCK), "-I", "256", "-N", str(inodes), "-O", "^resize_inode",
             "-E", "no_copy_xattrs", "-d", tree, target)


def initramfs(files: dict[str, bytes], target: Path) -> None:
    """Write executable files, and their directories, as a cpio archive in the "newc" format."""
    directories = sorted({str(parent) for name in files for parent in Path(name).parents[:-1]})
    members = [*((name, stat.S_IFDIR, b"") for name in directories),
               *((name, stat.S_IFREG, data) for name, data in files.items()),
               ("TRAILER!!!", stat.S_IFREG, b"")]
    with target.open("wb") as archive:
        for inode, (name, kind, data) in enumerate(members, 1):
            path = os.fsencode(name) + b"\0"
            fields = (inode, kind | 0o755, 0, 0, 1, 0, len(data), 0, 0, 0, 0, len(path), 0)
            header = "070701" + "".join(f"{field:08x}" for field in fields)
            for part in header.encode() + path, data:
                archive.write(part + bytes(-len(part) % 4))
