#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: host
"""The test machine passes a command's streams and status on, and fails when its kernel does."""

import os
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from lib import ktap

VM = Path(__file__).resolve().parents[5] / "tools/vm"
sys.path.insert(0, str(VM))

from machine import console  # noqa: E402

OPTIONS = shlex.split(os.environ.get("EPAPER_VM_OPTIONS", ""))
PROVOKE = ("modprobe epaper_vm_provoke; for bug; do "
           "echo $bug > /sys/module/epaper_vm_provoke/parameters/bug; done")


def boot(*words, status, stdin=b"", options=OPTIONS):
    done = subprocess.run([VM / "run", *options, *words], input=stdin, capture_output=True)
    errors = done.stderr.decode(errors="replace")
    assert done.returncode == status, f"status {done.returncode}, expected {status}:\n{errors}"
    return done.stdout, errors


def provoke(*bugs):
    """Return the kernel's log, and what the user was told."""
    with tempfile.NamedTemporaryFile() as log:
        _, errors = boot("--icount", "--spidev", "--console-log", log.name,
                         "--", "sh", "-c", PROVOKE, "sh", *bugs, status=125)
        return Path(log.name).read_text(), errors


def needs_debug_kernel():
    if "debug" not in OPTIONS:
        ktap.skip("needs --kernel debug")


@ktap.case
def streams_arguments_status_and_share_are_the_commands_own():
    data = bytes(range(256)) * 1024
    word = "it's \"$two\"\nlines, é"
    script = 'cat; printf %s "$1" > /dev/stderr; cp /share/in /share/out; sleep 9999 & exit 42'
    with tempfile.TemporaryDirectory(suffix=", odd") as share:
        Path(share, "in").write_text("shared")
        output, errors = boot("--spidev", "--share", share, "--", "sh", "-c", script, "sh", word,
                              status=42, stdin=data)
        ktap.equal(Path(share, "out").read_text(), "shared", "the shared file")
    assert output == data, f"{len(output)} bytes came back, of {len(data)}"
    # A first run reports its set-up before the command starts.
    own = "".join(line for line in errors.splitlines(True) if not line.startswith("epaper-vm: "))
    ktap.equal(own, word, "standard error")


@ktap.each({"warning": "WARNING:", "oops": "Unable to handle kernel"}.items())
def a_kernel_bug_fails_the_run(bug, report):
    _, errors = provoke(bug)
    assert report in errors, errors


@ktap.case
def a_leak_fails_the_run():
    needs_debug_kernel()
    _, errors = provoke("leak")
    assert "unreferenced object" in errors and "provoke_leak" in errors, errors


@ktap.case
def each_sanitizer_reports_and_would_fail_a_run_by_itself():
    needs_debug_kernel()
    # Lockdep goes first, as any other report turns it off.
    log, _ = provoke("deadlock", "shift", "overrun")
    for report in "BUG: KASAN: slab-out-of-bounds", "UBSAN: shift", "WARNING: possible circular":
        lines = [line for line in log.splitlines() if report in line]
        assert lines, f"no '{report}' in:\n{log}"
        assert console.REPORT.search(lines[0]), lines[0]


@ktap.case
def a_hang_ends_at_the_timeout():
    _, errors = boot("--spidev", "--timeout", "1", "--", "sleep", "9999", status=124)
    assert "--timeout" in errors, errors


@ktap.each({
    "panel": (["--panel", "nonesuch"], "waveshare-2in13d"),
    "overlay parameter": (["--panel", "e0213a217,sped=1"], "sped"),
    "pin": (["--panel", "e0213a217,dc-gpio=64"], "dc-gpio=64"),
    "property": (["--panel", "e0213a217,drop=nonesuch"], "nonesuch"),
    "chip select": (["--panel", "e0213a217", "--panel", "e0213a217,spi0-0"], "spi0.0 is taken"),
    "number of panels": (["--panel", "e0213a217"] * 9, "at most 8"),
    "board": (["--board", "max-transfer=many"], "max-transfer=many"),
    "share": (["--share", "/nonesuch"], "/nonesuch"),
})
def a_bad_argument_is_named(words, complaint):
    _, errors = boot(*words, "--", "true", status=2)
    assert complaint in errors, errors


@ktap.case
def a_pi_passes_on_output_and_status_and_protects_the_share():
    if OPTIONS:
        ktap.skip("runs with the default kernel")
    data = bytes(range(256)) * 64
    script = 'cat "/share/a b/é"; printf %s "$1" >&2; touch /share/x 2> /dev/null || exit 42'
    with tempfile.TemporaryDirectory() as share:
        Path(share, "a b").mkdir()
        Path(share, "a b/é").write_bytes(data)
        output, _ = boot("--machine", "pi0", "--share", share, "--", "sh", "-c", script, "sh",
                         "it's\n", status=42)
    assert output == data + b"it's\n", f"{len(output)} bytes came back: {output[-40:]}"


@ktap.each({
    "option": (["pi0", "--hdmi"], "--hdmi does not apply"),
    "kernel": (["pi3", "--kernel", "debug"], "--kernel debug"),
    "panel": (["pi3", "--panel", "nonesuch"], "waveshare-2in13d"),
    "option of the simulator": (["pi3", "--panel", "e0213a217,read=ones"], "'read'"),
})
def what_a_pi_lacks_is_named(words, complaint):
    _, errors = boot("--machine", *words, "--", "true", status=2, options=[])
    assert complaint in errors, errors


ktap.main()
