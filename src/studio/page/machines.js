// The menu of machines: the built-in ones, and the user's own profile.
//
// A profile holds commands for a machine, so it stays in this browser. No link names it, and none can choose it.

import { find, save } from "./dom.js";
import { nameOf, Setting } from "./store.js";

/** @import { Ask } from "./api.js" */

const OWN = "own profile";
const USUAL = "generic";

export class Machines {
  #menu = find("machine", HTMLSelectElement);
  #saver = find("save-profile", HTMLElement);
  #chosen = new Setting("localStorage", "machine", USUAL);
  #profile = new Setting("localStorage", "profile", "");
  #names;

  /**
   * @param {Record<string, string>} profiles Those that are built in, by their names.
   * @param {() => void} onChange
   */
  constructor(profiles, onChange) {
    this.#names = Object.keys(profiles);
    this.#saver.onclick = () => save(new Blob([profiles[this.#menu.value]]), `my-${this.#menu.value}.json`);
    this.#menu.onchange = () => {
      this.#chosen.set(this.#menu.value);
      this.#saver.hidden = !this.builtIn;
      onChange();
    };
    this.#fill();
  }

  #fill() {
    const own = this.#profile.value ? [new Option(nameOf(this.#profile.value), OWN)] : [];
    this.#menu.replaceChildren(...own, ...this.#names.map((name) => new Option(name)));
    this.#menu.value = this.#chosen.value;
    this.#menu.value ||= USUAL;
    this.#saver.hidden = !this.builtIn;
  }

  /** @param {string} id That of a profile, or none to forget the one that there is. */
  useProfile(id) {
    this.#profile.set(id);
    this.#chosen.set(id ? OWN : USUAL);
    this.#fill();
  }

  /**
   * Chooses the machine of a link, unless the user is at their own.
   * @param {string | null} name
   */
  follow(name) {
    if (name && this.#names.includes(name) && this.builtIn) this.#menu.value = name;
  }

  /** The name of the chosen machine, unless that is the user's own. */
  get builtIn() {
    return this.#menu.value === OWN ? undefined : this.#menu.value;
  }

  /** @type {(ask: Ask) => Ask} */
  addTo(ask) {
    return this.builtIn ? { ...ask, machine: this.builtIn } : { ...ask, files: { ...ask.files, machine: this.#profile.value } };
  }
}
