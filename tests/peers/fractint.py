"""Checks that every entry in a folder of Fractint .l files draws, with the segments that plain rewriting gives.

Usage: fractint.py INKGROVE FOLDER
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ENTRY = re.compile(r"^[ \t]*([^\s{}]+)\s*\{(.*?)\}", re.MULTILINE | re.DOTALL)
TOKEN = re.compile(r"@[IQ]*[\d.]*|[\\/C<>][\d.]*|\S")


def segments(body: str, iterations: int) -> int:
    """The drawn steps of an entry, found by rewriting its whole word."""
    word: list[str] = []
    rules: dict[str, list[str]] = {}
    for line in (line.strip().upper() for line in body.splitlines()):
        if line.startswith("AXIOM"):
            word = TOKEN.findall(line[5:])
        elif line[1:].lstrip().startswith("="):
            rules.setdefault(line[0], []).extend(TOKEN.findall(line[1:].partition("=")[2]))
    for _ in range(iterations):
        word = [new for token in word for new in rules.get(token[0], [token])]
    return sum(token in ("F", "D") for token in word)


def fault(binary: str, path: Path, name: str, body: str, scratch: Path) -> str | None:
    report, plot = scratch / "report.json", scratch / "plot.json"
    options = ["--grammar", path, "--entry", name, "--effort", "none", "--report", report, "-o", plot]
    run = subprocess.run([binary, "lsystem", *map(str, options)], capture_output=True, text=True, check=False)
    if run.returncode:
        return run.stderr.strip()
    found = json.loads(report.read_text())
    facts = found["generator"]
    expected = segments(body, facts["iterations"])
    if facts["segments"] != expected:
        return f"{facts['segments']} segments, not {expected}"
    return None if found["after"]["draw_mm"] > 0 else "nothing was drawn"


def main() -> None:
    binary, folder = sys.argv[1], Path(sys.argv[2])
    checked = failed = 0
    with tempfile.TemporaryDirectory() as scratch:
        for path in sorted(folder.glob("*.[lL]")):
            text = re.sub(r";.*", "", path.read_text(encoding="latin-1"))
            for name, body in ENTRY.findall(text):
                if "axiom" not in body.lower():
                    continue
                checked += 1
                if message := fault(binary, path, name, body, Path(scratch)):
                    failed += 1
                    print(f"{path.name} {name}: {message}")
    print(f"{checked - failed} of {checked} entries draw")
    sys.exit(failed > 0 or checked == 0)


if __name__ == "__main__":
    main()
