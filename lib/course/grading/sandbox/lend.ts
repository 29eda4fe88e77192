// The sandbox's one way out: text in and text out, to pure functions that QuickJS lacks.
import {
  INTL_METHODS,
  LOCALE_METHODS,
  type HostReply,
  type HostRequest,
  type LentValue,
} from "./protocol";

const MAX_REQUEST_LENGTH = 4096;
const METHODS = new Map<string, readonly string[]>([
  ...Object.entries(LOCALE_METHODS),
  ...Object.entries(INTL_METHODS).map(([name, methods]): [string, string[]] => [
    name,
    [...methods, "resolvedOptions"],
  ]),
]);

type Methods = Record<string, (...values: unknown[]) => unknown>;
type IntlClass = new (locales: string[], options: object) => Methods;

function decode({ type, value }: LentValue): unknown {
  if (type === "json") return value;
  return type === "number" ? Number(value) : type === "bigint" ? BigInt(value) : undefined;
}

function compute({ owner, method, ...request }: HostRequest): unknown {
  if (!METHODS.get(owner)?.includes(method)) throw new Error("There is no such formatter.");
  // Never the machine's own language or zone, so that a verdict is the same everywhere.
  const locales = [...request.locales, "en-GB"];
  const options = { timeZone: "UTC", ...request.options };
  const values = request.values.map(decode);
  if (owner === "Date" || owner === "String") {
    const value: unknown = owner === "Date" ? new Date(Number(values[0])) : String(values[0]);
    return (value as Methods)[method]?.(locales, options);
  }
  const result = new (Intl[owner] as unknown as IntlClass)(locales, options)[method]?.(...values);
  return owner === "Segmenter" && method === "segment" ? [...(result as Intl.Segments)] : result;
}

function reply(request: string): HostReply {
  try {
    if (request.length > MAX_REQUEST_LENGTH) {
      throw new Error("This value is too long for the sandbox to format.");
    }
    return { value: compute(JSON.parse(request) as HostRequest) };
  } catch (error) {
    const { name, message } = error as Error;
    return { error: { name, message } };
  }
}

export const answerRequest = (request: string): string => JSON.stringify(reply(request));
