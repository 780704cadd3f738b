#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: host
"""On the Pi Zero's processor, with a kernel built for it, pictures reach the glass."""

import io
import re
import tempfile
from pathlib import Path

from lib import ktap, raspi
from lib.facts import PANELS

from machine import host

host.require("python3-pil")

from PIL import Image  # noqa: E402

from lib import pictures  # noqa: E402

# Each controller, each rotation, and both widths of the bus.
SLOTS = [("gdeh0213z18", 90, ""), ("waveshare-2in13d", 270, ""), ("lcmen2r13efc1", 180, ",9bit"),
         ("waveshare-2in13-v4", 0, "")]
DEVICES = ["spi0.0", "spi0.1", "spi1.0", "spi1.1"]
STEPS = ["first", "second"]

SCRIPT = f"""
report cpuinfo cat /proc/cpuinfo
report kernel uname -m
cd /sys/bus/spi/devices
index=0
for device in {" ".join(DEVICES)}; do
    sim=/sys/kernel/debug/epaper-sim/$index
    for step in {" ".join(STEPS)}; do
        dd if=/share/$index-$step of=/dev/$(ls $device/graphics) bs=1M status=none
        await $device/state idle
        report "$index $step" cat $sim/glass.ppm
    done
    report "$index temperature" cat $device/hwmon/*/temp1_input
    report "$index stats" cat $sim/stats
    index=$((index + 1))
done
rmmod epaper
report violations sh -c 'cat /sys/kernel/debug/epaper-sim/*/violations'
"""


def frames(index):
    """A scene beside colours of every kind, and the same with a small change."""
    name, rotation, _ = SLOTS[index]
    size = PANELS[name].size[::-1 if rotation % 180 else 1]
    first = pictures.scene(size, index, inks=PANELS[name].inks)
    first.paste(pictures.colour_noise((size[0], size[1] // 5), index), (0, size[1] * 4 // 5))
    return dict(zip(STEPS, (first, pictures.inverted(first, (19, 21, 50, 44)))))


@raspi.once
def boot():
    with tempfile.TemporaryDirectory() as share:
        for index in range(len(SLOTS)):
            for step, frame in frames(index).items():
                Path(share, f"{index}-{step}").write_bytes(pictures.pack(frame))
        return raspi.run("pi0", SCRIPT, "--realtime", "--share", share,
                         *(f"--panel={name},rotate={turn}{more}" for name, turn, more in SLOTS))


@ktap.case
def the_processor_and_the_kernel_are_armv6():
    cpuinfo = boot().reports["cpuinfo"].decode()
    assert re.search(r"^model name\s*: ARMv6", cpuinfo, re.MULTILINE), cpuinfo
    assert re.search(r"^CPU part\s*: 0xb76$", cpuinfo, re.MULTILINE), f"no ARM1176:\n{cpuinfo}"
    ktap.equal(boot().reports["kernel"], b"armv6l\n")


@ktap.each({name: index for index, (name, _, _) in enumerate(SLOTS)})
def the_fbdev_draws_and_the_sensor_reads(index):
    name, rotation, _ = SLOTS[index]
    reports = boot().reports
    for step, frame in frames(index).items():
        pictures.assert_same(Image.open(io.BytesIO(reports[f"{index} {step}"])),
                             pictures.to_glass(pictures.in_inks(frame, PANELS[name].inks),
                                               rotation),
                             f"the glass after the {step} frame")
    stats = dict(map(str.split, reports[f"{index} stats"].decode().splitlines()))
    ktap.equal((stats["full"], stats["partial"]),
               ("1", "1") if PANELS[name].partial else ("2", "0"), "full and partial refreshes")
    ktap.equal(reports[f"{index} temperature"], b"23000\n", "the temperature")


@ktap.case
def nothing_is_violated_or_logged():
    ktap.equal(boot().reports["violations"], b"", "the violations")
    ktap.equal([line for line in boot().log if not line.startswith("epaper-sim: panel")], [],
               "the log")


ktap.main()
