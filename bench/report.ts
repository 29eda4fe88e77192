import type { Samples } from "./compare";
import { median, percentile } from "./stats";

export const ms = (value: number): string => `${Math.round(value).toLocaleString("en-GB")} ms`;
export const kilobytes = (bytes: number): string =>
  `${Math.round(bytes / 1000).toLocaleString("en-GB")} KB`;

export const verdictOn = (value: number, target: number): string =>
  value <= target ? "met" : "MISSED";

/** As Markdown, ready for `docs/performance.md`. */
export function printTable(title: string, headings: string[], rows: string[][]): void {
  const lines = [headings, headings.map(() => "---"), ...rows].map(
    (cells) => `| ${cells.join(" | ")} |`,
  );
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}

interface RowSettings {
  rounds: number;
  target?: number;
  unit?(value: number): string;
  sum?(samples: number[]): number;
}

/** Both figures, their ratio, its least and greatest in a round, and the verdict. */
export function ratioRow(
  name: string,
  mine: number[],
  theirs: number[],
  { rounds, target, unit = ms, sum = median }: RowSettings,
): string[] {
  const inRound = (samples: number[], round: number): number[] =>
    samples.slice((round * samples.length) / rounds, ((round + 1) * samples.length) / rounds);
  const ratio = sum(mine) / sum(theirs);
  const ratios = Array.from(
    { length: rounds },
    (_, round) => sum(inRound(mine, round)) / sum(inRound(theirs, round)),
  );
  return [
    name,
    unit(sum(mine)),
    unit(sum(theirs)),
    ratio.toFixed(3),
    `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
    target ? `${target.toFixed(2)}: ${verdictOn(ratio, target)}` : "",
  ];
}

export function printComparison(
  title: string,
  { ours, baseline }: Record<"ours" | "baseline", Samples>,
  rounds: number,
): void {
  const row = (
    name: string,
    mine: number[],
    theirs: number[],
    target?: number,
    unit = ms,
    sum = median,
  ): string[] => ratioRow(name, mine, theirs, { rounds, target, unit, sum });
  const longTasks = (tasks: number[]): string =>
    tasks.length === 0
      ? "none"
      : `${(tasks.length / rounds).toFixed(1)}, longest ${ms(Math.max(...tasks))}`;
  const [cold, edit] = [baseline.firstLiveError, baseline.edit];
  printTable(
    title,
    ["Measure", "Ours", "Against", "Ratio", "By round", "Target"],
    [
      row("Edit to updated errors", ours.edit, edit, 0.12),
      row("The same, 95th percentile", ours.edit, edit, undefined, ms, (all) =>
        percentile(all, 0.95),
      ),
      row("Cold visit to the first live error", ours.firstLiveError, cold, 0.65),
      row("The same for `/embed/`", ours.embed, cold, 0.6),
      row("The same, with code that needs the DOM's types", ours.embedWithDom, cold),
      row("Cold visit until a key typed at once has its error listed", ours.firstKey, cold, 0.5),
      row("Return visit, both sites cached", ours.returnVisit, baseline.returnVisit, 0.6),
      row("Bytes until the first live error", ours.bytes, baseline.bytes, 0.7, kilobytes),
      row(
        "Cold visit to a prebuilt error, against the baseline's first",
        ours.firstPrebuiltError,
        cold,
        0.15,
      ),
      row(
        "Next lesson to a live editor, against the baseline's cold visit",
        ours.nextLesson,
        cold,
        0.15,
      ),
      row("The same, against our own cold visit", ours.nextLesson, ours.firstLiveError, 0.15),
      row("Edit to a verdict, against the baseline's edit to errors", ours.verdict, edit, 0.3),
      row("The same, on a fix exercise that renders", ours.runVerdict, edit, 0.35),
      [
        "Long tasks while typing one line",
        longTasks(ours.longTasks),
        longTasks(baseline.longTasks),
        "",
        "",
        `no more: ${verdictOn(ours.longTasks.length, baseline.longTasks.length)}`,
      ],
    ],
  );
}
