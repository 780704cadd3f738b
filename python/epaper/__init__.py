# SPDX-License-Identifier: GPL-2.0-or-later
"""Draw on the panels of the epaper driver.

    panel = epaper.open()
    panel.show(Image.new("RGB", panel.size, "white"))
    panel.wait()

"python3 -m epaper SCRIPT" runs a script that was written for a vendor's library.
"""

from .errors import (AccessError, Error, FaultError, InUseError, NoPanelError, PictureError,
                     SettingError, TemperatureError, UnsupportedError, WaitTimeoutError,
                     WrongPanelError)
from .find import open as open, panels  # noqa: F401
from .inks import COLOURS
from .panel import Panel

# Without open(), which "import *" would put in place of Python's.
__all__ = ["AccessError", "COLOURS", "Error", "FaultError", "InUseError", "NoPanelError", "Panel",
           "PictureError", "SettingError", "TemperatureError", "UnsupportedError",
           "WaitTimeoutError", "WrongPanelError", "panels"]
