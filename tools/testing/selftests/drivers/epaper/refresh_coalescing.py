#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# thorough: @panels
"""Clients draw at their own pace, and the glass follows at its own."""

import os
import tempfile
import time

from lib import ktap, pictures, system
from lib.panel import each_panel, has_partial


def start_full_refresh(panel):
    """Return in the middle of the waveform, past the short BUSY pulses before it."""
    def driving():
        if not panel.sim.stat("busy"):
            return False
        sent = panel.sim.stat("spi_bytes")
        time.sleep(0.3)
        stats = panel.sim.stats()
        return stats["busy"] and stats["high_voltage"] and stats["spi_bytes"] == sent

    panel.write("refresh", "full")
    panel.wait_state("refreshing")
    ktap.wait_for(driving, "the waveform to start")


@each_panel()
def a_commit_during_a_refresh_returns_at_once_and_the_newest_frame_wins(panel):
    canvas = panel.prime()
    older, newer = (canvas.card.buffer().draw(picture) for picture in
                    (panel.scene(1), pictures.inverted(canvas.picture)))
    with panel.expect(full=2, partial=0):
        start_full_refresh(panel)
        sent = panel.sim.stat("spi_bytes")
        canvas.card.commit(older)
        canvas.card.commit(newer)
        stats = panel.sim.stats()
        assert stats["busy"] and stats["spi_bytes"] == sent, "the commits waited for BUSY"
    panel.assert_glass(pictures.inverted(canvas.picture))


@each_panel()
def a_change_undone_during_its_refresh_is_undone_on_the_glass(panel):
    canvas = panel.prime()
    canvas.invert((5, 5, 20, 20))
    panel.wait_state("refreshing")
    canvas.invert((5, 5, 20, 20))
    panel.assert_shows(canvas.picture)


@each_panel("cat", "dd bs=4096", "dd bs=1001")
def copying_a_frame_to_the_fbdev_is_one_refresh(panel, program):
    picture = panel.scene(program)
    fbdev = panel.fbdev()
    with tempfile.TemporaryFile() as file:
        os.pwrite(file.fileno(), fbdev.frame(picture), 0)
        before = sum(panel.refreshes())
        system.run("sh", "-c", f"exec {program} >{fbdev.path}", stdin=file)
    panel.assert_shows(picture)
    ktap.equal(sum(panel.refreshes()) - before, 1, "the number of refreshes")


@each_panel()
def a_frame_that_trickles_in_from_a_pipe_is_one_refresh(panel):
    picture = panel.scene("trickle")
    fbdev = panel.fbdev()
    frame = fbdev.frame(picture)
    piece = len(frame) // 4 + 1
    before = sum(panel.refreshes())
    for start in range(0, len(frame), piece):
        time.sleep(0.2)
        os.write(fbdev.fd, frame[start:start + piece])
    panel.assert_shows(picture)
    ktap.equal(sum(panel.refreshes()) - before, 1, "the number of refreshes")


@each_panel()
def at_thirty_commits_a_second_the_glass_advances_and_ends_with_the_last(panel):
    canvas = panel.prime()
    seen = {panel.sim.glass().tobytes()}
    counted = sum(panel.refreshes())
    began = time.monotonic()
    frames = 0
    while len(seen) < 4:
        assert frames < 30 * 120, f"the glass showed {len(seen) - 1} new pictures in two minutes"
        frames += 1
        canvas.paste(pictures.noise((16, 4), frames).convert("RGB"), (21, 33))
        time.sleep(max(0, began + frames / 30 - time.monotonic()))
        if frames % 10 == 0 and sum(panel.refreshes()) > counted:
            counted = sum(panel.refreshes())
            seen.add(panel.sim.glass().tobytes())
    canvas.type()
    panel.assert_shows(canvas.picture)


@each_panel()
def the_glass_advances_under_an_fbdev_writer_that_never_pauses(panel):
    fbdev = panel.fbdev()
    fbdev.write(pictures.solid(panel.size))
    panel.settle()
    deadline = time.monotonic() + 5
    row = 0
    while panel.read("state") != "refreshing":
        assert time.monotonic() < deadline, "no refresh began"
        row += 1
        fbdev.write(pictures.noise((panel.width, 1), row).convert("RGB"), top=9)
        time.sleep(0.01)
    panel.assert_shows(pictures.painted(pictures.solid(panel.size), (0, 9, panel.width, 10),
                                        pictures.noise((panel.width, 1), row)))


@each_panel(where=has_partial)
def the_controller_stays_awake_through_a_burst_and_then_sleeps(panel):
    canvas = panel.prime()
    canvas.type()
    panel.settle()
    with panel.expect(resets=0, full=0, partial=4):
        for _ in range(4):
            time.sleep(0.3)
            ktap.equal(panel.sim.stat("asleep"), 0, "asleep")
            canvas.type()
            panel.settle()
    panel.sim.wait_stat("asleep", 1, timeout=3)
    panel.assert_glass(canvas.picture)


ktap.main()
