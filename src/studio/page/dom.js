// DOM helpers. Strings are only ever added as text nodes, so nothing from a recipe becomes markup.

/** How long a download's object URL stays valid. */
const DOWNLOAD_URL_LIFETIME_MS = 60_000;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no ${id}`);
  return element;
}

/**
 * Sets or clears an image's content, and revokes its previous object URL.
 * @param {HTMLImageElement} image
 * @param {Blob | null} picture
 */
export function show(image, picture) {
  const previousUrl = image.src;
  if (picture) image.src = URL.createObjectURL(picture);
  else image.removeAttribute("src");
  URL.revokeObjectURL(previousUrl);
}

/**
 * Shows a message in an element, or hides the element if there is none.
 * @param {HTMLElement} element
 * @param {string} message
 */
export function showMessage(element, message) {
  element.textContent = message;
  element.hidden = !message;
}

/** @type {(file: Blob, name: string) => void} */
export function save(file, name) {
  const href = URL.createObjectURL(file);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_URL_LIFETIME_MS);
}
