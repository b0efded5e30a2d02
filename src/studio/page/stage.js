// The preview pane: drafts as they arrive, and then the final image.

import { streamPreview } from "./api.js";
import { find, show } from "./dom.js";
import { LatestTask } from "./latest_task.js";
import { enableZoom } from "./zoom.js";

/** @import { PieceSpec, ServerError, Frame } from "./api.js" */

/** While a control moves, a pending frame gets this long to arrive before it is cancelled. */
const GRACE_MS = 250;

export class Stage {
  element = find("stage", HTMLElement);
  image = find("preview", HTMLImageElement);
  /** @type {[number, number] | undefined} The size of the displayed page. */
  pageMm;
  #views = [...find("views", HTMLElement).querySelectorAll("input")];
  #lastDrawId = 0;
  #task;
  #sizePx;

  /** @param {{onError: (error: ServerError) => void, onZoom: () => void, onView: () => void}} listeners */
  constructor({ onError, onZoom, onView }) {
    this.#task = new LatestTask((error) => {
      this.element.ariaBusy = "false";
      this.image.classList.add("stale");
      onError(error);
    });
    this.#sizePx = enableZoom(this.element, this.image, () => this.view === "animation" || onZoom());
    find("views", HTMLElement).onchange = onView;
  }

  get view() {
    return this.#views.find((radio) => radio.checked)?.value ?? "picture";
  }

  set view(view) {
    const radio = this.#views.find((radio) => radio.value === view) ?? this.#views[0];
    radio.checked = true;
  }

  get showsThePlot() {
    return !["picture", "animation"].includes(this.view);
  }

  /**
   * @param {PieceSpec} spec
   * @param {boolean} isMoving Whether more changes are likely to follow at once.
   * @param {(frame: Frame) => void} onFrame Called only for frames of the latest draw.
   */
  draw(spec, isMoving, onFrame) {
    const drawId = ++this.#lastDrawId;
    const view = this.view;
    this.element.ariaBusy = "true";
    /** @type {import("./latest_task.js").Task} */
    const task = (signal, yieldToNext) =>
      streamPreview(view, { ...spec, size: this.#sizePx() }, signal, async (frame) => {
        this.#show(frame);
        yieldToNext();
        // `decode` rejects if the image is replaced meanwhile.
        if (frame.isFinal) await this.image.decode().catch(() => {});
        if (drawId !== this.#lastDrawId) return;
        this.element.ariaBusy = `${!frame.isFinal}`;
        onFrame(frame);
      });
    this.#task.run(task, isMoving ? GRACE_MS : 0);
  }

  /** @param {Frame} frame */
  #show({ image, isFinal, pageMm }) {
    show(this.image, image);
    this.image.hidden = false;
    this.image.classList.remove("stale");
    this.element.classList.toggle("draft", !isFinal);
    this.pageMm = pageMm ?? this.pageMm;
  }
}
