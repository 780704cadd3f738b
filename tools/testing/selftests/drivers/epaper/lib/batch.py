# SPDX-License-Identifier: GPL-2.0-or-later
"""Run several selftests in one machine, for tools/testing/run.

Starting Python and importing Pillow takes seconds under emulation, so it is
done once, and each test runs in a fork.
"""

import gc
import os
import runpy
import sys

from . import panel, system  # noqa: F401


def main(paths):
    # Keeps the collector from touching, and so copying, every page in each fork.
    gc.freeze()
    for path in paths:
        print(f"#@ begin {path}", flush=True)
        pid = os.fork()
        if not pid:
            sys.argv = [path]
            sys.path.insert(0, os.path.dirname(os.path.abspath(path)))
            os.dup2(1, 2)
            runpy.run_path(path, run_name="__main__")
            sys.exit()
        status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        print(f"\n#@ end {status}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
