// Buttons that show a small picture of a piece. They load one at a time, and only while they are visible and the
// current piece has no pending work, so that they never delay it.

import { post } from "./api.js";
import { make, show } from "./dom.js";
import { enableRovingTabIndex } from "./keys.js";

/** @import { PieceSpec } from "./api.js" */

const SIZE_PX = 160;
const MAX_CACHED = 300;

/** @typedef {{label: string, title: string, view?: string, spec: PieceSpec, isCurrent?: boolean, choose: () => void}} Item */

/** @type {Map<string, Blob>} Loaded thumbnails, oldest first. */
const cache = new Map();
/** @type {Map<Element, Item>} */
const unloaded = new Map();
/** @type {Set<Element>} */
const visible = new Set();
/** @type {AbortController | null} */
let loading = null;
let paused = true;

const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) visible[isIntersecting ? "add" : "delete"](target);
  loadNext();
});

/** @param {Item} item */
const keyOf = ({ view, spec }) => JSON.stringify([view, spec]);

async function loadNext() {
  const [image, item] = [...unloaded].find(([image]) => visible.has(image)) ?? [];
  if (paused || loading || !item || !(image instanceof HTMLImageElement)) return;
  const { signal } = (loading = new AbortController());
  const request = post(`thumbnail/${item.view ?? "picture"}`, { ...item.spec, size: SIZE_PX }, signal);
  // A thumbnail that fails stays blank. Its error is shown if the user chooses it.
  const picture = await request.then((response) => response.blob()).catch(() => null);
  if (picture) cache.set(keyOf(item), picture);
  for (const old of [...cache.keys()].slice(0, -MAX_CACHED)) cache.delete(old);
  if (!signal.aborted && unloaded.delete(image)) show(image, picture);
  loading = null;
  loadNext();
}

/** @param {boolean} busy */
export function pauseThumbnails(busy) {
  paused = busy;
  if (busy) loading?.abort();
  else loadNext();
}

/**
 * Replaces the thumbnails in `parent`, keeping the focus among them if it was there.
 * @param {HTMLElement} parent
 * @param {Item[]} items
 */
export function showThumbnails(parent, items) {
  const hadFocus = parent.contains(document.activeElement);
  for (const image of parent.querySelectorAll("img")) {
    observer.unobserve(image);
    unloaded.delete(image);
    visible.delete(image);
    show(image, null);
  }
  const buttons = items.map((item) => {
    const { label, title, isCurrent = false, choose } = item;
    const image = make("img", { alt: "" });
    const picture = cache.get(keyOf(item));
    if (picture) show(image, picture);
    else unloaded.set(image, item);
    observer.observe(image);
    const properties = { className: "thumbnail", title, ariaLabel: label, ariaCurrent: `${isCurrent}`, onclick: choose };
    return make("button", { type: "button", ...properties }, image, make("span", {}, label));
  });
  parent.replaceChildren(...buttons);
  enableRovingTabIndex(parent);
  if (hadFocus) buttons[items.findIndex((item) => item.isCurrent)]?.focus();
}
