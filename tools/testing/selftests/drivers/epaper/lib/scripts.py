# SPDX-License-Identifier: GPL-2.0-or-later
"""Scripts in the vendors' styles: in this process, which is quick, or under python3 -m epaper."""

import contextlib
import functools
import importlib
import inspect
import os
import sys
import tempfile
import textwrap
from pathlib import Path

from epaper.compat import importer, screen, waveshare
from PIL import ImageChops

from . import pictures
from .ctl import says
from .system import run

_install = functools.cache(importer.install)


def imported(name, panel=None):
    """A vendor's module, as a new script would get it."""
    _install()
    os.environ["EPAPER_DEVICE"] = panel.device if panel else ""
    screen.screens.clear()
    if name.startswith("waveshare_epd."):
        sys.modules.pop(name, None)
    return importlib.import_module(name)


def module_name(panel):
    """Waveshare's module for the panel, or None."""
    name = panel.name.replace("gdeh0213z18", "waveshare-2in13b-v4")
    return waveshare.spelled(name.replace("waveshare-", "epd").replace("-", "_"))


def epd(panel):
    return imported(f"waveshare_epd.{module_name(panel)}", panel).EPD()


def _method(epd, *names):
    return next(getattr(epd, name) for name in names if hasattr(epd, name))


def call(epd, name):
    """As applications do: find the method in either case, and give it what it needs."""
    function = _method(epd, name, name.capitalize())
    return function(*(0xff if word == "color" else 0
                      for word, parameter in inspect.signature(function).parameters.items()
                      if parameter.default is parameter.empty))


def display(epd, picture):
    """Likewise, count the parameters to tell whether the colour has a plane of its own."""
    function = _method(epd, "display", "display_1Gray")
    if len(inspect.signature(function).parameters) == 1:
        return function(epd.getbuffer(picture))
    red, _, blue = picture.split()
    function(epd.getbuffer(red), epd.getbuffer(ImageChops.invert(ImageChops.subtract(red, blue))))


def usual_loop(epd, picture):
    call(epd, "init")
    call(epd, "Clear")
    display(epd, picture)
    call(epd, "sleep")


def set_image(board, picture):
    """Give an Inky a picture in pure inks, so that nothing is dithered."""
    if not hasattr(board, "SATURATED_PALETTE"):
        return board.set_image(picture)
    picture = picture.copy()
    # Pimoroni's pure orange is not the driver's.
    picture.paste((255, 140, 0), mask=picture.getchannel("G").point(lambda g: 255 * (g == 128)))
    board.set_image(picture, saturation=0)


def unrotated(panel, seed):
    """A picture as the vendors' libraries see the panel, whatever the overlay's rotation."""
    return pictures.to_glass(panel.scene(seed), panel.rotation)


def assert_glass(panel, picture):
    """At this moment, since the vendors' calls return when the ink has settled."""
    pictures.assert_same(panel.sim.glass(), picture.convert("RGB"), f"the native glass of {panel}")


@contextlib.contextmanager
def raises(kind, *phrases):
    try:
        yield
    except kind as error:
        says(str(error), *phrases)
    else:
        raise AssertionError(f"no {kind.__name__} was raised")


@contextlib.contextmanager
def application(files):
    """A directory, which anyone can read, with these texts by path."""
    with tempfile.TemporaryDirectory() as directory:
        os.chmod(directory, 0o755)
        for name, text in files.items():
            path = Path(directory, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text if isinstance(text, bytes) else textwrap.dedent(text).encode())
        yield Path(directory)


def python_m_epaper(*words, **options):
    return run(sys.executable, "-m", "epaper", *words, **options)
