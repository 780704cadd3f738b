#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""Both tools explain themselves: help, version, manual page, completion and usage errors."""

import re
import shlex

from lib import ktap, native
from lib.facts import PANELS
from lib.system import run

PROGRAMS = ["epaperctl", "epaper-probe"]
COMMANDS = {"show", "text", "preview", "clear", "refresh", "wait", "list", "status", "doctor",
            "models", "test-card"}


def options_in(text):
    return set(re.findall(r"--[a-z][a-z-]+", text))


def complete(line):
    words = line.split(" ")
    script = (f". {native.PREFIX}/share/bash-completion/completions/{words[0]}\n"
              f"COMP_WORDS=({shlex.join(words)}) COMP_CWORD={len(words) - 1}\n"
              f"_{words[0].replace('-', '_')} {shlex.join([words[0], words[-1], words[-2]])}\n"
              'echo "${COMPREPLY[@]}"')
    return set(run("bash", "-c", script).split())


@ktap.each(PROGRAMS)
def the_version_is_the_projects(program):
    version = (native.TOOLS.parent / "VERSION").read_text()
    ktap.equal(run(program, "--version"), f"{program} {version}")


@ktap.each(PROGRAMS)
def the_manual_has_every_option_and_exit_status(program):
    text = run(program, "--help")
    manual = (native.PREFIX / f"share/man/man1/{program}.1").read_text().replace("\\-", "-")
    ktap.equal(options_in(text) - options_in(manual), set(), "what the manual lacks")
    statuses = set(re.findall(r"  (\d) ", text.split("Exit status:")[1]))
    assert statuses > {"0", "1", "2"}, text
    ktap.equal(set(re.findall(r"^\.B (\d)$", manual, re.MULTILINE)), statuses, "the statuses")


@ktap.case
def completion_offers_what_help_names():
    ktap.equal(complete("epaperctl "), COMMANDS)
    offered = set().union(*(complete(f"epaperctl {command} --") for command in COMMANDS))
    ktap.equal(offered, options_in(run("epaperctl", "--help")))
    ktap.equal(complete("epaper-probe --"), options_in(run("epaper-probe", "--help")))
    ktap.equal(complete("epaperctl preview --panel "), set(PANELS))
    ktap.equal(complete("epaper-probe --panel "), set(PANELS))
    ktap.equal(complete("epaperctl show --dither = n"), {"none"})


@ktap.each([
    ("epaperctl", "a command is needed"),
    ("epaperctl paint", "unknown command 'paint'"),
    ("epaperctl show", "needs a file"),
    ("epaperctl show a b", "unexpected argument 'b'"),
    ("epaperctl list --bogus", "--bogus"),
    ("epaperctl clear --json", "clear does not take --json"),
    ("epaperctl show --rotate 45 a", "'45'"),
    ("epaperctl show --dither blue a", "'blue'"),
    ("epaperctl show --gamma 0 a", "--gamma takes a number from 0.2 to 5, not '0'"),
    ("epaperctl show --gamma nan a", "'nan'"),
    ("epaperctl show --saturation 1,5 a", "'1,5'"),
    ("epaperctl show --real a", "show does not take --real"),
    ("epaperctl text", "text needs words"),
    ("epaperctl text --size 5 a", "'5'"),
    ("epaperctl preview --size 20 a", "need --text"),
    ("epaperctl wait --timeout 1s", "'1s'"),
    ("epaperctl wait --timeout -1", "'-1'"),
    ("epaperctl preview --panel kindle a", "unknown panel 'kindle'"),
    ("epaperctl preview --panel e0213a217 -d spi0.0 a", "exclude each other"),
    ("epaper-probe --panel kindle", "unknown panel 'kindle'"),
    ("epaper-probe now", "unexpected argument 'now'"),
    ("epaper-probe --device spi0", "'spi0'"),
    ("epaper-probe --device /dev/null", "'/dev/null'"),
    ("epaper-probe --busy-gpio x", "'x'"),
    ("epaper-probe --busy-gpio 17", "GPIO 17 has two jobs"),
])
def a_bad_command_line_is_explained(line, reason):
    output = run(*line.split(), status=2)
    assert reason in output and "--help" in output, output


ktap.main()
