// A text area that highlights the position of an error.

import { make } from "./dom.js";

export class Editor {
  input = make("textarea", { spellcheck: false, autocapitalize: "off" });
  #backdrop = make("pre", { ariaHidden: "true" });
  element = make("div", { className: "editor" }, make("div", {}, this.#backdrop, this.input));

  constructor() {
    this.input.addEventListener("input", () => this.mark());
  }

  /**
   * Highlights the character at a line and column, both counted from 1. Without a line, clears the highlight.
   * @param {number} [line]
   * @param {number} [column]
   */
  mark(line, column = 1) {
    const lines = `${this.input.value}\n`.split("\n");
    if (!line) return this.#backdrop.replaceChildren(lines.join("\n"));
    const characters = [...(lines[line - 1] ?? "")];
    const before = [...lines.slice(0, line - 1), characters.slice(0, column - 1).join("")];
    const after = [characters.slice(column).join(""), ...lines.slice(line)];
    this.#backdrop.replaceChildren(before.join("\n"), make("mark", {}, characters[column - 1] ?? " "), after.join("\n"));
  }
}
