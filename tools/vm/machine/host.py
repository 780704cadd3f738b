# SPDX-License-Identifier: GPL-2.0-or-later
"""The machine that QEMU runs on: its programs, packages and error reports."""

import os
import signal
import subprocess
import sys
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import NoReturn

VM = Path(__file__).resolve().parents[1]
CHECKOUT = VM.parents[1]
JOBS = len(os.sched_getaffinity(0))

EXIT_USAGE = 2
# As timeout(1) and env(1) have them, clear of the statuses of most commands.
EXIT_TIMEOUT = 124
EXIT_FAILED = 125

Word = str | Path


class Error(Exception):
    """A failure, worded for the user."""

    def __init__(self, message: str, status: int = EXIT_FAILED) -> None:
        super().__init__(message)
        self.status = status


class UsageError(Error):
    def __init__(self, message: str) -> None:
        super().__init__(message, EXIT_USAGE)


def note(message: str) -> None:
    print(f"epaper-vm: {message}", file=sys.stderr, flush=True)


def attempt(*words: Word, cwd: Path | None = None, env: Mapping[str, str] | None = None,
            stdin: str = "") -> "subprocess.CompletedProcess[str]":
    # A calling make would otherwise pass its variables and jobserver on to kbuild.
    environment = {key: value for key, value in os.environ.items()
                   if key not in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "MAKEOVERRIDES")}
    environment.update(env or {}, LC_ALL="C", PATH=f"{os.environ['PATH']}:/usr/sbin:/sbin")
    return subprocess.run(words, cwd=cwd, env=environment, input=stdin, capture_output=True,
                          text=True, errors="replace")


def said_by(*words: Word) -> str:
    """What a program prints, which is never nothing if it fails."""
    done = attempt(*words)
    return done.stdout + done.stderr or (f"{words[0]} failed\n" if done.returncode else "")


def run(*words: Word, cwd: Path | None = None, env: Mapping[str, str] | None = None,
        stdin: str = "") -> str:
    """Return what a program prints. Its complaints are shown only if it fails."""
    done = attempt(*words, cwd=cwd, env=env, stdin=stdin)
    if done.returncode:
        tail = "\n".join((done.stdout + done.stderr).splitlines()[-80:])
        raise Error(f"failed: {' '.join(map(str, words))[:300]}\n{tail}")
    return done.stdout


def missing(packages: Iterable[str]) -> list[str]:
    wanted = list(packages)
    listing = attempt("dpkg-query", "-W", "-f", "${db:Status-Status} ${Package}\n", *wanted)
    return [name for name in wanted if f"installed {name}" not in listing.stdout.splitlines()]


def require(*packages: str) -> None:
    """Install those of these Debian packages that the host lacks."""
    if not Path("/etc/debian_version").exists():
        raise Error("the test machine needs Debian 12 or later; a container will do")
    absent = missing(packages)
    if not absent:
        return
    note(f"installing {' '.join(absent)}")
    sudo = ["sudo"] if os.geteuid() else []
    # apt waits for dpkg's lock but not for that of its lists, so other runs are kept out here.
    apt = [*sudo, "flock", "/var/lib/apt", "env", "DEBIAN_FRONTEND=noninteractive", "apt-get",
           "-qq", "-y", "-o", "DPkg::Lock::Timeout=600"]
    # One unreachable third-party source fails the update, and is no reason to stop.
    attempt(*apt, "update")
    run(*apt, "install", "--no-install-recommends", *absent)


def main(function: Callable[[], int]) -> NoReturn:
    """Run a program's main function, so that a failure or a signal still cleans up."""
    for number in signal.SIGTERM, signal.SIGHUP:
        signal.signal(number, lambda received, _: sys.exit(128 + received))
    os.umask(0o022)
    try:
        sys.exit(function())
    except Error as error:
        note(str(error))
        sys.exit(error.status)
    except BrokenPipeError:
        sys.exit(128 + signal.SIGPIPE)
    except OSError as error:
        note(str(error))
        sys.exit(EXIT_FAILED)
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
