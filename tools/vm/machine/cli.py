# SPDX-License-Identifier: GPL-2.0-or-later
"""The command line of tools/vm/run, and the steps of a run."""

import argparse
import os
import re
from collections.abc import Iterable
from pathlib import Path

from . import (build, cache, devicetree, disk, host, kernel, newest, payload, qemu, raspi, rootfs,
               slots)
from .arch import ARCHES, ARMEL

HOST_PACKAGES = ("device-tree-compiler", "e2fsprogs", "kmod", "qemu-system-arm")
FINISH_SECONDS = 1800
# Each machine, and the options that mean nothing on it.
VIRT_OPTIONS = ["arch", "rootfs", "hdmi", "cpus"]
MACHINES: dict[str, list[str]] = {
    "virt": [],
    "pi3": [*VIRT_OPTIONS, "rotate", "spidev", "no_read", "board", "realtime"],
    "pi0": VIRT_OPTIONS,
}


def parse(words: list[str] | None = None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="tools/vm/run", usage="%(prog)s [OPTION]... -- COMMAND [ARG]...", allow_abbrev=False,
        description="Boot Linux in QEMU with simulated e-paper panels, and run COMMAND as root.",
        epilog="The exit status is COMMAND's; or 2 for wrong usage, 124 after the timeout, and 125 "
        "if the machine failed or its kernel reported a fault.")
    add = parser.add_argument
    add("--panel", action="append", metavar="NAME[,OPTION]...",
        help=f"attach a panel, up to 8 times (default: {slots.DEFAULT_PANEL}). OPTION is an "
        "overlay parameter, attached=NAME|none, read=sda|miso|ones|zeros|noise, noise=N (N bits "
        "in 256 read as 1), seed=N, spidev, supply, drop=PROPERTY or set=PROPERTY:U32")
    add("--machine", choices=MACHINES, default="virt",
        help="pi3 has the Pi's own SPI and GPIO drivers and no simulator; pi0 has the Pi Zero's "
        "ARMv6. Both have busybox only (default: %(default)s)")
    add("--kernel", choices=kernel.NAMES, default="6.12", help="default: %(default)s")
    add("--arch", choices=ARCHES, default="arm64", help="default: %(default)s")
    add("--rootfs", choices=rootfs.NAMES, default="base", help="default: %(default)s")
    add("--rotate", type=int, metavar="DEG", help="mount every panel turned")
    add("--spidev", action="store_true", help="bind spidev in place of the driver")
    add("--no-read", action="store_true", help="a board that cannot read the data line back")
    add("--board", action="append", default=[], metavar="QUIRK",
        help=f"one of {', '.join(devicetree.QUIRKS)}; may be repeated. With dma-broken, transfers "
        "over 64 bytes time out")
    add("--hdmi", action="store_true", help="another display takes fb0 and the console first")
    add("--no-driver", action="store_true", help="leave epaper.ko unloaded")
    add("--module-param", action="append", default=[], metavar="K=V", help="for epaper.ko")
    add("--realtime", action="store_true", help="BUSY lasts as long as on real panels")
    add("--icount", action="store_true",
        help="the guest's clock counts 1 ns for each instruction, and skips idle time")
    add("--cpus", type=int, choices=range(1, 5), help="default: 2, or 1 with --icount")
    add("--share", type=Path, metavar="DIR",
        help="make DIR writable at /share, or on a Pi readable")
    add("--console-log", type=Path, metavar="FILE", help="save the kernel's log")
    add("--timeout", type=float, default=2400, metavar="SECONDS",
        help="of the host's time, from boot (default: %(default)s)")
    add("command", nargs="+", metavar="COMMAND", help=argparse.SUPPRESS)
    args = parser.parse_args(words)

    if args.share and not args.share.is_dir():
        parser.error(f"--share: {args.share} is not a directory")
    if args.console_log and (args.console_log.is_dir() or not args.console_log.parent.is_dir()):
        parser.error(f"--console-log: cannot write to {args.console_log}")
    if not args.timeout > 0:
        parser.error("--timeout: expected a positive number")
    for name in MACHINES[args.machine]:
        if getattr(args, name) != parser.get_default(name):
            parser.error(f"--{name.replace('_', '-')} does not apply to --machine {args.machine}")
    if args.kernel in kernel.CONFIGS and args.machine != "virt":
        parser.error(f"--kernel {args.kernel} lacks the drivers for --machine {args.machine}")
    if args.kernel in kernel.CONFIGS and args.arch != "arm64":
        parser.error(f"--kernel {args.kernel} is for arm64 only")
    if args.rootfs != "base" and args.arch != "arm64":
        parser.error(f"--rootfs {args.rootfs} is too large for a 32-bit kernel to map")
    for parameter in args.module_param:
        if not re.fullmatch(r"[\w-]+=\S*", parameter):
            parser.error(f"--module-param: expected K=V, not '{parameter}'")
    return args


def _finish(userland: Path, linux: kernel.Kernel) -> None:
    with cache.scratch() as directory:
        tree = directory / "payload"
        payload.add_command(tree, ["sh", "-c", (host.VM / "guest/finish").read_text()], {})
        payload.add_modules(tree, linux, [])
        disk.image(tree, directory / "payload.img", 1)
        payload.initramfs(directory / "initramfs", linux, userland / "busybox")
        devicetree.write(directory / "board.dtb", [], [], 1)
        machine = qemu.Machine(linux.headers.arch, linux.image, userland / "root.img", directory,
                               1, FINISH_SECONDS, keep_root=True)
        if machine.run(interactive=False):
            raise host.Error("setting up the guest's userland failed")


def _settings(args: argparse.Namespace, panels: list[slots.Slot]) -> dict[str, str]:
    """The variables that guest/init reads."""
    wanted = {
        "virtio_gpu": args.hdmi,
        "spidev": True,
        "fixed": any(slot.supply for slot in panels),
        "epaper_sim": True,
        "epaper": not args.no_driver and not all(slot.spidev for slot in panels),
    }
    return {"project": "1", "share": "1" if args.share else "",
            "modules": " ".join(name for name, load in wanted.items() if load)}


def _panels(args: argparse.Namespace) -> list[slots.Slot]:
    read = "ones" if args.no_read else "miso" if "no-3wire" in args.board else "sda"
    return slots.parse(args.panel or [slots.DEFAULT_PANEL], args.rotate, args.spidev, read)


def _parameters(args: argparse.Namespace) -> dict[str, list[str]]:
    return {"epaper": args.module_param, "epaper_sim": [f"realtime={args.realtime:d}"]}


def _modules(linux: kernel.Kernel, parts: Iterable[str]) -> list[Path]:
    return [module for part in parts for module in build.modules(part, linux.headers)]


def _virt(args: argparse.Namespace, directory: Path) -> qemu.Machine:
    panels = _panels(args)
    arch = ARCHES[args.arch]
    cpus = args.cpus or (1 if args.icount else 2)
    devicetree.write(directory / "board.dtb", panels, args.board, cpus)
    linux = kernel.get(args.kernel, arch)
    userland = rootfs.get(args.rootfs, arch, lambda new: _finish(new, linux))

    tree = directory / "payload"
    payload.add_command(tree, args.command, _settings(args, panels))
    payload.add_modules(tree, linux, _modules(linux, build.MODULES))
    payload.add_project(tree, arch, panels, _parameters(args))
    disk.image(tree, directory / "payload.img", 4)
    payload.initramfs(directory / "initramfs", linux, userland / "busybox")
    return qemu.Machine(arch, linux.image, userland / "root.img", directory, cpus, args.timeout,
                        icount=args.icount, hdmi=args.hdmi, share=args.share,
                        console_log=args.console_log)


def _raspi(args: argparse.Namespace, directory: Path) -> qemu.Machine:
    if args.machine == "pi0":
        panels = _panels(args)
        raspi.write_pi0_tree(directory / "board.dtb", panels, args.board)
        linux = kernel.get(args.kernel, ARMEL)
        model, cpus = "raspi0", 1
        parts, settings = ["driver", "simulator"], _settings(args, panels)
    else:
        specs = [",".join([slots.check_panel(name), *options]) for name, *options in
                 (spec.split(",") for spec in args.panel or [slots.DEFAULT_PANEL])]
        linux = kernel.get(args.kernel, ARCHES["arm64"])
        raspi.write_pi3_tree(directory / "board.dtb", linux, specs)
        model, cpus = "raspi3b", 4
        driver = "" if args.no_driver else " epaper"
        parts, settings = ["driver"], {"modules": f"bcm2835_wdt spi_bcm2835 spidev{driver}"}

    tree = directory / "payload"
    payload.add_command(tree, args.command, settings)
    payload.add_modules(tree, linux, _modules(linux, parts))
    raspi.write_initramfs(tree, directory / "initramfs", linux.headers.arch, args.share,
                          _parameters(args))
    return qemu.Machine(linux.headers.arch, linux.image, None, directory, cpus, args.timeout,
                        icount=args.icount, console_log=args.console_log, model=model,
                        emulator=newest.emulator(linux.headers.arch))


def run(args: argparse.Namespace, interactive: bool = True) -> int:
    host.require(*HOST_PACKAGES, *(["fakeroot"] if os.geteuid() else []))
    with cache.scratch() as directory:
        prepare = _virt if args.machine == "virt" else _raspi
        return prepare(args, directory).run(interactive)


def main() -> int:
    return run(parse())
