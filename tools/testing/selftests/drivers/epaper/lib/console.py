# SPDX-License-Identifier: GPL-2.0-or-later
"""Virtual terminals."""

import ctypes
import fcntl
import os
import struct
import termios

from PIL import Image

from . import files, pictures, system
from .fbdev import Fbdev

CLEAR, HIDE_CURSOR, SHOW_CURSOR = "\033[H\033[2J", "\033[?25l", "\033[?25h"

CURSOR_BLINK = "/sys/class/graphics/fbcon/cursor_blink"

KDFONTOP, KD_FONT_OP_GET = 0x4b72, 1
VT_ACTIVATE, VT_WAITACTIVE = 0x5606, 0x5607
TIOCL_UNBLANKSCREEN, TIOCL_BLANKSCREEN = 4, 14

# The kernel hands out every glyph padded to this many rows.
_GLYPH_ROWS = 32


class Terminal:
    """Context manager: a virtual terminal, in the foreground and with a blinking cursor."""

    def __init__(self, number=1):
        self.number = number
        self.fd = os.open(f"/dev/tty{number}", os.O_RDWR | os.O_NOCTTY)

    def __enter__(self):
        self._before = int(files.read("/sys/class/tty/tty0/active").removeprefix("tty"))
        self._activate(self.number)
        # The udev rules stop the blinking, but the driver must cope without them.
        system.run("udevadm", "settle")
        files.write(CURSOR_BLINK, 1)
        return self

    def __exit__(self, *exception):
        self.unblank()
        # As the rules left it. Reading the file tells only whether the timer is pending.
        files.write(CURSOR_BLINK, int("epaper" not in files.read("/sys/class/graphics/fb0/name")))
        self._activate(self._before)
        os.close(self.fd)

    def _activate(self, number):
        fcntl.ioctl(self.fd, VT_ACTIVATE, number)
        fcntl.ioctl(self.fd, VT_WAITACTIVE, number)

    def write(self, text):
        os.write(self.fd, text.encode())

    def blank(self):
        fcntl.ioctl(self.fd, termios.TIOCLINUX, bytes([TIOCL_BLANKSCREEN]))

    def unblank(self):
        fcntl.ioctl(self.fd, termios.TIOCLINUX, bytes([TIOCL_UNBLANKSCREEN]))

    def size(self):
        """(columns, rows)"""
        return tuple(os.get_terminal_size(self.fd))

    def render(self, size, lines):
        """A screen with these lines of ASCII, white on black, in the terminal's font."""
        glyphs = ctypes.create_string_buffer(512 * 4 * _GLYPH_ROWS)
        request = struct.pack("5IP", KD_FONT_OP_GET, 0, 32, _GLYPH_ROWS, 512,
                              ctypes.addressof(glyphs))
        width, height = struct.unpack("5IP", fcntl.ioctl(self.fd, KDFONTOP, request))[2:4]
        length = (width + 7) // 8 * _GLYPH_ROWS
        screen = Image.new("1", size)
        for row, line in enumerate(lines):
            for column, code in enumerate(line.encode()):
                glyph = glyphs[code * length:(code + 1) * length]
                screen.paste(Image.frombytes("1", (width, height), glyph),
                             (column * width, row * height))
        return screen.convert("RGB")

    def assert_works_on(self, path):
        """Text written now lands in this ordinary display's memory."""
        text = f"written by {os.getpid()}"
        self.write(HIDE_CURSOR + CLEAR + text)
        with Fbdev(path) as fbdev:
            size = fbdev.size[0], _GLYPH_ROWS
            data = os.pread(fbdev.fd, _GLYPH_ROWS * fbdev.stride, 0)
            top = Image.frombytes("RGB", size, data, "raw", "BGRX", fbdev.stride)
        pictures.assert_same(pictures.in_inks(top, "black"), self.render(size, [text]), path)
