# SPDX-License-Identifier: GPL-2.0-or-later
"""Handing a frame to the driver as one DRM commit, which no other writer can tear."""

from __future__ import annotations

import contextlib
import errno
import fcntl
import mmap
import os
import struct
from array import array
from collections.abc import Iterator
from pathlib import Path

from PIL import Image

from . import errors

# The number and the argument of each ioctl, from drm.h and drm_mode.h
GET_RESOURCES = 0xa0, "=4Q8I"
SET_CRTC = 0xa2, "=Q7I68s"
GET_CONNECTOR = 0xa7, "=4Q12I"
ADD_FRAMEBUFFER = 0xae, "=7I"
CREATE_DUMB = 0xb2, "=6IQ"
MAP_DUMB = 0xb3, "=2IQ"
DROP_MASTER = 0x641f
AUTHENTICATE = 0x40046411
MODE_BYTES = 68


def _call(card: int, request: tuple[int, str], *fields: int | bytes) -> tuple[int, ...]:
    number, layout = request
    argument = bytearray(struct.pack(layout, *fields))
    fcntl.ioctl(card, 0xc0006400 | len(argument) << 16 | number, argument)
    return struct.unpack(layout, argument)


def _address(memory: array[int]) -> int:
    return memory.buffer_info()[0]


def _is_master(card: int) -> bool:
    """Only a master may authenticate others, and nobody has the token 0."""
    try:
        fcntl.ioctl(card, AUTHENTICATE, bytes(4))
    except OSError as error:
        return error.errno != errno.EACCES
    return True


def _users(node: Path) -> str:
    """Only debugfs tells which is master, so this names each process that has the card open."""
    users = []
    for pid in filter(str.isdigit, os.listdir("/proc")):
        process = Path("/proc", pid)
        with contextlib.suppress(OSError):
            if int(pid) != os.getpid() and any(os.path.realpath(file) == str(node)
                                               for file in (process / "fd").iterdir()):
                users.append(f"{(process / 'comm').read_text().strip()} (pid {pid})")
    return " or ".join(users) or "another program"


def _framebuffer(card: int, image: Image.Image) -> int:
    _, _, _, _, handle, pitch, size = _call(card, CREATE_DUMB, image.height, image.width, 32,
                                            0, 0, 0, 0)
    _, _, offset = _call(card, MAP_DUMB, handle, 0, 0)
    with mmap.mmap(card, size, offset=offset) as pixels:
        pixels.write(image.tobytes("raw", "BGRX", pitch))
    return _call(card, ADD_FRAMEBUFFER, 0, *image.size, pitch, 32, 24, handle)[0]


def _commit(card: int, image: Image.Image) -> None:
    crtc, connector, mode = array("I", [0]), array("I", [0]), array("B", bytes(MODE_BYTES))
    _call(card, GET_RESOURCES, 0, _address(crtc), _address(connector), 0, 0, 1, 1, *[0] * 5)
    # Asking for no modes has the connector probed.
    for count in 0, 1:
        _call(card, GET_CONNECTOR, 0, _address(mode), 0, 0, count, 0, 0, 0, connector[0], *[0] * 7)
    _call(card, SET_CRTC, _address(connector), 1, crtc[0], _framebuffer(card, image), 0, 0, 0, 1,
          mode.tobytes())


@contextlib.contextmanager
def showing(node: Path, image: Image.Image) -> Iterator[None]:
    """Commit an RGB image, and be DRM master for the body. The driver then keeps the frame."""
    try:
        with node.open("r+b", buffering=0) as card:
            if not _is_master(card.fileno()):
                raise errors.InUseError(f"{node}: {_users(node)} is DRM master; stop it first")
            try:
                _commit(card.fileno(), image)
                yield
            finally:
                # A child that another thread has forked would otherwise keep the card.
                with contextlib.suppress(OSError):
                    fcntl.ioctl(card, DROP_MASTER)
    except OSError as error:
        raise errors.from_os(node, error) from error
