#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: --icount --spidev --no-driver --panel waveshare-13in3e --panel inky-spectra-13in3
#   --panel waveshare-4in01f --panel waveshare-3in6e --panel waveshare-2in13g-v2
"""The habits of simulated colour panels, and those with two controllers."""

import tempfile
import time

from PIL import Image

from lib import ktap, pictures
from lib.system import run
from lib.wire import on

PAIR, INKY_PAIR = "waveshare-13in3e", "inky-spectra-13in3"
ACEP, SPECTRA, FOUR = "waveshare-4in01f", "waveshare-3in6e", "waveshare-2in13g-v2"
YELLOW, BLUE = pictures.INKS["yellow"], pictures.INKS["blue"]

# The set-up, a frame that is all red, the refresh and the power-off.
SCRIPTS = {
    ACEP: ("61 02800190", b"\x44" * 128000, "12", "02"),
    SPECTRA: ("aa 495520080918; 61 01900258", b"\x33" * 120000, "12 00", "02 00"),
    FOUR: ("61 007c00fa", b"\xff" * 7750, "12 00", "02 00"),
}
SHARED = "cs3; f0 4955135d0510; 00 df69; 50 f7; 60 0303; 61 04b00320"
HALF = 480000


def start_refresh(wire):
    setup, frame, refresh, _ = SCRIPTS[wire.name]
    wire.run(f"{setup}; 10 *; 04 W; {refresh}", frame)


def power_off(wire):
    wire.run(SCRIPTS[wire.name][3])
    wire.sim.wait_stat("busy", 0)


def assert_red(wire):
    wire.assert_glass(pictures.solid(wire.facts.size, pictures.RED))


@on(ACEP, SPECTRA, FOUR)
def power_off_in_mid_refresh_latches_until_the_supply_goes(wire):
    wire.sim.write("busy_percent", 100)
    start_refresh(wire)
    time.sleep(1)
    power_off(wire)
    ktap.equal(set(wire.take_violations()), {"busy", "interrupted"})

    wire.reset.set(0)
    time.sleep(0.1)
    wire.reset.set(1)
    time.sleep(1)
    wire.run("04")
    assert wire.is_busy(), "reset freed it"
    wire.assert_stats(latched=1, high_voltage=0)

    wire.sim.write("busy_percent", 1)
    wire.pulse(wire.power)
    start_refresh(wire)
    wire.wait()
    assert_red(wire)


@on(ACEP, SPECTRA, rows={"as built": ("none",), "with the fault": ("busy-rests",)})
def busy_after_power_off(wire, fault):
    wire.sim.write("fault", fault)
    wire.run("04 W")
    power_off(wire)
    time.sleep(60)
    rests = wire.name == ACEP or fault == "busy-rests"
    ktap.equal(wire.is_busy(), rests, "BUSY")
    wire.assert_stats(resting=int(rests), high_voltage=0, latched=0)
    wire.run("07 a5")
    assert not wire.is_busy(), "the next command did not release it"
    wire.assert_stats(asleep=1)


@on(SPECTRA)
def a_value_with_no_ink_leaves_its_pixel(wire):
    setup, frame, refresh, _ = SCRIPTS[SPECTRA]
    wire.run(f"{setup}; 10 *; 04 W; {refresh} W", b"\x34" + frame[1:])
    ktap.equal(wire.take_violations(), ["no-such-ink"])
    red = pictures.solid(wire.facts.size, pictures.RED)
    wire.assert_glass(pictures.painted(red, (1, 0, 2, 1), pictures.WHITE))


@on(SPECTRA)
def a_locked_controller_does_not_refresh(wire):
    wire.run("61 01900258; 10 *; 04 W; 12 00 W", SCRIPTS[SPECTRA][1])
    ktap.equal(wire.take_violations(), ["no-waveform"])
    wire.assert_glass(pictures.solid(wire.facts.size))


@on(FOUR, rows={script: (script, fast) for script, fast in {
    "e0 02; e6 5a; a5 W": 1, "e0 02; e6 5a": 0, "e0 02; e6 19; a5 W": 0,
    "e0 02; e6 5a; a5 W; e0 00": 0, "e0 02; e6 5a; a5 W; reset": 0}.items()})
def four_inks_are_fast_while_their_waveform_is_loaded(wire, script, fast):
    before = wire.sim.stats()
    wire.run(script)
    start_refresh(wire)
    wire.wait()
    assert_red(wire)
    wire.assert_stats(full=before["full"] + 1, fast=before["fast"] + fast)


@on(INKY_PAIR)
def each_controller_shows_its_half_and_the_capture_replays(wire):
    wire.run(f"{SHARED}; cs1; 10 *; cs2; 10 *; cs3; 04 W; 12 00 W",
             b"\x02" + b"\x22" * (HALF - 1), b"\x55" * HALF)
    native = pictures.painted(pictures.solid((1200, 1600), YELLOW), (600, 0, 1200, 1600), BLUE)
    native.putpixel((0, 0), pictures.BLACK)
    picture = native.transpose(Image.Transpose.ROTATE_90)
    wire.assert_glass(picture)

    wire.assert_stats(capture_lost=0)
    capture = wire.sim.read("capture")
    ktap.equal([line for line in capture.splitlines() if line.startswith("cs")],
               ["cs 3", "cs 1", "cs 2", "cs 3"])
    wire.release()
    wire.sim.write("control", "power-cycle")
    wire.sim.write("control", "white")
    with tempfile.NamedTemporaryFile("w") as file:
        print("delay 10", capture, sep="\n", file=file, flush=True)
        run("epaper-replay", file.name)
    wire.assert_glass(picture)


@on(PAIR, rows={
    "power on": ("cs1; 04",),
    "power off": ("cs3; 04 W; cs2; 02 00",),
    "sleep": ("cs1; 07 a5",),
    "refresh": (f"{SHARED}; 04 W; cs1; 12 00",),
    "resolution": (SHARED.replace("61 ", "cs1; 61 ") + "; cs3; 04 W; 12 00",),
})
def a_shared_command_must_reach_both(wire, script):
    before = wire.sim.stat("full")
    wire.run(script)
    ktap.equal(wire.take_violations(), ["chip-select"])
    wire.assert_stats(refreshing=0, asleep=0, full=before)


@on(PAIR)
def data_must_follow_its_command(wire):
    wire.run(f"{SHARED}; cs1; 10; cs2")
    wire.send(1, b"\x11")
    ktap.equal(wire.take_violations(), ["chip-select"])


@on(PAIR)
def the_second_controller_needs_its_own_picture(wire):
    wire.run(f"{SHARED}; cs1; 10 *; cs3; 04 W; 12 00 W", b"\x11" * HALF)
    ktap.equal(wire.take_violations(), ["unwritten-ram"])


ktap.main()
