"""Run time against an earlier build of inkgrove, in the same run.

usage: earlier.py BINARY

The earlier build saves each piece's recipe and both builds render it, so they do the same work whatever their defaults.
"""

import random
import sys
from collections.abc import Iterator
from pathlib import Path

import pictures
import workloads
from harness import SCRATCH, binary, once, table

RUNS = 5
PIECES = [
    ("tree", "svg"),
    ("forest", "svg"),
    ("tree", "png"),
    ("tree --technique outline", "svg"),
    ("tree --animate wind --frames 20 --width 500", "gif"),
    ("lsystem --preset dragon --iterations 18", "svg"),
    ("truchet", "svg"),
    ("life", "svg"),
    ("reaction", "svg"),
    ("walkers", "svg"),
    ("photo astronaut.jpg", "svg"),
    ("truchet --guide astronaut.jpg", "svg"),
]
DRAWINGS = [("truchet", ""), ("mesh", ""), ("dashes", ""), ("rings", ""), ("pile", "--hide --fills hatch")]


def row(name: str, earlier: Path, ours: Path, work: list[str]) -> list[str]:
    pairs = [(once([earlier, *work]), once([ours, *work])) for _ in range(RUNS)]
    before, now = (min(pair[side].seconds for pair in pairs) for side in (0, 1))
    return [name, f"{before:.2f}", f"{now:.2f}", f"{now / before:.2f}"]


def rows(earlier: Path, ours: Path) -> Iterator[list[str]]:
    pictures.save("astronaut", SCRATCH / "astronaut.jpg")
    for piece, extension in PIECES:
        once([earlier, *piece.split(), "--save-recipe", "piece.json"])
        yield row(f"`{piece}` as {extension.upper()}", earlier, ours, ["render", "piece.json", "-o", f"out.{extension}"])
    for name, flags in DRAWINGS:
        (SCRATCH / f"{name}.svg").write_text(workloads.WORKLOADS[name](random.Random(1)))
        work = ["optimize", f"{name}.svg", *flags.split()]
        yield row(f"`{' '.join(work)}`", earlier, ours, [*work, "-o", "out.svg"])


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    table(["Work", "Earlier s", "Our s", "Ratio"], rows(Path(sys.argv[1]).resolve(), binary()))
