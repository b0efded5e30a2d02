// The slider that scrubs through the plot in plot time, to choose a resume point.

import { find } from "./dom.js";
import { grouped } from "./figures.js";

/** @import { ResumePoint } from "./api.js" */

/** @param {number} seconds */
function clock(seconds) {
  const twoDigits = (/** @type {number} */ count) => `${Math.floor(count)}`.padStart(2, "0");
  const hours = Math.floor(seconds / 3600);
  const minutes = (seconds / 60) % 60;
  return `${hours ? `${hours}:${twoDigits(minutes)}` : Math.floor(minutes)}:${twoDigits(seconds % 60)}`;
}

export class Scrubber {
  #slider = find("scrub", HTMLInputElement);
  #label = find("scrub-time", HTMLElement);
  #buttons = find("rest", HTMLElement);
  /** @type {ResumePoint | null} The resume point shown in the current preview. */
  rest = null;

  /** @param {() => void} onScrub */
  constructor(onScrub) {
    this.#slider.oninput = () => {
      this.showResumePoint(null);
      onScrub();
    };
  }

  /** The slider's time as a `from` value, or undefined at the start. */
  get from() {
    return this.#slider.valueAsNumber ? `${this.#slider.value}s` : undefined;
  }

  /** @param {number} seconds The plot's duration, or 0 while that is unknown. */
  reset(seconds) {
    this.#slider.max = `${Math.ceil(seconds)}`;
    this.#slider.disabled = !seconds;
    this.rewind();
  }

  rewind() {
    this.#slider.value = "0";
    this.showResumePoint(null);
  }

  /** @param {ResumePoint | null} rest */
  showResumePoint(rest) {
    this.rest = rest;
    const time = this.#slider.disabled ? "" : `${clock(this.#slider.valueAsNumber)} of ${clock(Number(this.#slider.max))}`;
    this.#label.textContent = time;
    this.#slider.ariaValueText = time;
    this.#buttons.hidden = !this.from;
    for (const button of this.#buttons.querySelectorAll("button")) button.disabled = !rest;
    find("rest-start", HTMLElement).textContent = rest ? `From the start of stroke ${grouped(rest.stroke)}, with the pen “${rest.pen}”` : "";
  }
}
