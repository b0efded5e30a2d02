#!/usr/bin/env python3
"""Read PDFs back with poppler, videos and APNGs with ffmpeg, and resumed plots with rs274, hp2xx and the referee.

usage: outputs.py BINARY      with benches/ on PYTHONPATH
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import referee
from PIL import Image
from plots import cornered, expect_same, interpreted, run, through_hp2xx
from skimage import data

SHAPES = """<svg xmlns="http://www.w3.org/2000/svg" width="90mm" height="60mm" viewBox="0 0 90 60">
<path d="M5 5h30v30h-30zM12 12h16v16h-16z" fill="teal" fill-rule="evenodd"/>
<path d="M45 5h30v30h-30zM52 12h16v16h-16z" fill="#c22"/>
<path d="M20 50h0M40 50h30l-9 -9" fill="none" stroke="navy" stroke-width="9" stroke-linecap="round"/></svg>"""
SWATCHES = {"#ff0000": (255, 0, 0), "#20a040": (32, 160, 64), "#1f3263": (31, 50, 99)}


def expect(holds: bool, what: str) -> None:
    print(what)
    if not holds:
        sys.exit(f"wrong: {what}")


def pixels(path: Path, reduction: int = 1) -> np.ndarray:
    return np.asarray(Image.open(path).convert("RGB").reduce(reduction), dtype=float)


def check_pdfs(binary: str, folder: Path) -> None:
    photo, shapes, pdf, png = (folder / name for name in ("photo.png", "shapes.svg", "a.pdf", "a.png"))
    Image.fromarray(data.astronaut()).save(photo)
    shapes.write_text(SHAPES)
    for art in (
        ["tree"],
        ["truchet", "--look", "plot"],
        ["reaction", "--size", "60", "--steps", "400"],
        ["life", "--size", "30", "--steps", "9", "--vary", "style=ink,blueprint"],
        ["photo", str(photo), "--pens", "cyan:1,magenta:1,yellow:1"],
        ["photo", str(photo), "--look", "picture"],
        ["optimize", str(shapes), "--look", "picture"],
    ):
        run(binary, *art, "--paper", "4x5in", "--dpi", "400", "-o", pdf, "-o", png)
        done = subprocess.run(["pdftoppm", "-r", "400", "-singlefile", pdf, folder / "read"], capture_output=True, check=True)
        size = re.findall(r"Page size: +(.*) pts", run("pdfinfo", pdf))[0]
        gap = np.abs(pixels(folder / "read.ppm", 8)[:250, :200] - pixels(png, 8))
        what = f"{' '.join(art).replace(f'{folder}/', '')} through poppler: {size} pt, off by {gap.mean():.2f} of 255"
        expect(size == "288 x 360" and gap.mean() < 3 and np.mean(gap > 64) < 0.001 and not done.stderr, what)


def probed(video: Path) -> dict[str, str]:
    found = json.loads(run("ffprobe", "-v", "error", "-count_frames", "-show_streams", "-show_format", "-of", "json", video))
    return {key: str(value) for key, value in (found["streams"][0] | found["format"]).items()}


def check_videos(binary: str, folder: Path) -> None:
    mp4, webm, apng, frame = (folder / name for name in ("a.mp4", "a.webm", "a.apng", "frame.png"))
    motion = ["--frames", "31", "--fps", "30", "--width", "271", "--height", "480"]
    run(binary, "truchet", *motion, "-o", mp4, "-o", webm, "-o", apng, "-o", folder / "%d.png")
    for video, codec in ((mp4, "h264"), (webm, "vp9")):
        found = probed(video)
        facts = [found[key] for key in ("codec_name", "width", "height", "pix_fmt", "color_space", "nb_read_frames")]
        right = [codec, "270", "480", "yuv420p", "bt709", "31"]
        expect(facts == right and abs(float(found["duration"]) - 31 / 30) < 0.002, f"{video.name}: {facts}")
        run("ffmpeg", "-y", "-i", video, "-update", "1", frame)
        # Reduced, since a video has colour only for each square of four pixels.
        gap = np.abs(pixels(frame, 6) - pixels(folder / "30.png", 6)[:, :45]).mean()
        expect(gap < 4, f"{video.name}: the last frame is off by {gap:.2f} of 255")
    boxes = re.findall(b"moov|mvex|moof|mdat", mp4.read_bytes())
    expect(boxes[:2] == [b"moov", b"mdat"], "a.mp4 has its index first, and no fragments")
    for color, right_color in SWATCHES.items():
        run(binary, "truchet", *motion, "--frames", "2", "--paper-color", color, "-o", mp4, "-o", webm)
        for video in (mp4, webm):
            run("ffmpeg", "-y", "-i", video, "-update", "1", frame)
            shown = pixels(frame)[8, 8]
            expect(np.abs(shown - right_color).max() <= 4, f"{video.name}: {color} shows as {shown}")
    expect(probed(apng)["nb_read_frames"] == "31", "ffmpeg reads every frame of an APNG")
    # Its recipe holds the photograph, and is far longer than ffmpeg looks for a first frame.
    run(binary, "photo", folder / "photo.png", "--paper", "a6", "--frames", "5", "--width", "90", "-o", apng)
    expect(probed(apng)["nb_read_frames"] == "5", "and of one with a long recipe")


def resumed(binary: str, whole: Path, share: int) -> tuple[Path, int]:
    """The rest of a plot, and how many strokes it leaves out."""
    rest = whole.with_stem("rest")
    report = json.loads(run(binary, "resume", whole, "--from", f"{share}%", "-o", rest, "--report", "-"))
    return rest, report["stroke"] - 1


def expect_tail(what: str, rest: referee.Strokes, whole: referee.Strokes, done: int) -> None:
    right = whole[done:]
    is_same = len(rest) == len(right) and all(np.allclose(a, b, rtol=0, atol=0.002) for a, b in zip(rest, right, strict=True))
    expect(is_same and done > 0, f"{what}: {done} done and {len(rest)} left of {len(whole)}")


def check_resuming(binary: str, folder: Path) -> None:
    art = [binary, "tree", "--paper", "a6", "--pause-every", "2m"]
    svg, gcode, hpgl = (folder / f"whole.{extension}" for extension in ("svg", "ngc", "hpgl"))
    for machine in ("generic", "grbl-z", "linuxcnc"):
        run(*art, "--machine", machine, "--arcs", "-o", gcode)
        rest, done = resumed(binary, gcode, 70)
        expect_tail(f"{machine} through rs274", interpreted(rest, 0), interpreted(gcode, 0), done)
    for machine, whole in (("grbl-servo", gcode), ("marlin", gcode), ("idraw-2", gcode), ("axidraw", svg), ("hp7475a", hpgl)):
        run(*art, "--machine", machine, "--arcs", "-o", whole)
        rest, done = resumed(binary, whole, 40)
        expect_tail(f"{machine} through the referee", referee.read(rest), referee.read(whole), done)
    right = cornered([stroke.conj() for stroke in referee.read(hpgl)[done:]])
    expect_same("the rest through hp2xx", through_hp2xx(rest), right, 0.06)

    run(binary, "truchet", "--paper", "a5", "--technique", "outline", "-o", svg)
    run(Path(sys.executable).with_name("vpype"), "read", svg, "write", "--device", "hp7475a", "--page-size", "a4", hpgl)
    rest, done = resumed(binary, hpgl, 50)
    expect_tail("vpype's HPGL", referee.read(rest), referee.read(hpgl), done)

    run(*art, "--machine", "axidraw", "-o", svg)
    rest, _ = resumed(binary, svg, 50)
    whole_s, rest_s = (json.loads(run(binary, "stats", plot, "--machine", "axidraw", "--json"))["plot_s"] for plot in (svg, rest))
    expect(0.5 <= rest_s / whole_s < 0.53, f"from 50%, {rest_s:.0f} s are left of {whole_s:.0f}")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for check in (check_pdfs, check_videos, check_resuming):
            check(sys.argv[1], Path(scratch))


if __name__ == "__main__":
    main()
