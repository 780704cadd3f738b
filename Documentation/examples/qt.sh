#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Usage: qt.sh PROGRAM [ARGUMENT]...
QT_QPA_PLATFORM=linuxfb:fb=/dev/epaper/fb0:nographicsmodeswitch QT_QPA_FB_HIDECURSOR=1 exec "$@"
