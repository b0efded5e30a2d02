// A tab for each kind of piece. Each remembers its last spec and view.

import { filterKeys } from "./specs.js";
import { find, make } from "./dom.js";
import { enableRovingTabIndex } from "./keys.js";
import { Setting } from "./store.js";

/** @import { PieceSpec, Catalog, Tab } from "./api.js" */

/** @typedef {{spec: PieceSpec, view?: string, entries?: string[]}} TabState */

/** @type {Record<string, string>} */
const LABELS = { optimize: "your SVG", photo: "your photo", compose: "page" };
/** This tab can only start from a recipe, so it is hidden until one has been opened. */
const OPENED_ONLY = "compose";

export class Tabs {
  /** @type {Tab | undefined} */
  current;
  #nav = find("generators", HTMLElement);
  #states = new Setting("sessionStorage", "tab-states", /** @type {Record<string, TabState>} */ ({}));
  /** @type {Map<Tab, HTMLButtonElement>} */
  #buttons = new Map();

  /**
   * @param {Catalog} catalog
   * @param {(name: string, state: TabState | undefined) => void} choose
   */
  constructor(catalog, choose) {
    for (const tab of [...catalog.generators, ...catalog.others]) {
      const { name, about } = tab;
      const onclick = () => choose(name, this.stateOf(name));
      const hidden = name === OPENED_ONLY && !this.stateOf(name);
      this.#buttons.set(tab, make("button", { type: "button", title: about, hidden, onclick }, LABELS[name] ?? name));
    }
    this.#nav.append(...this.#buttons.values());
  }

  /** @param {string | undefined} name */
  stateOf(name) {
    return name ? this.#states.value[name] : undefined;
  }

  /** @type {(name: string, state: TabState | undefined) => void} */
  saveState(name, state) {
    const others = filterKeys(this.#states.value, (other) => other !== name);
    this.#states.set(state ? { ...others, [name]: state } : others);
  }

  /**
   * Selects a tab and saves its state. Returns the tab if it was not already selected.
   * @param {string} name
   * @param {TabState} state
   */
  show(name, state) {
    this.saveState(name, state);
    if (name === this.current?.name) return undefined;
    for (const [tab, button] of this.#buttons) {
      button.ariaCurrent = `${tab.name === name}`;
      if (tab.name !== name) continue;
      this.current = tab;
      button.hidden = false;
    }
    enableRovingTabIndex(this.#nav);
    return this.current;
  }
}
