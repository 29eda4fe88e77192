import { normaliseLines } from "../text/normalise-lines";

function detectWideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark: code is mostly ASCII, which UTF-16 pads with a zero on one side.
  const sample = bytes.subarray(0, 512);
  const zerosAt = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > sample.length / 4 && even < odd / 4) return "utf-16le";
  if (even > sample.length / 4 && odd < even / 4) return "utf-16be";
  return undefined;
}

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** The text with its own line endings and any byte-order mark. */
export function decodeExactly(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const encoding = detectWideEncoding(bytes) ?? "utf-8";
  try {
    const decoder = new TextDecoder(encoding, { fatal: encoding === "utf-8", ignoreBOM: true });
    return { text: decoder.decode(bytes), encoding };
  } catch {
    // Streaming avoids a shortcut in some Node releases that reads this code page as Latin-1.
    const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
    return { text, encoding: "windows-1252" };
  }
}

/** Text as people's editors save it: UTF-8, UTF-16 or a legacy code page, with any line ending. */
export function decodeText(bytes: Uint8Array): string {
  return normaliseLines(decodeExactly(bytes).text);
}
