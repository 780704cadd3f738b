#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Show a picture, then print the panel's state.
set -e

epaperctl show --fill "$1"
epaperctl status
