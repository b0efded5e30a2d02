"""Photographs that Pillow writes are read as Pillow shows them, and a large one fits in memory.

usage: photos.py BINARY
"""

import base64
import io
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image, ImageCms, ImageOps

ORIENTATION = 0x0112
# Out of 255. Decoders round differently, and blend a JPEG's colours differently.
MOST_DIFFERENCE = 1.5
MOST_MEGABYTES = 600


def picture():
    y, x = np.mgrid[0:150, 0:200]
    colours = np.dstack([x * 1.2, y * 1.6, 128 + 100 * np.sin(x / 17) * np.cos(y / 23)])
    return Image.fromarray(colours.astype(np.uint8))


def turned(orientation):
    exif = Image.Exif()
    exif[ORIENTATION] = orientation
    return exif


def on_white(image):
    paper = Image.new("RGBA", image.size, "white")
    return np.asarray(Image.alpha_composite(paper, image.convert("RGBA")), float)


def carried(binary, path):
    command = [binary, "photo", path, "--quiet", "--save-recipe", "-"]
    recipe = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
    return Image.open(io.BytesIO(base64.b64decode(recipe["generator"]["photo"]["image"].split(",")[1])))


def with_red_and_blue_swapped():
    """A colour profile in which the first channel is blue and the last is red."""
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    return profile.replace(b"rXYZ", b"_XYZ").replace(b"bXYZ", b"rXYZ").replace(b"_XYZ", b"bXYZ")


def as_shown(path):
    image = ImageOps.exif_transpose(Image.open(path))
    if profile := image.info.get("icc_profile"):
        return ImageCms.profileToProfile(image, io.BytesIO(profile), ImageCms.createProfile("sRGB"))
    return image


def check_kinds(binary, folder):
    plain = picture()
    faded = plain.copy()
    faded.putalpha(Image.linear_gradient("L").resize(plain.size))
    kinds = {
        "progressive.jpg": (plain, {"progressive": True}),
        "cmyk.jpg": (plain.convert("CMYK"), {}),
        "progressive-cmyk.jpg": (plain.convert("CMYK"), {"progressive": True}),
        "grey.jpg": (plain.convert("L"), {}),
        "restarts.jpg": (plain, {"restart_marker_rows": 1}),
        "turned.jpg": (plain, {"exif": turned(6)}),
        "profile.jpg": (plain, {"icc_profile": with_red_and_blue_swapped()}),
        "paletted.png": (plain.quantize(16), {"bits": 4}),
        "paletted-clear.png": (plain.quantize(16), {"transparency": 3}),
        "one-bit.png": (plain.convert("1"), {}),
        "faded.png": (faded, {}),
        "turned.png": (plain, {"exif": turned(8)}),
        "animated.png": (plain, {"save_all": True, "append_images": [ImageOps.invert(plain)]}),
        "lossy.webp": (plain, {}),
        "faded.webp": (faded, {}),
        "turned.webp": (plain, {"exif": turned(6)}),
        "animated.webp": (plain, {"save_all": True, "append_images": [ImageOps.invert(plain)]}),
    }
    for name, (image, options) in kinds.items():
        image.save(folder / name, **options)
        ours, theirs = on_white(carried(binary, folder / name)), on_white(as_shown(folder / name))
        assert ours.shape == theirs.shape, f"{name} is {ours.shape}, and not {theirs.shape}"
        difference = np.abs(ours - theirs).mean()
        assert difference < MOST_DIFFERENCE, f"{name} differs by {difference:.1f}"
    print(f"{len(kinds)} kinds of photograph are read as Pillow shows them")


def check_memory(binary, folder):
    large = [("RGB", "a.jpg", {"progressive": True, "subsampling": 0}), ("RGBA", "a.png", {"compress_level": 1})]
    for mode, name, options in large:
        picture().resize((8660, 5774)).convert(mode).save(folder / name, **options)
        command = ["time", "--format=%M", binary, "photo", folder / name, "--quiet", "-o", folder / "out.svg"]
        megabytes = int(subprocess.run(command, check=True, capture_output=True).stderr.split()[-1]) * 1024 / 1e6
        assert megabytes < MOST_MEGABYTES, f"{name} took {megabytes:.0f} MB"
        print(f"50 megapixels as {name} take {megabytes:.0f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        check_kinds(sys.argv[1], Path(scratch))
        check_memory(sys.argv[1], Path(scratch))
