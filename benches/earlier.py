"""Run time against an earlier build of inkgrove, in the same run.

usage: earlier.py BINARY

The earlier build saves each piece's recipe and both builds render it, so they do the same work whatever their defaults.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

from harness import binary, once, table

RUNS = 5
WORK = [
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
]


def rows(earlier: Path, ours: Path) -> Iterator[list[str]]:
    for piece, extension in WORK:
        once([earlier, *piece.split(), "--save-recipe", "piece.json"])
        work = ["render", "piece.json", "-o", f"out.{extension}"]
        pairs = [(once([earlier, *work]), once([ours, *work])) for _ in range(RUNS)]
        before, now = (min(pair[side].seconds for pair in pairs) for side in (0, 1))
        yield [f"`{piece}` as {extension.upper()}", f"{before:.2f}", f"{now:.2f}", f"{now / before:.2f}"]


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    table(["Work", "Earlier s", "Our s", "Ratio"], rows(Path(sys.argv[1]).resolve(), binary()))
