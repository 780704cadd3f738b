# SPDX-License-Identifier: GPL-2.0-or-later
"""Host side: small device trees and overlays that claim pins in the ways that a Pi's do.

They share names, labels and pin numbers with the real ones.
"""

import functools

from . import overlay


def base(soc, spi0_pins, i2s_pins, overrides=""):
    return f"""/dts-v1/; / {{
        compatible = "brcm,{soc}";
        aliases: aliases {{ spi0 = &spi0; spi1 = &spi1; }};
        {soc} {{
            gpio: gpio {{
                gpio-controller; #gpio-cells = <2>; #interrupt-cells = <2>;
                gpio-ranges = <&gpio 0 0 54>;
                spi0_pins: spi0 {{ {spi0_pins} }};
                spi0_cs_pins: spi0-cs {{ brcm,pins = <8 7>; }};
                i2s_pins: i2s {{ {i2s_pins} }};
            }};
            expander: expander {{ gpio-controller; #gpio-cells = <2>; }};
            spi0: spi@0 {{
                status = "disabled"; pinctrl-0 = <&spi0_pins &spi0_cs_pins>;
                cs-gpios = <&gpio 8 1 &gpio 7 1>;
                spidev0: spidev@0 {{ reg = <0>; }};
                spidev1: spidev@1 {{ reg = <1>; }};
            }};
            spi1: spi@1 {{ status = "disabled"; }};
            i2s: i2s {{ status = "disabled"; pinctrl-0 = <&i2s_pins>; }};
            led: led {{ gpios = <&gpio 42 0>; }};
            camera {{ gpio = <&expander 17 0>; }};
        }};
        __overrides__ {{
            spi = <&spi0>, "status"; i2s = <&i2s>, "status"; act_led_gpio = <&led>, "gpios:4";
            {overrides}
        }};
    }};"""


FB0 = 'drm_fb0_vc4 = <&aliases>, "drm-fb0=", "/gpu";'
NUMBERED = "brcm,pins = <9 10 11>;", "brcm,pins = <18 19 20 21>;"
NAMED = 'pins = "gpio9", "gpio10", "gpio11";', 'a { pins = "gpio18"; }; b { pins = "gpio19"; };'
TREES = {
    "bcm2711-rpi-4-b": base("bcm2711", *NUMBERED, FB0),
    "bcm2712-rpi-5-b": base("bcm2712", *NAMED, FB0),
    # As Bullseye has it.
    "bcm2710-rpi-zero-2-w": base("bcm2837", *NUMBERED),
    "overlays/overlay_map": """/dts-v1/; / {
        uart3 { bcm2711; bcm2712 = "uart3-pi5"; };
        old-ir { renamed = "gpio-ir,gpio_pin=25"; };
        pwm { deprecated = "gone"; };
    };""",
}


def spi0(*pins):
    selects = " ".join(f"&gpio {pin} 1" for pin in pins)
    moves = "".join(f'cs{cs}_pin = <&mux>, "brcm,pins:{4 * cs}", <&bus>, "cs-gpios:{12 * cs + 4}";'
                    for cs in range(len(pins)))
    return f"""/ {{
        fragment@0 {{ target = <&spi0_cs_pins>;
            mux: __overlay__ {{ brcm,pins = <{" ".join(map(str, pins))}>; }}; }};
        fragment@1 {{ target = <&spi0>;
            bus: __overlay__ {{ status = "okay"; cs-gpios = <{selects}>; }}; }};
        fragment@2 {{ target = <&spi0_pins>; __dormant__ {{ brcm,pins = <10 11>; }}; }};
        fragment@3 {{ target = <&spidev1>;
            __{"overlay" if len(pins) < 2 else "dormant"}__ {{ status = "disabled"; }}; }};
        __overrides__ {{ no_miso = <0>, "=2"; {moves} }};
    }};"""


def muxes(pins):
    return f"&gpio {{ mux: mux {{ brcm,pins = <{pins}>; }}; }}; " \
           "&{/} { user { pinctrl-0 = <&mux>; }; };"


OVERLAYS = {
    "spi0-0cs": spi0(), "spi0-1cs": spi0(8), "spi0-2cs": spi0(8, 7),
    "spi1-1cs": """&gpio { mux: spi1 { brcm,pins = <19 20 21 18>; }; };
        &spi1 { status = "okay"; pinctrl-0 = <&mux>; cs-gpios = <&gpio 18 1>;
                spidev@0 { reg = <0>; status = "okay"; }; };""",
    "hifiberry-dac": '&i2s { status = "okay"; };',
    "gpio-ir": """&{/} { ir: ir@12 { gpios = <&gpio 18 1>; }; };
        / { __overrides__ { gpio_pin = <&ir>, "gpios:4", <&ir>, "reg:0"; }; };""",
    "gpio-hog": """&gpio { hog: hog { gpio-hog; gpios = <26 0>; }; };
        / { __overrides__ { gpio = <&hog>, "gpios:0"; }; };""",
    "uart3": muxes("4 5"), "uart3-pi5": muxes("8 9"), "pwm": muxes("18"),
    "unused-group": "&gpio { spare { brcm,pins = <17>; }; };",
    "lost-alias": '&aliases { spi7 = "/nowhere"; };',
    "unfit": "&nowhere { gpios = <&gpio 17 0>; };",
    "lcd": """&spidev0 { status = "disabled"; };
        &spi0 { status = "okay"; lcd@0 { reg = <0>; dc-gpios = <&gpio 25 0>; }; };""",
    "can": """/ {
        bus: fragment@0 { target = <&spi0>; __overlay__ {
            can: can@1 { reg = <1>; interrupt-parent = <&gpio>; interrupts = <12 8>; }; }; };
        __overrides__ {
            interrupt = <&can>, "interrupts:0"; cs = <&can>, "reg:0"; on = <&can>, "status";
            Socket = <&can>, "interrupts:0{a=17,b=", <24>, "='5'}", <&can>, "mac[=00:01";
            bus = <&bus>, "target:0{0=", <&spi0>, "1=", <&spi1>, "}";
        }; };""",
}


@functools.cache
def partition():
    directory = overlay.scratch()
    (directory / "overlays").mkdir(parents=True)
    for name, text in TREES.items():
        overlay.compile_tree(text).rename(directory / f"{name}.dtb")
    for name, text in OVERLAYS.items():
        overlay.compile_tree("/dts-v1/; /plugin/; / {};" + text).rename(
            directory / f"overlays/{name}.dtbo")
    return directory
