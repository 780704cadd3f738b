#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Usage: sdl2.sh PROGRAM [ARGUMENT]...
card=$(readlink -f /dev/epaper/card0)
SDL_VIDEODRIVER=kmsdrm SDL_KMSDRM_DEVICE_INDEX=${card##*card} exec "$@"
