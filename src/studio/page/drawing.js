// Moves the drawing on its page, by dragging or with Shift and the arrow keys.

import { find } from "./dom.js";
import { ARROWS, isPanning } from "./zoom.js";

/** @import { Stage } from "./stage.js" */

/** A shorter drag is a click. */
const MIN_DRAG_PX = 4;
const KEY_STEP_MM = 1;

/** @type {(stage: Stage, move: (rightMm: number, downMm: number) => void) => void} */
export function enableDragging(stage, move) {
  const { element, image } = stage;
  // A copy of the preview that follows the pointer, and stays until the new preview arrives.
  const ghost = find("ghost", HTMLImageElement);
  /** @type {{x: number, y: number} | null} */
  let start = null;
  const cancelDrag = () => {
    start = null;
    ghost.hidden = true;
  };

  element.addEventListener("pointerdown", (event) => {
    const isOnThePicture = event.target === image && event.button === 0;
    if (!isOnThePicture || isPanning(element, event) || !stage.pageMm) return;
    start = { x: event.clientX, y: event.clientY };
    ghost.src = image.src;
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", ({ clientX, clientY }) => {
    if (!start) return;
    ghost.style.transform = `translate(${clientX - start.x}px, ${clientY - start.y}px) ${image.style.transform}`;
    ghost.hidden = Math.hypot(clientX - start.x, clientY - start.y) < MIN_DRAG_PX;
  });
  element.addEventListener("pointerup", ({ clientX, clientY }) => {
    if (!start) return;
    if (ghost.hidden || !stage.pageMm) return cancelDrag();
    const box = image.getBoundingClientRect();
    const pxPerMm = Math.min(box.width / stage.pageMm[0], box.height / stage.pageMm[1]);
    move((clientX - start.x) / pxPerMm, (clientY - start.y) / pxPerMm);
    start = null;
  });
  element.addEventListener("pointercancel", cancelDrag);
  const hideOnceShown = () => (ghost.hidden ||= !start);
  image.addEventListener("load", hideOnceShown);
  new MutationObserver(() => element.ariaBusy === "false" && hideOnceShown()).observe(element, { attributeFilter: ["aria-busy"] });

  element.addEventListener("keydown", (event) => {
    if (event.key === "Escape") cancelDrag();
    const direction = ARROWS[event.key];
    if (!direction || !event.shiftKey) return;
    event.preventDefault();
    move(direction[0] * KEY_STEP_MM, direction[1] * KEY_STEP_MM);
  });
}

/**
 * Adds a displacement to an offset in the `X,Y` syntax of `--offset`.
 * @type {(offset: string, rightMm: number, downMm: number) => string}
 */
export function movedOffset(offset, rightMm, downMm) {
  const [x = 0, y = 0] = offset.split(",").map((text) => parseFloat(text) || 0);
  return [x + rightMm, y + downMm].map((mm) => Number(mm.toFixed(1))).join(",");
}
