#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @fb0-and-fb1
"""With console=1 the panel is a Linux console."""

import contextlib
import re
import time

from lib import console, ktap, system
from lib.console import CLEAR, HIDE_CURSOR, SHOW_CURSOR
from lib.panel import all_panels, panels
from lib.tracing import traced

SIMULATED = any(panel.simulated for panel in panels())
BESIDE_HDMI = SIMULATED and panels()[0].fbdev_path != "/dev/fb0"


@contextlib.contextmanager
def console_on(panel):
    """The panel's terminal. Beside another display, that is one moved over by hand."""
    with console.Terminal(2 if BESIDE_HDMI else 1) as terminal:
        if BESIDE_HDMI:
            with panel.fbdev() as fbdev:
                fbdev.take_console(terminal.number)
        terminal.write(HIDE_CURSOR + CLEAR)
        yield terminal


def assert_text(panel, terminal, *lines):
    panel.assert_shows(terminal.render(panel.size, lines))


if BESIDE_HDMI:
    @all_panels()
    def the_other_display_keeps_its_console(panels):
        with console.Terminal() as terminal, panels[0].expect(spi_bytes=0):
            terminal.assert_works_on("/dev/fb0")
            time.sleep(2)


@all_panels()
def text_shows_in_a_font_that_fits_and_scrolls(panels):
    panel = panels[0]
    with console_on(panel) as terminal:
        columns, rows = terminal.size()
        # A terminal that is moved keeps the other display's font, of 8x16 pixels.
        assert columns >= 26 and rows >= (6 if BESIDE_HDMI else 13), (columns, rows)
        lines = [f"{number} jumps quickly ".ljust(columns - 1, "#") for number in range(rows + 3)]
        terminal.write("\n".join(lines))
        assert_text(panel, terminal, *lines[3:])


@all_panels()
def a_character_converts_only_its_cell(panels):
    with console_on(panels[0]) as terminal:
        terminal.write("$ ")
        assert_text(panels[0], terminal, "$ ")
        with traced(panels[0]) as events:
            terminal.write("x")
        assert_text(panels[0], terminal, "$ x")
    areas = [int(width) * int(height)
             for width, height in re.findall(r"damage area=(\d+)x(\d+)", "\n".join(events))]
    assert areas and sum(areas) <= 2 * 8 * 16, events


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
        assert_text(panel, terminal, "$ ls -l")


@all_panels()
def blanking_leaves_the_text(panels):
    panel = panels[0]
    with console_on(panel) as terminal:
        terminal.write("login:")
        assert_text(panel, terminal, "login:")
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
        assert_text(panel, terminal, "before")
        canvas = panel.prime()
        canvas.card.close()
        time.sleep(3)
        panel.assert_shows(canvas.picture)
        terminal.write(" after")
        assert_text(panel, terminal, "before after")


with system.driver_loaded_with(console=1) if SIMULATED else contextlib.nullcontext():
    ktap.main()
