// The client for the server's API.

import { nameOf, loadFile, storeFile } from "./store.js";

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
 * @typedef {{name: string, section: string | null, heading: string, schema: FieldSchema, choices: string[]}} Field
 * @typedef {{name: string, about: string, presets: {name: string, about: string, has_pens: boolean}[], fields: Field[], foremost: string[]}} Tab
 * @typedef {{id: string, kind: string, entries?: string[], has_a_recipe?: boolean}} OpenedFile
 *
 * @typedef {object} Catalog
 * @property {Tab[]} generators
 * @property {Tab[]} others The tabs that start from the user's own file or text.
 * @property {string[]} formats
 * @property {string[]} machines
 * @property {Record<string, string>} profiles Each machine's profile, as text.
 * @property {string[][]} rivals
 * @property {OpenedFile | null} start_file
 *
 * @typedef {{recipe: object | null, generator: string, values: Record<string, unknown>, command: string, suits_a_link: boolean}} Piece
 *
 * @typedef {object} PieceSpec
 * @property {object} [recipe]
 * @property {string} [generator]
 * @property {string} [preset]
 * @property {Record<string, string | null>} [set]
 * @property {Record<string, string>} [files] File ids, keyed by role.
 * @property {string} [machine]
 * @property {number} [size]
 * @property {string} [from]
 * @property {boolean} [skips_drafts]
 *
 * @typedef {{from: string, stroke: number, pen: string}} ResumePoint
 * @typedef {{isFinal: boolean, image: Blob, pageMm?: [number, number], rest?: ResumePoint | null}} Frame
 */

const TOO_LARGE = 413;
const NEWLINE = 10;

/** An error from the server, with the option, line and column that caused it. */
export class ServerError extends Error {
  /** @param {{message: string, option?: string, line?: number, column?: number}} details */
  constructor({ message, option, line, column }) {
    super(message);
    this.option = option;
    this.line = line;
    this.column = column;
  }

  /** @param {unknown} error */
  static of(error) {
    return error instanceof ServerError ? error : new ServerError({ message: "The studio does not answer. Is it still running?" });
  }

  get fullMessage() {
    const position = this.line ? `, line ${this.line}, column ${this.column}` : "";
    return this.option && this.option !== "files" ? `${this.option}${position}: ${this.message}` : this.message;
  }
}

/** @type {(route: string, body: object, signal?: AbortSignal) => Promise<Response>} */
async function send(route, body, signal) {
  const response = await fetch(`api/${route}`, { method: "POST", body: JSON.stringify(body), signal });
  if (response.status === TOO_LARGE) throw new ServerError({ message: "That file is too large for the studio; use the command line." });
  if (!response.ok) throw new ServerError(await response.json());
  return response;
}

/** @type {(id: string, file: Blob) => Promise<OpenedFile>} */
async function upload(id, file) {
  return { id, ...(await (await send("open", { id, name: nameOf(id), file: await base64(file) })).json()) };
}

/**
 * Uploads a file, and returns its id and its detected type.
 * @param {File} file
 */
export async function open(file) {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new ServerError({ message: `${file.name} cannot be read; is it a folder?` });
  });
  const digest = new BigUint64Array(await crypto.subtle.digest("SHA-256", bytes));
  // Keep a copy, since the file may change on disk.
  const copy = new Blob([bytes]);
  const opened = await upload(`${digest[0].toString(16)}/${file.name}`, copy);
  await storeFile(opened.id, copy);
  return opened;
}

/**
 * Uploads the spec's files again and retries once if the server has lost them, as it does on a restart.
 * @template Result
 * @param {PieceSpec} spec
 * @param {() => Promise<Result>} attempt
 */
async function withReupload(spec, attempt) {
  try {
    return await attempt();
  } catch (error) {
    if (!(error instanceof ServerError) || error.option !== "files") throw error;
  }
  for (const id of Object.values(spec.files ?? {})) {
    const file = await loadFile(id);
    if (file) await upload(id, file);
  }
  return attempt();
}

/** @type {(route: string, spec: PieceSpec, signal?: AbortSignal) => Promise<Response>} */
export const post = (route, spec, signal) => withReupload(spec, () => send(route, spec, signal));

/**
 * Splits a stream into parts. Each is a line of JSON, followed by `length` bytes of image.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream
 */
async function* partsOf(stream) {
  const reader = stream.getReader();
  let unread = new Uint8Array(0);
  const readMore = async () => {
    const { value } = await reader.read();
    if (!value) throw new ServerError({ message: "inkgrove failed; please report this recipe" });
    return value;
  };
  for (;;) {
    const line = [];
    for (; !unread.includes(NEWLINE); unread = await readMore()) line.push(...unread);
    const end = unread.indexOf(NEWLINE);
    const head = JSON.parse(new TextDecoder().decode(new Uint8Array([...line, ...unread.subarray(0, end)])));
    const chunks = [];
    let missing = head.length;
    for (unread = unread.subarray(end + 1); unread.length < missing; unread = await readMore()) {
      chunks.push(unread);
      missing -= unread.length;
    }
    chunks.push(unread.subarray(0, missing));
    unread = unread.subarray(missing);
    yield { head, image: new Blob(chunks, { type: head.type }) };
  }
}

/**
 * Calls `onFrame` with each draft of a view as it arrives, and then with the final image.
 * @type {(view: string, spec: PieceSpec, signal: AbortSignal, onFrame: (frame: Frame) => Promise<void>) => Promise<void>}
 */
export const streamPreview = (view, spec, signal, onFrame) =>
  withReupload(spec, async () => {
    const { body } = await send(`live/${view}`, spec, signal);
    for await (const { head, image } of partsOf(body ?? new ReadableStream())) {
      signal.throwIfAborted();
      if (head.kind === "fault") throw new ServerError(head.fault);
      await onFrame({ isFinal: head.kind === "final", image, pageMm: head.page_mm, rest: head.rest });
      if (head.kind === "final") return;
    }
  });

/** @type {(blob: Blob) => Promise<string>} */
export function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}
