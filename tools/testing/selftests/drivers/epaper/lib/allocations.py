# SPDX-License-Identifier: GPL-2.0-or-later
"""List the kmalloc() calls that an action makes, and fail a chosen one."""

import contextlib
import glob
import os
import re

from . import files, ktap

_FAILSLAB = "/sys/kernel/debug/failslab"
_TRACING = "/sys/kernel/tracing"
_NEVER = 10 ** 6


@contextlib.contextmanager
def _settings(values):
    before = {path: files.read(path) for path in values}
    try:
        for path, value in values.items():
            files.write(path, value)
        yield
    finally:
        for path, value in before.items():
            files.write(path, value)


def may_fail():
    """Context manager: fail-nth counts the kmalloc caches alone.

    Pages, and the caches of kmemleak and the like, are needed at other moments in each run.
    """
    caches = glob.glob("/sys/kernel/slab/kmalloc-*/failslab")
    if not caches or not os.path.exists(_FAILSLAB):
        ktap.skip("the kernel has no CONFIG_FAILSLAB")
    pages = glob.glob("/sys/kernel/debug/fail_page_alloc/min-order")
    return _settings({f"{_FAILSLAB}/ignore-gfp-wait": "N", f"{_FAILSLAB}/cache-filter": "Y",
                      f"{_FAILSLAB}/verbose": 0, **dict.fromkeys(caches, 1),
                      **dict.fromkeys(pages, _NEVER)})


def failing(number, action):
    """Run action() with this allocation failing. Return how many were made, up to that one."""
    with open("/proc/thread-self/fail-nth", "r+b", buffering=0) as nth:
        nth.write(b"%d" % number)
        try:
            action()
        finally:
            left = int(os.pread(nth.fileno(), 16, 0))
            nth.write(b"0")
    return number - left


def survey(action):
    """Run action(), and return the call stack of each allocation, innermost function first."""
    def traced():
        switch.write(b"1")
        action()
        switch.write(b"0")

    instance = f"{_TRACING}/instances/allocations"
    os.mkdir(instance)
    try:
        for name, value in {"tracing_on": 0, "options/stacktrace": 1,
                            "events/kmem/kmalloc/filter": f"common_pid == {os.getpid()}",
                            "events/kmem/kmalloc/enable": 1}.items():
            files.write(f"{instance}/{name}", value)
        with open(f"{instance}/tracing_on", "wb", buffering=0) as switch:
            count = failing(_NEVER, traced)
        events = files.read(f"{instance}/trace").split(" kmalloc: ")[1:]
    finally:
        os.rmdir(instance)

    # Larger ones come from the page allocator.
    largest = 2 * os.sysconf("SC_PAGE_SIZE")
    stacks = [re.findall(r"=> (\w+)", event) for event in events if "__GFP_NOFAIL" not in event and
              int(re.search(r"bytes_req=(\d+)", event)[1]) <= largest]
    ktap.equal(len(stacks), count, "the number of allocations in the trace")
    return stacks
