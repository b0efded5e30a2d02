// The generic controls, one for each type of value.

import { make } from "./dom.js";
import { Editor } from "./editor.js";
import { pick } from "./open_files.js";

/** @import { Field } from "./api.js" */

/**
 * Called with an option's new text, or null for its default, and whether the user has released the control.
 * @typedef {(text: string | null, settled: boolean) => void} Change
 *
 * `show` takes the value, and the name of its source file if there is one.
 * @typedef {{element: HTMLElement, input: HTMLElement, show: (value: unknown, file?: string) => void, editor?: Editor}} Widget
 */

/** The file picker's `accept` filter for each schema format. */
export const ACCEPTED = /** @type {Record<string, string>} */ ({ photo: "image/*", mask: ".svg,.svgz", font: ".svg,.jhf" });
/** A text box's placeholder for each schema format. */
const PLACEHOLDERS = /** @type {Record<string, string>} */ ({
  duration: "no limit, or like 45min",
  words: "none",
  offset: "drag the drawing, or X,Y",
  area: "all, or X,Y,WxH",
  interval: "never, or like 30min",
});
const UNNAMED = "(from the recipe)";

/** @type {(field: Field, type: string) => boolean} */
export const allows = (field, type) => [field.schema.type].flat().includes(type);

/** @param {unknown} value */
export const valueText = (value) => (Array.isArray(value) ? value.join("\n") : String(value ?? ""));

/** @type {(input: HTMLInputElement | HTMLTextAreaElement, change: Change) => void} */
function listen(input, change) {
  input.addEventListener("input", () => change(input.value.trim() ? input.value : null, false));
  input.addEventListener("change", () => change(input.value.trim() ? input.value : null, true));
}

/** @type {(field: Field, change: Change) => Widget} */
export function textBox(field, change) {
  const placeholder = PLACEHOLDERS[field.schema.format ?? ""] ?? (allows(field, "null") ? "auto" : "");
  const input = make("input", { type: "text", placeholder, spellcheck: false });
  listen(input, change);
  return { element: input, input, show: (value) => (input.value = valueText(value)) };
}

/**
 * @param {Field} field
 * @param {Change} change
 * @param {(text: string) => string} [positionOf] Maps a value to its slider position.
 * @returns {Widget}
 */
export function slider(field, change, positionOf = (text) => text) {
  const [min, max] = field.schema["x-slider"] ?? [field.schema.minimum ?? 0, field.schema.maximum ?? 1];
  const step = allows(field, "integer") ? 1 : 10 ** Math.floor(Math.log10((max - min) / 100));
  const range = make("input", { type: "range", min: `${min}`, max: `${max}`, step: `${step}`, ariaLabel: `${field.name} slider` });
  const box = textBox(field, change);
  listen(range, (text, settled) => {
    box.show(text);
    change(text, settled);
  });
  const show = (/** @type {unknown} */ value) => {
    if (document.activeElement !== box.input) box.show(value);
    range.value = positionOf(valueText(value));
  };
  return { element: make("div", { className: "slider" }, range, box.input), input: box.input, show };
}

/**
 * A slider over the year, whose text box also accepts the name of a season.
 * @type {(field: Field, change: Change) => Widget}
 */
export function yearSlider(field, change) {
  const names = field.schema.examples ?? [];
  const positionOf = (/** @type {string} */ text) => (names.includes(text) ? `${names.indexOf(text) / names.length}` : text);
  return slider(field, change, positionOf);
}

/** @type {(names: string[], field: Field, change: Change) => Widget} */
export function menu(names, field, change) {
  const input = make("select", { onchange: () => change(input.value || null, true) });
  /** @type {Widget["show"]} */
  const show = (value, file) => {
    const current = file ?? (value instanceof Object ? UNNAMED : valueText(value));
    const all = new Set([...(allows(field, "null") ? [""] : []), ...names, current]);
    input.replaceChildren(...[...all].map((name) => new Option(name || "auto", name, false, name === current)));
  };
  return { element: input, input, show };
}

/** @type {(field: Field, change: Change) => Widget} */
export function checkboxGroup(field, change) {
  const boxes = field.choices.map((value) => make("input", { type: "checkbox", value }));
  const labels = boxes.map((box) => make("label", {}, box, box.value));
  const onchange = () => change(valueText(boxes.filter((box) => box.checked).map((box) => box.value)), true);
  const input = make("div", { className: "kinds", role: "group", ariaLabel: field.name, onchange }, ...labels);
  return { element: input, input, show: (value) => boxes.forEach((box) => (box.checked = [value].flat().includes(box.value))) };
}

/** @type {(field: Field, change: Change) => Widget} */
export function textArea(field, change) {
  const editor = new Editor();
  editor.input.placeholder = field.schema.description ?? "";
  listen(editor.input, change);
  const show = (/** @type {unknown} */ value) => {
    editor.input.value = valueText(value);
    editor.mark();
  };
  return { element: editor.element, input: editor.input, show, editor };
}

/** @type {(field: Field, change: Change) => Widget} */
export function checkbox(_field, change) {
  const input = make("input", { type: "checkbox", onchange: () => change(`${input.checked}`, true) });
  return { element: input, input, show: (value) => (input.checked = value === true) };
}

/** @type {(field: Field, change: Change) => Widget} */
export function fileButton({ name, schema }, change) {
  const input = make("button", { type: "button", onclick: () => pick({ role: name, accept: ACCEPTED[schema.format ?? ""] }) });
  const removeButton = make("button", { type: "button", ariaLabel: `Remove the ${name}`, onclick: () => change(null, true) }, "×");
  /** @type {Widget["show"]} */
  const show = (value, file) => {
    input.textContent = value ? (file ?? UNNAMED) : "Choose a file…";
    // A photo piece cannot exist without its image.
    removeButton.hidden = !value || name === "image";
  };
  show(null);
  const element = make("div", { className: "pair" }, input, removeButton);
  element.dataset.role = name;
  return { element, input, show };
}
