#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @fb0-and-fb1
# thorough: @panels
"""The picture stays until a program draws another."""

import contextlib
import time

from lib import console, drm, fbdev, ktap, parting, pictures, system
from lib.panel import all_panels, each_panel, first


@contextlib.contextmanager
def untouched(*panels):
    """The body, and whatever it sets off, sends nothing to the panels."""
    with contextlib.ExitStack() as stack:
        for panel in panels:
            panel.assert_at_rest()
            stack.enter_context(panel.expect(spi_bytes=0))
        yield
        # Long enough for deferred I/O, the cursor and coalescing to have their turn.
        time.sleep(2)


@all_panels()
def loading_the_module_leaves_the_picture(panels):
    for panel in panels:
        panel.prime(panel.scene(1)).card.close()
    with untouched(*panels):
        system.unload_driver()
        system.load_driver()
    for panel in panels:
        panel.assert_glass(panel.scene(1))


@each_panel()
def a_clients_exit_leaves_its_picture_and_the_fbdev_draws_again(panel):
    stale, picture = panel.scene(2), panel.scene(3)
    panel.fbdev().write(stale)
    panel.settle()
    canvas = panel.prime(picture)
    with untouched(panel):
        canvas.card.close()
    panel.assert_glass(picture)
    # The same bytes that the fbdev holds already.
    panel.fbdev().write(stale)
    panel.assert_shows(stale)


@each_panel()
def a_client_may_exit_straight_after_its_commit(panel):
    picture = panel.scene(4)
    with panel.card() as card:
        card.show(picture)
    panel.assert_shows(picture)
    fb = panel.fbdev()
    fb.draw(panel.scene(5))
    fb.fsync()
    panel.assert_shows(panel.scene(5))


@each_panel()
def modesets_and_dpms_leave_the_picture(panel):
    canvas = panel.prime()
    card = canvas.card
    with untouched(panel):
        card.set_crtc(canvas.buffer)
        card.disable()
        time.sleep(2)
        card.set_crtc(canvas.buffer)
        card.dpms(drm.DPMS_OFF)
        time.sleep(2)
        card.dpms(drm.DPMS_ON)
        canvas.buffer.remove()
        card.close()
        # A client that only looks, as a desktop does at start-up.
        panel.card().close()
    panel.assert_glass(canvas.picture)


@each_panel()
def the_fbdev_draws_after_a_client_that_left_the_display_off(panel):
    card = panel.prime().card
    card.dpms(drm.DPMS_OFF)
    card.close()
    panel.fbdev().write(panel.scene(6))
    panel.assert_shows(panel.scene(6))


@each_panel()
def the_fbdevs_own_modesets_and_blanking_leave_the_picture(panel):
    canvas = panel.prime()
    canvas.card.close()
    fb = panel.fbdev()
    with untouched(panel):
        fb.set_mode()
        for level in fbdev.BLANK_NORMAL, fbdev.UNBLANK, fbdev.BLANK_POWERDOWN:
            fb.blank(level)
            time.sleep(0.5)
    panel.assert_glass(canvas.picture)
    fb.write(panel.scene(7))
    panel.assert_shows(panel.scene(7))
    with untouched(panel):
        fb.blank(fbdev.UNBLANK)


@all_panels()
def the_console_leaves_the_picture_and_works_on_another_display(panels):
    for panel in panels:
        panel.fbdev().write(panel.scene(8))
    with untouched(*panels), console.Terminal() as terminal:
        terminal.write("\033[?25hscrolling text\n" * 60 + "\033[2J")
        terminal.blank()
        time.sleep(1)
        terminal.unblank()
        with console.Terminal(2):
            time.sleep(1)
        if "/dev/fb0" not in (panel.fbdev_path for panel in panels):
            terminal.assert_works_on("/dev/fb0")
    # Nor has it scribbled on the fbdev's memory, for the next write to reveal.
    for panel in panels:
        row = pictures.solid((panel.width, 1))
        panel.fbdev().write(row, top=1)
        panel.assert_shows(pictures.painted(panel.scene(8), (0, 1, panel.width, 2), row))


@all_panels()
def the_fbdev_draws_while_the_console_is_blank(panels):
    with console.Terminal() as terminal:
        terminal.blank()
        panels[0].fbdev().write(panels[0].scene(9))
        panels[0].assert_shows(panels[0].scene(9))


def draw_last_frames(panels, draw):
    """Draw on each panel, the first during a refresh, and return the frames."""
    frames = [panel.scene(draw.__name__) for panel in panels]
    parting.start_refresh(panels[0])
    for panel, frame in zip(panels, frames):
        draw(panel, frame)
    return frames


@all_panels(*parting.WAYS)
def a_frame_drawn_just_before_rmmod_reaches_the_glass(panels, draw):
    frames = draw_last_frames(panels, draw)
    for panel in panels:
        panel.close_clients()
    try:
        system.unload_driver()
        for panel, frame in zip(panels, frames):
            panel.assert_glass(frame)
            stats = panel.sim.stats()
            assert stats["asleep"] and not stats["high_voltage"], f"{panel}: {stats}"
    finally:
        system.load_driver()


@all_panels(*parting.WAYS)
def a_frame_drawn_just_before_suspend_reaches_the_glass(panels, draw):
    log = system.KernelLog()
    frames = draw_last_frames(panels, draw)
    system.suspend()
    text = "\n".join(log.take())
    for panel, frame in zip(panels, frames):
        parting.assert_left_with(text, "suspend", panel.slot["index"],
                                 parting.checksum(panel.expected_glass(frame)))
    with untouched(*panels):
        pass
    for panel, frame in zip(panels, frames):
        panel.assert_glass(frame)


@all_panels()
def resume_leaves_a_clients_picture_and_drawing_goes_on(panels):
    canvases = [panel.prime() for panel in panels]
    with untouched(*panels):
        system.suspend()
    for panel, canvas in zip(panels, canvases):
        canvas.type()
        panel.assert_shows(canvas.picture)


@each_panel(where=first)
def a_frame_held_for_wear_reaches_the_glass_before_unbinding(panel):
    panel.set(full_interval=3600, refresh_mode="full")
    canvas = panel.prime()

    def held():
        panel.settle()
        canvas.type()
        time.sleep(1)
        return panel.read("hold") == "wear"

    ktap.wait_for(held, "the budget to run out", 600)
    panel.rebind()
    panel.assert_glass(canvas.picture)


ktap.main()
