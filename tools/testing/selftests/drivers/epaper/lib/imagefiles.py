# SPDX-License-Identifier: GPL-2.0-or-later
"""Image files in every form that epaperctl reads, with encoders for those that Pillow lacks."""

import io
import itertools
import struct
import zlib

from PIL import ImageChops, ImageFile

from .pictures import BLACK, RED, WHITE

# A progressive JPEG has to fit the encoder's buffer, and noise does not compress.
ImageFile.MAXBLOCK = 1 << 20

INKS = (BLACK, WHITE, RED)
GREY, RGB, PALETTE = 0, 2, 3
_ADAM7 = ((0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2),
          (0, 1, 1, 2))


def save(picture, kind, **options):
    file = io.BytesIO()
    picture.save(file, kind, **options)
    return file.getvalue()


def indexed(picture):
    """A picture in pure inks, with INKS as its palette."""
    red, green, _ = picture.split()
    indices = ImageChops.subtract(red.point([0] * 255 + [2]), green.point([0] * 255 + [1]))
    indices.putpalette([sample for ink in INKS for sample in ink])
    return indices


def exif(orientation, order=">"):
    magic = b"MM" if order == ">" else b"II"
    return magic + struct.pack(order + "HIHHHIHHI", 42, 8, 1, 0x112, 3, 1, orientation, 0, 0)


def png_chunk(name, data):
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


def png_file(size, depth, colour, pixels, interlaced=False, before=b"", after=b""):
    header = struct.pack(">2I5B", *size, depth, colour, 0, 0, interlaced)
    return (b"\x89PNG\r\n\x1a\n" + png_chunk(b"IHDR", header) + before
            + png_chunk(b"IDAT", zlib.compress(pixels, 1)) + after + png_chunk(b"IEND", b""))


def _pack(samples, depth):
    bits = "".join(f"{sample:0{depth}b}" for sample in samples)
    length = -(-len(bits) // 8)
    return int(bits.ljust(8 * length, "0"), 2).to_bytes(length, "big")


def png(picture, depth, colour, interlaced=False, after=b""):
    """Of a picture in pure inks. Too slow for the test machine."""
    top = (1 << depth) - 1
    samples = {ink: {GREY: [ink[1] and top], RGB: [value and top for value in ink],
                     PALETTE: [INKS.index(ink)]}[colour] for ink in INKS}
    pixels, data = picture.load(), b""
    for left, first, across, down in _ADAM7 if interlaced else [(0, 0, 1, 1)]:
        columns = range(left, picture.width, across)
        for y in range(first, picture.height if columns else 0, down):
            data += b"\0" + _pack([value for x in columns for value in samples[pixels[x, y]]],
                                  depth)
    palette = png_chunk(b"PLTE", bytes(itertools.chain(*INKS[:top + 1])))
    return png_file(picture.size, depth, colour, data, interlaced,
                    palette if colour == PALETTE else b"", after)


def bmp_file(size, depth, pixels, compression=0, core=False):
    entries = [bytes(ink[::-1]) + (b"" if core else b"\0") for ink in INKS]
    palette = b"".join((entries + entries[:1] * 253)[:1 << depth]) if depth <= 8 else b""
    header = (struct.pack("<I4H", 12, *size, 1, depth) if core else
              struct.pack("<I2i2H6I", 40, *size, 1, depth, compression, len(pixels), 0, 0, 0, 0))
    start = 14 + len(header) + len(palette)
    return b"BM" + struct.pack("<3I", start + len(pixels), 0, start) + header + palette + pixels


def _rows(picture):
    data = indexed(picture).tobytes()
    return [data[start:start + picture.width] for start in range(0, len(data), picture.width)]


def bmp(picture, depth, top_down=False, core=False):
    rows = [_pack(row, depth) for row in _rows(picture)[::1 if top_down else -1]]
    size = picture.width, -picture.height if top_down else picture.height
    return bmp_file(size, depth, b"".join(row + bytes(-len(row) % 4) for row in rows), core=core)


def bmp_rle(picture):
    rows = [b"".join(bytes([len(list(run)), index]) for index, run in itertools.groupby(row))
            for row in _rows(picture)[::-1]]
    return bmp_file(picture.size, 8, b"\0\0".join(rows) + b"\0\1", compression=1)


def pnm(picture, kind, top=255, newline=b"\n"):
    """P1 to P3, P5 or P6, of a picture in pure inks."""
    samples = (picture if kind % 3 == 0 else picture.getchannel("G")).tobytes()
    header = [b"P%d" % kind, b"# a comment", b"%d %d" % picture.size]
    if kind == 1:
        return newline.join(header + [bytes(b"10"[bool(value)] for value in samples)])
    header.append(b"%d" % top)
    if kind <= 3:
        return newline.join(header + [b"%d" % (value and top) for value in samples])
    return newline.join(header + [_pack([value and top for value in samples],
                                        16 if top > 255 else 8)])


def white_made_clear(picture):
    """RGBA in which white is transparent blue."""
    result = picture.convert("RGBA")
    result.paste((0, 0, 255, 0), mask=picture.getchannel("G"))
    return result


def clear_palette(picture, kind):
    result = indexed(picture)
    result.putpalette([*BLACK, 0, 0, 255, *RED])
    return save(result, kind, transparency=1, optimize=False)


def jpeg(picture, mode="RGB", **options):
    return save(picture.convert(mode), "JPEG", quality=100, subsampling=0, **options)
