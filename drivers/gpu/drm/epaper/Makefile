# SPDX-License-Identifier: GPL-2.0-or-later

epaper-y := \
	epaper_bus.o \
	epaper_busy.o \
	epaper_controller.o \
	epaper_convert.o \
	epaper_drv.o \
	epaper_frames.o \
	epaper_hwmon.o \
	epaper_ids.o \
	epaper_inks.o \
	epaper_kms.o \
	epaper_planes.o \
	epaper_policy.o \
	epaper_read.o \
	epaper_refresh.o \
	epaper_script.o \
	epaper_ssd16xx.o \
	epaper_sysfs.o \
	epaper_uc81xx.o \
	epaper_wire.o
epaper-y += \
	panels/acep.o \
	panels/four_ink.o \
	panels/four_ink_large.o \
	panels/inky_first.o \
	panels/spectra.o \
	panels/ssd1608.o \
	panels/ssd1675.o \
	panels/ssd1677.o \
	panels/ssd168x.o \
	panels/ssd168x_boards.o \
	panels/ssd168x_red.o \
	panels/uc8151.o \
	panels/uc8159.o \
	panels/uc8179.o \
	panels/uc81xx.o \
	panels/uc81xx_red.o
epaper-$(CONFIG_DRM_FBDEV_EMULATION) += epaper_fbdev.o

# For define_trace.h to find epaper_trace.h
CFLAGS_epaper_refresh.o := -I$(src)

obj-$(CONFIG_DRM_EPAPER) += epaper.o
obj-$(CONFIG_DRM_EPAPER_KUNIT_TEST) += epaper_kunit.o

epaper_kunit-y := \
	tests/epaper_convert_test.o \
	tests/epaper_policy_test.o
