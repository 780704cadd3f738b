#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""epaper-config names the lines that take from a panel, mends what is safe, and is else quiet."""

import re

from lib import ktap
from lib.bootfiles import CLOSE, FB0, LINE, PANEL, PI_4, PI_5, STOCK, ZERO_2, Boot

CONFLICT = 3
ON_SPI1 = f"{PANEL},spi1-0,no-power-gpio"
INKY = f"{PANEL},dc-gpio=22,reset-gpio=27,busy-gpio=17,no-power-gpio"

# config.txt, with "|" between its lines; the lines to be named; what they take; the panel.
HARMFUL = [
    ("dtoverlay=hifiberry-dac", ["1"], "takes GPIO 18 (power-gpio)"),
    ("dtparam=audio=on,i2s=on|#|dtoverlay=hifiberry-dac", ["1", "3"], "takes GPIO 18"),
    ("dtoverlay=gpio-ir", ["1"], "takes GPIO 18"),
    ("dtoverlay=gpio-ir,gpio_pin=17", ["1"], "takes GPIO 17 (reset-gpio)"),
    ("dtoverlay=gpio-ir|dtparam=audio=on|dtparam=gpio_pin=0x18", ["1 and 3"], "takes GPIO 24"),
    ("dtoverlay=gpio-ir|dtoverlay=|dtparam=gpio_pin=4", ["1"], "takes GPIO 18"),
    ("dtoverlay=gpio-ir,gpio_pin=4|dtparam=act_led_gpio=25", ["2"], "takes GPIO 25 (dc-gpio)"),
    ("dtoverlay=gpio-ir,gpio_pin=oops,what=4", ["1"], "takes GPIO 18"),
    ("dtoverlay=gpio-ir,gpio_pin=8", ["1"], "takes GPIO 8 (chip select)"),
    ("dtoverlay=gpio-ir,gpio_pin=7", ["1"], "takes GPIO 7 (SPI0)"),
    ("dtoverlay=gpio-hog,gpio=11", ["1"], "takes GPIO 11 (SPI0)"),
    ("dtoverlay=old-ir", ["1"], "takes GPIO 25"),
    ("dtoverlay=lcd", ["1"], "takes the chip select and GPIO 25"),
    ("dtoverlay=can,cs=0", ["1"], "takes the chip select of"),
    ("dtoverlay=can,interrupt=25", ["1"], "takes GPIO 25"),
    ("dtoverlay=can,Socket=a", ["1"], "takes GPIO 17"),
    ("dtoverlay=can,Socket=b", ["1"], "takes GPIO 24"),
    ("dtoverlay=spi1-1cs", ["1"], "takes GPIO 18"),
    ("dtoverlay=spi0-2cs,cs1_pin=25", ["1"], "takes GPIO 25"),
    ("dtoverlay=spi0-1cs,cs0_pin=28", ["1"], "makes GPIO 28 the chip select"),
    ("gpio=17=op,dh|gpio=4,23-24=op|gpio=18=op,dl|gpio=10=ip", ["1", "2", "3", "4"], "sets GPIO"),
    ("enable_jtag_gpio=1", ["1"], "GPIO 24 (busy-gpio) and GPIO 25"),
    ("[pi5]|[pi4]|[gpio4=1]|dtoverlay=gpio-ir", ["4, under [pi4][gpio4=1]"], "takes GPIO 18"),
    ("[board-type=0x11]|dtoverlay=gpio-ir", ["2, under [board-type=0x11]"], "takes GPIO 18"),
    ("dtoverlay=gpio-ir,gpio_pin=27", ["1"], "takes GPIO 27 (reset-gpio)", INKY),
    ("dtoverlay=can", ["1"], "the chip select of the panel on spi0-1", f"{PANEL},spi0-1"),
    ("dtoverlay=hifiberry-dac", ["1"], "GPIO 18 (chip select), GPIO 19 (SPI1)", ON_SPI1),
    ("dtoverlay=can,bus=1,cs=0", ["1"], "the chip select of the panel on spi1-0", ON_SPI1),
    # To give the chip select back would take GPIO 8 from another, or undo a choice of pins.
    ("dtoverlay=spi0-0cs|dtoverlay=gpio-ir,gpio_pin=8", ["1"], "removes the chip select"),
    ("dtoverlay=spi0-1cs,cs0_pin=5", ["1"], "removes the chip select", f"{PANEL},spi0-1"),
    ("[gpio4=1]|dtoverlay=spi0-0cs", ["2, under [gpio4=1]"], "removes the chip select"),
]

HARMLESS = [
    (STOCK.decode().replace("\n", "|"),),
    ("dtparam=spi=off",), ("dtparam=i2s=on|dtparam=i2s=off",), ("dtoverlay=spi0-1cs",),
    ("dtoverlay=spi0-0cs|dtoverlay=spi0-2cs",), ("#dtoverlay=spi0-0cs|  # gpio=17=op",),
    ("dtoverlay=gpio-ir,gpio_pin=4",), ("dtoverlay=gpio-ir|dtparam=gpio_pin=4 # not 17",),
    ("dtoverlay=spi0-1cs|dtoverlay=gpio-ir,gpio_pin=7",),
    ("dtoverlay=can",), ("dtoverlay=can,Socket=c",), ("dtoverlay=can,cs=0,on=off",),
    ("dtoverlay=can,bus=1,cs=0",), ("dtoverlay=uart3",), ("dtoverlay=unused-group",),
    ("dtoverlay=lost-alias",), ("", f"{PANEL},dc-gpio=0"),
    # The firmware cannot load these.
    ("dtoverlay=pwm",), ("dtoverlay=unfit",), ("dtoverlay=absent,gpio_pin=17",),
    ("[pi5]|dtoverlay=lcd|[cm4]|dtoverlay=spi0-0cs|[board-type=0x14]|gpio=17=op",),
    ("[none]|[pi4]|dtoverlay=lcd",), ("[tryboot]|dtoverlay=lcd",),
    ("gpio=4,26-27=op,dh|gpio=17-25=pu|gpio=24=ip,pd|gpio=18=op,dh|gpio=7-11=a0|gpio=8=op,dh",),
    ("enable_uart=1|enable_jtag_gpio=0",), ("include absent.txt|include config.txt",),
    ("dtoverlay=hifiberry-dac|dtoverlay=can,interrupt=24", INKY),
    ("dtoverlay=spi0-0cs|dtoverlay=can,cs=0", ON_SPI1),
    ("dtoverlay=spi0-1cs,no_miso", f"{PANEL},dc-gpio=9,reset-gpio=7"),
]


def pi(text, revision=PI_4, **options):
    return Boot(text.replace("|", "\n") + "\n", trees=True, revision=revision, **options)


def problems(said):
    return re.findall(r"problem: config.txt, lines? (.*?): '.*' (.*)", said)


def set_and_undo(boot, panel=PANEL, status=0):
    """Return what set and check say, and the lines that were in force."""
    before = boot.files()
    said, checked = boot.run("set", panel), boot.run("check", status=status)
    in_force = boot.in_force("pi4")
    boot.run("remove")
    ktap.equal(boot.files(), before, "the boot partition")
    return said, checked, in_force


@ktap.each({" ".join((case[0], *case[3:])): case for case in HARMFUL})
def a_harmful_line_is_named_and_stays(text, lines, taken, panel=PANEL):
    boot = pi(text)
    own = boot.in_force("pi4")
    said, checked, in_force = set_and_undo(boot, panel, CONFLICT)
    ktap.equal([where for where, _ in problems(said)], lines, f"the lines named in\n{said}")
    assert all(taken in what for _, what in problems(said)), said
    ktap.equal(problems(checked), problems(said))
    ktap.equal(in_force[:len(own)], own)
    assert not any("spi0-" in line and "cs" in line for line in in_force[len(own):]), in_force


@ktap.each(HARMLESS)
def a_harmless_line_is_not_named(text, panel=PANEL):
    ktap.equal(set_and_undo(pi(text), panel)[:2], ("", ""))


@ktap.each([("dtoverlay=spi0-0cs", PANEL, "spi0-1cs"),
            ("dtoverlay=spi0-0cs|dtoverlay=spi0-0cs,no_miso", PANEL, "spi0-1cs"),
            ("dtoverlay=spi0-0cs|dtoverlay=gpio-ir,gpio_pin=7", PANEL, "spi0-1cs"),
            ("[pi4]|dtoverlay=spi0-0cs", PANEL, "spi0-1cs"),
            ("dtoverlay=spi0-1cs", f"{PANEL},spi0-1", "spi0-2cs")])
def a_chip_select_is_given_back(text, panel, cure):
    said, checked, in_force = set_and_undo(pi(text), panel)
    ktap.equal(said.count(f"adding dtoverlay={cure}"), text.count("dtoverlay=spi0"))
    ktap.equal(in_force[-3:], [f"dtoverlay={cure}", f"dtoverlay=epaper,{panel}", CLOSE])
    ktap.equal(checked, "")


@ktap.each([("dtoverlay=spi0-0cs", "removes the chip select", PANEL),
            ("dtparam=spi=off", "turns off the SPI bus", PANEL),
            ("dtoverlay=spi1-1cs", "takes the chip select", ON_SPI1)])
def harm_added_later_is_found_and_set_mends_it(line, taken, panel):
    boot = pi("")
    boot.run("set", panel)
    boot.append(line.encode())
    assert f"'{line}' {taken}" in boot.run("check", status=CONFLICT)
    boot.run("set", panel)
    ktap.equal(boot.run("check"), "")


@ktap.case
def the_power_pin_is_never_dropped_unasked():
    said, _, in_force = set_and_undo(pi("dtoverlay=hifiberry-dac"), status=CONFLICT)
    assert LINE in in_force and "no-power-gpio" in said and "rev 2.3" in said, said


@ktap.each([("dtoverlay=spi0-1cs,cs0_pin=5", PANEL, "makes GPIO 5 the chip select"),
            ("", f"{PANEL},dc-gpio=9", "no_miso")])
def what_may_be_meant_is_only_noted(text, panel, phrase):
    checked = set_and_undo(pi(text), panel)[1]
    assert checked.startswith("note: ") and phrase in checked, checked


@ktap.each([("", "dc-gpio=8", "GPIO 8 is wanted by SPI0"), ("", "busy-gpio=7", "spi0-1cs"),
            ("dtoverlay=spi0-0cs", "dc-gpio=8", "GPIO 8 is wanted by SPI0"),
            ("", "spi1-0", "GPIO 18 is wanted by SPI1")])
def a_pin_of_the_bus_is_refused(text, parameter, message):
    pi(text).refuses(2, message, "set", f"{PANEL},{parameter}")


@ktap.each([(f"{LINE},dc-gpio=8", "GPIO 8 is wanted by SPI0"),
            (f"{LINE}|dtparam=audio=on,dc-gpio=17", "GPIO 17 is wanted by reset-gpio"),
            (f"{LINE}|{LINE},spi0-1", "of the panel on spi0-0 and by"),
            (f"dtoverlay=epaper,{ON_SPI1}", "spi1-1cs must come first")])
def a_handwritten_panel_is_checked(text, message):
    said = pi(text).run("check", status=CONFLICT)
    assert "problem: config.txt, line 1: " in said and message in said, said


@ktap.each({"CRLF": b"#\r\ndtoverlay=gpio-ir\r\ndtparam=gpio_pin=17\r\n",
            "byte-order mark": b"\xef\xbb\xbf[all]\ndtoverlay=gpio-ir\ndtparam=gpio_pin=17",
            "capitals": b"[PI4]\nDTOVERLAY=GPIO-IR\nDtParam=GPIO_PIN=17\n",
            "spaces": b"\n\tdtoverlay = gpio-ir # gr\xfcn\n dtparam = gpio_pin = 17 \n",
            "long names": b"\ndevice_tree_overlay=gpio-ir\ndevice_tree_param=gpio_pin=17\n"})
def the_spelling_does_not_matter(text):
    said = set_and_undo(Boot(text, trees=True, revision=PI_4), status=CONFLICT)[0]
    ktap.equal(problems(said), [("2 and 3", "takes GPIO 17 (reset-gpio) of the panel on spi0-0")])


@ktap.case
def included_files_are_read_in_their_place():
    boot = pi("[pi5]|include other.txt|[all]|dtoverlay=gpio-ir|include user.txt|include wide.txt")
    (boot.path / "other.txt").write_text("[all]\ndtoverlay=lcd\n")
    (boot.path / "wide.txt").write_text("dtoverlay=lcd\n", "utf-16")
    (boot.path / "user.txt").write_text("dtparam=gpio_pin=4\ngpio=25=op\ndtoverlay=spi0-0cs\n")
    _, checked, in_force = set_and_undo(boot, status=CONFLICT)
    ktap.equal(re.findall(r"^(\w+: \S+)", checked, re.M), ["problem: user.txt,", "note: wide.txt"])
    assert "line 2: 'gpio=25=op'" in checked and "dtoverlay=spi0-1cs" in in_force, checked


@ktap.case
def each_model_has_its_own_tree_and_overlays():
    text = "dtoverlay=uart3|dtoverlay=hifiberry-dac"
    uart = "takes GPIO 8 (chip select) and GPIO 9 (SPI0) of the panel on spi0-0"
    audio = "2", "takes GPIO 18 (power-gpio) of the panel on spi0-0"
    ktap.equal(problems(pi(text, PI_5).run("set", PANEL)), [("1", uart), audio])
    ktap.equal(problems(pi(text, None).run("set", PANEL)), [("1", f"{uart} (on pi5)"), audio])


@ktap.each(["overlays/gpio-ir.dtbo", "bcm2711-rpi-4-b.dtb"])
def a_damaged_blob_is_named_and_stops_nothing(name):
    boot = pi("dtoverlay=gpio-ir")
    (boot.path / name).write_bytes((boot.path / name).read_bytes()[:99])
    assert f"note: {name}: not a complete" in set_and_undo(boot)[0]


@ktap.case
def without_trees_the_names_are_judged():
    boot = Boot("dtoverlay=hifiberry-dac\ndtoverlay=gpio-ir,gpio_pin=17,gpio_pull=25\n"
                "dtoverlay=mipi-dbi-spi,spi0-0\ndtoverlay=w1-gpio,gpiopin=4\ndtoverlay=spi0-0cs\n")
    said, _, in_force = set_and_undo(boot, status=CONFLICT)
    ktap.equal([(where, what.partition(" of ")[0]) for where, what in problems(said)],
               [("1", "takes GPIO 18 (power-gpio)"), ("2", "takes GPIO 17 (reset-gpio)"),
                ("3", "takes the chip select")])
    assert "names and parameters alone" in said and "dtoverlay=spi0-1cs" in in_force, said


@ktap.each({
    "HDMI": (["vc4drmfb"], True), "no display": ([], True), "the firmware's": (["simple"], True),
    "HDMI, then an LCD": (["vc4drmfb", "ili9486drmfb"], True),
    "the panel, then HDMI": (["epaperdrmfb", "vc4drmfb"], True),
    "an SPI LCD": (["ili9486drmfb", "vc4drmfb"], False), "a USB display": (["udldrmfb"], False),
    "DSI on a Pi 5": (["drm-rp1-dsidrmf"], False),
    "an LCD that fb0 is kept from": ([None, "epaperdrmfb", "ili9486drmfb"], False),
})
def fb0_is_reserved_unless_another_display_has_the_console(framebuffers, reserved):
    said, checked, in_force = set_and_undo(pi("", framebuffers=framebuffers))
    ktap.equal((FB0 in in_force, "would take the console from" not in said, checked),
               (reserved, reserved, ""))


@ktap.case
def the_console_of_a_card_in_a_pc_goes_by_its_overlays():
    assert FB0 in set_and_undo(pi("", None, framebuffers=["i915drmfb"]))[2]
    assert FB0 not in set_and_undo(pi("dtoverlay=lcd", None), f"{INKY},spi0-1")[2]


@ktap.case
def a_console_that_was_taken_is_pointed_out():
    boot = pi("")
    boot.run("set", PANEL)
    later = pi(boot.config.read_text(), framebuffers=[None, "udldrmfb"])
    assert f"'{FB0}' keeps the console off udldrmfb" in later.run("check")


@ktap.case
def a_kernel_without_the_parameter_is_not_given_it():
    said, _, in_force = set_and_undo(pi("", ZERO_2))
    assert FB0 not in in_force and "too old for drm_fb0_vc4" in said, said


ktap.main()
