#!/usr/bin/env python3
"""A tree in the wind as a GIF, beside ffmpeg and gifsicle, which are given the frames ready-made."""

import math
import shutil
from pathlib import Path

import numpy as np
from harness import SCRATCH, best, binary, once, table
from PIL import Image, ImageSequence

ART = ["tree", "--animate", "wind", "--fps", "25", "--width", "800"]


def psnr(gif: Path, frames: list[Path]) -> float:
    """That of the worst frame."""
    with Image.open(gif) as animation:
        shown = (np.asarray(frame.convert("RGB"), float) for frame in ImageSequence.Iterator(animation))
        right = (np.asarray(Image.open(frame), float) for frame in frames)
        return 10 * math.log10(255**2 / max(np.mean((a - b) ** 2) for a, b in zip(shown, right, strict=True)))


def main() -> None:
    inkgrove = binary()
    shutil.rmtree(SCRATCH / "frames", ignore_errors=True)
    once([inkgrove, *ART, "--frames", "60", "-o", "frames/%04d.png"])
    frames = sorted((SCRATCH / "frames").iterdir())
    palette = "split[a][b];[a]palettegen[p];[b][p]paletteuse"
    ffmpeg = best(["ffmpeg", "-y", "-framerate", "25", "-i", "frames/%04d.png", "-lavfi", palette, "ffmpeg.gif"])
    gifsicle = best(["gifsicle", "-O3", "ffmpeg.gif", "-o", "gifsicle.gif"])
    ours = best([inkgrove, *ART, "--frames", "60", "-o", "ours.gif"])

    def row(name: str, seconds: float, file: str) -> list[str]:
        size, quality = (SCRATCH / file).stat().st_size / 1e6, psnr(SCRATCH / file, frames)
        return [name, f"{seconds:.2f}", f"{seconds / ours.seconds:.1f}×", f"{size:.2f}", f"{quality:.1f}"]

    rows = [
        row("inkgrove, drawing included", ours.seconds, "ours.gif"),
        row("ffmpeg", ffmpeg.seconds, "ffmpeg.gif"),
        row("ffmpeg, then gifsicle", ffmpeg.seconds + gifsicle.seconds, "gifsicle.gif"),
    ]
    table(["60 frames", "Seconds", "Against ours", "File MB", "Worst frame dB"], rows)

    def peak(extension: str, count: int) -> str:
        return f"{once([inkgrove, *ART, '--frames', str(count), '-o', f'long.{extension}']).megabytes:.0f}"

    table(["Peak MB", "60 frames", "600 frames"], ([kind, peak(kind, 60), peak(kind, 600)] for kind in ("gif", "apng")))


if __name__ == "__main__":
    main()
