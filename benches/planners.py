"""Plot time on controllers that have limits: a short queue, a least move time or a slow link.

Like the referee, it reads the finished file, and shares no code with inkgrove.
"""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import referee


@dataclass(frozen=True)
class Controller:
    draw_mm_s: float
    draw_mm_s2: float
    deviation_mm: float
    travel_mm_s: float
    travel_mm_s2: float
    lift_and_drop_s: float
    look_ahead: int = 1 << 40
    least_move_s: float = 0.0
    bytes_per_s: float = np.inf


GRBL = Controller(50, 200, 0.127, 200, 200, 0.24, look_ahead=15, bytes_per_s=11_520)
AXIDRAW = Controller(50.2, 762, 0.0508, 150.6, 1143, 0.276, least_move_s=0.005)
HP = Controller(381, 19_600, 0.002, 508, 19_600, 0.1, bytes_per_s=960)


def drawing_seconds(controller: Controller, strokes: referee.Strokes) -> float:
    start, end, owner = referee.segments(strokes)
    step, owner = (end - start)[end != start], owner[end != start]
    length, top, rate = abs(step), controller.draw_mm_s, controller.draw_mm_s2
    half_sine = np.minimum(np.cos(np.angle(step[1:] / step[:-1]) / 2), 1 - 1e-12)
    corner2 = np.minimum(rate * controller.deviation_mm * half_sine / (1 - half_sine), top**2)
    reach = 2 * rate * np.concatenate([[0], np.cumsum(length)])
    # It must be able to stop by the end of the moves that it has seen.
    seen2 = reach[np.minimum(np.arange(len(reach)) + controller.look_ahead, len(step))] - reach
    cap2 = np.minimum(np.concatenate([[0], np.where(owner[1:] == owner[:-1], corner2, 0), [0]]), seen2)
    forward = reach + np.minimum.accumulate(cap2 - reach)
    backward = np.minimum.accumulate((cap2 + reach)[::-1])[::-1] - reach
    speed2 = np.maximum(np.minimum(forward, backward), 0)
    peak2 = np.clip(rate * length + (speed2[:-1] + speed2[1:]) / 2, 1e-12, top**2)
    cruise = np.maximum(length - (2 * peak2 - speed2[:-1] - speed2[1:]) / (2 * rate), 0)
    moves = (2 * np.sqrt(peak2) - np.sqrt(speed2[:-1]) - np.sqrt(speed2[1:])) / rate + cruise / np.sqrt(peak2)
    return float(np.maximum(moves, controller.least_move_s).sum())


def seconds(controller: Controller, path: Path) -> float:
    """The time that the motors take, or that the link does if that is longer."""
    strokes = referee.read(path)
    hops = abs(np.array([stroke[0] for stroke in strokes[1:]]) - np.array([stroke[-1] for stroke in strokes[:-1]]))
    rest = np.zeros(len(hops))
    travel_s = referee.move_seconds(hops, rest, rest, controller.travel_mm_s, controller.travel_mm_s2)
    motion_s = drawing_seconds(controller, strokes) + travel_s + controller.lift_and_drop_s * len(strokes)
    return max(motion_s, path.stat().st_size / controller.bytes_per_s)
