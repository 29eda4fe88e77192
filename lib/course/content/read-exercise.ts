import { existsSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import { OPTION_NAMES } from "../../compiler/options";
import type { Rules } from "../grading/types";
import { readContentFile } from "./content-file";
import { parseFrontmatter } from "./frontmatter";
import type { ExerciseFolder } from "./layout";

const shared = {
  title: z.string().min(1),
  options: z.partialRecord(z.enum(OPTION_NAMES), z.boolean()).default({}),
};

const taskSchema = z.discriminatedUnion("kind", [
  z.strictObject({
    ...shared,
    kind: z.literal("write"),
    export: z.string().min(1),
    overloads: z.boolean().default(false),
    libraries: z.boolean().default(true),
    table: z.string().optional(),
    vary: z.array(z.string()).optional(),
  }),
  z.strictObject({
    ...shared,
    kind: z.literal("fix"),
    export: z.string().min(1),
    editable: z.array(z.string()).default([]),
    // Read only to warn a fork that still has them.
    keeps: z.unknown().optional(),
    mayBeZero: z.unknown().optional(),
  }),
  z.strictObject({ ...shared, kind: z.literal("predict") }),
]);

export interface Exercise extends ExerciseFolder {
  title: string;
  /** The path of `task.mdx`, and its text. */
  file: string;
  mdx: string;
  rules: Rules;
  solution: string;
  /** What to show as "wanted" beside "yours". */
  table?: { subject: string; vary?: string[] };
  /** For its author. None stops it from loading. */
  warnings: string[];
}

export const BEHAVIOUR_FILE = "behaviour.tsx";

function retiredKeys(task: z.infer<typeof taskSchema>): string[] {
  return ["keeps", "mayBeZero"].filter((key) => key in task);
}

function warningsFor(task: z.infer<typeof taskSchema>, id: string): string[] {
  return retiredKeys(task).map(
    (key) =>
      `The exercise "${id}" names \`${key}\`, which is ignored. Checks in ${BEHAVIOUR_FILE} replace it, and run the answer: see docs/grading.md.`,
  );
}

function toRules(
  task: z.infer<typeof taskSchema>,
  { id, directory }: ExerciseFolder,
  read: (name: string) => string,
): Rules {
  const common = { id, start: read("start.tsx"), options: task.options };
  if (task.kind === "predict") return { ...common, kind: "predict" };
  const judged = { ...common, exportName: task.export, cases: read("cases.tsx") };
  if (task.kind === "write") {
    return { ...judged, kind: "write", mustOverload: task.overloads, allowsLibraries: task.libraries };
  }
  const isTypesOnly = retiredKeys(task).length > 0 && !existsSync(path.join(directory, BEHAVIOUR_FILE));
  const behaviour = isTypesOnly ? "" : read(BEHAVIOUR_FILE);
  return { ...judged, kind: "fix", editable: task.editable, behaviour };
}

export function readExercise(folder: ExerciseFolder): Exercise {
  const read = (name: string): string => readContentFile(path.join(folder.directory, name));
  const file = path.join(folder.directory, "task.mdx");
  const mdx = readContentFile(file);
  const task = parseFrontmatter(file, mdx, taskSchema);
  return {
    ...folder,
    title: task.title,
    file,
    mdx,
    rules: toRules(task, folder, read),
    warnings: warningsFor(task, folder.id),
    solution: read("solution.tsx"),
    table:
      task.kind === "write" && task.table ? { subject: task.table, vary: task.vary } : undefined,
  };
}
