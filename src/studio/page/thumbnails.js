// Buttons that show a small picture of a piece. They load one at a time, and only while in sight and while
// the preview is idle, so that they never hold it up.

import { post } from "./api.js";
import { make, show } from "./dom.js";

/** @import { Ask } from "./api.js" */

const SIZE_PX = 200;

/** @type {Map<Element, Ask>} */
const unloaded = new Map();
/** @type {Set<Element>} */
const inSight = new Set();
/** @type {AbortController | null} */
let loading = null;
let paused = true;

const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) inSight[isIntersecting ? "add" : "delete"](target);
  loadNext();
});

async function loadNext() {
  const [image, ask] = [...unloaded].find(([image]) => inSight.has(image)) ?? [];
  if (paused || loading || !(image instanceof HTMLImageElement)) return;
  const { signal } = (loading = new AbortController());
  const request = post("preview/picture", { ...ask, size: SIZE_PX }, signal);
  // A variation that fails stays blank, and says why if it is chosen.
  const picture = await request.then((response) => response.blob()).catch(() => null);
  if (!signal.aborted && unloaded.delete(image)) show(image, picture);
  loading = null;
  loadNext();
}

/** @param {boolean} busy */
export function yieldToPreview(busy) {
  paused = busy;
  if (busy) loading?.abort();
  else loadNext();
}

/**
 * Replaces the thumbnails in `parent`, keeping the focus among them if it was there.
 * @param {HTMLElement} parent
 * @param {{label: string, title: string, ask: Ask, isCurrent?: boolean, choose: () => void}[]} items
 */
export function showThumbnails(parent, items) {
  const hadFocus = parent.contains(document.activeElement);
  for (const image of parent.querySelectorAll("img")) {
    observer.unobserve(image);
    unloaded.delete(image);
    inSight.delete(image);
    show(image, null);
  }
  const buttons = items.map(({ label, title, ask, isCurrent = false, choose }) => {
    const image = make("img", { alt: "" });
    unloaded.set(image, ask);
    observer.observe(image);
    const properties = { className: "thumbnail", title, ariaLabel: label, ariaCurrent: `${isCurrent}`, onclick: choose };
    return make("button", { type: "button", ...properties }, image, make("span", {}, label));
  });
  parent.replaceChildren(...buttons);
  if (hadFocus) buttons[items.findIndex((item) => item.isCurrent)]?.focus();
}
