// Runs async tasks of which only the newest matters. Nothing queues: a new task cancels the running one.

import { ServerError } from "./api.js";

/**
 * A task calls `yieldToNext` once it has shown something, which lets a waiting task start.
 * @typedef {(signal: AbortSignal, yieldToNext: () => void) => Promise<void>} Task
 */

export class LatestTask {
  #controller = new AbortController();
  #busySince = -Infinity;
  #timer = 0;
  #startNext = () => {};

  /** @param {(error: ServerError) => void} onError */
  constructor(onError) {
    this.onError = onError;
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#startNext = () => {};
    this.#controller.abort();
    this.#busySince = -Infinity;
  }

  /**
   * @param {Task} task
   * @param {number} graceMs A running task younger than this may first show a frame, so a dragged slider still updates.
   */
  run(task, graceMs = 0) {
    clearTimeout(this.#timer);
    this.#startNext = () => this.#start(task);
    const waitMs = this.#busySince + graceMs - performance.now();
    if (waitMs > 0) this.#timer = setTimeout(this.#startNext, waitMs);
    else this.#startNext();
  }

  /** @param {Task} task */
  async #start(task) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    this.#busySince = performance.now();
    const yieldToNext = () => {
      if (signal.aborted) return;
      this.#busySince = -Infinity;
      this.#startNext();
    };
    try {
      await task(signal, yieldToNext);
    } catch (error) {
      // Start any waiting task first, so that the error of a superseded task is not shown.
      yieldToNext();
      if (!signal.aborted) this.onError(ServerError.of(error));
    }
    yieldToNext();
  }
}
