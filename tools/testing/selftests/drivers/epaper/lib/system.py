# SPDX-License-Identifier: GPL-2.0-or-later
"""Programs, the module and the kernel's log."""

import contextlib
import os
import shutil
import subprocess

from . import files, ktap

# Levels of the kernel's log.
WARNING, DEBUG = 4, 7


def require(program):
    if not shutil.which(program):
        ktap.skip(f"{program} is not installed")


def run(*command, status=0, **options):
    """Run a program, check its exit status and return its output, standard error included."""
    if "input" not in options:
        options.setdefault("stdin", subprocess.DEVNULL)
    result = subprocess.run([str(word) for word in command], stdout=subprocess.PIPE,
                            stderr=subprocess.STDOUT, **options)
    output = result.stdout.decode(errors="replace")
    assert result.returncode == status, (
        f"{command[0]} exited with {result.returncode}, expected {status}:\n{output}")
    return output


def unload_driver():
    if os.path.exists("/sys/module/epaper"):
        run("rmmod", "epaper")


def load_driver(**parameters):
    run("modprobe", "epaper", *(f"{name}={value}" for name, value in parameters.items()))


@contextlib.contextmanager
def driver_loaded_with(**parameters):
    unload_driver()
    load_driver(**parameters)
    try:
        yield
    finally:
        unload_driver()
        load_driver()


@contextlib.contextmanager
def ahead_of_workers():
    """Run at real-time priority, so that work queued on this CPU waits until we sleep."""
    os.sched_setscheduler(0, os.SCHED_FIFO, os.sched_param(1))
    try:
        yield
    finally:
        os.sched_setscheduler(0, os.SCHED_OTHER, os.sched_param(0))


def suspend():
    """Suspend every device, and resume at once."""
    if not os.path.exists("/sys/power/pm_test"):
        ktap.skip("the kernel has no CONFIG_PM_DEBUG")
    files.write("/sys/module/suspend/parameters/pm_test_delay", 0)
    # Syncing would give deferred I/O the time to run by itself.
    files.write("/sys/power/sync_on_suspend", 0)
    files.write("/sys/power/pm_test", "devices")
    try:
        files.write("/sys/power/state", "freeze")
    finally:
        files.write("/sys/power/pm_test", "none")


class KernelLog:
    """What the kernel logs from now on."""

    def __init__(self, since_boot=False):
        self._file = open("/dev/kmsg", "rb", buffering=0)
        os.set_blocking(self._file.fileno(), False)
        self._file.seek(0, os.SEEK_SET if since_boot else os.SEEK_END)

    def take(self, level=DEBUG):
        """The messages since the last call that are at least this urgent."""
        return [record.decode(errors="replace").split(";", 1)[1].splitlines()[0]
                for record in iter(lambda: self._file.read(8192), None)
                if int(record.split(b",", 1)[0]) % 8 <= level]
