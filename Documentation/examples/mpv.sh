#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Usage: mpv.sh FILE
exec mpv --vo=drm --drm-device=/dev/epaper/card0 --no-audio "$1"
