"""How much of its picture each plot keeps, and how long it takes to plot, against the floors that we hold to.

usage: ink.py [--binary FILE] [--seeds 1,2,3] [WORD...]

Each piece is drawn on A4 at every seed, and the worst of each figure is printed. Words choose pieces by name.
It exits with 1 if any figure misses its floor.
"""

import argparse
import json
import subprocess
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

import harness
import likeness

SEEDS = "101,102,103"
MOST_COATS = 3.5
PICTURE_WIDTH = 1050
SPECIES = ["oak", "pine", "willow", "birch", "cherry", "poplar", "bush", "fern"]
FORESTS = ["valley", "pinewood", "birches", "blossom", "greenwood"]
LANDSCAPE = {"likeness": 0.80, "detail": 0.70, "depth": 0.75}
SPECIMEN = {"likeness": 0.92, "detail": 0.70, "depth": 0.75}
COLUMNS = ["likeness", "detail", "depth", "colour", "coats", "minutes"]
CEILINGS = {"coats", "minutes"}

Figures = dict[str, float]


@dataclass(frozen=True)
class Piece:
    command: str
    minutes: float
    floors: Figures = field(default_factory=dict)

    def misses(self, column: str, value: float) -> bool:
        if column in CEILINGS:
            return value > (self.minutes if column == "minutes" else MOST_COATS)
        return value < self.floors.get(column, -1)


PIECES = [
    *(Piece(f"tree --species {name}", 60 if name == "oak" else 75, LANDSCAPE) for name in SPECIES),
    *(Piece(f"tree --preset {name}", 75, LANDSCAPE) for name in ["autumn", "winter", "orchard"]),
    *(Piece(f"tree --species {name} --scenery ground --style ink", 75, SPECIMEN) for name in SPECIES),
    Piece("forest", 100, LANDSCAPE),
    Piece("forest --landscape", 100, LANDSCAPE),
    *(Piece(f"forest --preset {name}", 100, LANDSCAPE) for name in FORESTS),
    Piece("walkers --preset veins", 120, {"likeness": 0.90, "depth": 0.75}),
    Piece("walkers --preset glass", 120, {"likeness": 0.85, "colour": 0.70}),
    Piece("reaction --preset coral", 60, {"likeness": 0.90, "detail": 0.80}),
]


def measure(binary: Path, piece: Piece, seed: str) -> Figures:
    with tempfile.TemporaryDirectory() as name:
        plot, picture, report = (Path(name) / file for file in ("plot.svg", "picture.png", "report.json"))
        command = [str(binary), *piece.command.split(), "--seed", seed, "--quiet"]
        subprocess.run([*command, "-o", plot, "--report", report], check=True)
        subprocess.run([*command, "-o", picture, "--width", str(PICTURE_WIDTH)], check=True)
        minutes = json.loads(report.read_text())["after"]["plot_s"] / 60
        return likeness.compare(picture, plot) | {"minutes": minutes}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--binary", type=Path)
    parser.add_argument("--seeds", default=SEEDS)
    parser.add_argument("words", nargs="*")
    given = parser.parse_args()
    binary = given.binary or harness.binary()
    seeds = given.seeds.split(",")
    pieces = [piece for piece in PIECES if not given.words or any(word in piece.command for word in given.words)]
    missed = []

    def cell(piece: Piece, column: str, runs: list[Figures]) -> str:
        worst = (max if column in CEILINGS else min)(run[column] for run in runs)
        text = f"{worst:.0f}" if column == "minutes" else f"{worst:.2f}"
        if not piece.misses(column, worst):
            return text
        missed.append(f"{column} of {piece.command}")
        return f"**{text}**"

    with ProcessPoolExecutor() as pool:
        jobs = [[pool.submit(measure, binary, piece, seed) for seed in seeds] for piece in pieces]
        results = ([job.result() for job in row] for row in jobs)
        rows = (
            [f"`{piece.command}`", *(cell(piece, column, runs) for column in COLUMNS)]
            for piece, runs in zip(pieces, results, strict=True)
        )
        harness.table(["Piece", *(column.capitalize() for column in COLUMNS)], rows)
    if missed:
        raise SystemExit("missed: " + "; ".join(missed))


if __name__ == "__main__":
    main()
