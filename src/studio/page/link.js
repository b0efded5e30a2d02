// The whole recipe in the address, so that a link, a reload and the back button all restore the piece.

import { base64 } from "./api.js";

/** @typedef {{recipe: object, machine: string, view: string}} Link */

/**
 * @param {BlobPart} data
 * @param {CompressionStream | DecompressionStream} transform
 */
function through(data, transform) {
  return new Response(new Blob([data]).stream().pipeThrough(transform));
}

/**
 * @param {Link} link
 * @param {boolean} isStep Whether the back button should return to what was there.
 */
export async function writeLink({ recipe, machine, view }, isStep) {
  const packed = await base64(await through(JSON.stringify(recipe), new CompressionStream("deflate-raw")).blob());
  const safe = packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const hash = `#${new URLSearchParams({ view, machine, recipe: safe })}`;
  if (hash !== location.hash) history[isStep ? "pushState" : "replaceState"](null, "", hash);
}

/** @returns {Promise<Link | null>} */
export async function readLink() {
  const parts = new URLSearchParams(location.hash.slice(1));
  const packed = parts.get("recipe");
  if (!packed) return null;
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  const recipe = await through(bytes, new DecompressionStream("deflate-raw")).json();
  return { recipe, machine: parts.get("machine") ?? "generic", view: parts.get("view") ?? "picture" };
}
