#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @main-panels
# wide: @colour-panels
# machine: --icount --realtime --hdmi --panel waveshare-2in13d,rotate=90 --panel gdeh0213z18
"""udev names the panels, shares them with the group video and keeps desktops off."""

import contextlib
import glob
import grp
import os
import re

from lib import files, ktap
from lib.panel import has_sensor, panels
from lib.system import run

RULES = "/run/udev/rules.d/70-selftest.rules"
FIRST, LAST = panels()[0], panels()[-1]

# The tags that systemd's own rules give to every display. The machine has no systemd.
SEAT_RULE = 'SUBSYSTEM=="drm|graphics", TAG+="seat", TAG+="master-of-seat", TAG+="uaccess"'

# Probing is slow under emulation, so the cases that repeat it run in the smallest machine only.
probing_case = ktap.case if FIRST.simulated and len(panels()) == 2 else lambda function: None


def rule_from_the_manual(word):
    return re.search(rf"^ +(.*SUBSYSTEM==.*{word}.*)", files.read("/src/Documentation/install.rst"),
                     re.M)[1]


@contextlib.contextmanager
def probed_with(panel, *rules):
    os.makedirs(os.path.dirname(RULES), exist_ok=True)
    with open(RULES, "w") as file:
        file.write("\n".join(rules) + "\n")
    try:
        run("udevadm", "control", "--reload")
        panel.rebind()
        run("udevadm", "settle")
        yield
    finally:
        os.unlink(RULES)
        run("udevadm", "control", "--reload")
        panel.rebind()
        run("udevadm", "settle")


def seat_and_tags(path):
    """From udev's database, where G: lines are the sticky tags that plymouth reads."""
    device = os.stat(path).st_rdev
    record = files.read(f"/run/udev/data/c{os.major(device)}:{os.minor(device)}")
    return (re.findall(r"^E:ID_SEAT=(.*)", record, re.M),
            set(re.findall(r"^[GQ]:(.*)", record, re.M)) - {"seat-epaper"})


def links():
    run("udevadm", "settle")
    return {link: os.path.realpath(link) for link in glob.glob("/dev/epaper/*")}


def names(numbered):
    return {f"/dev/epaper/{kind}{number}": path for number, panel in numbered
            for kind, path in (("card", panel.card_path), ("fb", panel.fbdev_path))}


@ktap.case
def the_names_follow_bus_and_chip_select():
    ktap.equal(links(), names(enumerate(panels())))


@ktap.case
def every_panel_of_the_driver_is_counted_and_no_other_display():
    helper = "/usr/lib/udev/epaper-udev"
    counted = re.search(r"compatibles='(.*?)'", files.read(helper), re.S)[1]
    ours = set(re.findall(r"of:N\*T\*C([^*\n]+)$", run("modinfo", "-F", "alias", "epaper"), re.M))
    others = {"waveshare,rpi-lcd-35", "adafruit,yx240qv29", "pimoroni,hyperpixel2r"}
    assert ours, "the module has no alias"
    ktap.equal(set(counted.split()), ours)
    matched = run("sh", "-c", f". {helper} > /dev/null; for it in {' '.join(ours | others)}; do "
                  "if is_panel $it; then echo $it; fi; done", "sh", "number", "spi0.0")
    ktap.equal(set(matched.split()), ours)


@probing_case
def a_name_does_not_depend_on_the_other_panels():
    FIRST.unbind()
    try:
        LAST.rebind()
        ktap.equal(links(), names(list(enumerate(panels()))[1:]))
    finally:
        FIRST.bind()
    ktap.equal(links(), names(enumerate(panels())))


@ktap.case
def video_may_write_the_nodes_and_every_setting_but_no_more():
    run("udevadm", "settle")
    video = grp.getgrnam("video").gr_gid
    for panel in panels():
        paths = glob.glob(f"{panel.sysfs}/*") + glob.glob(f"{panel.sysfs}/hwmon/*/*")
        writable = [path for path in paths
                    if os.path.isfile(path) and os.stat(path).st_mode & 0o200]
        assert not has_sensor(panel) or f"{panel.hwmon}/update_interval" in writable, writable
        for path in writable + [panel.card_path, panel.fbdev_path]:
            status = os.stat(path)
            roots = os.path.basename(path) in ("uevent", "driver_override")
            ktap.equal((status.st_gid, status.st_mode & 0o022),
                       (0, 0) if roots else (video, 0o020), f"group and mode of {path}")


@ktap.case
def the_cursor_stops_blinking_only_if_a_panel_has_the_console():
    if not FIRST.simulated:
        ktap.skip("depends on this computer's console")
    run("udevadm", "settle")
    blink = "0" if any(panel.fbdev_path == "/dev/fb0" for panel in panels()) else "1"
    # The file tells only whether the timer is pending. That lapses for many reasons, and
    # is started again, if it may be, whenever the cursor is drawn.
    files.write("/dev/tty0", "\033[?25h\r")
    ktap.wait_for(lambda: files.read("/sys/class/graphics/fbcon/cursor_blink") == blink,
                  f"cursor_blink to be {blink}", timeout=2)


@probing_case
def desktops_keep_off_and_a_setting_persists():
    with probed_with(FIRST, SEAT_RULE, rule_from_the_manual("dither")):
        ktap.equal(FIRST.read("dither"), "ordered")
        for path in FIRST.card_path, FIRST.fbdev_path:
            ktap.equal(seat_and_tags(path), (["seat-epaper"], {"mutter-device-ignore"}), path)
        for path in set(glob.glob("/dev/dri/card*")) - {panel.card_path for panel in panels()}:
            ktap.equal(seat_and_tags(path)[0], [], f"the seat of {path}, which is no panel,")


@probing_case
def a_desktop_may_have_the_panel_when_asked():
    with probed_with(FIRST, SEAT_RULE, rule_from_the_manual("EPAPER_DESKTOP")):
        ktap.equal(seat_and_tags(FIRST.card_path), ([], {"seat", "master-of-seat", "uaccess"}))


ktap.main()
