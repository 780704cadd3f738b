#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# machine: host
"""The driver comes and goes in silence under the Pi's own SPI and pin controller drivers.

No panel is attached. The data line reads as zeros, and BUSY is low unless a script moves it.
"""

import re

from lib import ktap, raspi

PANELS = ["--panel", "gdeh0213z18",
          "--panel", "waveshare-2in13-v4,spi0-1,9bit,no-power-gpio,reset-gpio=5,busy-gpio=6"]
BUSY_PINS = {"spi0.0": 24, "spi0.1": 6}

COMMON = """
cd /sys/bus/spi/devices
driver=/sys/bus/spi/drivers/epaper
trace=/sys/kernel/tracing
drivers() { for device; do basename "$(readlink $device/driver || echo none)"; done; }
owners() { sed -n 's/.*(GPIO\\([0-9]*\\) *|\\([a-z]*\\) *).*/\\1 \\2/p' /sys/kernel/debug/gpio; }
bound() { drivers spi0.0 spi0.1; ls -1 /dev | grep ^fb || :; owners; }
# The kernel then names each device and its driver as it shuts them down.
leave() { echo Y > /sys/module/kernel/parameters/initcall_debug; $1; sleep 600; }
"""

COME_AND_GO = COMMON + """
modprobe epaper
report controllers drivers /sys/bus/platform/devices/3f204000.spi \\
    /sys/bus/platform/devices/3f200000.gpio
report parents realpath spi0.0/../../.. spi0.1/../../..
report pins cat /sys/kernel/debug/pinctrl/3f200000.gpio*/pins
report loaded bound
for device in spi0.0 spi0.1; do echo $device > $driver/unbind; done
report unbound bound
for device in spi0.0 spi0.1; do echo $device > $driver/bind; done
report rebound bound
rmmod epaper
report unloaded bound
modprobe epaper
report reloaded bound
rmmod spi_bcm2835
report "without the controller" bound
modprobe spi_bcm2835
report "with the controller" bound
leave reboot
"""

DRAW = COMMON + """
draw() { head -c 5000 /dev/urandom > /dev/$(ls $1/graphics); }
echo 1 > $trace/events/spi/spi_setup/enable
echo 1 > $trace/events/spi/spi_transfer_stop/enable
modprobe epaper
for device in spi0.0 spi0.1; do
    draw $device
    await $device/state error
    report "$device fault" cat $device/fault
    report "$device errors" cat $device/statistics/errors $device/statistics/timedout
done
report trace cat $trace/trace
rmmod epaper
report pins cat /sys/kernel/debug/pinctrl/3f200000.gpio*/pins

# In QEMU, GPSET0 and GPCLR0 move inputs too. There is no interrupt, so the driver has to poll.
busy() { devmem $((0x3f200000 + $1)) 32 $((1 << 24)); sleep 0.25; }
modprobe epaper
: > $trace/trace
: > /tmp/pulse
while [ -e /tmp/pulse ]; do busy 0x1c; busy 0x28; done &
head -c $((122 * 250 * 4)) /dev/zero > /dev/$(ls spi0.0/graphics)
await spi0.0/stats/full 1
rm /tmp/pulse
wait
report frame cat $trace/trace
report interrupts cat /sys/kernel/debug/spi-bcm2835-*/count_transfer_irq
rmmod epaper

modprobe epaper
draw spi0.0
leave poweroff
"""


@raspi.once
def boot(script):
    return raspi.run("pi3", script, "--no-driver", *PANELS)


def report(script, name):
    return boot(script).reports[name].decode().splitlines()


def pins(script):
    """Each pin's function, level and interrupt, which the driver reads from the registers."""
    found = re.findall(r"pin (\d+) .* function (\w+) in (\w+); irq \d+ \((.*)\)",
                       boot(script).reports["pins"].decode())
    return {int(pin): tuple(state) for pin, *state in found}


def messages(script):
    """The log, less the shutdown of other devices and the kernel's own steps in it."""
    others = r"(?!epaper |spi-bcm2835 ).*: shutdown(_pre)?|PM: Calling .*|kvm: exiting .*"
    return [line for line in boot(script).log if not re.fullmatch(others, line)]


def dead_busy(device):
    return f"epaper {device}: BUSY (GPIO {BUSY_PINS[device]}) never goes high"


@ktap.case
def the_controllers_have_the_pis_own_drivers():
    ktap.equal(report(COME_AND_GO, "controllers"), ["spi-bcm2835", "pinctrl-bcm2835"])
    ktap.equal(report(COME_AND_GO, "parents"), ["/sys/devices/platform/soc/3f204000.spi"] * 2)


@ktap.case
def the_pins_are_set_as_the_overlay_says():
    high, low = ("gpio_out", "hi", "none"), ("gpio_out", "lo", "none")
    busy, spi = ("gpio_in", "lo", "edge-both"), ("alt0", "lo", "none")
    expected = {17: high, 18: high, 24: busy, 25: low, 5: high, 6: busy,
                7: high, 8: high, 9: spi, 10: spi, 11: spi}
    ktap.equal({pin: pins(COME_AND_GO)[pin] for pin in expected}, expected, "the pins")


@ktap.each(["loaded", "rebound", "reloaded", "with the controller"])
def the_panels_have_their_devices_and_pins_when(step):
    ktap.equal(report(COME_AND_GO, step), ["epaper", "epaper", "fb0", "fb1", "5 reset", "6 busy",
                                           "17 reset", "18 enable", "24 busy", "25 dc"])


@ktap.each(["unbound", "unloaded", "without the controller"])
def they_are_given_back_when(step):
    ktap.equal(report(COME_AND_GO, step), ["none", "none"])


@ktap.case
def all_that_and_a_reboot_are_silent():
    log = [line for line in messages(COME_AND_GO) if "not using dma mode" not in line]
    ktap.equal(sorted(log[:2]), ["epaper spi0.0: shutdown", "epaper spi0.1: shutdown"], str(log))
    ktap.equal(log[2:], ["spi-bcm2835 3f204000.spi: shutdown", "reboot: Restarting system"])


@ktap.each(list(BUSY_PINS))
def bytes_go_out_and_replies_are_read_on_three_wires(device):
    events = [line for line in report(DRAW, "trace") if f": {device} " in line]
    assert any("spi_setup" in line and "3wire" in line for line in events), events
    transfers = re.findall(r"tx=\[(.*)\] rx=\[(.*)\]", "\n".join(events))
    # The SSD1680's software reset is 12. On the 9-bit bus a 0 goes in front.
    ktap.equal(transfers[0], ({"spi0.0": "12", "spi0.1": "09-00"}[device], ""), "the first")
    assert any(received and not sent for sent, received in transfers), transfers
    ktap.equal(report(DRAW, f"{device} errors"), ["0", "0"], "errors and timeouts")
    ktap.equal(report(DRAW, f"{device} fault"), ["busy-dead"], "the fault")


@ktap.case
def a_whole_frame_goes_out_by_interrupt_once_busy_moves():
    sent = re.findall(r"len=(\d+) tx=\[(.*?)\]", "\n".join(report(DRAW, "frame")))
    # Commands 24 and 26 each take a plane, of 250 rows of 16 bytes.
    plane = sent[sent.index(("1", "24")) + 1:sent.index(("1", "26"))]
    ktap.equal(sum(int(length) for length, _ in plane), 250 * 16, "the bytes of the first plane")
    assert plane[0][1].startswith("00-" * 15), f"not black: {plane[0]}"
    assert int(report(DRAW, "interrupts")[0]) >= len(plane), report(DRAW, "interrupts")


@ktap.case
def no_chip_is_left_selected_or_in_reset():
    ktap.equal([pins(DRAW)[pin][1] for pin in (7, 8, 17, 5)], ["hi"] * 4, "the levels")


@ktap.case
def power_off_waits_for_the_last_frame_and_only_the_missing_panels_are_logged():
    log = [re.split(": (check|wire) ", line)[0] for line in messages(DRAW)
           if line != "epaper spi0.1: shutdown"]
    ktap.equal(log, [dead_busy("spi0.0"), dead_busy("spi0.1"),
                     "epaper spi0.0: cannot read the temperature",
                     "epaper spi0.0: shutdown", dead_busy("spi0.0"),
                     "spi-bcm2835 3f204000.spi: shutdown", "reboot: Power down"], "the log")


ktap.main()
