# SPDX-License-Identifier: GPL-2.0-or-later
"""Failures and warnings."""

import sys


class Error(Exception):
    """A failure, worded for the user."""


class UsageError(Error):
    """A wrong panel or parameter."""


def warn(text: str) -> None:
    print(f"epaper-config: {text}", file=sys.stderr)
