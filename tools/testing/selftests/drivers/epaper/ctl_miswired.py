#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
# wide: --icount --realtime --panel waveshare-2in13-v4,drop=busy-gpios
#   --panel waveshare-2in13-v4,attached=waveshare-2in13d --panel waveshare-2in13-v4,attached=none
#   --panel e0213a217,set=reg:7 --panel waveshare-2in13-v4,spidev --panel waveshare-2in13d,spidev
#   --panel gdeh0213z18,set=reg:2
"""epaperctl on a machine that is set up wrongly in several ways."""

from lib import ktap
from lib.ctl import FAILURE, FAULT, USAGE, ctl, says
from lib.panel import panels

no_busy_pin, other_family, unplugged, no_chip_select = panels()[:4]


@ktap.case
def doctor_names_each_mistake_before_anything_is_drawn():
    says(ctl("doctor", status=FAILURE),
         f"{no_busy_pin.device}: the driver has not taken {no_busy_pin.name}",
         f"{other_family.device}: panel fault (wrong-family)", "check the overlay's panel name",
         f"{unplugged.device}: panel fault (busy-dead)", "check the panel's cable",
         f"spi1.7: the kernel made no SPI device for {no_chip_select.name}",
         "spi2.2: spidev holds the chip select of gdeh0213z18", "after any other SPI overlay")


@ktap.each([(other_family, "wrong-family"), (unplugged, "busy-dead")])
def drawing_fails_with_the_fault(panel, fault):
    says(ctl("clear", "-d", panel.device, status=FAULT), f"{panel.device}: panel fault ({fault})")


@ktap.case
def a_name_that_fits_two_panels_is_refused():
    says(ctl("clear", "-d", unplugged.name, status=USAGE), other_family.device, unplugged.device)


ktap.main()
