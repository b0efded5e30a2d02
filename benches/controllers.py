#!/usr/bin/env python3
"""Plot time beside vpype's on three controllers that have limits, and how near our estimate comes.

usage: controllers.py [FOLDER] [NAME...]

The arguments are those of optimizer.py.
"""

import json
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

import planners
from harness import SCRATCH, binary, once, table
from optimizer import THEIRS, VPYPE, drawings, usual_command

ESTIMATE_SHARES = (0.9, 1.2)
THEIR_HPGL = SCRATCH / "theirs.hpgl"
# vpype crops HPGL to the device's paper, so it gets one that holds every drawing.
WIDE_DEVICE = """
[device.wide]
name = "wide"
plotter_unit_length = "0.025mm"
pen_count = 6

[[device.wide.paper]]
name = "wide"
paper_size = ["2000mm", "2000mm"]
x_range = [0, 80000]
y_range = [0, 80000]
y_axis_up = true
origin_location = ["0mm", "2000mm"]
"""


@dataclass(frozen=True)
class Machine:
    profile: str
    controller: planners.Controller
    extension: str
    # What the profile needs to describe the controller.
    changes: dict[str, dict[str, float]] = field(default_factory=dict)
    targets_s: dict[str, int] = field(default_factory=dict)


AS_GRBL: dict[str, dict[str, float]] = {
    "speeds": {"travel_mm_s2": 200},
    "controller": {"look_ahead": 15, "link_bytes_s": 11_520},
}
MACHINES = {
    "GRBL, `generic`": Machine("generic", planners.GRBL, "gcode"),
    "GRBL, own profile": Machine("generic", planners.GRBL, "gcode", changes=AS_GRBL),
    "AxiDraw": Machine("axidraw", planners.AXIDRAW, "svg", targets_s={"truchet": 1560, "rings": 1100, "plant": 3250}),
    "HP 7475A": Machine("hp7475a-a3", planners.HP, "hpgl", targets_s={"truchet": 780, "rings": 600, "plant": 950}),
}


def profile_file(inkgrove: Path, machine: Machine) -> Path:
    """The profile with no limit to its bed, since some of the drawings are large."""
    profile = json.loads(subprocess.check_output([inkgrove, "list", "machines", machine.profile]))
    profile["bed"]["size_mm"] = None
    for section, keys in machine.changes.items():
        profile.setdefault(section, {}).update(keys)
    path = SCRATCH / "machine.json"
    path.write_text(json.dumps(profile))
    return path


def cell(inkgrove: Path, machine: Machine, name: str, drawing: Path) -> str:
    ours, report = SCRATCH / f"ours.{machine.extension}", SCRATCH / "report.json"
    options: list[str | Path] = ["--machine", profile_file(inkgrove, machine), "-o", ours, "--report", report]
    once([inkgrove, "optimize", drawing, *["--hide"] * (name == "stack"), *options])
    our_s = planners.seconds(machine.controller, ours)
    their_s = planners.seconds(machine.controller, THEIR_HPGL if machine.extension == "hpgl" else THEIRS)
    share = json.loads(report.read_text())["after"]["plot_s"] / our_s
    # `generic` has no limits, and so makes no claim to time this controller.
    is_estimated = machine.profile != "generic" or machine.changes
    is_near = ESTIMATE_SHARES[0] <= share <= ESTIMATE_SHARES[1] or not is_estimated
    is_quick = our_s <= min(their_s, machine.targets_s.get(name, their_s))
    return f"{our_s:,.0f} / {their_s:,.0f} ({share:.2f})" + ("" if is_quick and is_near else " **missed**")


def row(inkgrove: Path, name: str, drawing: Path) -> list[str]:
    device = SCRATCH / "wide.toml"
    device.write_text(WIDE_DEVICE)
    once([VPYPE, "-c", device, *usual_command(name, drawing), "write", "-d", "wide", "-p", "wide", THEIR_HPGL])
    return [name, *(cell(inkgrove, machine, name, drawing) for machine in MACHINES.values())]


def main() -> None:
    inkgrove = binary()
    table(["Drawing", *MACHINES], (row(inkgrove, name, path) for name, path in drawings(sys.argv[1:]).items()))


if __name__ == "__main__":
    main()
