# SPDX-License-Identifier: GPL-2.0-or-later
"""Builds and boots the test machine."""
