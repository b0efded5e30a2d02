// A control for each option, chosen by its schema. The few that matter most come first, and the rest are folded.

import { make, showMessage } from "./dom.js";
import { colorBox, paperMenu, penList } from "./pens_and_paper.js";
import { nameOf } from "./store.js";
import { ACCEPTED, allows, fileButton, menu, slider, textArea, textBox, checkbox, checkboxGroup, yearSlider } from "./widgets.js";

/** @import { PieceSpec, ServerError, Field, Tab } from "./api.js" */
/** @import { Change, Widget } from "./widgets.js" */

/** The sections that start open, shown after the tab's own main options. */
const OPEN_SECTIONS = {
  "Pens, paper and time": ["technique", "pens", "paper_color", "paper", "landscape", "max_time"],
  "Words and shapes": ["text", "mask", "guide"],
};
/** @type {Record<string, string>} */
const LABELS = { max_time: "time budget", text: "words", paper_color: "paper colour", image: "photograph", svg_text: "live text" };
/** A maximum above this is a safety limit, and too large for a slider. */
const MAX_SLIDER_RANGE = 1000;

/** @type {(field: Field, change: Change) => Widget} */
function widget(field, change) {
  const { schema, choices } = field;
  const format = schema.format ?? "";
  if (format === "pens") return penList(field, change);
  if (format === "color") return colorBox(field, change);
  if (format === "paper") return paperMenu(field, change);
  if (format === "season") return yearSlider(field, change);
  if (format in ACCEPTED) return fileButton(field, change);
  if (allows(field, "array") && choices.length) return checkboxGroup(field, change);
  if (allows(field, "array") || schema["x-file"]) return textArea(field, change);
  if (allows(field, "boolean")) return allows(field, "null") ? menu(["true", "false"], field, change) : checkbox(field, change);
  const isRanged = schema["x-slider"] || (schema.maximum ?? Infinity) <= MAX_SLIDER_RANGE;
  if (isRanged && (allows(field, "number") || allows(field, "integer"))) return slider(field, change);
  if (choices.length || schema.examples) return menu([...choices, ...(schema.examples ?? [])], field, change);
  return textBox(field, change);
}

/** @type {(tab: Tab) => {heading: string, open: boolean, fields: Field[]}[]} */
function sectionsOf({ fields, foremost }) {
  const unplaced = new Map(fields.map((field) => [field.name, field]));
  const take = (/** @type {string} */ name) => {
    const field = unplaced.get(name);
    unplaced.delete(name);
    return field ? [field] : [];
  };
  const open = Object.entries({ Art: foremost, ...OPEN_SECTIONS }).map(([heading, names]) => ({ heading, open: true, fields: names.flatMap(take) }));
  const rest = [...unplaced.values()];
  const headingOf = (/** @type {Field} */ { heading }) => (["Art", "Generator"].includes(heading) ? "More of the art" : heading);
  const foldedSection = (/** @type {string} */ heading) => ({ heading, open: false, fields: rest.filter((field) => headingOf(field) === heading) });
  const folded = [...new Set(rest.map(headingOf))].map(foldedSection);
  return [...open, ...folded].filter((section) => section.fields.length);
}

export class Controls {
  /** @type {Map<string, Widget & {errorLabel: HTMLElement}>} */
  #rows = new Map();

  /**
   * @param {HTMLElement} parent
   * @param {Tab} tab
   * @param {(name: string, ...change: Parameters<Change>) => void} change
   */
  constructor(parent, tab, change) {
    const row = (/** @type {Field} */ field) => this.#row(field, (text, settled) => change(field.name, text, settled));
    const sections = sectionsOf(tab).map(({ heading, open, fields }) => make("details", { open }, make("summary", {}, heading), ...fields.map(row)));
    parent.replaceChildren(...sections);
  }

  /** @type {(field: Field, change: Change) => HTMLElement} */
  #row(field, change) {
    const { name, schema } = field;
    const row = { ...widget(field, change), errorLabel: make("p", { id: `complaint-${name}`, className: "complaint", hidden: true }) };
    row.input.id = `option-${name}`;
    row.input.setAttribute("aria-errormessage", row.errorLabel.id);
    this.#rows.set(name, row);
    const label = (LABELS[name] ?? name.replaceAll("_", " ")) + (schema.format === "length" ? " (mm)" : "");
    return make("div", { className: "row", title: schema.description ?? "" }, make("label", { htmlFor: row.input.id }, label), row.element, row.errorLabel);
  }

  /**
   * Shows the values in the controls, except in one that the user is typing in.
   * @param {Record<string, unknown>} values
   * @param {PieceSpec} spec
   */
  show(values, { set = {}, files = {} }) {
    for (const [name, row] of this.#rows) {
      const isBeingTyped = name in set && document.activeElement === row.input && row.input.matches("textarea, [type=text]");
      if (name in values && !isBeingTyped) row.show(values[name], files[name] && nameOf(files[name]));
    }
  }

  /**
   * Shows an error at its option's control, or clears it. Returns whether there is such a control.
   * @param {ServerError | null} error
   */
  showError(error) {
    const optionName = error?.option?.split(".").pop()?.match(/\w+/)?.[0];
    for (const [name, row] of this.#rows) {
      const own = name === optionName ? error : null;
      showMessage(row.errorLabel, own ? (own.line ? `Line ${own.line}, column ${own.column}: ` : "") + own.message : "");
      row.input.ariaInvalid = `${own !== null}`;
      row.editor?.mark(own?.line, own?.column);
      if (own) row.input.closest("details")?.setAttribute("open", "");
    }
    return this.#rows.has(optionName ?? "");
  }
}
