"""The photographs that the benchmarks draw. They come with scikit-image, whose `skimage.data` credits each in full.

usage: pictures.py NAME FILE      saves one
"""

import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
from PIL import Image
from skimage import data


def motorcycle() -> np.ndarray:
    return np.asarray(data.stereo_motorcycle()[0])  # type: ignore[no-untyped-call]


def dim_workshop() -> np.ndarray:
    """The motorcycle, as if the lights were off."""
    return np.asarray((motorcycle() / 255) ** 2.4 * 200, np.uint8)


PICTURES: dict[str, Callable[[], np.ndarray]] = {
    "astronaut": data.astronaut,
    "camera": data.camera,
    "cat": data.chelsea,
    "coffee": data.coffee,
    "coins": data.coins,
    "rocket": data.rocket,
    "motorcycle": motorcycle,
    "dim-workshop": dim_workshop,
    "moon": data.moon,
    "galaxies": data.hubble_deep_field,
    "page": data.page,
    "bricks": data.brick,
    "silhouette": lambda: data.horse().astype(np.uint8) * 255,  # type: ignore[no-untyped-call]
}


def save(name: str, path: Path) -> Path:
    Image.fromarray(PICTURES[name]()).save(path, quality=95)
    return path


if __name__ == "__main__":
    save(sys.argv[1], Path(sys.argv[2]))
