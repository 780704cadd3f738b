# SPDX-License-Identifier: GPL-2.0-or-later
"""Collect test cases and report them as KTAP.

A case fails by raising, usually through assert, and is skipped by skip().
Arguments on the command line, or the words of $EPAPER_CASES, select the cases
whose names contain one of them.
"""

import os
import sys
import time

KSFT_PASS, KSFT_FAIL, KSFT_SKIP = 0, 1, 4

_cases = []


class Skip(Exception):
    """The case cannot run here."""


def skip(reason):
    raise Skip(reason)


def note(text):
    """Print a diagnostic."""
    for line in str(text).splitlines():
        print("#", line, flush=True)


def add(name, function, *args):
    """Register function(*args) as a case."""
    _cases.append((name, function, args))


def title(function, *args):
    """Name a case after its function and arguments."""
    words = function.__name__.replace("_", " ")
    labels = ", ".join(getattr(arg, "__name__", None) or str(arg) for arg in args)
    return f"{words} [{labels}]" if args else words


def case(function):
    """Decorator: one case."""
    add(title(function), function)
    return function


def each(values):
    """Decorator: one case for each value. Tuples are spread over the arguments.

    Given a dictionary, the keys name the cases.
    """
    def register(function):
        for key in values:
            value = values[key] if isinstance(values, dict) else key
            args = value if isinstance(value, tuple) else (value,)
            labels = (key,) if isinstance(values, dict) else args
            add(title(function, *labels), function, *args)
        return function
    return register


def equal(actual, expected, what="value"):
    assert actual == expected, f"{what} is {actual!r}, expected {expected!r}"


class fails_with:
    """Context manager: the body must raise OSError with one of these numbers."""

    def __init__(self, *errnos):
        self.errnos = errnos

    def __enter__(self):
        return self

    def __exit__(self, kind, error, trace):
        wanted = " or ".join(map(os.strerror, self.errnos))
        assert kind, f"succeeded, expected: {wanted}"
        return isinstance(error, OSError) and error.errno in self.errnos


def wait_for(condition, what, timeout=60):
    """Return condition() once it is true. For things that cannot be poll()ed."""
    deadline = time.monotonic() + timeout
    pause = 0.005
    while True:
        expired = time.monotonic() > deadline
        if result := condition():
            return result
        assert not expired, f"waited {timeout} s for {what}"
        time.sleep(pause)
        pause = min(pause * 2, 0.5)


def _run(number, name, function, args):
    name = name.replace("#", "")
    try:
        function(*args)
    except Skip as reason:
        print(f"ok {number} {name} # SKIP {reason}", flush=True)
        return KSFT_SKIP
    except Exception:
        import traceback
        note(traceback.format_exc())
        print(f"not ok {number} {name}", flush=True)
        return KSFT_FAIL
    print(f"ok {number} {name}", flush=True)
    return KSFT_PASS


def main():
    """Run the cases in the order of registration, and exit as a kselftest does."""
    if not __debug__:
        sys.exit("the selftests need assert: run them without -O or PYTHONOPTIMIZE")
    words = sys.argv[1:] or os.environ.get("EPAPER_CASES", "").split()
    chosen = [entry for entry in _cases
              if not words or any(word.replace("_", " ") in entry[0] for word in words)]
    print("KTAP version 1")
    print(f"1..{len(chosen)}" if chosen else "1..0 # SKIP no case applies", flush=True)
    results = {_run(number, *entry) for number, entry in enumerate(chosen, 1)}
    if KSFT_FAIL in results:
        sys.exit(KSFT_FAIL)
    sys.exit(KSFT_PASS if KSFT_PASS in results else KSFT_SKIP)
