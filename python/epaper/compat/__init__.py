# SPDX-License-Identifier: GPL-2.0-or-later
"""Stand-ins for Waveshare's and Pimoroni's libraries, which draw through the driver."""
