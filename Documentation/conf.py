# SPDX-License-Identifier: GPL-2.0-or-later
"""Sphinx settings for the manual."""

from pathlib import Path

project = "epaper"
release = (Path(__file__).parent.parent / "VERSION").read_text().strip()
highlight_language = "none"
html_show_copyright = False
