// The panel of plot statistics: time, distances, pens and warnings.

import { find, make } from "./dom.js";
import { withFlagLinks } from "./flag_links.js";

/**
 * @typedef {{strokes: number, draw_mm: number, travel_mm: number, plot_s: number}} Figures
 * @typedef {Figures & {layers: (Figures & {name: string})[]}} Stats
 * @typedef {{before: Stats, after: Stats, pens: {color: string, width_mm: number}[], warnings: string[], notes: string[], format: string}} Report
 */

const parent = find("figures", HTMLElement);

/** @param {number} seconds */
function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${Math.round(seconds)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** @param {number} count */
export const grouped = (count) => count.toLocaleString("en");

/** @type {(heads: string[], rows: [Node | string, ...string[]][]) => HTMLElement} */
function table(heads, rows) {
  const row = (/** @type {(Node | string)[]} */ cells) => make("tr", {}, ...cells.map((cell, i) => make(i ? "td" : "th", {}, cell)));
  return make("table", {}, make("thead", {}, row(heads)), make("tbody", {}, ...rows.map(row)));
}

/**
 * Clears the statistics, so that stale ones cannot be mistaken for those of the next piece.
 * @param {string} [reason] The reason, if no new statistics will follow.
 */
export function clearFigures(reason) {
  parent.ariaBusy = `${!reason}`;
  parent.replaceChildren(make("p", { className: reason ? "warning" : "pending" }, reason ?? "Working out the plot…"));
}

/** @param {Report} report */
export function showFigures({ before, after, pens, warnings, notes }) {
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
    table(["Pens", "mm", "strokes", "time"], after.layers.map(({ name, strokes, plot_s }, i) => {
      return [pen(name, i), `${Number(pens[i].width_mm.toFixed(2))}`, grouped(strokes), duration(plot_s)];
    })),
    ...warnings.map((warning) => make("p", { className: "warning" }, ...withFlagLinks(warning))),
    ...notes.map((note) => make("p", { className: "note" }, ...withFlagLinks(note))),
  );
  parent.ariaBusy = "false";
}
