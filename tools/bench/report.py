# SPDX-License-Identifier: GPL-2.0-or-later
"""The benchmark's tables, in reStructuredText so that the manual can take them as they are."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

Results = Mapping[str, Mapping[str, Any]]

SMALL, LARGE = "waveshare-2in13-v4", "waveshare-7in5-v2"


class Conversion(NamedTuple):
    width: int
    height: int
    rotation: int
    inks: int
    dither: int
    driver_ns: int
    kernel_ns: int


def table(title: str, head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [head, *rows]
    widths = [max(len(line[column]) for line in lines) for column in range(len(head))]
    rule = ["=" * width for width in widths]
    return f"{title}\n\n" + "".join(
        "  ".join(cell.ljust(width) for cell, width in zip(line, widths)).rstrip() + "\n"
        for line in [rule, head, rule, *lines[1:], rule])


def judged(text: str, met: bool) -> str:
    return text if met else f"{text} MISSED"


def best(result: Mapping[str, Any], key: str) -> int | None:
    return min((library[key] for library in result["libraries"].values() if key in library),
               default=None)


def ratio(value: float, base: float | None, limit: float, digits: int = 3) -> str:
    return judged(f"{value / base:.{digits}f}", value / base <= limit) if base else "n/a"


def latency(results: Results, kind: str, title: str, limit: float) -> str:
    return table(f"{title} (at most {limit:.2f} of the floor, and below the baseline)",
                 ["panel", "ms", "to floor", "to baseline"],
                 ([name, f"{result[kind]['ns'] / 1e6:.0f}",
                   ratio(result[kind]["ns"], result[kind]["floor_ns"], limit),
                   ratio(result[kind]["ns"], best(result, f"{kind}_ns"), 1)]
                  for name, result in results.items() if kind in result))


def traffic(results: Results) -> str:
    def against(result: Mapping[str, Any], library: str, limit: float) -> str:
        return ratio(result["character"]["bytes"],
                     result["libraries"].get(library, {}).get("character_bytes"), limit)

    return table("SPI bytes for that character (at most 0.1 of Waveshare's, and 1 of GxEPD2's)",
                 ["panel", "bytes", "to Waveshare", "to GxEPD2"],
                 ([name, str(result["character"]["bytes"]), against(result, "waveshare", 0.1),
                   against(result, "gxepd2", 1)]
                  for name, result in results.items() if "character" in result))


def client(results: Results) -> str:
    def none(count: int) -> str:
        return judged(str(count), not count)

    return table("A client's wait for a whole frame, to the baseline's (at most 0.01); the thread's"
                 "\nwake-ups and the driver's allocations for a frame (none)",
                 ["panel", "wait", "in a refresh", "idle wakes", "BUSY wakes", "allocations"],
                 ([name, ratio(result["blocked_ns"], best(result, "blocked_ns"), 0.01, 4),
                   ratio(result["blocked_in_refresh_ns"], best(result, "blocked_ns"), 0.01, 4),
                   none(result["idle_wakeups"]), none(result["busy_wakeups"]),
                   none(result["allocations"])] for name, result in results.items()))


def scale(results: Results) -> str:
    small, large = results[SMALL], results[LARGE]
    return table("Cost of a commit, and memory", ["what", "result", "at most"], [
        ["one character, 800x480 to 122x250",
         ratio(large["character_cpu_ns"], small["character_cpu_ns"], 1.1, 2), "1.1"],
        ["one character to a whole frame, 800x480",
         ratio(large["character_cpu_ns"], large["frame_cpu_ns"], 0.1, 2), "0.1"],
        ["a whole frame per pixel, 800x480 to 122x250",
         ratio(large["frame_cpu_ns"] / large["pixels"], small["frame_cpu_ns"] / small["pixels"],
               1, 2), "1"],
        ["all the driver's memory in planes, 800x480", ratio(large["copies"], 1, 4, 2), "4"]])


def conversion(results: Mapping[str, Sequence[Conversion]]) -> str:
    def slowest(runs: Sequence[Conversion], width: int, style: tuple[int, ...]) -> str:
        speed = min(run.kernel_ns / run.driver_ns for run in runs if run.width == width
                    and (run.rotation > 0, run.inks, run.dither) == style)
        return judged(f"{speed:.2f}", speed >= (4 if style == styles["plain"] else 1))

    styles = {"plain": (0, 2, 0), "rotated": (1, 2, 0), "red": (0, 3, 0), "dithered": (0, 2, 1),
              "all three": (1, 3, 1), "colour": (0, 6, 0), "colour, dithered": (0, 6, 1)}
    sizes = {"122x250": 122, "800x480": 800}
    return table("Conversion: times as fast as ``drm_fb_xrgb8888_to_mono()`` (4 if plain, else 1)",
                 ["style", *(f"{arch} {size}" for arch in results for size in sizes)],
                 ([name, *(slowest(runs, width, style) for runs in results.values()
                           for width in sizes.values())] for name, style in styles.items()))


def vendor_loop(results: Results) -> str:
    return table("A Waveshare script's usual loop (at most 0.2 of the library's time with partial"
                 "\nrefresh, else 0.5)", ["panel", "ms", "library's ms", "to library"],
                 ([name, f"{result['ns'] / 1e6:.0f}", f"{result['library_ns'] / 1e6:.0f}",
                   ratio(result["ns"], result["library_ns"], 0.2 if result["partial"] else 0.5)]
                  for name, result in results.items()))


def panels(results: Results) -> list[str]:
    return [latency(results, "full", "Commit to glass, full refresh from deep sleep", 1.05),
            latency(results, "character", "Commit to glass, one character, awake", 1.10),
            traffic(results), client(results), scale(results)]
