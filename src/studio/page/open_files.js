// Receives files from a drop, a paste or the picker, and lists the uses of each kind.

import { defaultSpec, withFile } from "./specs.js";
import { find } from "./dom.js";
import { nameOf } from "./store.js";

/** @import { PieceSpec, OpenedFile, Piece, Tab } from "./api.js" */

/**
 * One way to use a file. `entries` are the entry names of a Fractint file.
 * @typedef {{label: string, spec: PieceSpec, view?: string, entries?: string[]}} Use
 *
 * @typedef {object} PageState
 * @property {PieceSpec} spec
 * @property {Piece} [piece]
 * @property {Tab} [tab]
 * @property {{spec: PieceSpec, piece?: Piece}} inherited
 * @property {(tab: string) => PieceSpec | undefined} lastSpecOf
 */

/** The text shown when a font is dropped on a piece that has none. */
const SAMPLE_WORDS = "The quick brown fox";

/**
 * The uses of a file, the most likely first. A machine profile has none, since it is not part of a piece.
 * @type {(file: OpenedFile, present: PageState) => Use[]}
 */
export function usesOf({ id, kind, entries = [], has_a_recipe }, { spec, piece, tab, inherited, lastSpecOf }) {
  /** @type {(tab: string, role: string) => PieceSpec | undefined} A file with the same name is a new version, so keep its settings. */
  const previousSpec = (tab, role) => [lastSpecOf(tab)].find((last) => last?.files?.[role] && nameOf(last.files[role]) === nameOf(id));
  /** @type {(generator: string, role: string) => PieceSpec} */
  const start = (generator, role) => withFile(previousSpec(generator, role) ?? defaultSpec(generator, inherited.spec, inherited.piece), role, id);
  const takes = (/** @type {string} */ role) => tab?.fields.some((field) => field.name === role) ?? false;
  /** @type {(role: string, label: string) => Use[]} */
  const onCurrentPiece = (role, label) => (takes(role) ? [{ label, spec: withFile(spec, role, id) }] : []);
  const asARecipe = { label: "Open its recipe", spec: { files: { recipe: id } } };
  switch (kind) {
    case "recipe":
      return [asARecipe];
    case "photo":
      return [{ label: "Draw it", spec: start("photo", "image"), view: "plot" }, ...onCurrentPiece("guide", `Let it guide ${tab?.name}`)];
    case "drawing": {
      const asADrawing = { label: "Plot it", spec: withFile(previousSpec("optimize", "drawing") ?? {}, "drawing", id), view: "plot" };
      return [asADrawing, ...(has_a_recipe ? [asARecipe] : []), ...onCurrentPiece("mask", "Use it as a mask")];
    }
    case "grammar": {
      const figure = start("lsystem", "grammar");
      const entry = entries.find((name) => name === figure.set?.entry) ?? entries[0];
      if (entry) return [{ label: "Draw it", spec: { ...figure, set: { ...figure.set, entry } }, entries }];
      return [{ label: "Draw it", spec: figure }, { label: "Grow it as a tree", spec: start("tree", "grammar") }];
    }
    case "pattern":
      return [{ label: "Run it", spec: start("life", "pattern") }];
    case "style":
      return takes("style") ? onCurrentPiece("style", "Use it") : [{ label: "Use it", spec: start("tree", "style") }];
    case "font": {
      const withFont = tab ? withFile(spec, "font", id) : start("text", "font");
      const isInUse = piece?.values.text || piece?.values.svg_text === "stroke";
      return [{ label: "Use it", spec: isInUse ? withFont : { ...withFont, set: { ...withFont.set, text: SAMPLE_WORDS } } }];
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
 * @param {{role?: string, accept?: string}} [options] `role` is the option that the file is for.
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
