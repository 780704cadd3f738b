#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Usage: cage.sh PROGRAM [ARGUMENT]...
WLR_RENDERER=pixman WLR_DRM_DEVICES=/dev/epaper/card0 WLR_LIBINPUT_NO_DEVICES=1 \
	LIBSEAT_BACKEND=seatd QT_QPA_PLATFORM=wayland QT_WAYLAND_DISABLE_WINDOWDECORATION=1 \
	exec cage -- "$@"
