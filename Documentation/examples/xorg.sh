#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Usage: xorg.sh /PATH/OF/CLIENT [ARGUMENT]...
exec xinit "$@" -- :1 -config "$(realpath "$(dirname "$0")")/xorg.conf" -nocursor -s 0
