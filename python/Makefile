# SPDX-License-Identifier: GPL-2.0-or-later
# The Python module, for both "make install" and the python3-epaper package.

FILES = $(shell find epaper -name '*.py' -o -name '*.ini' -o -name py.typed)

# Whatever the prefix: the directories under /usr/local are lost with each new version of Python.
install:
	set -e; for file in $(FILES); do \
		install -D -m 644 $$file "$(DESTDIR)/usr/lib/python3/dist-packages/$$file"; \
	done

.PHONY: install
