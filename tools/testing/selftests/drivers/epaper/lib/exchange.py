# SPDX-License-Identifier: GPL-2.0-or-later
"""A trace or a capture as a line of steps, so that two can be compared in order.

    reset 2        a reset pulse of 2 ms
    50 97          a command with its parameters; a long table shows its length and CRC
    74/1 00        the same for the first of two controllers alone
    13 *           picture data, or the window of a partial refresh
    12 W           a command that makes the controller busy, and the wait for its end
    read 71        one or more reads of that register

Three things are left out, because they cannot change what the controller does:
the order of the registers that are written between two other steps, with the
values that are overwritten there; waits and sleeps where nothing runs; and a
library's status polls during a wait.
"""

import re
import zlib
from collections import namedtuple

# Commands that carry a picture, that follow the changed area, that start BUSY,
# others that do more than set a register, and the one that refreshes.
Dialect = namedtuple("Dialect", "picture window busy action refresh")

SSD16XX = Dialect({"24", "26"}, {"44", "45", "4e", "4f"}, {"12", "20", "46", "47"},
                  {"10", "22", "ff"}, "20")
UC81XX = Dialect({"10", "13"}, {"90"}, {"02", "04", "12", "17", "40"},
                 {"05", "07", "11", "91", "92"}, "12")
PACKED = Dialect({"10"}, set(), {"02", "04", "12", "40", "a5"}, {"07", "68", "ef", "ff"}, "12")
DIALECTS = {"ssd16xx": SSD16XX, "uc81xx": UC81XX, "packed": PACKED}


def _events(text):
    """Lists of [command or 'reset', data, whether it was read, whether a wait follows]."""
    events, pulse, whom = [], None, ""
    # The simulator rounds its pulses up.
    surplus = int("\nmark " not in text)
    for line in text.splitlines():
        keyword, _, argument = line.partition(" ")
        if line == "reset 0":
            pulse = 0
        elif keyword == "delay" and pulse is not None:
            pulse += int(argument)
        elif line == "reset 1" and pulse is not None:
            events.append(["reset", str(pulse - surplus), False, False])
            pulse = None
        elif keyword == "cs":
            whom = "" if argument == "3" else f"/{argument}"
        elif keyword == "cmd":
            events.append([argument + whom, "", False, False])
        elif keyword in ("data", "bytes"):
            events[-1][1] += argument
        elif line.startswith("# read "):
            events[-1][2] = True
        elif keyword == "wait" and events:
            if events[-1][0] == "71" and not events[-1][2]:
                events.pop()
            events[-1][3] = True
    return events


def _abridged(data):
    if len(data) <= 20:
        return data
    return f"{len(data) // 2}:{zlib.crc32(bytes.fromhex(data)):08x}"


def _tidy(steps, dialect):
    """Join the steps, with each run of register writes in the order of their numbers."""
    found, registers = [], {}
    for step in steps:
        command = step.split()[0]
        if len(command) == 2 and command not in dialect.picture | dialect.busy | dialect.action:
            registers[command] = step
            continue
        found += sorted(registers.values())
        registers.clear()
        if command != "read" or found[-1] != step:
            found.append(step)
    return "; ".join(found)


def _whole_planes(events):
    """Some libraries place each row of a plane by itself."""
    joined = []
    for event in events:
        if event[0] == "24" and [last[0] for last in joined[-3:]] == ["24", "4e", "4f"]:
            del joined[-2:]
            joined[-1][1] += event[1]
        else:
            joined.append(event)
    return joined


def phases(text, *numbers):
    """Some of a recording's phases, counted from 0 or from the end."""
    parts = text.split("\nmark ")[1:]
    return "".join(f"\nmark {parts[number]}" for number in numbers)


def planes(text, dialect):
    """The bytes that each picture command carries last before the first refresh."""
    found, shown = {}, {}
    for command, data, _, _ in _whole_planes(_events(text)):
        if command[:2] in dialect.picture:
            found[command] = bytes.fromhex(data)
        elif command in (dialect.refresh, "17") and found:
            shown = shown or dict(found)
    return shown


def registers(text, dialect):
    """What has been set since the last reset, when the last picture is shown. No window."""
    found, shown, pictured = {}, {}, False
    for command, data, read, _ in _events(text):
        if command == "reset":
            found = {}
        elif command in dialect.picture:
            pictured = True
        elif command == dialect.refresh and pictured and found.get("22") not in ("80", "83", "c3"):
            shown, pictured = dict(found), False
        elif data and not read and command not in dialect.window:
            found[command] = _abridged(data)
    return shown


def parse(text, dialect):
    steps, pictured, shown = [], False, False
    for command, data, read, waited in _whole_planes(_events(text)):
        wait = " W" if waited and command in dialect.busy | {"reset"} else ""
        if read:
            steps.append(f"read {command}{wait}")
        elif command[:2] in dialect.picture:
            steps.append(f"{command} *")
        elif command in dialect.window and shown:
            steps.append(f"{min(dialect.window)} *")
        else:
            steps.append(f"{command} {_abridged(data)}".strip() + wait)
        pictured |= command in dialect.picture
        shown |= pictured and command == dialect.refresh
    return _tidy([*steps, "end"], dialect)


def edited(exchange, before, after, dialect):
    """The exchange with each occurrence of some steps replaced."""
    text = re.sub(f"(?<=; ){re.escape(before)}(?=; )", after, f"; {exchange}; ")
    return _tidy(filter(None, text.split("; ")), dialect)
