#!/usr/bin/env python3
"""Write the benchmark drawings as a sketch would export them: one element per stroke, unsorted.

usage: workloads.py FOLDER [--seed N] [NAME...]

Standard library only. Pages are A4 or A3 with user units of one millimetre.
"""

import argparse
import math
import random
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

Point = tuple[float, float]


def page(elements: Iterable[str], width: int = 210, height: int = 297) -> str:
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {width} {height}"><g fill="none" stroke="black" stroke-width="0.3">'
    )
    return "\n".join([head, *elements, "</g></svg>\n"])


def line(a: Point, b: Point) -> str:
    return f'<line x1="{a[0]:.4f}" y1="{a[1]:.4f}" x2="{b[0]:.4f}" y2="{b[1]:.4f}"/>'


def polygon(points: Iterable[Point], extra: str = "") -> str:
    pairs = " ".join(f"{x:.4f},{y:.4f}" for x, y in points)
    return f'<polygon points="{pairs}"{extra}/>'


def plant(generations: int, width: int, height: int) -> str:
    """A bracketed L-system, one <line> per step: long collinear runs and many branch points."""
    word = "F"
    for _ in range(generations):
        word = word.replace("F", "FF+[+F-F-F]-[-F+F+F]")
    x, y, heading, stack, steps = 0.0, 0.0, -math.pi / 2, [], []
    for symbol in word:
        if symbol == "F":
            steps.append(((x, y), (x + math.cos(heading), y + math.sin(heading))))
            x, y = steps[-1][1]
        elif symbol in "+-":
            heading += math.radians(25 if symbol == "+" else -25)
        elif symbol == "[":
            stack.append((x, y, heading))
        else:
            x, y, heading = stack.pop()
    xs, ys = zip(*(p for step in steps for p in step), strict=True)
    left, top = min(xs), min(ys)
    scale = min((width - 20) / (max(xs) - left), (height - 20) / (max(ys) - top))

    def place(p: Point) -> Point:
        return 10 + (p[0] - left) * scale, 10 + (p[1] - top) * scale

    return page((line(place(a), place(b)) for a, b in steps), width, height)


def truchet(rng: random.Random) -> str:
    """Quarter circles that meet end to end: everything merges."""

    def arcs() -> Iterator[str]:
        for row in range(138):
            for column in range(95):
                x, y = 10 + 2 * column, 10 + 2 * row
                if rng.random() < 0.5:
                    yield f'<path d="M{x + 1} {y}A1 1 0 0 1 {x} {y + 1}"/>'
                    yield f'<path d="M{x + 1} {y + 2}A1 1 0 0 1 {x + 2} {y + 1}"/>'
                else:
                    yield f'<path d="M{x + 1} {y}A1 1 0 0 0 {x + 2} {y + 1}"/>'
                    yield f'<path d="M{x + 1} {y + 2}A1 1 0 0 0 {x} {y + 1}"/>'

    return page(arcs())


def cells(rng: random.Random) -> str:
    """Outlined automaton cells: neighbours draw their shared edge twice."""
    return page(
        f'<rect x="{10 + 2 * c}" y="{10 + 2 * r}" width="2" height="2"/>'
        for r in range(138)
        for c in range(95)
        if rng.random() < 0.5
    )


def mesh(rng: random.Random) -> str:
    """A jittered triangle mesh: every inner edge is drawn twice, at any angle."""
    grid = [
        [(12 + 4 * c + rng.uniform(-1.2, 1.2), 12 + 4 * r + rng.uniform(-1.2, 1.2)) for c in range(47)]
        for r in range(69)
    ]
    return page(
        polygon([grid[r][c], corner, grid[r + 1][c + 1]])
        for r in range(68)
        for c in range(46)
        for corner in (grid[r][c + 1], grid[r + 1][c])
    )


def dashes(rng: random.Random, count: int, width: int, height: int, length: float) -> str:
    """Short strokes that seldom touch: pure ordering."""

    def strokes() -> Iterator[str]:
        for _ in range(count):
            x, y, angle = rng.uniform(10, width - 10), rng.uniform(10, height - 10), rng.uniform(0, math.tau)
            yield line((x, y), (x + length * math.cos(angle), y + length * math.sin(angle)))

    return page(strokes(), width, height)


def rings(rng: random.Random) -> str:
    """Closed loops, where the seam is free to move."""
    return page(
        f'<circle cx="{rng.uniform(14, 196):.4f}" cy="{rng.uniform(14, 283):.4f}" r="{rng.uniform(0.8, 4):.4f}"/>'
        for _ in range(3000)
    )


def stack(rng: random.Random) -> str:
    """Opaque overlapping hexagons, for hidden-line removal."""

    def shapes() -> Iterator[str]:
        for _ in range(5000):
            x, y, r, a = rng.uniform(20, 190), rng.uniform(20, 277), rng.uniform(2, 8), rng.uniform(0, 1)
            corners = [
                (x + r * math.cos(a + k * math.tau / 6), y + r * math.sin(a + k * math.tau / 6)) for k in range(6)
            ]
            yield polygon(corners, ' fill="white"')

    return page(shapes())


def ridges(rng: random.Random, count: int) -> str:
    """Opaque ridge lines, each in front of the last, for hidden-line removal."""

    def ridge(base: float) -> str:
        phases = [rng.uniform(0, 6) for _ in range(4)]

        def crest(i: int) -> Point:
            rise = abs(sum(math.sin(i * 0.013 * k**1.6 + phase) / k for k, phase in enumerate(phases, 1)))
            return 15 + 0.3 * i, base - 15 * math.exp(-(((i - 300) / 120) ** 2)) * rise

        return polygon([(15, 280), *map(crest, range(601)), (195, 280)], ' fill="white"')

    return page(ridge(45 + 225 * k / count) for k in range(count))


def pile(rng: random.Random, count: int) -> str:
    """Large opaque discs, most of them wholly hidden."""
    return page(
        f'<circle cx="{rng.uniform(55, 155):.4f}" cy="{rng.uniform(55, 240):.4f}" '
        f'r="{rng.uniform(20, 50):.4f}" fill="white"/>'
        for _ in range(count)
    )


def spirograph(count: int) -> str:
    """One long line that crosses itself again and again."""

    def place(a: float) -> Point:
        return (
            105 + 55 * math.cos(a) + 35 * math.cos(3.0137 * a),
            148 + 55 * math.sin(a) - 35 * math.sin(3.0137 * a),
        )

    return page([polygon(place(0.02 * i) for i in range(count)).replace("polygon", "polyline")])


def rosette(count: int) -> str:
    """Large circles that all cross one another."""
    angles = (i * math.tau / count for i in range(count))
    return page(f'<circle cx="{105 + 40 * math.cos(a):.4f}" cy="{148 + 40 * math.sin(a):.4f}" r="50"/>' for a in angles)


WORKLOADS: dict[str, Callable[[random.Random], str]] = {
    "plant": lambda _: plant(5, 210, 297),
    "truchet": truchet,
    "cells": cells,
    "mesh": mesh,
    "dashes": lambda rng: dashes(rng, 20_000, 210, 297, 1.5),
    "rings": rings,
    "stack": stack,
    "plant-large": lambda _: plant(6, 297, 420),
    "dashes-large": lambda rng: dashes(rng, 200_000, 297, 420, 0.7),
    "ridges": lambda rng: ridges(rng, 80),
    "ridges-large": lambda rng: ridges(rng, 800),
    "pile": lambda rng: pile(rng, 500),
    "pile-large": lambda rng: pile(rng, 5000),
    "spirograph": lambda _: spirograph(50_000),
    "spirograph-large": lambda _: spirograph(500_000),
    "rosette": lambda _: rosette(300),
    "rosette-large": lambda _: rosette(3000),
    "dashes-huge": lambda rng: dashes(rng, 2_000_000, 841, 1189, 0.7),
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="*", help="default: all but dashes-huge")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_intermixed_args()
    args.folder.mkdir(parents=True, exist_ok=True)
    for name in args.names or [n for n in WORKLOADS if n != "dashes-huge"]:
        (args.folder / f"{name}.svg").write_text(WORKLOADS[name](random.Random(args.seed)))
