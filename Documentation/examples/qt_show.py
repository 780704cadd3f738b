#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""Show a picture through Qt until interrupted."""

import signal
import sys

from PyQt5.QtGui import QPixmap
from PyQt5.QtWidgets import QApplication, QLabel

signal.signal(signal.SIGINT, signal.SIG_DFL)
application = QApplication(sys.argv)
label = QLabel()
label.setPixmap(QPixmap(sys.argv[1]))
label.showFullScreen()
application.exec()
