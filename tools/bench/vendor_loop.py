# SPDX-License-Identifier: GPL-2.0-or-later
"""In the test machine: times the usual loop of a Waveshare script, and prints JSON.

Each panel is in one slot for the driver, and in another for its library's recording.
"""

import json
import time
from importlib import import_module

from measure import CHARACTER, TRACES, Panel, elapsed, replay, selftests

scripts = import_module("lib.scripts")

ROUNDS = 5
PAUSE_SECONDS = 60


def driver_ns(panel: Panel) -> int:
    epd, picture = scripts.epd(panel), panel.scene()

    def loop() -> None:
        scripts.usual_loop(epd, picture)
        panel.settle()

    loop()
    total = 0
    for _ in range(ROUNDS):
        time.sleep(PAUSE_SECONDS)
        picture = selftests.pictures.inverted(picture, CHARACTER)
        total += elapsed(loop)
        panel.assert_glass(picture)
    return total // ROUNDS


def library_ns(panel: Panel) -> int:
    """Clear() is a full refresh like display()'s, of a white picture."""
    phases = dict(reversed(replay(panel, TRACES / f"{panel.name}.waveshare.trace")))
    return sum(phases[name]["elapsed_ns"] for name in ("init", "full", "full", "sleep"))


def main() -> None:
    results: dict[str, dict[str, int]] = {}
    for panel in selftests.panels():
        if panel.bound:
            results[panel.name] = {"ns": driver_ns(panel), "partial": selftests.has_partial(panel)}
            if panel.facts.partial == "partial":
                panel.write("refresh_mode", "partial")
                results[f"{panel.name}, partial"] = {"ns": driver_ns(panel), "partial": True}
        else:
            library = library_ns(panel)
            for name in results.keys() & {panel.name, f"{panel.name}, partial"}:
                results[name]["library_ns"] = library
    print(json.dumps(results))


if __name__ == "__main__":
    main()
