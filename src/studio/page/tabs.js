// A tab for each kind of piece. Each remembers its last spec and view.

import { only } from "./asks.js";
import { find, make } from "./dom.js";
import { makeOneStop } from "./keys.js";
import { Setting } from "./store.js";

/** @import { Ask, Catalog, Tab } from "./api.js" */

/** @typedef {{ask: Ask, view?: string, entries?: string[]}} Place */

/** @type {Record<string, string>} */
const LABELS = { optimize: "your SVG", photo: "your photo", compose: "page" };
/** This tab can only start from a recipe, so it is hidden until one has been opened. */
const OPENED_ONLY = "compose";

export class Tabs {
  /** @type {Tab | undefined} */
  current;
  #nav = find("generators", HTMLElement);
  #places = new Setting("sessionStorage", "tabs", /** @type {Record<string, Place>} */ ({}));
  /** @type {Map<Tab, HTMLButtonElement>} */
  #buttons = new Map();

  /**
   * @param {Catalog} catalog
   * @param {(name: string, place: Place | undefined) => void} choose
   */
  constructor(catalog, choose) {
    for (const tab of [...catalog.generators, ...catalog.others]) {
      const { name, about } = tab;
      const onclick = () => choose(name, this.placeOf(name));
      const hidden = name === OPENED_ONLY && !this.placeOf(name);
      this.#buttons.set(tab, make("button", { type: "button", title: about, hidden, onclick }, LABELS[name] ?? name));
    }
    this.#nav.append(...this.#buttons.values());
  }

  /** @param {string | undefined} name */
  placeOf(name) {
    return name ? this.#places.value[name] : undefined;
  }

  /** @type {(name: string, place: Place | undefined) => void} */
  keep(name, place) {
    const others = only(this.#places.value, (other) => other !== name);
    this.#places.set(place ? { ...others, [name]: place } : others);
  }

  /**
   * Selects a tab and saves its state. Returns the tab if it was not already selected.
   * @param {string} name
   * @param {Place} place
   */
  show(name, place) {
    this.keep(name, place);
    if (name === this.current?.name) return undefined;
    for (const [tab, button] of this.#buttons) {
      button.ariaCurrent = `${tab.name === name}`;
      if (tab.name !== name) continue;
      this.current = tab;
      button.hidden = false;
    }
    makeOneStop(this.#nav);
    return this.current;
  }
}
