#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# group: clients
# machine: --rootfs clients --hdmi --panel gdeh0213z18,rotate=90
"""Programs that know nothing of e-paper, started by the manual's commands, beside HDMI."""

import contextlib
import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

from lib import ktap, pictures
from lib.ctl import MEMBER
from lib.panel import each_panel
from lib.system import require, run

EXAMPLES = Path(__file__).resolve().parents[5] / "Documentation/examples"

# Emulated, Mesa alone takes tens of seconds to start.
PATIENCE = 300


@contextlib.contextmanager
def scratch(picture):
    """A directory with the picture in it."""
    with tempfile.TemporaryDirectory() as directory:
        picture.save(f"{directory}/picture.png")
        os.environ.update(HOME=directory, XDG_RUNTIME_DIR=directory)
        yield Path(directory)


def shows_while_running_and_after(panel, picture, *command, **options):
    expected = panel.expected_glass(picture).tobytes()
    with tempfile.TemporaryFile() as log:
        client = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log,
                                  start_new_session=True, **options)
        try:
            try:
                ktap.wait_for(lambda: client.poll() is not None
                              or panel.sim.glass().tobytes() == expected, "the picture", PATIENCE)
                assert client.poll() is None, f"the client exited with {client.returncode}"
            finally:
                client.send_signal(signal.SIGTERM)
                client.wait(PATIENCE)
            panel.assert_shows(picture)
        except Exception:
            log.seek(0)
            ktap.note(log.read()[-6000:].decode(errors="replace"))
            ktap.note(pictures.difference(panel.glass(), picture))
            raise
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(client.pid, signal.SIGKILL)


@each_panel()
def pillow_writes_to_the_fbdev(panel):
    picture = panel.scene("pillow")
    with scratch(picture) as directory:
        run("python3", "-c", "import sys; from PIL import Image; "
            "open('/dev/epaper/fb0', 'wb').write(Image.open(sys.argv[1]).tobytes('raw', 'BGRX'))",
            directory / "picture.png")
    panel.assert_shows(picture)


@each_panel("mpv", "gstreamer", "ffmpeg")
def a_player(panel, name):
    picture = panel.scene(name)
    with scratch(picture) as directory:
        run(EXAMPLES / f"{name}.sh", directory / "picture.png", timeout=PATIENCE)
    panel.assert_shows(picture)


def shows_under(panel, script, program, **options):
    picture = panel.scene(script)
    with scratch(picture) as directory:
        shutil.chown(directory, options.get("user", "root"))
        shows_while_running_and_after(panel, picture, EXAMPLES / script, EXAMPLES / program,
                                      directory / "picture.png", **options)


@each_panel()
def sdl2(panel):
    shows_under(panel, "sdl2.sh", "pygame_show.py")


@each_panel()
def qt_with_linuxfb(panel):
    shows_under(panel, "qt.sh", "qt_show.py", **MEMBER)


@each_panel()
def cage(panel):
    # As Debian's service starts it
    with subprocess.Popen(["seatd", "-g", "video", "-l", "silent"]) as seatd:
        try:
            ktap.wait_for(Path("/run/seatd.sock").exists, "seatd")
            shows_under(panel, "cage.sh", "qt_show.py", **MEMBER)
        finally:
            seatd.terminate()


@each_panel()
def weston_with_pixman(panel):
    require("weston")
    picture = panel.scene("weston")
    with scratch(picture) as directory:
        (directory / "weston.ini").write_text(
            f"[shell]\nbackground-image={directory}/picture.png\nbackground-type=tile\n"
            "panel-position=none\nstartup-animation=none\n")
        shows_while_running_and_after(panel, picture, EXAMPLES / "weston.sh",
                                      f"--config={directory}/weston.ini")


@each_panel()
def xorg(panel):
    require("Xorg")
    bitmap = pictures.scene(panel.size, "xorg")
    with scratch(bitmap) as directory:
        bitmap.convert("1").save(directory / "picture.xbm")
        # The server resets when its last client leaves, which xinit itself prevents.
        client = f"xsetroot -bitmap {directory}/picture.xbm -fg white -bg red; exec sleep inf"
        picture = pictures.solid(panel.size, pictures.RED)
        picture.paste(pictures.WHITE, mask=bitmap.convert("1"))
        shows_while_running_and_after(panel, picture, EXAMPLES / "xorg.sh", "/bin/sh", "-c", client)


ktap.main()
