#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# thorough: @panels
"""The files in sysfs."""

import errno
import os
import select
import stat

from lib import drm, ktap, pictures, system
from lib.panel import each_panel, first, has_partial, has_sensor

NUMBERS = ("partial_limit", "full_interval", "repaint_interval")
CHOICES = {"refresh_mode": ("full", "partial", "fast", "auto"), "dither": ("ordered", "none")}
READ_ONLY = ("panel", "inks", "state", "hold", "fault",
             "stats/full", "stats/fast", "stats/partial", "stats/skipped", "stats/errors")


@each_panel()
def a_new_device_has_the_documented_values(panel):
    panel.rebind()
    expected = {
        "panel": panel.name, "inks": panel.facts.inks,
        "state": "idle", "hold": "none", "fault": "none",
        "refresh_mode": "auto", "dither": "none", "greys": "2", "partial_limit": "20",
        "full_interval": str(panel.facts.full_interval), "repaint_interval": "86400",
        "stats/full": "0", "stats/fast": "0", "stats/partial": "0", "stats/errors": "0"}
    ktap.equal({name: panel.read(name) for name in expected}, expected, "sysfs")


@each_panel(where=first, hardware=True)
def each_file_has_the_documented_access(panel):
    for names, access in ((READ_ONLY, stat.S_IRUSR), (["refresh"], stat.S_IWUSR),
                          ([*NUMBERS, *CHOICES], stat.S_IRUSR | stat.S_IWUSR)):
        for name in names:
            mode = os.stat(f"{panel.sysfs}/{name}").st_mode
            ktap.equal(mode & (stat.S_IRWXU | stat.S_IWOTH), access, f"the mode of {name}")


@each_panel(*NUMBERS, *CHOICES, where=first)
def a_setting_reads_back_with_or_without_a_newline(panel, name):
    for ending in "", "\n":
        for value in CHOICES.get(name, ("600", "75")):
            panel.set(**{name: value + ending})
            ktap.equal(panel.read(name), value, name)


@each_panel(*NUMBERS, *CHOICES, where=first, hardware=True)
def a_bad_value_is_refused_and_changes_nothing(panel, name):
    before = panel.read(name)
    good = CHOICES.get(name, ("50",))[0]
    for value in ("\n", "bogus", "-1", "1.5", f"{good}x", f"{good} {good}", f"{good}\n{good}",
                  "4294967296", "9" * 30, "a" * 4000, b"\xff\xfe", "ful"):
        with ktap.fails_with(errno.EINVAL):
            panel.write(name, value)
        ktap.equal(panel.read(name), before, f"{name} after {value[:20]!r}")


@each_panel(hardware=True)
def refresh_repaints_the_same_picture(panel):
    canvas = panel.prime()
    with panel.expect(full=0, partial=0):
        for value in "\n", "1", "partial", "fully":
            with ktap.fails_with(errno.EINVAL):
                panel.write("refresh", value)
    with panel.expect(full=1, partial=0):
        panel.write("refresh", "full\n")
    panel.assert_glass(canvas.picture)


@each_panel(where=has_partial)
def the_counters_agree_with_the_panel(panel):
    def uncounted():
        full, partial = panel.refreshes()
        return full - panel.stat("full"), partial - panel.stat("partial"), panel.stat("errors")

    before = uncounted()
    with panel.expect(full=1, partial=2):
        canvas = panel.prime()
        for _ in range(2):
            canvas.type()
            panel.settle()
    ktap.equal(uncounted(), before, "(full, partial) that were not counted, and errors,")


@each_panel(where=first, hardware=True)
def state_wakes_poll_at_each_change_and_only_then(panel):
    canvas = panel.prime()
    panel.assert_at_rest()
    with open(f"{panel.sysfs}/state", "rb", buffering=0) as file:
        poller = select.poll()
        poller.register(file, select.POLLPRI)
        seen = [os.pread(file.fileno(), 64, 0)]
        assert not poller.poll(2000), "woken while idle"
        canvas.type()
        while len(seen) == 1 or seen[-1] != b"idle\n":
            assert poller.poll(60000), f"not woken after {seen}"
            state = os.pread(file.fileno(), 64, 0)
            if state != seen[-1]:
                seen.append(state)
    # With no temperature to read first, the refresh can begin before the reader runs.
    if not has_sensor(panel) and b"pending\n" not in seen:
        seen.insert(1, b"pending\n")
    ktap.equal(seen, [b"idle\n", b"pending\n", b"refreshing\n", b"idle\n"], "the states")


def commit(panel, flags=0):
    card = panel.prime().card
    return lambda picture: card.commit(card.buffer().draw(picture), flags=flags)


def nonblocking_commit(panel):
    return commit(panel, drm.ATOMIC_NONBLOCK)


def dirtyfb(panel):
    return panel.prime().paste


def write(panel):
    return panel.fbdev().write


def fsync(panel):
    fbdev = panel.fbdev()
    return lambda picture: (fbdev.draw(picture), fbdev.fsync())


@each_panel(commit, nonblocking_commit, dirtyfb, write, fsync, where=first)
def state_is_never_idle_before_a_frame_is_on_the_glass(panel, client):
    hand_over = client(panel)
    picture = panel.scene(client.__name__)
    with open(f"{panel.sysfs}/state", "rb", buffering=0) as file:
        # At real-time priority on one CPU, no kernel worker can get in before the read.
        with system.ahead_of_workers():
            for number in range(4):
                picture = pictures.inverted(picture, (number, 0, 20, 20))
                hand_over(picture)
                state = os.pread(file.fileno(), 64, 0)
                assert state != b"idle\n", f"idle just after frame {number}"
                panel.assert_shows(picture)


@each_panel(where=first)
def hold_tells_that_a_frame_waits_for_more(panel):
    canvas = panel.prime()
    canvas.card.close()
    fbdev = panel.fbdev()
    rows = iter(range(panel.height))

    def coalescing():
        fbdev.write(pictures.solid((panel.width, 1)), top=next(rows))
        return panel.read("hold") == "coalescing"

    ktap.wait_for(coalescing, "hold to read coalescing", 5)
    panel.settle()
    ktap.equal(panel.read("hold"), "none", "hold")


ktap.main()
