# SPDX-License-Identifier: GPL-2.0-or-later
"""A client that changes its picture a little at a time."""

import random
import time

from . import pictures


class Canvas:
    """A DRM client's buffer, with the picture that it holds."""

    def __init__(self, card, picture):
        self.card = card
        self.picture = picture.copy()
        self.buffer = card.show(picture)
        self._typed = 0

    def paste(self, patch, at=(0, 0)):
        """Change a rectangle, and report just that."""
        self.picture.paste(patch, at)
        self.buffer.draw(patch, at)
        self.card.dirty(self.buffer, [(*at, at[0] + patch.width, at[1] + patch.height)])

    def invert(self, box=None):
        box = box or (0, 0, *self.picture.size)
        self.paste(pictures.inverted(self.picture.crop(box)), box[:2])

    def type(self):
        """Change the next character cell."""
        row, column = divmod(self._typed, self.picture.width // 7)
        left, top = 7 * column, 11 * (row % (self.picture.height // 11))
        self._typed += 1
        self.invert((left, top, left + 7, top + 11))


def random_updates(panel, canvas, count, seed):
    """Make small changes at every pace, and compare the glass each time that it settles."""
    generator = random.Random(seed)
    for number in range(count):
        size = generator.randint(1, 24), generator.randint(1, 24)
        # The overshoot puts some against each edge.
        at = tuple(min(max(generator.randint(-8, whole - part + 8), 0), whole - part)
                   for whole, part in zip(panel.size, size))
        canvas.paste(pictures.noise(size, generator.random()).convert("RGB"), at)
        pace = generator.choices(("hurry", "pause", "settle", "sleep"), (10, 5, 4, 1))[0]
        if pace == "pause":
            time.sleep(generator.uniform(0, 0.4))
        elif pace != "hurry":
            try:
                panel.assert_shows(canvas.picture)
            except AssertionError as error:
                error.add_note(f"after update {number} of seed {seed!r}")
                raise
            if pace == "sleep":
                panel.assert_at_rest()
    panel.assert_shows(canvas.picture)
