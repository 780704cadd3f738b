# SPDX-License-Identifier: GPL-2.0-or-later
"""A simulated panel driven by hand, through spidev and the GPIO character device."""

import contextlib
import ctypes
import fcntl
import functools
import glob
import json
import os
import select
import struct
import time

from . import files, ktap, pictures
from .facts import PANELS
from .panel import SLOTS
from .sim import Simulator

GPIO_GET_CHIPINFO = 0x8044B401
GPIO_GET_LINE = 0xC250B407
GPIO_SET_CONFIG = 0xC110B40D
GPIO_GET_VALUES = 0xC010B40E
GPIO_SET_VALUES = 0xC010B40F
INPUT, OUTPUT, RISING, FALLING, PULL_UP, PULL_DOWN = (1 << bit for bit in (2, 3, 4, 5, 8, 9))
OUTPUT_VALUES = 2
EVENT = struct.Struct("QI36x")

SPI_MESSAGE = 0x40206B00
SPI_SET_MODE = 0x40046B05
SPI_3WIRE = 0x10
SPI_NO_CS = 0x40
TRANSFER = struct.Struct("QQIIHBB4x")
CHUNK = 896

HZ = 2_000_000
BUSY_LAG = 200e-6

# The shortest sequences that make each small panel ready to refresh.
SSD_SETUP = "12 W; 01 f90000; 44 000f; 45 0000f900; 18 80; 21 0080"
SETUP = {
    "gdeh0213z18": SSD_SETUP,
    "waveshare-2in13-v4": SSD_SETUP,
    "e0213a217": "12 W; 01 d30000; 44 000c; 45 0000d300; 18 80; 21 0080",
    "lcmen2r13efc1": "00 df; 50 97; 04 W",
    "waveshare-2in13d": "00 9f; 61 6800d4; 50 97; 04 W",
}


@functools.cache
def _chip():
    for path in glob.glob("/dev/gpiochip*"):
        chip = os.open(path, os.O_RDWR)
        if b"epaper-sim" in fcntl.ioctl(chip, GPIO_GET_CHIPINFO, bytes(68))[32:]:
            return chip
        os.close(chip)
    raise AssertionError("no GPIO chip is the simulator's")


def _config(flags):
    attributes = (1, OUTPUT_VALUES, 1, 1) if flags == OUTPUT else (0, 0, 0, 0)
    return struct.pack("QI20xI4xQQ216x", flags, *attributes)


class Line:
    """One pin. An output starts high."""

    def __init__(self, pin, flags):
        request = bytearray(struct.pack("I284x", pin) + _config(flags) + struct.pack("I28x", 1))
        fcntl.ioctl(_chip(), GPIO_GET_LINE, request)
        self.fd = struct.unpack("i", request[-4:])[0]

    def configure(self, flags):
        fcntl.ioctl(self.fd, GPIO_SET_CONFIG, _config(flags))

    def set(self, level):
        fcntl.ioctl(self.fd, GPIO_SET_VALUES, struct.pack("QQ", level, 1))

    def get(self):
        return fcntl.ioctl(self.fd, GPIO_GET_VALUES, struct.pack("QQ", 0, 1))[0] & 1

    def edges(self, timeout=0.0):
        """The new level at each interrupt since the last call."""
        if not select.select([self.fd], [], [], timeout)[0]:
            return []
        return [int(kind == 1) for _, kind in EVENT.iter_unpack(os.read(self.fd, 64 * EVENT.size))]


def pack(bits):
    """A string of 0 and 1 as bytes, padded at the end."""
    bits += "0" * (-len(bits) % 8)
    return int(bits, 2).to_bytes(len(bits) // 8, "big")


def frames(dc, data):
    return "".join(f"{dc}{byte:08b}" for byte in data)


def plane(picture):
    """A black and white picture as rows of bytes, 1 for white."""
    return picture.convert("1").tobytes()


class Wire:
    """A freshly powered panel with a white glass and empty records. A context manager."""

    def __init__(self, slot):
        self.slot = slot
        self.name = slot["panel"]
        self.facts = PANELS[self.name]
        self.ssd = self.facts.ssd
        self.sim = Simulator(slot["index"])
        self.hz = HZ

    def __enter__(self):
        self._undo = contextlib.ExitStack()
        self._undo.callback(self.sim.write, "busy_percent", self.sim.read("busy_percent"))
        self.spi = os.open("/dev/spidev" + self.slot["spi"][3:], os.O_RDWR)
        self._undo.callback(os.close, self.spi)
        self.set_mode(0)
        self.dc, self.reset, self.power, self.busy, self.cs2 = map(
            self._line, ("dc", "reset", "power", "busy", "cs2"))
        for name, value in (("fault", "none"), ("planes", "copy"), ("temperature", 23000),
                            ("control", "power-cycle"), ("busy_percent", 1)):
            self.sim.write(name, value)
        if self.slot["attached"] != "none":
            self.sim.write("control", "white")
        time.sleep(0.01)
        for name in "violations", "log", "capture":
            self.sim.write(name, "clear")
        return self

    def __exit__(self, *error):
        self.sim.write("fault", "none")
        self.sim.write("planes", "copy")
        self.release()

    def release(self):
        """Let another program have the bus and the pins."""
        self._undo.close()

    def _line(self, name):
        pin = self.slot["pins"].get(name)
        if pin is None:
            return None
        line = Line(pin, INPUT if name == "busy" else OUTPUT)
        self._undo.callback(os.close, line.fd)
        return line

    def set_mode(self, mode):
        fcntl.ioctl(self.spi, SPI_SET_MODE, struct.pack("I", mode))

    def select(self, mask):
        """Of two controllers, 1 is the first, 2 the second and 3 both."""
        self.set_mode(0 if mask & 1 else SPI_NO_CS)
        self.cs2.set(not mask & 2)

    def transfer(self, data=None, receive=0, bits=8, hold=False):
        """One transfer. With hold, chip select stays low after it."""
        sent = ctypes.create_string_buffer(data or b"")
        received = ctypes.create_string_buffer(receive)
        fcntl.ioctl(self.spi, SPI_MESSAGE, TRANSFER.pack(
            ctypes.addressof(sent) if data else 0, ctypes.addressof(received) if receive else 0,
            receive or len(data), self.hz, 0, bits, hold))
        return received.raw

    def send(self, dc, data, hold=False):
        if self.dc:
            self.dc.set(dc)
        for start in range(0, len(data), CHUNK):
            chunk = data[start:start + CHUNK]
            self.transfer(chunk if self.dc else pack(frames(dc, chunk)), hold=hold)

    def read(self, command, count, half_duplex=True, wait=False):
        """A reply on the four-wire bus."""
        self.set_mode(SPI_3WIRE if half_duplex else 0)
        self.send(0, bytes([command]), hold=True)
        if wait:
            self.wait()
        self.dc.set(1)
        return self.transfer(receive=count).hex()

    def is_busy(self):
        return self.busy.get() == self.ssd

    def wait(self):
        time.sleep(BUSY_LAG)
        ktap.wait_for(lambda: not self.is_busy(), "BUSY to end")

    def pulse(self, line):
        line.set(0)
        time.sleep(0.002)
        line.set(1)
        self.wait()

    def run(self, script, *blocks):
        """Steps between semicolons: a command and its data in hexadecimal, 'reset' or 'csN'.

        W waits for BUSY to end, and each * stands for the next of the blocks of bytes.
        """
        blocks = iter(blocks)
        for step in script.split(";"):
            for number, word in enumerate(step.split()):
                if word == "W":
                    self.wait()
                elif word == "reset":
                    self.pulse(self.reset)
                elif word.startswith("cs"):
                    self.select(int(word[2:]))
                else:
                    self.send(int(number > 0), next(blocks) if word == "*" else bytes.fromhex(word))

    def scene(self, seed=0):
        return pictures.scene(self.facts.size, seed)

    def load(self, picture):
        """Set the controller up, with a black and white picture in RAM."""
        new = plane(picture)
        self.run(SETUP[self.name])
        self.run("24 *; 26 *" if self.ssd else "13 *; 10 *", new,
                 bytes(len(new)) if self.facts.red else new)

    def start_refresh(self):
        self.run("22 f7; 20" if self.ssd else "12")

    def show(self, picture):
        self.load(picture)
        self.start_refresh()
        self.wait()

    def assert_glass(self, picture):
        pictures.assert_same(self.sim.glass(), picture, "the glass")

    def assert_spoilt(self, picture):
        """About half of the pixels are wrong, as in noise."""
        pairs = zip(plane(self.sim.glass()), plane(picture))
        wrong = sum((a ^ b).bit_count() for a, b in pairs) / (picture.width * picture.height)
        assert 0.4 < wrong < 0.6, f"{wrong:.0%} of the pixels are wrong"

    def assert_stats(self, **expected):
        stats = self.sim.stats()
        ktap.equal({key: stats[key] for key in expected}, expected, "stats")

    def take_violations(self):
        """Their kinds."""
        lines = self.sim.read("violations").splitlines()
        self.sim.write("violations", "clear")
        return [line.split(":")[0] for line in lines]


@functools.cache
def slots():
    return json.loads(files.read(SLOTS)) if os.path.exists(SLOTS) else []


def on(*names, rows=None, nine_bit=False, attached=True):
    """Decorator: a case for each of these panels in this machine, and for each of the rows.

    The function takes a Wire, then the row's values. It must leave no violation untaken.
    """
    def run(function, slot, *args):
        with Wire(slot) as wire:
            function(wire, *args)
            ktap.equal(wire.sim.read("violations"), "", "violations")

    def register(function):
        for slot in slots():
            if (slot["panel"] in names and (slot["pins"]["dc"] is None) == nine_bit
                    and (slot["attached"] != "none") == attached):
                for label, args in (rows or {None: ()}).items():
                    labels = filter(None, (slot["panel"], label))
                    ktap.add(ktap.title(function, *labels), run, function, slot, *args)
        return function
    return register
