# SPDX-License-Identifier: GPL-2.0-or-later
"""Holding the simulator's capture of the driver against a library's recording."""

import difflib
import os

from . import exchange, files, ktap
from .differences import common
from .differences.bursts import BURSTS
from .differences.listed import LISTED, PARTIAL, PLANES


def name_of(path):
    return os.path.basename(path).removesuffix(".trace")


def _assert_listed(name, theirs, ours, differences, dialect):
    for before, after, _ in differences:
        was, theirs = theirs, exchange.edited(theirs, before, after, dialect)
        assert theirs != was, f"{name}: no '{before}' is left in:\n{theirs}"
    ours = common.without_additions(exchange.parse(ours, dialect), dialect)
    assert theirs == ours, f"{name} differs in unlisted ways:\n" + "\n".join(
        difflib.unified_diff(theirs.split("; "), ours.split("; "), name, "driver", lineterm=""))


def assert_burst(facts, path, capture):
    """All of the recording, in order."""
    dialect = exchange.DIALECTS[facts.family]
    _assert_listed(name_of(path), exchange.parse(files.read(path), dialect), capture,
                   BURSTS[name_of(path)], dialect)


def assert_refresh(facts, key, path, capture):
    """Its first refresh and its way to sleep, in order."""
    dialect, text = exchange.DIALECTS[facts.family], files.read(path)
    text = exchange.phases(text, 0, 1, *[-1] * ("\nmark sleep" in text))
    _assert_listed(key, common.with_habits(exchange.parse(text, dialect)), capture,
                   LISTED.get(key, ()), dialect)


def _unpadded(facts, plane):
    """Only rows of 122 pixels have padding that libraries fill differently, at their end."""
    if 122 not in facts.size or len(plane) % 250:
        return plane
    pitch = len(plane) // 250
    bits = 2 if facts.family == "packed" else 1
    # With 17 bytes, eight more pixels of padding come first.
    spare = 8 * pitch - bits * 122 - 8 * (pitch == 17)
    return [int.from_bytes(plane[at:at + pitch], "big") >> spare
            for at in range(0, len(plane), pitch)]


def assert_planes(facts, key, path, capture):
    dialect = exchange.DIALECTS[facts.family]
    theirs, ours = (exchange.planes(text, dialect) for text in (files.read(path), capture))
    assert theirs, f"{path} has no picture"
    unlike = {command for command, plane in theirs.items()
              if _unpadded(facts, plane) != _unpadded(facts, ours.get(command, b""))}
    listed, _ = PLANES.get(name_of(path)) or PLANES.get(key, (set(), ""))
    ktap.equal(unlike, listed, f"the set of planes that differ from {name_of(path)}'s")


def assert_partial(facts, name, path, capture, full_capture):
    """The registers that are in force in its last partial refresh."""
    dialect = exchange.DIALECTS[facts.family]
    normal = exchange.registers(full_capture, dialect)
    listed, _ = PARTIAL.get(name, ({}, ""))
    expected = exchange.registers(files.read(path), dialect)
    expected |= {command: value or normal[command] for command, value in listed.items()}
    ktap.equal(exchange.registers(capture, dialect), expected, "the registers")
