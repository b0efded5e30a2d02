// Runs async tasks of which only the newest matters. Nothing queues: a new task cancels the running one.

import { Fault } from "./api.js";

/**
 * A task calls `giveWay` once it has shown something, which lets a waiting task start.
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
   * @param {number} graceMs A running task younger than this may first show a frame, so a dragged slider still updates.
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
      // Start any waiting task first, so that the error of a superseded task is not shown.
      giveWay();
      if (!signal.aborted) this.onFault(Fault.of(error));
    }
    giveWay();
  }
}
