# SPDX-License-Identifier: GPL-2.0-or-later
"""Name the connected e-paper panels in a Raspberry Pi's boot files."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from . import block, commands
from .boot import Boot, find_boot
from .errors import Error, UsageError, warn
from .files import replace_files
from .models import running_model
from .panels import parse_panels
from .report import Finding

DONE, FAILED, USAGE, CONFLICT = range(4)


def run(options: argparse.Namespace) -> int:
    overlay = options.overlay.read_bytes() if options.command in ("set", "copy-overlay") else b""
    panels = parse_panels(options.panels) if options.command == "set" else []
    directory = options.boot or find_boot()
    if not directory and panels:
        raise Error("there is no config.txt in /boot/firmware or /boot; is this a Raspberry Pi, "
                    "with its boot partition mounted?")
    if not directory:
        return DONE

    boot = Boot(directory)
    # The displays of a PC say nothing about the card in its reader.
    live = not options.boot or bool(running_model())
    findings: list[Finding] = []
    if options.command == "check":
        findings = list(commands.check(boot, live))
        for finding in findings:
            print(finding)
        return CONFLICT if any(finding.serious for finding in findings) else DONE

    config = boot.config
    changes: dict[Path, bytes | None]
    if options.command == "remove":
        block.remove(config)
        changes = {boot.path: bytes(config), boot.overlay: None, boot.backup: None}
    else:
        boot.check_overlays()
        changes = {boot.overlay: overlay}
    if panels:
        block.remove(config)
        changes[boot.backup] = bytes(config)
        config, findings = commands.name_panels(boot, panels, not options.no_hdmi_console, live)
        changes[boot.path] = bytes(config)

    if options.dry_run:
        sys.stdout.buffer.write(bytes(config))
    else:
        replace_files(changes)
    for finding in findings:
        warn(str(finding))
    return DONE


def main(version: str, overlay: Path) -> int:
    parser = argparse.ArgumentParser(
        prog="epaper-config", description=__doc__, allow_abbrev=False,
        epilog="Exit status: 0 done, 1 failed, 2 wrong arguments, 3 check found a problem. "
               "A failure changes nothing.")
    add = parser.add_argument
    add("command", choices=("set", "remove", "copy-overlay", "check"),
        help="name the panels; undo that; copy the overlay and leave config.txt alone; or list "
             "the lines that take a panel's chip select or pins")
    add("panels", nargs="*", metavar="PANEL[,PARAM]...",
        help="for set: a panel and its overlay parameters, as in waveshare-2in13d,rotate=90. "
             "The name may be that of Waveshare's module, as in epd7in3e, or auto for an Inky")
    add("--boot", type=Path, metavar="DIR", help="the directory that holds config.txt")
    add("--overlay", type=Path, metavar="FILE", default=overlay, help="the overlay to copy")
    add("--no-hdmi-console", action="store_true", help="do not reserve fb0 for HDMI")
    add("-n", "--dry-run", action="store_true", help="print the new config.txt; write nothing")
    add("--version", action="version", version=f"%(prog)s {version}")
    options = parser.parse_intermixed_args()
    if options.panels and options.command != "set":
        parser.error(f"{options.command} takes no panel")
    try:
        return run(options)
    except OSError as error:
        warn(f"{error.filename}: {error.strerror}")
        return FAILED
    except Error as error:
        warn(str(error))
        return USAGE if isinstance(error, UsageError) else FAILED
