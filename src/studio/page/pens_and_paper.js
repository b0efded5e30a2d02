// The controls for pens, paper colour and paper size.
//
// Each has a text box that holds the option in command-line syntax, with pickers that fill it in.

import { make } from "./dom.js";
import { valueText, textBox } from "./widgets.js";

/** @import { Field } from "./api.js" */
/** @import { Change, Widget } from "./widgets.js" */

const NEW_PENS = ["black", "#cc2222", "#1f4fa3", "#2e7d32", "#e0a100"];
const DEFAULT_WIDTH_MM = "0.3";
const CUSTOM = "custom…";
const CUSTOM_START = "200x200mm";

const colorParser = make("canvas", {}).getContext("2d");

/**
 * Converts any CSS colour to the `#rrggbb` that a colour input needs.
 * @type {(color: string, fallback: string) => string}
 */
function hex(color, fallback) {
  if (!colorParser) return fallback;
  for (const attempt of [fallback, `#${color.trim()}`, color]) colorParser.fillStyle = attempt;
  return `${colorParser.fillStyle}`;
}

/** @type {(field: Field, change: Change) => Widget} */
export function colorBox(field, change) {
  const box = textBox(field, change);
  const picker = make("input", { type: "color", ariaLabel: `Pick the ${field.name.replace("_", " ")}` });
  const picked = (/** @type {boolean} */ settled) => {
    box.show(picker.value);
    change(picker.value, settled);
  };
  picker.oninput = () => picked(false);
  picker.onchange = () => picked(true);
  const show = (/** @type {unknown} */ value) => {
    box.show(value);
    picker.value = hex(valueText(value), "#ffffff");
  };
  return { element: make("div", { className: "pair" }, box.input, picker), input: box.input, show };
}

/** @type {(field: Field, change: Change) => Widget} */
export function penList(field, change) {
  const box = textBox(field, change);
  const rows = make("div", { className: "pens" });
  /** @type {{color: string, width: string}[]} */
  let pens = [];
  const text = () => pens.map(({ color, width }) => (width ? `${color}:${width}` : color)).join(",");
  const changed = (/** @type {boolean} */ settled) => {
    box.show(text());
    change(text() || null, settled);
  };

  /** @type {(pen: {color: string, width: string}, index: number) => HTMLElement} */
  const row = (pen, index) => {
    const picker = make("input", { type: "color", value: hex(pen.color, "#000000"), ariaLabel: `Colour of pen ${index + 1}` });
    const width = make("input", { type: "text", value: pen.width, placeholder: DEFAULT_WIDTH_MM, ariaLabel: `Width of pen ${index + 1}` });
    for (const type of ["input", "change"]) {
      picker.addEventListener(type, () => {
        pen.color = picker.value;
        changed(type === "change");
      });
      width.addEventListener(type, () => {
        pen.width = width.value.trim().replace(",", ".");
        changed(type === "change");
      });
    }
    const remove = () => replace(pens.filter((other) => other !== pen));
    return make("div", {}, picker, width, "mm", make("button", { type: "button", ariaLabel: `Remove pen ${index + 1}`, onclick: remove }, "×"));
  };
  const replace = (/** @type {typeof pens} */ others) => {
    pens = others;
    rows.replaceChildren(...pens.map(row));
    changed(true);
    addButton.focus();
  };
  const add = () => replace([...pens, { color: NEW_PENS[pens.length % NEW_PENS.length], width: DEFAULT_WIDTH_MM }]);
  const addButton = make("button", { type: "button", ariaLabel: "Add a pen", title: "Add a pen of your own", onclick: add }, "+");

  const show = (/** @type {unknown} */ value) => {
    box.show(value);
    // Rebuild the rows only if the value changed elsewhere, since rebuilding closes an open colour picker.
    if (valueText(value) === text()) return;
    const listed = valueText(value).split(/,(?![^(]*\))/).filter((pen) => pen.trim());
    pens = listed.map((pen) => pen.trim().split(":")).map(([color, width = ""]) => ({ color, width }));
    rows.replaceChildren(...pens.map(row));
  };
  return { element: make("div", { className: "pair" }, box.input, addButton, rows), input: box.input, show };
}

/** @type {(field: Field, change: Change) => Widget} */
export function paperMenu(field, change) {
  const names = field.schema.examples ?? [];
  const size = make("input", { type: "text", ariaLabel: "Size of the paper", placeholder: CUSTOM_START, hidden: true });
  const menu = make("select", {}, new Option("auto", ""), ...[...names, CUSTOM].map((name) => new Option(name)));
  // A half-typed size is an error or a tiny page, so wait for `change` rather than `input`.
  size.onchange = () => change(size.value.trim() || null, true);
  menu.onchange = () => {
    size.hidden = menu.value !== CUSTOM;
    if (size.hidden) return change(menu.value || null, true);
    size.value ||= CUSTOM_START;
    size.select();
    change(size.value, true);
  };
  const show = (/** @type {unknown} */ value) => {
    size.hidden = ["", ...names].includes(valueText(value));
    menu.value = size.hidden ? valueText(value) : CUSTOM;
    if (!size.hidden && document.activeElement !== size) size.value = valueText(value);
  };
  return { element: make("div", { className: "stack" }, menu, size), input: menu, show };
}
