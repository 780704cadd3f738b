# SPDX-License-Identifier: GPL-2.0-or-later
"""The benchmark's tables, in reStructuredText so that the manual can take them as they are."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

Results = Mapping[str, Mapping[str, Any]]

SMALL, LARGE = "waveshare-2in13-v4", "waveshare-7in5-v2"
FASTEST = SMALL, "waveshare-4in2-v2"
# One of each controller that has a partial refresh, and two that have colour.
IN_DETAIL = (SMALL, LARGE, "waveshare-2in13d", "lcmen2r13efc1", "waveshare-2in13-v2",
             "waveshare-4in26", "gdeh0213z18", "waveshare-7in3e")
MANY_PIXELS = 400 * 300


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


def worst(results: Results, title: str, limit: float,
          figure: Callable[[Mapping[str, Any]], float | None], digits: int = 3) -> str:
    """The panel of each family with the largest figure. Some have none."""
    families: dict[str, list[tuple[float, str]]] = {}
    for name, result in results.items():
        if (value := figure(result)) is not None:
            families.setdefault(result["family"], []).append((value, name))
    return table(f"{title} (at most {limit:g})", ["family", "panels", "over", "worst", "ratio"],
                 ([family, str(len(found)), str(sum(value > limit for value, _ in found)),
                   max(found)[1], ratio(max(found)[0], 1, limit, digits)]
                  for family, found in sorted(families.items())))


def to_floor(kind: str) -> Callable[[Mapping[str, Any]], float | None]:
    return lambda result: result[kind]["ns"] / result[kind]["floor_ns"] if kind in result else None


def to_library(result: Mapping[str, Any]) -> float | None:
    theirs = best(result, "full_ns")
    return result["full"]["ns"] / theirs if theirs else None


def copies(result: Mapping[str, Any]) -> float | None:
    return result["memory"] / result["copy"] if result["pixels"] >= MANY_PIXELS else None


def large_change(results: Results) -> str:
    def gain(name: str, result: Mapping[str, Any]) -> str:
        if "fast" in result["assumed"]:
            return "no time is published"
        return ratio(result["large"]["ns"], best(result, "display_ns"),
                     0.55 if name in FASTEST else 1,
                     2) + ", with an assumed normal time" * ("full" in result["assumed"])

    return table("A large change at default settings, where that is a fast refresh, to Waveshare's"
                 f"\n``display()`` (at most 0.55 on {' and '.join(FASTEST)})",
                 ["panel", "ratio"],
                 ([name, gain(name, result)] for name, result in results.items()
                  if result.get("large", {}).get("fast")))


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
                   none(result["allocations"])] for name, result in results.items()
                  if name in IN_DETAIL))


def scale(results: Results) -> str:
    small, large = results[SMALL], results[LARGE]
    return table("Cost of a commit", ["what", "result", "at most"], [
        ["one character, 800x480 to 122x250",
         ratio(large["character_cpu_ns"], small["character_cpu_ns"], 1.1, 2), "1.1"],
        ["one character to a whole frame, 800x480",
         ratio(large["character_cpu_ns"], large["frame_cpu_ns"], 0.1, 2), "0.1"],
        ["a whole frame per pixel, 800x480 to 122x250",
         ratio(large["frame_cpu_ns"] / large["pixels"], small["frame_cpu_ns"] / small["pixels"],
               1, 2), "1"]])


def vendor_loop(results: Results) -> str:
    return table("A Waveshare script's usual loop (at most 0.2 of the library's time with partial"
                 "\nrefresh, else 0.5)", ["panel", "ms", "library's ms", "to library"],
                 ([name, f"{result['ns'] / 1e6:.0f}", f"{result['library_ns'] / 1e6:.0f}",
                   ratio(result["ns"], result["library_ns"], 0.2 if result["partial"] else 0.5)]
                  for name, result in results.items()))


def panels(results: Results) -> list[str]:
    return [worst(results, "Commit to glass, full refresh from deep sleep, to the floor", 1.02,
                  to_floor("full")),
            worst(results, "The same, to the baseline", 1, to_library),
            worst(results, "A fast refresh, to its floor", 1.02, to_floor("fast")),
            large_change(results),
            latency(results, "character", "Commit to glass, one character, awake", 1.10),
            traffic(results), client(results), scale(results),
            worst(results, "All of the driver's memory, in copies of the picture, from 400x300 up",
                  4, copies, 2)]
