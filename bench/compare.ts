import type { Browser, Page } from "@playwright/test";
import { setTimeout as wait } from "node:timers/promises";
import { exercisePath } from "../lib/course/content/routes";
import { courseExercise } from "../lib/testing/exercises";
import { BASELINE_FOLDER } from "./baseline/build";
import { timeColdVisit, timeFirstKey } from "./cold-visit";
import { longTasksWhileTyping, putCaretAfter, replaceText, timeEdits } from "./editing";
import { timeAction } from "./probes";
import { openReturningProfile } from "./return-visit";
import { serveThrottled, type Site } from "./server";
import { EDIT_AFTER, SNIPPET } from "./subject";
import {
  BASELINE,
  EMBED,
  EMBED_WITH_DOM,
  errorIn,
  openPage,
  OURS,
  visit,
  type Contender,
} from "./visit";

const EDITS_PER_ROUND = 10;

const MEASURES = [
  "firstLiveError",
  "firstPrebuiltError",
  "bytes",
  "embed",
  "embedWithDom",
  "firstKey",
  "returnVisit",
  "edit",
  "longTasks",
  "nextLesson",
  "verdict",
  "runVerdict",
] as const;

const noSamples = (): Samples =>
  Object.fromEntries(MEASURES.map((name) => [name, [] as number[]])) as Samples;

export type Samples = Record<(typeof MEASURES)[number], number[]>;

async function visitAndEdit(
  browser: Browser,
  site: Site,
  contender: Contender,
  samples: Samples,
): Promise<Page> {
  const { page, bytes } = await visit(browser, site, contender);
  samples.bytes.push(bytes);
  // A reader looks at an example before editing it.
  await wait(2000);
  await putCaretAfter(page, contender.editor, contender.prefix + SNIPPET.source, EDIT_AFTER);
  samples.edit.push(...(await timeEdits(page, errorIn(contender), EDITS_PER_ROUND)));
  samples.longTasks.push(...(await longTasksWhileTyping(page)));
  return page;
}

async function timeNextLesson(page: Page): Promise<number> {
  const next = page.locator("a[rel=next]");
  await next.scrollIntoViewIfNeeded();
  // A reader takes in the recap before moving on.
  await wait(2000);
  const href = await next.getAttribute("href");
  const arrived = `body:has([aria-current=page][href="${href}"]) [data-example] [data-editor=live]`;
  return timeAction(page, arrived, true, () => next.click());
}

async function timeVerdicts(
  browser: Browser,
  site: Site,
  id: string,
  editAfter: string,
): Promise<number[]> {
  const { solution } = courseExercise(id);
  const page = await openPage(browser);
  await page.goto(site.url + exercisePath(id));
  const editor = "[data-editor=live][data-checked=live]";
  await replaceText(page, editor, solution);
  await putCaretAfter(page, editor, solution, editAfter);
  const times = await timeEdits(page, "[data-verdict=passed]", EDITS_PER_ROUND);
  await page.context().close();
  return times;
}

/** Takes turns between the two sites, so that both meet the same conditions. */
export async function compare(
  browser: Browser,
  bitsPerSecond: number,
  rounds: number,
): Promise<{ ours: Samples; baseline: Samples }> {
  const [ours, baseline] = [noSamples(), noSamples()];
  const ourSite = await serveThrottled("out", bitsPerSecond);
  const baselineSite = await serveThrottled(BASELINE_FOLDER, bitsPerSecond);
  const returning = await openReturningProfile([
    [baselineSite, BASELINE],
    [ourSite, OURS],
  ]);
  for (let round = 0; round < rounds; round += 1) {
    await (await visitAndEdit(browser, baselineSite, BASELINE, baseline)).context().close();
    const page = await visitAndEdit(browser, ourSite, OURS, ours);
    ours.nextLesson.push(await timeNextLesson(page));
    await page.context().close();
    baseline.firstLiveError.push((await timeColdVisit(browser, baselineSite, BASELINE)).live);
    const cold = await timeColdVisit(browser, ourSite, OURS);
    ours.firstLiveError.push(cold.live);
    ours.firstPrebuiltError.push(cold.prebuilt);
    ours.firstKey.push(await timeFirstKey(browser, ourSite));
    ours.embed.push((await timeColdVisit(browser, ourSite, EMBED)).live);
    ours.embedWithDom.push((await timeColdVisit(browser, ourSite, EMBED_WITH_DOM)).live);
    baseline.returnVisit.push(await returning.time(baselineSite, BASELINE));
    ours.returnVisit.push(await returning.time(ourSite, OURS));
    ours.verdict.push(...(await timeVerdicts(browser, ourSite, "button-flags", "true; secondary")));
    // The letter changes the text that is rendered and no type, so every edit is run.
    ours.runVerdict.push(
      ...(await timeVerdicts(browser, ourSite, "stock-level-zero", "{props.unit} ")),
    );
  }
  await returning.close();
  [ourSite, baselineSite].forEach((site) => site.close());
  return { ours, baseline };
}
