#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: --icount --realtime --hdmi --panel gdeh0213z18 --panel waveshare-2in13-v4,rotate=90
#   --panel waveshare-2in13d,read=ones
"""Each finding of epaperctl doctor on a machine whose device tree is sound."""

import contextlib
import os
import tempfile
from pathlib import Path

from lib import files, ktap, system
from lib.ctl import FAILURE, FAULT, NO_PANEL, STRANGER, ctl, says
from lib.panel import each_panel, panels
from lib.system import run

LINE = "dtoverlay=epaper,waveshare-2in13d"
RELEASE = os.uname().release
first, second = panels()[:2]
on_second = each_panel(where=lambda panel: panel is second)


def finds(*phrases, problems=1, **options):
    output = ctl("doctor", status=FAILURE, **options)
    says(output, *phrases)
    ktap.equal(output.count("problem:"), problems, f"the number of problems in\n{output}")


@contextlib.contextmanager
def covered(path, contents):
    """Hide a directory behind one that has just these files."""
    with tempfile.TemporaryDirectory() as directory:
        for name, text in contents.items():
            Path(directory, name).parent.mkdir(parents=True, exist_ok=True)
            Path(directory, name).write_text(text)
        run("mount", "--bind", directory, path)
        try:
            yield
        finally:
            run("umount", path)


@ktap.case
def a_sound_machine_has_no_problem_and_is_not_drawn_on():
    before = [panel.sim.stat("full") for panel in panels()]
    output = ctl("doctor")
    says(output, *(f"{panel.device}: {panel.name}" for panel in panels()))
    assert "problem" not in output, output
    ktap.equal([panel.sim.stat("full") for panel in panels()], before)
    ktap.equal({panel.read("state") for panel in panels()}, {"idle"})


@on_second
def another_master(panel):
    panel.card()
    finds(f"(pid {os.getpid()}) is DRM master of {panel.card_path}", "Stop it")


@ktap.case
def no_permission():
    finds("Permission denied", "adduser $USER video", problems=len(panels()), **STRANGER)


@each_panel("busy-dead", "busy-stuck", where=lambda panel: panel is second)
def a_busy_fault(panel, fault):
    panel.assert_at_rest()
    panel.card().show(panel.scene(fault))
    panel.close_clients()
    if fault == "busy-stuck":
        panel.sim.wait_stat("high_voltage", 1)
    panel.sim.write("fault", fault)
    try:
        ctl("wait", "-d", panel.device, status=FAULT)
        finds(f"{panel.device}: panel fault (", "BUSY", "epaper-probe")
    finally:
        panel.sim.write("fault", "none")
    panel.wait_state("idle")


@ktap.case
def spidev_holds_the_chip_select():
    run("modprobe", "spidev")
    second.unbind()
    second.write("driver_override", "spidev")
    files.write("/sys/bus/spi/drivers/spidev/bind", second.device)
    try:
        finds(f"{second.device}: spidev holds the chip select", "driver_override")
    finally:
        files.write("/sys/bus/spi/drivers/spidev/unbind", second.device)
        second.write("driver_override", "\n")
        second.bind()


@ktap.each({
    "no config.txt": ({}, "to config.txt, and reboot"),
    "commented out": ({"config.txt": "#dtoverlay=epaper,e0213a217\ndtoverlay=epaper2\n",
                       "overlays/epaper.dtbo": ""}, "Add 'dtoverlay=epaper,PANEL' to /boot/config"),
    "not rebooted": ({"config.txt": "stub", "firmware/overlays/epaper.dtbo": "",
                      "firmware/config.txt": "[all]\r\ndtoverlay=epaper,e0213a217"},
                     "Line 2 of /boot/firmware/config.txt"),
    "no overlay file": ({"config.txt": "dtoverlay=epaper"}, "epaper.dtbo is missing"),
})
def no_overlay(boot, advice):
    with covered("/sys/firmware/devicetree/base", {}), covered("/boot", boot):
        finds("no overlay", advice)


@contextlib.contextmanager
def config_txt(text, path="/src/tools/install:/usr/local/bin:/usr/bin"):
    """Give the options for ctl() with which doctor finds epaper-config, or does not."""
    with covered("/boot", {"config.txt": "stub", "firmware/config.txt": text}):
        yield {"env": {"PATH": path}}


@ktap.case
def lines_of_config_txt_that_take_from_a_panel():
    with config_txt(f"dtoverlay=spi0-0cs\ndtparam=audio=on\ngpio=24=op,dl\n{LINE}\n") as options:
        finds("/boot/firmware/config.txt, line 1: 'dtoverlay=spi0-0cs' removes the chip select",
              "\n         Remove the line, or put dtoverlay=spi0-1cs after it.\n",
              "line 3: 'gpio=24=op,dl' sets GPIO 24", problems=2, **options)


@ktap.each({
    "harmless": ([f"dtparam=spi=on\n{LINE}\n"], "ok:      /boot/firmware/config.txt: no conflict"),
    "damaged": (["\0"], "was not checked: epaper-config: /boot/firmware/config.txt is UTF-16"),
    "no epaper-config": ([LINE, "/usr/local/bin:/usr/bin"], "epaper-config is not installed"),
})
def a_config_txt_without_a_finding(arguments, phrase):
    with config_txt(*arguments) as options:
        says(ctl("doctor", **options), phrase)


@ktap.case
def the_module_is_not_loaded_or_not_built():
    older = {"6.0.0-old/modules.dep": "updates/dkms/epaper.ko.xz: kernel/drm.ko.xz\n",
             f"{RELEASE}/modules.dep": "kernel/repaper.ko.xz:\nextra/epaper-sim.ko:\n"}
    system.unload_driver()
    try:
        says(ctl("status", status=NO_PANEL), "no e-paper panel", "doctor")
        finds("installed but not loaded", "modprobe epaper")
        with covered("/lib/modules", older):
            finds(f"not built for this kernel, {RELEASE}", "It is built for 6.0.0-old.",
                  f"linux-headers-{RELEASE}")
        with covered("/lib/modules", {f"{RELEASE}/build/Makefile": ""}):
            finds("not built for this kernel", "Run 'sudo dkms autoinstall'")
    finally:
        system.load_driver()
        run("udevadm", "settle")


ktap.main()
