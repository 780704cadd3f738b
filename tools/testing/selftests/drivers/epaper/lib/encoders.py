# SPDX-License-Identifier: GPL-2.0-or-later
"""Image files that other programs write, and colour profiles. Host only."""

import struct
import tempfile
from pathlib import Path

from . import imagefiles, native
from .system import run

native.host.require("libheif-examples", "libtiff-tools")

# The primaries in XYZ, adapted to D50.
SRGB = (0.4361, 0.2225, 0.0139), (0.3851, 0.7169, 0.0971), (0.1431, 0.0606, 0.7141)
DISPLAY_P3 = (0.5151, 0.2412, -0.0011), (0.2920, 0.6922, 0.0419), (0.1571, 0.0666, 0.7841)


def _through(words, data, suffixes):
    with tempfile.TemporaryDirectory() as directory:
        before, after = (Path(directory, f"file{suffix}") for suffix in suffixes)
        before.write_bytes(data)
        run(*({"IN": before, "OUT": after}.get(word, word) for word in words))
        return after.read_bytes()


def heif(png, kind, *options):
    """HEIC or AVIF, with next to no loss."""
    codec = ["--avif", "-p", "speed=9"] if kind == "AVIF" else ["-p", "preset=ultrafast"]
    return _through(["heif-enc", *codec, "-q", "95", "-p", "chroma=444", *options, "-o", "OUT",
                     "IN"], png, (".png", f".{kind.lower()}"))


def tiffcp(picture, *options):
    return _through(["tiffcp", *options, "IN", "OUT"], imagefiles.save(picture, "TIFF"),
                    ("-in.tif", "-out.tif"))


def icc(primaries):
    """A display profile with sRGB's curve."""
    def fixed(*values):
        return struct.pack(f">{len(values)}i", *(round(value * 65536) for value in values))

    white = fixed(0.9642, 1, 0.8249)
    curve = b"para\0\0\0\0\0\3\0\0" + fixed(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045)
    tags = {b"wtpt": b"XYZ \0\0\0\0" + white}
    for channel, primary in zip((b"r", b"g", b"b"), primaries):
        tags |= {channel + b"XYZ": b"XYZ \0\0\0\0" + fixed(*primary), channel + b"TRC": curve}
    table, body, start = struct.pack(">I", len(tags)), b"", 132 + 12 * len(tags)
    for name, data in tags.items():
        table += name + struct.pack(">2I", start + len(body), len(data))
        body += data
    header = struct.pack(">I4xI12s12x4s28x", start + len(body), 4 << 24, b"mntrRGB XYZ ", b"acsp")
    return (header + white).ljust(128, b"\0") + table + body
