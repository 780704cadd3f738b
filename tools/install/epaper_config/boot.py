# SPDX-License-Identifier: GPL-2.0-or-later
"""The firmware's partition."""

from __future__ import annotations

from pathlib import Path

from .config import Config
from .errors import Error
from .models import MODELS, Model, running_model


def find_boot() -> Path | None:
    # Since Bookworm, /boot/config.txt only tells the reader where the file went.
    return next((path for path in (Path("/boot/firmware"), Path("/boot"))
                 if (path / "config.txt").exists()), None)


class Boot:
    def __init__(self, directory: Path) -> None:
        path = directory / "config.txt"
        self.directory = directory
        self.path = path.resolve()
        self.backup = directory / "config.txt.epaper-backup"
        self.config = Config(path, path.read_bytes())

        self.os_prefix = ["", *self.config.values("os_prefix")][-1].lstrip("/")
        overlays = ["overlays/", *self.config.values("overlay_prefix")][-1]
        # The firmware takes a README as the sign that os_prefix has overlays of its own.
        readme = directory / f"{self.os_prefix}{overlays}README"
        if not overlays.startswith("/") and readme.exists():
            overlays = self.os_prefix + overlays
        self.overlay_prefix = overlays.lstrip("/")
        self.overlay = self.among_overlays("epaper.dtbo")

    def among_overlays(self, name: str) -> Path:
        return self.directory / f"{self.overlay_prefix}{name}"

    def check_overlays(self) -> None:
        if not self.overlay.parent.is_dir():
            raise Error(f"there is no {self.overlay.parent}, so {self.config.path} is not the "
                        "firmware's; is the boot partition mounted?")

    def tree(self, model: Model) -> Path | None:
        """The base device tree that a model would load."""
        chosen = [setting.value.lstrip("/") for setting in self.config.seen_by(model, set())
                  if setting.key == "device_tree"]
        for prefix in self.os_prefix, "":
            found = ([self.directory / (prefix + chosen[-1])] if chosen
                     else sorted(self.directory.glob(prefix + model.tree)))
            if found and found[0].is_file():
                return found[0]
        return None

    def models(self) -> list[Model]:
        """This Pi; on another machine, every model that the partition could boot."""
        if model := running_model():
            return [model]
        return [model for model in MODELS if self.tree(model)] or MODELS
