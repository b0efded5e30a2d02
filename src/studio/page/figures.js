// What a plot takes, and the buttons that download it.

import { Fault, post } from "./api.js";
import { make } from "./dom.js";

/** @import { Ask } from "./api.js" */

/**
 * @typedef {{strokes: number, draw_mm: number, travel_mm: number, plot_s: number}} Figures
 * @typedef {Figures & {layers: (Figures & {name: string})[]}} Stats
 * @typedef {{before: Stats, after: Stats, pens: {color: string}[], warnings: string[]}} Report
 */

/** @param {number} seconds */
function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${Math.round(seconds)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** @param {number} count */
const grouped = (count) => count.toLocaleString("en");

/**
 * @param {string[]} heads
 * @param {[Node | string, ...string[]][]} rows
 */
function table(heads, rows) {
  const row = (/** @type {(Node | string)[]} */ cells) => make("tr", {}, ...cells.map((cell, i) => make(i ? "td" : "th", {}, cell)));
  return make("table", {}, make("thead", {}, row(heads)), make("tbody", {}, ...rows.map(row)));
}

/**
 * @param {HTMLElement} parent
 * @param {Ask} ask
 * @param {AbortSignal} signal
 */
export async function showFigures(parent, ask, signal) {
  /** @type {Report} */
  const { before, after, pens, warnings } = await (await post("figures", ask, signal)).json();
  const both = (/** @type {(stats: Stats) => string} */ figure) => [figure(before), figure(after)];
  const pen = (/** @type {string} */ name, /** @type {number} */ index) => {
    const swatch = make("span", { className: "swatch" });
    swatch.style.background = pens[index].color;
    return make("span", {}, swatch, name);
  };
  parent.replaceChildren(
    make("p", { className: "time" }, duration(after.plot_s)),
    make("p", { className: "saving" }, `estimated; ${duration(before.plot_s)} as it came`),
    table(["", "before", "after"], [
      ["Strokes", ...both((stats) => grouped(stats.strokes))],
      ["Drawing", ...both((stats) => `${(stats.draw_mm / 1000).toFixed(1)} m`)],
      ["Travel", ...both((stats) => `${(stats.travel_mm / 1000).toFixed(1)} m`)],
    ]),
    table(["Pens", "strokes", "time"], after.layers.map((layer, i) => [pen(layer.name, i), grouped(layer.strokes), duration(layer.plot_s)])),
    ...warnings.map((warning) => make("p", { className: "warning" }, warning)),
  );
  parent.classList.remove("stale");
}

/**
 * A button for each format.
 * @param {string[]} formats
 * @param {(format: string) => {ask: Ask, stem: string}} choose
 * @param {(fault: Fault) => void} onFault
 */
export function downloadButtons(formats, choose, onFault) {
  return formats.map((format) => {
    const button = make("button", { type: "button" }, format === "recipe" ? "Recipe" : format.toUpperCase());
    button.onclick = async () => {
      const { ask, stem } = choose(format);
      button.ariaBusy = "true";
      try {
        const href = URL.createObjectURL(await (await post(`file/${format}`, ask)).blob());
        make("a", { href, download: `${stem}.${extension(format)}` }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
      } catch (error) {
        onFault(Fault.of(error));
      }
      button.ariaBusy = "false";
    };
    return button;
  });
}

/** @param {string} format */
export const extension = (format) => (format === "recipe" ? "recipe.json" : format);
