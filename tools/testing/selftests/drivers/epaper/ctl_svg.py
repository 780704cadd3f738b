#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""epaperctl draws SVG at the panel's size, from nothing but the file itself."""

import base64
import gzip
import socket
import subprocess
import tempfile
from pathlib import Path

from lib import native  # noqa: F401
from lib import imagefiles as f
from lib import ktap
from lib.pictures import BLACK, RED, assert_same, painted, solid
from lib.preview import BAD_IMAGE, SIZE, command, preview, refused
from lib.system import run

SHAPES = '<rect x="0.5" width="30" height="0.5"/><rect y="100" width="61" height="25" fill="red"/>'
DRAWN = painted(painted(solid(SIZE), (1, 0, 61, 1), BLACK), (0, 200, 122, 250), RED)
BLACK_PNG = f.save(solid((8, 8), BLACK), "PNG")


def svg(body=SHAPES, size='viewBox="0 0 61 125"', before=""):
    return (f'{before}<svg xmlns="http://www.w3.org/2000/svg" {size} '
            f'xmlns:xi="http://www.w3.org/2001/XInclude">\n{body}\n</svg>\n').encode()


def image(address):
    return f'<image href="{address}" width="61" height="125" preserveAspectRatio="none"/>'


def inline(png):
    return image("data:image/png;base64," + base64.b64encode(png).decode())


@ktap.each({
    "view box": svg(),
    "pixels": svg(size='width="61" height="125"'),
    "percent": svg(size='width="100%" height="100%" viewBox="0 0 61 125"'),
    "huge": svg(size='width="610000" height="1250000" viewBox="0 0 61 125"'),
    "long prologue": svg(before=f'<?xml version="1.0"?><!-- {"licence " * 9000} -->'),
    "BOM and CRLF": svg(before="\ufeff\n").replace(b"\n", b"\r\n"),
    "UTF-16": svg().decode().encode("utf-16"),
    "Latin-1": svg(before='<?xml version="1.0" encoding="ISO-8859-1"?><!-- ~ -->')
    .replace(b"~", b"\xe9"),
    "prefixed": svg().replace(b"<", b"<s:").replace(b"<s:/", b"</s:")
    .replace(b"xmlns=", b"xmlns:s="),
    "compressed": gzip.compress(svg()),
})
def half_a_unit_becomes_one_exact_pixel(data):
    assert_same(preview(data), DRAWN)


@ktap.case
def it_is_drawn_for_the_turn_and_the_crop():
    turned = svg(f'<g transform="translate(0 61) rotate(-90)">{SHAPES}</g>', 'viewBox="0 0 125 61"')
    assert_same(preview(turned, "--rotate=90"), DRAWN)
    assert_same(preview(svg(size='viewBox="-40 0 141 125"'), "--fill"), DRAWN)


@ktap.case
def a_picture_inside_the_file_shows():
    assert_same(preview(svg(inline(BLACK_PNG))), solid(SIZE, BLACK))


@ktap.each({
    "image": lambda at: svg(image(f"{at}black.png")),
    "use": lambda at: svg(f'<use href="{at}black.svg#all"/>'),
    "include": lambda at: svg(f'<xi:include href="{at}black.svg"><xi:fallback/></xi:include>'),
    "style": lambda at: svg(f'<style>@import url("{at}black.css");</style>'
                            '<rect width="61" height="125" fill="white"/>'),
    "entity": lambda at: svg("&it;",
                             before=f'<!DOCTYPE svg [<!ENTITY it SYSTEM "{at}black.svg">]>'),
})
def no_other_file_or_address_is_read(drawing):
    with tempfile.TemporaryDirectory() as name, socket.create_server(("127.0.0.1", 0)) as server:
        directory = Path(name)
        (directory / "black.png").write_bytes(BLACK_PNG)
        (directory / "black.svg").write_bytes(svg('<rect id="all" width="61" height="125"/>'))
        (directory / "black.css").write_text("rect { fill: black }")
        for at in "", f"{name}/", f"file://{name}/", f"http://127.0.0.1:{server.getsockname()[1]}/":
            (directory / "drawing.svg").write_bytes(drawing(at))
            done = subprocess.run(command("drawing.svg"), cwd=name, capture_output=True, timeout=60)
            assert done.returncode == BAD_IMAGE or done.stdout.endswith(solid(SIZE).tobytes()), at
        server.setblocking(False)
        try:
            server.accept()
        except BlockingIOError:
            return
        raise AssertionError("the server was called")


@ktap.each({
    "truncated": (svg()[:-30], "truncated"),
    "other XML": (b'<?xml version="1.0"?><rss/>', "not a PNG"),
    "a web page with a drawing": (b"<!DOCTYPE html><HTML>" + svg(), "not a PNG"),
    "other gzip": (gzip.compress(b"hello"), "damaged"),
    "entities that multiply": (svg("<text>&e9;</text>", before='<!DOCTYPE svg [<!ENTITY e0 "ha">'
                                   + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">'
                                             for n in range(9)) + "]>"), "damaged"),
})
def a_bad_drawing_is_refused(data, reason):
    refused(data, reason)


@ktap.case
def the_size_limit_holds_for_what_is_drawn():
    output = run(*command("-", "--center"), input=svg(size='width="20000" height="20000"'),
                 status=BAD_IMAGE)
    assert "past the limit of 200 megapixels" in output, output


@ktap.case
def lack_of_memory_is_named():
    data = gzip.compress(svg("<g/>" * 900000))
    output = run("prlimit", f"--data={64 << 20}", *command("-"), input=data, status=BAD_IMAGE)
    assert "too large for the free memory" in output, output


@ktap.case
def a_missing_decoder_is_named():
    refused(svg(), "the decoder for SVG is missing; install librsvg2-common",
            "env", "GDK_PIXBUF_MODULE_FILE=/dev/null")


ktap.main()
