# SPDX-License-Identifier: GPL-2.0-or-later
"""Host side: the installed epaper-config, at work on a boot partition of a pretended Pi."""

import contextlib
import io
import runpy
import shutil
import sys
from unittest import mock

from . import ktap, overlay, pitrees

PANEL = "waveshare-2in13d"
LINE = f"dtoverlay=epaper,{PANEL}"
FB0 = "dtparam=drm_fb0_vc4"
CLOSE = "dtoverlay="
STOCK = b"# Settings\ndtparam=audio=on\n#dtparam=spi=on\ndtoverlay=vc4-kms-v3d\n\n" \
        b"[cm4]\notg_mode=1\n\n[all]\n"
PROGRAM = overlay.built() / "usr/sbin/epaper-config"

# Revision codes, from the Raspberry Pi documentation.
PI_4, PI_5, ZERO_2 = 0xc03114, 0xd04170, 0x902120

# Starting Python for each of some hundred runs would take most of the time.
_main = runpy.run_path(str(PROGRAM))["main"]


class Boot:
    """With trees, it has a Pi's device trees and overlays. A revision makes the host that Pi."""

    def __init__(self, text=STOCK, trees=False, revision=None, framebuffers=()):
        self.path = overlay.scratch()
        if trees:
            shutil.copytree(pitrees.partition(), self.path)
        (self.path / "overlays").mkdir(parents=True, exist_ok=True)
        self.config = self.path / "config.txt"
        self.config.write_bytes(text.encode() if isinstance(text, str) else text)

        self.sysfs = overlay.scratch()
        self.sysfs.mkdir()
        if revision:
            (self.sysfs / "revision").write_bytes(revision.to_bytes(4, "big"))
        for index, name in enumerate(framebuffers):
            if name:
                (self.sysfs / f"fb{index}").mkdir()
                (self.sysfs / f"fb{index}/name").write_text(name + "\n")

    def files(self):
        return {str(path.relative_to(self.path)): path.read_bytes()
                for path in self.path.rglob("*") if path.is_file()}

    def arguments(self, *words):
        return ["--boot", str(self.path), *words]

    def run(self, *words, status=0):
        """Return what it printed."""
        with mock.patch.object(sys, "argv", ["epaper-config", *self.arguments(*words)]), \
                mock.patch("epaper_config.models.REVISION", self.sysfs / "revision"), \
                mock.patch("epaper_config.console.GRAPHICS", self.sysfs), \
                contextlib.redirect_stderr(io.StringIO()) as said, contextlib.redirect_stdout(said):
            ktap.equal(_main(), status, f"the status, with '{said.getvalue()}',")
        return said.getvalue().replace(f"{self.path}/", "")

    def refuses(self, status, message, *words):
        before = self.files()
        errors = self.run(*words, status=status)
        assert message in errors, errors
        ktap.equal(self.files(), before, "the boot partition")

    def append(self, text):
        self.config.write_bytes(self.config.read_bytes() + text)

    def in_force(self, model="pi5"):
        """The lines that the firmware of a model would act on."""
        lines, applies = [], True
        for line in self.config.read_bytes().removeprefix(b"\xef\xbb\xbf").split(b"\n"):
            line = line.strip().decode("latin-1")
            if line.startswith("["):
                applies = line in ("[all]", f"[{model}]")
            elif applies and line and not line.startswith("#"):
                lines.append(line)
        return lines
