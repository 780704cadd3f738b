#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @lifetime
# machine: --panel waveshare-2in13-v4,rotate=90 --panel lcmen2r13efc1,9bit,rotate=180
#   --panel waveshare-2in13d --panel e0213a217,rotate=270
"""Every interface at once, with hostile values. $EPAPER_SEED picks another run.

The second machine has two CPUs that really run side by side.
"""

import contextlib
import errno
import os
import random
import time
import traceback

from lib import drm, hwmon, ktap, leaks, pictures
from lib.panel import all_panels

SEED = os.environ.get("EPAPER_SEED", "1")
ROUNDS = 120
INT_MAX = 2 ** 31 - 1

SETTINGS = {"refresh_mode": ("auto", "full", "partial"), "dither": ("none", "ordered"),
            "partial_limit": (1, 3, 20), "full_interval": (0, 0, 1), "repaint_interval": (0, 1),
            "refresh": ("full",)}


def odd_buffer(card, generator):
    """A larger framebuffer with an odd pitch and offset, and a place in it to show."""
    spare = generator.randrange(10), generator.randrange(10)
    size = card.size[0] + spare[0], card.size[1] + spare[1]
    pixel_format = generator.choice(sorted(pictures.BYTES_PER_PIXEL))
    pitch = size[0] * pictures.BYTES_PER_PIXEL[pixel_format] + generator.choice((0, 1, 3, 7, 61))
    buffer = card.buffer(size, pixel_format, pitch, generator.choice((0, 1, 2, 3, 4095)))
    return buffer, tuple(generator.randint(0, most) for most in spare)


def clip(size, generator, lowest, highest):
    """A rectangle that is ordinary, empty, inverted, huge or off the screen."""
    left, right = sorted(generator.randint(0, size[0]) for _ in range(2))
    top, bottom = sorted(generator.randint(0, size[1]) for _ in range(2))
    return generator.choice((
        (left, top, right, bottom), (left, top, left, bottom), (left, top, right, top),
        (right, bottom, left, top), (left, bottom, right, top),
        (lowest, lowest, highest, highest), (highest, highest, lowest, lowest),
        (left, top, highest, highest), (size[0], size[1], size[0] + 9, size[1] + 9),
        (lowest, top, 0, bottom)))


@contextlib.contextmanager
def may_fail_with(*errnos):
    try:
        yield
    except OSError as error:
        if error.errno not in errnos:
            raise


def commits(panel, generator):
    """Becomes the master in spells, so that the fbdev has the panel in between."""
    for _ in range(3):
        with panel.card() as card:
            buffers = [odd_buffer(card, generator) for _ in range(3)]
            for _ in range(ROUNDS // 3):
                buffer, source = generator.choice(buffers)
                start = generator.randrange(len(buffer.memory) - 512)
                buffer.memory[start:start + 512] = generator.randbytes(512)
                count, action = generator.randint(1, 3), generator.random()
                with may_fail_with(errno.EINVAL, errno.EBUSY):
                    if action < 0.6:
                        damage = [clip(buffer.size, generator, -INT_MAX - 1, INT_MAX)
                                  for _ in range(count)]
                        card.commit(buffer, source, damage,
                                    generator.choice((0, drm.ATOMIC_NONBLOCK)))
                    elif action < 0.9:
                        card.dirty(buffer, [clip(buffer.size, generator, 0, 0xffff)
                                            for _ in range(count)])
                    else:
                        card.disable()
                yield
        time.sleep(0.2)


def fbdev_writes(panel, generator):
    with panel.fbdev() as fbdev:
        for _ in range(ROUNDS):
            data = generator.randbytes(generator.choice((1, 3, 488, 5000)))
            start, action = generator.randrange(fbdev.length), generator.random()
            with may_fail_with(errno.ENOSPC, errno.EFBIG, errno.EBUSY):
                if action < 0.5:
                    os.pwrite(fbdev.fd, data, start)
                elif action < 0.8:
                    fbdev.memory[start:start + len(data)] = data[:fbdev.length - start]
                elif action < 0.95:
                    fbdev.fsync()
                else:
                    fbdev.blank(generator.choice((0, 4)))
            yield


def sysfs_writes(panel, generator):
    for _ in range(ROUNDS):
        name = generator.choice(sorted(SETTINGS))
        panel.write(name, generator.choice(SETTINGS[name]))
        with ktap.fails_with(errno.EINVAL):
            panel.write(name, "-1x")
        assert panel.read("state") != "error", f"fault reads {panel.read('fault')}"
        yield


def hwmon_reads(panel, generator):
    sensor = hwmon.Sensor(panel)
    temperatures = hwmon.ROOM, 0, -1000, 35000
    for _ in range(ROUNDS):
        sensor.write("update_interval", generator.choice((0, 0, 50)))
        reading = sensor.measure(generator.choice(temperatures))
        assert reading in temperatures, f"the sensor read {reading}"
        yield


def spawn(worker, panel):
    """Run a worker in a process of its own, with a short pause after each of its steps."""
    child = os.fork()
    if child:
        return child
    try:
        generator = random.Random(f"{SEED} {panel.name} {worker.__name__}")
        for _ in worker(panel, generator):
            time.sleep(generator.choice((0, 0, 0, 0.002, 0.04, 0.4)))
    except BaseException:
        ktap.note(traceback.format_exc())
        os._exit(1)
    os._exit(0)


@contextlib.contextmanager
def fast_ink(panel):
    """Short refreshes, so that the run has many; the settings are restored afterwards."""
    percent = panel.sim.read("busy_percent")
    settings = {name: panel.read(name) for name in SETTINGS if name != "refresh"}
    panel.sim.write("busy_percent", min(int(percent), 5))
    try:
        yield
    finally:
        panel.sim.write("busy_percent", percent)
        for name, value in settings.items():
            panel.write(name, value)


def assert_still_draws(panel):
    picture = panel.scene(SEED)
    with panel.card() as card:
        buffer, source = odd_buffer(card, random.Random(f"{SEED} {panel.name}"))
        card.commit(buffer.draw(picture, source), source)
        panel.assert_shows(picture)
        # A partial refresh shows whether the driver still knows what the controller holds.
        picture = pictures.inverted(picture, (5, 9, 45, 30))
        buffer.draw(picture, source)
        card.dirty(buffer, [(source[0] + 5, source[1] + 9, 0xffff, 0xffff)])
        panel.assert_shows(picture)


@all_panels()
def everything_at_once_ends_with_the_right_glass(panels):
    before = [(panel.stat("errors"), panel.refreshes()) for panel in panels]
    with leaks.nothing_left():
        with contextlib.ExitStack() as stack:
            for panel in panels:
                stack.enter_context(hwmon.uncached(panel)).read()
                stack.enter_context(fast_ink(panel))
                panel.prime()
                panel.close_clients()
            children = {f"{worker.__name__} on {panel}": spawn(worker, panel) for panel in panels
                        for worker in (commits, fbdev_writes, sysfs_writes, hwmon_reads)}
            failed = [name for name, child in children.items() if os.waitpid(child, 0)[1]]
        assert not failed, f"{failed} failed with seed {SEED}"
        for panel in panels:
            assert_still_draws(panel)

    for panel, (errors, refreshes) in zip(panels, before):
        full, partial = (now - then for now, then in zip(panel.refreshes(), refreshes))
        ktap.note(f"{panel}: {full} full and {partial} partial refreshes")
        ktap.equal(panel.stat("errors"), errors, f"errors of {panel}")


ktap.main()
