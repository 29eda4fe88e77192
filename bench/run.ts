// Usage: npm run bench -- [--rounds N] [PART]...
import { chromium, type Browser } from "@playwright/test";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { fullText } from "../lib/compiler/snippet";
import { isBuildCurrent } from "../scripts/build-stamp";
import { CHROMIUM_ARGS, ensureChromium, findChromium } from "../scripts/chromium";
import { run } from "../scripts/run";
import { BASELINE_FOLDER, buildBaseline } from "./baseline/build";
import { compare } from "./compare";
import { benchExercises } from "./exercises";
import { benchFirstStart } from "./first-start";
import { benchFix } from "./fix";
import { LINE_COUNTS, timeGrowth, timeTable } from "./growth";
import { layoutShifts, memoryByRound, scriptSizes } from "./lessons";
import { profileVisit, THREAD_GROUPS } from "./profile";
import { benchBodies, benchProjects } from "./projects";
import { kilobytes, ms, printComparison, printTable, verdictOn } from "./report";
import { benchRoom } from "./room";
import { benchRules } from "./rules";
import { serveThrottled } from "./server";
import { median } from "./stats";
import { SNIPPET } from "./subject";
import { BASELINE, OURS } from "./visit";

const TEN_MEGABITS = 10_000_000;

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "5" } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);

const PARTS: Record<string, (browser: Browser) => Promise<void> | void> = {
  loopback: async (browser) =>
    printComparison("On loopback", await compare(browser, Infinity, rounds), rounds),
  throttled: async (browser) =>
    printComparison("At 10 Mbit/s", await compare(browser, TEN_MEGABITS, rounds), rounds),

  async profile(browser) {
    const ourSite = await serveThrottled("out", Infinity);
    const baselineSite = await serveThrottled(BASELINE_FOLDER, Infinity);
    const samples: number[][][] = [];
    while (samples.length < rounds) {
      const baseline = await profileVisit(browser, baselineSite, BASELINE);
      const ours = await profileVisit(browser, ourSite, OURS);
      samples.push([ours.prebuilt, ours.live, baseline.live]);
    }
    const headings = ["Ours, prebuilt error", "Ours, live error", "Baseline"];
    printTable(
      "Processor time in a cold visit on loopback",
      ["Spent until", ...headings],
      ["Elapsed, while traced", ...Object.keys(THREAD_GROUPS)].map((name, row) => [
        name,
        ...headings.map((_, column) => ms(median(samples.map((s) => s[column]?.[row] ?? NaN)))),
      ]),
    );
  },

  async growth(browser) {
    const ours = await timeGrowth(browser, await serveThrottled("out", Infinity), OURS);
    const baseline = await timeGrowth(
      browser,
      await serveThrottled(BASELINE_FOLDER, Infinity),
      BASELINE,
    );
    printTable(
      "Edit to errors as a file grows",
      ["Lines", ...LINE_COUNTS.map(String)],
      [
        ["Ours", ...ours.map(ms)],
        ["Baseline", ...baseline.map(ms)],
      ],
    );
    // The larger goes first, so that the smaller is timed with the compiler fully warm.
    const [large, small] = [timeTable(10), timeTable(6)];
    printTable(
      "A truth table as it grows",
      ["64 rows", "1,024 rows", "Ratio", "Target"],
      [[ms(small), ms(large), (large / small).toFixed(1), `20: ${verdictOn(large / small, 20)}`]],
    );
  },

  async lessons(browser) {
    const scripts = Math.max(...scriptSizes());
    const shift = Math.max(
      ...(await layoutShifts(browser, await serveThrottled("out", TEN_MEGABITS))),
    );
    const [once = NaN, twice = NaN] = await memoryByRound(
      browser,
      await serveThrottled("out", Infinity),
    );
    const memory = `${(twice / once).toFixed(2)} (${(twice / 1e6).toFixed(1)} MB against ${(once / 1e6).toFixed(1)})`;
    printTable(
      "Lessons",
      ["Measure", "Ours", "Target"],
      [
        [
          "Scripts before the editor loads, gzipped, largest lesson",
          kilobytes(scripts),
          `175 KB: ${verdictOn(scripts, 175_000)}`,
        ],
        ["Layout shift, worst lesson", shift.toFixed(4), `0.02: ${verdictOn(shift, 0.02)}`],
        [
          "Memory after every lesson twice, against once",
          memory,
          `1.25: ${verdictOn(twice / once, 1.25)}`,
        ],
      ],
    );
  },

  rules: benchRules,
  projects: () => benchProjects(rounds),
  bodies: () => benchBodies(rounds),
  fix: (browser) => benchFix(browser, rounds),
  exercises: benchExercises,
  room: benchRoom,
  start: benchFirstStart,
};

if (
  !Number.isInteger(rounds) ||
  rounds < 1 ||
  positionals.some((name) => !Object.hasOwn(PARTS, name))
) {
  console.error(`Usage: npm run bench -- [--rounds N] [${Object.keys(PARTS).join(" | ")}]...`);
  process.exit(2);
}

ensureChromium();
if (!isBuildCurrent()) run("scripts/build.ts", "--skip-check");
await buildBaseline(fullText(SNIPPET));

const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
console.log(
  `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, ${rounds} rounds. Medians unless stated.`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS))
  await PARTS[name]?.(browser);
await browser.close();
// Also ends the servers.
process.exit(0);
