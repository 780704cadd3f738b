#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @fb0-and-fb1
"""With console=1 the panel is a Linux console. Without, other consoles are not disturbed."""

import contextlib
import os
import time

from lib import console, files, ktap, pictures, system
from lib.fbdev import Fbdev
from lib.panel import all_panels, panels

CLEAR, HIDE_CURSOR, SHOW_CURSOR = "\033[H\033[2J", "\033[?25l", "\033[?25h"

BESIDE_HDMI = bool(panels()) and panels()[0].fbdev_path != "/dev/fb0"


@contextlib.contextmanager
def console_on(panel):
    """The panel's terminal. Beside another display, that is one moved over by hand."""
    with system.driver_loaded_with(console=1):
        panel.write("full_interval", 0)
        with console.Terminal(2 if BESIDE_HDMI else 1) as terminal:
            if BESIDE_HDMI:
                with panel.fbdev() as fbdev:
                    fbdev.take_console(terminal.number)
            terminal.write(HIDE_CURSOR + CLEAR)
            yield terminal


@all_panels()
def text_shows_in_a_font_that_fits_and_scrolls(panels):
    panel = panels[0]
    with console_on(panel) as terminal:
        columns, rows = terminal.size()
        assert columns >= 26 and rows >= 13, f"only {columns}x{rows} characters"
        lines = [f"{number} jumps quickly ".ljust(columns - 1, "#") for number in range(rows + 3)]
        terminal.write("\n".join(lines))
        panel.assert_shows(terminal.render(panel.size, lines[3:]))


@all_panels()
def typing_is_partial_and_an_idle_cursor_is_free(panels):
    panel = panels[0]
    with console_on(panel) as terminal:
        terminal.write(SHOW_CURSOR + "$ ")
        time.sleep(1)
        panel.write("refresh", "full")
        panel.settle()
        full, partial = panel.refreshes()
        for letter in "ls -l":
            terminal.write(letter)
            time.sleep(0.7)
        panel.assert_at_rest()
        ktap.equal(panel.sim.stat("full"), full, "the number of full refreshes")
        assert 4 <= panel.sim.stat("partial") - partial <= 10, panel.refreshes()
        with panel.expect(spi_bytes=0):
            time.sleep(10)
        terminal.write(HIDE_CURSOR)
        panel.assert_shows(terminal.render(panel.size, ["$ ls -l"]))


@all_panels()
def blanking_leaves_the_text(panels):
    panel = panels[0]
    with console_on(panel) as terminal:
        terminal.write("login:")
        panel.assert_at_rest()
        with panel.expect(spi_bytes=0):
            terminal.blank()
            time.sleep(2)
            terminal.unblank()
            time.sleep(2)
        panel.assert_glass(terminal.render(panel.size, ["login:"]))


@all_panels()
def a_clients_picture_stays_until_the_console_writes_again(panels):
    panel = panels[0]
    with console_on(panel) as terminal:
        terminal.write("before")
        canvas = panel.prime()
        canvas.card.close()
        time.sleep(3)
        panel.assert_shows(canvas.picture)
        terminal.write(" after")
        panel.assert_shows(terminal.render(panel.size, ["before after"]))


if BESIDE_HDMI:
    @all_panels(0, 1)
    def the_other_displays_console_keeps_working(panels, setting):
        def hdmi_shows(text):
            with Fbdev("/dev/fb0") as fbdev:
                expected = terminal.render((fbdev.size[0], 32), [text])
                data = os.pread(fbdev.fd, 32 * fbdev.stride, 0)
                top = pictures.Image.frombytes("RGB", expected.size, data, "raw", "BGRX",
                                               fbdev.stride)
            pictures.assert_same(pictures.in_inks(top, False), expected, "the other display")

        with console.Terminal() as terminal:
            size = terminal.size()
            blink = files.read("/sys/class/graphics/fbcon/cursor_blink")
            with system.driver_loaded_with(console=setting), panels[0].expect(spi_bytes=0):
                terminal.write(f"{HIDE_CURSOR}{CLEAR}console={setting}")
                hdmi_shows(f"console={setting}")
                ktap.equal(terminal.size(), size, "its size")
                ktap.equal(files.read("/sys/class/graphics/fbcon/cursor_blink"), blink,
                           "its cursor_blink")
                time.sleep(2)


ktap.main()
