# SPDX-License-Identifier: GPL-2.0-or-later
"""Small files of each kind, for the fuzzer to start from."""

import io
import struct
from collections.abc import Iterator
from typing import Any

from PIL import Image

ORIENTATION = 0x112


def _saved(picture: Image.Image, kind: str, **options: Any) -> bytes:
    file = io.BytesIO()
    picture.save(file, kind, **options)
    return file.getvalue()


def _bmp(header: bytes, palette: bytes, pixels: bytes) -> bytes:
    start = 14 + len(header) + len(palette)
    return b"BM" + struct.pack("<3I", start + len(pixels), 0, start) + header + palette + pixels


def files() -> Iterator[bytes]:
    ramp = Image.linear_gradient("L").resize((13, 9))
    colour = Image.merge("RGBA", [ramp, ramp.rotate(90), ramp.rotate(180), ramp.rotate(270)])
    exif = Image.Exif()
    exif[ORIENTATION] = 6

    for kind, modes in {"PPM": "1 L RGB", "BMP": "1 P RGB RGBA", "GIF": "P", "PNG": "1 P RGBA",
                        "TIFF": "1 LA RGBA", "JPEG": "L CMYK", "WEBP": "RGB"}.items():
        yield from (_saved(colour.convert(mode), kind) for mode in modes.split())
    for kind in "JPEG", "PNG", "WEBP":
        yield _saved(colour.convert("RGB"), kind, exif=exif.tobytes(), icc_profile=bytes(132),
                     lossless=True, progressive=True)
    yield _saved(ramp.resize((130, 70)).convert("1"), "PPM")
    yield _saved(ramp.resize((130, 70)), "PNG")
    yield _saved(colour, "TIFF", compression="packbits", tiffinfo={ORIENTATION: 7})

    yield _bmp(struct.pack("<I4H", 12, 2, 1, 1, 1), bytes(range(6)), b"\x40\0\0\0")
    for depth, compression, palette in (8, 1, bytes(8)), (4, 2, bytes(8)), (16, 3, b"\x1f\0" * 8):
        yield _bmp(struct.pack("<I2i2H6I", 40, 2, 2, 1, depth, compression, 8, 0, 0, 2, 0),
                   palette, b"\2\1\0\0\2\0\0\1")
    yield from (b"P1 2 2 # note\n0110", b"P2 2 1 7\r\n0 7", b"P3 1 1 999 1 20 300",
                b"P5 1 1 65535\n\x40\xff", b"%PDF-1.4", b"\0\0\0\x18ftypheic\0\0\0\0mif1avif",
                b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 5"><circle r="4"/></svg>',
                b"<!DOCTYPE html><html><s:svg>", "\x1b[1;31mCafé \x1b[K\r\n\tà 3".encode(),
                "Café\n".encode("utf-16"))
