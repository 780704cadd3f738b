#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @scripts
# thorough: @every-panel
"""Scripts in Waveshare's style leave their picture, with no refresh to spare."""

import os
import time

import epaper
from lib import ktap, pictures, scripts
from lib.panel import each_panel
from lib.pictures import BLACK, RED, WHITE
from lib.scripts import assert_glass, call, display, module_name, raises, unrotated
from PIL import Image


def on(*names):
    return each_panel(where=lambda panel: panel.name in names)


def bitmap(panel, seed):
    return pictures.scene(panel.facts.size, seed)


@each_panel(where=module_name)
def the_usual_loop_costs_one_refresh(panel):
    epd, picture = scripts.epd(panel), unrotated(panel, "loop")
    ktap.equal((epd.width, epd.height), panel.facts.size)
    before = sum(panel.refreshes())
    scripts.usual_loop(epd, picture)
    assert_glass(panel, picture)
    panel.settle()
    ktap.equal(sum(panel.refreshes()) - before, 1, "refreshes")


@each_panel(where=lambda panel: module_name(panel) and panel.width != panel.height)
def getbuffer_turns_the_other_orientation(panel):
    epd, picture = scripts.epd(panel), unrotated(panel, "turned")
    # Of all the vendor's modules, this one alone turns clockwise.
    display(epd, picture.rotate(90 if panel.name == "waveshare-2in13-v2" else -90, expand=True))
    assert_glass(panel, picture)


@each_panel(where=module_name)
def a_clear_before_sleep_clears(panel):
    epd = scripts.epd(panel)
    call(epd, "Clear")
    call(epd, "sleep")
    panel.assert_shows(pictures.solid(panel.size))


@on("waveshare-2in13-v4")
def init_and_sleep_cost_nothing(panel):
    epd = scripts.epd(panel)
    with panel.expect(spi_bytes=0):
        start = time.monotonic()
        ktap.equal((epd.init(), epd.init_fast(), epd.sleep()), (0, 0, None))
        # The vendor's would have slept for over two seconds.
        assert time.monotonic() - start < 1


@on("waveshare-2in13-v4")
def a_clear_shows_when_the_script_pauses_or_clears_to_another_colour(panel):
    epd = scripts.epd(panel)
    display(epd, bitmap(panel, "pause"))
    epd.Clear(0x00)
    epd.Clear(0xff)
    assert_glass(panel, pictures.solid(panel.facts.size, BLACK))
    time.sleep(10)
    assert_glass(panel, pictures.solid(panel.facts.size))


@on("waveshare-2in13-v4")
def partial_and_fast_calls_leave_their_picture(panel):
    epd, picture = scripts.epd(panel), bitmap(panel, "base")
    epd.init_fast()
    epd.display_fast(epd.getbuffer(bitmap(panel, "fast")))
    assert_glass(panel, bitmap(panel, "fast"))
    epd.displayPartBaseImage(epd.getbuffer(picture))
    panel.write("refresh", "full")
    panel.settle()
    # The driver by itself would take a full refresh for the second.
    for box in (8, 8, 24, 24), None:
        picture = pictures.inverted(picture, box)
        with panel.expect(full=0, partial=1):
            epd.displayPartial(epd.getbuffer(picture))
            assert_glass(panel, picture)
    ktap.equal(panel.read("refresh_mode"), "auto")

    panel.set(refresh_mode="full")
    with panel.expect(full=1, partial=0):
        epd.displayPartial(epd.getbuffer(pictures.inverted(picture, (8, 8, 24, 24))))
    ktap.equal(panel.read("refresh_mode"), "full", "the owner's setting")


@on("waveshare-2in7-v2")
def a_window_is_cut_from_a_whole_buffer_even_by_the_next_script(panel):
    picture, other = bitmap(panel, "under"), bitmap(panel, "over")
    display(scripts.epd(panel), picture)
    epd = scripts.epd(panel)
    epd.display_Partial(epd.getbuffer(other), 10, 20, 50, 60)
    picture.paste(other.crop((8, 20, 56, 60)), (8, 20))
    assert_glass(panel, picture)
    with raises(epaper.PictureError, "window", "176x264"):
        epd.display_Partial(epd.getbuffer(other), 200, 0, 208, 8)


@on("waveshare-7in5-v2")
def a_window_may_be_all_that_a_buffer_holds(panel):
    epd, picture = scripts.epd(panel), bitmap(panel, "under")
    display(epd, picture)
    epd.init_part()
    epd.display_Partial([0xff, 0x00] * 4, 16, 8, 32, 12)
    picture.paste(BLACK, (16, 8, 24, 12))
    picture.paste(WHITE, (24, 8, 32, 12))
    # This module takes the first rows of a whole buffer.
    epd.display_Partial(epd.getbuffer(bitmap(panel, "over")), 0, 100, 800, 110)
    picture.paste(bitmap(panel, "over").crop((0, 0, 800, 10)), (0, 100))
    assert_glass(panel, picture)


@on("waveshare-7in5b-v2")
def a_window_leaves_red_alone(panel):
    epd = scripts.epd(panel)
    picture = pictures.painted(pictures.solid(panel.facts.size), (0, 0, 8, 8), RED)
    display(epd, picture)
    epd.display_Partial([0x00] * 16, 0, 0, 16, 8)
    assert_glass(panel, pictures.painted(picture, (8, 0, 16, 8), BLACK))


@on("waveshare-2in7-v2", "waveshare-4in2-v2")
def greys_are_shown_or_else_mixed(panel):
    epd = scripts.epd(panel)
    image = Image.new("L", panel.facts.size, epd.GRAY1)
    bands = {epd.GRAY1: 255, epd.GRAY2: 170, epd.GRAY3: 85, epd.GRAY4: 0}
    for band, level in enumerate(bands):
        image.paste(level, (0, 50 * band, epd.width, 50 * band + 50))
    epd.Init_4Gray()
    epd.display_4Gray(epd.getbuffer_4Gray(image))
    exact = image.point(lambda level: bands.get(level, 0))
    if os.path.exists(f"{panel.sysfs}/greys"):
        ktap.equal(panel.read("greys"), "2", "the setting afterwards")
        assert_glass(panel, exact)
    else:
        assert_glass(panel, exact.convert("RGB").convert("1"))
    display(epd, bitmap(panel, "after greys"))
    assert_glass(panel, bitmap(panel, "after greys"))


@on("gdeh0213z18")
def a_plane_that_is_none_stays(panel):
    epd, black = scripts.epd(panel), bitmap(panel, "black")
    red = pictures.painted(pictures.solid(black.size), (5, 5, 60, 60), BLACK)
    epd.display(epd.getbuffer(black), None)
    epd.display(None, epd.getbuffer(red))
    assert_glass(panel, pictures.painted(black, (5, 5, 60, 60), RED))


@on("waveshare-2in13-v4")
def a_spent_budget_does_not_stop_the_script(panel):
    panel.rebind()
    panel.set(refresh_mode="full", full_interval=600)
    epd = scripts.epd(panel)
    picture = pictures.solid(panel.facts.size)
    for frame in range(12):
        picture.putpixel((0, frame), BLACK)
        display(epd, picture)
    ktap.equal((panel.read("hold"), panel.stat("full")), ("wear", 10))
    panel.write("full_interval", 0)
    panel.settle()
    assert_glass(panel, picture)


@on("waveshare-2in13-v4")
def what_cannot_work_is_an_error(panel):
    with panel.expect(spi_bytes=0):
        with raises(epaper.WrongPanelError, "epd7in5b_V2", "waveshare-7in5b-v2", panel.name):
            scripts.imported("waveshare_epd.epd7in5b_V2", panel).EPD().init()
        with raises(epaper.WrongPanelError, "Inky", panel.name):
            scripts.imported("inky", panel).auto()
        with raises(epaper.UnsupportedError, "epdconfig"):
            scripts.imported("waveshare_epd.epdconfig", panel).spi_writebyte([0x12])
        epd = scripts.epd(panel)
        with raises(epaper.PictureError, "3999", "4000"):
            epd.display([0] * 3999)
        with raises(TypeError, "getbuffer"):
            epd.display(bitmap(panel, 0))
        epd.send_command(0x24)
        with raises(epaper.UnsupportedError, "display()"):
            epd.send_data2([0] * 4000)


ktap.main()
