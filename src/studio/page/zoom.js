// Zooming and panning the preview, by buttons, wheel, dragging and keys.

import { find } from "./dom.js";

const MOST = 16;
const STEP = 1.5;
const PAN_PX = 60;

/**
 * Returns a function that tells how many pixels the picture's long side now deserves.
 * @param {HTMLElement} stage
 * @param {HTMLElement} image
 * @param {() => void} onZoom
 */
export function enableZoom(stage, image, onZoom) {
  let [scale, x, y] = [1, 0, 0];
  const fit = find("zoom-fit", HTMLButtonElement);

  /** @type {(dx: number, dy: number) => void} */
  const pan = (dx, dy) => {
    const within = (/** @type {number} */ shift, /** @type {number} */ side) => Math.max(-side, Math.min(side, shift));
    x = within(x + dx, (stage.clientWidth * (scale - 1)) / 2);
    y = within(y + dy, (stage.clientHeight * (scale - 1)) / 2);
    image.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
  };

  /** Keeps still the point that is `atX`, `atY` from the centre. */
  const zoom = (/** @type {number} */ factor, atX = 0, atY = 0) => {
    const change = Math.max(1, Math.min(MOST, scale * factor)) / scale;
    scale *= change;
    pan((x - atX) * (change - 1), (y - atY) * (change - 1));
    fit.textContent = `${Math.round(scale * 100)}%`;
    stage.classList.toggle("zoomed", scale > 1.001);
    if (change !== 1) onZoom();
  };

  /** @type {Record<string, () => void>} */
  const keys = {
    "+": () => zoom(STEP),
    "=": () => zoom(STEP),
    "-": () => zoom(1 / STEP),
    0: () => zoom(0),
    ArrowLeft: () => pan(PAN_PX, 0),
    ArrowRight: () => pan(-PAN_PX, 0),
    ArrowUp: () => pan(0, PAN_PX),
    ArrowDown: () => pan(0, -PAN_PX),
  };
  find("zoom-in", HTMLButtonElement).onclick = keys["+"];
  find("zoom-out", HTMLButtonElement).onclick = keys["-"];
  fit.onclick = keys[0];
  stage.onkeydown = (event) => {
    if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  };
  stage.onwheel = (event) => {
    event.preventDefault();
    const box = stage.getBoundingClientRect();
    zoom(Math.exp(-event.deltaY / 400), event.clientX - box.x - box.width / 2, event.clientY - box.y - box.height / 2);
  };
  stage.onpointerdown = (event) => stage.setPointerCapture(event.pointerId);
  stage.onpointermove = (event) => {
    if (stage.hasPointerCapture(event.pointerId)) pan(event.movementX, event.movementY);
  };
  return () => Math.round(Math.max(stage.clientWidth, stage.clientHeight) * scale * devicePixelRatio);
}
