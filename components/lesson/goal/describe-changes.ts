import type { Goal } from "@/lib/course/goals/types";
import { changedLines } from "@/lib/support/text/changed-lines";

/** Where the solution differs, such as ": see lines 2 to 4". */
export function describeChanges({ start, solution }: Goal): string {
  const lines = [...changedLines(start.source, solution).added].map((index) => index + 1);
  const [first = 0, last = 0] = [lines[0], lines.at(-1)];
  if (lines.length === 0) return "";
  if (lines.length === 1) return `: see line ${first}`;
  const isRun = last - first < lines.length || lines.length > 3;
  return `: see lines ${isRun && lines.length > 2 ? `${first} to ${last}` : new Intl.ListFormat("en-GB").format(lines.map(String))}`;
}
