# SPDX-License-Identifier: GPL-2.0-or-later
"""Starting QEMU, and carrying the command's streams to and from it."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from . import console, host
from .arch import Arch
from .disk import MIB

RAM_START = 0x40000000
POLL_SECONDS = 0.03
KERNEL_ARGUMENTS = [
    "quiet", "no_console_suspend", "printk.devkmsg=on", "printk.time=1",
    "oops=panic", "panic=-1", "kasan_multi_shot", "numa=off", "suspend.pm_test_delay=1",
    # The rest only saves time.
    "nokaslr", "mitigations=off", "cryptomgr.notests", "kfence.sample_interval=0", "audit=0",
    "lsm=capability", "init_on_alloc=0", "nowatchdog",
]


def _option(path: Path) -> str:
    return str(path).replace(",", ",,")


@dataclass(frozen=True)
class Machine:
    """A machine whose initramfs, board.dtb and any payload.img are in its directory."""

    arch: Arch
    kernel: Path
    # A Raspberry Pi has no disks.
    root: Path | None
    directory: Path
    cpus: int
    timeout: float
    keep_root: bool = False
    icount: bool = False
    hdmi: bool = False
    share: Path | None = None
    console_log: Path | None = None
    model: str = "virt"
    emulator: Path | None = None

    def _memory(self, root: Path) -> tuple[list[str], list[str]]:
        """Map the disks behind the RAM, as NUMA nodes that the kernel is told to leave alone.

        With -icount, time leaps whenever the guest idles, as it would while it
        waited for a real disk. These it reads without waiting.
        """
        end = self.arch.ram_mib * MIB
        words = ["-object", f"memory-backend-ram,id=ram,size={end}",
                 "-numa", f"node,memdev=ram,cpus=0-{self.cpus - 1}"]
        bounds = [RAM_START + end]
        for name, path, keep in (("root", root, self.keep_root),
                                 ("payload", self.directory / "payload.img", False)):
            size = path.stat().st_size
            words += ["-object", f"memory-backend-file,id={name},size={size},"
                      f"mem-path={_option(path)},share={'on' if keep else 'off'}",
                      "-numa", f"node,memdev={name}"]
            end += size
            bounds.append(RAM_START + end)
        return (["-m", f"{end // MIB}M", *words],
                [f"mem={self.arch.ram_mib}M", f"disks={','.join(map(hex, bounds))}"])

    def _virt(self, root: Path, stdin: int) -> tuple[list[str], list[str]]:
        """Return the arguments for QEMU and for the kernel."""
        words, arguments = self._memory(root)
        words += ["-M", "virt,gic-version=2,highmem=off", "-cpu", self.arch.cpu,
                  "-serial", "chardev:console",
                  "-global", "virtio-mmio.force-legacy=false",
                  "-device", "virtio-serial-device,bus=virtio-mmio-bus.0,max_ports=4",
                  "-chardev", f"socket,id=stdin,fd={stdin}"]
        for port, name in enumerate(("stdin", "stdout", "stderr"), 1):
            words += ["-device", f"virtserialport,nr={port},chardev={name}"]
        if self.share:
            words += ["-fsdev", f"local,id=share,path={_option(self.share)},security_model=none",
                      "-device",
                      "virtio-9p-device,bus=virtio-mmio-bus.1,fsdev=share,mount_tag=share"]
        if self.hdmi:
            words += ["-device", "virtio-gpu-device,bus=virtio-mmio-bus.2,xres=640,yres=480"]
        return words, ["console=ttyAMA0", *arguments]

    def _raspi(self) -> tuple[list[str], list[str]]:
        """The mini UART prints a stray byte when its speed is set, so it carries only the log."""
        return (["-M", self.model, "-serial", "chardev:stdout", "-serial", "chardev:console"],
                # With the latter, devmem can set the level of an input pin.
                ["console=ttyS1,115200", "iomem=relaxed"])

    def _command(self, stdin: int) -> list[host.Word]:
        board, arguments = self._virt(self.root, stdin) if self.root else self._raspi()
        words: list[host.Word] = [
            # QEMU must not outlive this program, however that ends.
            "setpriv", "--pdeathsig", "KILL",
            self.emulator or self.arch.qemu, *board,
            "-smp", str(self.cpus), "-nodefaults", "-display", "none", "-no-reboot",
            "-rtc", "clock=vm", "-kernel", self.kernel, "-initrd", self.directory / "initramfs",
            "-dtb", self.directory / "board.dtb",
            "-append", " ".join(KERNEL_ARGUMENTS + arguments)]
        # Files, unlike pipes, never make the guest wait.
        for name in "console", "stdout", "stderr":
            words += ["-chardev", f"file,id={name},path={_option(self.directory / name)}"]
        if self.icount:
            words += ["-icount", "shift=0,sleep=off"]
        return words

    def _watch(self, qemu: "subprocess.Popen[bytes]", stdout: BinaryIO) -> bool:
        """Pass output on until the run ends. Return whether it did so in time."""
        deadline = time.monotonic() + self.timeout
        with (open(self.directory / "console", errors="replace") as log,
              open(self.directory / "stdout", "rb") as out,
              open(self.directory / "stderr", "rb") as err):
            line = ""
            while True:
                ended = qemu.poll() is not None
                lines, _, line = (line + log.read()).rpartition("\n")
                ended |= bool(console.END.search(lines))
                for source, sink in (out, stdout), (err, sys.stderr.buffer):
                    shutil.copyfileobj(source, sink)
                    sink.flush()
                if ended or time.monotonic() > deadline:
                    return ended
                time.sleep(POLL_SECONDS)

    def run(self, interactive: bool = True) -> int:
        """Return the command's status. If interactive, it has this program's input and output."""
        for name in "console", "stdout", "stderr":
            (self.directory / name).touch()
        ours, theirs = socket.socketpair()
        with theirs, open(self.directory / "qemu", "wb") as complaints:
            qemu = subprocess.Popen(self._command(theirs.fileno()), pass_fds=[theirs.fileno()],
                                    stdin=subprocess.DEVNULL, stdout=complaints, stderr=complaints)
        try:
            if interactive:
                # In the background, reading the terminal should fail and not stop the run.
                signal.signal(signal.SIGTTIN, signal.SIG_IGN)
                if self.root:
                    threading.Thread(target=_feed, args=[ours], daemon=True).start()
            in_time = self._watch(qemu, sys.stdout.buffer if interactive else sys.stderr.buffer)
            failed = qemu.poll()
        finally:
            qemu.kill()
            qemu.wait()
            log = (self.directory / "console").read_text(errors="replace")
            if self.console_log:
                self.console_log.write_text(log)
        if failed:
            raise host.Error(f"QEMU failed ({failed}): {(self.directory / 'qemu').read_text()}")
        return console.verdict(log, None if in_time else self.timeout)


def _feed(guest: socket.socket) -> None:
    with suppress(OSError):
        while data := os.read(0, 1 << 16):
            guest.sendall(data)
    with suppress(OSError):
        guest.shutdown(socket.SHUT_WR)
