# SPDX-License-Identifier: GPL-2.0-or-later
#
# Inside a kernel tree this is an ordinary kselftest directory. Elsewhere,
# "make run_tests" tests the panels of the machine that it runs on.

# The other tests have no case that can run without the simulator.
TEST_PROGS := $(shell grep -l 'hardware=True' *.py)
TEST_FILES := lib

ifneq ($(wildcard ../../lib.mk),)
include ../../lib.mk
else
all:

run_tests:
	../../../run --here $(TEST_PROGS)

.PHONY: all run_tests
endif
