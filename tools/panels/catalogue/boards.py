# SPDX-License-Identifier: GPL-2.0-or-later
"""How the boards that carry panels are wired to the Pi's header."""

from typing import NamedTuple


class Board(NamedTuple):
    reset: int
    busy: int
    dc: int
    power: int | None
    pull_up: bool = False
    select: int = 8
    second: int | None = None


DEFAULT_BOARD = "waveshare"
DEFAULT_HZ = 10_000_000

BOARDS = {
    "waveshare": Board(reset=17, busy=24, dc=25, power=18),
    "inky": Board(reset=27, busy=17, dc=22, power=None),
    "inky-pulled-up": Board(reset=27, busy=17, dc=22, power=None, pull_up=True),
    "waveshare-two": Board(reset=17, busy=24, dc=25, power=18, second=7),
    "inky-two": Board(reset=27, busy=17, dc=22, power=None, pull_up=True, select=26, second=16),
}
