# SPDX-License-Identifier: GPL-2.0-or-later
"""Read config.txt as the firmware does, and give back every byte of it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from .errors import Error
from .models import MODEL_FILTER, Model
from .panels import Panel, is_parameter

# Lines are held as Latin-1, which gives back every byte of any 8-bit encoding.
BOM = "\xef\xbb\xbf"


class Setting(NamedTuple):
    path: Path
    line: int  # counted from 0
    key: str
    value: str
    filters: tuple[str, ...]

    @property
    def words(self) -> list[str]:
        return re.findall(r"[^,:\s]+", re.sub(r"\s*=\s*", "=", self.value.lower()))

    @property
    def is_certain(self) -> bool:
        """Whether a model that may see the line does so at every boot."""
        return all(MODEL_FILTER.fullmatch(text) for text in self.filters)


def filter_kind(text: str) -> str:
    """A filter replaces an earlier one of its kind, and adds to the others."""
    if MODEL_FILTER.fullmatch(text):
        return "model"
    return "serial" if text.startswith("0x") else re.split(r"[^a-z_-]", text)[0]


class Config:
    """The lines of config.txt, each with its own ending."""

    def __init__(self, path: Path, data: bytes) -> None:
        if b"\0" in data:
            raise Error(f"{path} is UTF-16 or damaged, and the firmware cannot read it; "
                        "save it as UTF-8 or ASCII text")
        text = data.decode("latin-1")
        self.path = path
        self.bom = BOM if text.startswith(BOM) else ""
        self.lines: list[str] = re.findall(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+", text[len(self.bom):])
        self.newline = "\r\n" if 2 * text.count("\r") > text.count("\n") else "\n"

    def __bytes__(self) -> bytes:
        return (self.bom + "".join(self.lines)).encode("latin-1")

    def _settings(self, filters: dict[str, str]) -> Iterator[Setting]:
        for index, line in enumerate(self.lines):
            if match := re.match(r"\s*\[(.*?)\]", line):
                if (text := match[1].strip().lower()) == "all":
                    filters.clear()
                else:
                    filters[filter_kind(text)] = text
            elif "none" not in filters and (match := re.match(r"\s*(\w+)[\s=]+([^#]*)", line)):
                key = match[1].lower().replace("device_tree_", "dt")
                yield Setting(self.path, index, key, match[2].strip(), tuple(filters.values()))

    def settings(self) -> list[Setting]:
        """Those of this file, for whatever model."""
        return list(self._settings({}))

    def values(self, key: str) -> list[str]:
        """The values in this file that apply on every model."""
        return [s.value for s in self.settings() if s.key == key and not s.filters]

    def seen_by(self, model: Model, unread: set[str]) -> list[Setting]:
        """The settings for a model, with those of included files. Collect why any is unread."""
        filters: dict[str, str] = {}

        def read(config: Config, parents: list[Path]) -> Iterator[Setting]:
            for setting in config._settings(filters):
                if not model.may_see(setting.filters):
                    continue
                yield setting
                if setting.key != "include":
                    continue
                name = setting.value.encode("latin-1").decode(errors="replace")
                path = self.path.parent / name.lstrip("/")
                try:
                    if path.is_file() and path.resolve() not in parents:
                        yield from read(Config(path, path.read_bytes()), parents + [path.resolve()])
                except OSError as error:
                    unread.add(f"{path} was not checked: {error.strerror}")
                except Error as error:
                    unread.add(str(error))

        return list(read(self, [self.path.resolve()]))


def scopes(settings: Iterable[Setting]) -> list[tuple[Setting | None, list[Setting]]]:
    """Each dtoverlay line, and the dtparam lines up to the next. The first scope has none."""
    found: list[tuple[Setting | None, list[Setting]]] = [(None, [])]
    for setting in settings:
        if setting.key == "dtoverlay":
            found.append((setting, []))
        elif setting.key == "dtparam":
            found[-1][1].append(setting)
    return found


def panel_lines(settings: Iterable[Setting]) -> dict[Panel, list[Setting]]:
    """Each use of the epaper overlay, and the lines that hold nothing but its parameters."""
    found = {}
    for head, parameters in scopes(settings):
        if not head or head.words[:1] != ["epaper"]:
            continue
        words, lines = head.words[1:], [head]
        for setting in parameters:
            before = len(words)
            for word in setting.words:
                # The first bare word is the panel. Any more belong to the base tree.
                if is_parameter(word) or ("=" not in word and all(map(is_parameter, words))):
                    words.append(word)
            if len(words) - before == len(setting.words):
                lines.append(setting)
        found[Panel(words)] = lines
    return found
