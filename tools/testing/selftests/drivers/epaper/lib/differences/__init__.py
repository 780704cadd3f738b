# SPDX-License-Identifier: GPL-2.0-or-later
"""Where the driver departs from each recording, and why, in the notation of lib/exchange.py.

Each entry is (steps, what stands in their place, the reason). They apply in order.
"""
