#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @bare-2in13
# wide: @bare-others
# thorough: @every-bare-panel
"""Other libraries' traffic leaves their pictures on the simulated glass, through epaper-replay."""

import glob
import os
import re
import tempfile

from lib import files, ktap, pictures, traces
from lib.facts import PANELS
from lib.library_bugs import BREACHES, BUGS
from lib.sim import Simulator
from lib.system import run
from lib.wire import Wire, slots

PANEL = "waveshare-2in13d"
OWN = [slot for slot in slots() if slot["attached"] == PANEL][:1]


def replay(slot, path, *options, status=0):
    """Play onto noise, so that every pixel has to be driven."""
    sim = Simulator(slot["index"])
    sim.write("violations", "clear")
    percent = sim.read("busy_percent")
    for name, value in ("control", "power-cycle"), ("control", "noise"), ("busy_percent", 0):
        sim.write(name, value)
    try:
        return run("epaper-replay", *options, path, status=status)
    finally:
        sim.write("busy_percent", percent)


def replay_text(slot, text, picture=None, *options, status=0):
    with tempfile.TemporaryDirectory() as directory:
        with open(f"{directory}/my.trace", "wb") as file:
            file.write(text if isinstance(text, bytes) else text.encode())
        if picture:
            picture.save(f"{directory}/picture.png")
        return replay(slot, f"{directory}/my.trace", *options, status=status)


def modes(panel):
    """The paths of the recordings of its other modes."""
    return {re.search(r"(\w+)\.trace", path)[1]: path
            for path in sorted(glob.glob(f"{traces.DIRECTORY}/modes/{panel}.*.trace"))}


def trace_replays_to_its_pictures(slot, path, mode):
    sim, key = Simulator(slot["index"]), f"{slot['attached']} {mode}".strip()
    options = "--bulk", "--slot", slot["index"]
    fast = mode == "fast" and PANELS[slot["attached"]].fast
    before = sim.stat("fast")

    if key in BUGS:
        text = re.sub(r"(?m)^expect ", f"expect {os.path.dirname(path)}/", files.read(path))
        # Each of them spoils the picture, or else the speed.
        spoilt = any(bug.spoils for bug in BUGS[key])
        replay(slot, path, *options, status=int(spoilt))
        assert spoilt or sim.stat("fast") == before, "the recording is fast as it is"
        before = sim.stat("fast")
        for bug in BUGS[key]:
            ktap.note(f"mended: {bug.reason}")
            text = bug.mended(text)
        ktap.equal(replay_text(slot, text, None, *options), "", "the output")
    else:
        ktap.equal(replay(slot, path, *options), "", "the output")

    ktap.equal(sim.stat("fast") - before, int(fast), "the fast refreshes")
    # Whether a command that does not wait meets BUSY is a matter of speed.
    ktap.equal({line for line in sim.take_violations() if not line.startswith("busy:")},
               BREACHES.get(key, set()), "other violations")


if not os.path.isdir(traces.DIRECTORY):
    ktap.add("traces replay to their pictures", traces.require)
for each_slot in slots():
    normal = [("", path) for path in traces.recorded(each_slot["attached"])]
    for each_mode, each_path in [*normal, *modes(each_slot["attached"]).items()]:
        ktap.add(ktap.title(trace_replays_to_its_pictures, os.path.basename(each_path),
                            each_slot["spi"]),
                 trace_replays_to_its_pictures, each_slot, each_path, each_mode)


def own_trace(slot):
    """The simulator's capture of a refresh, and its picture."""
    with Wire(slot) as wire:
        wire.run("reset")
        wire.show(wire.scene())
        return wire.sim.read("capture") + "\nexpect picture.png\n", wire.scene()


def own(function):
    for slot in OWN:
        ktap.add(ktap.title(function), function, slot)


@own
def facts_name_the_recorded_modes(_):
    traces.require()
    for name, facts in PANELS.items():
        has = {"fast": facts.fast, "grey": facts.greys, "black": facts.black_on_red}
        # What its library calls fast moves only the pixels that change.
        has["fast"] |= name == "waveshare-3in52"
        ktap.equal({mode for mode in has if has[mode]}, set(modes(name)), f"the modes of {name}")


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
            ("cs 0", "out of range"), ("cs 3", "has one controller"),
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
