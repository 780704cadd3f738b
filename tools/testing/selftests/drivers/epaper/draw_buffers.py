#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# thorough: @panels
"""Framebuffers of any shape, and each way of saying what has changed."""

import errno
import os

from lib import drm, ktap, pictures
from lib.panel import each_panel, first, has_partial


@each_panel()
def a_framebuffer_may_be_larger_than_the_panel(panel):
    card = panel.card()
    whole = pictures.scene((panel.width + 37, panel.height + 21), 1, inks=panel.facts.inks)
    buffer = card.buffer(whole.size).draw(whole)
    for present, (x, y) in ((card.set_crtc, (5, 3)), (card.commit, (37, 21))):
        present(buffer, source=(x, y))
        panel.assert_shows(whole.crop((x, y, x + panel.width, y + panel.height)))


@each_panel()
def damage_counts_from_the_framebuffers_corner_whatever_its_pitch_and_offset(panel):
    card = panel.card()
    whole = pictures.scene((panel.width + 9, panel.height + 6), 2)
    visible = (9, 6, *whole.size)
    buffer = card.buffer(whole.size, pitch=whole.width * 4 + 52, offset=4100).draw(whole)
    card.commit(buffer, source=visible[:2])
    panel.settle()
    clips = [(3, 2, 14, 9), (whole.width - 3, whole.height - 5, *whole.size)]
    for clip in clips:
        whole = pictures.inverted(whole, clip)
        buffer.draw(whole.crop(clip), clip[:2])
    card.commit(buffer, source=visible[:2], damage=clips)
    panel.assert_shows(whole.crop(visible))


@each_panel()
def one_pixel_changes_in_each_corner(panel):
    canvas = panel.prime()
    for x in 0, panel.width - 1:
        for y in 0, panel.height - 1:
            canvas.invert((x, y, x + 1, y + 1))
            if has_partial(panel):
                panel.assert_shows(canvas.picture)
    panel.assert_shows(canvas.picture)


@each_panel(where=first)
def a_page_flip_draws_and_sends_its_event(panel):
    card = panel.prime().card
    picture = panel.scene(3)
    card.page_flip(card.buffer().draw(picture))
    panel.assert_shows(picture)


@each_panel(where=first)
def dirtyfb_without_clips_means_everything(panel):
    canvas = panel.prime()
    picture = panel.scene(4)
    canvas.card.dirty(canvas.buffer.draw(picture))
    panel.assert_shows(picture)


@each_panel(where=first)
def a_buffer_may_be_reused_once_the_commit_returns(panel):
    canvas = panel.prime()
    picture = panel.scene(5)
    canvas.card.show(picture)
    canvas.buffer.draw(panel.scene(6))
    panel.assert_shows(picture)


@each_panel(where=first)
def trial_and_refused_commits_draw_nothing(panel):
    canvas = panel.prime()
    card = canvas.card
    with panel.expect(full=0, partial=0):
        card.commit(card.buffer(), flags=drm.ATOMIC_TEST_ONLY)
        with ktap.fails_with(errno.EINVAL, errno.ENOSPC):
            card.commit(card.buffer((panel.width - 1, panel.height)))
        with ktap.fails_with(errno.ENOSPC):
            card.commit(card.buffer(), source=(0, 1))
    panel.assert_glass(canvas.picture)


@each_panel(where=first)
def a_write_may_start_and_end_inside_a_row(panel):
    fbdev = panel.fbdev()
    picture = pictures.solid(panel.size)
    fbdev.write(picture)
    panel.settle()
    for x, y, count in (13, 7, 5), (panel.width - 2, 20, 2), (0, panel.height - 1, 1):
        os.pwrite(fbdev.fd, bytes(4 * count), y * fbdev.stride + 4 * x)
        picture.paste(pictures.BLACK, (x, y, x + count, y + 1))
    os.pwrite(fbdev.fd, bytes(fbdev.stride), 30 * fbdev.stride + 4 * 50)
    picture.paste(pictures.BLACK, (50, 30, panel.width, 31))
    picture.paste(pictures.BLACK, (0, 31, 50, 32))
    panel.assert_shows(picture)


@each_panel(where=first)
def the_mapped_fbdev_draws_without_fsync(panel):
    panel.prime().card.close()
    before = panel.refreshes()
    picture = panel.scene(7)
    panel.fbdev().draw(picture)
    ktap.wait_for(lambda: panel.refreshes() != before, "a refresh")
    panel.assert_shows(picture)


ktap.main()
