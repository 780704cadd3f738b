#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""tools/testing/run lets no failure pass, and its machines hold every panel."""

import os
import re
import tempfile
from pathlib import Path

from lib import ktap, system
from lib.facts import PANELS

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[4]


def run(body, status, *options, machine="host"):
    with tempfile.TemporaryDirectory() as directory:
        script = Path(directory, "example")
        script.write_text(f"#!/bin/sh\n# machine: {machine}\n{body}\n")
        script.chmod(0o755)
        return system.run(ROOT / "tools/testing/run", *options, script, status=status,
                          env=os.environ | {"EPAPER_CACHE": directory})


@ktap.each({
    "passes": ("echo 1..2; echo ok 1 a; echo 'ok 2 b # SKIP why'", (1, 0, 1)),
    "skips everything": ("echo '1..0 # SKIP why'; exit 4", (0, 0, 1)),
    "fails": ("echo 1..2; echo ok 1 a; echo not ok 2 b; exit 1", (1, 1, 0)),
    "fails but exits with 0": ("echo 1..1; echo not ok 1 a", (0, 1, 0)),
    "is silent": ("true", (0, 1, 0)),
    "stops early": ("echo 1..2; echo ok 1 a", (1, 1, 0)),
    "crashes at the end": ("echo 1..1; echo ok 1 a; kill -KILL $$", (1, 1, 0)),
})
def a_selftest_is_counted_when_it(body, counts):
    output = run(body, 1 if counts[1] else 0)
    ktap.equal(output.splitlines()[-1], "%d passed, %d failed, %d skipped" % counts)


@ktap.case
def a_hung_selftest_fails():
    assert "printed nothing for 1 s" in run("exec sleep 600", 1, "--timeout", "1")


@ktap.case
def an_unknown_set_of_machines_is_named():
    assert "@nowhere" in run("true", 2, machine="@nowhere")


@ktap.case
def the_machines_hold_each_panel_at_each_rotation():
    text = (HERE / "machines.generated").read_text()
    sets = "".join(re.findall(r"^(?:every-panel|other-rotations):\n((?:\t.*\n)+)", text, re.M))
    ktap.equal(sorted(re.findall(r"--panel ([\w-]+),rotate=(\d+)", sets)),
               sorted((name, turn) for name in PANELS for turn in ("0", "90", "180", "270")))


@ktap.case
def the_long_cases_run_on_each_controller():
    text = (HERE / "machines").read_text()
    sets = "".join(re.findall(r"^(?:\w+-)?panels:\n((?:\t.*\n)+)", text, re.M))
    names = re.findall(r"--panel ([\w-]+)", sets)
    rows = re.findall(r"``(.*?)`` \| .*? \| .*? \| (.*?) \|",
                      (ROOT / "Documentation/panel-list.rst").read_text())
    ktap.equal(len(rows), len(PANELS), "the number of panels in the manual")
    ktap.equal({chip for name, chip in rows if name in names}, {chip for _, chip in rows})


ktap.main()
