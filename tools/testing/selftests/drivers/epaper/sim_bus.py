#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: @bare-2in13
# wide: @bare-others
"""The simulator's bus: replies, their wirings and formats, and nine-bit frames."""

import errno
import struct

from lib import ktap
from lib.wire import SPI_3WIRE, frames, on, pack

SSD, JD, UC = "gdeh0213z18", "lcmen2r13efc1", "waveshare-2in13d"
SSD_9BIT = "e0213a217"


@on(SSD, "waveshare-4in2-v2")
def ssd16xx_temperature_table(wire):
    ktap.equal(wire.read(0x1b, 2), "7ff0", "the reset value")
    wire.run("22 b1; 20 W")
    ktap.equal(wire.read(0x1b, 2), "7ff0", "the absent external sensor")
    for millidegrees, reply in ((128000, "7ff0"), (100000, "6400"), (25000, "1900"), (250, "0040"),
                                (0, "0000"), (-250, "ffc0"), (-25000, "e700"), (-55000, "c900")):
        wire.sim.write("temperature", millidegrees)
        wire.run("18 80; 22 b1; 20 W")
        ktap.equal(wire.read(0x1b, 2), reply, f"the reply at {millidegrees}")


@on(JD, UC, "waveshare-7in5-v2")
def uc81xx_temperature_table(wire):
    wire.run("04 W")
    quarters = wire.name == JD
    for millidegrees, reply in ((49000, "3100"), (0, "0000"), (-1000, "ff00"), (-25000, "e700"),
                                (25250, "1940" if quarters else "1900"),
                                (-250, "ffc0" if quarters else "0000")):
        wire.sim.write("temperature", millidegrees)
        ktap.equal(wire.read(0x40, 2, wait=True), reply, f"the reply at {millidegrees}")
    wire.sim.write("temperature", 20000)
    wire.run("41 0f")
    ktap.equal(wire.read(0x40, 2, wait=True), "1300", "the reply with an offset of -1")


@on(SSD)
def ssd16xx_reads_back(wire):
    ktap.equal(wire.read(0x2f, 1), "01", "the status")
    wire.run("1a a55f")
    ktap.equal(wire.read(0x1b, 2), "a550", "the temperature register")
    lut = bytes(range(153))
    wire.run("32 *", lut)
    ktap.equal(wire.read(0x33, 153), lut.hex(), "the LUT")
    wire.run("26 123456; 4e 00; 41 01")
    ktap.equal(wire.read(0x27, 4)[2:], "123456", "RAM after its dummy byte")
    wire.run("reset; 41 01")
    ktap.equal(wire.read(0x1b, 2), "7ff0", "the temperature register after reset")
    ktap.equal(wire.read(0x27, 4)[2:], "123456", "RAM after reset")
    wire.pulse(wire.power)
    wire.run("41 01")
    assert wire.read(0x27, 4)[2:] != "123456", "RAM outlived its supply"


@on(UC)
def uc81xx_status(wire):
    wire.sim.write("busy_percent", 1000)
    ktap.equal(wire.read(0x70, 1), "ff", "the revision")
    for script, status in ("", "13"), ("04", "14"), ("W", "15"), ("91", "55"):
        wire.run(script)
        ktap.equal(wire.read(0x71, 1), status, f"the status after '{script}'")


@on(SSD, "waveshare-2in13-v4", "waveshare-2in13b-v4", "waveshare-1in54-v2")
def reply_appears_only_where_wired(wire):
    ktap.equal((wire.read(0x2f, 1), wire.read(0x2f, 1, half_duplex=False)), {
        "sda": ("01", "00"), "miso": ("00", "01"), "ones": ("ff", "ff"), "zeros": ("00", "00"),
    }[wire.slot["read"]], "the replies on the data line and on MISO")
    ktap.equal(wire.take_violations(), ["contention"] * (wire.slot["read"] != "miso"))


@on(SSD, "waveshare-2in13-v4")
def miso_echoes_only_where_wired(wire):
    wire.dc.set(0)
    ktap.equal(wire.transfer(b"\x7f", 1), b"\x7f" if wire.slot["read"] == "miso" else b"\0")


@on(SSD, rows={f"{ones} in 256": (ones,) for ones in (4, 16, 128, 240)})
def a_floating_line_reads_as_noise(wire, ones):
    with wire.sim.floating(ones):
        bits = sum(int(wire.read(0x33, 128), 16).bit_count() for _ in range(16))
    assert abs(bits / 64 - ones) < 3, f"{bits / 64} bits in 256 were ones"


@on(SSD)
def noise_varies_from_sparse_to_dense(wire):
    with wire.sim.floating():
        counts = [byte.bit_count() for byte in bytes.fromhex(wire.read(0x33, 128))]
    assert min(counts.count(0), counts.count(8), sum(3 <= n <= 5 for n in counts)) > 8, counts


@on(JD, UC, "waveshare-7in5-v2")
def uc81xx_temperature_is_wrong_until_converted(wire):
    wire.run("04 W")
    wire.sim.write("busy_percent", 1000)
    assert wire.read(0x40, 1) != "17"
    ktap.equal(wire.take_violations(), ["read"])


@on(SSD)
def ssd16xx_temperature_is_wrong_until_converted(wire):
    wire.sim.write("busy_percent", 1000)
    wire.run("18 80; 22 b1; 20")
    ktap.equal((wire.read(0x1b, 1), wire.take_violations()), ("7f", ["busy"]))


@on(JD)
def jd79656_reports_each_high_voltage(wire):
    for script, fault, flags in ("05", "none", "01"), ("04 W", "none", "f1"), ("", "sag", "71"):
        wire.run(script)
        wire.sim.write("fault", fault)
        ktap.equal(wire.read(0x51, 1), flags, f"the reply after '{script}' with fault {fault}")


@on(SSD_9BIT, UC, nine_bit=True)
def packed_frames_draw(wire):
    wire.show(wire.scene())
    wire.assert_glass(wire.scene())


@on(SSD_9BIT, nine_bit=True)
def frame_is_dropped_only_when_chip_select_rises(wire):
    nop = pack(frames(0, b"\x7f"))
    count = wire.sim.stat("commands")
    wire.transfer(nop[:1])
    wire.transfer(nop[1:])
    wire.assert_stats(commands=count)
    wire.transfer(nop[:1], hold=True)
    wire.transfer(nop[1:])
    wire.assert_stats(commands=count + 1)


@on(SSD_9BIT, nine_bit=True)
def nine_bit_words_read_in_full_duplex(wire):
    words = struct.pack("6H", 0x1a, 0x1a5, 0x150, 0x1b, 0x1ff, 0x1ff)
    # MISO also hears the host's own D/C bits.
    ktap.equal(struct.unpack("6H", wire.transfer(words, len(words), bits=9))[4:], (0x1a5, 0x150))


@on(UC, nine_bit=True)
def packed_frames_read_in_half_duplex(wire):
    wire.sim.write("temperature", -25000)
    wire.run("04 W")
    wire.set_mode(SPI_3WIRE)
    # Six commands of padding bring the reply's D/C bit to the end of a byte.
    wire.transfer(pack(frames(0, b"\x71" * 6 + b"\x40") + "1"), hold=True)
    wire.wait()
    ktap.equal(wire.transfer(receive=1).hex(), "e7")


@on("waveshare-2in9-v2")
def no_transfer_exceeds_the_limit(wire):
    wire.run("24")
    wire.dc.set(1)
    count = wire.sim.stat("spi_transfers")
    wire.transfer(bytes(1024))
    wire.assert_stats(spi_transfers=count + 1)
    try:
        wire.transfer(bytes(1025))
    except OSError as error:
        ktap.equal(error.errno, errno.EMSGSIZE, "the error")
    else:
        # Newer kernels split it.
        wire.assert_stats(spi_transfers=count + 3)


ktap.main()
