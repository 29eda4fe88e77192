import type { Browser } from "@playwright/test";
import { nodeCompiler } from "../lib/compiler/node-compiler";
import { computeTable } from "../lib/props/table";
import { putCaretAfter, replaceText, timeEdits } from "./editing";
import type { Site } from "./server";
import { median } from "./stats";
import { EDIT_AFTER, grownTo } from "./subject";
import { errorIn, visit, type Contender } from "./visit";

export const LINE_COUNTS = [100, 250, 500, 1000];

/** The median time from an edit to its errors, at each length of file. */
export async function timeGrowth(
  browser: Browser,
  site: Site,
  contender: Contender,
): Promise<number[]> {
  const { page } = await visit(browser, site, contender);
  const medians: number[] = [];
  for (const lines of LINE_COUNTS) {
    const text = contender.prefix + grownTo(lines);
    await replaceText(page, contender.editor, text);
    await putCaretAfter(page, contender.editor, text, EDIT_AFTER);
    // The first two may still be waiting for the check of the pasted text.
    medians.push(median((await timeEdits(page, errorIn(contender), 10)).slice(2)));
  }
  await page.context().close();
  return medians;
}

/** The median time for the truth table of "exactly one of N props", which has 2^N rows. In Node. */
export function timeTable(propCount: number): number {
  const props = Array.from({ length: propCount }, (_, n) => `p${n}`);
  const members = props.map(
    (own) => `{ ${props.map((p) => (p === own ? `${p}: string` : `${p}?: never`)).join("; ")} }`,
  );
  const times = Array.from({ length: 5 }, (_, run) => {
    const snippet = { source: `// Run ${run}\ntype Props = ${members.join(" | ")};` };
    const start = performance.now();
    const { status } = computeTable(nodeCompiler(), { snippet, subject: "Props" });
    if (status !== "table") throw new Error(`Expected a table, and got: ${status}`);
    return performance.now() - start;
  });
  return median(times);
}
