# SPDX-License-Identifier: GPL-2.0-or-later
"""Attribute files, with one system call for each access so that errors are the kernel's."""

import os


def read_bytes(path):
    with open(path, "rb", buffering=0) as file:
        return file.readall()


def read(path):
    return read_bytes(path).decode().strip()


def write(path, value):
    fd = os.open(path, os.O_WRONLY)
    try:
        os.write(fd, value if isinstance(value, bytes) else str(value).encode())
    finally:
        os.close(fd)


def child(directory, prefix):
    """The name of the one entry that starts with prefix."""
    names = [name for name in os.listdir(directory) if name.startswith(prefix)]
    assert len(names) == 1, f"{directory} has {names}, expected one {prefix}*"
    return names[0]
