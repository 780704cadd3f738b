#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: --icount --realtime --hdmi --panel waveshare-2in13d,rotate=90 --panel gdeh0213z18
"""Run the KUnit module where the kernel has KUnit, and report each of its cases."""

import re
from pathlib import Path

from lib import ktap, system

RESULTS = Path("/sys/kernel/debug/kunit")
SOURCES = Path(__file__).resolve().parents[5] / "drivers/gpu/drm/epaper/tests"
# A case is indented once within its suite, and its parameters twice.
CASE = re.compile(r"(.*?)^ {4}(ok|not ok) \d+ (\S+)([^\n]*)\n", re.MULTILINE | re.DOTALL)


def report(log, verdict, remark):
    assert verdict == "ok", log
    if "# SKIP" in remark:
        ktap.skip(remark.partition("# SKIP")[2].strip())


def every_case_ran(ran):
    written = [name for source in SOURCES.glob("*.c")
               for name in re.findall(r"KUNIT_CASE\w*\((\w+)", source.read_text())]
    assert written
    ktap.equal(sorted(ran), sorted(written), "the list of cases")


if RESULTS.exists():
    system.run("modprobe", "epaper_kunit")
    cases = [(results.parent.name, *case) for results in sorted(RESULTS.glob("*/results"))
             for case in CASE.findall(results.read_text())]
    for suite, log, verdict, name, remark in cases:
        ktap.add(f"{suite}: {name}", report, log, verdict, remark)
    ktap.add("every case ran", every_case_ran, [case[3] for case in cases])
else:
    ktap.add("KUnit", ktap.skip, "needs --kernel debug")

ktap.main()
