#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""epaperctl wraps and sizes words to the panel."""

import itertools
import shutil
import subprocess
import tempfile

from lib import ktap, native
from lib.pictures import BLACK, WHITE, assert_same, difference, share
from lib.preview import BAD_IMAGE, MONO_PANEL, SIX_PANEL, SIZE, command, inks_in, preview
from lib.system import run
from PIL import ImageChops

USAGE = 2
BOLD = "/usr/share/fonts/truetype/dejavu/DejaVuSerif-Bold.ttf"


def written(text, *options, **panel):
    return preview(text if isinstance(text, bytes) else text.encode(), "--text", *options, **panel)


def box(picture):
    return ImageChops.invert(picture).getbbox()


def lines(picture):
    rows = ImageChops.invert(picture).getprojection()[1]
    return sum(inked for inked, _ in itertools.groupby(rows))


@ktap.each({"a letter": "W", "a notice": "Back at 3", "leaning": "jǺgƒ", "Greek": "Καλημέρα κόσμε",
            "right to left": "שלום עולם", "an address": "2001:db8:85a3:8d3:1319:8a2e:370:7348",
            "a page": "The quick brown fox jumps over the lazy dog. " * 12, "one word": "x" * 300,
            "a list": "eggs\nmilk\n\nbread\ttwo"})
def text_fills_the_panel_and_is_not_cut(text):
    for panel in {}, {"panel": SIX_PANEL}:
        picture = written(text, **panel)
        left, top, right, bottom = box(picture)
        ktap.equal(inks_in(picture), {BLACK, WHITE}, "the inks")
        assert 0 < left and 0 < top and right < picture.width and bottom < picture.height
        assert max((right - left) / picture.width, (bottom - top) / picture.height) > 0.6


@ktap.case
def words_wrap_and_stay_whole():
    ktap.equal(lines(written("192.168.1.20 10.0.0.7 172.16.0.1 \n")), 3, "the number of lines")
    ktap.equal(lines(written("ONE TWO", "--size=12")), 1, "the number of small lines")
    ktap.equal(lines(written("ONE\nTWO", "--size=12")), 2, "the number of given lines")


@ktap.each([20, 100])
def size_is_in_pixels(size):
    left, top, right, bottom = box(written("H", f"--size={size}", "--font=DejaVu Sans"))
    # The font's capitals are 1493 of 2048 units high.
    assert abs(bottom - top - size * 1493 / 2048) <= 1, bottom - top
    assert abs(left + right - SIZE[0]) <= 2, "it is not centred"


@ktap.case
def arguments_are_like_standard_input():
    output = subprocess.check_output([*command("Back", "--text"), "at", "3"], env={
        "PATH": f"{native.PREFIX}/bin", "LC_ALL": "C"})
    assert output.endswith(written("Back at 3").tobytes()), "the pictures differ"


@ktap.each({"CRLF": "Café\r\nopen\r\n".encode(), "CR": "Café\ropen".encode(),
            "BOM": "Café\nopen".encode("utf-8-sig"), "UTF-16": "Café\nopen".encode("utf-16"),
            "trailing space": "Café  \nopen \n\n".encode(),
            "terminal codes": "\x1b[1;31mCafé\x1b[0m\a\nopen\x1b[K".encode()})
def ordinary_text_is_like_clean_text(data):
    assert_same(written(data), written("Café\nopen"))


@ktap.each(["<b>I</b>", "&amp;", "<span", "%s%n", "\\n"])
def markup_stays_text(text):
    left, _, right, _ = box(written(text, "--font=DejaVu Sans Mono", "--size=50", panel=MONO_PANEL))
    ktap.equal(-((left - right) // 30), len(text), "the number of characters drawn")


@ktap.case
def rotate_wraps_for_the_turned_panel():
    picture = written("Back at three", "--rotate=90", "--size=30").rotate(90, expand=True)
    ktap.equal(lines(picture), 1, "the number of lines")
    assert_same(written("Back at three", "--rotate=270", "--size=30").rotate(270, expand=True),
                picture)


@ktap.case
def a_font_is_a_name_or_a_file():
    by_name = written("Back", "--size=30", "--font=dejavu serif bold")
    assert share(by_name, BLACK) > 1.3 * share(written("Back", "--size=30"), BLACK)
    assert difference(written("Back", "--font=Monospace"), written("Back", "--font=sans-serif"))
    with tempfile.TemporaryDirectory() as directory:
        # Under another family's name, which is not installed.
        with open(shutil.copy(BOLD, directory), "r+b") as file:
            data = file.read()
            file.seek(0)
            for encoding in "ascii", "utf-16-be":
                data = data.replace("DejaVu".encode(encoding), "Unseen".encode(encoding))
            file.write(data)
        assert_same(written("Back", "--size=30", f"--font={file.name}"), by_name)


@ktap.each({
    "empty": (b" \n", [], BAD_IMAGE, "the text is empty"),
    "Latin-1": (b"Caf\xe9", [], BAD_IMAGE, "not UTF-8: byte 4 is 0xe9"),
    "binary": (b"a\0b", [], BAD_IMAGE, "not UTF-8: byte 2 is 0x00"),
    "half of UTF-16": (b"\xff\xfea", [], BAD_IMAGE, "UTF-16"),
    "too long": (b"word " * 2000, [], BAD_IMAGE, "does not fit 122x250 pixels even at size 6"),
    "endless": (b"y\n" * 200000, [], BAD_IMAGE, "longer than the limit"),
    "too large": (b"Back at 3", ["--size=200"], BAD_IMAGE, "at size 200; it does at"),
    "no such font": (b"a", ["--font=Nonesuch Bold"], USAGE, "no font is called 'Nonesuch'"),
    "no such file": (b"a", ["--font=/none.ttf"], USAGE, "/none.ttf: No such file"),
    "not a font": (b"a", [f"--font={__file__}"], USAGE, "not a font"),
    "a size in the name": (b"a", ["--font=Sans 12"], USAGE, "--size"),
})
def bad_input_is_explained(data, options, status, reason):
    output = run(*command("-", "--text", *options), input=data, status=status)
    assert reason in output, output


@ktap.case
def a_character_that_no_font_has_is_reported():
    done = subprocess.run(command("a\U000f1234", "--text"), capture_output=True, check=True)
    assert b"no installed font has 1 of the characters" in done.stderr, done.stderr


@ktap.case
def a_missing_library_is_named():
    with tempfile.TemporaryDirectory() as directory:
        open(f"{directory}/libpangocairo-1.0.so.0", "w").close()
        output = run("env", f"LD_LIBRARY_PATH={directory}", *command("a", "--text"), status=1)
    assert "install libpangocairo-1.0-0" in output, output


ktap.main()
