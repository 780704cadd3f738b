# SPDX-License-Identifier: GPL-2.0-or-later
"""A KMS client on libdrm. Rectangles are (left, top, right, bottom), as in Pillow."""

import ctypes
import fcntl
import functools
import mmap
import os
import struct
from ctypes import POINTER, byref, c_char, c_int, c_uint16, c_uint32, c_uint64, c_void_p

from . import pictures

FOURCC = {name: int.from_bytes(code, "little") for name, code in {
    "XRGB8888": b"XR24", "ARGB8888": b"AR24", "XBGR8888": b"XB24", "ABGR8888": b"AB24",
    "RGB888": b"RG24", "RGB565": b"RG16"}.items()}

ATOMIC_TEST_ONLY, ATOMIC_NONBLOCK, ATOMIC_ALLOW_MODESET = 0x100, 0x200, 0x400
PAGE_FLIP_EVENT = 1
DPMS_ON, DPMS_OFF = 0, 3
CONNECTED = 1

_CLIENT_CAP_ATOMIC = 3
_OBJECT_ANY = 0
_IOCTL_CREATE_DUMB, _IOCTL_MAP_DUMB, _IOCTL_DESTROY_DUMB = 0xc02064b2, 0xc01064b3, 0xc00464b4


def _fields(kind, names):
    return [(name, kind) for name in names.split()]


def _list(name, kind=c_uint32):
    return [(f"count_{name}", c_int), (name, POINTER(kind))]


class Mode(ctypes.Structure):
    _fields_ = [("clock", c_uint32),
                *_fields(c_uint16, "hdisplay hsync_start hsync_end htotal hskew "
                                   "vdisplay vsync_start vsync_end vtotal vscan"),
                *_fields(c_uint32, "vrefresh flags type"), ("name", c_char * 32)]


# libdrm allocates these, so only the leading fields that are used need be declared.
class _Resources(ctypes.Structure):
    _fields_ = _list("fbs") + _list("crtcs") + _list("connectors")


class _Connector(ctypes.Structure):
    _fields_ = _fields(c_uint32, "id encoder type type_id connection mm_width mm_height "
                                 "subpixel") + _list("modes", Mode)


class _PlaneResources(ctypes.Structure):
    _fields_ = _list("planes")


class _Plane(ctypes.Structure):
    _fields_ = _list("formats")


class _Properties(ctypes.Structure):
    _fields_ = _list("ids")


class _Property(ctypes.Structure):
    _fields_ = _fields(c_uint32, "id flags") + [("name", c_char * 32)]


@functools.cache
def _libdrm():
    library = ctypes.CDLL("libdrm.so.2", use_errno=True)
    library.drmModeAtomicAlloc.restype = c_void_p
    return library


def _call(name, *args):
    result = getattr(_libdrm(), name)(*args)
    if result < 0:
        number = ctypes.get_errno() or -result
        raise OSError(number, f"{name}: {os.strerror(number)}")


class _Query:
    """Context manager for the result of a drmModeGet function."""

    def __init__(self, name, kind, *args, free=None):
        self.free = getattr(_libdrm(), free or name.replace("Get", "Free"))
        function = getattr(_libdrm(), name)
        function.restype = POINTER(kind)
        self.pointer = function(*args)
        if not self.pointer:
            raise OSError(ctypes.get_errno(), f"{name}: {os.strerror(ctypes.get_errno())}")

    def __enter__(self):
        return self.pointer.contents

    def __exit__(self, *exception):
        self.free(self.pointer)


class Buffer:
    """A framebuffer in a mapped dumb buffer, black at first."""

    def __init__(self, card, size, pixel_format, pitch, offset):
        self.card = card
        self.size = width, height = size
        self.format = pixel_format
        self.cpp = pictures.BYTES_PER_PIXEL[pixel_format]
        self.pitch = pitch or width * self.cpp
        self.offset = offset
        rows = height + -(-offset // self.pitch)
        self.handle, _, length = card.ioctl(_IOCTL_CREATE_DUMB, "6IQ",
                                            rows, self.pitch, 8, 0, 0, 0, 0)[4:]
        position = card.ioctl(_IOCTL_MAP_DUMB, "2IQ", self.handle, 0, 0)[2]
        self.id = c_uint32()
        planes = c_uint32 * 4
        _call("drmModeAddFB2", card.fd, width, height, FOURCC[pixel_format], planes(self.handle),
              planes(self.pitch), planes(offset), byref(self.id), 0)
        self.id = self.id.value
        self.memory = mmap.mmap(card.fd, length, offset=position)

    def draw(self, picture, at=(0, 0), alpha=255):
        """Change the memory, and tell the driver nothing."""
        start = self.offset + at[1] * self.pitch + at[0] * self.cpp
        pictures.store(self.memory, start, self.pitch, picture, self.format, alpha)
        return self

    def remove(self):
        self.memory.close()
        _call("drmModeRmFB", self.card.fd, self.id)
        self.card.ioctl(_IOCTL_DESTROY_DUMB, "I", self.handle)


class Card:
    """An open card with one connector. The first client to open it is its master."""

    def __init__(self, path):
        self.fd = os.open(path, os.O_RDWR)
        self._buffers = []
        self._front = None
        self._active = False
        _call("drmSetClientCap", self.fd, c_uint64(_CLIENT_CAP_ATOMIC), c_uint64(1))
        with _Query("drmModeGetResources", _Resources, self.fd) as resources:
            self.crtc, self.connector = resources.crtcs[0], resources.connectors[0]
        with _Query("drmModeGetConnector", _Connector, self.fd, self.connector) as connector:
            self.connection = connector.connection
            self.mm = connector.mm_width, connector.mm_height
            self.modes = [Mode.from_buffer_copy(mode)
                          for mode in connector.modes[:connector.count_modes]]
        with _Query("drmModeGetPlaneResources", _PlaneResources, self.fd) as resources:
            self.plane = resources.planes[0]
        self.mode = self.modes[0]
        self.size = self.mode.hdisplay, self.mode.vdisplay
        self.properties = functools.cache(self._properties)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.close()

    def close(self):
        """Leave as an exiting program does, with the kernel to clean up."""
        # Each mapping holds the file open.
        while self._buffers:
            self._buffers.pop().memory.close()
        if self.fd is not None:
            os.close(self.fd)
            self.fd = None

    def ioctl(self, request, layout, *values):
        return struct.unpack(layout, fcntl.ioctl(self.fd, request - (1 << 32),
                                                 struct.pack(layout, *values)))

    def formats(self):
        with _Query("drmModeGetPlane", _Plane, self.fd, self.plane) as plane:
            codes = plane.formats[:plane.count_formats]
        return {name for name, code in FOURCC.items() if code in codes}

    def _properties(self, owner):
        found = {}
        with _Query("drmModeObjectGetProperties", _Properties, self.fd, owner, _OBJECT_ANY,
                    free="drmModeFreeObjectProperties") as properties:
            for number in properties.ids[:properties.count_ids]:
                with _Query("drmModeGetProperty", _Property, self.fd, number) as entry:
                    found[entry.name.decode()] = number
        return found

    def buffer(self, size=None, pixel_format="XRGB8888", pitch=None, offset=0):
        self._buffers.append(Buffer(self, size or self.size, pixel_format, pitch, offset))
        return self._buffers[-1]

    def set_crtc(self, buffer, source=(0, 0)):
        """A legacy modeset."""
        _call("drmModeSetCrtc", self.fd, self.crtc, buffer.id, *source,
              byref(c_uint32(self.connector)), 1, byref(self.mode))
        self._active = True

    def disable(self):
        _call("drmModeSetCrtc", self.fd, self.crtc, 0, 0, 0, None, 0, None)
        self._active = False

    def dpms(self, level):
        _call("drmModeConnectorSetProperty", self.fd, self.connector,
              self.properties(self.connector)["DPMS"], c_uint64(level))
        self._active = level == DPMS_ON

    def page_flip(self, buffer):
        """A legacy flip. Returns when its event arrives."""
        _call("drmModePageFlip", self.fd, self.crtc, buffer.id, PAGE_FLIP_EVENT, None)
        os.read(self.fd, 4096)

    def dirty(self, buffer, clips=()):
        """DirtyFB. No clips means everything."""
        data = b"".join(struct.pack("4H", *clip) for clip in clips)
        _call("drmModeDirtyFB", self.fd, buffer.id, data or None, len(clips))

    def commit(self, buffer, source=(0, 0), damage=(), flags=0):
        """An atomic commit, with a modeset if one is needed. No damage means everything."""
        width, height = self.size
        blobs = []

        def blob(data):
            number = c_uint32()
            _call("drmModeCreatePropertyBlob", self.fd, data, ctypes.c_size_t(len(data)),
                  byref(number))
            blobs.append(number.value)
            return number.value

        state = {self.plane: {"FB_ID": buffer.id,
                              "SRC_X": source[0] << 16, "SRC_Y": source[1] << 16}}
        if damage:
            state[self.plane]["FB_DAMAGE_CLIPS"] = blob(
                b"".join(struct.pack("4i", *clip) for clip in damage))
        if not self._active:
            flags |= ATOMIC_ALLOW_MODESET
            state[self.plane].update(CRTC_ID=self.crtc, SRC_W=width << 16, SRC_H=height << 16,
                                     CRTC_X=0, CRTC_Y=0, CRTC_W=width, CRTC_H=height)
            state[self.crtc] = {"MODE_ID": blob(bytes(self.mode)), "ACTIVE": 1}
            state[self.connector] = {"CRTC_ID": self.crtc}
        try:
            self.atomic(state, flags)
        finally:
            for number in blobs:
                _call("drmModeDestroyPropertyBlob", self.fd, number)
        if not flags & ATOMIC_TEST_ONLY:
            self._active = True

    def atomic(self, state, flags=0):
        """Commit {object: {property name: value}}."""
        request = c_void_p(_libdrm().drmModeAtomicAlloc())
        try:
            for owner, values in state.items():
                numbers = self.properties(owner)
                for name, value in values.items():
                    _call("drmModeAtomicAddProperty", request, owner, numbers[name],
                          c_uint64(value))
            _call("drmModeAtomicCommit", self.fd, request, flags, None)
        finally:
            _libdrm().drmModeAtomicFree(request)

    def show(self, picture, damage=()):
        """Draw a whole picture into the client's own buffer, and commit it."""
        self._front = self._front or self.buffer()
        self.commit(self._front.draw(picture), damage=damage)
        return self._front
