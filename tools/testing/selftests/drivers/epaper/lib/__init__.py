# SPDX-License-Identifier: GPL-2.0-or-later
"""Plumbing for the selftests. Nothing is imported here: host tests have no Pillow."""
