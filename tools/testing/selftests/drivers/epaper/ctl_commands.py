#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: --icount --realtime --hdmi --panel gdeh0213z18 --panel waveshare-2in13-v4,rotate=90
#   --panel waveshare-2in13d,read=ones
"""epaperctl's commands, on three panels beside another display."""

import io
import json
import os
import subprocess
import tempfile
import time

from lib import ctl as status
from lib import imagefiles, ktap, pictures
from lib.ctl import MEMBER, STRANGER, ctl, says, show, start
from lib.panel import each_panel, panels
from lib.system import run

first, second, unreadable = panels()
on_first = each_panel(where=lambda panel: panel is first)
on_second = each_panel(where=lambda panel: panel is second)


@ktap.case
def list_has_the_panels_and_not_hdmi():
    assert first.card_path != "/dev/dri/card0" and first.fbdev_path != "/dev/fb0"
    expected = [{"device": panel.device, "panel": panel.name, "width": panel.width,
                 "height": panel.height, "inks": panel.facts.inks,
                 "card": panel.card_path, "fbdev": panel.fbdev_path} for panel in panels()]
    ktap.equal(json.loads(ctl("list", "--json")), expected)
    ktap.equal([line.split()[:3] for line in ctl("list", **STRANGER).splitlines()],
               [[panel.device, panel.name, "%dx%d" % panel.size] for panel in panels()])


@on_first
def the_test_card_gets_a_full_refresh_each_time_and_a_report(panel):
    card = io.BytesIO(subprocess.check_output(["epaperctl", "test-card", "--panel", panel.name]))
    for _ in range(2):
        with panel.expect(full=1, partial=0):
            said = ctl("test-card", **MEMBER)
    panel.assert_glass(pictures.Image.open(card))
    says(said, panel.name, os.uname().release, "epaper test machine", "rotate=0,speed=",
         "reset-gpio=17,busy-gpio=24,dc-gpio=25,power-gpio=18\n", "drawn in:", "TOP LEFT")


@on_second
def the_report_is_printed_despite_a_fault(panel):
    panel.sim.write("fault", "spi-error")
    try:
        says(ctl("test-card", "-d", "EPD2in13_v4", status=status.FAULT), panel.device, "rotate=90",
             "panel fault (spi)")
    finally:
        panel.sim.write("fault", "none")
    says(ctl("test-card", "-d", panel.device), "drawn in:")


@on_second
def refresh_needs_a_picture(panel):
    panel.rebind()
    run("udevadm", "settle")
    says(ctl("refresh", "-d", panel.device, status=status.FAILURE), "nothing to repaint")


@each_panel()
def show_returns_once_the_glass_is_exact(panel):
    picture = panel.scene(1)
    ktap.equal(show(panel, picture, **MEMBER), "", "the output")
    panel.assert_glass(picture)


@on_first
def the_first_panel_is_the_default_and_a_photograph_is_dithered(panel):
    ramp = pictures.Image.linear_gradient("L")
    photo = pictures.Image.merge("RGB", (ramp, ramp.rotate(90), ramp.rotate(90)))
    with tempfile.NamedTemporaryFile() as file:
        photo.save(file.name, "JPEG")
        ctl("show", "--fill", file.name)
        glass = panel.glass()
        run("sh", "-c", 'epaperctl preview --fill "$0" > "$0.ppm"', file.name)
        pictures.assert_same(glass, pictures.Image.open(f"{file.name}.ppm"))
    assert all(pictures.share(glass, ink) > 0.05 for ink in imagefiles.INKS), glass.getcolors()


@on_second
def text_shows_as_it_previews(panel):
    ctl("text", "-d", panel.device, "Back", "at", 3, **MEMBER)
    words = subprocess.check_output(["epaperctl", "preview", "-d", panel.device, "--text", "-"],
                                    input=b"Back at 3\n")
    picture = pictures.Image.open(io.BytesIO(words)).convert("RGB")
    assert 0.05 < pictures.share(picture, pictures.BLACK) < 0.4, picture.getcolors()
    panel.assert_glass(picture)


@on_second
def a_drawing_fills_the_panel_as_it_is_mounted(panel):
    ctl("show", "-d", panel.device, "-", input=b"""<svg xmlns="http://www.w3.org/2000/svg"
        viewBox="0 0 125 61"><rect width="20" height="30"/></svg>""")
    panel.assert_glass(pictures.painted(pictures.solid(panel.size), (0, 0, 40, 60), pictures.BLACK))


@each_panel("PNG", "BMP", "GIF", "TIFF", where=lambda panel: panel is second)
def a_file_shows_and_half_of_it_leaves_the_glass_alone(panel, kind):
    picture = panel.scene(kind)
    data = imagefiles.save(picture.convert("1"), kind)
    with panel.expect(full=0, partial=0, spi_bytes=0):
        says(ctl("show", "-d", panel.device, "-", input=data[:len(data) // 2],
                 status=status.BAD_IMAGE), "truncated")
    ctl("show", "-d", panel.device, "-", input=data)
    panel.assert_glass(picture)


@on_second
def the_driver_does_not_dither_again(panel):
    panel.set(dither="ordered")
    picture = panel.scene(2)
    show(panel, picture)
    panel.assert_glass(picture)
    with panel.expect(full=0, partial=0):
        show(panel, picture)


@on_first
def no_wait_returns_early_and_wait_waits(panel):
    picture = panel.scene(3)
    show(panel, picture, "--no-wait")
    says(ctl("wait", "--timeout", 1, status=status.TIMEOUT), "timed out", "refreshing")
    ctl("wait")
    panel.assert_glass(picture)


@on_first
def clear_is_white_and_refresh_repaints(panel):
    ctl("clear", **MEMBER)
    panel.assert_glass(pictures.solid(panel.size))
    before = panel.sim.stat("full")
    ctl("refresh", **MEMBER)
    ktap.equal((panel.sim.stat("full"), panel.read("state")), (before + 1, "idle"))
    panel.assert_glass(pictures.solid(panel.size))


@on_second
def instances_take_turns(panel):
    show(panel, panel.scene(4))
    instances = [start("clear", "-d", panel.device) for _ in range(4)]
    ktap.equal([(each.communicate()[1], each.returncode) for each in instances], [(b"", 0)] * 4)
    panel.assert_glass(pictures.solid(panel.size))


@on_second
def device_takes_every_name_of_a_panel(panel):
    for name in (panel.name.upper(), panel.card_path, panel.fbdev_path, panel.sysfs,
                 "/dev/epaper/card1"):
        ktap.equal(ctl("list", "--device", name).split()[::6], [panel.device], name)
    for name in "/dev/dri/card0", "spi9.9":
        says(ctl("clear", "--device", name, status=status.NO_PANEL), name, "not an e-paper")


@on_second
def status_mirrors_sysfs(panel):
    panel.set(partial_limit=7)
    told = json.loads(ctl("status", "--json", "-d", panel.device))
    for key in "panel", "state", "hold", "fault", "refresh_mode", "dither":
        ktap.equal(told[key], panel.read(key), key)
    ktap.equal(told["partial_limit"], 7)
    ktap.equal(told["temperature"], int(panel.sim.read("temperature")) / 1000)
    ktap.equal(told["stats"], {key: panel.stat(key)
                               for key in ("full", "fast", "partial", "skipped", "errors")})
    says(" ".join(ctl("status", "-d", panel.device).split()), "state: idle", "partial_limit: 7")


@ktap.case
def an_unreadable_temperature_is_null():
    ktap.equal(json.loads(ctl("status", "--json", "-d", unreadable.device))["temperature"], None)


@on_second
def a_held_frame_is_explained_and_shown_late(panel):
    panel.rebind()
    panel.set(refresh_mode="full", full_interval=60)
    with panel.card() as card:
        for seed in range(10):
            card.show(panel.scene(seed))
            panel.settle()
    began = time.monotonic()
    output = show(panel, panel.scene(10))
    says(output, panel.device, "held (wear)", "full_interval")
    assert output.count("\n") == 1 and time.monotonic() - began > 5, output
    panel.assert_glass(panel.scene(10))

    show(panel, panel.scene(11), "--no-wait")
    waiter = start("wait", "-d", panel.device)
    says(waiter.stderr.readline().decode(), "held (wear)")
    panel.rebind()
    says(waiter.communicate(timeout=60)[1].decode(), "the panel has gone")
    ktap.equal(waiter.returncode, status.NO_PANEL, "the status of a wait that lost its panel")
    run("udevadm", "settle")


@on_second
def a_fault_is_named_and_the_frame_is_kept(panel):
    panel.assert_at_rest()
    panel.sim.write("fault", "busy-dead")
    try:
        says(show(panel, panel.scene(11), status=status.FAULT), panel.device, "(busy-dead)")
        says(ctl("wait", "-d", panel.device, status=status.FAULT), "(busy-dead)")
    finally:
        panel.sim.write("fault", "none")
    panel.wait_state("idle")
    panel.assert_glass(panel.scene(11))


@on_second
def a_mended_panel_is_tried_at_once(panel):
    panel.assert_at_rest()
    panel.sim.write("fault", "busy-dead")
    try:
        # Each failure doubles the driver's own pause, to a minute here.
        for _ in range(7):
            before = panel.stat("errors")
            ctl("clear", "-d", panel.device, status=status.FAULT)
            assert panel.stat("errors") > before, "an old fault was reported"
    finally:
        panel.sim.write("fault", "none")
    show(panel, panel.scene(13), "--timeout=20")
    panel.assert_glass(panel.scene(13))


@on_first
def another_master_is_named(panel):
    panel.card()
    with panel.expect(full=0):
        says(show(panel, panel.scene(12), status=status.IN_USE), f"(pid {os.getpid()})",
             "DRM master")


@ktap.each(["clear", "refresh"])
def a_stranger_is_told_of_group_video(command):
    says(ctl(command, status=status.DENIED, **STRANGER), "group video")


ktap.main()
