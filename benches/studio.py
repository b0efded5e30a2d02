"""How soon the studio answers a slider, in Chromium.

usage: studio.py [BINARY]

Each slider takes values that the server has not seen. A time runs from its `input` event to the frame in which the page
has painted an image. The peer is the studio of an earlier build, or with none the same piece from our command line.
"""

import re
import shutil
import statistics
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from harness import SCRATCH, best, binary, table
from pictures import save
from playwright.sync_api import Browser, Page, sync_playwright

DRAFT_TARGET_MS = 200
PATIENCE_MS = 120_000


@dataclass(frozen=True)
class Change:
    tab: str
    option: str
    values: list[str]


CHANGES = [
    Change("lsystem", "angle", ["21", "22", "23", "24", "26"]),
    Change("tree", "tropism", ["0.011", "0.021", "0.041", "0.051", "0.061"]),
    Change("tree", "leaves", ["0.5", "0.6", "0.7", "0.8", "0.9"]),
    Change("forest", "tropism", ["0.011", "0.021", "0.041", "0.051", "0.061"]),
    Change("forest", "leaves", ["0.5", "0.6", "0.7", "0.8", "0.9"]),
    Change("truchet", "bias", ["0.3", "0.35", "0.4", "0.45", "0.55"]),
    Change("life", "density", ["0.26", "0.28", "0.32", "0.34", "0.36"]),
    Change("reaction", "feed", ["0.05", "0.051", "0.052", "0.053", "0.054"]),
    Change("reaction", "relief", ["0.1", "0.2", "0.3", "0.4", "0.6"]),
    Change("walkers", "turn_angle", ["1", "2", "4", "5", "6"]),
    Change("photo", "contrast", ["0.1", "0.2", "0.3", "0.4", "0.5"]),
]

MOVE_A_SLIDER = """async ([option, value, patience]) => {
  const [stage, preview] = ["stage", "preview"].map((id) => document.getElementById(id));
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))));
  const when = (element, attribute, test) => new Promise((done) => {
    const observer = new MutationObserver(() => test() && (observer.disconnect(), done()));
    observer.observe(element, { attributeFilter: [attribute] });
  });
  const first = new Promise((done) => preview.addEventListener("load", done, { once: true })).then(painted);
  const last = when(stage, "aria-busy", () => stage.ariaBusy === "false").then(() => preview.decode()).then(painted);
  const control = document.getElementById(`option-${option}`);
  control.value = value;
  const start = performance.now();
  control.dispatchEvent(new Event("input"));
  const stuck = new Promise((_, fail) => setTimeout(() => fail(new Error(`${option} drew nothing`)), patience));
  return (await Promise.race([Promise.all([first, last]), stuck])).map((time) => time - start);
}"""


@dataclass(frozen=True)
class Wait:
    first_ms: float
    slowest_first_ms: float
    final_ms: float


@contextmanager
def studio(browser: Browser, program: Path) -> Iterator[Page]:
    command = [str(program), "studio", "--port", "0", "--no-open"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http:\S+/", server.stderr.readline() if server.stderr else "")
            if not address:
                raise SystemExit(f"{program} did not start its studio")
            page = browser.new_page(viewport={"width": 1440, "height": 900})
            page.set_default_timeout(PATIENCE_MS)
            page.goto(address[0])
            come_to_rest(page)
            yield page
            page.close()
        finally:
            server.kill()


def come_to_rest(page: Page) -> None:
    """Wait for the picture and its figures. Thumbnails may still be under way, as they are for a user."""
    page.locator('#stage[aria-busy="false"]').wait_for()
    page.locator("#figures:not(.stale) .time").wait_for()


def measure(browser: Browser, program: Path, change: Change, view: str) -> Wait:
    with studio(browser, program) as page:
        if change.tab == "photo":
            page.locator("#file").set_input_files(SCRATCH / "astronaut.jpg")
        else:
            page.get_by_role("button", name=change.tab, exact=True).click()
        page.locator("#command", has_text=f"inkgrove {change.tab}").wait_for()
        page.locator("#views").get_by_text(view).click()
        times: list[list[float]] = []
        for value in change.values:
            come_to_rest(page)
            times.append(page.evaluate(MOVE_A_SLIDER, [change.option, value, PATIENCE_MS]))
        firsts = [first for first, _ in times]
        return Wait(statistics.median(firsts), max(firsts), statistics.median(last for _, last in times))


def from_the_command_line(ours: Path, change: Change, view: str) -> float:
    source = ["astronaut.jpg"] if change.tab == "photo" else []
    flags = [f"--{change.option.replace('_', '-')}", change.values[0], "--look", view.lower(), "--height", "700"]
    return 1000 * best([ours, change.tab, *source, *flags, "-o", "out.png"]).seconds


def rows(browser: Browser, ours: Path, earlier: Path | None, view: str, misses: list[str]) -> Iterator[list[str]]:
    for change in CHANGES:
        wait = measure(browser, ours, change, view)
        peer_ms: float | None
        if earlier is None:
            peer_ms = from_the_command_line(ours, change, view)
        elif change.tab == "photo":
            peer_ms = None
        else:
            peer_ms = measure(browser, earlier, change, view).first_ms
        name = f"{change.tab}, `{change.option}`"
        slowest = f"{wait.slowest_first_ms:.0f}"
        if wait.slowest_first_ms > DRAFT_TARGET_MS:
            misses.append(f"{name} in the {view} view")
            slowest = f"**{slowest}**"
        peer = [f"{peer_ms:.0f}", f"{peer_ms / wait.first_ms:.1f}×"] if peer_ms else ["", ""]
        yield [name, f"{wait.first_ms:.0f}", slowest, f"{wait.final_ms:.0f}", *peer]


def main() -> None:
    ours = binary()
    earlier = Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else None
    save("astronaut", SCRATCH / "astronaut.jpg")
    misses: list[str] = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-quic"])
        for view in ["Picture", "Plot"]:
            heads = [f"{view} view", "First image ms", "Slowest ms", "Final ms", "Peer ms", "Sooner"]
            table(heads, rows(browser, ours, earlier, view, misses))
    if misses:
        raise SystemExit(f"over {DRAFT_TARGET_MS} ms: {'; '.join(misses)}")


if __name__ == "__main__":
    main()
