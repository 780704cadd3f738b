# SPDX-License-Identifier: GPL-2.0-or-later
"""The parts of epaper-config. They must run on Bullseye's Python 3.9."""
