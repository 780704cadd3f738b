#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: @bare-2in13
# machine: @bare-others
# machine: @every-bare-panel
"""Other libraries' traffic leaves their pictures on the simulated glass, through epaper-replay."""

import os
import re
import tempfile

from lib import ktap, pictures, traces
from lib.sim import Simulator
from lib.system import run
from lib.wire import Wire, slots

PANEL = "waveshare-2in13d"
OWN = [slot for slot in slots() if slot["attached"] == PANEL][:1]

BREACHES = {
    # The library clears RAM before it sets the resolution.
    "lcmen2r13efc1": {"window: command 13 runs past its 1000 bytes"},
    # It sends the voltages that follow its LUT as well.
    "waveshare-1in54-v2": {"parameters: command 32 takes at most 153 bytes"},
}


def replay(slot, path, *options, status=0):
    """Play onto noise, so that every pixel has to be driven."""
    sim = Simulator(slot["index"])
    percent = sim.read("busy_percent")
    for name, value in ("control", "power-cycle"), ("control", "noise"), ("busy_percent", 0):
        sim.write(name, value)
    try:
        return run("epaper-replay", *options, path, status=status)
    finally:
        sim.write("busy_percent", percent)


def trace_replays_to_its_pictures(slot, path):
    Simulator(slot["index"]).write("violations", "clear")
    ktap.equal(replay(slot, path, "--slot", slot["index"]), "", "the output")
    # Whether a command that does not wait meets BUSY is a matter of speed.
    lines = Simulator(slot["index"]).read("violations").splitlines()
    ktap.equal({line for line in lines if not line.startswith("busy:")},
               BREACHES.get(slot["attached"], set()), "other violations")


if not os.path.isdir(traces.DIRECTORY):
    ktap.add("traces replay to their pictures", traces.require)
for each_slot in slots():
    for each_path in traces.recorded(each_slot["attached"]):
        ktap.add(ktap.title(trace_replays_to_its_pictures, os.path.basename(each_path),
                            each_slot["spi"]), trace_replays_to_its_pictures, each_slot, each_path)


def own_trace(slot):
    """The simulator's capture of a refresh, and its picture."""
    with Wire(slot) as wire:
        wire.run("reset")
        wire.show(wire.scene())
        return wire.sim.read("capture") + "\nexpect picture.png\n", wire.scene()


def replay_text(slot, text, picture=None, *options, status=0):
    with tempfile.TemporaryDirectory() as directory:
        with open(f"{directory}/my.trace", "wb") as file:
            file.write(text if isinstance(text, bytes) else text.encode())
        if picture:
            picture.save(f"{directory}/picture.png")
        return replay(slot, f"{directory}/my.trace", *options, status=status)


def own(function):
    for slot in OWN:
        ktap.add(ktap.title(function), function, slot)


@own
def capture_replays_in_any_ordinary_form(slot):
    text, picture = own_trace(slot)
    upper = text.upper().replace("PICTURE.PNG", "picture.png")
    for variant in (text, "\ufeff" + upper.replace("\n", " \r\n"), text.strip().replace("\n", "\r"),
                    text.replace(" ", "\t").encode("utf-16"), b"# caf\xe9\n" + text.encode()):
        ktap.equal(replay_text(slot, variant, picture), "", "the output")


@own
def wrong_picture_fails(slot):
    text, picture = own_trace(slot)
    output = replay_text(slot, text, pictures.inverted(picture, (103, 211, 104, 212)), status=1)
    assert "differs from picture.png in 1 pixels, first at 103,211" in output, output
    for size in (212, 104), (1, 1), (400, 300):
        output = replay_text(slot, text, picture.resize(size), status=1)
        assert "not the size of the glass" in output, output


@own
def malformed_trace_is_refused_before_anything_is_sent(slot):
    before = Simulator(slot["index"]).stat("spi_bytes")
    for line, problem in (
            ("jump 1", "unknown keyword"), ("cmd 1", "odd number"), ("cmd 0102", "one byte"),
            ("data 0g", "not hexadecimal"), ("data", "needs an argument"),
            ("reset 2", "out of range"), ("delay -1", "not a whole number"),
            ("clock 99999999999999999999", "out of range"), ("mark a b", "too many"),
            ("wait 1 71 71", "at most one"), ("expect absent.png", "absent.png: No such file"),
            ("expect my.trace", "Not a PNG"), (f"panel {PANEL}", "already named")):
        output = replay_text(slot, f"panel {PANEL}\r\ncmd 71\r\n{line}\r\n", status=2)
        assert "my.trace:3: " in output and problem in output, output
    assert 'no "panel" line' in replay_text(slot, "", status=2)
    assert "not a text file" in replay_text(slot, b"panel \0", status=2)
    assert "No such file" in run("epaper-replay", "/absent.trace", status=2)
    ktap.equal(Simulator(slot["index"]).stat("spi_bytes"), before, "spi_bytes")


@own
def wrong_slot_is_named(slot):
    assert "no simulated panel is a other" in replay_text(slot, "panel other", status=3)
    assert f"holds {PANEL}" in replay_text(slot, "panel other", None, "-s", slot["index"], status=3)
    assert "no slot 40" in replay_text(slot, f"panel {PANEL}", None, "-s", 40, status=3)


@own
def times_count_each_phase(slot):
    output = replay_text(slot, f"""panel {PANEL}
        mark init\n cmd 00\n data 9f\n cmd 90\n bytes 00070000000101\n cmd 91\n delay 500
        mark full\n cmd 13\n data 0000\n cmd 04\n wait 1\n cmd 12\n wait 1\n delay 100""",
                         None, "--times")
    (first, init), (second, full) = (
        (line.split()[0], {key: int(value) for key, value in re.findall(r"(\w+)=(\d+)", line)})
        for line in output.splitlines())
    ktap.equal((first, init["bytes"], init["transfers"], init["refresh_end_ns"]),
               ("init", 11, 11, 0))
    ktap.equal((second, full["bytes"], full["transfers"]), ("full", 5, 4))
    assert init["elapsed_ns"] >= 500 * 10**6, output
    assert 0 < full["refresh_end_ns"] <= full["elapsed_ns"] - 100 * 10**6, output


ktap.main()
