# SPDX-License-Identifier: GPL-2.0-or-later
"""How the test machine's board and slots are wired."""

import functools
import os

_TREE = "/sys/firmware/devicetree/base"


@functools.cache
def board(quirk):
    """Whether the simulator's GPIO chip or SPI controller has the property sim,QUIRK."""
    return any(os.path.exists(f"{_TREE}/{node}/sim,{quirk}") for node in ("gpio", "spi0"))


def option(panel, name):
    """The value of one of the slot's options: "" for a flag, and None if it is absent."""
    options = panel.slot["options"] if panel.slot else ()
    return dict(text.partition("=")[::2] for text in options).get(name)


def driven(panel):
    """Whether the slot is the driver's, and not spidev's."""
    return not (panel.slot and panel.slot["spidev"])


def nine_bit(panel):
    return option(panel, "9bit") is not None


def describe(panel):
    quirks = ("no-3wire", "9bit-words", "max-transfer", "no-irq", "can-sleep")
    return " ".join([*panel.slot["options"], *filter(board, quirks)])
