// The two strips of thumbnails: presets or the entries of a Fractint file, and nearby seeds.

import { filterKeys, withOption, withPreset } from "./specs.js";
import { find } from "./dom.js";
import { showThumbnails } from "./thumbnails.js";

/** @import { PieceSpec, Piece, Tab } from "./api.js" */

/** @typedef {{spec: () => PieceSpec, piece: () => Piece | undefined, update: (spec: PieceSpec) => void}} Session */

const NEARBY_SEEDS = 7;

/** Identifies the gallery's current content, to avoid rebuilding it. */
let galleryKey = "";

/**
 * @param {Tab} tab
 * @param {string[] | undefined} entries The entries of the open Fractint file, which are listed before the presets.
 * @param {Session} session
 */
export function showGallery(tab, entries, session) {
  const { files = {} } = session.spec();
  const key = JSON.stringify([tab.name, files.image, tab.name === "photo" && files.recipe, entries && files.grammar]);
  if (key === galleryKey) return;
  galleryKey = key;

  const entry = (/** @type {string} */ name) => ({
    label: name,
    title: `The entry ${name}`,
    spec: { generator: tab.name, files: { grammar: files.grammar }, set: { entry: name } },
    choose: () => session.update(withOption({ ...session.spec(), files: { ...session.spec().files, grammar: files.grammar } }, "entry", name)),
  });
  // A photograph's presets differ only in the plot, so their thumbnails use that view.
  const photo = { generator: files.image && tab.name, files: filterKeys(files, (role) => role === (files.image ? "image" : "recipe")) };
  const preset = (/** @type {string | undefined} */ name, /** @type {string} */ title) => ({
    label: name ?? "default",
    title,
    ...(tab.name === "photo" ? { view: "plot", spec: { ...photo, preset: name } } : { spec: { generator: tab.name, preset: name } }),
    choose: () => session.update(withPreset(tab, name, session.spec(), session.piece())),
  });
  const presets = [preset(undefined, tab.about), ...tab.presets.map(({ name, about }) => preset(name, about))];
  const ofTheFile = files.grammar ? (entries ?? []) : [];
  find("presets", HTMLElement).hidden = !tab.presets.length;
  find("gallery-name", HTMLElement).textContent = ofTheFile.length ? "Entries and presets" : "Presets";
  showThumbnails(find("gallery", HTMLElement), tab.presets.length ? [...ofTheFile.map(entry), ...presets] : []);
}

/**
 * @param {number | undefined} current The current seed, or undefined for a piece with no randomness.
 * @param {Session} session
 */
export function showSeeds(current, session) {
  const withSeed = (/** @type {number} */ seed) => withOption(session.spec(), "seed", `${seed}`);
  const first = Math.max(1, (current ?? 1) - Math.floor(NEARBY_SEEDS / 2));
  const item = (/** @type {number} */ seed) => ({
    label: `${seed}`,
    title: `Seed ${seed}`,
    spec: withSeed(seed),
    isCurrent: seed === current,
    choose: () => session.update(withSeed(seed)),
  });
  find("chance", HTMLElement).hidden = current === undefined;
  showThumbnails(find("seeds", HTMLElement), current === undefined ? [] : Array.from({ length: NEARBY_SEEDS }, (_, i) => item(first + i)));
}
