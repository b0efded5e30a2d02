// The buttons that download a piece, and the command line that makes the same file.

import { ServerError, post } from "./api.js";
import { withOption } from "./specs.js";
import { find, make, save, showMessage } from "./dom.js";
import { nameOf } from "./store.js";

/** @import { PieceSpec, Piece } from "./api.js" */

/**
 * `from` is the resume point, if one has been chosen.
 * @typedef {{spec: PieceSpec, piece?: Piece, showsThePlot: boolean, from?: string}} DownloadState
 */

/** These formats follow the preview in showing the picture or the plot. */
const IMAGES = ["png", "pdf"];

/** @type {(state: DownloadState) => string} */
function stem({ spec, piece }) {
  const source = spec.files?.drawing ?? spec.files?.image;
  if (!source) return `${piece?.generator ?? "inkgrove"}-${piece?.values.seed ?? 1}`;
  const name = nameOf(source).replace(/^.*[/\\]|\.\w+$/g, "").replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  return `${name || "drawing"}-${spec.files?.drawing ? "optimized" : "ink"}`;
}

/** @type {(state: DownloadState, format: string, isResume: boolean) => string} */
const fileName = (state, format, isResume) => `${stem(state)}${isResume ? "-rest" : ""}.${format === "recipe" ? "recipe.json" : format}`;

/** @type {(format: string, state: DownloadState) => boolean} */
const needsThePlotLook = (format, { piece, showsThePlot }) => IMAGES.includes(format) && showsThePlot && !piece?.values.look;

export class Downloads {
  #command = find("command", HTMLElement);
  #errorLabel = find("download-fault", HTMLElement);
  /** The format of the last download, and whether it was the rest of a plot. */
  #format = "svg";
  #isResume = false;
  #recipeButton;
  #getState;

  /**
   * @param {string[]} formats
   * @param {() => DownloadState} state
   */
  constructor(formats, state) {
    this.#getState = state;
    this.#recipeButton = this.#button("recipe", false);
    find("downloads", HTMLElement).append(...formats.map((format) => this.#button(format, false)), this.#recipeButton);
    find("copy", HTMLElement).onclick = () => navigator.clipboard.writeText(this.#command.textContent ?? "");
  }

  /** @param {string} format The format that the machine reads. */
  showResumeButtons(format) {
    find("rest-buttons", HTMLElement).replaceChildren(...[...new Set([format, "svg"])].map((format) => this.#button(format, true)));
  }

  /** Shows the command for the last download, or marks it stale while the piece is unknown. */
  refresh() {
    const state = this.#getState();
    const { piece, from } = state;
    showMessage(this.#errorLabel, "");
    this.#command.classList.toggle("stale", !piece);
    if (!piece) return;
    this.#recipeButton.hidden = !piece.recipe;
    if (this.#format === "recipe" && !piece.recipe) this.#format = "svg";
    const format = this.#format;
    const look = needsThePlotLook(format, state) ? " --look plot" : "";
    const name = fileName(state, format, false);
    const whole = `${piece.command}${look} ${format === "recipe" ? "--save-recipe" : "-o"} ${name}`;
    const machine = / --machine (\S+|'.*')$/.exec(piece.command)?.[0] ?? "";
    const rest = ` && inkgrove resume ${name} --from ${from}${machine} -o ${fileName(state, format, true)}`;
    this.#command.textContent = this.#isResume && from ? whole + rest : whole;
  }

  /** @type {(format: string, isResume: boolean) => HTMLButtonElement} */
  #button(format, isResume) {
    const label = format === "recipe" ? "Recipe" : format.toUpperCase();
    const button = make("button", { type: "button" }, isResume ? `The rest as ${label}` : label);
    button.onclick = async () => {
      if (button.ariaBusy === "true") return;
      this.#format = format;
      this.#isResume = isResume;
      this.refresh();
      button.ariaBusy = "true";
      await this.#download(format, isResume).catch((error) => showMessage(this.#errorLabel, ServerError.of(error).fullMessage));
      button.ariaBusy = "false";
    };
    return button;
  }

  /** @type {(format: string, isResume: boolean) => Promise<void>} */
  async #download(format, isResume) {
    const state = this.#getState();
    // The user may click before the piece's description has arrived.
    state.piece ??= await (await post("recipe", state.spec)).json();
    const spec = needsThePlotLook(format, state) ? withOption(state.spec, "look", "plot") : state.spec;
    const response = await post(`file/${format}`, { ...spec, from: isResume ? state.from : undefined });
    save(await response.blob(), fileName(state, format, isResume));
  }
}
