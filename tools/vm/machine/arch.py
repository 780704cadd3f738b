# SPDX-License-Identifier: GPL-2.0-or-later
"""The guest architectures, as Debian, the kernel and QEMU each name them."""

from dataclasses import dataclass

from . import host


@dataclass(frozen=True)
class Arch:
    name: str
    triplet: str
    kernel: str
    flavour: str
    qemu: str
    cpu: str
    ram_mib: int

    def require_compiler(self) -> None:
        native = host.run("dpkg", "--print-architecture").strip() == self.name
        host.require("gcc", "libc6-dev", "libelf1", "make",
                     *([] if native else [f"gcc-{self.triplet}"]))


ARCHES = {arch.name: arch for arch in (
    Arch("arm64", "aarch64-linux-gnu", "arm64", "arm64", "qemu-system-aarch64", "cortex-a53", 1024),
    # Little RAM leaves a 32-bit kernel the address space in which to map the disks.
    Arch("armhf", "arm-linux-gnueabihf", "arm", "armmp", "qemu-system-arm", "cortex-a15", 384),
)}
# Debian's armhf needs ARMv7. Its kernel for the Pi Zero is in armel, and QEMU's virt cannot run it.
ARMEL = Arch("armel", "arm-linux-gnueabi", "arm", "rpi", "qemu-system-arm", "arm1176", 512)
