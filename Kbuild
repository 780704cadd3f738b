# SPDX-License-Identifier: GPL-2.0-or-later
# Out of tree there is no Kconfig: make the choices that it would offer.

export CONFIG_DRM_EPAPER := m
# Only test kernels have KUnit built in; DKMS has no use for the tests.
export CONFIG_DRM_EPAPER_KUNIT_TEST := $(if $(filter y,$(CONFIG_KUNIT)),m)

obj-m += drivers/gpu/drm/epaper/
