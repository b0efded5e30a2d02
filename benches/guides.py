"""How like its photograph each guided generator's plot is, on A4 in `--style ink`.

usage: guides.py [NAME...]

Each cell has the likeness and the plot's minutes. A likeness under the floor is in bold.
"""

import json
import sys
from pathlib import Path

import harness
import likeness
import pictures

GENERATORS = ["reaction", "truchet", "walkers"]
PICTURES = ["astronaut", "camera", "cat", "coffee", "rocket", "moon"]
FLOOR = 0.85


def cell(binary: Path, generator: str, name: str) -> str:
    picture = pictures.save(name, harness.SCRATCH / "guide.png")
    plot, report = harness.SCRATCH / "guided.svg", harness.SCRATCH / "guided.json"
    harness.once([binary, generator, "--guide", picture, "--style", "ink", "-o", plot, "--report", report])
    found = likeness.compare(picture, plot, photo=True)["likeness"]
    text = f"{found:.2f}" if found >= FLOOR else f"**{found:.2f}**"
    return f"{text}, {json.loads(report.read_text())['after']['plot_s'] / 60:.0f} min"


def main() -> None:
    binary = harness.binary()
    names = sys.argv[1:] or PICTURES
    rows = ([name, *(cell(binary, generator, name) for generator in GENERATORS)] for name in names)
    harness.table(["Picture", *(f"`{generator}`" for generator in GENERATORS)], rows)


if __name__ == "__main__":
    main()
