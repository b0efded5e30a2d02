// The piece on show, and what follows when it changes.

import { base64, Lane, post } from "./api.js";
import { Controls } from "./controls.js";
import { find, make, show, tell } from "./dom.js";
import { acceptFiles, showDrawing } from "./drawing.js";
import { downloadButtons, extension, showFigures } from "./figures.js";
import { readLink, writeLink } from "./link.js";
import { showThumbnails, yieldToPreview } from "./thumbnails.js";
import { enableZoom } from "./zoom.js";

/** @import { Ask, Catalog, Fault, Generator, Piece } from "./api.js" */

const NEARBY_SEEDS = 7;
/** Typing counts as done after this long. */
const SETTLE_MS = 600;

const stage = find("stage", HTMLElement);
const preview = find("preview", HTMLImageElement);
const figures = find("figures", HTMLElement);
const machine = find("machine", HTMLSelectElement);
const command = find("command", HTMLElement);
const views = [...find("views", HTMLElement).querySelectorAll("input")];

/** @type {Catalog} */
const catalog = await (await post("catalog", {})).json();
/** @type {Piece} The last that the server accepted. */
let piece;
/** @type {Ask} What is wanted now. */
let wanted = {};
/** @type {Controls | undefined} */
let controls;
let format = "svg";
let settleTimer = 0;

const view = () => views.find((radio) => radio.checked)?.value ?? "picture";
const ask = () => ({ ...wanted, machine: machine.value });
const stem = () => `${piece.generator}-${piece.values.seed}`;
const previewSize = enableZoom(stage, preview, () => view() === "animation" || draw());

/** @param {Fault | null} fault */
function complain(fault) {
  const isPlaced = controls?.complain(fault);
  tell(find("fault", HTMLElement), fault && !isPlaced ? fault.sentence : "");
  preview.classList.toggle("stale", fault !== null);
}

/** @param {boolean} busy */
function setBusy(busy) {
  stage.ariaBusy = `${busy}`;
  yieldToPreview(busy);
}

/** @param {Fault} fault */
function giveUp(fault) {
  complain(fault);
  setBusy(false);
}

const previewLane = new Lane(giveUp, 250);
const pieceLane = new Lane(complain);
const figuresLane = new Lane((fault) => figures.replaceChildren(make("p", { className: "warning" }, fault.sentence)));

function draw() {
  setBusy(true);
  previewLane.run(async (signal) => {
    const [asked, shown] = [wanted, view()];
    show(preview, await (await post(`preview/${shown}`, { ...ask(), size: previewSize() }, signal)).blob());
    preview.hidden = false;
    complain(null);
    if (asked === wanted && shown === view()) setBusy(false);
  });
}

/**
 * Shows another piece. While a control is still moving, only the picture follows it.
 * @param {Ask} next
 * @param {{settled?: boolean, isStep?: boolean}} [how]
 */
function want(next, { settled = true, isStep = true } = {}) {
  wanted = next;
  if (isStep) tell(find("notice", HTMLElement), "");
  clearTimeout(settleTimer);
  pieceLane.cancel();
  figuresLane.cancel();
  figures.classList.add("stale");
  draw();
  if (settled) settle(isStep);
  else settleTimer = setTimeout(settle, SETTLE_MS, isStep);
}

/** @param {boolean} isStep */
function settle(isStep) {
  pieceLane.run(async (signal) => {
    const earlier = piece?.generator;
    piece = await (await post("recipe", ask(), signal)).json();
    if (piece.generator !== earlier) catalog.generators.filter(({ name }) => name === piece.generator).forEach(showGenerator);
    controls?.show(piece.values, Object.keys(wanted.set ?? {}));
    showCommand();
    showSeeds();
    figuresLane.run((signal) => showFigures(figures, ask(), signal));
    await writeLink({ recipe: piece.recipe, machine: machine.value, view: view() }, isStep);
  });
}

/** @type {(name: string, text: string | null, settled: boolean) => void} */
function change(name, text, settled) {
  // Of two options that exclude each other, the one that was touched last wins.
  const rivals = text === null ? [] : catalog.rivals.filter((pair) => pair.includes(name)).flat();
  const kept = Object.entries(wanted.set ?? {}).filter(([other]) => !rivals.includes(other));
  want({ ...wanted, set: { ...Object.fromEntries(kept), [name]: text } }, { settled });
}

/** @param {Generator} generator */
function showGenerator({ name: generator, about, presets, fields }) {
  for (const button of find("generators", HTMLElement).children) button.ariaCurrent = `${button.textContent === generator}`;
  controls = new Controls(find("controls", HTMLElement), fields, change);
  const item = (/** @type {string | undefined} */ preset, /** @type {string} */ title) => ({
    label: preset ?? "default",
    title,
    ask: { generator, preset },
    choose: () => want({ recipe: piece.recipe, generator, preset }),
  });
  showThumbnails(find("gallery", HTMLElement), [item(undefined, about), ...presets.map(({ name, about }) => item(name, about))]);
}

function showSeeds() {
  const current = Number(piece.values.seed);
  const first = Math.max(1, current - Math.floor(NEARBY_SEEDS / 2));
  const item = (/** @type {string} */ seed) => ({
    label: seed,
    title: `Seed ${seed}`,
    ask: { recipe: piece.recipe, set: { seed } },
    isCurrent: seed === `${current}`,
    choose: () => change("seed", seed, true),
  });
  showThumbnails(find("seeds", HTMLElement), Array.from({ length: NEARBY_SEEDS }, (_, i) => item(`${first + i}`)));
}

function showCommand() {
  command.textContent = `${piece.command} ${format === "recipe" ? "--save-recipe" : "-o"} ${stem()}.${extension(format)}`;
}

async function followLink() {
  const link = await readLink().catch(() => {
    tell(find("notice", HTMLElement), "That link is damaged or cut short, so this is not its piece.");
    return null;
  });
  if (link && catalog.machines.includes(link.machine)) machine.value = link.machine;
  for (const radio of views) radio.checked = radio.value === (link?.view ?? "picture");
  const recipe = link?.recipe ?? catalog.start;
  want(recipe ? { recipe } : { generator: "tree" }, { isStep: false });
}

/** @param {string} chosen */
function chooseDownload(chosen) {
  format = chosen;
  showCommand();
  return { ask: ask(), stem: stem() };
}

machine.append(...catalog.machines.map((name) => new Option(name)));
machine.onchange = () => want({ ...wanted });
find("generators", HTMLElement).append(
  ...catalog.generators.map(({ name, about }) => {
    return make("button", { type: "button", title: about, onclick: () => want({ recipe: piece?.recipe, generator: name }) }, name);
  }),
);
find("downloads", HTMLElement).append(...downloadButtons([...catalog.formats, "recipe"], chooseDownload, complain));
find("views", HTMLElement).onchange = () => {
  draw();
  if (piece) writeLink({ recipe: piece.recipe, machine: machine.value, view: view() }, false);
};
find("new-seed", HTMLElement).onclick = () => change("seed", `${1 + Math.floor(Math.random() * 99_999)}`, true);
find("copy", HTMLElement).onclick = () => navigator.clipboard.writeText(command.textContent ?? "");
acceptFiles(async (file) => {
  if (/\.svgz?$/i.test(file.name)) showDrawing(file.name, { drawing: await base64(file), machine: machine.value }, catalog.formats);
  else want({ file: await base64(file) });
});
addEventListener("popstate", followLink);
await followLink();
