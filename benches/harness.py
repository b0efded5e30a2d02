"""What the benchmarks share: the release binary, timing of whole processes, and Markdown tables."""

import subprocess
import tempfile
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SCRATCH = ROOT / "target" / "bench"

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float


def binary() -> Path:
    """Build the release binary, and return its path."""
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)
    SCRATCH.mkdir(parents=True, exist_ok=True)
    return ROOT / "target" / "release" / "inkgrove"


def once(command: Command) -> Run:
    """The wall time and peak memory of one run, in SCRATCH. A failure ends the benchmark."""
    with tempfile.TemporaryFile() as log, tempfile.NamedTemporaryFile("r") as peak:
        # A child of Python would report Python's own memory as its peak, so GNU time stands between.
        timed = ["time", "--format=%M", f"--output={peak.name}", *map(str, command)]
        start = time.perf_counter()
        status = subprocess.run(timed, cwd=SCRATCH, stdout=log, stderr=log, check=False).returncode
        seconds = time.perf_counter() - start
        if status:
            log.seek(0)
            raise SystemExit(f"{' '.join(timed[3:])} failed:\n{log.read().decode(errors='replace')[-2000:]}")
        return Run(seconds, int(peak.read()) * 1024 / 1e6)


def best(command: Command, runs: int = 3) -> Run:
    """The quickest of several runs."""
    return min((once(command) for _ in range(runs)), key=lambda run: run.seconds)


def table(heads: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print each row as soon as it is measured."""
    print("| " + " | ".join(heads) + " |\n|" + "---|" * len(heads), flush=True)
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
    print()
