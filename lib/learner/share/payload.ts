// Text for a link's fragment: `1.LENGTH.DATA`. See README.md.
import { deflateSync, Inflate } from "fflate";
import { checksum, CHECKSUM_LENGTH } from "./checksum";
import { unescapeAscii, type Decoded } from "./decoded";

const VERSION = 1;

// Deflate expands at most about a thousandfold, so one step never makes much more than a megabyte.
const STEP_BYTES = 1024;

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** Uses only letters, digits and `.-_`, and ends in a letter or digit, which no chat tool trims. */
export function encodePayload(text: string): string {
  const data = toBase64Url(deflateSync(new TextEncoder().encode(text), { level: 9 }));
  return `${VERSION}.${data.length.toString(36)}.${data}${checksum(data)}`;
}

function inflate(bytes: Uint8Array, maxBytes: number): Decoded {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let size = 0;
  let text = "";
  const stream = new Inflate((chunk, isLast) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    const end = start + STEP_BYTES;
    stream.push(bytes.subarray(start, end), end >= bytes.length);
    if (size > maxBytes) return { status: "too-large" };
  }
  return { status: "ok", text };
}

/** Ignores percent-encoding, line wrapping and whatever follows the payload. Never throws. */
export function decodePayload(payload: string, maxBytes: number): Decoded {
  const cleaned = unescapeAscii(payload).replace(/[\s>\\]/g, "");
  const [, version, digits, rest] = /^(\d+)\.([\da-z]+)\.([\w-]*)/.exec(cleaned) ?? [];
  if (version === undefined || digits === undefined || rest === undefined) {
    return { status: /^(\d+(\.[\da-z]*)?)?\W*$/.test(cleaned) ? "cut-short" : "damaged" };
  }
  if (Number(version) !== VERSION)
    return { status: Number(version) > VERSION ? "newer" : "damaged" };

  const length = parseInt(digits, 36);
  if (rest.length < length + CHECKSUM_LENGTH) return { status: "cut-short" };
  // Text that does not compress grows by a third and a little, so this much cannot be within the limit.
  if (length > maxBytes * 2 + 64) return { status: "too-large" };
  const data = rest.slice(0, length);
  if (!rest.startsWith(checksum(data), length)) return { status: "damaged" };
  try {
    return inflate(fromBase64Url(data), maxBytes);
  } catch {
    return { status: "damaged" };
  }
}
