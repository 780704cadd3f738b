# SPDX-License-Identifier: GPL-2.0-or-later
"""The benchmark's half in the test machine: measures each panel, and prints JSON.

A panel is in one slot for the driver and, if there are traces, in another for spidev.
The arguments name those whose clients and partial refreshes are measured too.
"""

import contextlib
import json
import re
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

sys.path.insert(0, "/src/tools/testing/selftests/drivers/epaper")
# The selftests' plumbing, which has no type annotations
selftests = import_module("lib.panel")
Panel = Any

TRACES = Path("/shared/traces")
TRACING = Path("/sys/kernel/tracing")
ALLOCATOR = re.compile(r"trace|kv?malloc|kmem_cache|drm_dev_alloc")
CHARACTER = (40, 112, 48, 124)  # the cell that the traces change
RESET_NS = 1_000_000  # the shortest pulse that the simulator accepts
IDLE_SECONDS = 600
WRONG_PICTURE = 1
PICTURE_COMMANDS = {"ssd16xx": ("24", "26"), "uc81xx": ("10", "13"), "packed": ("10",)}


def elapsed(action: Callable[[], object], clock: Callable[[], int] = time.monotonic_ns) -> int:
    start = clock()
    action()
    return clock() - start


def switches(panel: Panel) -> int:
    """How often the panel's thread has gone to sleep."""
    for status in Path("/proc").glob("[0-9]*/status"):
        with contextlib.suppress(FileNotFoundError):
            text = status.read_text()
            if text.startswith(f"Name:\tepaper/{panel.device}\n"):
                return sum(map(int, re.findall(r"ctxt_switches:\s*(\d+)", text)))
    raise SystemExit(f"{panel}: no thread")


def floor_ns(panel: Panel, picture_bytes: int | None) -> int:
    """BUSY for power-on and for the refresh itself, and the picture on the wire.

    All other BUSY counts against the driver. A full refresh's picture is what it
    has sent, which a selftest holds to the recording's.
    """
    clock = int.from_bytes(Path(panel.sysfs, "of_node/spi-max-frequency").read_bytes(), "big")
    carriers = PICTURE_COMMANDS[panel.facts.family]
    power = last = start = sent = 0
    command = ""
    for line in panel.sim.read("log").splitlines():
        stamp, event, value, *length = line.split()
        if event == "cmd":
            command = value
            sent += int(length[0]) if command in carriers else 0
        elif (event, value) == ("busy", "1"):
            start = int(stamp)
        elif (event, value) == ("busy", "0") and command == "04":
            power = int(stamp) - start
        elif event == "refresh":
            last = int(stamp) - start
    return power + last + (picture_bytes or sent) * 8 * 10**9 // clock


def to_glass(panel: Panel, commit: Callable[[], object],
             picture_bytes: int | None = None) -> dict[str, int]:
    panel.sim.write("log", "")
    before = panel.sim.stats()
    start = time.monotonic_ns()
    commit()
    panel.settle()
    after = panel.sim.stats()
    return {"ns": after["refresh_end_ns"] - start,
            "bytes": after["spi_bytes"] - before["spi_bytes"],
            "fast": after["fast"] - before["fast"],
            "floor_ns": floor_ns(panel, picture_bytes) + RESET_NS * before["asleep"]}


@contextlib.contextmanager
def allocations() -> Iterator[list[str]]:
    """Collects the trace of each allocation in the body: its line, and then its callers."""
    if not (TRACING / "trace").exists():
        subprocess.run(["mount", "-t", "tracefs", "none", TRACING], check=True)
    options = [TRACING / "options" / name for name in ("stacktrace", "sym-offset")]
    events = [TRACING / "events/kmem" / name / "enable" for name in ("kmalloc", "kmem_cache_alloc")]
    traces: list[str] = []
    (TRACING / "trace").write_text("")
    for control in options + events:
        control.write_text("1")
    yield traces
    for control in events:
        control.write_text("0")
    traces += pair_with_callers((TRACING / "trace").read_text())
    if not traces:
        raise SystemExit("the tracer saw no allocation at all")


def pair_with_callers(trace: str) -> Iterator[str]:
    """Another task's entries may come between an allocation and its stack."""
    lines: dict[str, str] = {}
    for task, entry in re.findall(r"(?m)^ *(\S.*?-\d+) +\[(.*\n(?: => .*\n)*)", trace):
        if "call_site" in entry:
            lines[task] = f"{task} {entry}"
        elif task in lines:
            yield lines.pop(task) + entry.partition("\n")[2]


def drivers_own(trace: str) -> bool:
    """Whether the first caller that is no allocator is in the driver."""
    callers = [line for line in trace.splitlines()[1:] if not ALLOCATOR.search(line)]
    return bool(callers) and "[epaper]" in callers[0]


def measure_memory(panel: Panel) -> dict[str, int]:
    bits = {1: 1, 2: 2, 3: 2, 5: 4, 6: 4}[len(panel.facts.inks.split())]
    panel.unbind()
    with allocations() as traces:
        panel.bind()
    # A large block is traced twice.
    blocks = set(re.findall(r"ptr=(\S+) bytes_req=(\d+)", "".join(filter(drivers_own, traces))))
    result = {"memory": sum(int(size) for _, size in blocks),
              "copy": panel.width * panel.height * bits // 8}
    if result["memory"] < result["copy"]:
        raise SystemExit(f"{panel}: the tracer missed the driver's allocations")
    return result


def measure_driver(panel: Panel, in_detail: bool) -> dict[str, Any]:
    result: dict[str, Any] = {"pixels": panel.width * panel.height, "family": panel.facts.family,
                              "assumed": panel.facts.assumed.split(), **measure_memory(panel)}
    panel.write("full_interval", 0)
    canvas = selftests.Canvas(panel.card(), selftests.pictures.scene(panel.size))
    for key, mode in ("full", "full"), ("large", "auto"), ("fast", "fast"):
        if key == "full" or panel.facts.fast:
            panel.assert_at_rest()
            panel.write("refresh_mode", mode)
            canvas.picture = selftests.pictures.inverted(canvas.picture)
            canvas.buffer.draw(canvas.picture)
            result[key] = to_glass(panel, lambda: canvas.card.dirty(canvas.buffer))
    if in_detail:
        measure_clients(panel, canvas, result)
    panel.assert_glass(canvas.picture)
    panel.assert_at_rest()
    panel.close_clients()
    return result


def measure_clients(panel: Panel, canvas: Any, result: dict[str, Any]) -> None:
    plane = -(-panel.width // 8) * panel.height
    card, buffer = canvas.card, canvas.buffer
    panel.assert_at_rest()
    panel.write("refresh_mode", "full")
    asleep = switches(panel)
    time.sleep(IDLE_SECONDS)
    result["idle_wakeups"] = switches(panel) - asleep

    canvas.picture = selftests.pictures.inverted(canvas.picture)
    buffer.draw(canvas.picture)
    result["blocked_ns"] = elapsed(lambda: card.dirty(buffer))
    panel.sim.wait_stat("refreshing", 1)
    time.sleep(0.01)
    waiting = switches(panel)
    time.sleep(0.8 * result["full"]["floor_ns"] / 1e9)
    result["busy_wakeups"] = switches(panel) - waiting
    result["blocked_in_refresh_ns"] = elapsed(lambda: card.dirty(buffer))
    for name, clips in ("frame_cpu_ns", []), ("character_cpu_ns", [CHARACTER]):
        result[name] = min(elapsed(lambda: card.dirty(buffer, clips), time.thread_time_ns)
                           for _ in range(3))
    if not panel.sim.stat("refreshing"):
        raise SystemExit(f"{panel}: the refresh ended too soon to measure in it")
    panel.settle()

    panel.write("refresh_mode", "partial")
    with allocations() as traces:
        canvas.invert(CHARACTER)
        panel.settle()
    result["allocations"] = sum(drivers_own(trace) or trace.startswith("epaper/")
                                for trace in traces)

    if panel.facts.partial:
        canvas.invert(CHARACTER)
        panel.settle()
        cell = selftests.pictures.inverted(canvas.picture.crop(CHARACTER))
        canvas.picture.paste(cell, CHARACTER[:2])
        buffer.draw(cell, CHARACTER[:2])
        if panel.sim.stat("asleep"):
            raise SystemExit(f"{panel}: not awake for the character")
        result["character"] = to_glass(panel, lambda: card.dirty(buffer, [CHARACTER]),
                                       cell.height if panel.facts.windowed else plane)


def partial_bytes(trace: Path) -> int:
    """The fewest bytes in one of the trace's partial refreshes, without its status polls."""
    return min(len(bytes.fromhex("".join(re.findall(r"(?m)^(?:cmd|data|bytes) (.*)", phase))))
               for phase in trace.read_text().split("\nmark ") if phase.startswith("partial"))


def replay(panel: Panel, trace: Path, bulk: bool = False) -> list[tuple[str, dict[str, int]]]:
    """The name and the figures of each phase."""
    panel.sim.write("control", "power-cycle")
    done = subprocess.run(["epaper-replay", "--times", f"--slot={panel.slot['index']}", trace,
                           *["--bulk"] * bulk], capture_output=True, text=True)
    # A library's bug may leave a wrong picture, and takes its time all the same.
    if done.returncode not in (0, WRONG_PICTURE):
        raise SystemExit(done.stderr)
    return [(line.split()[0], {key: int(n) for key, n in re.findall(r"(\w+)=(\d+)", line)})
            for line in done.stdout.splitlines()]


def measure_library(panel: Panel, trace: Path) -> dict[str, int]:
    phases = replay(panel, trace, bulk=panel.name not in sys.argv)
    full = [name for name, _ in phases].index("full")
    result = {"full_ns": sum(phase["elapsed_ns"] for _, phase in phases[:full])
              + phases[full][1]["refresh_end_ns"],
              "display_ns": phases[full][1]["elapsed_ns"],
              "blocked_ns": min(phase["elapsed_ns"] for name, phase in phases
                                if name in ("full", "partial"))}
    partials = [phase for name, phase in phases if name == "partial"]
    if partials:
        result["character_ns"] = min(phase["refresh_end_ns"] for phase in partials)
        result["character_bytes"] = partial_bytes(trace)
    return result


def main() -> None:
    results: dict[str, dict[str, Any]] = {}
    for panel in selftests.panels():
        if panel.bound:
            results[panel.name] = measure_driver(panel, panel.name in sys.argv)
            results[panel.name]["libraries"] = {}
        else:
            results[panel.name]["libraries"] = {
                trace.name.split(".")[1]: measure_library(panel, trace)
                for trace in TRACES.glob(f"{panel.name}.*.trace")}
    print(json.dumps(results))


if __name__ == "__main__":
    main()
