#!/usr/bin/env python3
"""Run `optimize` on each small SVG that a cases.json lists, and compare the plot with its right answer.

usage: cases.py BINARY FOLDER      with benches/ on PYTHONPATH
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
import referee

LABEL = "{http://www.inkscape.org/namespaces/inkscape}label"


def fault(binary: str, source: Path, case: dict[str, Any], output: Path) -> str | None:
    run = subprocess.run(
        [binary, "optimize", source, *case.get("options", []), "-o", output],
        capture_output=True,
        text=True,
        timeout=30,
        check=False,
    )
    if run.returncode != case.get("exit", 0):
        return f"exit {run.returncode}: {run.stderr.strip()[-120:]}"
    if case.get("says", "") not in run.stderr.replace(str(source), "").replace(source.name, "").lower():
        return f"says nothing of {case['says']!r}"
    if run.returncode:
        return "left an output behind" if output.exists() else None
    if not output.exists():
        return "wrote no output"
    strokes = referee.read(output)
    got = referee.stats(strokes)
    if abs(got["draw_mm"] - case["draw_mm"]) > 0.3 or got["strokes"] != case["strokes"]:
        return f"{got['strokes']} strokes, {got['draw_mm']} mm; right is {case['strokes']}, {case['draw_mm']} mm"
    if "bounds_mm" in case:
        points = np.concatenate(strokes)
        bounds = [points.real.min(), points.imag.min(), points.real.max(), points.imag.max()]
        if not np.allclose(bounds, case["bounds_mm"], atol=0.1):
            return f"its bounds are {np.round(bounds, 1)}; right is {case['bounds_mm']}"
    labels = [element.get(LABEL, "") for element in ElementTree.parse(output).iter() if element.get(LABEL)]
    names = case.get("layers")
    if names and (
        len(labels) != len(names) or any(name not in label for name, label in zip(names, labels, strict=True))
    ):
        return f"layers are {labels}; right is {names}"
    return None


def main() -> int:
    folder = Path(sys.argv[2])
    cases = json.loads((folder / "cases.json").read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as scratch:
        faults = {
            name: fault(sys.argv[1], folder / name, case, Path(scratch, f"{number}.svg"))
            for number, (name, case) in enumerate(cases.items())
        }
    failed = {name: why for name, why in faults.items() if why}
    for name, why in failed.items():
        print(f"{name}: {why}")
    print(f"{len(cases) - len(failed)} of {len(cases)} cases right", *failed)
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
