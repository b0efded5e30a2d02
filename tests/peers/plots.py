#!/usr/bin/env python3
"""Read inkgrove's plots back with other programs: LinuxCNC's rs274, hp2xx, and the referee.

usage: plots.py BINARY [FOLDER]      with benches/ on PYTHONPATH; every SVG in FOLDER is checked too
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import referee

ROOT = Path(__file__).resolve().parents[2]
AWKWARD = """<svg xmlns="http://www.w3.org/2000/svg" xmlns:i="http://www.inkscape.org/namespaces/inkscape"
width="100mm" height="80mm" viewBox="0 0 100 80" fill="none" stroke="black" stroke-width=".3" stroke-linecap="round">
<g i:groupmode="layer" i:label="!2 Grün (wet?)"><circle cx="30" cy="30" r="20"/><path d="M5 70h0"/></g>
<g i:groupmode="layer" i:label="MSG, 100% ;)"><path d="M10 75Q50 74.9 90 75M60 10C90 80 50 20 60 60"/></g></svg>"""


def run(*command: str | Path) -> str:
    done = subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL, check=False)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout[-600:]}{done.stderr[-600:]}")
    return done.stdout


def expect_same(what: str, ours: referee.Strokes, right: referee.Strokes, tolerance: float) -> None:
    gap = max(referee.farthest(ours, right, 20_000), referee.farthest(right, ours, 20_000))
    print(f"{what}: within {gap:.4f} mm")
    if gap > tolerance or not ours:
        sys.exit(f"{what}: the ink differs by more than {tolerance} mm")


def interpreted(program: Path, page_height: float) -> referee.Strokes:
    """What LinuxCNC would draw: the moves that it makes while Z is on the paper."""
    strokes: list[list[complex]] = []
    at, down = 0j, False
    for name, arguments in re.findall(r"(STRAIGHT_\w+|ARC_FEED)\((.*)\)", run("rs274", "-g", program)):
        numbers = [float(number) for number in arguments.split(",")]
        to, z = complex(*numbers[:2]), numbers[5 if name == "ARC_FEED" else 2]
        if z <= 0 and not down:
            strokes.append([at])
        down = z <= 0
        if down and name == "STRAIGHT_TRAVERSE":
            sys.exit(f"{program}: a rapid move with the pen down")
        if down:
            strokes[-1] += referee.arc(at, to, complex(*numbers[2:4]), numbers[4] < 0) if name == "ARC_FEED" else [to]
        at = to
    return [np.array(stroke).conj() + 1j * page_height for stroke in strokes]


def cornered(strokes: referee.Strokes) -> referee.Strokes:
    """Moved so that their bounds start at the origin."""
    points = np.concatenate(strokes)
    return [stroke - complex(points.real.min(), points.imag.min()) for stroke in strokes]


def through_hp2xx(program: Path) -> referee.Strokes:
    """What hp2xx draws, at true size. It moves the drawing to its own origin."""
    plain = program.with_suffix(".gpt")
    run("hp2xx", "--quiet", "--truesize", "--mode=gpt", f"--outfile={plain}", program)
    blocks = re.split(r"\n\s*\n", re.sub(r"#.*\n", "", plain.read_text()))
    return cornered([referee.points(block).conj() for block in blocks if block.strip()])


def check_machines(binary: str, name: str, art: list[str], folder: Path) -> None:
    svg, gcode, hpgl = (folder / f"out.{extension}" for extension in ("svg", "ngc", "hpgl"))
    for machine, options, tolerance in (("generic", [], 0.002), ("linuxcnc", ["--arcs"], 0.03), ("grbl-z", [], 0.002)):
        run(binary, *art, "--machine", machine, *options, "-o", svg, "-o", gcode)
        height = float(re.findall(r'height="([\d.]+)mm"', svg.read_text())[0])
        expect_same(f"{name}, {machine} through rs274", interpreted(gcode, height), referee.read(svg), tolerance)
    for machine, options, tolerance in (("generic", [], 0.06), ("hp7475a", [], 0.06), ("hp7475a", ["--arcs"], 0.08)):
        run(binary, *art, "--machine", machine, *options, "-o", svg, "-o", hpgl)
        what = " ".join([f"{name}, {machine}", *options, "through hp2xx"])
        expect_same(what, through_hp2xx(hpgl), cornered(referee.read(svg)), tolerance)


def check_test_sheet(binary: str, folder: Path) -> None:
    """Its pen-up pass and its parking must leave no ink."""
    sheet = [binary, "test-sheet", "--pens", "black,red:0.8"]
    plot, gcode, hpgl = (folder / f"sheet.{extension}" for extension in ("svg", "ngc", "hpgl"))
    for machine in ("generic", "grbl-z", "grbl-pen-servo", "fluidnc", "linuxcnc", "grbl-servo", "idraw-2"):
        run(*sheet, "--machine", machine, "-o", plot, "-o", gcode)
        # LinuxCNC insists on an end, which the profiles for servos leave out.
        gcode.write_text(gcode.read_text() + "M2\n")
        if machine in ("grbl-servo", "idraw-2"):  # Z0 is not their paper, so only the syntax can be checked
            run("rs274", "-g", gcode)
        else:
            expect_same(f"test sheet, {machine} through rs274", interpreted(gcode, 148), referee.read(plot), 0.002)
    for machine in ("hp7475a", "hp7475a-a3"):
        run(*sheet, "--machine", machine, "-o", plot, "-o", hpgl)
        expect_same(f"test sheet, {machine} through hp2xx", through_hp2xx(hpgl), cornered(referee.read(plot)), 0.06)


def check_drawing(binary: str, drawing: Path, folder: Path) -> None:
    plain, fast, gcode = folder / "plain.svg", folder / "fast.svg", folder / "fast.gcode"
    run(binary, "optimize", drawing, "--effort", "none", "-o", plain)
    run(binary, "optimize", drawing, "-o", fast, "-o", gcode)
    run("rs274", "-g", gcode)
    expect_same(f"{drawing.name}, optimised", referee.read(fast), referee.read(plain), 0.05)
    ours, right = json.loads(run(binary, "stats", fast, "--json")), referee.stats(referee.read(fast))
    for key in ("strokes", "segments", "draw_mm", "travel_mm", "plot_s"):
        if abs(ours[key] - right[key]) > 0.001 * right[key] + 0.06:
            sys.exit(f"{drawing.name}: stats gives {key} as {ours[key]}, and the referee as {right[key]}")


def main() -> None:
    binary, sketch = sys.argv[1], ROOT / "fixtures" / "sketch.svg"
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "awkward.svg").write_text(AWKWARD, encoding="utf-8")
        check_machines(binary, "awkward labels", ["optimize", str(folder / "awkward.svg")], folder)
        check_machines(binary, "tree", ["tree", "--landscape"], folder)
        check_machines(binary, "truchet", ["truchet", "--landscape"], folder)
        check_test_sheet(binary, folder)
        for drawing in [sketch, *(path for other in sys.argv[2:] for path in sorted(Path(other).glob("*.svg")))]:
            check_drawing(binary, drawing, folder)


if __name__ == "__main__":
    main()
