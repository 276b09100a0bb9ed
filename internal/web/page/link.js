// A program as the fragment of a link: KEY=VALUE pairs joined by "&". The text is under "code",
// percent-encoded, or under "z", as raw DEFLATE in URL-safe base 64. People keep links, so this is a
// stored format: see testdata/links.json.

import { fromBase64, toBase64 } from "./base64.js";

/**
 * @typedef {"lang" | "strategy" | "view" | "strategies" | "name" | "run"} Setting
 * @typedef {Partial<Record<Setting, string>> & {code: string}} Link
 */

/** Only these end the text, so that one written by hand may hold a bare "&". */
const NEXT_KEY = /&(?=(?:lang|strategy|view|strategies|name|run|code|z)=)/;
const MAX_TEXT = 1 << 20; // bytes

/** @param {Link} link */
export async function writeLink({ code, ...settings }) {
  const packed = await new Response(new Blob([code]).stream().pipeThrough(new CompressionStream("deflate-raw"))).arrayBuffer();
  const z = toBase64(packed).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const pairs = Object.entries({ ...settings, z }).filter(([, value]) => value);
  return "#" + pairs.map(([key, value]) => `${key}=${encodeURIComponent(value).replace(/%(2B|2C|3A)/g, decodeURIComponent)}`).join("&");
}

/**
 * Gives null for a fragment that holds no program, and fails for one that is damaged.
 * @param {string} fragment
 * @returns {Promise<Link | null>}
 */
export async function readLink(fragment) {
  const pairs = fragment.slice(1).split(NEXT_KEY).map((pair) => {
    const [key, ...rest] = pair.split("=");
    const value = rest.join("=");
    return [key, unescapeText(key === "code" ? value : value.split("&")[0])];
  });
  const { code, z, ...settings } = Object.fromEntries(pairs);
  if (code === undefined && z === undefined && settings.lang === undefined) return null;
  return { ...settings, code: (z === undefined ? (code ?? "") : await unpack(z)).replace(/\r\n?/g, "\n") };
}

/**
 * Leaves alone a "+", which programs are full of, and a "%" that starts no escape.
 * @param {string} text
 */
function unescapeText(text) {
  const decode = (/** @type {string} */ run) => Uint8Array.from(run.slice(1).split("%"), (digits) => parseInt(digits, 16));
  return text.replace(/(%[\da-f]{2})+/gi, (run) => new TextDecoder().decode(decode(run)));
}

/** @param {string} z */
async function unpack(z) {
  let size = 0;
  const limit = new TransformStream({
    transform(/** @type {Uint8Array} */ chunk, controller) {
      if ((size += chunk.length) > MAX_TEXT) throw new RangeError("the text is too long");
      controller.enqueue(chunk);
    },
  });
  const packed = new Blob([fromBase64(z.replaceAll("-", "+").replaceAll("_", "/"))]);
  return new Response(packed.stream().pipeThrough(new DecompressionStream("deflate-raw")).pipeThrough(limit)).text();
}
