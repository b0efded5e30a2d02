"""Checks `inkgrove life` against Golly: cell for cell on soups, and on its whole pattern collection.

Usage: golly.py INKGROVE [PATTERNS], where PATTERNS is Golly's folder of patterns.
"""

import json
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

Cells = dict[tuple[int, int], int]

RULES = ["B3/S23", "B36/S23", "B3678/S34678", "B2/S", "B1357/S1357", "345/2/4", "/2/3", "2/13/21", "23/3/40"]
SIZES = [(60, 50), (63, 17), (64, 64), (65, 31), (129, 40), (257, 9), (301, 140)]
STEPS = 45
PATTERN_STEPS = 12
SUFFIXES = (".rle", ".rle.gz", ".lif", ".mcl")
# What a refusal may name as the need that cannot be met.
NEEDS = re.compile(r"needs (a|an|the) |Klein bottle|cross-surface|sphere|shifted torus|infinite (tube|strip)")


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)


def read_rle(path: Path) -> Cells:
    """The cells of an RLE file, with the top left of their bounds at the origin."""
    body = "".join(line for line in path.read_text().splitlines() if not line.startswith(("#", "x =")))
    cells: Cells = {}
    x = y = 0
    for digits, tag in re.findall(r"(\d*)([p-y]?[A-X]|[bo.$])", body.partition("!")[0]):
        count = int(digits or 1)
        if tag == "$":
            x, y = 0, y + count
            continue
        if tag not in "b.":
            state = 1 if tag == "o" else ord(tag[-1]) - 64 + (24 * (ord(tag[0]) - ord("o")) if tag[1:] else 0)
            cells.update({(x + i, y): state for i in range(count)})
        x += count
    left, top = (min((cell[axis] for cell in cells), default=0) for axis in (0, 1))
    return {(x - left, y - top): state for (x, y), state in cells.items()}


def by_golly(pattern: Path, rule: str, steps: int, scratch: Path) -> Cells:
    algorithm = "Generations" if rule.count("/") == 2 else "QuickLife"
    result = scratch / "golly.rle"
    result.unlink(missing_ok=True)
    run("bgolly", "-q", "-q", "-a", algorithm, "-m", str(steps), "-o", result, pattern).check_returncode()
    return read_rle(result)


def check_soups(inkgrove: str, scratch: Path) -> list[str]:
    faults = []
    chance = random.Random(1)
    soup, ours = scratch / "soup.rle", scratch / "ours.rle"
    for rule in RULES:
        for columns, rows in SIZES:
            for topology in "TP":
                full_rule = f"{rule}:{topology}{columns},{rows}"
                lines = ("".join(chance.choices("bo", (2, 1), k=columns)) for _ in range(rows))
                header = f"#CXRLE Pos={-(columns // 2)},{-(rows // 2)}\nx = {columns}, y = {rows}, rule = {full_rule}\n"
                soup.write_text(header + "$\n".join(lines) + "!\n")
                command = ("life", "--pattern", soup, "--steps", str(STEPS), "--save-pattern", ours)
                run(inkgrove, *command).check_returncode()
                if read_rle(ours) != by_golly(soup, rule, STEPS, scratch):
                    faults.append(f"{full_rule}: the cells differ from Golly's")
    print(f"{len(RULES) * len(SIZES) * 2} soups compared")
    return faults


def check_collection(inkgrove: str, patterns: Path, scratch: Path) -> list[str]:
    files = sorted(
        p for kind in ("Life", "Generations") for p in (patterns / kind).rglob("*") if p.name.endswith(SUFFIXES)
    )
    faults = [] if files else [f"no patterns under {patterns}"]
    ours, report = scratch / "ours.rle", scratch / "report.json"
    refused = 0
    for path in files:
        result = run(
            inkgrove,
            "life",
            "--pattern",
            path,
            "--steps",
            str(PATTERN_STEPS),
            "--save-pattern",
            ours,
            "--report",
            report,
        )
        if result.returncode != 0:
            refused += 1
            print(result.stderr.splitlines()[0])
            if result.returncode != 1 or not NEEDS.search(result.stderr):
                faults.append(f"{path}: refused without naming what it needs")
        elif read_rle(ours) != by_golly(
            path, json.loads(report.read_text())["generator"]["rule"], PATTERN_STEPS, scratch
        ):
            faults.append(f"{path}: the cells differ from Golly's after {PATTERN_STEPS} steps")
    print(f"{len(files) - refused} patterns compared, {refused} refused")
    return faults


def main() -> int:
    inkgrove = sys.argv[1]
    patterns = Path(sys.argv[2] if len(sys.argv) > 2 else "/usr/share/golly/Patterns")
    with tempfile.TemporaryDirectory() as folder:
        faults = check_soups(inkgrove, Path(folder)) + check_collection(inkgrove, patterns, Path(folder))
    for fault in faults:
        print("FAULT", fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
