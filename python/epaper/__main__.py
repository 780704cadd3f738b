# SPDX-License-Identifier: GPL-2.0-or-later
"""Run a script that was written for Waveshare's or Pimoroni's library on the epaper driver."""

from __future__ import annotations

import importlib.util
import os
import runpy
import sys
from typing import NoReturn

from . import errors
from .compat import importer, parting

USAGE = """usage: python3 -m epaper [--device PANEL] SCRIPT [ARG]...
       python3 -m epaper [--device PANEL] -m MODULE [ARG]..."""
OPTIONS = """-d, --device PANEL  a panel's name, SPI device or device node (default: $EPAPER_DEVICE,
                    or else the first panel that the script is for)
-m MODULE           run a module, as python3 -m does"""


def misused(message: str) -> NoReturn:
    print(f"epaper: {message}\n{USAGE}", file=sys.stderr)
    sys.exit(2)


def parse(words: list[str]) -> tuple[bool, list[str]]:
    """Return whether the program is a module, and its argv. Our options end where it starts."""
    is_module = False
    while words and words[0].startswith("-") and not is_module:
        option, *words = words
        if option.startswith("--device="):
            option, words = "--device", [option.partition("=")[2], *words]
        if option == "--":
            break
        if option in ("-h", "--help"):
            print(USAGE, __doc__, OPTIONS, sep="\n\n")
            sys.exit()
        if option not in ("-m", "-d", "--device"):
            misused(f"unknown option {option}")
        if not words:
            misused(f"{option} needs a value")
        if option == "-m":
            is_module = True
        else:
            os.environ["EPAPER_DEVICE"], *words = words
    if not words:
        misused("name a script")
    return is_module, words


def run_module(name: str) -> None:
    parts = name.split(".")
    for length in range(1, len(parts) + 1):
        if not all(parts) or not importlib.util.find_spec(".".join(parts[:length])):
            misused(f"no module named '{name}'")
    runpy.run_module(name, run_name="__main__", alter_sys=True)


def run_script(path: str) -> None:
    try:
        os.close(os.open(path, os.O_RDONLY))
    except OSError as error:
        misused(f"{path}: {error.strerror}")
    # "python3 -m" has put the working directory where a script expects its own.
    if not sys.flags.isolated and not getattr(sys.flags, "safe_path", False):
        sys.path[0] = os.path.dirname(os.path.realpath(path))
    runpy.run_path(path, run_name="__main__")


def main() -> None:
    is_module, sys.argv = parse(sys.argv[1:])
    importer.install()
    parting.install()
    try:
        (run_module if is_module else run_script)(sys.argv[0])
    except errors.Error as error:
        sys.exit(f"epaper: {error}")


if __name__ == "__main__":
    main()
