#!/usr/bin/env python3
"""Compare the plots of small SVGs with Chromium's rendering of the same files.

Every edge in the browser's picture must have ink beside it, all ink must lie beside such an edge, and each pen must
have a colour that is in the picture.

usage: browser.py BINARY      run from the repository's root
"""

import json
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image, ImageColor, ImageDraw
from scipy import ndimage

PAGE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100">'
    '<g fill="none" stroke-width="0.3">BODY</g></svg>'
)
# Each file gets a cell of this many CSS pixels on one long web page, and each of those is two by two on the screen.
CELL = (800, 400)
ZOOM = 2
PX_PER_MM = ZOOM * 96 / 25.4
FILES_PER_SHOT = 16
# Half the widest stroke in the files, and two pixels.
NEAR_MM = 0.75
EDGE_LEVELS = 32
COLOR_LEVELS = 4


@dataclass
class Case:
    name: str
    svg: bytes
    options: list[str]


def cases() -> list[Case]:
    found = []
    for row in Path("fixtures/drawn.txt").read_text(encoding="utf-8").splitlines():
        if row and not row.startswith("#"):
            _, options, _, body = (cell.strip() for cell in row.split("|", 3))
            svg = body if body.startswith("<svg xmlns") else PAGE.replace("BODY", body)
            found.append(Case(row, svg.replace("LINE", 'd="M10 50H90"').encode(), options.split()))
    folder = Path("fixtures/cases-browser")
    for name, case in json.loads((folder / "cases.json").read_text(encoding="utf-8")).items():
        # A browser plays what we only warn of.
        if "says" not in case:
            found.append(Case(name, (folder / name).read_bytes(), case.get("options", [])))
    return found


def embedded(file: Path) -> str:
    """Only a document of its own takes its size from its style, and only an image takes one side from the other."""
    if re.search(rb'[{"]width:', file.read_bytes()):
        return f'<iframe src="{file}" width="{CELL[0]}" height="{CELL[1]}" style="border:0"></iframe>'
    return f'<img src="{file}">'


def rendered(files: list[Path], scratch: Path) -> list[np.ndarray]:
    """Each file at the size that it states, on white."""
    width, height = CELL
    images = (f'<div style="height:{height}px;overflow:hidden">{embedded(file)}</div>' for file in files)
    (scratch / "page.html").write_text('<!doctype html><body style="margin:0">' + "".join(images))
    shot = scratch / "shot.png"
    command = ["chromium", "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"]
    command += ["--hide-scrollbars", "--force-color-profile=srgb", f"--force-device-scale-factor={ZOOM}"]
    command += [f"--user-data-dir={scratch / 'profile'}", f"--window-size={width},{height * (len(files) + 1)}"]
    subprocess.run([*command, f"--screenshot={shot}", scratch / "page.html"], capture_output=True, check=True)
    pixels = np.asarray(Image.open(shot).convert("RGB"), dtype=np.int16)
    return [pixels[i * height * ZOOM : (i + 1) * height * ZOOM] for i in range(len(files))]


def edges_of(picture: np.ndarray) -> np.ndarray:
    return (ndimage.maximum_filter(picture, (3, 3, 1)) - ndimage.minimum_filter(picture, (3, 3, 1))).max(2) > EDGE_LEVELS


def ink_of(plot: dict, shape: tuple[int, ...]) -> np.ndarray:
    image = Image.new("1", (shape[1], shape[0]))
    for layer in plot["layers"]:
        for path in layer["paths"]:
            ImageDraw.Draw(image).line([(x * PX_PER_MM, y * PX_PER_MM) for x, y in path], fill=1)
    return np.asarray(image)


def far_from(pixels: np.ndarray) -> np.ndarray:
    return ndimage.distance_transform_edt(~pixels) > NEAR_MM * PX_PER_MM if pixels.any() else np.ones_like(pixels)


def fault(plot: dict, picture: np.ndarray, has_flat_colors: bool) -> str | None:
    picture = picture[: int(plot["height_mm"] * PX_PER_MM) - 2, : int(plot["width_mm"] * PX_PER_MM) - 2]
    edges = edges_of(picture)
    ink = ink_of(plot, picture.shape)
    if not edges.any():
        return "the browser shows nothing"
    if missing := (edges & far_from(ink)).sum():
        return f"{missing} pixels of edge have no ink"
    if stray := (ink & far_from(edges)).sum():
        return f"{stray} pixels of ink are beside no edge"
    for layer in plot["layers"] if has_flat_colors else []:
        if np.abs(picture[edges] - ImageColor.getrgb(layer["color"])).max(1).min() > COLOR_LEVELS:
            return f"nothing in the picture is {layer['color']}"
    return None


def main() -> int:
    everything = cases()
    wrong = 0
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        for first in range(0, len(everything), FILES_PER_SHOT):
            batch = everything[first : first + FILES_PER_SHOT]
            files = [scratch / f"{first + i}.svg" for i in range(len(batch))]
            for case, file in zip(batch, files, strict=True):
                file.write_bytes(case.svg)
            for case, file, picture in zip(batch, files, rendered(files, scratch), strict=True):
                command = [sys.argv[1], "optimize", file, *case.options, "-o", "-", "--format", "json"]
                plot = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
                if why := fault(plot, picture, has_flat_colors=not re.search(rb'opacity="[.0]', case.svg)):
                    print(f"{case.name}\n  {why}")
                    wrong += 1
    print(f"{len(everything) - wrong} of {len(everything)} plots match Chromium")
    return int(wrong > 0)


if __name__ == "__main__":
    sys.exit(main())
