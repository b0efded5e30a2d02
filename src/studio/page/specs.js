// Pure functions that derive one piece spec from another.

/** @import { PieceSpec, Piece, Tab } from "./api.js" */

/** The user's physical materials, which carry over from piece to piece. */
const PENS_AND_PAPER = ["pens", "pen_width", "paper_color"];
const PAGE = ["paper", "landscape", "margin"];
/** The file roles that a preset replaces. */
const PRESET_FILE_ROLES = ["grammar", "pattern", "style"];

/**
 * @template Value
 * @param {Record<string, Value> | undefined} all
 * @param {(name: string) => boolean} isKept
 */
export const filterKeys = (all, isKept) => Object.fromEntries(Object.entries(all ?? {}).filter(([name]) => isKept(name)));

/**
 * Sets an option to a text, or with null to its default.
 * @type {(spec: PieceSpec, name: string, text: string | null, rivals?: string[][]) => PieceSpec}
 */
export function withOption(spec, name, text, rivals = []) {
  // Of two mutually exclusive options, the one that was changed last wins.
  const excluded = text === null ? [] : rivals.filter((pair) => pair.includes(name)).flat();
  const set = { ...filterKeys(spec.set, (other) => !excluded.includes(other)), [name]: text };
  return { ...spec, set, files: filterKeys(spec.files, (other) => other !== name) };
}

/** @type {(spec: PieceSpec, role: string, id: string) => PieceSpec} */
export function withFile(spec, role, id) {
  return { ...spec, set: filterKeys(spec.set, (name) => name !== role), files: { ...spec.files, [role]: id } };
}

/**
 * The values of the named options, if the piece came from a stored recipe. A preset's values are not the user's own.
 * @type {(spec: PieceSpec, piece: Piece | undefined, names: string[]) => Record<string, string>}
 */
function storedValues({ recipe, files, preset }, piece, names) {
  if (preset || !(recipe || files?.recipe)) return {};
  const given = names.filter((name) => (piece?.values[name] ?? null) !== null);
  return Object.fromEntries(given.map((name) => [name, String(piece?.values[name])]));
}

/**
 * A generator's default piece, keeping the user's pens and paper.
 * @type {(generator: string, last: PieceSpec, piece?: Piece) => PieceSpec}
 */
export function defaultSpec(generator, last, piece) {
  const isCarried = (/** @type {string} */ name) => [...PENS_AND_PAPER, ...PAGE].includes(name);
  return { generator, set: { ...storedValues(last, piece, PENS_AND_PAPER), ...filterKeys(last.set, isCarried) } };
}

/**
 * Applies a preset, or the defaults, keeping the user's choices other than the generator's options and the style.
 * A preset that sets pens also replaces the user's pens and paper colour.
 * @type {(tab: Tab, preset: string | undefined, last: PieceSpec, piece?: Piece) => PieceSpec}
 */
export function withPreset(tab, preset, last, piece) {
  const replaced = tab.fields.filter((field) => field.section === "generator" || field.name === "style").map((field) => field.name);
  if (tab.presets.find(({ name }) => name === preset)?.has_pens) replaced.push(...PENS_AND_PAPER);
  const chosen = { ...storedValues(last, piece, [...PENS_AND_PAPER, "text"]), ...last.set };
  const set = filterKeys(chosen, (name) => !replaced.includes(name));
  // Naming the generator resets the recipe, which would lose a photograph embedded in it.
  const embedsPhoto = last.files?.recipe && (piece?.values.image || piece?.values.guide);
  const generator = embedsPhoto ? undefined : tab.name;
  return { recipe: last.recipe, generator, preset, set, files: filterKeys(last.files, (role) => !PRESET_FILE_ROLES.includes(role)) };
}

/**
 * The name of a spec's tab, or undefined if that depends on its recipe.
 * @param {PieceSpec} spec
 */
export const tabOf = (spec) => (spec.files?.drawing ? "optimize" : spec.generator);
