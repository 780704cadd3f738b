# SPDX-License-Identifier: GPL-2.0-or-later
"""What can go wrong. Each message names the device and the cause."""

from __future__ import annotations

import errno


class Error(RuntimeError):
    """The base of the others. It is no OSError, as vendors' scripts log those and succeed."""


class NoPanelError(Error):
    """No such panel is bound to the driver, or it has gone."""


class WrongPanelError(NoPanelError):
    """A vendor's script is for another panel than the attached one."""


class AccessError(Error):
    """The user is not in the group video."""


class InUseError(Error):
    """Another program keeps the panel to itself."""


class FaultError(Error):
    """The panel or its wiring has failed. fault is the word in sysfs."""

    fault = ""


class WaitTimeoutError(Error):
    """The glass was not ready in time. The frame will still be shown."""


class TemperatureError(Error):
    """The panel or the board cannot tell the temperature."""


class PictureError(Error, ValueError):
    """An image or a buffer does not fit the panel."""


class SettingError(Error, ValueError):
    """The driver refuses a value."""


class UnsupportedError(Error):
    """A vendor's script does what only its own library can."""


def from_os(path: object, error: OSError) -> Error:
    if error.errno in (errno.EACCES, errno.EPERM):
        return AccessError(f"{path}: permission denied; run as a member of group video")
    if error.errno in (errno.ENODEV, errno.ENOENT, errno.ENXIO):
        return NoPanelError(f"{path}: the panel has gone")
    return Error(f"{path}: {error.strerror}")
