# SPDX-License-Identifier: GPL-2.0-or-later
O ?= ../../../build/tools
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2
WARNINGS := -Wall -Wextra

$(O)/epaper-replay: $(wildcard *.c *.h)
	mkdir -p $(O)
	$(CC) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(shell $(PKG_CONFIG) --cflags libpng) $(LDFLAGS) \
		-o $@ $(filter %.c,$^) $(shell $(PKG_CONFIG) --libs libpng)
