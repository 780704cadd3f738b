#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Usage: weston.sh [OPTION]...
card=$(readlink -f /dev/epaper/card0)
exec seatd-launch -- weston --backend=drm-backend.so --use-pixman --seat=seat-epaper \
	--drm-device="${card##*/}" --continue-without-input --idle-time=0 "$@"
