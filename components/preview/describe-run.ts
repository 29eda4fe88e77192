import { BUSY_LIMIT_SECONDS, MAX_ENTRIES, type StopReason } from "@/lib/site/preview/protocol";
import type { RunState } from "@/lib/site/preview/run-state";
import { formatCount } from "@/lib/support/text/format-count";

const STOPS: Record<Exclude<StopReason, "asked">, string> = {
  loop: `This looks like an endless loop. Code may stay busy for ${BUSY_LIMIT_SECONDS} seconds at most.`,
  flood: `The code wrote to the console more than ${formatCount(MAX_ENTRIES)} times.`,
  navigation: "The code tried to leave the preview, which is not allowed.",
  unresponsive: "The code stopped responding. Look for a slow regular expression or a huge array.",
  blocked: "The preview did not start. An extension or a content policy may be blocking frames.",
};

/** Why the run was ended for the reader, if it was. */
export function describeStop({ stop }: RunState): string | undefined {
  if (!stop || stop.reason === "asked") return undefined;
  return `Stopped${stop.line ? ` at line ${stop.line}` : ""}. ${STOPS[stop.reason]} Your code is kept.`;
}

export function describeProgress({ stop, rendering, entries, hasThrown }: RunState): string {
  if (stop) return "Stopped";
  if (rendering === undefined) return "Running…";
  if (rendering === "failed" || hasThrown) return "The code threw an error";
  if (rendering === "shown") return "Rendered with React";
  return entries.length > 0 ? "Console output" : "No default export to render, and no output";
}
