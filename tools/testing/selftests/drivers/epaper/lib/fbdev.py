# SPDX-License-Identifier: GPL-2.0-or-later
"""An fbdev client. Its geometry comes from sysfs, so that drawing needs no ioctl."""

import fcntl
import mmap
import os
import struct

from . import files, pictures

FBIOGET_VSCREENINFO, FBIOPUT_VSCREENINFO = 0x4600, 0x4601
FBIOPUT_CON2FBMAP, FBIOBLANK = 0x4610, 0x4611
FB_ACTIVATE_FORCE = 128
UNBLANK, BLANK_NORMAL, BLANK_POWERDOWN = 0, 1, 4


class Fbdev:
    def __init__(self, path):
        self.path = path
        self.sysfs = "/sys/class/graphics/" + os.path.basename(path)
        self.size = tuple(map(int, files.read(f"{self.sysfs}/virtual_size").split(",")))
        self.stride = int(files.read(f"{self.sysfs}/stride"))
        self.length = self.stride * self.size[1]
        self.fd = os.open(path, os.O_RDWR)
        self._memory = None

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.close()

    def close(self):
        if self._memory:
            self._memory.close()
            self._memory = None
        if self.fd is not None:
            os.close(self.fd)
            self.fd = None

    @property
    def memory(self):
        if not self._memory:
            self._memory = mmap.mmap(self.fd, self.length)
        return self._memory

    def frame(self, picture):
        """The bytes of a picture that is as wide as the screen."""
        data = bytearray(self.stride * picture.height)
        pictures.store(data, 0, self.stride, picture)
        return data

    def write(self, picture, top=0):
        """Draw whole rows with one write()."""
        data = self.frame(picture)
        written = os.pwrite(self.fd, data, top * self.stride)
        assert written == len(data), f"{self.path} took {written} of {len(data)} bytes"

    def draw(self, picture, at=(0, 0)):
        """Draw through the mapping. The kernel notices by itself, or at fsync()."""
        pictures.store(self.memory, at[1] * self.stride + at[0] * 4, self.stride, picture)

    def fsync(self):
        os.fsync(self.fd)

    def blank(self, level):
        fcntl.ioctl(self.fd, FBIOBLANK, level)

    def set_mode(self):
        """Set the mode that it has already, as fbset --force does."""
        screen = bytearray(160)
        fcntl.ioctl(self.fd, FBIOGET_VSCREENINFO, screen)
        struct.pack_into("I", screen, 84, FB_ACTIVATE_FORCE)
        fcntl.ioctl(self.fd, FBIOPUT_VSCREENINFO, screen)

    def take_console(self, terminal):
        """Move a virtual terminal here, as con2fbmap does."""
        number = int(self.path.removeprefix("/dev/fb"))
        fcntl.ioctl(self.fd, FBIOPUT_CON2FBMAP, struct.pack("2I", terminal, number))
