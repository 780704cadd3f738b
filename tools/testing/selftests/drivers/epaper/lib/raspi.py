# SPDX-License-Identifier: GPL-2.0-or-later
"""Shell scripts run on QEMU's Raspberry Pis, which have no Python."""

import argparse
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import namedtuple
from pathlib import Path

from . import ktap

VM = Path(__file__).resolve().parents[5] / "vm"
sys.path.insert(0, str(VM))

from machine import console, kernel  # noqa: E402

# Seconds of the host's time. A run takes about ten.
TIMEOUT = 600
BEGIN = "the script begins"
PROLOGUE = f"""set -e
report() {{ printf '\\n== %s\\n' "$1"; shift; "$@"; }}
await() {{
    for try in $(seq 600); do [ "$(cat $1)" != $2 ] || return 0; sleep 0.1; done
    echo "$1 is $(cat $1), and never $2"; exit 1
}}
echo {BEGIN} > /dev/kmsg
"""

# What the kernel says of any module from outside, and of any display.
ROUTINE = re.compile(
    r"\w+: (loading out-of-tree module|module verification failed).*|epaper-vm: exit 0|"
    r"\[drm\] Initialized epaper .*|epaper spi[\d.]+: \[drm\] fb\d: \w+ frame buffer device|"
    r"Console: switching to .*|ACPI: bus type drm_connector registered")

# The bytes of each "report NAME COMMAND", and the kernel's messages that are not routine.
Run = namedtuple("Run", "reports log")


def _kernel_options():
    """Of the suite's options, only the choice of a kernel from Debian makes a difference here."""
    parser = argparse.ArgumentParser()
    parser.add_argument("--kernel")
    chosen, others = parser.parse_known_args(shlex.split(os.environ.get("EPAPER_VM_OPTIONS", "")))
    if chosen.kernel in kernel.CONFIGS:
        ktap.skip(f"the {chosen.kernel} kernel does not run on a Raspberry Pi")
    if "armhf" in others:
        ktap.skip("a Raspberry Pi has its own architecture")
    return ["--kernel", chosen.kernel] if chosen.kernel else []


def run(machine, script, *options):
    with tempfile.NamedTemporaryFile() as log:
        done = subprocess.run(
            [VM / "run", "--machine", machine, *_kernel_options(), "--icount", *options,
             "--timeout", str(TIMEOUT), "--console-log", log.name,
             "--", "sh", "-c", PROLOGUE + script], stdin=subprocess.DEVNULL, capture_output=True)
        text = Path(log.name).read_text(errors="replace")
    assert not done.returncode, (f"the run ended with {done.returncode}:\n" +
                                 (done.stdout[-2000:] + done.stderr).decode(errors="replace"))
    _, *parts = re.split(rb"\n== (.*)\n", done.stdout)
    messages = [re.sub(console.TIME, "", line) for line in text.splitlines()]
    return Run(dict(zip(map(bytes.decode, parts[::2]), parts[1::2])),
               [line for line in messages[messages.index(BEGIN) + 1:]
                if not ROUTINE.fullmatch(line)])


def once(function):
    """Decorator: cases share one run, and each of them fails if it did."""
    outcomes = {}

    def shared(*args):
        if args not in outcomes:
            try:
                outcomes[args] = function(*args)
            except AssertionError:
                outcomes[args] = None
                raise
        assert outcomes[args], "the run failed, as an earlier case tells"
        return outcomes[args]

    return shared
