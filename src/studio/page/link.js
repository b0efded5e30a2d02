// Stores the piece in the URL fragment, so that a link, a reload and the back button all restore it.
//
// A link holds the whole `recipe` where it can. Photographs and SVGs stay in this browser, so a piece with files also
// stores its spec, in the `ask` parameter, which holds only the files' ids.

import { base64 } from "./api.js";
import { only } from "./asks.js";

/** @import { Ask } from "./api.js" */

/** @typedef {{recipe?: object, ask?: Ask, machine?: string | null, view: string}} Link */

/**
 * @param {BlobPart} data
 * @param {CompressionStream | DecompressionStream} transform
 */
function through(data, transform) {
  return new Response(new Blob([data]).stream().pipeThrough(transform));
}

/** @param {object} data */
async function packed(data) {
  const text = await base64(await through(JSON.stringify(data), new CompressionStream("deflate-raw")).blob());
  return text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string | null} text */
async function unpacked(text) {
  if (!text) return undefined;
  const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  return through(bytes, new DecompressionStream("deflate-raw")).json();
}

/**
 * @param {Link} link
 * @param {boolean} isStep Whether to add a history entry for the back button.
 */
export async function writeLink({ recipe, ask, machine, view }, isStep) {
  const parts = new URLSearchParams({ view });
  if (machine) parts.set("machine", machine);
  if (ask) parts.set("ask", await packed(ask));
  if (recipe) parts.set("recipe", await packed(recipe));
  if (`#${parts}` !== location.hash) history[isStep ? "pushState" : "replaceState"](null, "", `#${parts}`);
}

/** @returns {Promise<Link | null>} */
export async function readLink() {
  const parts = new URLSearchParams(location.hash.slice(1));
  const recipe = await unpacked(parts.get("recipe"));
  const named = await unpacked(parts.get("ask"));
  if (!recipe && !named) return null;
  const files = only(named?.files, (role) => role !== "machine");
  const ask = named && { recipe: named.recipe, generator: named.generator, preset: named.preset, set: named.set, files };
  return { recipe, ask, machine: parts.get("machine"), view: parts.get("view") ?? "picture" };
}
