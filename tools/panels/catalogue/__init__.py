# SPDX-License-Identifier: GPL-2.0-or-later
"""The entries of the panels, and the files that are derived from them."""
