# SPDX-License-Identifier: GPL-2.0-or-later

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: modules tools install uninstall deb demo test test-thorough test-debug test-kernels \
	test-clients test-boot test-install fuzz lint build-matrix bench panels docs clean help

modules: ## build epaper.ko for the running kernel, or the one in KDIR
	@test -d "$(KDIR)" || { echo "no kernel headers in $(KDIR): install them, or set KDIR" >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

tools: ## build epaperctl and epaper-probe
	$(MAKE) -C tools

install: ## set up a Raspberry Pi for PANEL=name, or PANEL=auto for an Inky
	@tools/install/install

uninstall: ## undo that
	@tools/install/uninstall

deb: ## build the packages epaper-dkms, epaper-tools and python3-epaper
	@tools/install/build-deb

demo: ## draw IMAGE=file on a simulated PANEL=name
	@tools/vm/demo

test: ## run the selftests on simulated panels
	@tools/testing/run

test-thorough: ## the same, with every case on every panel
	@tools/testing/run --thorough

test-debug: ## the selftests and KUnit, on a kernel with KASAN and lockdep
	@tools/testing/run --kernel debug

test-kernels: ## the selftests on 6.1, on 6.18 and on 32-bit ARM
	@tools/testing/run --kernel 6.1
	@tools/testing/run --kernel 6.18
	@tools/testing/run --arch armhf

test-clients: ## test Weston, Xorg and other unmodified clients
	@tools/testing/run --group clients

test-boot: ## test with the real plymouth and initramfs-tools
	@tools/testing/run --group boot

test-install: ## test the packages with DKMS in the test machine
	@tools/testing/run --group install

fuzz: ## feed epaperctl's parsers mutated files, under sanitizers
	@tools/testing/fuzz/run

lint: ## run the linters and type checkers
	@tools/testing/lint

build-matrix: ## build for every supported kernel
	@tools/testing/build-matrix

bench: ## measure speed against other libraries
	@tools/bench/run

panels: ## write the lists of panels again from their entries
	@tools/panels/generate

docs: ## build the manual in build/html
	sphinx-build -q -W -d build/doctrees Documentation build/html

clean: ## remove what was built in this directory
	if test -d "$(KDIR)"; then $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean; fi
	rm -rf build

help: ## list the targets
	@sed -n 's/^\([a-z-]*\): ## /\1\t/p' Makefile | expand -t 15
