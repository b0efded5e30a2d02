// A control for each option, chosen by its schema alone.

import { make, tell } from "./dom.js";
import { Editor } from "./editor.js";

/** @import { Fault, Field } from "./api.js" */

/**
 * Told an option's new text, or null for its default, and whether the user has let go of the control.
 * @typedef {(text: string | null, settled: boolean) => void} Change
 * @typedef {{element: HTMLElement, input: HTMLElement, show: (value: unknown) => void, editor?: Editor}} Widget
 */

const OPEN_SECTIONS = ["Art", "Generator"];

/**
 * @param {Field} field
 * @param {string} type
 */
const allows = (field, type) => [field.schema.type].flat().includes(type);

/** @param {unknown} value */
const spelt = (value) => (Array.isArray(value) ? value.join("\n") : String(value ?? ""));

/**
 * @param {HTMLInputElement | HTMLTextAreaElement} input
 * @param {Change} change
 */
function listen(input, change) {
  input.addEventListener("input", () => change(input.value.trim() ? input.value : null, false));
  input.addEventListener("change", () => change(input.value.trim() ? input.value : null, true));
}

/** @type {(field: Field, change: Change) => Widget} */
function textBox(field, change) {
  const input = make("input", { type: "text", placeholder: allows(field, "null") ? "auto" : "", spellcheck: false });
  listen(input, change);
  return { element: input, input, show: (value) => (input.value = spelt(value)) };
}

/** @type {(field: Field, change: Change) => Widget} */
function slider(field, change) {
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
    range.value = spelt(value);
  };
  return { element: make("div", { className: "slider" }, range, box.input), input: box.input, show };
}

/** @type {(names: string[], field: Field, change: Change) => Widget} */
function menu(names, field, change) {
  const input = make("select", { onchange: () => change(input.value || null, true) });
  const show = (/** @type {unknown} */ value) => {
    const current = value instanceof Object ? "(from the recipe)" : spelt(value);
    const all = new Set([...(allows(field, "null") ? [""] : []), ...names, current]);
    input.replaceChildren(...[...all].map((name) => new Option(name || "auto", name, false, name === current)));
  };
  return { element: input, input, show };
}

/** @type {(field: Field, change: Change) => Widget} */
function ticks(field, change) {
  const boxes = field.choices.map((value) => make("input", { type: "checkbox", value }));
  const labels = boxes.map((box) => make("label", {}, box, box.value));
  const onchange = () => change(spelt(boxes.filter((box) => box.checked).map((box) => box.value)), true);
  const input = make("div", { className: "kinds", role: "group", ariaLabel: field.name, onchange }, ...labels);
  return { element: input, input, show: (value) => boxes.forEach((box) => (box.checked = [value].flat().includes(box.value))) };
}

/** @type {(field: Field, change: Change) => Widget} */
function widget(field, change) {
  const { schema, choices } = field;
  if (allows(field, "array") && choices.length) return ticks(field, change);
  if (allows(field, "array") || schema["x-file"]) {
    const editor = new Editor();
    editor.input.placeholder = schema.description ?? "";
    listen(editor.input, change);
    const show = (/** @type {unknown} */ value) => {
      editor.input.value = spelt(value);
      editor.mark();
    };
    return { element: editor.element, input: editor.input, show, editor };
  }
  if (allows(field, "boolean") && allows(field, "null")) return menu(["true", "false"], field, change);
  if (allows(field, "boolean")) {
    const input = make("input", { type: "checkbox", onchange: () => change(`${input.checked}`, true) });
    return { element: input, input, show: (value) => (input.checked = value === true) };
  }
  const isRanged = schema["x-slider"] || (schema.maximum ?? Infinity) <= 1000;
  if (isRanged && (allows(field, "number") || allows(field, "integer"))) return slider(field, change);
  if (choices.length || schema.examples) return menu([...choices, ...(schema.examples ?? [])], field, change);
  return textBox(field, change);
}

export class Controls {
  /** @type {Map<string, Widget & {complaint: HTMLElement}>} */
  #rows = new Map();

  /**
   * @param {HTMLElement} parent
   * @param {Field[]} fields
   * @param {(name: string, ...change: Parameters<Change>) => void} change
   */
  constructor(parent, fields, change) {
    /** @type {Map<string, HTMLElement>} */
    const sections = new Map();
    for (const field of fields) {
      const { name, heading, schema } = field;
      const section = sections.get(heading) ?? make("details", { open: OPEN_SECTIONS.includes(heading) }, make("summary", {}, heading));
      const row = { ...widget(field, (text, settled) => change(name, text, settled)), complaint: make("p", { className: "complaint", hidden: true }) };
      row.input.id = `option-${name}`;
      row.complaint.id = `complaint-${name}`;
      row.input.setAttribute("aria-errormessage", row.complaint.id);
      const label = make("label", { htmlFor: row.input.id }, name.replaceAll("_", " ") + (schema.format === "length" ? " (mm)" : ""));
      section.append(make("div", { className: "row", title: schema.description ?? "" }, label, row.element, row.complaint));
      sections.set(heading, section);
      this.#rows.set(name, row);
    }
    parent.replaceChildren(...sections.values());
  }

  /**
   * @param {Record<string, unknown>} values
   * @param {string[]} typing Options whose controls are to be left as the user has them.
   */
  show(values, typing) {
    for (const [name, row] of this.#rows) {
      if (!typing.includes(name) || document.activeElement !== row.input) row.show(values[name]);
    }
  }

  /**
   * Shows a fault at its option, or clears it. Returns whether there was an option to show it at.
   * @param {Fault | null} fault
   */
  complain(fault) {
    const culprit = fault?.option?.split(".").pop()?.match(/\w+/)?.[0];
    for (const [name, row] of this.#rows) {
      const own = name === culprit ? fault : null;
      tell(row.complaint, own ? (own.line ? `Line ${own.line}, column ${own.column}: ` : "") + own.message : "");
      row.input.ariaInvalid = `${own !== null}`;
      row.editor?.mark(own?.line, own?.column);
      if (own) row.input.closest("details")?.setAttribute("open", "");
    }
    return this.#rows.has(culprit ?? "");
  }
}
