// The menu of machines: the built-in ones, and the user's own profile.
//
// A profile holds raw machine commands, so it stays in this browser: a link can neither name nor select one.

import { find, save } from "./dom.js";
import { nameOf, Setting } from "./store.js";

/** @import { PieceSpec } from "./api.js" */

const OWN_PROFILE = "own profile";
const DEFAULT_MACHINE = "generic";

export class Machines {
  #menu = find("machine", HTMLSelectElement);
  #saveButton = find("save-profile", HTMLElement);
  #chosen = new Setting("localStorage", "machine", DEFAULT_MACHINE);
  #profile = new Setting("localStorage", "profile", "");
  #names;

  /**
   * @param {Record<string, string>} profiles The built-in profiles, by name.
   * @param {() => void} onChange
   */
  constructor(profiles, onChange) {
    this.#names = Object.keys(profiles);
    this.#saveButton.onclick = () => save(new Blob([profiles[this.#menu.value]]), `my-${this.#menu.value}.json`);
    this.#menu.onchange = () => {
      this.#chosen.set(this.#menu.value);
      this.#saveButton.hidden = !this.builtIn;
      onChange();
    };
    this.#fill();
  }

  #fill() {
    const own = this.#profile.value ? [new Option(nameOf(this.#profile.value), OWN_PROFILE)] : [];
    this.#menu.replaceChildren(...own, ...this.#names.map((name) => new Option(name)));
    this.#menu.value = this.#chosen.value;
    this.#menu.value ||= DEFAULT_MACHINE;
    this.#saveButton.hidden = !this.builtIn;
  }

  /** @param {string} id The file id of a profile, or "" to forget the current one. */
  useProfile(id) {
    this.#profile.set(id);
    this.#chosen.set(id ? OWN_PROFILE : DEFAULT_MACHINE);
    this.#fill();
  }

  /**
   * Selects a link's machine, unless the user's own profile is selected.
   * @param {string | null} name
   */
  follow(name) {
    if (name && this.#names.includes(name) && this.builtIn) this.#menu.value = name;
  }

  /** The name of the selected machine, or undefined for the user's own profile. */
  get builtIn() {
    return this.#menu.value === OWN_PROFILE ? undefined : this.#menu.value;
  }

  /** @type {(spec: PieceSpec) => PieceSpec} */
  addTo(spec) {
    return this.builtIn ? { ...spec, machine: this.builtIn } : { ...spec, files: { ...spec.files, machine: this.#profile.value } };
  }
}
