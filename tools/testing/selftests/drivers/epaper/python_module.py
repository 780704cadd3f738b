#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: --icount --realtime --hdmi --panel gdeh0213z18 --panel waveshare-2in13-v4,rotate=90
#   --panel waveshare-2in13d,read=ones
# thorough: @panels
"""The Python module finds panels, draws on them, and names what goes wrong."""

import contextlib
import os
import subprocess
import threading
import time

import epaper
from lib import ctl, faults, hwmon, ktap, pictures
from lib.panel import all_panels, each_panel, first, has_partial, has_sensor
from lib.pictures import BLACK, WHITE
from lib.scripts import raises
from PIL import Image

on_first = each_panel(where=first)


@contextlib.contextmanager
def as_stranger():
    os.setegid(1000)
    os.seteuid(1000)
    try:
        yield
    finally:
        os.seteuid(0)
        os.setegid(0)


@all_panels()
def panels_are_found_and_described(panels):
    ktap.equal([(found.device, found.name, found.size, found.rotation, " ".join(found.inks))
                for found in epaper.panels()],
               [(panel.device, panel.name, panel.size, panel.rotation, panel.read("inks"))
                for panel in panels])
    for name in None, "/dev/epaper/card0", "/dev/epaper/fb0":
        ktap.equal(epaper.open(name).device, panels[0].device)
    last = panels[-1]
    for name in last.device, last.name, last.name.upper(), last.card_path, last.fbdev_path:
        ktap.equal(epaper.open(name).device, last.device)
    with raises(epaper.NoPanelError, "spi9.9", last.name):
        epaper.open("spi9.9")


@each_panel()
def show_returns_at_once_and_wait_when_the_glass_is_ready(panel):
    opened, picture = epaper.open(panel.device), panel.scene("show")
    opened.show(picture)
    assert opened.state != "idle"
    assert opened.wait()
    panel.assert_glass(picture)
    pictures.assert_same(epaper.open(panel.device).last_shown(), picture)
    with panel.expect(full=0, partial=0):
        opened.show(picture)
    with panel.expect(full=1, partial=0):
        opened.refresh()
    opened.clear()
    panel.assert_shows(pictures.solid(panel.size))


@each_panel(where=has_partial)
def a_small_change_is_a_partial_refresh(panel):
    opened, picture = epaper.open(panel.device), panel.prime().picture
    panel.close_clients()
    picture = pictures.inverted(picture, (8, 8, 16, 20))
    with panel.expect(full=0, partial=1):
        opened.show(picture)
    panel.assert_glass(picture)


@each_panel("1", "L", "P", "RGBA", "LA", "CMYK", "I;16", where=first)
def every_mode_of_image_shows(panel, mode):
    picture = pictures.scene(panel.size, mode)
    grey = picture.convert("L")
    if mode.endswith("A"):
        image = Image.new(mode, panel.size, "black")
        image.putalpha(grey.point(lambda level: 255 - level))
    elif mode == "I;16":
        levels = grey.point(lambda level: 200 if level else 50).tobytes()
        image = Image.frombytes(mode, panel.size, bytes(n for n in levels for _ in "lh"))
    else:
        image = picture.convert(mode)
    epaper.open(panel.device).show(image)
    panel.assert_shows(picture)


@on_first
def dither_mixes_the_inks(panel):
    opened = epaper.open(panel.device)
    opened.show(pictures.solid(panel.size, (64, 64, 64)), dither=True)
    opened.wait()
    white = pictures.share(panel.glass(), WHITE)
    assert 0.1 < white < 0.3 and pictures.share(panel.glass(), BLACK) > 0.6, white
    opened.show(panel.scene("pure"), dither=True)
    panel.assert_shows(panel.scene("pure"))


@on_first
def a_wrong_image_is_refused(panel):
    opened = epaper.open(panel.device)
    with panel.expect(spi_bytes=0):
        with raises(epaper.PictureError, "3x4", f"{panel.width}x{panel.height}"):
            opened.show(pictures.solid((3, 4)))
        with raises(epaper.PictureError, "rotate"):
            opened.show(pictures.solid(panel.size[::-1]))
        with raises(TypeError, "Pillow image", "str"):
            opened.show("photo.jpg")


@on_first
def settings_are_attributes(panel):
    opened = epaper.open(panel.device)
    for name, value in {"refresh_mode": "full", "dither": "ordered", "partial_limit": 7,
                        "full_interval": 8, "repaint_interval": 9000}.items():
        panel.set(**{name: panel.read(name)})
        setattr(opened, name, value)
        for bad in "much", "", -1:
            with raises(epaper.SettingError, f"{name}={bad}"):
                setattr(opened, name, bad)
        ktap.equal((panel.read(name), getattr(opened, name)), (str(value), value), name)
    opened.greys = 2
    with raises(epaper.SettingError, "greys=3"):
        opened.greys = 3
    ktap.equal(opened.greys, 2)
    with raises(AttributeError, "dithering"):
        opened.dithering = "none"


@each_panel()
def the_temperature_is_a_number_or_an_error(panel):
    opened = epaper.open(panel.device)
    if has_sensor(panel) and hwmon.readable(panel):
        ktap.equal(opened.temperature(), hwmon.ROOM / 1000)
    else:
        with raises(epaper.TemperatureError, panel.device, "read"):
            opened.temperature()


@on_first
def a_fault_is_named_and_the_next_frame_retries(panel):
    opened = epaper.open(panel.device)
    with faults.injected(panel, "busy-stuck"):
        opened.show(panel.scene("fault"))
        with raises(epaper.FaultError, panel.device, "busy-stuck", "BUSY wire"):
            opened.wait()
    opened.show(panel.scene("mended"))
    opened.wait()
    panel.assert_glass(panel.scene("mended"))


@on_first
def wait_has_a_timeout(panel):
    opened = epaper.open(panel.device)
    opened.show(panel.scene("timeout"))
    with raises(epaper.WaitTimeoutError, "0.01 s"):
        opened.wait(0.01)
    panel.assert_shows(panel.scene("timeout"))


@on_first
def a_stranger_is_told_of_the_group(panel):
    with as_stranger():
        opened = epaper.open(panel.device)
        with raises(epaper.AccessError, panel.card_path, "video"):
            opened.clear()
        with raises(epaper.AccessError, "dither", "video"):
            opened.dither = "ordered"


@on_first
def a_panel_that_has_gone_is_an_error(panel):
    opened = epaper.open(panel.device)
    panel.unbind()
    try:
        for action in opened.clear, opened.wait, opened.temperature, opened.refresh:
            with raises(epaper.NoPanelError, panel.device, "gone"):
                action()
    finally:
        panel.bind()
    with raises(epaper.Error, "draw first"):
        opened.refresh()


@on_first
def another_master_is_named_and_keeps_its_picture(panel):
    canvas = panel.prime()
    with subprocess.Popen("cat", stdin=subprocess.PIPE, pass_fds=[canvas.card.fd]) as other:
        with raises(epaper.InUseError, panel.card_path, f"cat (pid {other.pid}) is DRM master"):
            epaper.open(panel.device).clear()
    panel.assert_shows(canvas.picture)


@on_first
def epaperctl_waits_for_its_turn(panel):
    opened = epaper.open(panel.device)
    with opened.turn():
        other = ctl.start("clear", "-d", panel.device)
        opened.show(panel.scene("turn"))
        opened.wait()
        assert other.poll() is None
        panel.assert_glass(panel.scene("turn"))
    ktap.equal(other.wait(), 0)
    panel.assert_glass(pictures.solid(panel.size))


@each_panel(where=lambda panel: panel.name == "waveshare-2in13-v4")
def two_writers_leave_only_whole_pictures(panel):
    scenes = [[panel.scene(f"{writer} {frame}") for frame in range(3)] for writer in "ab"]
    whole = {panel.expected_glass(scene).tobytes() for own in scenes for scene in own}
    seen = []

    def write(own):
        opened = epaper.open(panel.device)
        for scene in own:
            opened.show(scene)
            opened.wait()
            seen.append(panel.sim.glass().tobytes() in whole)
            time.sleep(0.1)

    writers = [threading.Thread(target=write, args=(own,)) for own in scenes]
    for writer in writers:
        writer.start()
    for writer in writers:
        writer.join()
    ktap.equal(seen, [True] * 6, "whether each picture was whole")


ktap.main()
