// Browser storage: the most recently opened files, so that they survive a reload, and small settings.
//
// A private window may refuse storage. The data then lasts only until the page is closed.

const MAX_FILES = 12;
const TABLE = "files";

/** @type {Map<string, Blob>} */
const inMemory = new Map();

/**
 * The name in a file id, which is `HASH/NAME`.
 * @param {string} id
 */
export const nameOf = (id) => id.slice(id.indexOf("/") + 1);

/**
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function table() {
  const opening = indexedDB.open("inkgrove");
  opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE, { keyPath: "id" }).createIndex("time", "time");
  return (await resultOf(opening)).transaction(TABLE, "readwrite").objectStore(TABLE);
}

/** @type {(id: string, file: Blob) => Promise<void>} */
export async function storeFile(id, file) {
  inMemory.set(id, file);
  const persist = async () => {
    const files = await table();
    await resultOf(files.put({ id, file, time: Date.now() }));
    const oldestFirst = await resultOf(files.index("time").getAllKeys());
    for (const old of oldestFirst.slice(0, -MAX_FILES)) files.delete(old);
  };
  await persist().catch(() => {});
}

/** @type {(id: string) => Promise<Blob | undefined>} */
export async function loadFile(id) {
  const stored = async () => (await resultOf((await table()).get(id)))?.file;
  return inMemory.get(id) ?? (await stored().catch(() => undefined));
}

/**
 * A value persisted as JSON in local or session storage.
 * @template Value
 */
export class Setting {
  /**
   * @param {"localStorage" | "sessionStorage"} storage
   * @param {string} key
   * @param {Value} fallback
   */
  constructor(storage, key, fallback) {
    this.storage = storage;
    this.key = key;
    /** @type {Value} */
    this.value = fallback;
    try {
      this.value = JSON.parse(window[storage].getItem(key) ?? "null") ?? fallback;
    } catch {
      // Storage is unavailable or corrupt, so keep the default.
    }
  }

  /** @param {Value} value */
  set(value) {
    this.value = value;
    try {
      window[this.storage].setItem(this.key, JSON.stringify(value));
    } catch {
      // Storage is unavailable, so the value lasts only until the page is closed.
    }
  }
}
