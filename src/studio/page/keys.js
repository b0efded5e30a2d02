// Keyboard navigation.

import { find } from "./dom.js";
import { ARROWS } from "./zoom.js";

/**
 * Makes the buttons in `group` one Tab stop, with the arrows moving among them. Call it again when they change.
 * @param {HTMLElement} group
 */
export function enableRovingTabIndex(group) {
  const buttons = () => [...group.querySelectorAll("button")].filter((button) => !button.hidden);
  const stopAt = (/** @type {HTMLElement | undefined} */ stop) => buttons().forEach((button) => (button.tabIndex = button === stop ? 0 : -1));
  stopAt(buttons().find((button) => button.ariaCurrent === "true") ?? buttons()[0]);
  group.onkeydown = (event) => {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    const next = buttons()[buttons().findIndex((button) => button === document.activeElement) + direction[0] + direction[1]];
    if (!next) return;
    stopAt(next);
    next.focus();
  };
}

/** The skip link and the D key focus the downloads. Escape leaves a text field. */
export function enableShortcuts() {
  const toDownloads = () => find("downloads", HTMLElement).querySelector("button")?.focus();
  find("skip", HTMLElement).onclick = toDownloads;
  addEventListener("keydown", (event) => {
    const isTyped = event.target instanceof Element && event.target.matches("textarea, select, input[type=text]");
    if (event.key === "Escape" && isTyped && event.target instanceof HTMLElement) event.target.blur();
    if (event.key.toLowerCase() === "d" && !isTyped && !event.ctrlKey && !event.metaKey && !event.altKey) toDownloads();
  });
}
