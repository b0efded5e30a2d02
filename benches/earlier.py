"""Run time against an earlier build of inkgrove, in the same run.

usage: earlier.py BINARY

The first rows are each build's own default art. The rest give both builds the same work, by `--art-version 1`.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

from harness import binary, once, table

RUNS = 5
DEFAULTS = ["tree -o out.svg", "forest -o out.svg"]
SAME_WORK = [
    *DEFAULTS,
    "tree -o out.png",
    "tree --animate wind --frames 20 --width 500 -o out.gif",
    "lsystem --preset dragon --iterations 18 -o out.svg",
    "truchet -o out.svg",
    "life -o out.svg",
    "reaction -o out.svg",
    "walkers -o out.svg",
]


def rows(earlier: Path, ours: Path) -> Iterator[list[str]]:
    works = [(work, "") for work in DEFAULTS] + [(work, " --art-version 1") for work in SAME_WORK]
    for work, flags in works:
        pairs = [(once([earlier, *work.split()]), once([ours, *(work + flags).split()])) for _ in range(RUNS)]
        before, now = (min(pair[side].seconds for pair in pairs) for side in (0, 1))
        yield [f"`{work}{flags}`", f"{before:.2f}", f"{now:.2f}", f"{now / before:.2f}"]


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    table(["Work", "Earlier s", "Our s", "Ratio"], rows(Path(sys.argv[1]).resolve(), binary()))
