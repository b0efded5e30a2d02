#!/usr/bin/env python3
"""Plot time and speed of `inkgrove optimize` beside vpype, judged by the referee.

usage: optimizer.py [FOLDER] [NAME...]

FOLDER holds the four real drawings that docs/benchmarks.md names; without it, their rows are left out.
"""

import random
import sys
from collections.abc import Iterator
from pathlib import Path

import referee
import workloads
from harness import SCRATCH, best, binary, once, table

TARGETS_S = {
    "mesh": 1200, "cells": 2380, "truchet": 1850, "plant": 4650, "rings": 2730, "dashes": 9970, "stack": 2090,
    "plant-large": 30_000, "dashes-large": 82_000,
    "plotter": 450, "voronoi": 615, "svg_font_text": 167, "multi_skull": 7200,
}  # fmt: skip
TIMES_FASTER = {"truchet": 50, "mesh": 50, "dashes": 50, "rings": 30}
VPYPE = Path(sys.executable).with_name("vpype")
USUAL = ["linemerge", "-t", "0.05mm", "linesimplify", "-t", "0.05mm", "reloop", "linesort"]
SECOND_PASSES = ("--remove-overlaps", "--retrace 5mm", "--retrace 20mm")
OURS, THEIRS = SCRATCH / "ours.svg", SCRATCH / "theirs.svg"


def drawings(arguments: list[str]) -> dict[str, Path]:
    folders = [Path(argument).resolve() for argument in arguments if argument not in TARGETS_S]
    found = {}
    for name in [argument for argument in arguments if argument in TARGETS_S] or TARGETS_S:
        if name in workloads.WORKLOADS:
            found[name] = SCRATCH / f"{name}.svg"
            found[name].write_text(workloads.WORKLOADS[name](random.Random(1)))
        elif folders:
            found[name] = folders[0] / f"{name}.svg"
    return found


def usual_command(name: str, drawing: Path) -> list[str | Path]:
    """The arguments with which vpype writes THEIRS."""
    return ["read", "-q", "0.05mm", drawing, *["occult"] * (name == "stack"), *USUAL, "write", THEIRS]


def plot_s(path: Path) -> float:
    return referee.stats(referee.read(path))["plot_s"]


def compare(inkgrove: Path, name: str, drawing: Path) -> list[str]:
    hidden = name == "stack"
    peer = once([VPYPE, *usual_command(name, drawing)])
    command: list[str | Path] = [inkgrove, "optimize", drawing, *["--hide"] * hidden, "-o", OURS]
    quick = best([*command, "--effort", "quick"])
    ours = best(command, 5)
    # The input of a hidden-line run has more ink than is right, so there vpype's result is the reference.
    strokes, right = referee.read(OURS), referee.read(THEIRS if hidden else drawing)
    gap = max(referee.farthest(strokes, right), referee.farthest(right, strokes))
    time_s = referee.stats(strokes)["plot_s"]
    verdict = "" if time_s <= TARGETS_S[name] and gap <= 0.1 else " **missed**"
    ratio = peer.seconds / ours.seconds
    faster = f"{ratio:.0f}×" + ("" if ratio >= TIMES_FASTER.get(name, 1) else " **missed**")
    return [
        name, f"{plot_s(THEIRS):,.0f}", f"{TARGETS_S[name]:,}", f"{time_s:,.0f}{verdict}", f"{gap:.3f}",
        f"{peer.seconds:.1f}", f"{ours.seconds:.3f}", faster, f"{quick.seconds:.3f}",
        f"{ours.megabytes:.0f}",
    ]  # fmt: skip


def variations(inkgrove: Path, found: dict[str, Path]) -> Iterator[list[str]]:
    for name in (name for name in ("plant", "voronoi", "cells", "dashes") if name in found):
        row: list[str] = [name]
        for options in ("--effort quick", "", "--effort thorough", *SECOND_PASSES):
            once([inkgrove, "optimize", found[name], *options.split(), "-o", OURS])
            row.append(f"{plot_s(OURS):,.0f}")
        yield row


def main() -> None:
    inkgrove = binary()
    found = drawings(sys.argv[1:])
    heads = ["Drawing", "vpype plot s", "Target s", "Our plot s", "Ink moved mm"]
    heads += ["vpype run s", "Our run s", "Faster", "Quick run s", "Our MB"]
    table(heads, (compare(inkgrove, name, drawing) for name, drawing in found.items()))
    heads = ["Plot s", "quick", "normal", "thorough", *(f"`{options}`" for options in SECOND_PASSES)]
    table(heads, variations(inkgrove, found))


if __name__ == "__main__":
    main()
