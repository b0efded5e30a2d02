// Work of which only the newest matters. Nothing queues: starting more cancels what is under way.

import { Fault } from "./api.js";

/**
 * It calls `giveWay` once it has shown something.
 * @typedef {(signal: AbortSignal, giveWay: () => void) => Promise<void>} Work
 */

export class Lane {
  #controller = new AbortController();
  #busySince = -Infinity;
  #timer = 0;
  #startNext = () => {};

  /** @param {(error: Fault) => void} onFault */
  constructor(onFault) {
    this.onFault = onFault;
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#startNext = () => {};
    this.#controller.abort();
    this.#busySince = -Infinity;
  }

  /**
   * @param {Work} work
   * @param {number} graceMs Work younger than this may show something first, so a dragged slider still gives frames.
   */
  run(work, graceMs = 0) {
    clearTimeout(this.#timer);
    this.#startNext = () => this.#start(work);
    const waitMs = this.#busySince + graceMs - performance.now();
    if (waitMs > 0) this.#timer = setTimeout(this.#startNext, waitMs);
    else this.#startNext();
  }

  /** @param {Work} work */
  async #start(work) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    this.#busySince = performance.now();
    const giveWay = () => {
      if (signal.aborted) return;
      this.#busySince = -Infinity;
      this.#startNext();
    };
    try {
      await work(signal, giveWay);
    } catch (error) {
      // The fault of work that has been overtaken is no longer the user's.
      giveWay();
      if (!signal.aborted) this.onFault(Fault.of(error));
    }
    giveWay();
  }
}
