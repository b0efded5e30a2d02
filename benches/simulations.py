"""Times the simulations, as whole processes, beside their peers. It needs `bgolly` and a C compiler."""

import json
import random
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

from harness import ROOT, SCRATCH, best, binary, table

RUNS = 5
STEPS = "2000"
GIF_FRAMES = 100


def write_soup(path: Path, side: int, density: float) -> None:
    chance = random.Random(1)
    rows = ("".join(chance.choices("ob", (density, 1 - density), k=side)).rstrip("b") for _ in range(side))
    runs = re.finditer(r"o+|b+|\$", "$".join(rows))
    words = [f"{len(run[0]) if len(run[0]) > 1 else ''}{run[0][0]}" for run in runs]
    lines = ("".join(words[i : i + 32]) for i in range(0, len(words), 32))
    path.write_text(f"x = {side}, y = {side}, rule = B3/S23\n" + "\n".join(lines) + "!\n")


def against_peers(inkgrove: Path) -> Iterator[list[str]]:
    write_soup(SCRATCH / "soup.rle", 2048, 0.3)
    source = ROOT / "benches" / "gray_scott.c"
    subprocess.run(
        ["cc", "-O3", "-march=native", "-ffp-contract=off", source, "-o", SCRATCH / "gray_scott"], check=True
    )
    for work, peer_name, peer, ours, target in [
        (
            "Life, a 2048 × 2048 soup from RLE, 2,000 steps",
            "bgolly, QuickLife",
            ["bgolly", "-q", "-q", "-a", "QuickLife", "-m", STEPS, "soup.rle"],
            ["life", "--pattern", "soup.rle", "--size", "2048x2048"],
            "3×, aim 6×",
        ),
        (
            "Gray-Scott, 1024 × 1024 from noise, 2,000 steps",
            "gray_scott.c",
            ["./gray_scott", "1024", "1024", STEPS],
            ["reaction", "--start", "noise", "--size", "1024x1024"],
            "2.5×, aim 4×",
        ),
    ]:
        theirs = best(peer, RUNS).seconds
        command: list[str | Path] = [inkgrove, *ours, "--steps", STEPS, "--report", "report.json"]
        seconds = [best([*command, *threads], RUNS).seconds for threads in ([], ["--threads", "1"])]
        yield [work, f"{peer_name}: {theirs:.2f} s", *(f"{s:.2f} s, {theirs / s:.1f}×" for s in seconds), target]


def walkers(inkgrove: Path) -> Iterator[list[str]]:
    for name, options in [("default", []), ("deposit 0.1", ["--deposit", "0.1", "--threshold", "0.5"])]:
        sizes = []
        for side in (648, 2048):
            run = best([inkgrove, "walkers", *options, "--size", f"{side}x{side}", "--report", "report.json"], RUNS)
            sizes.append((run.seconds, json.loads((SCRATCH / "report.json").read_text())["generator"]["walked"]))
        (small_s, small_steps), (large_s, large_steps) = sizes
        cells = (f"{steps:,} steps, {seconds:.3f} s" for seconds, steps in sizes)
        yield [name, *cells, f"{large_steps / small_steps:.1f}×", f"{large_s / small_s:.1f}×"]


def gifs(inkgrove: Path) -> Iterator[list[str]]:
    page = ["--paper", "square", "--margin", "0", "--width", "512"]
    for name, steps in [("life", GIF_FRAMES - 1), ("reaction", 5000)]:
        command: list[str | Path] = [inkgrove, name, "--size", "512x512", "--steps", str(steps), *page]
        command += ["--start", "noise"] if name == "reaction" else []
        alone = best([*command, "--report", "report.json"]).seconds
        whole = best([*command, "--frames", str(GIF_FRAMES), "-o", "grid.gif"]).seconds
        # Without -O, gifsicle only unpacks each frame and packs it again.
        packing = best(["gifsicle", "--careful", "grid.gif", "-o", "repacked.gif"]).seconds
        megabytes = (SCRATCH / "grid.gif").stat().st_size / 1e6
        times = (f"{seconds:.2f} s" for seconds in (alone, packing, whole))
        yield [name, *times, f"{whole / (alone + packing):.2f}", f"{megabytes:.1f} MB"]


def main() -> None:
    inkgrove = binary()
    table(["Work", "Peer", "inkgrove", "On one thread", "Target"], against_peers(inkgrove))
    table(["Walkers", "648 × 648", "2048 × 2048", "Growth in steps", "Growth in time"], walkers(inkgrove))
    heads = ["Simulation alone", "gifsicle repacking it", "Whole GIF", "Whole ÷ the two", "Size"]
    table([f"512 × 512 GIF, {GIF_FRAMES} frames", *heads], gifs(inkgrove))


if __name__ == "__main__":
    main()
