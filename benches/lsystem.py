"""A word of 488 million symbols: our whole run to a PNG, against npm's `lindenmayer` only rewriting it.

The peer is installed under target/, and needs node, npm and about 4 GB of memory.
"""

import subprocess

from harness import SCRATCH, best, binary, once, table

PEER = "lindenmayer@1.5.4"
SUCCESSOR = "F+F-F-F+F"
ITERATIONS = 12
SYMBOLS = 488_281_249
REWRITE = f"""
const LSystem = require("lindenmayer");
const word = new LSystem({{axiom: "F", productions: {{F: "{SUCCESSOR}"}}}}).iterate({ITERATIONS});
process.exit(word.length === {SYMBOLS} ? 0 : 1);
"""


def main() -> None:
    inkgrove = binary()
    subprocess.run(["npm", "install", "--silent", "--no-save", "--prefix", SCRATCH, PEER], check=True)
    grammar = ["--axiom", "F", "--rule", f"F -> {SUCCESSOR}", "--iterations", str(ITERATIONS)]
    peer = once(["node", "--max-old-space-size=8000", "--eval", REWRITE])
    runs = {
        f"{PEER}, rewriting only": peer,
        "inkgrove, to a PNG": best([inkgrove, "lsystem", *grammar, "-o", "koch.png"]),
        "inkgrove, writing out the word": best([inkgrove, "lsystem", *grammar, "--save-word", "koch.txt"], 1),
    }
    (SCRATCH / "koch.txt").unlink()
    table(
        ["Program", "Time", "Peak memory", "Speed against the peer"],
        (
            [name, f"{run.seconds:.2f} s", f"{run.megabytes:,.0f} MB", f"{peer.seconds / run.seconds:.1f}x"]
            for name, run in runs.items()
        ),
    )


if __name__ == "__main__":
    main()
