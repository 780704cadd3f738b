# SPDX-License-Identifier: GPL-2.0-or-later
# Out of tree there is no Kconfig: make the choices that it would offer.

export CONFIG_DRM_EPAPER := m
export CONFIG_DRM_EPAPER_KUNIT_TEST := $(if $(CONFIG_KUNIT),m)

obj-m += drivers/gpu/drm/epaper/
