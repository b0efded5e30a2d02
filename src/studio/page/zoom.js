// Zooming and panning the preview, by buttons, wheel, dragging and keys.

import { find } from "./dom.js";

const MAX_ZOOM = 16;
const ZOOM_STEP = 1.5;
const PAN_PX = 60;

/** @type {Record<string, [number, number] | undefined>} */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * Whether a drag pans the view, rather than moving the drawing.
 * @type {(stage: HTMLElement, event: PointerEvent) => boolean}
 */
export const isPanning = (stage, event) => stage.classList.contains("zoomed") && !event.shiftKey;

/**
 * Returns a function that gives the preview size for the current zoom, as its long side in pixels.
 * @param {HTMLElement} stage
 * @param {HTMLElement} image
 * @param {() => void} onZoom
 */
export function enableZoom(stage, image, onZoom) {
  let [scale, x, y] = [1, 0, 0];
  const fit = find("zoom-fit", HTMLButtonElement);

  /** @type {(dx: number, dy: number) => void} */
  const pan = (dx, dy) => {
    const clamp = (/** @type {number} */ shift, /** @type {number} */ side) => Math.max(-side, Math.min(side, shift));
    x = clamp(x + dx, (stage.clientWidth * (scale - 1)) / 2);
    y = clamp(y + dy, (stage.clientHeight * (scale - 1)) / 2);
    image.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
  };

  /** Zooms about the point `atX`, `atY`, measured from the centre. */
  const zoom = (/** @type {number} */ factor, atX = 0, atY = 0) => {
    const change = Math.max(1, Math.min(MAX_ZOOM, scale * factor)) / scale;
    scale *= change;
    pan((x - atX) * (change - 1), (y - atY) * (change - 1));
    fit.textContent = `${Math.round(scale * 100)}%`;
    stage.classList.toggle("zoomed", scale > 1.001);
    if (change !== 1) onZoom();
  };

  /** @type {Record<string, () => void>} */
  const keys = {
    "+": () => zoom(ZOOM_STEP),
    "=": () => zoom(ZOOM_STEP),
    "-": () => zoom(1 / ZOOM_STEP),
    0: () => zoom(0),
  };
  find("zoom-in", HTMLButtonElement).onclick = keys["+"];
  find("zoom-out", HTMLButtonElement).onclick = keys["-"];
  fit.onclick = keys[0];
  stage.onkeydown = (event) => {
    const direction = event.shiftKey ? undefined : ARROWS[event.key];
    const act = direction ? () => pan(-direction[0] * PAN_PX, -direction[1] * PAN_PX) : keys[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  };
  stage.onwheel = (event) => {
    event.preventDefault();
    const box = stage.getBoundingClientRect();
    zoom(Math.exp(-event.deltaY / 400), event.clientX - box.x - box.width / 2, event.clientY - box.y - box.height / 2);
  };
  let isHeld = false;
  stage.onpointerdown = (event) => {
    isHeld = event.target === image && isPanning(stage, event);
    if (isHeld) stage.setPointerCapture(event.pointerId);
  };
  stage.onpointermove = (event) => {
    if (isHeld && stage.hasPointerCapture(event.pointerId)) pan(event.movementX, event.movementY);
  };
  return () => Math.round(Math.max(stage.clientWidth, stage.clientHeight) * scale * devicePixelRatio);
}
