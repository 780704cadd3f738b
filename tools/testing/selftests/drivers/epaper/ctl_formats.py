#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""epaperctl reads every form of its formats exactly, and refuses bad files with a reason."""

import struct
import subprocess
import tempfile

from lib import native
from lib import imagefiles as f
from lib import encoders, ktap, pictures
from lib.preview import BAD_IMAGE, SIZE, command, preview, refused
from lib.system import run
from PIL import Image, ImageChops

COLOUR = pictures.scene(SIZE, 1, red=True)
MONO = pictures.scene(SIZE, 2)


def grey_alpha(picture):
    alpha = ImageChops.invert(picture.getchannel("G"))
    return Image.merge("LA", (Image.new("L", picture.size), alpha))


def cmyk_without_adobe_marker(picture):
    data = f.jpeg(ImageChops.invert(picture.convert("CMYK")), "CMYK")
    return data.replace(b"Adobe", b"Other", 1)


def black_ink_only(picture):
    none = Image.new("L", picture.size)
    return Image.merge("CMYK", (none, none, none, ImageChops.invert(picture.getchannel("G"))))


def bmp_with_gap(data):
    start, = struct.unpack_from("<I", data, 10)
    return data[:10] + struct.pack("<I", start + 64) + data[14:start] + b"\x55" * 64 + data[start:]


def bmp_claiming(data, colours):
    return data[:46] + struct.pack("<I", colours) + data[50:]


FILES = {
    **{f"PNG {name} {depth}{' interlaced' * interlaced}":
       (picture, f.png(picture, depth, colour, interlaced))
       for name, colour, depths in (("grey", f.GREY, (1, 2, 4, 8, 16)), ("RGB", f.RGB, (8, 16)),
                                    ("palette", f.PALETTE, (1, 2, 4, 8)))
       for depth in depths for interlaced in (False, True)
       for picture in [MONO if colour == f.GREY or depth == 1 else COLOUR]},
    "PNG RGBA": (COLOUR, f.save(f.white_made_clear(COLOUR), "PNG")),
    "PNG grey with alpha": (MONO, f.save(grey_alpha(MONO), "PNG")),
    "PNG palette with transparency": (COLOUR, f.clear_palette(COLOUR, "PNG")),
    "JPEG": (COLOUR, f.jpeg(COLOUR)),
    "JPEG grey": (MONO, f.jpeg(MONO, "L")),
    "JPEG progressive": (COLOUR, f.jpeg(COLOUR, progressive=True)),
    "JPEG CMYK": (COLOUR, f.jpeg(COLOUR, "CMYK")),
    "JPEG CMYK in black ink": (MONO, f.jpeg(black_ink_only(MONO), "CMYK")),
    "JPEG CMYK not inverted": (COLOUR, cmyk_without_adobe_marker(COLOUR)),
    "BMP 1": (MONO, f.save(MONO.convert("1"), "BMP")),
    "BMP 4": (COLOUR, f.bmp(COLOUR, 4)),
    "BMP 8": (COLOUR, f.bmp(COLOUR, 8)),
    "BMP 24": (COLOUR, f.save(COLOUR, "BMP")),
    "BMP 32": (COLOUR, f.bmp_file(SIZE, 32, COLOUR.tobytes("raw", "BGRX", 0, -1))),
    "BMP top-down": (COLOUR, f.bmp(COLOUR, 8, top_down=True)),
    "BMP OS/2": (COLOUR, f.bmp(COLOUR, 4, core=True)),
    "BMP RLE": (COLOUR, f.bmp_rle(COLOUR)),
    "BMP with a palette that it does not use": (COLOUR, bmp_with_gap(f.save(COLOUR, "BMP"))),
    "BMP with a gap after its palette": (COLOUR, bmp_with_gap(f.bmp(COLOUR, 8))),
    "BMP that claims a billion colours": (COLOUR, bmp_claiming(f.bmp(COLOUR, 8), 10**9)),
    "GIF": (COLOUR, f.save(f.indexed(COLOUR), "GIF", interlace=False)),
    "GIF interlaced": (COLOUR, f.save(f.indexed(COLOUR), "GIF", interlace=True)),
    "GIF with transparency": (COLOUR, f.clear_palette(COLOUR, "GIF")),
    "GIF animated": (COLOUR, f.save(f.indexed(COLOUR), "GIF", save_all=True, duration=1, loop=0,
                                    append_images=[f.indexed(MONO)])),
    "PBM": (MONO, f.save(MONO.convert("1"), "PPM")),
    "PBM plain": (MONO, f.pnm(MONO, 1)),
    "PGM": (MONO, f.pnm(MONO, 5)),
    "PGM 16": (MONO, f.pnm(MONO, 5, 65535)),
    "PGM plain, CRLF": (MONO, f.pnm(MONO, 2, 7, b"\r\n")),
    "PPM": (COLOUR, f.save(COLOUR, "PPM")),
    "PPM 10": (COLOUR, f.pnm(COLOUR, 6, 1023)),
    "PPM plain": (COLOUR, f.pnm(COLOUR, 3, 1)),
    "WebP": (MONO, f.save(MONO, "WEBP", quality=100)),
    "WebP lossless": (COLOUR, f.save(COLOUR, "WEBP", lossless=True)),
    "WebP with alpha": (COLOUR, f.save(f.white_made_clear(COLOUR), "WEBP", lossless=True)),
    "WebP animated": (COLOUR, f.save(COLOUR, "WEBP", lossless=True, save_all=True,
                                     append_images=[MONO])),
    "TIFF": (COLOUR, f.save(COLOUR, "TIFF")),
    "TIFF RGBA": (COLOUR, f.save(f.white_made_clear(COLOUR), "TIFF")),
    "TIFF grey with alpha": (MONO, f.save(grey_alpha(MONO), "TIFF")),
    "TIFF CMYK": (COLOUR, f.save(COLOUR.convert("CMYK"), "TIFF")),
    "TIFF fax": (MONO, encoders.tiffcp(MONO.convert("1"), "-c", "g4")),
    "TIFF JPEG": (MONO, encoders.tiffcp(MONO, "-c", "jpeg:100", "-r", "16")),
    "TIFF palette, big-endian": (COLOUR, encoders.tiffcp(f.indexed(COLOUR), "-B", "-c", "lzw")),
    "TIFF in planes": (COLOUR, encoders.tiffcp(COLOUR, "-p", "separate", "-r", "7")),
    "TIFF in tiles, BigTIFF": (COLOUR, encoders.tiffcp(COLOUR, "-8", "-t", "-w", "48", "-l", "32",
                                                       "-c", "zip")),
    **{kind + name: (COLOUR, encoders.heif(f.save(picture, "PNG"), kind))
       for kind in ("HEIC", "AVIF")
       for name, picture in (("", COLOUR), (" with alpha", f.white_made_clear(COLOUR)))},
    "HEIC 10": (COLOUR, encoders.heif(f.png(COLOUR, 16, f.RGB), "HEIC", "-b", "10")),
}
LOSSY = b"\xff", b"\0", FILES["WebP"][1], FILES["TIFF JPEG"][1]


@ktap.each(FILES)
def pure_inks_are_exact(picture, data):
    options = ["--dither=none"] if data.startswith(LOSSY) else []
    pictures.assert_same(preview(data, *options), picture)


@ktap.each(["PNG RGBA", "BMP 8", "WebP lossless", "TIFF fax", "HEIC", "AVIF"])
def a_file_is_known_by_content_not_name(name):
    with tempfile.NamedTemporaryFile(suffix=".jpg") as file:
        file.write(FILES[name][1])
        file.flush()
        output = subprocess.check_output(command(file.name, "--dither=none"))
    assert output.endswith(FILES[name][0].tobytes()), "the picture differs"


@ktap.case
def the_bmp_suite_is_read_as_pillow_reads_it():
    for path in native.shared_images("bmpsuite"):
        # Pillow 9.4 cannot read these, but the suite has the same pictures in simpler forms.
        twin = {"pal4rle": "pal4", "rgb32bf": "rgb32"}.get(path.stem, path.stem)
        wanted = Image.open(path.with_stem(twin)).convert("RGB")
        # Five bits can be widened to eight in two ways, which would move every dot.
        options, alike = (["--dither=none"], 0.98) if "rgb16" in path.name else ([], 1)
        found, wanted = (preview(data, "--center", *options, panel="waveshare-2in13g")
                         for data in (path.read_bytes(), f.save(wanted, "PPM")))
        same = pictures.share(ImageChops.difference(found, wanted).crop((0, 93, 122, 157)),
                              pictures.BLACK)
        assert same >= alike, f"{path.name}: only {same:.1%} of the pixels are right"


@ktap.each(FILES)
def a_truncated_file_is_refused(picture, data):
    for length in 13, 40, len(data) // 2, len(data) - 20, len(data) - 1:
        refused(data[:length], "truncated")


@ktap.each({"PNG": f.png_file((1, 1), 16, f.GREY, b"\0\x40\xff"),
            "PGM": b"P5 1 1 65535\n\x40\xff", "PGM of 4 levels": b"P2 1 1 4\n1\n"})
def deep_samples_keep_their_tone(data):
    share = pictures.share(preview(data, "--fill"), pictures.WHITE)
    assert abs(share - pictures.tone(64)) < 0.005, share


@ktap.each([(1, 1), (2, 3), (5, 1), (1, 9)])
def an_interlaced_png_may_have_empty_passes(width, height):
    picture = pictures.noise((width, height), 3).convert("RGB")
    pictures.assert_same(preview(f.png(picture, 8, f.RGB, True), "--center"),
                         preview(f.save(picture, "PPM"), "--center"))


def jpeg_claiming(size, **options):
    data = f.jpeg(pictures.solid((16, 16)), **options)
    return data.replace(struct.pack(">B2H", 8, 16, 16), struct.pack(">B2H", 8, *size[::-1]), 1)


def tiff_claiming(size):
    tags = {256: size[0], 257: size[1], 258: 8, 259: 32773, 262: 1, 273: 8, 279: 1}
    return (b"II*\0" + struct.pack("<IH", 8, len(tags))
            + b"".join(struct.pack("<2H2I", tag, 4, 1, value) for tag, value in tags.items())
            + bytes(4))


def webp_claiming(size):
    data = f.save(pictures.solid((16, 16)), "WEBP", lossless=True)
    return data[:21] + struct.pack("<I", size[0] - 1 | size[1] - 1 << 14) + data[25:]


def heif_claiming(kind, size):
    return FILES[kind][1].replace(struct.pack(">4s3I", b"ispe", 0, *SIZE),
                                  struct.pack(">4s3I", b"ispe", 0, *size))


def gif_claiming(screen, frame):
    return (b"GIF89a" + struct.pack("<2H3B", *screen, 0x80, 0, 0) + bytes(6)
            + b"," + struct.pack("<4HB", 0, 0, *frame, 0) + b"\2\2\x44\1\0;")


@ktap.each({
    "PNG": f.png_file((20000, 10001), 1, f.GREY, b"\0"),
    "PNG, one side": f.png_file((2**31 - 1, 1), 16, f.RGB, b"\0"),
    "JPEG": jpeg_claiming((30000, 30000)),
    "JPEG, past libjpeg's limit": jpeg_claiming((65535, 65535)),
    "BMP": f.bmp_file((2**31 - 1, -2**31), 24, b"\0"),
    "GIF": gif_claiming((65535, 65535), (1, 1)),
    "GIF frame": gif_claiming((1, 1), (65535, 65535)),
    "PNM": b"P6 65536 65536 255\n",
    "WebP": webp_claiming((16383, 16383)),
    "TIFF": tiff_claiming((70000, 1)),
    "HEIC": heif_claiming("HEIC", (20000, 20000)),
    "AVIF": heif_claiming("AVIF", (20000, 20000)),
})
def the_size_limit_is_stated(data):
    refused(data, "past the limit of 200 megapixels")


@ktap.each({
    "empty": (b"", "empty"),
    "one byte": (b"P", "not a PNG, JPEG"),
    "text": (b"<html>Not Found</html>\n", "not a PNG, JPEG"),
    "text like BMP": (b"BMW and other makes of car\n" * 9, "not a PNG, JPEG"),
    "text like GIF": (b"GIVE me a picture instead\n", "not a PNG, JPEG"),
    "video": (b"\0\0\0\x18ftypmp42\0\0\0\0mp42isom" + bytes(99), "not a PNG, JPEG"),
    "TIFF of floats": (f.save(MONO.convert("F"), "TIFF"), "unsupported TIFF"),
    "TIFF short of rows": (tiff_claiming((400, 400)), "damaged"),
    "WebP short of rows": (webp_claiming((400, 400))[:-6] + b"\xff" * 6, "damaged"),
    "PNG with a flipped bit": (FILES["PNG RGBA"][1].replace(b"IDATx", b"IDATy"), "damaged PNG"),
    "PNG short of rows": (f.png_file((9000, 9000), 1, f.GREY, bytes(9000)), "damaged PNG"),
    "JPEG short of rows": (jpeg_claiming((4000, 4000)), "premature end"),
    "JPEG cut and closed": (FILES["JPEG"][1][:9000] + b"\xff\xd9", "premature end"),
    "BMP short of rows": (f.bmp_file((4000, 4000), 24, bytes(99)), "truncated"),
    "no pixels": (b"P5 0 0 255\n", "no pixels"),
    "PNM maximum": (b"P5 1 1 0\n\0", "maximum of 0"),
    "PNM sample": (b"P2 1 1 7\n8\n", "above the maximum"),
    "PNM number": (b"P2 99999999999999999999 1 7\n", "too large"),
})
def a_bad_file_is_refused(data, reason):
    refused(data, reason)


@ktap.case
def a_pdf_gets_a_command_that_works():
    native.host.require("poppler-utils")
    with tempfile.NamedTemporaryFile(prefix="it's a ") as file:
        pictures.solid(SIZE, pictures.BLACK).save(file.name, "PDF")
        advice = run(*command(file.name), status=BAD_IMAGE).split("by: ")[1]
        convert, show = advice.split(" | ")
        ktap.equal(show, "epaperctl show -\n", "the second half")
        page = subprocess.check_output(convert, shell=True)
    assert pictures.share(preview(page), pictures.BLACK) > 0.98


@ktap.each([("/nonexistent.png", "No such file"), ("/", "Is a directory"),
            ("/dev/zero", "not a PNG")])
def a_bad_path_is_named(path, reason):
    output = run(*command(path), status=BAD_IMAGE)
    assert f"{path}: {reason}" in output, output


@ktap.each({
    "PNG": lambda size: f.png_file(size, 1, f.GREY, bytes((size[0] // 8 + 1) * size[1])),
    "JPEG": lambda size: f.save(Image.new("L", size), "JPEG"),
    "TIFF": lambda size: f.save(Image.new("1", size), "TIFF", compression="packbits"),
})
def a_hundred_megapixels_fit_a_small_machine(encode):
    """As RGB the picture takes 300 MB. The data limit counts the heap and anonymous maps."""
    with tempfile.NamedTemporaryFile(suffix=".wrong-extension") as file:
        file.write(encode((12000, 8400)))
        file.flush()
        output = subprocess.check_output(["prlimit", f"--data={32 << 20}",
                                          *command(file.name, "--fill")])
    assert output.endswith(bytes(3 * SIZE[0] * SIZE[1])), "the picture is not black"


@ktap.each({
    "JPEG": jpeg_claiming((12000, 8400), progressive=True),
    "BMP": f.bmp_file((12000, 8400), 8, b"\0\1", compression=1),
    "GIF": gif_claiming((12000, 8400), (1, 1)),
    "WebP": webp_claiming((12000, 8400)),
    "TIFF": tiff_claiming((12000, 8400)),
    "HEIC": heif_claiming("HEIC", (12000, 8400)),
    "AVIF": heif_claiming("AVIF", (12000, 8400)),
    "a long pipe": b"II*\0" + bytes(40 << 20),
})
def lack_of_memory_is_named(data):
    refused(data, "too large for the free memory", "prlimit", f"--data={64 << 20}")


@ktap.each([("WebP", "libwebpdemux.so.2", "libwebpdemux2"), ("TIFF", "libtiff.so.6", "libtiff6"),
            ("HEIC", "libheif.so.1", "libheif1"), ("AVIF", "libheif.so.1", "libheif1")])
def a_missing_decoder_is_named_and_harms_no_other(kind, library, package):
    with tempfile.TemporaryDirectory() as directory:
        # The dynamic loader gives up at the first file of that name.
        open(f"{directory}/{library}", "w").close()
        without = "env", f"LD_LIBRARY_PATH={directory}"
        refused(FILES[kind][1], f"the decoder for {kind} is missing; install {package}", *without)
        assert subprocess.check_output([*without, *command("-")], input=FILES["JPEG"][1])


@ktap.case
def lost_output_is_a_failure():
    with open("/dev/full", "wb") as full:
        done = subprocess.run(command("-"), input=FILES["PPM"][1], stdout=full,
                              stderr=subprocess.PIPE)
    ktap.equal(done.returncode, 1, "the exit status")
    assert b"standard output" in done.stderr, done.stderr


ktap.main()
