import { isTooLarge, MAX_SOURCE_BYTES } from "../../compiler/snippet";
import { checksum } from "./checksum";
import { unescapeAscii, type Decoded, type LinkFault } from "./decoded";
import { readQueryOptions } from "./link-options";
import { readLinkVersion } from "./link-version";
import { decodeLz } from "./lz-decode";
import { LINK_VERSION, PANELS, type PlaygroundState } from "./playground-link";

/** What a link asks for and does not get. */
export interface Unmet {
  unsupported: string[];
  /** Its `ts=`, if the nearest version that we have is another. */
  askedVersion?: string;
}

export type PlaygroundLink =
  | ({ status: "ok"; state: PlaygroundState } & Unmet)
  /** An address with no code. It may still set options. */
  | ({ status: "no-code"; state: Omit<PlaygroundState, "source"> } & Unmet)
  /** `remote` names a gist or an example, which only the official site can fetch. */
  | { status: LinkFault | "remote"; state?: never; unsupported?: never };

function split(address: string): { query: URLSearchParams; fragment: string } {
  const hash = /#|%(?:25)*23(?=code|src)/i.exec(address);
  const before = address.slice(0, hash?.index);
  const search = /\?(.*)/s.exec(before)?.[1] ?? "";
  // A query with no `=` left in it has been encoded as a whole.
  const unwrapped = search.includes("=") ? search : unescapeAscii(search);
  return {
    query: new URLSearchParams(unwrapped.replaceAll("&amp;", "&")),
    fragment: hash ? address.slice(hash.index + hash[0].length) : "",
  };
}

function decodeSrc(encoded: string): Decoded {
  // No byte takes more than three characters.
  if (encoded.length > MAX_SOURCE_BYTES * 3) return { status: "too-large" };
  try {
    return { status: "ok", text: decodeURIComponent(encoded) };
  } catch {
    return { status: /%[\da-f]{0,2}$/i.test(encoded) ? "cut-short" : "damaged" };
  }
}

function decodeFragment(fragment: string): Decoded | undefined {
  const src = /^src(?:=|%3D)/i.exec(fragment);
  if (src) return decodeSrc(fragment.slice(src[0].length));
  const plain = unescapeAscii(fragment);
  if (!plain.startsWith("code/")) {
    return plain && "code/".startsWith(plain) ? { status: "cut-short" } : undefined;
  }
  const payload = plain.slice("code/".length).replace(/[\r\n]+(> ?)*|\\/g, "");
  return decodeLz(payload.replaceAll(" ", "+"), MAX_SOURCE_BYTES);
}

/** Reads our links and the official playground's: a whole address, or its query and fragment. */
export function readPlaygroundLink(address: string): PlaygroundLink {
  const { query, fragment } = split(address.trim());
  const [version, sum] = query.get("v")?.split("-") ?? [];
  if (Number(version) > LINK_VERSION) return { status: "newer" };
  if (/^(gist|example|handbook)\b/.test(fragment)) return { status: "remote" };

  const typescript = readLinkVersion(query.get("ts") ?? "");
  // Otherwise it is listed with the options that were ignored.
  if (typescript) query.delete("ts");
  const { options, unsupported } = readQueryOptions(query);
  const unmet = { unsupported, askedVersion: typescript?.asked };
  const view = {
    options,
    version: typescript?.version,
    panel: PANELS.find((panel) => panel === query.get("panel")),
    subject: query.get("type") || undefined,
    vary: query.get("vary")?.split(",").filter(Boolean),
  };
  const decoded = decodeFragment(fragment);
  if (!decoded) {
    return query.has("v") ? { status: "cut-short" } : { status: "no-code", state: view, ...unmet };
  }
  if (decoded.status !== "ok") return decoded;
  if (isTooLarge(decoded.text)) return { status: "too-large" };
  if (sum !== undefined && sum !== checksum(decoded.text)) return { status: "damaged" };
  return { status: "ok", state: { ...view, source: decoded.text }, ...unmet };
}

/** For code that is whole but fails its checksum, as when someone has replaced only the fragment. */
export function withoutChecksum(suffix: string): string | undefined {
  const unchecked = suffix.replace(/^\?v=[\w-]*&?/, "?");
  return readPlaygroundLink(unchecked).status === "ok" ? unchecked : undefined;
}

/** The query and fragment of a pasted address, or nothing if it is not a link to any code. */
export function suffixOfPasted(address: string): string | undefined {
  if (readPlaygroundLink(address).status === "no-code") return undefined;
  const suffix = /[?#].*/s.exec(address.trim())?.[0];
  return suffix?.replace(/[\r\n]+(> ?)*/g, "");
}
