// Stores the piece in the URL fragment, so that a link, a reload and the back button all restore it.
//
// A link holds the whole `recipe` where it can. Photographs and SVGs stay in this browser, so a piece with files also
// stores its spec, in the `ask` parameter, which holds only the files' ids.

import { base64 } from "./api.js";
import { filterKeys } from "./specs.js";

/** @import { PieceSpec } from "./api.js" */

/** @typedef {{recipe?: object, spec?: PieceSpec, machine?: string | null, view: string}} Link */

/** @type {(data: BlobPart, transform: CompressionStream | DecompressionStream) => Response} */
const through = (data, transform) => new Response(new Blob([data]).stream().pipeThrough(transform));

/** @param {object} data */
async function encode(data) {
  const text = await base64(await through(JSON.stringify(data), new CompressionStream("deflate-raw")).blob());
  return text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string | null} text */
async function decode(text) {
  if (!text) return undefined;
  const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  return through(bytes, new DecompressionStream("deflate-raw")).json();
}

/**
 * @param {Link} link
 * @param {boolean} pushHistory Whether to add a history entry for the back button.
 */
export async function writeLink({ recipe, spec, machine, view }, pushHistory) {
  const parts = new URLSearchParams({ view });
  if (machine) parts.set("machine", machine);
  if (spec) parts.set("ask", await encode(spec));
  if (recipe) parts.set("recipe", await encode(recipe));
  if (`#${parts}` !== location.hash) history[pushHistory ? "pushState" : "replaceState"](null, "", `#${parts}`);
}

/** @returns {Promise<Link | null>} */
export async function readLink() {
  const parts = new URLSearchParams(location.hash.slice(1));
  const recipe = await decode(parts.get("recipe"));
  const stored = await decode(parts.get("ask"));
  if (!recipe && !stored) return null;
  const files = filterKeys(stored?.files, (role) => role !== "machine");
  const spec = stored && { recipe: stored.recipe, generator: stored.generator, preset: stored.preset, set: stored.set, files };
  return { recipe, spec, machine: parts.get("machine"), view: parts.get("view") ?? "picture" };
}
