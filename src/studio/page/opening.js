// Receives files from a drop, a paste or the picker, and lists the uses of each kind.

import { afresh, withFile } from "./asks.js";
import { find } from "./dom.js";
import { nameOf } from "./store.js";

/** @import { Ask, Opened, Piece, Tab } from "./api.js" */

/**
 * One way to use a file. `entries` are the entry names of a Fractint file.
 * @typedef {{label: string, ask: Ask, view?: string, entries?: string[]}} Use
 *
 * @typedef {object} Present
 * @property {Ask} ask
 * @property {Piece} [piece]
 * @property {Tab} [tab]
 * @property {{ask: Ask, piece?: Piece}} desk
 * @property {(tab: string) => Ask | undefined} lastAskOf
 */

/** The text shown when a font is dropped on a piece that has none. */
const SAMPLE_WORDS = "The quick brown fox";

/**
 * The uses of a file, the most likely first. A machine profile has none, since it is not part of a piece.
 * @type {(file: Opened, present: Present) => Use[]}
 */
export function usesOf({ id, kind, entries = [], has_a_recipe }, { ask, piece, tab, desk, lastAskOf }) {
  /** @type {(tab: string, role: string) => Ask | undefined} A file with the same name is a new version, so keep its settings. */
  const earlier = (tab, role) => [lastAskOf(tab)].find((last) => last?.files?.[role] && nameOf(last.files[role]) === nameOf(id));
  /** @type {(generator: string, role: string) => Ask} */
  const start = (generator, role) => withFile(earlier(generator, role) ?? afresh(generator, desk.ask, desk.piece), role, id);
  const takes = (/** @type {string} */ role) => tab?.fields.some((field) => field.name === role) ?? false;
  /** @type {(role: string, label: string) => Use[]} */
  const here = (role, label) => (takes(role) ? [{ label, ask: withFile(ask, role, id) }] : []);
  const asARecipe = { label: "Open its recipe", ask: { files: { recipe: id } } };
  switch (kind) {
    case "recipe":
      return [asARecipe];
    case "photo":
      return [{ label: "Draw it", ask: start("photo", "image"), view: "plot" }, ...here("guide", `Let it guide ${tab?.name}`)];
    case "drawing": {
      const asItIs = { label: "Plot it", ask: withFile(earlier("optimize", "drawing") ?? {}, "drawing", id), view: "plot" };
      return [asItIs, ...(has_a_recipe ? [asARecipe] : []), ...here("mask", "Use it as a mask")];
    }
    case "grammar": {
      const figure = start("lsystem", "grammar");
      const entry = entries.find((name) => name === figure.set?.entry) ?? entries[0];
      if (entry) return [{ label: "Draw it", ask: { ...figure, set: { ...figure.set, entry } }, entries }];
      return [{ label: "Draw it", ask: figure }, { label: "Grow it as a tree", ask: start("tree", "grammar") }];
    }
    case "pattern":
      return [{ label: "Run it", ask: start("life", "pattern") }];
    case "style":
      return takes("style") ? here("style", "Use it") : [{ label: "Use it", ask: start("tree", "style") }];
    case "font": {
      const lettered = tab ? withFile(ask, "font", id) : start("text", "font");
      const isInUse = piece?.values.text || piece?.values.svg_text === "stroke";
      return [{ label: "Use it", ask: isInUse ? lettered : { ...lettered, set: { ...lettered.set, text: SAMPLE_WORDS } } }];
    }
    default:
      return [];
  }
}

const picker = find("file", HTMLInputElement);
/** @type {string | undefined} */
let pickedRole;

/**
 * Opens the file picker.
 * @param {{role?: string, accept?: string}} [wish] `role` is the option that the file is for.
 */
export function pick({ role, accept = "" } = {}) {
  pickedRole = role;
  picker.accept = accept;
  picker.click();
}

/**
 * Calls `open` with the files that are dropped, pasted or picked, and with their target option, if any.
 * @param {(files: File[], role?: string) => void} open
 */
export function acceptFiles(open) {
  find("open", HTMLButtonElement).onclick = () => pick();
  picker.onchange = () => {
    open([...(picker.files ?? [])], pickedRole);
    picker.value = "";
    pickedRole = undefined;
  };
  addEventListener("paste", ({ clipboardData }) => clipboardData?.files.length && open([...clipboardData.files]));
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      const target = event.target instanceof Element ? event.target.closest("[data-role]") : null;
      if (type === "drop") open([...event.dataTransfer.files], target?.getAttribute("data-role") ?? undefined);
    });
  }
}
