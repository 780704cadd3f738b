# SPDX-License-Identifier: GPL-2.0-or-later
"""What the guest's kernel log says about a run."""

import re

from . import host

END = re.compile(r"epaper-vm: exit (\d+)$|reboot: (?:Power down|Restarting system|System halted)",
                 re.MULTILINE)
# A Raspberry Pi's UART may put stray bytes in front of the time.
TIME = r"^.{0,4}\[ *[\d.]+\] "
REPORT = re.compile(TIME + r"(?:-+\[ cut here|WARNING:|(?:watchdog: |kernel )?BUG[: ]|"
                    r"UBSAN:|Unable to handle|Internal error|Oops|Kernel panic|(?:rcu: )?INFO: |"
                    r"irq \d+: nobody cared|kmemleak: .*(?:suspected memory leak|disabled))",
                    re.MULTILINE)
CONTEXT_LINES = 5
EXCERPT_LINES = 300
TAIL_LINES = 40


def _tail(log: str) -> str:
    return "\n".join(log.splitlines()[-TAIL_LINES:])


def verdict(log: str, timeout: float | None) -> int:
    """Return the command's status, unless the run failed for another reason."""
    if report := REPORT.search(log):
        first = max(log.count("\n", 0, report.start()) - CONTEXT_LINES, 0)
        excerpt = "\n".join(log.splitlines()[first:first + EXCERPT_LINES])
        raise host.Error(f"the kernel reported a fault:\n{excerpt}")
    if timeout:
        raise host.Error(f"no end after {timeout:g} s (see --timeout); the kernel's log ends:\n"
                         f"{_tail(log)}", host.EXIT_TIMEOUT)
    if end := END.search(log):
        return int(end[1] or 0)
    raise host.Error(f"the machine stopped early; the kernel's log ends:\n{_tail(log)}")
