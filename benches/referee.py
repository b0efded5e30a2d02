#!/usr/bin/env python3
"""Judge a plot file (SVG, G-code or HPGL) without trusting the program that wrote it.

usage: referee.py stats FILE...           strokes, distances and plot time, one JSON line a file
       referee.py same A B [TOLERANCE]    exit 0 if A and B put the same ink on paper (default 0.15 mm)

Needs numpy, shapely and vpype. Lengths are millimetres, y points down, the pen starts at (0, 0).
G-code and HPGL have y up: give --page-height MM to compare them with an SVG.
"""

import argparse
import json
import math
import re
import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import shapely

Strokes = list[np.ndarray]  # each an array of complex points, in drawing order

# The reference machine: a desktop servo plotter.
DRAW_SPEED, DRAW_ACCELERATION, JUNCTION_DEVIATION = 50.0, 200.0, 0.127
TRAVEL_SPEED, TRAVEL_ACCELERATION = 200.0, 400.0
LIFT_AND_DROP_SECONDS = 0.24

NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
MILLIMETRES = {"mm": 1.0, "cm": 10.0, "in": 25.4, "px": 25.4 / 96, "": 25.4 / 96}


class NotPlain(Exception):
    """The SVG needs a full reader."""


def points(text: str) -> np.ndarray:
    return np.array(re.findall(NUMBER, text), dtype=float).view(complex)


def plain_path(data: str) -> Strokes:
    strokes: list[list[complex]] = []
    at = 0j
    for command, arguments in re.findall(r"([A-DF-Za-df-z])([^A-DF-Za-df-z]*)", data):
        if command in "Zz":
            at = strokes[-1][0]
            strokes[-1].append(at)
        elif command in "HVhv":
            for value in map(float, re.findall(NUMBER, arguments)):
                at = {
                    "H": complex(value, at.imag),
                    "V": complex(at.real, value),
                    "h": at + value,
                    "v": at + 1j * value,
                }[command]
                strokes[-1].append(at)
        elif command in "MLml":
            run = points(arguments) if command.isupper() else at + np.cumsum(points(arguments))
            if command in "Mm":
                strokes.append([])
            strokes[-1].extend(run)
            at = run[-1]
        else:
            raise NotPlain
    return [np.array(stroke) for stroke in strokes]


def plain_svg(path: Path) -> Strokes:
    """Read untransformed straight lines quickly."""
    root = ElementTree.parse(path).getroot()
    width = re.fullmatch(f"({NUMBER})(mm|cm|in|px|)", root.get("width", ""))
    box = [float(n) for n in re.findall(NUMBER, root.get("viewBox", ""))]
    if not width or len(box) != 4 or any(box[:2]):
        raise NotPlain
    strokes: Strokes = []
    for element in root.iter():
        if not element.tag.startswith("{http://www.w3.org/2000/svg}"):
            continue
        tag, get = element.tag.split("}")[1], element.attrib.get
        if get("transform") or "none" in re.findall(r"display:\s*(\w+)", get("style", "")) or get("display") == "none":
            raise NotPlain
        if tag == "line":
            strokes.append(points(" ".join(get(key, "0") for key in ("x1", "y1", "x2", "y2"))))
        elif tag in ("polyline", "polygon"):
            run = points(get("points", ""))
            strokes.append(np.append(run, run[:1]) if tag == "polygon" else run)
        elif tag == "path":
            strokes += plain_path(get("d", ""))
        elif tag not in ("svg", "g", "metadata", "title", "desc", "defs") or (tag == "defs" and len(element)):
            raise NotPlain
    scale = float(width[1]) * MILLIMETRES[width[2]] / box[2]
    return [stroke * scale for stroke in strokes]


def read_svg(path: Path) -> Strokes:
    try:
        return plain_svg(path)
    except NotPlain:
        import vpype

        lines, _, _ = vpype.read_svg(str(path), quantization=0.05 * 96 / 25.4)
        return [line * 25.4 / 96 for line in lines]


def arc(start: complex, end: complex, centre: complex, clockwise: bool) -> list[complex]:
    sweep = float(np.angle((end - centre) / (start - centre)))
    if clockwise and sweep >= -1e-9:
        sweep -= math.tau
    if not clockwise and sweep <= 1e-9:
        sweep += math.tau
    count = max(2, math.ceil(abs(sweep) * math.sqrt(abs(start - centre) / (8 * 0.002))))
    return [*(centre + (start - centre) * np.exp(1j * sweep * np.arange(1, count) / count)), end]


def read_gcode(path: Path) -> Strokes:
    """Absolute G-code in which G0 travels and G1, G2 and G3 draw."""
    strokes: list[list[complex]] = []
    at, mode, unit, drawing = 0j, 0, 1.0, False
    for text in path.read_text().upper().splitlines():
        words = re.findall(r"([A-Z])\s*([-+]?[\d.]+)", re.sub(r"\(.*?\)|;.*", "", text))
        for code in (float(value) for letter, value in words if letter == "G"):
            mode = int(code) if code in (0, 1, 2, 3) else mode
            unit = {20.0: 25.4, 21.0: 1.0}.get(code, unit)
            if code == 91:
                sys.exit(f"{path}: relative moves are not supported")
        value = {letter: float(number) * unit for letter, number in words}
        if "X" not in value and "Y" not in value:
            continue
        to = complex(value.get("X", at.real), value.get("Y", at.imag))
        if mode and not drawing:
            strokes.append([at])
        drawing = mode != 0
        if mode == 1:
            strokes[-1].append(to)
        elif mode:
            strokes[-1] += arc(at, to, at + complex(value.get("I", 0), value.get("J", 0)), mode == 2)
        at = to
    return [np.array(stroke) for stroke in strokes]


def read_hpgl(path: Path) -> Strokes:
    strokes: list[list[complex]] = []
    at, down, relative = 0j, False, False
    for command, arguments in re.findall(r"([A-Z]{2})([^;A-Z]*)", path.read_text().upper()):
        if command == "AR":
            x, y, sweep, chord = map(float, re.findall(NUMBER, arguments))
            centre = at + complex(x, y) / 40
            count = math.ceil(abs(sweep / chord))
            run = centre + (at - centre) * np.exp(1j * math.radians(sweep) * np.arange(1, count + 1) / count)
            strokes[-1].extend(run)
            at = run[-1]
        if command not in ("PU", "PD", "PA", "PR"):
            continue
        relative = {"PA": False, "PR": True}.get(command, relative)
        if command == "PD" and not down:
            strokes.append([at])
        down = {"PD": True, "PU": False}.get(command, down)
        for point in points(arguments) / 40:
            at = at + point if relative else point
            if down:
                strokes[-1].append(at)
    return [np.array(stroke) for stroke in strokes]


def read(path: Path, page_height: float | None = None) -> Strokes:
    if path.suffix.lower() == ".svg":
        strokes = read_svg(path)
    else:
        strokes = read_hpgl(path) if path.suffix.lower() in (".hpgl", ".plt") else read_gcode(path)
        if page_height is not None:
            strokes = [stroke.conj() + 1j * page_height for stroke in strokes]
    return [stroke for stroke in strokes if len(stroke)]


def move_seconds(length: np.ndarray, entry2: np.ndarray, exit2: np.ndarray, speed: float, acceleration: float) -> float:
    """Trapezoidal moves, given the squares of their entry and exit speeds."""
    peak2 = np.clip(acceleration * length + (entry2 + exit2) / 2, 1e-12, speed**2)
    peak = np.sqrt(peak2)
    cruise = np.maximum(length - (2 * peak2 - entry2 - exit2) / (2 * acceleration), 0)
    return float(np.sum((2 * peak - np.sqrt(entry2) - np.sqrt(exit2)) / acceleration + cruise / peak))


def segments(strokes: Strokes) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Starts, ends and stroke numbers of all segments; a lone point counts as one of no length."""
    strokes = [np.repeat(stroke, 2) if len(stroke) == 1 else stroke for stroke in strokes]
    owner = np.repeat(np.arange(len(strokes)), [len(stroke) - 1 for stroke in strokes])
    return np.concatenate([s[:-1] for s in strokes]), np.concatenate([s[1:] for s in strokes]), owner


def drawing_seconds(step: np.ndarray, owner: np.ndarray) -> float:
    """Full look-ahead with junction-deviation cornering; every stroke starts and ends at rest."""
    step, owner = step[abs(step) > 1e-9], owner[abs(step) > 1e-9]
    if not len(step):
        return 0.0
    half_sine = np.minimum(np.cos(np.angle(step[1:] / step[:-1]) / 2), 1 - 1e-12)
    corner2 = np.minimum(DRAW_ACCELERATION * JUNCTION_DEVIATION * half_sine / (1 - half_sine), DRAW_SPEED**2)
    cap2 = np.concatenate([[0], np.where(owner[1:] == owner[:-1], corner2, 0), [0]])
    reach = 2 * DRAW_ACCELERATION * np.concatenate([[0], np.cumsum(abs(step))])
    forward = reach + np.minimum.accumulate(cap2 - reach)
    backward = np.minimum.accumulate((cap2 + reach)[::-1])[::-1] - reach
    speed2 = np.maximum(np.minimum(forward, backward), 0)
    return move_seconds(abs(step), speed2[:-1], speed2[1:], DRAW_SPEED, DRAW_ACCELERATION)


def stats(strokes: Strokes) -> dict[str, float]:
    if not strokes:
        return {"strokes": 0, "segments": 0, "draw_mm": 0, "travel_mm": 0, "draw_s": 0, "travel_s": 0, "plot_s": 0}
    start, end, owner = segments(strokes)
    hops = abs(np.array([s[0] for s in strokes]) - np.array([0j, *(s[-1] for s in strokes[:-1])]))
    rest = np.zeros(len(hops))
    draw_s = drawing_seconds(end - start, owner)
    travel_s = move_seconds(hops, rest, rest, TRAVEL_SPEED, TRAVEL_ACCELERATION)
    figures = {
        "draw_mm": abs(end - start).sum(),
        "travel_mm": hops.sum(),
        "draw_s": draw_s,
        "travel_s": travel_s,
        "plot_s": draw_s + travel_s + LIFT_AND_DROP_SECONDS * len(strokes),
    }
    return {"strokes": len(strokes), "segments": len(start), **{k: round(float(v), 1) for k, v in figures.items()}}


def farthest(strokes: Strokes, others: Strokes, samples: int = 150_000) -> float:
    """How far from `others` the ink of `strokes` strays, sampled at its vertices and along its length."""
    if not strokes or not others:
        return math.inf if strokes else 0.0
    start, end, _ = segments(strokes)
    rng, length = np.random.default_rng(0), abs(end - start) + 1e-12
    pick = rng.choice(len(start), samples // 2, p=length / length.sum())
    vertices = rng.permutation(np.concatenate(strokes))[: samples // 2]
    probes = np.concatenate([start[pick] + (end - start)[pick] * rng.random(len(pick)), vertices])
    start, end, _ = segments(others)
    tree = shapely.STRtree(shapely.linestrings(np.stack([start, end], 1).view(float).reshape(-1, 2, 2)))
    _, distance = tree.query_nearest(shapely.points(probes.real, probes.imag), return_distance=True, all_matches=False)
    return float(distance.max())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("verb", choices=["stats", "same"])
    parser.add_argument("files", nargs="+")
    parser.add_argument("--page-height", type=float)
    args = parser.parse_args()
    if args.verb == "stats":
        for name in args.files:
            print(json.dumps({"file": Path(name).name, **stats(read(Path(name), args.page_height))}))
        return 0
    a, b = (read(Path(name), args.page_height) for name in args.files[:2])
    tolerance = float(args.files[2]) if len(args.files) > 2 else 0.15
    lost, added = farthest(a, b), farthest(b, a)
    print(json.dumps({"lost_mm": round(lost, 4), "added_mm": round(added, 4), "tolerance_mm": tolerance}))
    return int(max(lost, added) > tolerance)


if __name__ == "__main__":
    sys.exit(main())
