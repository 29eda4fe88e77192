import { hasFields, isText, parseShape } from "../../support/files/shape";
import { HEARTBEAT_MS, Refusal, ROOM_API, type Endpoint, type RefusalBody } from "./protocol";

export interface Connection {
  /** The site's address, with its base path and no last slash. */
  root: string;
  /** The instructor's key, or a learner's `PERSON.SECRET`. */
  token?: string;
}

/** Why a request failed: the network, or the server's own words. */
export type Trouble = "unreachable" | Refusal;

const PATIENCE_MS = 3 * HEARTBEAT_MS;
const NO_ROOM = "No room is open at this address.";

export const asTrouble = (error: unknown): Trouble =>
  error instanceof Refusal ? error : "unreachable";

/** Spread out, so that a whole room does not come back in the same instant. */
export function retryDelay(trouble: Trouble): number {
  const passes = trouble === "unreachable" || trouble.status === 429;
  return (passes ? 1000 : 5000) * (0.5 + Math.random());
}

async function request(
  { root, token }: Connection,
  endpoint: Endpoint,
  init: { signal: AbortSignal; method?: "POST"; body?: string },
): Promise<Response> {
  const response = await fetch(root + ROOM_API + endpoint, {
    ...init,
    cache: "no-store",
    headers: {
      ...(token && { Authorization: `Bearer ${token}` }),
      ...(init.body && { "Content-Type": "application/json" }),
    },
  });
  // A static host may answer any address with a page, which must not pass for a receipt.
  const isStream = response.headers.get("Content-Type") === "text/event-stream";
  if (init.method ? response.status === 204 : isStream) return response;
  const body = parseShape<RefusalBody>(await response.text(), hasFields({ message: isText }));
  throw new Refusal(response.status, body?.message ?? NO_ROOM, body);
}

/** Resolves once the change is on the server's disk. */
export async function post(to: Connection, endpoint: Endpoint, body: object): Promise<void> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  await request(to, endpoint, { method: "POST", body: JSON.stringify(body), signal });
}

/**
 * Reads server-sent events, and connects again whenever they stop. Returns a function that ends it.
 * `EventSource` would put the token in the address, give up after a refusal, and not notice silence.
 */
export function follow<Event>(
  from: Connection,
  endpoint: Endpoint,
  listener: { onEvent(event: Event): void; onTrouble(trouble: Trouble): void },
): () => void {
  let isStopped = false;
  let attempt: AbortController;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function after(ms: number, action: () => void): void {
    clearTimeout(timer);
    if (!isStopped) timer = setTimeout(action, ms);
  }

  async function read(): Promise<void> {
    attempt = new AbortController();
    after(PATIENCE_MS, () => attempt.abort());
    const { body } = await request(from, endpoint, { signal: attempt.signal });
    const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
    let rest = "";
    for (let chunk = await reader?.read(); chunk?.done === false; chunk = await reader?.read()) {
      after(PATIENCE_MS, () => attempt.abort());
      const lines = (rest + chunk.value).split("\n");
      rest = lines.pop() ?? "";
      for (const line of lines) {
        if (isStopped || !line.startsWith("data: ")) continue;
        listener.onEvent(JSON.parse(line.slice("data: ".length)) as Event);
      }
    }
  }

  async function connect(): Promise<void> {
    const trouble = await read().then((): Trouble => "unreachable", asTrouble);
    attempt.abort();
    if (!isStopped) listener.onTrouble(trouble);
    after(retryDelay(trouble), () => void connect());
  }

  void connect();
  return () => {
    isStopped = true;
    clearTimeout(timer);
    attempt.abort();
  };
}
