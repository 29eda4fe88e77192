import { importBundle, loadOnce } from "../editor/load-engine";

const loadFormatter = loadOnce((attempt) =>
  importBundle<typeof import("@/engine/formatter")>("formatter", attempt),
);

/** Formats with Prettier, which loads on first use. Rejects with an error that is fit to show. */
export async function formatSource(source: string): Promise<string> {
  const { formatTsx } = await loadFormatter().catch((cause: unknown) => {
    throw new Error("The formatter did not load. Check your connection and try again.", { cause });
  });
  return formatTsx(source).catch((cause: unknown) => {
    const [, reason, line] = /^\w*Error: (.*?)\.? \((\d+):\d+\)/.exec(String(cause)) ?? [];
    const detail = line ? `line ${line} has a syntax error (${reason})` : "Prettier cannot read it";
    throw new Error(`The code was not formatted, because ${detail}.`, { cause });
  });
}
