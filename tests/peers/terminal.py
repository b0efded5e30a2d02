#!/usr/bin/env python3
"""Run inkgrove on a pseudo-terminal, and check that its progress bar never leaves that silent for long.

usage: terminal.py BINARY
"""

import contextlib
import itertools
import os
import pty
import re
import subprocess
import sys
import tempfile
import termios
import time

LONGEST_SILENCE_S = 1.5
BAR = re.compile(rb"(reading|generating|growing|painting|pen work|shading|fitting|optimising|exporting) ")
DRAWING = b'<svg xmlns="http://www.w3.org/2000/svg" width="9mm" height="9mm"><path d="M1 1h9" stroke="red"/></svg>'


def watch(command: list[str], late_input: bytes = b"") -> tuple[bytes, float]:
    """What the terminal was sent, and the longest that it waited. Any input is held back for a second."""
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    with tempfile.TemporaryDirectory() as folder:
        environment = {**os.environ, "TERM": "xterm"}
        child = subprocess.Popen(command, stdin=subprocess.PIPE, stderr=terminal, cwd=folder, env=environment)
        os.close(terminal)
        assert child.stdin
        if late_input:
            time.sleep(1)
            child.stdin.write(late_input)
        child.stdin.close()
        shown, times = b"", [time.monotonic()]
        # Linux ends a pseudo-terminal with an error.
        with contextlib.suppress(OSError):
            while chunk := os.read(screen, 4096):
                shown += chunk
                times.append(time.monotonic())
        os.close(screen)
        if child.wait():
            sys.exit(f"{' '.join(command)} failed: {shown[-300:]!r}")
    return shown, max((later - earlier for earlier, later in itertools.pairwise(times)), default=0)


def main() -> None:
    binary = sys.argv[1]
    shown, silence_s = watch([binary, "forest", "--paper", "a3", "-o", "a.svg", "-o", "a.png"])
    stages = [stage.decode() for stage, _ in itertools.groupby(BAR.findall(shown))]
    print(f"an A3 forest showed {', '.join(stages)}, and was silent for at most {silence_s:.2f} s")
    if silence_s > LONGEST_SILENCE_S or not {"shading", "optimising", "exporting"} <= set(stages):
        sys.exit("the bar leaves a stage out")
    if BAR.search(shown[shown.index(b"wrote") :]):
        sys.exit("the bar was drawn over the summary")

    slow_read = [binary, "optimize", "-", "-o", "a.svg"]
    if b"reading" not in watch(slow_read, DRAWING)[0]:
        sys.exit("a stage with nothing to count shows no name")
    if watch([*slow_read, "--quiet"], DRAWING)[0]:
        sys.exit("--quiet shows a bar")


if __name__ == "__main__":
    main()
