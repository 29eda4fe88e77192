import { structuredPatch } from "diff";

/** In the format that `git apply` and `patch -p1` read. */
export function unifiedDiff(name: string, before: string, after: string): string {
  const { hunks } = structuredPatch(name, name, before, after, "", "", { context: 3 });
  const lines = hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
  return [`--- a/${name}`, `+++ b/${name}`, ...lines, ""].join("\n");
}
