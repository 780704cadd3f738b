#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""What applications find in the stand-ins for the vendors' libraries, with no panel."""

import inspect
import os
import pkgutil
import re
import sys
from pathlib import Path
from unittest import mock

ROOT = Path(__file__).resolve().parents[5]
os.environ["PYTHONPATH"] = str(ROOT / "python")
sys.path.append(os.environ["PYTHONPATH"])

from epaper.compat import inky_table, signatures, waveshare  # noqa: E402
from epaper.compat.waveshare_roles import Roles  # noqa: E402
from lib import ktap, pictures, scripts  # noqa: E402
from lib.ctl import says  # noqa: E402
from lib.scripts import application, imported, python_m_epaper, raises  # noqa: E402
from PIL import Image  # noqa: E402

TRACES = ROOT.parent / "shared/traces"
# Their display() expands or splits the buffer, so no recording holds its bytes as they are.
REPACKED = "epd1in54b epd2in13g epd5in83 epd5in83bc epd7in5bc epd13in3E".split()


def module(name):
    return imported(f"waveshare_epd.{name}")


def recordings(vendor):
    """The module, the panel, the first picture and the text of each of a vendor's recordings."""
    if not TRACES.is_dir():
        ktap.skip(f"{TRACES} is absent")
    paths = sorted(TRACES.glob(f"*.{vendor}.trace"))
    assert paths
    for path in paths:
        text = path.read_text()
        yield (re.search(r"Python, (?:inky\.)?(\w+)", text)[1], path.name.split(".")[0],
               Image.open(TRACES / re.search(r"(?m)^expect (.*)", text)[1]).convert("RGB"), text)


@ktap.case
def each_waveshare_recording_has_its_module_and_the_bytes_of_getbuffer():
    inverse = bytes(range(255, -1, -1))
    differing = []
    for name, panel, picture, text in recordings("waveshare"):
        epd = module(name).EPD()
        ktap.equal((epd.width, epd.height), picture.size, name)
        assert panel in (waveshare.panel_name(name), waveshare.entry(name).get("also")), panel
        pixels = "".join(re.findall(r"cmd (?:10|13|24|26)\n((?:(?:data|bytes) .*\n)+)", text))
        sent = bytes.fromhex(re.sub("data|bytes", "", pixels))
        planes = len(inspect.signature(getattr(epd, "display", lambda image: 0)).parameters)
        buffer = bytes(epd.getbuffer(picture.getchannel("R") if planes == 2 else picture))
        if buffer not in sent and buffer.translate(inverse) not in sent:
            differing.append(name)
    ktap.equal(sorted(differing), sorted(REPACKED), "the modules whose buffers were not sent")


@ktap.case
def each_inky_recording_has_its_board():
    for name, panel, picture, text in recordings("inky"):
        model = inky_table.MODELS[panel]
        ktap.equal((model.family, model.size), (name, picture.size), panel)
        titles = imported("inky.eeprom").DISPLAY_VARIANT
        ktap.equal(titles[int(re.search(r"EEPROM id (\d+)", text)[1])], model.title, panel)


def frames(name, picture, script):
    """What script(picture) hands to a mock of the panel with this name."""
    panel = mock.MagicMock(rotation=0, inks=["yellow" if name.endswith("1in54c") else "red"])
    panel.name = name
    with mock.patch("epaper.find.matching", return_value=[panel]):
        script(picture)
    return [call.args[0] for call in panel.show.call_args_list]


@ktap.each(["waveshare", "inky"])
def each_recordings_picture_arrives_as_one_exact_frame(vendor):
    def waveshare_style(picture):
        scripts.usual_loop(module(name).EPD(), picture)

    def pimoronis_style(picture):
        board = imported("inky").auto()
        scripts.set_image(board, picture)
        board.show()

    for name, panel, picture, _ in recordings(vendor):
        frame, = frames(panel, picture, pimoronis_style if vendor == "inky" else waveshare_style)
        pictures.assert_same(frame, picture, panel)


@ktap.case
def each_method_fits_its_role():
    for name in waveshare.names():
        methods = [(role, *method) for role, text in waveshare.entry(name).items()
                   if role not in waveshare.DATA for method in signatures.listed(text)]
        ktap.equal(len({method for _, method, _ in methods}), len(methods), f"{name}'s methods")
        for role, _, parameters in methods:
            inspect.signature(getattr(Roles, role)).bind("self", *signatures.names(parameters))


@ktap.each({
    "one plane": ("epd2in13_V4", "display", "(self, image)"),
    "two planes": ("epd7in5b_V2", "display", "(self, imageblack, imagered)"),
    "a default": ("epd7in3e", "Clear", "(self, color=17)"),
    "no default": ("epd3in7", "Clear", "(self, color, mode)"),
    "an argument to init": ("epd2in13_V2", "init", "(self, update)"),
    "a capital": ("epd13in3E", "Init", "(self)"),
})
def signatures_are_the_vendors(name, method, signature):
    function = getattr(module(name).EPD, method)
    ktap.equal(str(inspect.signature(function)), signature)
    ktap.equal(function.__code__.co_argcount, signature.count(",") + 1)


@ktap.case
def constants_tell_the_inks():
    def inks(name):
        return {"RED", "GREEN", "ORANGE"} & set(vars(module(name).EPD()))

    ktap.equal([inks(name) for name in ("epd7in5b_V2", "epd2in13g", "epd7in3e", "epd5in65f")],
               [set(), {"RED"}, {"RED", "GREEN"}, {"RED", "GREEN", "ORANGE"}])
    ktap.equal((module("epd2in13_V2").EPD.PART_UPDATE, module("epd7in5_V2").EPD_WIDTH), (1, 800))
    inky = imported("inky")
    ktap.equal((inky.WHITE, inky.BLACK, inky.RED, inky.InkyPHAT.WIDTH, inky.Inky7Colour.ORANGE),
               (0, 1, 2, 212, 6))
    assert imported("inky.auto").InkyUC8159 is inky.Inky7Colour and callable(inky.auto)


@ktap.case
def every_module_is_listed():
    listed = {info.name for info in pkgutil.iter_modules(imported("waveshare_epd").__path__)}
    assert {"epdconfig", "epd1in02", "epd10in85g"} <= listed
    ktap.equal(len(listed), 83)


@ktap.each({
    "anticlockwise": ("epd2in7", "getbuffer_4Gray", -44),
    "mirrored, like the vendor's": ("epd4in2_V2", "getbuffer_4Gray", 0),
})
def a_grey_image_is_turned(name, method, corner):
    epd = module(name).EPD()
    image = Image.new("L", (epd.height, epd.width), epd.GRAY1)
    image.paste(epd.GRAY2, (0, 0, 1, 2))
    image.putpixel((0, 1), epd.GRAY3)
    ktap.equal(getattr(epd, method)(image)[corner], 0b10011111)


@ktap.case
def an_image_of_another_size_is_refused():
    with raises(ValueError, "100x100", "122x250 or 250x122"):
        module("epd2in13_V4").EPD().getbuffer(pictures.scene((100, 100)))


@ktap.case
def a_script_runs_as_under_python_itself():
    text = ("# coding: latin-1\r\nimport sys, near\r\n"
            "print(__name__, sys.argv[1:], ascii('\xe9'), near.NAME)\r\nsys.exit(7)\r\n")
    with application({"a b/main.py": text.encode("latin-1"), "a b/near.py": "NAME = 1"}) as root:
        ktap.equal(python_m_epaper(root / "a b/main.py", "-d", "--help", status=7),
                   "__main__ ['-d', '--help'] '\\xe9' 1\n")


@ktap.case
def private_copies_are_replaced_and_other_modules_are_not():
    vendors = "raise SystemExit('the private copy was run')"
    with application({
            "lib/waveshare_epd/__init__.py": "", "lib/waveshare_epd/epd7in5_V2.py": vendors,
            "lib/waveshare_epd/extra.py": "NAME = 'extra'", "epd13in3e.py": vendors,
            **{f"copy_of/inky/{name}.py": vendors for name in ("__init__", "eeprom", "phat")},
            "screens/inky.py": "NAME = 'own'", "main.py": """
            import os, sys
            sys.path.append(os.path.join(os.path.dirname(__file__), "lib"))
            from waveshare_epd import epd7in5_V2, extra
            import epd13in3e, screens.inky
            from copy_of.inky.phat import InkyPHAT
            print(epd7in5_V2.EPD_WIDTH, epd13in3e.EPD_WIDTH, InkyPHAT.WIDTH, extra.NAME,
                  screens.inky.NAME)
            """}) as root:
        ktap.equal(python_m_epaper(root / "main.py"), "800 1200 212 extra own\n")


@ktap.each({"no script": ([], "name a script"), "a missing one": (["gone.py"], "gone.py: No such"),
            "a missing module": (["-m", "gone"], "no module named 'gone'"),
            "a missing submodule": (["-m", "json.gone"], "no module named 'json.gone'"),
            "an option": (["--fast", "x.py"], "unknown option --fast"),
            "no value": (["--device"], "--device needs a value")})
def wrong_usage_is_named(words, phrase):
    says(python_m_epaper(*words, status=2), phrase, "usage:")


@ktap.case
def without_a_panel_a_script_is_sent_to_the_doctor():
    if Path("/sys/bus/spi/drivers/epaper").exists():
        ktap.skip("this computer has the driver")
    with application({"main.py": "import epd2in7; epd2in7.EPD().init()"}) as root:
        ktap.equal(python_m_epaper(root / "main.py", status=1),
                   "epaper: no e-paper panel found; 'epaperctl doctor' tells why\n")


ktap.main()
