#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Usage: ffmpeg.sh FILE
exec ffmpeg -loglevel error -re -i "$1" -pix_fmt bgra -f fbdev /dev/epaper/fb0
