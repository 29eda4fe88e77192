import type { Browser } from "@playwright/test";
import { timeColdVisit } from "./cold-visit";
import type { Site } from "./server";
import type { Contender } from "./visit";

/** Times are in microseconds. `tdur` is time on a processor, and `dur` includes waiting for one. */
interface TraceEvent {
  name: string;
  cat: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  tdur?: number;
  args?: { name?: string; data?: { documentLoaderURL?: string } };
}

export const THREAD_GROUPS = {
  "The page's main thread": /^Renderer\/CrRendererMain/,
  Workers: /^Renderer\/DedicatedWorker/,
  "The page's other threads: V8's compilers and collector, raster": /^Renderer\//,
  "The rest of the browser: network, compositing": /./,
};

/** Milliseconds of processor time, in the order of `THREAD_GROUPS`. */
function processorTimes(events: TraceEvent[], start: number, end: number): number[] {
  const names = new Map<string, string | undefined>();
  for (const { name, pid, tid, args } of events) {
    if (name === "process_name") names.set(`${pid}`, args?.name);
    if (name === "thread_name") names.set(`${pid}/${tid}`, args?.name);
  }
  const patterns = Object.values(THREAD_GROUPS);
  const times = patterns.map(() => 0);
  const countedUntil = new Map<string, number>();
  const tasks = events.filter(({ cat }) => cat.includes("toplevel"));
  for (const { pid, tid, ts, dur = 0, tdur = 0 } of tasks.sort((a, b) => a.ts - b.ts)) {
    const thread = `${pid}/${tid}`;
    // A task inside another is already counted.
    if (dur === 0 || ts < (countedUntil.get(thread) ?? 0)) continue;
    countedUntil.set(thread, ts + dur);
    const share = Math.max(0, Math.min(ts + dur, end) - Math.max(ts, start)) / dur;
    const label = `${names.get(`${pid}`)}/${names.get(thread)}`;
    const group = patterns.findIndex((pattern) => pattern.test(label));
    times[group] = (times[group] ?? 0) + (share * tdur) / 1000;
  }
  return times;
}

/** For each moment of a cold visit: the time that it took, and then each group's processor time. */
export async function profileVisit(
  browser: Browser,
  site: Site,
  contender: Contender,
): Promise<Record<"prebuilt" | "live", number[]>> {
  await browser.startTracing(undefined, { categories: ["toplevel", "blink.user_timing"] });
  const { prebuilt, live } = await timeColdVisit(browser, site, contender);
  const trace = await browser.stopTracing();
  const { traceEvents } = JSON.parse(trace.toString()) as { traceEvents: TraceEvent[] };
  const start = traceEvents.find(
    ({ name, args }) =>
      name === "navigationStart" && args?.data?.documentLoaderURL?.startsWith(site.url),
  )?.ts;
  if (start === undefined) throw new Error("The trace does not show the navigation.");
  const until = (elapsed: number): number[] => [
    elapsed,
    ...processorTimes(traceEvents, start, start + elapsed * 1000),
  ];
  return { prebuilt: until(prebuilt), live: until(live) };
}
