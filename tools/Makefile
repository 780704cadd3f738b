# SPDX-License-Identifier: GPL-2.0-or-later
#
# make [O=DIR] [CC=...] [PKG_CONFIG=...] [all|examples|install|uninstall|clean]

O		?= ../build/tools
PREFIX		?= /usr/local
PKG_CONFIG	?= pkg-config
CFLAGS		?= -O2 -g

bindir		:= $(DESTDIR)$(PREFIX)/bin
mandir		:= $(DESTDIR)$(PREFIX)/share/man/man1
completiondir	:= $(DESTDIR)$(PREFIX)/share/bash-completion/completions

version		:= $(shell cat ../VERSION)
programs	:= epaperctl epaper-probe
libraries	:= libdrm gdk-pixbuf-2.0 libpng libjpeg libexif lcms2
# These are loaded when a file needs them.
headers_only	:= libtiff-4 libwebpdemux

objects		= $(patsubst %.c,$(O)/obj/%.o,$(wildcard $(1)/*.c common/*.c))
base_flags	:= -std=gnu11 -Wall -Wextra -Wshadow -Wmissing-prototypes \
		   -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DEPAPER_VERSION='"$(version)"' -Icommon

all: $(addprefix $(O)/,$(programs) $(programs:=.1))

examples: $(patsubst ../Documentation/%.c,$(O)/%,$(wildcard ../Documentation/examples/*.c))

# The libraries' headers are system headers: their warnings are not ours.
$(O)/obj/epaperctl/%.o: library_flags = \
	$(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(libraries) $(headers_only)))

$(O)/obj/%.o: %.c ../VERSION Makefile | check-libraries
	@mkdir -p $(@D)
	$(CC) $(base_flags) $(library_flags) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(O)/epaperctl: $(call objects,epaperctl)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs $(libraries)) -ldl -lm

$(O)/epaper-probe: $(call objects,epaper-probe)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/examples/%: ../Documentation/examples/%.c
	@mkdir -p $(@D)
	$(CC) -Wall -Wextra $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $<

$(O)/epaperctl.1: epaperctl/epaperctl.1.in
$(O)/epaper-probe.1: epaper-probe/epaper-probe.1.in
$(addprefix $(O)/,$(programs:=.1)): ../VERSION
	@mkdir -p $(@D)
	sed 's/@VERSION@/$(version)/' $(filter %.in,$^) > $@

check-libraries:
	@$(PKG_CONFIG) --print-errors --exists $(libraries) $(headers_only) || { \
		echo "On Debian: apt install pkgconf libdrm-dev libgdk-pixbuf-2.0-dev" \
		     "libpng-dev libjpeg-dev libexif-dev liblcms2-dev libtiff-dev libwebp-dev" >&2; \
		exit 1; }

install: all
	set -e; for p in $(programs); do \
		install -D -m 755 $(O)/$$p "$(bindir)/$$p"; \
		install -D -m 644 $(O)/$$p.1 "$(mandir)/$$p.1"; \
		install -D -m 644 $$p/completion.bash "$(completiondir)/$$p"; \
	done

uninstall:
	for p in $(programs); do \
		rm -f "$(bindir)/$$p" "$(mandir)/$$p.1" "$(completiondir)/$$p"; \
	done

clean:
	rm -rf $(addprefix $(O)/,obj examples $(programs) $(programs:=.1))

-include $(wildcard $(O)/obj/*/*.d)

.PHONY: all examples check-libraries install uninstall clean
.DELETE_ON_ERROR:
