// What a request must pass before the room looks at what it asks for.
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { Refusal } from "../../learner/room/protocol";

/** Names that nobody can register on the internet: those with no dot, and the local domains. */
const LOCAL_NAME = /^[^.]+$|\.(localhost|local|lan|internal|test|home\.arpa)$/;

function hostnameOf(host: string): string {
  return URL.canParse(`http://${host}`) ? new URL(`http://${host}`).hostname : "";
}

/**
 * Refuses a request that another website's page made. The host's name is checked too, because a
 * site can point its own name at this machine, and then has the room's origin (DNS rebinding).
 */
export function assertOwnSite({ headers }: IncomingMessage, ownNames: string[]): void {
  const { host = "", origin, "sec-fetch-site": site = "same-origin" } = headers;
  const name = hostnameOf(host).replace(/^\[(.*)\]$/, "$1");
  if (!isIP(name) && !LOCAL_NAME.test(name) && !ownNames.map(hostnameOf).includes(name)) {
    const message = `The room does not answer to the name "${name}". Use the address that it printed, or start it with --host and that name.`;
    throw new Refusal(403, message);
  }
  const isOwnOrigin = origin === undefined || origin.replace(/^https?:\/\//, "") === host;
  if (!isOwnOrigin || (site !== "same-origin" && site !== "none"))
    throw new Refusal(403, "Another website cannot use this room.");
}

/** No form can send this type, and another site's script would need a preflight, which is refused. */
export async function readJsonText(
  request: IncomingMessage,
  maxBytes: number,
  tooLarge: string,
): Promise<string> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers["content-type"] ?? ""))
    throw new Refusal(415, "The body must be application/json.");
  const chunks: Buffer[] = [];
  let size = 0;
  // The excess is read and dropped, because a browser that is cut off never sees the refusal.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= maxBytes) chunks.push(chunk);
  }
  if (size > maxBytes) throw new Refusal(413, tooLarge);
  return Buffer.concat(chunks).toString("utf8");
}

export interface Rate {
  burst: number;
  perSecond: number;
}

const MAX_BUCKETS = 10_000;

/** A token bucket for each name. The function throws when that name's bucket is empty. */
export function limitRate({ burst, perSecond }: Rate, now: () => number): (name: string) => void {
  const buckets = new Map<string, { tokens: number; at: number }>();
  return (name) => {
    const held = buckets.get(name) ?? { tokens: burst, at: now() };
    const tokens = Math.min(burst, held.tokens + ((now() - held.at) / 1000) * perSecond);
    if (tokens < 1) {
      const message = `Too many requests: the room takes ${perSecond} a second. Try again in a moment.`;
      throw new Refusal(429, message);
    }
    if (buckets.size >= MAX_BUCKETS) buckets.clear();
    buckets.set(name, { tokens: tokens - 1, at: now() });
  };
}
