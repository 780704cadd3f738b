# SPDX-License-Identifier: GPL-2.0-or-later
"""Functions with a vendor's exact names and parameters, which applications inspect."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

Function = Callable[..., Any]


def listed(text: str) -> list[tuple[str, str]]:
    """The names and the parameters in "init() Clear(color=0xff)"."""
    return re.findall(r"(\w+)\((.*?)\)", text)


def names(parameters: str) -> list[str]:
    return re.findall(r"(?:^|,) *([A-Za-z_]\w*)", parameters)


def function(name: str, parameters: str, action: Function, owner: str = "") -> Function:
    """A function that passes its arguments to action, in order. With an owner, a method."""
    if owner:
        parameters = f"self, {parameters}"
    arguments = ", ".join(names(parameters))
    # As in collections.namedtuple: nothing else gives a real code object these parameters.
    made: Function = eval(f"lambda {parameters}: _action({arguments})", {"_action": action})
    made.__name__ = name
    made.__qualname__ = f"{owner}.{name}" if owner else name
    made.__code__ = made.__code__.replace(co_name=name)
    return made


def constants(text: str) -> dict[str, int]:
    """The numbers in "BLACK=0 WHITE=0xff"."""
    return {name: int(value, 0) for name, value in (word.split("=") for word in text.split())}
