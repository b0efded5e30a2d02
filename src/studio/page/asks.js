// From one ask to the next. Nothing here touches the page or the server.

/** @import { Ask, Piece, Tab } from "./api.js" */

/** What is on the user's desk, and so goes with them from piece to piece. */
const PENS_AND_PAPER = ["pens", "pen_width", "paper_color"];
const PAGE = ["paper", "landscape", "margin"];
/** The files that a preset has its own of. */
const PRESETS_FILES = ["grammar", "pattern", "style"];

/**
 * @template Value
 * @param {Record<string, Value> | undefined} all
 * @param {(name: string) => boolean} isKept
 */
export const only = (all, isKept) => Object.fromEntries(Object.entries(all ?? {}).filter(([name]) => isKept(name)));

/**
 * With an option's new text, or null for its default.
 * @type {(ask: Ask, name: string, text: string | null, rivals?: string[][]) => Ask}
 */
export function withOption(ask, name, text, rivals = []) {
  // Of two options that exclude each other, the one that was touched last wins.
  const excluded = text === null ? [] : rivals.filter((pair) => pair.includes(name)).flat();
  const set = { ...only(ask.set, (other) => !excluded.includes(other)), [name]: text };
  return { ...ask, set, files: only(ask.files, (other) => other !== name) };
}

/** @type {(ask: Ask, role: string, id: string) => Ask} */
export function withFile(ask, role, id) {
  return { ...ask, set: only(ask.set, (name) => name !== role), files: { ...ask.files, [role]: id } };
}

/**
 * Those of some options that came in a recipe. What a preset gave is not the user's own.
 * @type {(ask: Ask, piece: Piece | undefined, names: string[]) => Record<string, string>}
 */
function storedValues({ recipe, files, preset }, piece, names) {
  if (preset || !(recipe || files?.recipe)) return {};
  const given = names.filter((name) => (piece?.values[name] ?? null) !== null);
  return Object.fromEntries(given.map((name) => [name, String(piece?.values[name])]));
}

/**
 * The usual piece of a generator, on the user's own paper and with their own pens.
 * @type {(generator: string, last: Ask, piece?: Piece) => Ask}
 */
export function afresh(generator, last, piece) {
  const isCarried = (/** @type {string} */ name) => [...PENS_AND_PAPER, ...PAGE].includes(name);
  return { generator, set: { ...storedValues(last, piece, PENS_AND_PAPER), ...only(last.set, isCarried) } };
}

/**
 * A preset, or with none the usual piece, with all that the user has chosen outside the generator and its style.
 * A preset that is about its pens brings those, and its paper.
 * @type {(tab: Tab, preset: string | undefined, last: Ask, piece?: Piece) => Ask}
 */
export function withPreset(tab, preset, last, piece) {
  const replaced = tab.fields.filter((field) => field.section === "generator" || field.name === "style").map((field) => field.name);
  if (tab.presets.find(({ name }) => name === preset)?.has_pens) replaced.push(...PENS_AND_PAPER);
  const chosen = { ...storedValues(last, piece, [...PENS_AND_PAPER, "text"]), ...last.set };
  const set = only(chosen, (name) => !replaced.includes(name));
  // To start afresh would lose a photograph that came inside a recipe.
  const holdsAPhoto = last.files?.recipe && (piece?.values.image || piece?.values.guide);
  const generator = holdsAPhoto ? undefined : tab.name;
  return { recipe: last.recipe, generator, preset, set, files: only(last.files, (role) => !PRESETS_FILES.includes(role)) };
}

/**
 * The tab that it belongs to, unless only its recipe can tell.
 * @param {Ask} ask
 */
export const tabOf = (ask) => (ask.files?.drawing ? "optimize" : ask.generator);
