#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: host
"""epaper-config edits config.txt files as people have them, and can undo it."""

import re
import resource
import sys

from lib import ktap, overlay
from lib.bootfiles import CLOSE, FB0, LINE, PANEL, PROGRAM, STOCK, Boot
from lib.facts import PANELS, module_name

SECOND = "e0213a217,spi0-1,dc-gpio=5,reset-gpio=6,busy-gpio=13,no-power-gpio"

FILES = {
    "stock": STOCK,
    "empty": b"",
    "CRLF": STOCK.replace(b"\n", b"\r\n"),
    "no final newline": STOCK + b"arm_boost=1",
    "CRLF, no final newline": STOCK.replace(b"\n", b"\r\n") + b"arm_boost=1",
    "ends in a comment": STOCK + b"# the end",
    "ends in [pi4]": STOCK + b"[pi4]\narm_boost=1\n",
    "ends in [none]": STOCK + b"[none]\n" + LINE.encode() + b",rotate=90\n",
    "byte-order mark": b"\xef\xbb\xbf" + STOCK,
    "Latin-1 and UTF-8": b"# gr\xfcn \xe2\x80\xa6 \x85 \x0c\n" + STOCK,
    "commented line": STOCK + b"#dtoverlay=epaper,e0213a217\n",
    "older line": b"dtoverlay=epaper,e0213a217\n" + STOCK,
    "older line after a mark": b"\xef\xbb\xbfdtoverlay=epaper,e0213a217\n" + STOCK,
    "older line, last": STOCK + b"dtoverlay=epaper,e0213a217",
    "older line, untidy": STOCK + b"\t DTOVERLAY = Epaper:e0213a217  # mine\n",
    "older line, continued": STOCK + b"dtoverlay=epaper\ndtparam=e0213a217\ndtparam=rotate=90\n",
    "older line, filtered": STOCK + b"[pi4]\ndtoverlay=epaper,e0213a217\n",
    "older line, same pins": STOCK + b"dtoverlay=epaper,e0213a217,spi0-1\n",
}

# A user's file; the arguments of set; and the file as version 1 of the block left it.
VERSION_1 = {
    "plain": (STOCK, [PANEL], STOCK + (
        b"# epaper begin: lines written by epaper-config\n[all]\ndtparam=drm_fb0_vc4\n"
        b"dtoverlay=epaper,waveshare-2in13d\n# epaper end\n")),
    "all that it could hold": (
        b"\xef\xbb\xbfdtoverlay=epaper\r\ndtparam=e0213a217\r\n[pi4]\r\narm_boost=1",
        [f"{PANEL},spi1-1,speed=4000000,rotate=270,reset-gpio=27,no-power-gpio", SECOND],
        b"\xef\xbb\xbf#epaper-old: dtoverlay=epaper\r\n"
        b"#epaper-old: dtparam=e0213a217\r\n"
        b"[pi4]\r\n"
        b"arm_boost=1\r\n"
        b"# epaper begin: lines written by epaper-config (after adding a newline)\r\n"
        b"[all]\r\n"
        b"dtparam=drm_fb0_vc4\r\n"
        b"dtoverlay=spi1-2cs\r\n"
        b"dtoverlay=epaper,waveshare-2in13d,spi1-1,speed=4000000,rotate=270\r\n"
        b"dtparam=reset-gpio=27,no-power-gpio\r\n"
        b"dtoverlay=epaper,e0213a217,spi0-1,dc-gpio=5,reset-gpio=6,busy-gpio=13\r\n"
        b"dtparam=no-power-gpio\r\n"
        b"# epaper end\r\n"),
}


@ktap.each(FILES)
def set_can_be_repeated_and_undone(text):
    boot = Boot(text)
    others = [line for line in boot.in_force() if not re.search("e0213a217|epaper|rotate", line)]
    boot.run("set", PANEL)
    ktap.equal(boot.in_force(), others + [FB0, LINE, CLOSE])
    ktap.equal([line for line in boot.in_force("pi4") if "epaper" in line], [LINE])

    files = boot.files()
    ktap.equal(files["config.txt.epaper-backup"], text)
    ktap.equal(files["overlays/epaper.dtbo"], (overlay.built() / "epaper.dtbo").read_bytes())
    ktap.equal(set(re.findall(rb"\r?\n", files["config.txt"])),
               {b"\r\n" if b"\r" in text else b"\n"}, "the line ends")

    boot.run("set", "e0213a217,rotate=90")
    boot.run("set", PANEL)
    ktap.equal(boot.files(), files)
    for _ in range(2):
        boot.run("remove")
        ktap.equal(boot.files(), {"config.txt": text})


@ktap.case
def every_panel_and_parameter_of_the_overlay_is_accepted():
    boot = Boot()
    for name in overlay.parameter_names():
        value = {"speed": "=4000000", "rotate": "=180"}.get(name, "")
        value = "=4" if re.fullmatch(r"\w+-gpio", name) else value
        words = name if name in PANELS else f"{PANEL},reset-gpio=5,power-gpio=6,{name}{value}"
        boot.run("set", words)
        ktap.equal(boot.in_force()[-2], f"dtoverlay=epaper,{words}")


@ktap.case
def a_vendors_module_becomes_our_name():
    boot = Boot()
    boot.run("set", "EPD2in13_V4,rotate=90")
    ktap.equal(boot.in_force()[-2], "dtoverlay=epaper,waveshare-2in13-v4,rotate=90")
    parse_panels = sys.modules["epaper_config.panels"].parse_panels
    ktap.equal([parse_panels([module_name(name)])[0].name for name in PANELS], list(PANELS))
    boot.refuses(2, "Did you mean waveshare-2in13-v4?", "set", "epd2in13_V44")


@ktap.case
def long_lines_continue_with_dtparam():
    words = ["waveshare-2in13b-v4", "spi0-1", "speed=4000000", "rotate=270", "dc-gpio=22",
             "reset-gpio=27", "busy-gpio=17", "power-gpio=23"]
    boot = Boot(b"")
    boot.run("set", ",".join(words))
    assert max(map(len, boot.config.read_bytes().splitlines())) <= 78
    first, rest = boot.in_force()[1:-1]
    ktap.equal(first.split(",") + rest.removeprefix("dtparam=").split(","),
               ["dtoverlay=epaper"] + words)
    boot.run("remove")
    ktap.equal(boot.files(), {"config.txt": b""})


@ktap.case
def case_and_spaces_in_the_arguments_do_not_matter():
    boot = Boot()
    boot.run("set", " Waveshare-2in13_V4, ", "ROTATE=90 9bit\r")
    ktap.equal(boot.in_force()[-2], "dtoverlay=epaper,waveshare-2in13-v4,rotate=90,9bit")


@ktap.case
def two_panels_get_a_line_each():
    boot = Boot(b"")
    boot.run("set", PANEL, "e0213a217,spi0-1,9bit,reset-gpio=6,busy-gpio=5,no-power-gpio")
    ktap.equal(boot.in_force(), [FB0, LINE, "dtoverlay=epaper,e0213a217,spi0-1,9bit,reset-gpio=6,"
                                 "busy-gpio=5,no-power-gpio", CLOSE])


@ktap.each([f"dtoverlay=epaper,{SECOND}", "dtoverlay=epaper-hat", "dtparam=rotate=90"])
def a_line_for_another_device_stays(line):
    boot = Boot(line.encode() + b"\n")
    boot.run("set", PANEL)
    ktap.equal(boot.in_force(), [line, FB0, LINE, CLOSE])


@ktap.each({"none": (b"", True), "too few": (b"dtoverlay=spi1-1cs\n", True),
            "another model's": (b"[pi3]\ndtoverlay=spi1-2cs\n", True),
            "enough": (b"dtoverlay=spi1-3cs,cs0_pin=4\n", False)})
def spi1_gets_its_pins_if_it_has(text, added):
    boot = Boot(text)
    boot.run("set", f"{PANEL},spi1-1,reset-gpio=5,no-power-gpio")
    ktap.equal(boot.in_force()[-3], "dtoverlay=spi1-2cs" if added else FB0)
    boot.run("remove")
    ktap.equal(boot.files(), {"config.txt": text})


@ktap.case
def the_users_choice_of_console_stands():
    boot = Boot(b"dtparam=drm_fb0_rp1_dsi0\n")
    boot.run("set", PANEL)
    ktap.equal(boot.in_force(), ["dtparam=drm_fb0_rp1_dsi0", LINE, CLOSE])
    boot = Boot(b"")
    boot.run("set", "--no-hdmi-console", PANEL)
    ktap.equal(boot.in_force(), [LINE, CLOSE])


@ktap.each(["stock", "no final newline", "ends in [pi4]", "ends in [none]"])
def later_edits_keep_their_meaning(name):
    boot = Boot(FILES[name])
    before = boot.in_force()
    boot.run("set", PANEL)
    boot.config.write_bytes(boot.config.read_bytes().replace(b"# epaper end", b"a=1\n# epaper end"))
    boot.append(b"dtparam=i2c_arm=on\n")
    boot.run("set", PANEL)
    ktap.equal(boot.in_force(), before + ["a=1", "dtparam=i2c_arm=on", FB0, LINE, CLOSE])
    boot.append(b"b=2\n")
    boot.run("remove")
    ktap.equal(boot.in_force(), before + ["a=1", "dtparam=i2c_arm=on", "b=2"])


@ktap.case
def a_later_parameter_is_not_the_panels():
    boot = Boot()
    boot.run("set", PANEL)
    boot.append(b"dtparam=speed=32000000\n")
    ktap.equal(boot.in_force()[-3:], [LINE, CLOSE, "dtparam=speed=32000000"])
    ktap.equal(boot.run("check"), "")
    boot.run("remove")
    ktap.equal(boot.files(), {"config.txt": STOCK + b"dtparam=speed=32000000\n"})


@ktap.each(VERSION_1)
def a_block_of_version_1_is_read_updated_and_removed(original, arguments, text):
    boot = Boot(text)
    ktap.equal(boot.run("check"), "")
    boot.run("copy-overlay")
    ktap.equal(boot.config.read_bytes(), text)
    boot.run("remove")
    ktap.equal(boot.files(), {"config.txt": original})

    boot = Boot(text)
    before = boot.in_force()
    boot.run("set", *arguments)
    ktap.equal(boot.in_force(), before + [CLOSE])
    boot.run("remove")
    ktap.equal(boot.files(), {"config.txt": original})


@ktap.case
def what_the_user_added_to_version_1_keeps_its_meaning():
    text = VERSION_1["plain"][2]
    boot = Boot(text + b"dtparam=rotate=90\ndtparam=i2c_arm=on\n")
    assert "line 15: 'dtparam=rotate=90' goes to the panel" in boot.run("check")
    boot.run("remove")
    ktap.equal(boot.config.read_bytes(), STOCK + b"#dtparam=rotate=90\ndtparam=i2c_arm=on\n")

    boot = Boot(text.replace(b"# epaper end", b"dtoverlay=spi0-1cs\n# epaper end"))
    boot.run("remove")
    ktap.equal(boot.config.read_bytes(), STOCK + b"dtoverlay=spi0-1cs\n")


@ktap.case
def it_runs_from_the_checkout_too():
    boot = Boot()
    overlay.output(sys.executable, overlay.ROOT / "tools/install/epaper-config",
                   *boot.arguments("set", "--overlay", overlay.SOURCE, PANEL))
    assert LINE in boot.in_force()


@ktap.case
def the_overlay_follows_os_prefix():
    boot = Boot(b"os_prefix=current/\n[tryboot]\nos_prefix=new/\n")
    (boot.path / "current/overlays").mkdir(parents=True)
    (boot.path / "current/overlays/README").touch()
    boot.run("copy-overlay")
    ktap.equal(set(boot.files()),
               {"config.txt", "current/overlays/README", "current/overlays/epaper.dtbo"})


@ktap.case
def a_link_and_its_mode_are_kept():
    boot = Boot()
    target = boot.config.rename(boot.path / "real.txt")
    target.chmod(0o600)
    boot.config.symlink_to("real.txt")
    boot.run("set", PANEL)
    assert boot.config.is_symlink() and LINE in boot.in_force()
    ktap.equal(target.stat().st_mode & 0o777, 0o600)


@ktap.case
def a_panel_in_an_included_file_is_pointed_out():
    boot = Boot(b"include usercfg.txt\n")
    (boot.path / "usercfg.txt").write_text(f"# mine\n{LINE}\n")
    assert "usercfg.txt, line 2" in boot.run("set", PANEL)


@ktap.each({
    "": "name a panel", "rotate=90": "name a panel", "waveshare-2in31": "Did you mean",
    f"{PANEL},rotate=45": "0, 90, 180 or 270", f"{PANEL},rotate": "0, 90, 180 or 270",
    f"{PANEL},speed=4M": "in Hz", f"{PANEL},dc-gpio=010": "GPIO number",
    f"{PANEL},dc-gpio=99": "GPIO number", f"{PANEL},9bit=maybe": "on, off",
    f"{PANEL},spi0-2": "unknown parameter 'spi0-2'", f"{PANEL},rotation=90": "unknown parameter",
    f"{PANEL},dc-gpio=17": "GPIO 17", f"{PANEL},dc-gpio=10": "SPI0",
    f"{PANEL},dc-gpio=8": "GPIO 8 is wanted by SPI0", f"{PANEL},dc-gpio=7": "spi0-1cs",
    f"{PANEL},spi1-0": "GPIO 18 is wanted by SPI1", f"{PANEL} {PANEL}": "two panels are on spi0-0",
    f"{PANEL} {PANEL},spi0-1": "GPIO 17",
}.items())
def a_wrong_argument_is_named(words, message):
    Boot().refuses(2, message, "set", words)


@ktap.each({"UTF-16": (STOCK.decode().encode("utf-16"), "UTF-16"),
            "half a block": (STOCK + b"# epaper end\n", "line 10")})
def a_damaged_file_is_left_alone(text, message):
    Boot(text).refuses(1, message, "set", PANEL)


@ktap.case
def a_directory_that_is_not_the_firmwares_is_refused():
    boot = Boot()
    (boot.path / "overlays").rmdir()
    boot.refuses(1, "mounted", "set", PANEL)
    boot.config.unlink()
    boot.refuses(1, "config.txt: No such file", "set", PANEL)


@ktap.each({"overlay": 100, "backup": 8000, "config.txt": 10010})
def a_full_disk_changes_nothing_at_the(limit):
    boot = Boot(b"#23456789\n" * 1000)
    (boot.path / "overlays/epaper.dtbo").write_bytes(b"older")
    before = boot.files()
    result = overlay.run(sys.executable, PROGRAM, *boot.arguments("set", PANEL),
                         preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit,) * 2))
    assert result.returncode == 1 and "cannot write" in result.stderr, result
    ktap.equal(boot.files(), before)


@ktap.case
def a_dry_run_prints_what_would_be_written():
    boot = Boot()
    text = overlay.output(sys.executable, PROGRAM, *boot.arguments("set", "-n", PANEL))
    ktap.equal(boot.files(), {"config.txt": STOCK})
    boot.run("set", PANEL)
    ktap.equal(boot.config.read_text(), text)


ktap.main()
