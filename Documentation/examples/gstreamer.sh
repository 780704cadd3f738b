#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Usage: gstreamer.sh FILE
exec gst-launch-1.0 filesrc location="$1" ! decodebin ! videoconvert ! videoscale ! \
	kmssink driver-name=epaper force-modesetting=true
