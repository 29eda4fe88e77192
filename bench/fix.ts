import type { Browser } from "@playwright/test";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { fullText } from "../lib/compiler/snippet";
import { playgroundPath, type Panel } from "../lib/learner/share/playground-link";
import { putCaretAfter, timeEdits } from "./editing";
import { writeProject } from "./project-source";
import { OURS, time, TSC } from "./projects";
import { printTable, ratioRow } from "./report";
import { serveThrottled, type Site } from "./server";
import { EDIT_AFTER, SNIPPET } from "./subject";
import { EMBED, errorIn, visit } from "./visit";

const looseComponent = (n: number): string => `
interface Chip${n}Props {
  label: string;
  href?: string;
  target?: string;
}
export function Chip${n}({ label, href, target }: Chip${n}Props) {
  if (href) return <a href={href} target={target}>{label}</a>;
  return <span>{label}</span>;
}`;
/** The usual example, and then about 100 lines with ten findings, each of which gets a fix compiled. */
const SOURCE = fullText(SNIPPET) + Array.from({ length: 10 }, (_, n) => looseComponent(n)).join("");

const SETTLE_MS = 6000;
/** Long enough for the search for findings to have started, so that every edit lands during it or a fix. */
const LONG_PAUSES = [1400, 1600, 1800];

/** From an edit to its errors. Only the Rules panel looks for findings and fixes. */
async function timeErrors(
  browser: Browser,
  site: Site,
  panel: Panel,
  pauses?: number[],
): Promise<number[]> {
  const contender = { ...EMBED, path: playgroundPath({ source: SOURCE, panel }) };
  const { page } = await visit(browser, site, contender);
  // With or without findings, so that both pages have been open for as long when the edits start.
  await wait(SETTLE_MS);
  if (panel === "rules")
    await page.getByRole("button", { name: "Fix it" }).nth(9).waitFor({ timeout: 120_000 });
  await putCaretAfter(page, contender.editor, SOURCE, EDIT_AFTER);
  const times = await timeEdits(page, errorIn(contender), 12, pauses);
  await page.context().close();
  return times.slice(2);
}

export async function benchFix(browser: Browser, rounds: number): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), "bench-"));
  const site = await serveThrottled("out", Infinity);
  const [tsc, fix, withFixes, without]: [number[], number[], number[], number[]] = [[], [], [], []];
  const [during, rested]: [number[], number[]] = [[], []];
  try {
    writeProject(folder, 200);
    for (let round = 0; round < rounds; round += 1) {
      tsc.push(time(folder, [TSC, "--noEmit"]));
      fix.push(time(folder, [OURS, "fix"], "Add --write to fix"));
    }
    for (let round = 0; round < rounds; round += 1) {
      const turns: [number[], Panel, number[]?][] = [
        [withFixes, "rules"],
        [without, "console"],
        [during, "rules", LONG_PAUSES],
        [rested, "console", LONG_PAUSES],
      ];
      // In both orders, because a page is slower right after other heavy work.
      for (const [samples, panel, pauses] of round % 2 === 0 ? turns : turns.reverse())
        samples.push(...(await timeErrors(browser, site, panel, pauses)));
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  printTable(
    "Fixing findings",
    ["Measure", "Ours", "Against", "Ratio", "By round", "Target"],
    [
      ratioRow("`fix`, 200 components, against `tsc`", fix, tsc, { rounds, target: 5 }),
      ratioRow("Edit to errors, with findings and fixes against without", withFixes, without, {
        rounds,
        target: 1.1,
      }),
      ratioRow("The same, for an edit made while they are being worked out", during, rested, {
        rounds,
      }),
    ],
  );
}
