# SPDX-License-Identifier: GPL-2.0-or-later
"""The line that the simulator logs for each panel at suspend and at shutdown.

No program runs at those moments, so the line stands in for debugfs.
"""

import re
import zlib

from . import ktap


def checksum(glass):
    ppm = b"P6\n%d %d\n255\n" % glass.size + glass.tobytes()
    return f"{zlib.crc32(ppm):08x}"


def assert_left_with(log, moment, index, crc):
    """The panel showed the glass with this checksum, and was at rest."""
    found = re.findall(rf"epaper-sim: panel {index} at {moment}: ([\w ]*)", log)
    ktap.equal(found, [f"crc32 {crc} asleep 1 high_voltage 0 busy 0 violations 0"],
               f"panel {index} at {moment}")
