// Talking to the server.

/**
 * @typedef {object} Schema
 * @property {string | string[]} [type]
 * @property {string} [description]
 * @property {string} [format]
 * @property {number} [minimum]
 * @property {number} [maximum]
 * @property {string[]} [examples]
 * @property {Schema} [items]
 *
 * @typedef {Schema & {"x-slider"?: [number, number], "x-file"?: boolean}} FieldSchema
 * @typedef {{name: string, heading: string, schema: FieldSchema, choices: string[]}} Field
 * @typedef {{name: string, about: string, presets: {name: string, about: string}[], fields: Field[]}} Generator
 * @typedef {{generators: Generator[], formats: string[], machines: string[], rivals: string[][], start: object | null}} Catalog
 * @typedef {{recipe: object, generator: string, values: Record<string, unknown>, command: string}} Piece
 *
 * @typedef {object} Ask
 * @property {object} [recipe]
 * @property {string} [file]
 * @property {string} [drawing]
 * @property {string} [generator]
 * @property {string} [preset]
 * @property {Record<string, string | null>} [set]
 * @property {string} [machine]
 * @property {number} [size]
 */

/** What the server found wrong, and where. */
export class Fault extends Error {
  /** @param {{message: string, option?: string, line?: number, column?: number}} details */
  constructor({ message, option, line, column }) {
    super(message);
    this.option = option;
    this.line = line;
    this.column = column;
  }

  /** @param {unknown} error */
  static of(error) {
    return error instanceof Fault ? error : new Fault({ message: "The studio does not answer. Is it still running?" });
  }

  get sentence() {
    const place = this.line ? `, line ${this.line}, column ${this.column}` : "";
    return this.option ? `${this.option}${place}: ${this.message}` : this.message;
  }
}

/**
 * @param {string} route
 * @param {Ask} ask
 * @param {AbortSignal} [signal]
 */
export async function post(route, ask, signal) {
  const response = await fetch(`api/${route}`, { method: "POST", body: JSON.stringify(ask), signal });
  if (response.status === 413) throw new Fault({ message: "That file is too large for the studio; use the command line." });
  if (!response.ok) throw new Fault(await response.json());
  return response;
}

/** Work of which only the newest matters. Nothing queues: starting more cancels what is under way. */
export class Lane {
  #controller = new AbortController();
  #busySince = -Infinity;
  #timer = 0;
  #waiting = () => {};

  /**
   * @param {(error: Fault) => void} onFault
   * @param {number} graceMs Work younger than this may finish first, so a dragged slider still shows frames.
   */
  constructor(onFault, graceMs = 0) {
    this.onFault = onFault;
    this.graceMs = graceMs;
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#waiting = () => {};
    this.#controller.abort();
    this.#busySince = -Infinity;
  }

  /** @param {(signal: AbortSignal) => Promise<void>} work */
  run(work) {
    clearTimeout(this.#timer);
    this.#waiting = () => this.#start(work);
    const wait = this.#busySince + this.graceMs - performance.now();
    if (wait > 0) this.#timer = setTimeout(this.#waiting, wait);
    else this.#waiting();
  }

  /** @param {(signal: AbortSignal) => Promise<void>} work */
  async #start(work) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    this.#busySince = performance.now();
    try {
      await work(signal);
    } catch (error) {
      if (!signal.aborted) this.onFault(Fault.of(error));
    }
    if (signal.aborted) return;
    this.#busySince = -Infinity;
    this.#waiting();
  }
}

/**
 * @param {Blob} blob
 * @returns {Promise<string>}
 */
export function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}
