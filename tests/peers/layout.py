#!/usr/bin/env python3
"""Lay drawings out with inkgrove and with vpype, and check that both put the ink in the same place.

usage: layout.py BINARY [FOLDER]      with benches/ on PYTHONPATH; the small SVGs in FOLDER are checked too
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import referee
from plots import expect_same, run

VPYPE = Path(sys.executable).with_name("vpype")
SKETCH = """<svg xmlns="http://www.w3.org/2000/svg" width="210mm" height="297mm" viewBox="0 0 210 297" fill="none"
stroke="black" stroke-width=".3"><path d="M70 110V170H130M90 120C150 100 60 190 140 150"/>
<circle cx="120" cy="125" r="12" stroke="red"/></svg>"""
# Each is our flags, and vpype's commands for the same.
ON_ANOTHER_PAGE = [
    ("--paper a5", "layout -m 15mm a5"),
    ("--paper a5 --rotate 30", "rotate 30 layout -m 15mm a5"),
    ("--paper a3 --landscape --flip horizontal --align top-left", "scale -- -1 1 layout -l -m 15mm -h left -v top a3"),
    ("--paper a1 --fit none --rotate -90", "rotate -- -90 layout a1"),
    ("--paper a5 --fit page", "layout --no-bbox -m 15mm a5"),
]
ON_ITS_OWN_PAGE = [
    ("--rotate 37", "rotate 37"),
    ("--scale 150%", "scale 1.5 1.5"),
    ("--flip vertical", "scale -- 1 -1"),
    ("--offset 12,-30", "translate -- 12mm -30mm"),
    ("--crop 80,115,45x40", "crop 80mm 115mm 45mm 40mm"),
    ("--only-layers 2", "ldelete 1"),
    (
        "--crop 80,115,45x40 --flip horizontal --scale 2 --rotate 100",
        "crop 80mm 115mm 45mm 40mm scale -- -2 2 rotate 100",
    ),
]
# Each program flattens curves in its own way, and both errors grow with the drawing.
TOLERANCE_MM = 0.1
SMALL_BYTES = 150_000


def compare(binary: str, drawing: Path, cases: list[tuple[str, str]], folder: Path) -> None:
    ours, theirs = folder / "ours.svg", folder / "theirs.svg"
    for flags, commands in cases:
        run(binary, "optimize", drawing, *flags.split(), "--effort", "none", "-q", "-o", ours)
        run(VPYPE, "read", "-q", "0.02mm", "--attr", "stroke", drawing, *commands.split(), "write", theirs)
        expect_same(f"{drawing.name} {flags}", referee.read(ours), referee.read(theirs), TOLERANCE_MM)


def is_plain(binary: str, drawing: Path) -> bool:
    """Whether it has nothing that the two read differently, such as a background, which vpype would plot."""
    return subprocess.run([binary, "stats", "--strict", drawing], capture_output=True, check=False).returncode == 0


def main() -> None:
    binary = sys.argv[1]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        sketch = folder / "sketch.svg"
        sketch.write_text(SKETCH)
        compare(binary, sketch, ON_ANOTHER_PAGE + ON_ITS_OWN_PAGE, folder)
        for samples in sys.argv[2:]:
            for drawing in sorted(Path(samples).glob("*.svg")):
                if drawing.stat().st_size < SMALL_BYTES and is_plain(binary, drawing):
                    compare(binary, drawing, ON_ANOTHER_PAGE[1:2], folder)


if __name__ == "__main__":
    main()
