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
    """Write executable files as a cpio archive in the "newc" format."""
    with target.open("wb") as archive:
        for inode, (name, data) in enumerate([*files.items(), ("TRAILER!!!", b"")], 1):
            fields = (inode, stat.S_IFREG | 0o755, 0, 0, 1, 0, len(data), 0, 0, 0, 0,
                      len(name) + 1, 0)
            header = "070701" + "".join(f"{field:08x}" for field in fields) + name + "\0"
            for part in header.encode(), data:
                archive.write(part + bytes(-len(part) % 4))
