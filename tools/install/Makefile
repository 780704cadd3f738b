# SPDX-License-Identifier: GPL-2.0-or-later
# All that goes with the module, for both "make install" and the epaper-dkms
# package: its source, the overlay, the udev rules and epaper-config.

TOP	:= ../..
VERSION	:= $(shell cat $(TOP)/VERSION)
O	?= $(TOP)/build/install
PREFIX	?= /usr/local

# dtc takes fragments for devices, and parameters named *-gpio for GPIOs.
DTC_FLAGS := -@ -Wno-unit_address_vs_reg -Wno-gpios_property

SOURCES = dkms.conf Kbuild VERSION $(shell cd $(TOP) && find drivers -type f \
	\( -name '*.[ch]' -o -name Makefile -o -name Kbuild -o -name Kconfig \) ! -name '*.mod.c')

all: $(O)/epaper.dtbo $(O)/epaper-config

$(O)/epaper.dtbo: $(TOP)/dt-bindings/overlays/epaper-overlay.dts | $(O)
	dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $<

$(O)/epaper-config: epaper-config $(TOP)/VERSION | $(O)
	sed 's/@VERSION@/$(VERSION)/' $< > $@

$(O):
	mkdir -p $@

# DKMS, udev and initramfs-tools look under /usr, whatever the prefix.
install: all
	set -e; for file in $(SOURCES); do \
		install -D -m 644 $(TOP)/$$file "$(DESTDIR)/usr/src/epaper-$(VERSION)/$$file"; \
	done
	install -D -m 644 72-epaper.rules "$(DESTDIR)/usr/lib/udev/rules.d/72-epaper.rules"
	install -D -m 755 epaper-udev "$(DESTDIR)/usr/lib/udev/epaper-udev"
	install -D -m 755 initramfs-hook "$(DESTDIR)/usr/share/initramfs-tools/hooks/epaper"
	install -D -m 755 $(O)/epaper-config "$(DESTDIR)$(PREFIX)/sbin/epaper-config"
	install -D -m 644 -t "$(DESTDIR)$(PREFIX)/share/epaper/epaper_config" epaper_config/*.py
	install -D -m 644 epaper-config.8 "$(DESTDIR)$(PREFIX)/share/man/man8/epaper-config.8"
	install -D -m 644 $(O)/epaper.dtbo "$(DESTDIR)$(PREFIX)/share/epaper/epaper.dtbo"
	install -D -m 644 $(TOP)/dt-bindings/overlays/README \
		"$(DESTDIR)$(PREFIX)/share/doc/epaper/overlay.txt"

.PHONY: all install
.DELETE_ON_ERROR:
