#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: --icount --realtime --hdmi --panel gdeh0213z18 --panel waveshare-2in13-v4,rotate=90
#   --panel waveshare-2in13d,read=ones
"""python3 -m epaper with a panel: private copies, how a script ends, and two at once."""

import signal
import subprocess
import sys

from lib import ctl, faults, ktap, pictures
from lib.ctl import MEMBER, says
from lib.panel import each_panel
from lib.pictures import BLACK
from lib.scripts import application, assert_glass, python_m_epaper

on_v4 = each_panel(where=lambda panel: panel.name == "waveshare-2in13-v4")

START = "from waveshare_epd import epd2in13_V4\nepd = epd2in13_V4.EPD()\nepd.init()\n"
VENDORS = "raise SystemExit('the private copy was run')"


def rows(count):
    """The picture for a buffer of 16 * count zeros."""
    return pictures.painted(pictures.solid((122, 250)), (0, 0, 122, count), BLACK)


@on_v4
def an_application_with_a_private_copy_draws_as_a_user(panel):
    with application({"app/__init__.py": "", "app/hw/v4/epd2in13_V4.py": VENDORS,
                      "app/hw/v4/epdconfig.py": VENDORS, "app/__main__.py": """
            import sys
            from .hw.v4 import epd2in13_V4, epdconfig
            epd = epd2in13_V4.EPD()
            epd.init()
            epd.display(bytes(16 * int(sys.argv[1])).ljust(4000, b"\\xff"))
            epdconfig.module_exit(cleanup=True)
            """}) as directory:
        ktap.equal(python_m_epaper("-m", "app", 7, cwd=directory, **MEMBER), "")
    assert_glass(panel, rows(7))


ENDINGS = {"": 0, "raise SystemExit(3)": 3, "import os; os._exit(4)": 4,
           "import os; os.kill(os.getpid(), 15); input()": -signal.SIGTERM}


@each_panel(*ENDINGS, where=lambda panel: panel.name == "waveshare-2in13-v4")
def a_clear_at_the_end_clears(panel, ending):
    ctl.show(panel, panel.scene(ending))
    with application({"main.py": f"{START}epd.Clear()\n{ending}"}) as directory:
        ktap.equal(python_m_epaper(directory / "main.py", status=ENDINGS[ending]), "")
    if ENDINGS[ending] in (4, -signal.SIGTERM):
        panel.settle()
    assert_glass(panel, rows(0))


@on_v4
def a_fault_ends_even_a_script_that_ignores_io_errors(panel):
    text = f"{START}try:\n    epd.display([0x0f] * 4000)\nexcept IOError:\n    pass"
    with application({"main.py": text}) as directory, faults.injected(panel, "busy-stuck"):
        says(python_m_epaper(directory / "main.py", status=1), "epaper: ", "busy-stuck")
    panel.wait_state("idle")


@on_v4
def a_cron_job_draws_between_the_frames_of_a_running_script(panel):
    frame = "epd.display(bytes(16 * {}).ljust(4000, b'\\xff'))\n".format
    with application({"daemon.py": f"{START}{frame(20)}print(flush=True)\ninput()\n{frame(21)}",
                      "cron.py": START + frame(90)}) as directory:
        with subprocess.Popen([sys.executable, "-m", "epaper", directory / "daemon.py"],
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE) as daemon:
            daemon.stdout.readline()
            assert_glass(panel, rows(20))
            python_m_epaper(directory / "cron.py")
            assert_glass(panel, rows(90))
            daemon.communicate(b"\n")
    ktap.equal(daemon.returncode, 0)
    assert_glass(panel, rows(21))


ktap.main()
