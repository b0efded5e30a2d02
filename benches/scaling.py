#!/usr/bin/env python3
"""How much longer `inkgrove optimize` takes over a drawing of ten times the size.

usage: scaling.py [NAME...]
"""

import random
import sys
from pathlib import Path

import workloads
from harness import SCRATCH, Command, binary, once, table

OPTIONS = {"dashes": [], "spirograph": [], "rosette": [], "ridges": ["--hide"], "pile": ["--hide"]}
MOST_RATIO = 20
RUNS = 5


def command(inkgrove: Path, name: str, options: list[str]) -> Command:
    drawing = SCRATCH / f"{name}.svg"
    drawing.write_text(workloads.WORKLOADS[name](random.Random(1)))
    return [inkgrove, "optimize", drawing, *options, "-o", SCRATCH / "ours.svg"]


def row(inkgrove: Path, name: str) -> list[str]:
    commands = [command(inkgrove, drawing, OPTIONS[name]) for drawing in (name, f"{name}-large")]
    # The two take turns, so that a busy spell on the machine falls on both.
    rounds = [[once(each) for each in commands] for _ in range(RUNS)]
    small, large = (min(runs, key=lambda run: run.seconds) for runs in zip(*rounds, strict=True))
    ratio = large.seconds / small.seconds
    verdict = "" if ratio <= MOST_RATIO else " **missed**"
    title = " ".join([name, *(f"`{option}`" for option in OPTIONS[name])])
    return [title, f"{small.seconds:.3f}", f"{large.seconds:.3f}", f"{ratio:.1f}{verdict}", f"{large.megabytes:.0f}"]


def main() -> None:
    names = sys.argv[1:] or list(OPTIONS)
    if unknown := [name for name in names if name not in OPTIONS]:
        raise SystemExit(f"no pair is called {unknown[0]}; name any of {', '.join(OPTIONS)}")
    inkgrove = binary()
    table(["Drawing", "Small s", "Large s", "Ratio", "Large MB"], (row(inkgrove, name) for name in names))


if __name__ == "__main__":
    main()
