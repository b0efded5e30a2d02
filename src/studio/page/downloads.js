// The buttons that download a piece, and the command line that makes the same file.

import { Fault, post } from "./api.js";
import { withOption } from "./asks.js";
import { find, make, save, tell } from "./dom.js";
import { nameOf } from "./store.js";

/** @import { Ask, Piece } from "./api.js" */

/**
 * `from` is the resume point, if one has been chosen.
 * @typedef {{ask: Ask, piece?: Piece, showsThePlot: boolean, from?: string}} Shown
 */

/** These formats follow the preview in showing the picture or the plot. */
const IMAGES = ["png", "pdf"];

/** @type {(shown: Shown) => string} */
function stem({ ask, piece }) {
  const source = ask.files?.drawing ?? ask.files?.image;
  if (!source) return `${piece?.generator ?? "inkgrove"}-${piece?.values.seed ?? 1}`;
  const name = nameOf(source).replace(/^.*[/\\]|\.\w+$/g, "").replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  return `${name || "drawing"}-${ask.files?.drawing ? "optimized" : "ink"}`;
}

/** @type {(shown: Shown, format: string, isTheRest: boolean) => string} */
const fileName = (shown, format, isTheRest) => `${stem(shown)}${isTheRest ? "-rest" : ""}.${format === "recipe" ? "recipe.json" : format}`;

/** @type {(format: string, shown: Shown) => boolean} */
const needsThePlotLook = (format, { piece, showsThePlot }) => IMAGES.includes(format) && showsThePlot && !piece?.values.look;

export class Downloads {
  #command = find("command", HTMLElement);
  #complaint = find("download-fault", HTMLElement);
  /** The format of the last download, and whether it was the rest of a plot. */
  #format = "svg";
  #isTheRest = false;
  #recipeButton;
  #shown;

  /**
   * @param {string[]} formats
   * @param {() => Shown} shown
   */
  constructor(formats, shown) {
    this.#shown = shown;
    this.#recipeButton = this.#button("recipe", false);
    find("downloads", HTMLElement).append(...formats.map((format) => this.#button(format, false)), this.#recipeButton);
    find("copy", HTMLElement).onclick = () => navigator.clipboard.writeText(this.#command.textContent ?? "");
  }

  /** @param {string} format The format that the machine reads. */
  offerTheRest(format) {
    find("rest-buttons", HTMLElement).replaceChildren(...[...new Set([format, "svg"])].map((format) => this.#button(format, true)));
  }

  /** Shows the command for the last download, or marks it stale while the piece is unknown. */
  refresh() {
    const shown = this.#shown();
    const { piece, from } = shown;
    tell(this.#complaint, "");
    this.#command.classList.toggle("stale", !piece);
    if (!piece) return;
    this.#recipeButton.hidden = !piece.recipe;
    if (this.#format === "recipe" && !piece.recipe) this.#format = "svg";
    const format = this.#format;
    const look = needsThePlotLook(format, shown) ? " --look plot" : "";
    const name = fileName(shown, format, false);
    const whole = `${piece.command}${look} ${format === "recipe" ? "--save-recipe" : "-o"} ${name}`;
    const machine = / --machine (\S+|'.*')$/.exec(piece.command)?.[0] ?? "";
    const rest = ` && inkgrove resume ${name} --from ${from}${machine} -o ${fileName(shown, format, true)}`;
    this.#command.textContent = this.#isTheRest && from ? whole + rest : whole;
  }

  /** @type {(format: string, isTheRest: boolean) => HTMLButtonElement} */
  #button(format, isTheRest) {
    const label = format === "recipe" ? "Recipe" : format.toUpperCase();
    const button = make("button", { type: "button" }, isTheRest ? `The rest as ${label}` : label);
    button.onclick = async () => {
      if (button.ariaBusy === "true") return;
      this.#format = format;
      this.#isTheRest = isTheRest;
      this.refresh();
      button.ariaBusy = "true";
      await this.#download(format, isTheRest).catch((error) => tell(this.#complaint, Fault.of(error).sentence));
      button.ariaBusy = "false";
    };
    return button;
  }

  /** @type {(format: string, isTheRest: boolean) => Promise<void>} */
  async #download(format, isTheRest) {
    const shown = this.#shown();
    // The user may click before the piece's description has arrived.
    shown.piece ??= await (await post("recipe", shown.ask)).json();
    const ask = needsThePlotLook(format, shown) ? withOption(shown.ask, "look", "plot") : shown.ask;
    const response = await post(`file/${format}`, { ...ask, from: isTheRest ? shown.from : undefined });
    save(await response.blob(), fileName(shown, format, isTheRest));
  }
}
