// Someone's own SVG: its plot before and after.

import { Lane, post } from "./api.js";
import { find, show, tell } from "./dom.js";
import { downloadButtons, showFigures } from "./figures.js";

/** @import { Ask, Fault } from "./api.js" */

const dialog = find("drawing", HTMLDialogElement);
const fault = find("drawing-fault", HTMLElement);
const figures = find("drawing-figures", HTMLElement);
const onFault = (/** @type {Fault} */ error) => tell(fault, error.sentence);
const lane = new Lane(onFault);
dialog.onclose = () => lane.cancel();

/**
 * @param {string} name
 * @param {Ask} ask
 * @param {string[]} formats
 */
export function showDrawing(name, ask, formats) {
  const images = { unoptimized: find("before", HTMLImageElement), travel: find("after", HTMLImageElement) };
  const choose = () => ({ ask, stem: `${name.replace(/\.svgz?$/i, "")}-optimized` });
  find("drawing-name", HTMLElement).textContent = name;
  find("drawing-downloads", HTMLElement).replaceChildren(...downloadButtons(formats, choose, onFault));
  Object.values(images).forEach((image) => show(image, null));
  figures.replaceChildren("Optimising…");
  tell(fault, "");
  if (!dialog.open) dialog.showModal();
  lane.run(async (signal) => {
    const load = async (/** @type {[string, HTMLImageElement]} */ [view, image]) => {
      show(image, await (await post(`preview/${view}`, ask, signal)).blob());
    };
    await Promise.all([...Object.entries(images).map(load), showFigures(figures, ask, signal)]);
  });
}

/**
 * Calls `open` with each file that is dropped on the page or picked with its button.
 * @param {(file: File) => void} open
 */
export function acceptFiles(open) {
  const picker = find("file", HTMLInputElement);
  find("open", HTMLButtonElement).onclick = () => picker.click();
  picker.onchange = () => {
    if (picker.files?.[0]) open(picker.files[0]);
    picker.value = "";
  };
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop" && event.dataTransfer.files[0]) open(event.dataTransfer.files[0]);
    });
  }
}
