"""`inkgrove photo` against plotline's `hatch`, on A4 with one black 0.3 mm pen.

usage: photo.py [NAME...]

Each pair is ours and then the peer's. A figure in which we are not ahead is in bold, and so is one that misses a floor.
"""

import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import harness
import likeness
import pictures

PEER = Path(sys.executable).with_name("plotline")
PEER_PAGE = ["--width", "210", "--height", "297", "--margin", "15", "--pen", "Fine:0.3:black"]
FLOORS = {"likeness": 0.98, "detail": 0.94, "depth": 0.85}
MOST_MINUTES = 60
WITH_FLOORS = {"astronaut", "camera"}
RUNS = 5

Figures = dict[str, float]


def measure(binary: Path, picture: Path, plot: Path) -> Figures:
    stats = subprocess.run([binary, "stats", plot, "--json"], check=True, capture_output=True).stdout
    return likeness.compare(picture, plot, photo=True) | {"minutes": json.loads(stats)["plot_s"] / 60}


def bold_unless(is_good: bool, text: str) -> str:
    return text if is_good else f"**{text}**"


def row(binary: Path, name: str) -> Iterator[str]:
    picture = pictures.save(name, harness.SCRATCH / "photograph.png")
    plot = harness.SCRATCH / "photograph.svg"
    peer_run = harness.best([PEER, "run", "hatch", picture, *PEER_PAGE, "--out", plot], RUNS)
    peer = measure(binary, picture, plot)
    own_run = harness.best([binary, "photo", picture, "-o", plot], RUNS)
    full = measure(binary, picture, plot)
    harness.once([binary, "photo", picture, "--max-time", f"{peer['minutes']}min", "-o", plot])
    timed = measure(binary, picture, plot)

    yield name
    for figure, floor in FLOORS.items():
        yield bold_unless(name not in WITH_FLOORS or full[figure] >= floor, f"{full[figure]:.3f}")
    yield f"{full['coats']:.1f}"
    yield bold_unless(name not in WITH_FLOORS or full["minutes"] <= MOST_MINUTES, f"{full['minutes']:.0f}")
    for figure in ["likeness", "detail"]:
        yield bold_unless(timed[figure] > peer[figure], f"{timed[figure]:.3f} / {peer[figure]:.3f}")
    yield f"{timed['minutes']:.0f} / {peer['minutes']:.0f}"
    yield bold_unless(own_run.seconds <= peer_run.seconds, f"{own_run.seconds / peer_run.seconds:.2f}")


def main() -> None:
    binary = harness.binary()
    in_full = ["Likeness", "Detail", "Depth", "Coats", "Minutes"]
    in_the_peers_time = ["Likeness in its time", "Detail in its time", "Minutes"]
    rows = (list(row(binary, name)) for name in sys.argv[1:] or pictures.PICTURES)
    harness.table(["Picture", *in_full, *in_the_peers_time, "Run time"], rows)


if __name__ == "__main__":
    main()
